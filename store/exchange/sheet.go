package exchange

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store"
)

// titles gathers the rows of issues under their titles, in the order of each one's first row.
type titles struct {
	list []*store.Incoming
	// places finds a title by its record's number, its ISSN or its words.
	places map[string]int
}

func (t *titles) of(r row, d isbd.Description) *store.Incoming {
	number, words := strings.Join(r.numbers(), " "), "title "+plain.SortKey(r.get(Title)+" "+r.get(Subtitle)+" "+r.get(Responsibility))
	names := []string{cmp.Or(number, words), words}
	at, known := t.places[names[0]]
	if other, same := t.places[words]; !known && same &&
		isbd.First(t.list[other].Record.Elements, isbd.Number) == "" && r.get(Title) != "" {
		at, known, t.list[other].Record.Description = other, true, d // An earlier row left its ISSN out.
	}
	if id := r.get(RecordNumber); id != "" && slices.Contains(r.Columns, Kind) && slices.Contains(r.Columns, Part) {
		names = []string{"record " + id + words} // One of our own exports.
		at, known = t.places[names[0]]
	}
	if !known {
		at = len(t.list)
		t.list = append(t.list, &store.Incoming{Place: atLine(r.Line), Record: model.Record{Description: d, Final: true}, AddsCopies: true})
	}
	for _, name := range names {
		if _, taken := t.places[name]; !taken {
			t.places[name] = at
		}
	}
	return t.list[at]
}

// add takes the row of a title. One that differs from an earlier row only in its holdings is a further range of those, as in KBART.
func (t *titles) add(in *store.Incoming) {
	if len(in.Stated) > 0 && len(in.Copies) == 0 && isbd.First(in.Record.Elements, isbd.Number) != "" {
		name := "described " + in.Record.Text()
		if at, known := t.places[name]; known {
			restate(t.list[at], in.Stated)
			return
		}
		t.places[name] = len(t.list)
	}
	t.list = append(t.list, in)
}

// addTo gives a title what the row of one of its issues says.
func (r row) addTo(title *store.Incoming, copies []model.Copy) {
	title.Copies, title.Warnings = append(title.Copies, copies...), append(title.Warnings, r.doubts()...)
	restate(title, r.stated())
}

func (s *Sheet) records(o Options) iter.Seq2[store.Incoming, error] {
	return func(yield func(store.Incoming, error) bool) {
		if err := s.Check(); err != nil {
			yield(store.Incoming{}, err)
			return
		}
		var (
			gathered = titles{places: map[string]int{}}
			above    *store.Incoming
		)
		for i, cells := range s.Rows {
			o.Progress(float64(i) / float64(len(s.Rows)) / 2)
			r := row{Sheet: s, Row: cells}
			if r.isFurniture() {
				continue
			}
			d := r.describe()
			copies, err := r.copies()
			switch named := r.get(Title)+r.get(Description) != "" || s.OfIssues() && len(r.numbers()) > 0; {
			case err != nil || !named && (above == nil || len(copies) == 0):
				gathered.list = append(gathered.list, &store.Incoming{
					Place: atLine(r.Line), Refusal: cmp.Or[error](err, finding.Refuse("import.row_without_title")),
				})
				if err != nil && named && s.OfIssues() {
					above = gathered.of(r, d)
				}
			case !s.OfIssues():
				gathered.add(&store.Incoming{Place: atLine(r.Line), Record: model.Record{Description: d, Final: true}, Copies: copies, Stated: r.stated()})
			case named:
				above = gathered.of(r, d)
				r.addTo(above, copies)
			default: // People write a title once, over all its issues.
				r.addTo(above, copies)
			}
		}
		if at := slices.IndexFunc(gathered.list, func(in *store.Incoming) bool { return in.Refusal == nil }); at >= 0 && len(s.unread) > 0 {
			gathered.list[at].Warnings = append(gathered.list[at].Warnings,
				finding.Refuse("import.other_sheets", strings.Join(s.unread, ", ")))
		}
		for i, in := range gathered.list {
			o.Progress(0.5 + float64(i)/float64(len(gathered.list))/2)
			if !yield(*in, nil) {
				return
			}
		}
	}
}
