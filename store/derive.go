package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/model/shelf"
)

// filedLast files a record with no title, author or call number after all that have one.
const filedLast = shelf.Last

// derived is a cleaned record with all that its rows hold, which can be worked out before a transaction.
type derived struct {
	model.Record
	material                                     isbd.Material
	title, sortKey, authorKey, shelfKey, content string
	headings                                     string
	year                                         int
	terms
}

// derive takes the packed MARC record that one came from, or "", and the shelves of its copies.
func derive(r model.Record, original string, shelves []Shelf) derived {
	const keyLength, longestKey = 48, 500 // An index of PostgreSQL's holds none much longer.
	r.Material, r.Profile = cmp.Or(r.Material, isbd.Serial), cmp.Or(r.Profile, isbd.General)
	r = r.InStepWith(r)
	var room [4096]byte
	content := jsonText(room[:0]).appendContent(contentOf(r))
	d := derived{Record: r, material: r.Material, title: r.Name(), content: string(content), year: r.Year(), shelfKey: filedLast}
	if r.Level == isbd.Analytic {
		d.material = Articles
	}
	d.sortKey = cmp.Or(plain.Shorten(plain.SortKey(r.Filed(d.title)), longestKey), filedLast)
	author, class := "", ""
	headings := make([]string, 0, len(r.Access))
	for _, p := range r.Access {
		if p.Kind.IsName() && (p.Main || author == "") {
			author = p.Text
		} else if p.Kind == access.Class {
			class = cmp.Or(class, p.Text)
		}
		if h := p.Heading(); h.Text != "" && !slices.Contains(headings, headingLine(h)) {
			headings = append(headings, headingLine(h))
		}
	}
	d.headings = strings.Join(headings, "") + "\n"
	d.authorKey = plain.Shorten(cmp.Or(plain.SortKey(author), filedLast), keyLength) + "  " + plain.Shorten(d.sortKey, keyLength/2)
	for _, s := range slices.CompactFunc(slices.Clone(shelves), func(a, b Shelf) bool { return a.CallNumber == b.CallNumber }) {
		d.shelfKey = min(d.shelfKey, shelf.Key(s.CallNumber))
	}
	if d.shelfKey == filedLast {
		d.shelfKey = shelf.Key(class)
	}
	d.shelfKey = plain.Shorten(d.shelfKey, longestKey/2)
	d.terms = searchTerms(r, marc.Unpack(original).Terms())
	d.shelves = shelfWords(shelves)
	for word := range strings.FieldsSeq(d.shelves) {
		d.initials |= initialOf[word[0]]
	}
	return d
}

// headingLine returns a heading as the column has it, with the line break before it.
func headingLine(h access.Heading) string {
	if h.IsSubject {
		return "\ns" + h.Text
	}
	return "\nn" + h.Text
}

// searchedShelf lets a copy's note and its kept cells be found as its location is.
func searchedShelf(s model.Shelving, kept model.Cells) Shelf {
	if s.Note != "" || kept != "" {
		s.Location += " " + s.Note + " " + strings.Join(kept.Texts(), " ")
	}
	return Shelf{s.CallNumber, s.Location}
}

func (in *Incoming) shelves() (shelves []Shelf) {
	for i := range in.Copies {
		c := &in.Copies[i]
		shelves = append(shelves, searchedShelf(c.Shelving, c.Kept))
	}
	if in.Shelf != (Shelf{}) {
		shelves = append(shelves, in.Shelf)
	}
	return shelves
}

func shelfWords(shelves []Shelf) string {
	var words []string
	for _, s := range slices.Compact(slices.Clone(shelves)) {
		words = append(append(words, decimalsIn(s.CallNumber)...), unjoined(plain.Words(s.CallNumber+" "+s.Location))...)
	}
	slices.Sort(words)
	return strings.Join(slices.Compact(words), " ")
}

func readShelves(ctx context.Context, t tx, id model.RecordID) ([]Shelf, error) {
	return list(ctx, t, func(row sqlRow) (Shelf, error) {
		var (
			s    model.Shelving
			kept model.Cells
		)
		err := row.Scan(&s.CallNumber, &s.Location, &s.Note, &kept)
		return searchedShelf(s, kept), err
	}, `SELECT DISTINCT call_number, location, note, kept FROM copies WHERE record_id = ?1
		UNION ALL SELECT call_number, location, '', '' FROM title_shelving WHERE record_id = ?1`, id)
}

// deriveStored is derive for a record that may be stored already, with an original and copies.
func deriveStored(ctx context.Context, t tx, r model.Record) (derived, error) {
	if r.ID == 0 {
		return derive(r, "", nil), nil
	}
	original, err := readOriginal(ctx, t, r.ID)
	shelves, failed := readShelves(ctx, t, r.ID)
	return derive(r, original, shelves), cmp.Or(err, failed)
}

func readOriginal(ctx context.Context, q querier, id model.RecordID) (string, error) {
	return value[string](ctx, q, `SELECT marc FROM originals WHERE record_id = ?`, id)
}
