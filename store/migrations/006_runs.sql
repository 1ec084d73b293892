-- Format version 6.

-- What a library says that it holds, each a holdings.Statement. The latest row of a kind counts, and
-- where there is none the record's original does. One that an import wrote names it.
CREATE TABLE statements (
    id        INTEGER PRIMARY KEY,
    record_id INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    kind      TEXT NOT NULL,
    notation  TEXT NOT NULL,
    text      TEXT NOT NULL,
    import_id INTEGER
);

CREATE INDEX statements_by_record ON statements (record_id);

-- The years in which copies have taken the place of a stated run that names no issues.
CREATE TABLE itemised_years (
    record_id INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    year      INTEGER NOT NULL,
    PRIMARY KEY (record_id, year)
);

-- subscriptions.supplier names one of these, or is empty. An address has its lines, and email any number of addresses.
CREATE TABLE suppliers (
    name    TEXT PRIMARY KEY,
    address TEXT NOT NULL,
    email   TEXT NOT NULL
);

INSERT INTO suppliers (name, address, email) SELECT DISTINCT supplier, '', '' FROM subscriptions WHERE supplier <> '';

-- The last day of a subscription, or empty.
ALTER TABLE subscriptions ADD COLUMN ends TEXT NOT NULL DEFAULT '';

-- An issue has a row for each day on which it was claimed.
ALTER TABLE claims RENAME TO single_claims;

CREATE TABLE claims (
    record_id INTEGER NOT NULL REFERENCES records,
    identity  TEXT NOT NULL,
    day       TEXT NOT NULL,
    PRIMARY KEY (record_id, identity, day)
);

INSERT INTO claims (record_id, identity, day) SELECT record_id, identity, day FROM single_claims;

DROP TABLE single_claims;

-- Issues that are no longer waited for. issue is an issuecode.Issue as JSON. A row does not count while its issue is held.
CREATE TABLE issue_endings (
    record_id INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    identity  TEXT NOT NULL,
    issue     TEXT NOT NULL,
    state     TEXT NOT NULL CHECK (state IN ('not_coming', 'unpublished')),
    PRIMARY KEY (record_id, identity)
);

-- What a binder was told of one volume. id is the number on its slip, so a row outlasts its sending and no number is given twice.
CREATE TABLE sendings (
    id        INTEGER PRIMARY KEY,
    binder    TEXT NOT NULL,
    lettering TEXT NOT NULL,
    note      TEXT NOT NULL,
    sent_at   TEXT NOT NULL
);

-- The copies that are, or were, bound volumes. Both columns are derived from their issues: extent is an
-- issuecode.Extent as JSON, and last_issue the identity among which the volume is listed.
CREATE TABLE bound_volumes (
    copy_id    INTEGER PRIMARY KEY REFERENCES copies ON DELETE CASCADE,
    extent     TEXT NOT NULL,
    last_issue TEXT NOT NULL
);

-- The copies of issues that are not loose. Each is either at the binder or in a volume, and is withdrawn just when that is.
CREATE TABLE bound_issues (
    copy_id    INTEGER PRIMARY KEY REFERENCES copies,
    sending_id INTEGER REFERENCES sendings,
    volume_id  INTEGER REFERENCES bound_volumes,
    CHECK ((sending_id IS NULL) != (volume_id IS NULL))
);

CREATE INDEX bound_issues_by_sending ON bound_issues (sending_id) WHERE sending_id IS NOT NULL;
CREATE INDEX bound_issues_by_volume ON bound_issues (volume_id) WHERE volume_id IS NOT NULL;
