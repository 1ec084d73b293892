CREATE TABLE format (version BIGINT NOT NULL);

CREATE FUNCTION require_format(known BIGINT) RETURNS void LANGUAGE plpgsql AS $$ BEGIN
    IF (SELECT version FROM format) != known THEN
        RAISE SQLSTATE 'FA001' USING MESSAGE = (SELECT version FROM format);
    END IF;
END $$;

-- A token for each commit of the last month.
CREATE TABLE writes (token TEXT COLLATE "C" PRIMARY KEY, at TIMESTAMPTZ NOT NULL DEFAULT now());
CREATE INDEX writes_by_age ON writes (at);

CREATE FUNCTION note_write(new_token TEXT, desk TEXT) RETURNS void LANGUAGE plpgsql AS $$ BEGIN
    DELETE FROM writes WHERE token IN (SELECT token FROM writes WHERE at < now() - INTERVAL '30 days' LIMIT 2 FOR UPDATE SKIP LOCKED);
    INSERT INTO writes VALUES (new_token);
    PERFORM pg_notify('fasciculo', desk);
END $$;

-- Which desk has lately begun to print each copy's label. It is of no use in a backup.
CREATE TABLE printings (
    copy_id BIGINT, has_code BOOLEAN, desk TEXT NOT NULL, computer TEXT NOT NULL, began TEXT COLLATE "C" NOT NULL, PRIMARY KEY (copy_id, has_code)
);

CREATE TABLE deleted_keys (name TEXT PRIMARY KEY, seq BIGINT NOT NULL);

CREATE FUNCTION keep_highest() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    UPDATE deleted_keys AS d SET seq = s.seq FROM sqlite_sequence AS s WHERE s.name = TG_TABLE_NAME AND d.name = TG_TABLE_NAME AND d.seq < s.seq;
    RETURN NULL;
END $$;

-- The words are folded and parted already. A vector holds none of over 2 KB, nor more than 1 MB of them. Only the indexes keep
-- the vectors, which makes the table a third of the size, and the cost keeps the planner from working them out again.
CREATE FUNCTION words_of(words TEXT) RETURNS tsvector LANGUAGE plpgsql IMMUTABLE COST 100000 AS $$ BEGIN
    IF words ~ '[^ ]{201}' OR octet_length(words) > 200000 THEN
        words := regexp_replace(left(words, 200000), '(?<![^ ])([^ ]{200})[^ ]+', '\1', 'g');
    END IF;
    RETURN array_to_tsvector(array_remove(string_to_array(words, ' '), ''));
END $$;

CREATE TABLE record_words (
    docid    BIGINT PRIMARY KEY,
    words    TEXT COLLATE "C" NOT NULL,
    titles   TEXT COLLATE "C" NOT NULL,
    names    TEXT COLLATE "C" NOT NULL,
    subjects TEXT COLLATE "C" NOT NULL,
    shelves  TEXT COLLATE "C" NOT NULL
);

-- SQLite's functions, as far as the store uses them. PostgreSQL refuses to read a zero from JSON.
CREATE FUNCTION instr(whole TEXT, part TEXT) RETURNS INTEGER LANGUAGE sql IMMUTABLE AS 'SELECT strpos(whole, part)';

CREATE FUNCTION json_of(content TEXT) RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$ SELECT CAST(replace(content, '\u0000', '\u0001') AS jsonb) $$;

CREATE FUNCTION json_extract(content TEXT, path TEXT) RETURNS TEXT LANGUAGE sql IMMUTABLE AS 'SELECT json_of(content) ->> substr(path, 3)';

CREATE FUNCTION json_remove(content TEXT, VARIADIC paths TEXT[]) RETURNS jsonb LANGUAGE sql IMMUTABLE AS
    'SELECT json_of(content) - ARRAY(SELECT substr(unnest(paths), 3))';

CREATE FUNCTION json_valid(content TEXT) RETURNS BOOLEAN LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN
    RETURN CAST(content AS json) IS NOT NULL;
EXCEPTION WHEN invalid_text_representation THEN
    RETURN FALSE;
END $$;

-- A key here holds at most 2,700 bytes, which these may pass.
ALTER TABLE doubts DROP CONSTRAINT doubts_pkey;
ALTER TABLE sheet_mappings DROP CONSTRAINT sheet_mappings_pkey;
