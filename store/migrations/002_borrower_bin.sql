-- Format version 2.

-- A borrower who is deleted waits in the bin, as a record does.
ALTER TABLE borrowers ADD COLUMN deleted_at TEXT;
