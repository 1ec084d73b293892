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
