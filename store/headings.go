package store

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// HeadingCount is a name or a subject, with the number of records that have it.
type HeadingCount struct {
	access.Heading
	Records int
}

// Headings returns the catalogue's names, or its subjects, in filing order. With some text, only those in which each of its words starts a word.
func (c *Catalogue) Headings(ctx context.Context, subjects bool, text string) ([]HeadingCount, error) {
	return c.headings(ctx, subjects, text, Page{})
}

// Completions returns the few headings that some typing most likely stands for, each as a point that a record has.
func (c *Catalogue) Completions(ctx context.Context, subjects bool, text string) (points []access.Point, err error) {
	const recordsRead, most = 500, 6
	if len(plain.Words(text)) == 0 {
		return nil, nil
	}
	found, err := c.headings(ctx, subjects, text, Page{Limit: recordsRead})
	opens := func(h HeadingCount) int {
		if strings.HasPrefix(plain.SortKey(h.Text), plain.SortKey(text)) {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(found, func(a, b HeadingCount) int { return cmp.Or(opens(b)-opens(a), b.Records-a.Records) })
	for _, h := range found[:min(len(found), most)] {
		records, failed := c.Search(ctx, Query{Heading: h.Heading}, Page{Limit: 1})
		for _, r := range records {
			p := r.Access[slices.IndexFunc(r.Access, func(p access.Point) bool { return p.Heading() == h.Heading })]
			points = append(points, access.Point{Kind: p.Kind, Text: p.Text, Source: p.Source, About: p.About})
		}
		err = cmp.Or(err, failed)
	}
	return points, err
}

func (c *Catalogue) headings(ctx context.Context, subjects bool, text string, records Page) ([]HeadingCount, error) {
	words, query, args := plain.Words(text), `SELECT headings FROM records WHERE deleted_at IS NULL`, []any{}
	if len(words) > 0 {
		matches, sought := wordsStarting(words).in(c.engine, headingScope(subjects))
		query, args = query+` AND id IN (`+matches+`)`, sought
	}
	counts, mark := map[string]int{}, headingLine(access.Heading{IsSubject: subjects})[1:]
	_, err := list(ctx, c.db, func(row sqlRow) (struct{}, error) {
		lines, err := scanValue[string](row)
		for line := range strings.SplitSeq(lines, "\n") {
			if heading, isOne := strings.CutPrefix(line, mark); isOne {
				counts[heading]++
			}
		}
		return struct{}{}, err
	}, query+` ORDER BY id LIMIT ?`, append(args, records.limit())...)
	keys := map[string]string{}
	for heading := range counts {
		if startsWords(words, heading) {
			keys[heading] = plain.SortKey(heading)
		}
	}
	var found []HeadingCount
	for _, heading := range slices.SortedFunc(maps.Keys(keys), func(a, b string) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), cmp.Compare(a, b)) }) {
		found = append(found, HeadingCount{access.Heading{IsSubject: subjects, Text: heading}, counts[heading]})
	}
	return found, c.explain(err)
}

func startsWords(starts []string, text string) bool {
	if len(starts) == 0 {
		return true
	}
	words := " " + strings.Join(plain.Words(text), " ")
	return !slices.ContainsFunc(starts, func(start string) bool { return !strings.Contains(words, " "+start) })
}

// Renaming is what RenameHeadings changed.
type Renaming struct {
	// before has each record as it was, with the revision that it was then given.
	before []model.Record
}

// Records returns how many were changed.
func (r Renaming) Records() int { return len(r.before) }

// RenameHeadings gives some names or subjects their new texts in every record. Each record keeps a version, and stays finished or a draft.
func (c *Catalogue) RenameHeadings(ctx context.Context, typed access.Forms) (was Renaming, err error) {
	forms := access.Forms{}
	for h, text := range typed {
		p := access.Point{Kind: access.Person, Text: text}
		if h.IsSubject {
			p.Kind = access.Subject
		}
		if forms[h] = p.Tidied().Text; forms[h] == "" {
			return was, finding.Refuse("headings.empty")
		}
	}
	err = c.write(ctx, func(t tx) error {
		var ids []model.RecordID
		for h, text := range forms {
			from, args := Query{Heading: h}.from(c.engine)
			some, err := list(ctx, t, scanValue[model.RecordID], `SELECT id`+from, args...)
			if err != nil {
				return err
			} else if h.Text != text {
				ids = append(ids, some...)
			}
		}
		slices.Sort(ids)
		for _, id := range slices.Compact(ids) {
			before, err := readRecord(ctx, t, id)
			if err != nil {
				return err
			}
			r := before
			r.Points = r.Renamed(forms)
			if r, err = revise(ctx, t, r.InStepWith(before)); err != nil {
				return err
			}
			before.Revision = r.Revision
			was.before = append(was.before, before)
		}
		return nil
	})
	return was, err
}

// UndoRenaming puts the records back as they were. It changes none if any has been edited since.
func (c *Catalogue) UndoRenaming(ctx context.Context, was Renaming) error {
	return c.write(ctx, func(t tx) (err error) {
		for i := 0; i < len(was.before) && err == nil; i++ {
			_, err = revise(ctx, t, was.before[i])
		}
		return err
	})
}
