package transfer

import (
	"context"
	"io"
	"slices"

	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
)

// saveProblems writes a sheet with each problem's place and reason, and after them the cells of its row.
func (p *preview) saveProblems() {
	f, source, kinds := p.frame, p.source, p.result.problems
	tr, output := f.Words, f.NewOutput("import.problems_file", ".xlsx")
	columns := []tabular.Column{f.Column("import.where", 2), f.Column("import.result", 2), f.Column("import.reason", 9), f.Column("import.record", 4)}
	own := len(columns)
	// Sheets that are imported together share the columns that they head alike.
	places := map[string][]int{}
	for _, sheet := range source.Chosen() {
		for i := range sheet.Columns {
			at := own + slices.IndexFunc(columns[own:], func(c tabular.Column) bool { return c.Name == sheet.Heading(i) })
			if at < own || slices.Contains(places[sheet.Name], at) {
				at, columns = len(columns), append(columns, tabular.Column{Name: sheet.Heading(i), Share: 2})
			}
			places[sheet.Name] = append(places[sheet.Name], at)
		}
	}
	rows := func(yield func([]string) bool) {
		for _, kind := range kinds {
			result := tr.T("import.comes_in")
			if kind.leftOut {
				result = tr.T("import.stays_out")
			}
			for _, problem := range kind.some {
				row := append([]string{tr.Error(problem.Place), result, tr.Error(problem.Reason), problem.Title}, make([]string, len(columns)-own)...)
				if sheet, cells := source.RowAt(problem.Place); sheet != nil {
					for i, at := range places[sheet.Name][:min(len(cells), len(sheet.Columns))] {
						row[at] = cells[i]
					}
				}
				if !yield(row) {
					return
				}
			}
		}
	}
	frame.Wait(f, f.T("import.save_problems"), func(context.Context, func(float64)) (string, error) {
		return output.Write(func(out io.Writer) error { return tabular.WriteXLSX(out, columns, rows) })
	}, f.OfferFolder)
}
