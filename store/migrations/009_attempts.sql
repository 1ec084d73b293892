-- Format version 9.

-- A test or a teacher's set that a student has taken, here or elsewhere. content is a learn.Attempt as JSON, whose name student overrides.
CREATE TABLE attempts (
    id      TEXT PRIMARY KEY,
    student TEXT NOT NULL,
    content TEXT NOT NULL
);
