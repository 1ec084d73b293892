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
