package cli

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange"
)

// sheetFlags overrule what is guessed of a spreadsheet.
type sheetFlags struct {
	columns, worksheets []string
	rows                exchange.Rows
	material            isbd.Material
}

func (f sheetFlags) check() error {
	err := cmp.Or(oneOf("rows", f.rows, exchange.Records, exchange.Copies, exchange.Issues), oneOf("material", f.material, isbd.Materials()...))
	for _, column := range f.columns {
		err = cmp.Or(err, oneOf("columns", exchange.Column(column), exchange.Columns()...))
	}
	return err
}

// choose returns the source with the sheets that are named. "*" stands for all the visible ones that have titles.
func (f sheetFlags) choose(source exchange.Source) (exchange.Source, error) {
	var (
		chosen []*exchange.Sheet
		names  []string
	)
	for _, sheet := range source.Sheets() {
		if names = append(names, sheet.Name); slices.ContainsFunc(f.worksheets, func(name string) bool {
			return plain.Fold(name) == plain.Fold(sheet.Name) || name == "*" && !sheet.Hidden && sheet.Check() == nil
		}) {
			chosen = append(chosen, sheet)
		}
	}
	for _, name := range f.worksheets {
		if name != "*" && !slices.ContainsFunc(names, func(known string) bool { return plain.Fold(known) == plain.Fold(name) }) && source.IsWorkbook() {
			return source, finding.Refuse("import.no_such_sheet", name, strings.Join(names, ", "))
		}
	}
	if len(chosen) > 0 {
		source = source.Choosing(chosen...)
	}
	return source, nil
}

// answer settles a spreadsheet by the flags, or with none by what the window was told of one with its headings.
func (s *invocation) answer(ctx context.Context, catalogue *store.Catalogue, source exchange.Source, f sheetFlags) (exchange.Source, error) {
	source, err := f.choose(source)
	for _, sheet := range source.Chosen() {
		var isKnown bool
		if f.rows != "" || f.material != "" {
			sheet.Each, sheet.Material = f.rows, f.material
			sheet.Guess()
		} else if len(f.columns) == 0 && err == nil {
			isKnown, err = sheet.Recall(ctx, catalogue)
		}
		if isKnown {
			s.say(source.Path + ": " + s.words.T("import.recalled"))
		}
		for i, column := range f.columns[:min(len(f.columns), len(sheet.Columns))] {
			sheet.Columns[i] = cmp.Or(exchange.Column(column), sheet.Columns[i])
		}
	}
	return source, err
}
