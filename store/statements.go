package store

import (
	"cmp"
	"context"
	"database/sql"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
)

// marcHoldings is the condition that an original may have a field from 863 to 868.
const marcHoldings = `instr(marc, '` + "\x1e" + `86') > 0`

// hasRun is the condition that a record has issues, or may have a statement of them.
const hasRun = `(EXISTS (SELECT 1 FROM issues WHERE record_id = records.id) OR EXISTS (SELECT 1 FROM waiting_issues WHERE record_id = records.id)
	OR EXISTS (SELECT 1 FROM statements WHERE record_id = records.id)
	OR material = 'serial' AND EXISTS (SELECT 1 FROM originals WHERE record_id = records.id AND ` + marcHoldings + `))`

// Stated is what a library says that it holds of a title, with at most one statement of each kind.
type Stated struct {
	// Own are those that were typed or came in other than MARC. One with no text says that nothing is stated.
	Own []holdings.Statement
	// Imported are those of the record's MARC that no own one has replaced.
	Imported []holdings.Statement
	// frequency is what the captions of its MARC say.
	frequency string
}

// All returns the statements that count, in the order of their kinds.
func (s Stated) All() []holdings.Statement {
	all := slices.DeleteFunc(slices.Concat(s.Own, s.Imported), func(s holdings.Statement) bool { return s.Text == "" })
	slices.SortFunc(all, func(a, b holdings.Statement) int {
		return slices.Index(issuecode.Kinds(), a.Kind) - slices.Index(issuecode.Kinds(), b.Kind)
	})
	return all
}

// Of returns the statement of a kind, which may have no text.
func (s Stated) Of(kind issuecode.Kind) holdings.Statement {
	for _, statement := range s.All() {
		if statement.Kind == kind {
			return statement
		}
	}
	return holdings.Statement{Kind: kind}
}

func readStated(ctx context.Context, q querier, id model.RecordID) (s Stated, err error) {
	s.Own, err = list(ctx, q, func(row sqlRow) (s holdings.Statement, err error) {
		err = row.Scan(&s.Kind, &s.Notation, &s.Text)
		return s, err
	}, `SELECT kind, notation, text FROM statements WHERE id IN (SELECT max(id) FROM statements WHERE record_id = ? GROUP BY kind) ORDER BY kind`, id)
	original, failed := value[string](ctx, q, `SELECT marc FROM originals WHERE record_id = ? AND `+marcHoldings, id)
	source := marc.Unpack(original)
	s.frequency = source.CodedFrequency()
	s.Imported = slices.DeleteFunc(source.Statements(), func(imported holdings.Statement) bool {
		return slices.ContainsFunc(s.Own, func(own holdings.Statement) bool { return own.Kind == imported.Kind })
	})
	return s, cmp.Or(err, failed)
}

// State stores what the library says that it holds of a title, each statement in place of
// the one of its kind. It refuses one past a limit, and keeps the earlier texts in the file.
func (c *Catalogue) State(ctx context.Context, id model.RecordID, statements ...holdings.Statement) (Reversal, error) {
	return c.reversibly(ctx, func(t tx, back *Reversal) error {
		if _, err := readRecord(ctx, t, id); err != nil {
			return err
		}
		rows, err := writeStatements(ctx, t, id, sql.NullInt64{}, statements)
		for _, row := range rows {
			back.add(`DELETE FROM statements WHERE id = ? AND record_id = ?`, row, id)
		}
		for _, s := range statements {
			_, refused := s.Read()
			err = cmp.Or(err, refused)
		}
		return err
	})
}

// writeStatements passes over those that say what is said already, and returns the rows of the others.
func writeStatements(ctx context.Context, t tx, id model.RecordID, from sql.NullInt64, statements []holdings.Statement) (rows []int64, err error) {
	was, err := readStated(ctx, t, id)
	for i := 0; i < len(statements) && err == nil; i++ {
		s := statements[i]
		s.Text = strings.TrimSpace(strings.ToValidUTF8(s.Text, "\ufffd"))
		if old := was.Of(s.Kind); old == s || old.Text+s.Text == "" {
			continue
		}
		var row int64
		row, err = insert[int64](ctx, t, `INSERT INTO statements (record_id, kind, notation, text, import_id) VALUES (?, ?, ?, ?, ?)`,
			id, s.Kind, s.Notation, s.Text, from)
		rows = append(rows, row)
	}
	return rows, err
}

// state stores the statements that a record comes with.
func (im *importer) state(ctx context.Context, id model.RecordID, in arrival) error {
	if len(in.Stated) == 0 {
		return nil
	}
	_, err := writeStatements(ctx, im.tx, id, sql.NullInt64{Int64: int64(im.result.ID), Valid: true}, in.Stated)
	return err
}
