-- Format version 8.

-- Labels that are printed together, for as long as any is still to print.
CREATE TABLE label_batches (
    name        TEXT PRIMARY KEY,
    label_order TEXT NOT NULL
);

CREATE TABLE label_batch_items (
    batch    TEXT NOT NULL REFERENCES label_batches ON DELETE CASCADE,
    position INTEGER NOT NULL,
    copy_id  INTEGER NOT NULL REFERENCES copies ON DELETE CASCADE,
    labels   INTEGER NOT NULL,
    PRIMARY KEY (batch, position)
) WITHOUT ROWID;

CREATE INDEX label_batch_items_by_copy ON label_batch_items (copy_id);
