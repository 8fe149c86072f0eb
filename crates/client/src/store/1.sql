-- Every column but the first holds JSON.
CREATE TABLE commands (
    number INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    at TEXT NOT NULL,
    -- As the log shows it.
    action TEXT NOT NULL,
    -- What to send again, and what it ties up, until the outcome is known.
    submit TEXT,
    hold TEXT,
    outcome TEXT
) STRICT;
