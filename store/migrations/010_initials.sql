-- Format version 10. Every record is then indexed anew.

-- The first letters of a record's words, as sets of bits: in any column of record_words, and in three of them. They are no longer words there.
ALTER TABLE records ADD COLUMN initials INTEGER NOT NULL DEFAULT 0;
ALTER TABLE records ADD COLUMN titles_initials INTEGER NOT NULL DEFAULT 0;
ALTER TABLE records ADD COLUMN names_initials INTEGER NOT NULL DEFAULT 0;
ALTER TABLE records ADD COLUMN subjects_initials INTEGER NOT NULL DEFAULT 0;

DROP INDEX records_in_order;
CREATE INDEX records_in_order ON records (sort_key, id, initials, material, final, deleted_at) WHERE deleted_at IS NULL;

DROP INDEX records_to_sort;
CREATE INDEX records_to_sort ON records (id, initials, titles_initials, names_initials, subjects_initials,
    author_key, shelf_key, first_year, language_code, country_code, material, final, deleted_at) WHERE deleted_at IS NULL;

-- The largest column goes first, since a word of any other takes two bytes more to say which.
DROP TABLE record_words;
CREATE VIRTUAL TABLE record_words USING fts4(words, titles, names, subjects, shelves, matchinfo=fts3);
