package store

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"
	"sync"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/store/internal/engine"
)

// Articles stands in a Query for a material. No record at the analytic level counts as of its own.
const Articles isbd.Material = "article"

// Scope is where a search looks. The empty Scope is everywhere but in the language and the country.
type Scope string

// The scopes.
const (
	InTitles   Scope = "titles"
	InNames    Scope = "names"
	InSubjects Scope = "subjects"
	// InOrigin takes the name or the MARC code of a language or a country.
	InOrigin Scope = "origin"
)

// Scopes lists them all.
func Scopes() []Scope { return []Scope{"", InTitles, InNames, InSubjects, InOrigin} }

func headingScope(subjects bool) Scope {
	if subjects {
		return InSubjects
	}
	return InNames
}

// Order is that of a list of records. The empty Order is by title, without its article.
type Order string

// The orders. Years and additions go from the latest.
const (
	ByAuthor     Order = "author"
	ByYear       Order = "year"
	ByCallNumber Order = "call_number"
	ByAddition   Order = "added"
)

// Orders lists them all.
func Orders() []Order { return []Order{"", ByAuthor, ByYear, ByCallNumber, ByAddition} }

func (o Order) columns() string {
	switch o {
	case ByAuthor:
		return `author_key, id`
	case ByYear:
		return `first_year DESC, author_key, id`
	case ByCallNumber:
		return `shelf_key, author_key, id`
	case ByAddition:
		return `id DESC`
	}
	return `sort_key, id`
}

// Query selects records. The zero Query selects them all.
type Query struct {
	// Text is words, each the start of a word of the description, of an access point or of a copy's call number or location,
	// in any case and with or without accents. It may instead be a title key, or a copy's
	// inventory number or its current or earlier code.
	Text string
	In   Scope
	// Heading, unless it is the zero value, keeps the records that have just that name or subject.
	Heading access.Heading
	// Material, unless empty, keeps one kind of material.
	Material   isbd.Material
	DraftsOnly bool
	// ToReview keeps the records that have Doubts.
	ToReview bool
	// Only, unless it is the zero value, keeps some records and no others.
	Only  Choice
	Order Order
}

// Choice is a set of records.
type Choice struct {
	// ids is a JSON list, which keeps a Query comparable.
	ids string
}

// Chosen returns the set of some records.
func Chosen(ids ...model.RecordID) Choice {
	return Choice{ids: jsonList(ids)}
}

func jsonList[T ~int64 | ~string](values []T) string {
	text, _ := json.Marshal(append([]T{}, values...)) // Numbers and texts always marshal.
	return string(text)
}

// from returns the FROM and WHERE clauses of the query, with their arguments.
func (q Query) from(index engine.Index) (string, []any) {
	clause := ` FROM records INDEXED BY records_in_order WHERE deleted_at IS NULL`
	if q.Order != "" || q.In == InOrigin {
		clause = ` FROM records INDEXED BY records_to_sort WHERE deleted_at IS NULL`
	}
	var args []any
	switch _, _, notCode := issuecode.ReadScan(q.Text); {
	case notCode == nil:
		named, key := copyNamed(q.Text)
		clause = ` FROM records WHERE deleted_at IS NULL AND id = (SELECT record_id FROM copies WHERE ` + named + `)`
		args = append(args, key)
	case plain.Clean(q.Text) == "":
	case q.In == InOrigin:
		clause += ` AND (language_code IN ` + anyText + ` OR country_code IN ` + anyText + `)`
		args = append(args, jsonList(access.Languages.Named(q.Text)), jsonList(access.Countries.Named(q.Text)))
	case q.isInitials():
		named, keys := q.named()
		letters := soughtIn(q.Text).initials
		clause, args = clause+` AND (initials & ? = ? OR (id IN (`+named+`)) IS TRUE)`, append([]any{letters, letters}, keys...)
	case q.Order == "":
		matches, words := q.matches(index)
		clause, args = clause+` AND (id IN (`+matches+`)) IS TRUE`, words // So PostgreSQL too goes through the titles in order, until it has a page.
	default:
		matches, words := q.matches(index)
		clause, args = ` FROM (`+matches+`) AS matches CROSS JOIN records INDEXED BY records_to_sort ON id = found WHERE deleted_at IS NULL`, words
	}
	if h := q.Heading; h.Text != "" {
		clause += ` AND id IN (SELECT id FROM records WHERE instr(headings, ?) > 0`
		args = append(args, headingLine(h)+"\n")
		if words := plain.Words(h.Text); len(words) > 0 {
			matches, words := allWords(words, false).in(index, headingScope(h.IsSubject))
			clause, args = clause+` AND id IN (`+matches+`)`, append(args, words...)
		}
		clause += `)`
	}
	if q.Material != "" {
		clause += ` AND material = ?`
		args = append(args, q.Material)
	}
	if q.Only.ids != "" {
		clause += ` AND id IN ` + anyID
		args = append(args, q.Only.ids)
	}
	if q.ToReview {
		clause += ` AND id IN (SELECT record_id FROM doubts)`
	}
	if q.DraftsOnly {
		clause += ` AND NOT final`
	}
	return clause, args
}

// Search returns a page of the selected records, in their order.
func (c *Catalogue) Search(ctx context.Context, q Query, page Page) ([]model.Record, error) {
	from, args := q.from(c.engine)
	records, err := list(ctx, c.db, scanRecord, `SELECT `+recordColumns+` FROM records
		WHERE id IN (SELECT id`+from+` ORDER BY `+q.Order.columns()+` LIMIT ? OFFSET ?) ORDER BY `+q.Order.columns(),
		append(args, page.limit(), page.Offset)...)
	return records, c.explain(err)
}

// Count returns the number of selected records.
func (c *Catalogue) Count(ctx context.Context, q Query) (int, error) {
	query, args := q.counting(c.engine)
	n, err := value[int](ctx, c.db, query, args...)
	return n, c.explain(err)
}

// counting returns the SQL for Count. Words alone are counted in the index, which is several times quicker than visiting their records.
func (q Query) counting(index engine.Index) (string, []any) {
	if q.Order = ByAddition; q.hasWords() && !q.isInitials() && q == (Query{Text: q.Text, In: q.In, Order: q.Order}) {
		matches, args := q.matches(index)
		return `SELECT count(*) FROM (` + matches + `) AS matches WHERE found NOT IN (SELECT id FROM records WHERE deleted_at IS NOT NULL)`, args
	}
	from, args := q.from(index) // In that order, records are visited as they are matched.
	return `SELECT count(*)` + from, args
}

// hasWords reports whether the text is for the index of words.
func (q Query) hasWords() bool {
	_, _, notCode := issuecode.ReadScan(q.Text)
	return notCode != nil && plain.Clean(q.Text) != "" && q.In != InOrigin
}

// isInitials reports whether it is only single letters, as every search is at first. Most records have them, and each is tested as it is listed.
func (q Query) isInitials() bool {
	s := soughtIn(q.Text)
	return q.In == "" && len(s.anyOf) == 0 && s.initials != 0
}

// named returns the SQL for the records that the text names by a title key or a copy's number.
func (q Query) named() (string, []any) {
	copyIs, key := copyNamed(q.Text)
	return `SELECT record_id FROM title_keys WHERE key = ? UNION ALL SELECT record_id FROM copies WHERE ` + copyIs, []any{strings.ToUpper(plain.Fold(q.Text)), key}
}

// matches returns the SQL for the records that have the words, or that are named.
// Its one column, found, has each once, and may have those in the bin.
func (q Query) matches(index engine.Index) (string, []any) {
	words, args := soughtIn(q.Text).in(index, q.In)
	if q.In != "" {
		return words, args
	}
	named, keys := q.named()
	return `SELECT found FROM (` + words + `) AS words WHERE found NOT IN (` + named + `) UNION ALL SELECT id FROM records WHERE id IN (` + named + `)`, slices.Concat(args, keys, keys)
}

// Find returns a page of the selected records, and their number.
func (c *Catalogue) Find(ctx context.Context, q Query, page Page) ([]model.Record, int, error) {
	var (
		counting sync.WaitGroup
		total    int
		failed   error
	)
	counting.Go(func() { total, failed = c.Count(ctx, q) })
	records, err := c.Search(ctx, q, page)
	if counting.Wait(); page.Offset == 0 && len(records) < page.Limit {
		total = len(records)
	}
	return records, total, cmp.Or(err, failed)
}
