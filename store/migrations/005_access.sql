-- store.gainAccessPoints completes it.

-- All of these are derived. headings has a line for each name ("n") and subject ("s"), with its text after that letter.
ALTER TABLE records ADD COLUMN author_key TEXT NOT NULL DEFAULT '';
ALTER TABLE records ADD COLUMN shelf_key TEXT NOT NULL DEFAULT '';
ALTER TABLE records ADD COLUMN first_year INTEGER NOT NULL DEFAULT 0;
ALTER TABLE records ADD COLUMN language_code TEXT NOT NULL DEFAULT '';
ALTER TABLE records ADD COLUMN country_code TEXT NOT NULL DEFAULT '';
ALTER TABLE records ADD COLUMN headings TEXT NOT NULL DEFAULT '';

-- Any order but that of titles is sorted from this index. An import only adds to its end.
CREATE INDEX records_to_sort ON records (id, author_key, shelf_key, first_year, language_code, country_code, material, final, deleted_at)
    WHERE deleted_at IS NULL;

-- Folded words of each record and their ASCII initials, with docid as records.id.
-- shelves has the call numbers and locations of its copies.
DROP TABLE record_words;
CREATE VIRTUAL TABLE record_words USING fts4(titles, names, subjects, shelves, words, matchinfo=fts3);
