-- Format version 1.

CREATE TABLE settings (
    id   INTEGER PRIMARY KEY CHECK (id = 1),
    json TEXT NOT NULL
) STRICT;

INSERT INTO settings VALUES (1, '{}');

-- Files that the user has loaded, such as the ISBN ranges.
CREATE TABLE files (
    name    TEXT PRIMARY KEY,
    content BLOB NOT NULL
) STRICT;

-- AUTOINCREMENT: scripts keep record numbers, so none is ever given twice.
CREATE TABLE records (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    revision   INTEGER NOT NULL,
    material   TEXT NOT NULL,
    final      INTEGER NOT NULL CHECK (final IN (0, 1)),
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    deleted_at TEXT,
    -- content is the record as JSON. material, title and sort_key are derived from it.
    title      TEXT NOT NULL,
    sort_key   TEXT NOT NULL,
    content    TEXT NOT NULL
) STRICT;

-- Lists and searches filter and page on this index alone.
CREATE INDEX records_in_order ON records (sort_key, id, material, final, deleted_at) WHERE deleted_at IS NULL;

-- Folded words of each record, with docid as records.id.
CREATE VIRTUAL TABLE record_words USING fts4(words, prefix="1,2", matchinfo=fts3);

-- The valid ISSNs of area 8, in standard form.
CREATE TABLE record_numbers (
    number    TEXT NOT NULL,
    record_id INTEGER NOT NULL REFERENCES records,
    PRIMARY KEY (number, record_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX record_numbers_by_record ON record_numbers (record_id);

-- The controlled list: one key for a title, one title for a key.
CREATE TABLE title_keys (
    key       TEXT PRIMARY KEY,
    record_id INTEGER NOT NULL UNIQUE REFERENCES records
) STRICT;

-- An issue as it describes itself. identity is issuecode.Issue.Identity.
CREATE TABLE issues (
    id           INTEGER PRIMARY KEY,
    record_id    INTEGER NOT NULL REFERENCES records,
    identity     TEXT NOT NULL,
    year         TEXT NOT NULL,
    volume       TEXT NOT NULL,
    number       TEXT NOT NULL,
    kind         TEXT NOT NULL,
    part         TEXT NOT NULL,
    language     TEXT NOT NULL,
    number_field TEXT NOT NULL,
    UNIQUE (record_id, identity)
) STRICT;

CREATE TABLE copies (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    issue_id     INTEGER NOT NULL REFERENCES issues,
    number       INTEGER NOT NULL,
    code         TEXT NOT NULL,
    received_at  TEXT NOT NULL,
    withdrawn_at TEXT,
    UNIQUE (issue_id, number)
) STRICT;

-- Every code ever given, current or corrected, without its check digit.
CREATE TABLE codes (
    body    TEXT PRIMARY KEY CHECK (length(body) = 29),
    copy_id INTEGER NOT NULL REFERENCES copies
) STRICT, WITHOUT ROWID;

CREATE INDEX codes_by_copy ON codes (copy_id);

CREATE TABLE label_queue (
    position INTEGER PRIMARY KEY,
    copy_id  INTEGER NOT NULL UNIQUE REFERENCES copies
) STRICT;
