package exchange

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/tabular"
	"fasciculo/store/exchange/internal/cell"
)

// Sheet is a spreadsheet of titles, of copies or of issues.
type Sheet struct {
	// Name is empty unless the sheet is one of a workbook's.
	Name   string
	Hidden bool
	// Header has an empty text for each column where no row looks like one.
	Header []string
	// Columns is the guess of what each holds, which the user may correct.
	Columns []Column
	Rows    []tabular.Row
	// Each and Material overrule the guess of what a row is, and of its material, unless they are empty. Guess follows a change in them.
	Each     Rows
	Material isbd.Material
	// MendDates reads a date in a column of issues' numbers as the double number that a spreadsheet made it of.
	MendDates bool

	// all has the rows from the first, and headerAt the place of the header among them, or -1.
	all      []tabular.Row
	headerAt int
	isRIS    bool
	// own is what each row is in one of this program's exports, and otherwise empty.
	own Rows
}

func newSheet(tab tabular.Tab, format Format) *Sheet {
	s := &Sheet{Name: tab.Name, Hidden: tab.Hidden, all: tab.Rows, isRIS: format == RIS}
	for i := 1; i < len(s.all); i++ {
		for at, text := range s.all[i].Cells {
			if above := s.all[i-1].Cells; cell.IsDitto(text) && at < len(above) && above[at] != "" {
				s.all[i].Cells[at] = above[at]
			}
		}
	}
	s.headAt(s.findHeader())
	return s
}

// findHeader returns the row near the top with the most known headings, or else one of words over columns of numbers, or -1.
func (s *Sheet) findHeader() int {
	const nearTop, fewRows = 30, 3
	best, most, widest := -1, 0, 0
	for i, row := range s.all[:min(len(s.all), nearTop)] {
		var known []Column
		filled := 0
		for _, text := range row.Cells {
			if column, _ := columnOf(text); column != "" && !slices.Contains(known, column) {
				known = append(known, column)
			}
			filled += min(1, len(text))
		}
		// A row of data may have a cell such as "Revista". It has rows like itself above it, or figures.
		isData := 2*len(known) <= filled && (filled <= widest || slices.ContainsFunc(row.Cells, cell.IsInteger) && len(known) < 2) ||
			len(known) < 2 && filled <= widest
		if len(known) > most && !isData {
			best, most = i, len(known)
		}
		widest = max(widest, filled)
	}
	if s.isRIS {
		return 0
	} else if best >= 0 || len(s.all) <= fewRows {
		return best
	}
	for at, text := range s.all[0].Cells {
		hasFigure := func(text string) bool { return strings.ContainsAny(text, "0123456789") }
		if p := profileOf(s.all[1:], at); text != "" && !hasFigure(text) && p.Fill() > 0.8 && p.Share(hasFigure) > 0.95 {
			return 0
		}
	}
	return -1
}

func (s *Sheet) headAt(at int) {
	s.headerAt, s.Rows, s.Header = at, s.all[at+1:], nil
	if at >= 0 {
		s.Header = slices.Clone(s.all[at].Cells)
	}
	width := len(s.Header)
	for _, row := range s.Rows {
		width = max(width, len(row.Cells))
	}
	s.Header = append(s.Header, make([]string, width-len(s.Header))...)
	for i, heading := range s.Header {
		s.Header[i] = strings.ReplaceAll(heading, "\n", " ")
	}
	s.Guess()
}

// HasHeader reports whether a row is taken for the headings.
func (s *Sheet) HasHeader() bool { return s.headerAt >= 0 }

// SetHeader says whether a row has the headings, which is the first unless another looks like it, and guesses the columns again.
func (s *Sheet) SetHeader(has bool) {
	if has {
		s.headAt(max(0, s.findHeader()))
	} else {
		s.headAt(-1)
	}
}

// Clone returns a sheet that is not affected by changes to the answers of this one.
func (s *Sheet) Clone() *Sheet {
	clone := *s
	clone.Columns = slices.Clone(s.Columns)
	return &clone
}

// Samples returns the first different cells of a column. It has none if the column is empty.
func (s *Sheet) Samples(column, most int) (samples []string) {
	for _, row := range s.Rows {
		if text := cellAt(row, column); text != "" && !slices.Contains(samples, text) {
			if samples = append(samples, text); len(samples) == most {
				break
			}
		}
	}
	return samples
}

func cellAt(row tabular.Row, column int) string {
	if column < 0 || column >= len(row.Cells) {
		return ""
	}
	return row.Cells[column]
}

// Headings returns those of the columns that have some cell and are one of some kinds. One that has none is named by its letter.
func (s *Sheet) Headings(kinds ...Column) []string {
	all := []string{}
	for i, column := range s.Columns {
		if column.is(kinds...) && len(s.Samples(i, 1)) > 0 {
			all = append(all, s.Heading(i))
		}
	}
	return all
}

// Heading returns a column's own, or else its letter.
func (s *Sheet) Heading(column int) string {
	if column < len(s.Header) && s.Header[column] != "" {
		return s.Header[column]
	}
	return tabular.Letter(column)
}

func (s *Sheet) has(some ...Column) bool {
	return slices.ContainsFunc(s.Columns, func(c Column) bool { return c.is(some...) })
}

// OfIssues reports whether each row is an issue, or a copy of one.
func (s *Sheet) OfIssues() bool { return s.Kind() == Issues || s.own == Copies }

// Kind returns what each row is: as the user has said, or else as its columns tell.
func (s *Sheet) Kind() Rows { return cmp.Or(s.Each, s.own, s.evidence().kind()) }

// UsualMaterial returns that of the rows that do not say their own.
func (s *Sheet) UsualMaterial() isbd.Material { return cmp.Or(s.Material, s.evidence().material()) }

// IsList reports whether a sheet is likely one of titles, and not of borrowers or the like that only has a column of names.
func (s *Sheet) IsList() bool {
	return !s.Hidden && s.Check() == nil && len(s.Headings(slices.DeleteFunc(Columns(), func(c Column) bool { return c.is(Kept, KeptCopy, Ignored) })...)) > 1
}

// Set says what a column holds. In a list of books a volume or a number then stays with its copy, and makes no serial of them.
func (s *Sheet) Set(at int, column Column) {
	if material := s.UsualMaterial(); column.designates() && material != isbd.Serial {
		s.Each, s.Material = s.Kind(), material
	}
	s.Columns[at] = column
}

// Check refuses a sheet in which no column says what each row is of. A number will do, to be looked up, unless a column that is not understood may be the title.
func (s *Sheet) Check() error {
	if !s.has(Title, Description) && (!s.has(ISSN) || !s.OfIssues()) && (!s.has(ISSN, ISBN) || s.has(Kept, KeptCopy)) {
		return finding.Refuse("import.no_title_column")
	}
	return nil
}
