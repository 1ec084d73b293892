-- Format version 7.

-- The cells of a spreadsheet that no field of the copy holds, as model.Cells packs them. Those of a record are in its content.
ALTER TABLE copies ADD COLUMN kept TEXT NOT NULL DEFAULT '';

-- What an import warned of in a record, until someone has looked at it. args is a JSON list.
CREATE TABLE doubts (
    record_id INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    import_id INTEGER NOT NULL,
    code      TEXT NOT NULL,
    args      TEXT NOT NULL,
    PRIMARY KEY (record_id, code, args)
);

-- The user's answers for the last sheet that had some headings, as JSON.
CREATE TABLE sheet_mappings (
    headings TEXT PRIMARY KEY,
    mapping  TEXT NOT NULL
);
