package store

import (
	"context"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// issueColumns are those that issueFields receives. They are NULL in a copy that has no issue.
const issueColumns = `coalesce(year, ''), coalesce(volume, ''), coalesce(issues.number, ''), coalesce(issues.kind, ''), coalesce(part, ''),
	coalesce(language, ''), coalesce(number_field, ''), coalesce(series, ''), coalesce(chronology, '')`

func issueFields(i *issuecode.Issue) []any {
	return []any{&i.Year, &i.Volume, &i.Number, &i.Kind, &i.Part, &i.Language, &i.NumberField, &i.Series, &i.When}
}

// captionColumns are a title's captions, in a query that has its row of records.
const captionColumns = `
	coalesce((SELECT volume_caption FROM issues AS i WHERE i.record_id = records.id AND volume_caption != '' ORDER BY i.id DESC LIMIT 1), ''),
	coalesce((SELECT number_caption FROM issues AS i WHERE i.record_id = records.id AND number_caption != '' ORDER BY i.id DESC LIMIT 1), '')`

// storedIssue is a row of issues. One with no id is not stored yet.
type storedIssue struct {
	issuecode.Issue
	id       model.IssueID
	identity string
}

func scanIssue(row sqlRow) (s storedIssue, err error) {
	err = row.Scan(append(issueFields(&s.Issue), &s.id, &s.identity)...)
	return s, err
}

const selectIssues = `SELECT ` + issueColumns + `, id, identity FROM issues`

// findIssue returns the row of an issue, however it was spelt, or else the one that it would be given.
func findIssue(ctx context.Context, q querier, record model.RecordID, issue issuecode.Issue) (storedIssue, error) {
	d := issue.Read()
	namesakes, err := list(ctx, q, scanIssue, selectIssues+` WHERE record_id = ?1 AND identity BETWEEN ?2 AND ?2 || ' $' ORDER BY id`,
		record, d.Identity())
	if at := sameIssue(namesakes, &d); at >= 0 {
		return namesakes[at], err
	}
	return storedIssue{Issue: issue, identity: freeIdentity(namesakes, d.Identity())}, err
}

// sameIssue returns the place of a designation among issues of its identity, or -1. It is not one with another date, or other unread words.
func sameIssue(namesakes []storedIssue, d *issuecode.Designation) int {
	return slices.IndexFunc(namesakes, func(s storedIssue) bool {
		other := s.Read()
		return other.IsSameAs(d)
	})
}

func freeIdentity(namesakes []storedIssue, identity string) string {
	free := identity
	for n := 2; slices.ContainsFunc(namesakes, func(s storedIssue) bool { return s.identity == free }); n++ {
		free = identity + " #" + strconv.Itoa(n)
	}
	return free
}

func insertIssue(ctx context.Context, t tx, record model.RecordID, s storedIssue) (model.IssueID, error) {
	d := s.Read()
	return insert[model.IssueID](ctx, t, `INSERT INTO issues
		(record_id, identity, year, volume, number, kind, part, language, number_field, series, chronology, volume_caption, number_caption)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, record, s.identity,
		s.Year, s.Volume, s.Number, s.Kind, s.Part, s.Language, s.NumberField, s.Series, s.When, d.Captions().Volume, d.Captions().Number)
}

func updateIssue(ctx context.Context, t tx, s storedIssue) error {
	d := s.Read()
	return t.exec(ctx, `UPDATE issues SET identity = ?, year = ?, volume = ?, number = ?, kind = ?, part = ?, language = ?, number_field = ?,
		series = ?, chronology = ?, volume_caption = ?, number_caption = ? WHERE id = ?`, s.identity,
		s.Year, s.Volume, s.Number, s.Kind, s.Part, s.Language, s.NumberField, s.Series, s.When, d.Captions().Volume, d.Captions().Number, s.id)
}

// dateFrom gives an issue that has no month or date that of another spelling of it, and reports whether it did.
func (s *storedIssue) dateFrom(other issuecode.Issue) bool {
	own, theirs := s.Read(), other.Read()
	if !own.When.IsZero() || theirs.When.IsZero() {
		return false
	}
	s.When, s.Language = theirs.Text.When, other.Language
	return true
}

func dropIssueIfEmpty(ctx context.Context, t tx, id model.IssueID) error {
	return t.exec(ctx, `DELETE FROM issues WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM copies WHERE issue_id = ?1)`, id)
}
