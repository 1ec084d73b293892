-- Format version 1.

CREATE TABLE settings (
    id             INTEGER PRIMARY KEY CHECK (id = 1),
    json           TEXT NOT NULL,
    last_inventory INTEGER NOT NULL,
    -- agency tells this catalogue's exported records from any other's.
    agency         TEXT NOT NULL
) STRICT;

INSERT INTO settings VALUES (1, '{}', 0, 'Fasc-' || lower(hex(randomblob(5))));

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

-- The MARC record that one was imported from, as marc.Record.Pack writes it, and its marc.Record.Control.
CREATE TABLE originals (
    record_id INTEGER PRIMARY KEY REFERENCES records,
    control   TEXT NOT NULL,
    marc      TEXT NOT NULL
) STRICT;

CREATE INDEX originals_by_control ON originals (control);

-- Imports that can still be undone. Each added the records and copies in a range of ids, its ends included.
CREATE TABLE imports (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    file         TEXT NOT NULL,
    day          TEXT NOT NULL,
    first_record INTEGER NOT NULL,
    last_record  INTEGER NOT NULL,
    first_copy   INTEGER NOT NULL,
    last_copy    INTEGER NOT NULL
) STRICT;

-- Imported issues, each a model.Copy as JSON, that wait for the library's code.
CREATE TABLE waiting_issues (
    id        INTEGER PRIMARY KEY,
    record_id INTEGER NOT NULL REFERENCES records,
    import_id INTEGER NOT NULL,
    copy      TEXT NOT NULL
) STRICT;

CREATE INDEX waiting_issues_by_record ON waiting_issues (record_id);

-- A record's earlier states. One that an import replaced names the import, and keeps its original.
CREATE TABLE versions (
    id        INTEGER PRIMARY KEY,
    record_id INTEGER NOT NULL REFERENCES records,
    revision  INTEGER NOT NULL,
    saved_at  TEXT NOT NULL,
    final     INTEGER NOT NULL,
    content   TEXT NOT NULL,
    import_id INTEGER,
    control   TEXT,
    marc      TEXT
) STRICT;

CREATE INDEX versions_by_record ON versions (record_id);

-- Lists and searches filter and page on this index alone.
CREATE INDEX records_in_order ON records (sort_key, id, material, final, deleted_at) WHERE deleted_at IS NULL;

CREATE INDEX records_in_bin ON records (deleted_at) WHERE deleted_at IS NOT NULL;

-- Folded words of each record, with docid as records.id.
CREATE VIRTUAL TABLE record_words USING fts4(words, prefix="1", matchinfo=fts3);

-- The valid ISSNs of area 8 in standard form, and its ISBNs as thirteen digits.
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

-- A copy of a book has no issue, and an empty code. inventory_key is model.InventoryKey.
CREATE TABLE copies (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    record_id     INTEGER NOT NULL REFERENCES records,
    issue_id      INTEGER REFERENCES issues,
    number        INTEGER NOT NULL,
    code          TEXT NOT NULL,
    inventory     TEXT NOT NULL,
    inventory_key TEXT NOT NULL UNIQUE,
    call_number   TEXT NOT NULL,
    location      TEXT NOT NULL,
    note          TEXT NOT NULL,
    received_at   TEXT NOT NULL,
    withdrawn_at  TEXT,
    UNIQUE (issue_id, number)
) STRICT;

CREATE INDEX copies_by_record ON copies (record_id);

-- Every code ever given, current or corrected, without its check digit.
CREATE TABLE codes (
    body    TEXT PRIMARY KEY CHECK (length(body) = 29),
    copy_id INTEGER NOT NULL REFERENCES copies ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE INDEX codes_by_copy ON codes (copy_id);

CREATE TABLE label_queue (
    position INTEGER PRIMARY KEY,
    copy_id  INTEGER NOT NULL UNIQUE REFERENCES copies ON DELETE CASCADE
) STRICT;

CREATE TABLE print_jobs (
    id         INTEGER PRIMARY KEY,
    printed_at TEXT NOT NULL,
    sheet      TEXT NOT NULL,
    kind       TEXT NOT NULL
) STRICT;

CREATE TABLE print_job_items (
    job_id   INTEGER NOT NULL REFERENCES print_jobs,
    position INTEGER NOT NULL,
    copy_id  INTEGER NOT NULL REFERENCES copies ON DELETE CASCADE,
    labels   INTEGER NOT NULL,
    PRIMARY KEY (job_id, position)
) STRICT, WITHOUT ROWID;

CREATE INDEX print_job_items_by_copy ON print_job_items (copy_id);

-- How a serial is taken. pattern is a serial.Pattern as JSON, or NULL while it is inferred.
CREATE TABLE subscriptions (
    record_id INTEGER PRIMARY KEY REFERENCES records,
    pattern   TEXT,
    supplier  TEXT NOT NULL,
    continues INTEGER REFERENCES records,
    revision  INTEGER NOT NULL
) STRICT;

CREATE INDEX subscriptions_by_predecessor ON subscriptions (continues);

-- Days are local, as YYYY-MM-DD.
CREATE TABLE claims (
    record_id INTEGER NOT NULL REFERENCES records,
    identity  TEXT NOT NULL,
    day       TEXT NOT NULL,
    PRIMARY KEY (record_id, identity)
) STRICT, WITHOUT ROWID;

CREATE TABLE borrowers (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    name     TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    contact  TEXT NOT NULL
) STRICT;

-- Consultations and loans. A title that is consulted by its ISSN has no copy.
-- A loan names its borrower only until it is returned.
CREATE TABLE uses (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    record_id   INTEGER NOT NULL REFERENCES records,
    copy_id     INTEGER REFERENCES copies,
    day         TEXT NOT NULL,
    due         TEXT,
    borrower_id INTEGER REFERENCES borrowers
) STRICT;

CREATE INDEX uses_by_record ON uses (record_id, day);
CREATE INDEX uses_by_copy ON uses (copy_id);
CREATE UNIQUE INDEX open_loans ON uses (copy_id) WHERE borrower_id IS NOT NULL;
CREATE INDEX open_loans_by_borrower ON uses (borrower_id) WHERE borrower_id IS NOT NULL;

-- The stocktake under way. A scan of nothing known has no copy.
CREATE TABLE stocktake (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    scanned    TEXT NOT NULL,
    copy_id    INTEGER UNIQUE REFERENCES copies ON DELETE SET NULL,
    location   TEXT NOT NULL,
    scanned_at TEXT NOT NULL
) STRICT;

-- progress is a learn.Progress as JSON. The guest has an empty name.
CREATE TABLE students (
    name     TEXT PRIMARY KEY,
    progress TEXT NOT NULL
) STRICT;
