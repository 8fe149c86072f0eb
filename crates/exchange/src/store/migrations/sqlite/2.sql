-- Both tables follow from the journal, and spare a start from reading all of it. They are written together.

-- The market as of one record, without the sessions that need nothing more.
CREATE TABLE checkpoint (
    id      INTEGER PRIMARY KEY CHECK (id = 1),
    program TEXT NOT NULL,    -- the version that wrote it; any other starts from the journal
    seq     INTEGER NOT NULL,
    at      INTEGER NOT NULL,
    market  TEXT NOT NULL,
    seal    BLOB NOT NULL     -- covers `market` and that record's hash
) STRICT;

-- Those sessions, the keys that find them, and each firm's numbered trades.
CREATE TABLE archive (
    shelf   TEXT NOT NULL,
    number  INTEGER NOT NULL,
    place   INTEGER NOT NULL, -- its session's place in the order listed, or 0
    content TEXT NOT NULL,
    seq     INTEGER NOT NULL, -- of the checkpoint that wrote it
    PRIMARY KEY (shelf, number)
) STRICT;
CREATE INDEX archive_by_place ON archive (place);
