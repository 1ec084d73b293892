-- Format version 3. store.rereadIssues completes it.

-- chronology is issuecode.Issue.When. The captions are derived from the texts: a title's are those of its latest issue that has any.
-- Two issues that share an identity, and differ in their dates or in what could not be read, have " #2" and so on after it.
ALTER TABLE issues ADD COLUMN series TEXT NOT NULL DEFAULT '';
ALTER TABLE issues ADD COLUMN chronology TEXT NOT NULL DEFAULT '';
ALTER TABLE issues ADD COLUMN volume_caption TEXT NOT NULL DEFAULT '';
ALTER TABLE issues ADD COLUMN number_caption TEXT NOT NULL DEFAULT '';

CREATE INDEX volume_captions ON issues (record_id) WHERE volume_caption != '';
CREATE INDEX number_captions ON issues (record_id) WHERE number_caption != '';

-- Whether a code has left the program: 0 if not, 2 if so, and 1 if it may have, as one that was imported or given by an earlier format.
ALTER TABLE codes ADD COLUMN published INTEGER NOT NULL DEFAULT 1;

CREATE INDEX codes_at_home ON codes (copy_id) WHERE published < 2;

-- Where a title's new issues go.
CREATE TABLE title_shelving (
    record_id   INTEGER PRIMARY KEY REFERENCES records,
    call_number TEXT NOT NULL,
    location    TEXT NOT NULL
) STRICT;
