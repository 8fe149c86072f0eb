-- The tables of sqlite/1.sql, which describes them, and two that SQLite's folder does without.
CREATE TABLE journal (
    seq     BIGINT PRIMARY KEY,
    at      BIGINT NOT NULL,
    asset   TEXT,
    log     TEXT,
    line    BIGINT,
    "user"  TEXT,
    command TEXT,
    deed    TEXT,
    events  TEXT NOT NULL,
    hash    BYTEA NOT NULL
);
CREATE INDEX journal_by_asset ON journal (asset, seq) WHERE asset IS NOT NULL;
CREATE UNIQUE INDEX journal_by_line ON journal (log, line) WHERE log IS NOT NULL;
CREATE UNIQUE INDEX journal_by_command ON journal ("user", command) WHERE command IS NOT NULL;

CREATE TABLE movements (
    rowid    BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    firm     TEXT NOT NULL,
    currency TEXT NOT NULL,
    at       BIGINT NOT NULL,
    movement TEXT NOT NULL,
    blocked  TEXT NOT NULL
);
CREATE INDEX movements_by_time ON movements (firm, currency, at, rowid);

CREATE TABLE accounts (
    "user"  TEXT PRIMARY KEY,
    account TEXT NOT NULL
);

CREATE TABLE exchange (
    id       BIGINT PRIMARY KEY CHECK (id = 1),
    practice BOOLEAN NOT NULL,
    secret   BYTEA NOT NULL,
    alive_at BIGINT
);

CREATE TABLE documents (
    id    TEXT PRIMARY KEY,
    bytes BYTEA NOT NULL
);

CREATE TABLE store_version (version BIGINT NOT NULL);
INSERT INTO store_version VALUES (0);
