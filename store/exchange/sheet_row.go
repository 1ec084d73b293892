package exchange

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// reading is a sheet with its answers settled.
type reading struct {
	*Sheet
	kind     Rows
	material isbd.Material
	headings []string
	// at has the places of the columns of each kind.
	at map[Column][]int
	// isNamed is set where a place in the file must name the sheet.
	isNamed bool
	// hasPlainNumbers is set where a date among the issues' numbers is likely a spreadsheet's doing.
	hasPlainNumbers bool
	// isFull is set where a row with one cell stands out.
	isFull bool
	issues issueReader
}

func newReading(s *Sheet, isNamed bool) *reading {
	e := s.evidence()
	r := &reading{Sheet: s, kind: s.Kind(), material: e.material(), at: map[Column][]int{}, isNamed: isNamed, issues: issueReader{}}
	if s.own == Copies {
		r.kind = Issues
	}
	for i := range max(len(s.Header), len(s.Columns)) {
		column := Kept
		if i < len(s.Columns) {
			column = s.Columns[i]
		}
		r.at[column], r.headings = append(r.at[column], i), append(r.headings, s.Heading(i))
	}
	cells := 0.0
	for _, p := range e.profiles {
		cells += p.Fill()
	}
	r.isFull = cells >= 2.5
	r.hasPlainNumbers = e.of(Number).Share(cell.IsInteger) >= 0.4
	return r
}

// row is a row of a sheet, read by its columns.
type row struct {
	*reading
	*tabular.Row
	// dated, unless nil, is the row above whose year and volume this one leaves out, with its title.
	dated *tabular.Row
}

// fact is a cell that says something, with what its column is taken for.
type fact struct {
	column        Column
	heading, text string
}

// facts are those of a row or of a record.
type facts []fact

func (all facts) get(column Column) string {
	for i := range all {
		if all[i].column == column {
			return all[i].text
		}
	}
	return ""
}

// facts appends those of the row. Where a field cannot repeat, a second cell for it is kept.
func (r row) facts(all facts) facts {
	for i, text := range r.Cells {
		column := Kept
		if i < len(r.Columns) {
			column = r.Columns[i]
		}
		if column == Ignored || cell.IsBlank(text) {
			continue
		} else if len(r.at[column]) > 1 && !column.repeats() && all.get(column) != "" {
			column = KeptCopy
		}
		all = append(all, fact{column, r.headings[i], text})
	}
	for _, column := range []Column{Year, Volume} {
		if r.dated != nil && all.get(column) == "" && len(r.at[column]) > 0 {
			if at := r.at[column][0]; !cell.IsBlank(cellAt(*r.dated, at)) {
				all = append(all, fact{column, r.headings[at], r.dated.Cells[at]})
			}
		}
	}
	return all
}

func (r row) place() finding.Finding {
	if r.isNamed {
		return finding.New(finding.Tip, "import.at_sheet", strconv.Itoa(r.Line), r.Name)
	}
	return atLine(r.Line)
}

func (r row) warning(code string, args ...string) error {
	return store.Placed{Place: r.place(), Reason: finding.New(finding.Warning, code, args...)}
}

// materialOf returns that of a row, which may be store.Articles.
func (r row) materialOf(all facts) isbd.Material {
	said := isbd.Material("")
	if text := all.get(Material); text != "" {
		said = materialOf(text)
	}
	switch {
	case r.Material != "":
		return r.Material
	case said == store.Articles && all.get(Host) == "":
		return isbd.Book
	case said != "":
		return said
	case all.get(Host) != "" && !r.isRIS:
		return store.Articles
	case r.own == Copies && !r.namesIssue(all) && all.get(BoundIssues) == "":
		return isbd.Book
	case r.kind == Issues && r.namesIssue(all):
		return isbd.Serial
	}
	for _, f := range all {
		if f.column.is(ISBN, ISSN) && hasNumber(false)(f.text) {
			return isbd.Book
		} else if f.column.is(ISBN, ISSN) && all.get(Responsibility)+all.get(ISBN) == "" && hasNumber(true)(f.text) {
			return isbd.Serial
		}
	}
	return r.material
}

func (r row) namesIssue(all facts) bool {
	return slices.ContainsFunc(all, func(f fact) bool { return f.column.designates() || f.column == Code && isOurCode(f.text) })
}

// isFurniture reports whether a row is a total, the header again, a rule drawn with signs, or only its own number.
func (r row) isFurniture(all facts) bool {
	if len(all) == 0 || len(all) == 1 && all[0].column == KeptCopy && cell.IsInteger(all[0].text) {
		return true
	} else if r.HasHeader() && slices.Equal(r.Cells, r.all[r.headerAt].Cells) {
		return true
	}
	isTotal := func(text string) bool {
		return strings.ContainsAny(text[:1], "TtSsGg") && cell.Words().Totals.Has(text)
	}
	isLast := len(r.Rows) > 1 && r.Line == r.Rows[len(r.Rows)-1].Line // There a spreadsheet may have added up any column.
	return r.own == "" && len(all) > 1 && isTotal(all[0].text) && !cell.IsYear(all.get(Year)) &&
		!slices.ContainsFunc(all[1:], func(f fact) bool {
			return strings.Trim(f.text, "0123456789.,$ ") != "" || f.column.is(Inventory, Code, ISBN, ISSN) && !isLast
		})
}

func (r row) text() string {
	return strings.Join(slices.DeleteFunc(slices.Clone(r.Cells), func(text string) bool { return text == "" }), " · ")
}

// oneLine returns a cell for a field that has no lines.
func oneLine(text string) string { return strings.ReplaceAll(text, "\n", " ") }

func titleOf(all facts) string { return cmp.Or(all.get(Title), all.get(Description)) }
