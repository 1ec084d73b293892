CREATE UNIQUE INDEX doubts_once ON doubts (record_id, code, md5(args));
CREATE INDEX originals_by_control ON originals USING hash (control);

-- Without a list of pending entries, no search has to read that list and no receipt has to empty it.
CREATE INDEX all_words ON record_words USING gin (words_of(titles || ' ' || names || ' ' || subjects || ' ' || shelves || ' ' || words)) WITH (fastupdate = off);
CREATE INDEX titles_words ON record_words USING gin (words_of(titles)) WITH (fastupdate = off);
CREATE INDEX names_words ON record_words USING gin (words_of(names)) WITH (fastupdate = off);
CREATE INDEX subjects_words ON record_words USING gin (words_of(subjects)) WITH (fastupdate = off);
