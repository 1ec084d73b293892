package store

import (
	"context"
	"slices"

	"fasciculo/model/issuecode"
)

// Grouping is what uses are counted by. Its name is translated under "statistics.by.<name>".
type Grouping string

// The groupings.
const (
	ByTitle Grouping = "title"
	ByIssue Grouping = "issue"
	ByMonth Grouping = "month"
	// NeverUsed lists the titles that have copies and no use.
	NeverUsed Grouping = "never"
)

// Groupings lists every grouping.
func Groupings() []Grouping { return []Grouping{ByTitle, ByIssue, ByMonth, NeverUsed} }

// Usage is one row of the statistics.
type Usage struct {
	// Name is a title, or a month as YYYY-MM.
	Name                 string
	Issue                issuecode.Issue
	Consultations, Loans int
	// Volume stands in place of Issue where a bound volume was used, and Captions are then its title's.
	Volume   issuecode.Extent
	Captions issuecode.Captions
}

// Statistics counts the uses of one year, or with "" of all: by month in order,
// and otherwise the most used first. Deleted titles count too.
func (c *Catalogue) Statistics(ctx context.Context, by Grouping, year string) ([]Usage, error) {
	const (
		noIssue = `, '', '', '', '', '', '', '', '', '', '', '', NULL`
		counts  = `, count(*) - count(due), count(due) FROM uses JOIN records ON records.id = uses.record_id`
		inYear  = ` (?1 = '' OR substr(day, 1, 4) = ?1) `
		ranked  = ` ORDER BY count(*) DESC, sort_key`
	)
	var query string
	switch by {
	case ByIssue:
		query = `SELECT title, ` + issueColumns + `,` + captionColumns + `, extent` + counts +
			` JOIN copies ON copies.id = uses.copy_id LEFT JOIN issues ON issues.id = issue_id
			LEFT JOIN bound_volumes AS v ON v.copy_id = copies.id WHERE (issue_id IS NOT NULL OR extent IS NOT NULL) AND` +
			inYear + `GROUP BY records.id, issues.id, v.copy_id` + ranked + `, coalesce(identity, last_issue), records.id`
	case ByMonth:
		query = `SELECT substr(day, 1, 7)` + noIssue + counts + ` WHERE` + inYear + `GROUP BY 1 ORDER BY 1`
	case NeverUsed:
		query = `SELECT title` + noIssue + `, 0, 0 FROM records WHERE deleted_at IS NULL
			AND EXISTS (SELECT 1 FROM copies WHERE record_id = records.id AND withdrawn_at IS NULL)
			AND NOT EXISTS (SELECT 1 FROM uses WHERE record_id = records.id AND` + inYear + `) ORDER BY sort_key, id`
	default:
		query = `SELECT title` + noIssue + counts + ` WHERE` + inYear + `GROUP BY records.id` + ranked + `, records.id`
	}
	rows, err := list(ctx, c.db, func(row sqlRow) (u Usage, err error) {
		var captions issuecode.Captions
		err = row.Scan(slices.Concat([]any{&u.Name}, issueFields(&u.Issue),
			[]any{&captions.Volume, &captions.Number, (*storedExtent)(&u.Volume), &u.Consultations, &u.Loans})...)
		if u.Issue = u.Issue.WithCaptions(captions); u.Volume.Holds != "" {
			u.Captions = captions
		}
		return u, err
	}, query, year)
	return rows, c.explain(err)
}

// YearsOfUse returns the years that have statistics, the latest first.
func (c *Catalogue) YearsOfUse(ctx context.Context) ([]string, error) {
	years, err := list(ctx, c.db, scanValue[string], `SELECT DISTINCT substr(day, 1, 4) FROM uses ORDER BY 1 DESC`)
	return years, c.explain(err)
}
