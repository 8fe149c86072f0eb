-- The exchange's receipts, which are kept long after their commands have left the log.
CREATE TABLE receipts (
    number INTEGER PRIMARY KEY,
    receipt TEXT NOT NULL
) STRICT;
