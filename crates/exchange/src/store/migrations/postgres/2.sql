-- The tables of sqlite/2.sql, which describes them.
CREATE TABLE checkpoint (
    id      BIGINT PRIMARY KEY CHECK (id = 1),
    program TEXT NOT NULL,
    seq     BIGINT NOT NULL,
    at      BIGINT NOT NULL,
    market  TEXT NOT NULL,
    seal    BYTEA NOT NULL
);

CREATE TABLE archive (
    shelf   TEXT NOT NULL,
    number  BIGINT NOT NULL,
    place   BIGINT NOT NULL,
    content TEXT NOT NULL,
    seq     BIGINT NOT NULL,
    PRIMARY KEY (shelf, number)
);
CREATE INDEX archive_by_place ON archive (place);
