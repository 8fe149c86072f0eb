-- One row for each thing that happened. Rows are only ever added; `hash` covers every other column
-- and the hash of the row before.
CREATE TABLE journal (
    seq     INTEGER PRIMARY KEY,
    at      INTEGER NOT NULL,
    asset   TEXT,             -- the session that the events belong to
    log     TEXT,             -- the audit log that shows the deed: a firm's id, or '' for the exchange's
    line    INTEGER,          -- its number in that log
    user    TEXT,
    command TEXT,             -- the id under which the deed's outcome is the recorded answer
    deed    TEXT,
    events  TEXT NOT NULL,
    hash    BLOB NOT NULL
) STRICT;
CREATE INDEX journal_by_asset ON journal (asset) WHERE asset IS NOT NULL;
CREATE UNIQUE INDEX journal_by_line ON journal (log, line) WHERE log IS NOT NULL;
CREATE UNIQUE INDEX journal_by_command ON journal (user, command) WHERE command IS NOT NULL;

-- Changes in blocked guarantee, for statements. They follow from the journal.
CREATE TABLE movements (
    firm     TEXT NOT NULL,
    currency TEXT NOT NULL,
    at       INTEGER NOT NULL,
    movement TEXT NOT NULL,
    blocked  TEXT NOT NULL    -- the firm's total afterwards
) STRICT;
CREATE INDEX movements_by_time ON movements (firm, currency, at);

-- Password hashes, authenticator seeds and devices. They are replaced, so they stay out of the journal.
CREATE TABLE accounts (
    user    TEXT PRIMARY KEY,
    account TEXT NOT NULL
) STRICT;

CREATE TABLE exchange (
    id       INTEGER PRIMARY KEY CHECK (id = 1),
    practice INTEGER NOT NULL,
    secret   BLOB NOT NULL,   -- from which the keys for receipts are derived
    alive_at INTEGER          -- the last instant at which the sessions' clocks are known to have run
) STRICT;
