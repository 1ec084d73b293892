package store

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// Clash refuses a receipt or a correction that conflicts with the catalogue.
type Clash struct {
	// Finding gives the reason and the field to change.
	issuecode.Finding
	// Offer, unless empty, is a value of that field that would be accepted.
	Offer string
}

func clash(field issuecode.Field, offer string, reason finding.Finding) error {
	return &Clash{Finding: issuecode.Finding{Finding: reason, Field: field}, Offer: offer}
}

// offeredCopy returns the copy number that a refusal offers, or "".
func offeredCopy(err error) string {
	if refusal := (*Clash)(nil); errors.As(err, &refusal) && refusal.Field == issuecode.FieldCopy {
		return refusal.Offer
	}
	return ""
}

// moving names the copy, or the whole issue, that a correction is about to
// change, and that therefore cannot clash with itself.
type moving struct {
	copy  model.CopyID
	issue model.IssueID
}

// holder is a copy that has, or once had, a code or a copy number.
type holder struct {
	copy      model.CopyID
	issue     model.IssueID
	record    model.RecordID
	title     string
	number    int
	current   bool
	withdrawn bool
	deleted   bool
}

// holders lists the copies of the planned issue, and those whose present or
// past codes differ from the planned one only in the copy number.
func holders(ctx context.Context, q querier, p receiptPlan) ([]holder, error) {
	return list(ctx, q, func(row sqlRow) (h holder, err error) {
		err = row.Scan(&h.copy, &h.issue, &h.record, &h.title, &h.number, &h.current, &h.withdrawn, &h.deleted)
		return h, err
	}, `SELECT copies.id, issue_id, record_id, title, held.number, held.current, withdrawn_at IS NOT NULL, deleted_at IS NOT NULL
		FROM (
			SELECT id AS copy_id, number, TRUE AS current FROM copies WHERE issue_id = ?1
			UNION
			SELECT copy_id, CAST(substr(body, 28) AS INTEGER), body = substr(code, 1, 29)
			FROM codes JOIN copies ON copies.id = copy_id WHERE body BETWEEN ?2 || '00' AND ?2 || '99'
		) AS held
		JOIN copies ON copies.id = held.copy_id JOIN records ON records.id = record_id
		ORDER BY held.current DESC, copies.id`, p.row.id, p.code.Stem())
}

// findClash returns a *Clash unless the plan's code and copy number are free.
func findClash(ctx context.Context, q querier, p receiptPlan, m moving) error {
	all, err := holders(ctx, q, p)
	if err != nil {
		return err
	}
	all = slices.DeleteFunc(all, func(h holder) bool { return h.copy == m.copy })
	for _, h := range all {
		if !h.current || h.withdrawn || h.deleted || h.issue == p.row.id || h.issue == m.issue {
			continue
		}
		if h.record != p.record {
			return clash(issuecode.FieldTitle, "", finding.Refuse("store.other_title", h.title))
		}
		other, err := readCopy(ctx, q, h.copy)
		if err != nil {
			return err
		}
		name := other.Captioned().Read()
		return clash(issuecode.FieldNumber, "", finding.Refuse("store.other_issue", p.code[issuecode.FieldNumber], name.String()))
	}
	holderOf := func(number int) int {
		return slices.IndexFunc(all, func(h holder) bool { return h.number == number })
	}
	at := holderOf(p.copyNumber())
	if at < 0 {
		return nil
	}
	for step := range issuecode.MaxCopy {
		if free := (p.copyNumber()+step)%issuecode.MaxCopy + 1; holderOf(free) < 0 {
			offer := strconv.Itoa(free)
			return clash(issuecode.FieldCopy, offer, finding.Refuse(all[at].reason(), strconv.Itoa(p.copyNumber()), offer))
		}
	}
	return clash(issuecode.FieldCopy, "", finding.Refuse("store.no_copy_left"))
}

func (h holder) reason() string {
	switch {
	case !h.current:
		return "store.code_corrected"
	case h.deleted:
		return "store.code_deleted"
	case h.withdrawn:
		return "store.code_withdrawn"
	}
	return "store.already_held"
}
