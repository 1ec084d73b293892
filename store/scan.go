package store

import (
	"context"
	"database/sql"
	"errors"
	"slices"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Scan says what an issue code, past or present, an inventory number, an ISSN or
// an ISBN stands for. A bound issue's stands for its volume. That nothing has it is a status, not an error.
func (c *Catalogue) Scan(ctx context.Context, text string) (model.Scanned, error) {
	s, err := scan(ctx, c.db, text)
	return s, c.explain(err)
}

func scan(ctx context.Context, q querier, text string) (model.Scanned, error) {
	repaired, tips := issuecode.RepairScan(text)
	s := model.Scanned{Text: plain.Clean(text), Status: model.StatusUnknown, Notes: tips}
	code, notCode := issuecode.Parse(repaired)
	if notCode == nil {
		s.Code = code
		found, err := findScanned(ctx, q, &s, `copies.id = (SELECT copy_id FROM codes WHERE body = ?)`, code.Body())
		if found || err != nil {
			return s, err
		}
		s.Status = model.StatusNotReceived
		title := code[issuecode.FieldTitle]
		return s, findTitle(ctx, q, &s, model.StandardNumber(title), strings.TrimRight(title, "-"))
	}
	// Lower case is no fault in a number that may have been typed.
	s.Notes = slices.DeleteFunc(tips, func(tip finding.Finding) bool { return tip.Code == "scan.caps_lock" })
	for _, candidate := range []string{text, repaired} {
		if found, err := findScanned(ctx, q, &s, copyNumbered, model.InventoryKey(candidate)); found || err != nil {
			return s, err
		}
	}
	number := model.StandardNumber(repaired)
	if err := findTitle(ctx, q, &s, number, ""); err != nil || s.Copy.Record == 0 {
		const longestOther = 20
		reason := finding.Refuse("desk.unknown", plain.Shorten(s.Text, 60))
		if len(repaired) > longestOther {
			errors.As(notCode, &reason)
		}
		s.Notes = []finding.Finding{reason}
		return s, err
	}
	s.Status = model.StatusTitle
	if strings.Contains(number, "-") {
		return s, nil
	}
	// A book's ISBN singles out its only copy.
	_, err := findScanned(ctx, q, &s,
		`copies.id = (SELECT max(id) FROM copies WHERE record_id = ? AND withdrawn_at IS NULL HAVING count(*) = 1)`, s.Copy.Record)
	return s, err
}

func findScanned[K any](ctx context.Context, q querier, s *model.Scanned, condition string, key K) (bool, error) {
	found, err := list(ctx, q, scanLent, copyColumns+loanColumns+copyTables+loanJoins+` WHERE `+condition, key)
	if len(found) == 0 {
		return false, err
	}
	s.Copy, s.Loan = found[0].Copy, found[0].Loan
	switch {
	case s.Copy.BoundIn != "":
		s.Through = s.Copy
		return findScanned(ctx, q, s, `copies.id = (SELECT volume_id FROM bound_issues WHERE copy_id = ?)`, s.Through.ID)
	case s.Copy.AtBinder:
		var sent instant
		err = q.QueryRowContext(ctx, `SELECT binder, sent_at FROM sendings JOIN bound_issues ON sending_id = id WHERE copy_id = ?`, s.Copy.ID).
			Scan(&s.Binder, &sent)
		s.Status, s.Sent = model.StatusAtBinder, model.DayOf(time.Time(sent))
	case s.Loan.Due != "":
		s.Status = model.StatusOnLoan
	case s.Copy.Withdrawn:
		s.Status = model.StatusWithdrawn
	default:
		s.Status = model.StatusHeld
	}
	return true, err
}

// findTitle prefers, of two titles with one number, the one that has copies.
func findTitle(ctx context.Context, q querier, s *model.Scanned, number, key string) error {
	err := q.QueryRowContext(ctx, `SELECT id, title FROM records WHERE deleted_at IS NULL
		AND id IN (SELECT record_id FROM record_numbers WHERE number = ? UNION ALL SELECT record_id FROM title_keys WHERE key = ?)
		ORDER BY (SELECT max(id) FROM copies WHERE record_id = records.id) DESC NULLS LAST, id LIMIT 1`, number, key).Scan(&s.Copy.Record, &s.Copy.Title)
	if errors.Is(err, sql.ErrNoRows) {
		return nil
	}
	return err
}
