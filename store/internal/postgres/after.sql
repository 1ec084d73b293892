CREATE UNIQUE INDEX doubts_once ON doubts (record_id, code, md5(args));
CREATE INDEX originals_by_control ON originals USING hash (control);

-- Without a list of pending entries, no search has to read that list and no receipt has to empty it.
CREATE INDEX all_words ON record_words USING gin (all_words) WITH (fastupdate = off);
CREATE INDEX titles_words ON record_words USING gin (titles_words) WITH (fastupdate = off);
CREATE INDEX names_words ON record_words USING gin (names_words) WITH (fastupdate = off);
CREATE INDEX subjects_words ON record_words USING gin (subjects_words) WITH (fastupdate = off);
