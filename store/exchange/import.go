package exchange

import (
	"context"
	"iter"
	"path/filepath"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/tabular"
	"fasciculo/store"
)

// Options say how a source is imported.
type Options struct {
	store.ImportOptions
	// Language is that of the words that open a note about another title.
	Language  isbd.Language
	CopyField model.CopyField
	Progress  func(float64)
	// Seen, unless nil, is shown each record as it is read, on another goroutine.
	Seen func(model.Record)
	// SeenWhole is Seen with the first copies and the holdings. It must not keep the copies.
	SeenWhole func(store.Incoming)
}

// Import stores a source's records in a catalogue, all or none.
func Import(ctx context.Context, catalogue *store.Catalogue, s Source, o Options) (store.Imported, error) {
	records, done, err := s.records(ctx, &o)
	if err != nil {
		return store.Imported{}, err
	}
	defer done()
	o.File = filepath.Base(s.Path)
	return catalogue.Import(ctx, func(yield func(store.Incoming, error) bool) {
		empty := true
		for in, err := range records {
			empty = empty && in.Omitted && s.Sheet != nil
			if err == nil && in.Refusal == nil && !in.Omitted && in.Holdings == nil && (in.Rows == nil || !in.Rows.Continues) {
				vet(&in)
				if o.Seen != nil {
					o.Seen(in.Record)
				}
				if o.SeenWhole != nil {
					o.SeenWhole(in)
				}
			}
			if !yield(in, err) || err != nil {
				return
			}
		}
		if empty {
			yield(store.Incoming{}, finding.Refuse("import.empty", s.Path))
		}
	}, o.ImportOptions)
}

// records opens the source, which done closes.
func (s Source) records(ctx context.Context, o *Options) (records iter.Seq2[store.Incoming, error], done func(), err error) {
	switch {
	case s.Sheet != nil:
		rows, err := gather(ctx, s.Chosen(), len(s.Chosen()) > 1)
		if err != nil {
			return nil, nil, err
		}
		rows.remarks, o.Reserved = append(rows.remarks, s.omissions()...), rows.isReserved
		return rows.records(*o), func() {}, nil
	case s.Map != nil:
		return mappedRecords(s, o), func() {}, nil
	case s.Format == JSON:
		t, err := openText(s.Path)
		return jsonRecords(t, s.Encoding, *o), t.close, err
	}
	file, err := s.openTagged()
	return marcRecords(file, s, *o), file.close, err
}

// omissions name the sheets and the columns that are not imported.
func (s Source) omissions() (all []store.Incoming) {
	add := func(sheet *Sheet, severity finding.Severity, code string, names []string) {
		if len(names) > 0 {
			first := row{reading: &reading{Sheet: sheet, isNamed: len(s.Sheets()) > 1}, Row: &tabular.Row{Line: 1}}
			all = append(all, store.Incoming{Place: first.place(), Omitted: true, Warnings: []error{finding.New(severity, code, strings.Join(names, ", "))}})
		}
	}
	add(s.Sheet, finding.Warning, "import.other_sheets", s.unread())
	for _, sheet := range s.Chosen() {
		add(sheet, finding.Tip, "import.columns_left_out", sheet.Headings(Ignored))
	}
	return all
}

// vet leaves a record as a draft, with a warning, if it has no title or a wrong number.
func vet(in *store.Incoming) {
	in.Warnings = append(in.Warnings, doubtsOfStated(in.Stated)...)
	for _, e := range in.Record.Elements {
		if in.Original == "" && strings.Contains(e.Text, "\ufffd") {
			in.Warnings = append(in.Warnings, finding.Refuse("import.bad_characters", string(charset.UTF8)))
		}
		if e.Kind != isbd.Number {
			continue
		}
		if kind, _, err := identifier.Read(e.Text); err != nil && kind != identifier.TypeUnknown {
			in.Warnings, in.Record.Final = append(in.Warnings, err), false
		}
	}
	if isbd.First(in.Record.Elements, isbd.Title) == "" {
		in.Warnings, in.Record.Final = append(in.Warnings, finding.Refuse("import.no_title")), false
	}
}

func atLine(line int) finding.Finding {
	return finding.New(finding.Tip, "import.at_line", strconv.Itoa(line))
}
