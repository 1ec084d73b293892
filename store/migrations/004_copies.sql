-- Format version 4. store.traceCopies completes it.

-- A second number that finds a copy: another system's barcode, or a number that no label can print. number_key is model.InventoryKey.
CREATE TABLE copy_numbers (
    copy_id    INTEGER PRIMARY KEY REFERENCES copies ON DELETE CASCADE,
    number     TEXT NOT NULL,
    number_key TEXT NOT NULL UNIQUE
);

-- The MARC field that a copy came in, as a model.CopyOrigin in JSON.
CREATE TABLE copy_origins (
    copy_id INTEGER PRIMARY KEY REFERENCES copies ON DELETE CASCADE,
    origin  TEXT NOT NULL
);
