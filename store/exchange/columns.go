package exchange

import (
	"slices"
	"strings"
	"sync"

	"fasciculo/assets/words"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
)

// Column is what a column of a spreadsheet holds. Under "column.<name>" is translated
// its heading, and after that other headings by which it is known.
type Column string

// The columns.
const (
	Ignored        Column = "ignored"
	RecordNumber   Column = "record"
	Material       Column = "material"
	Heading        Column = "heading"
	Title          Column = "title"
	Subtitle       Column = "subtitle"
	Responsibility Column = "responsibility"
	Edition        Column = "edition"
	Numbering      Column = "numbering"
	Place          Column = "place"
	Publisher      Column = "publisher"
	Date           Column = "date"
	Extent         Column = "extent"
	Series         Column = "series"
	Frequency      Column = "frequency"
	Notes          Column = "notes"
	ISSN           Column = "issn"
	ISBN           Column = "isbn"
	Holdings       Column = "holdings"
	Description    Column = "description"
	Year           Column = "year"
	Volume         Column = "volume"
	Number         Column = "number"
	Kind           Column = "kind"
	Part           Column = "part"
	CopyCount      Column = "copies"
	CopyNumber     Column = "copy"
	Code           Column = "code"
	Inventory      Column = "inventory"
	CallNumber     Column = "call_number"
	Location       Column = "location"
	CopyNote       Column = "copy_note"
	Withdrawn      Column = "withdrawn"
	When           Column = "when"
	IssueSeries    Column = "issue_series"
	BoundIn        Column = "bound_in"
	BoundIssues    Column = "bound_issues"
	FirstDate      Column = "first_date"
	FirstVolume    Column = "first_volume"
	FirstIssue     Column = "first_issue"
	LastDate       Column = "last_date"
	LastVolume     Column = "last_volume"
	LastIssue      Column = "last_issue"
)

var (
	recordColumns = []Column{
		RecordNumber, Material, Heading, Title, Subtitle, Responsibility, Edition, Numbering, Place, Publisher,
		Date, Extent, Series, Frequency, Notes, ISSN, ISBN, Holdings, Description,
	}
	issueColumns = []Column{RecordNumber, Title, ISSN, Year, Volume, Number, Kind, Part, CopyCount, When, IssueSeries}
	copyColumns  = []Column{
		RecordNumber, Title, ISSN, ISBN, Year, Volume, Number, Kind, Part, CopyNumber,
		Code, Inventory, CallNumber, Location, CopyNote, Withdrawn, When, IssueSeries, BoundIn, BoundIssues,
	}
)

// Columns lists every column.
func Columns() []Column {
	return slices.Concat([]Column{Ignored}, recordColumns, issueColumns[3:], copyColumns[9:len(copyColumns)-4],
		[]Column{BoundIn, BoundIssues, FirstDate, FirstVolume, FirstIssue, LastDate, LastVolume, LastIssue})
}

// Name returns a column's heading.
func (c Column) Name(tr *words.Translator) string { return tr.List("column." + string(c))[0] }

// bareWords runs a text's folded words together, so that case, accents and punctuation do not matter.
func bareWords(text string) string { return strings.Join(plain.Words(text), "") }

// inBothLanguages returns the bare words of each item of a translated list.
func inBothLanguages(message string) []string {
	list := append(words.For(words.Spanish).List(message), words.For(words.English).List(message)...)
	for i := range list {
		list[i] = bareWords(list[i])
	}
	return list
}

var headings = sync.OnceValue(func() map[string]Column {
	known := map[string]Column{}
	for _, column := range Columns() {
		for _, heading := range inBothLanguages("column." + string(column)) {
			known[heading] = column
		}
	}
	return known
})

// Sheet is a spreadsheet of titles or of issues.
type Sheet struct {
	// Header is empty where no row looks like one.
	Header []string
	// Columns is the guess of what each holds, which the user may correct.
	Columns []Column
	Rows    []tabular.Row
	// unread names the workbook's other sheets.
	unread []string
}

// newSheet takes for the header the row near the top with the most known headings.
func newSheet(rows []tabular.Row) *Sheet {
	const nearTop = 30
	s, most, width := &Sheet{Rows: rows}, 0, 0
	for i, row := range rows {
		width = max(width, len(row.Cells))
		if i >= nearTop {
			continue
		}
		if columns, known := guessColumns(row.Cells); known > most {
			s.Header, s.Columns, s.Rows, most = row.Cells, columns, rows[i+1:], known
		}
	}
	s.Rows = slices.DeleteFunc(s.Rows, func(row tabular.Row) bool { return slices.Equal(row.Cells, s.Header) })
	for len(s.Columns) < width {
		s.Header, s.Columns = append(s.Header, ""), append(s.Columns, Ignored)
	}
	return s
}

func guessColumns(cells []string) (columns []Column, known int) {
	for _, cell := range cells {
		column, found := headings()[bareWords(cell)]
		if cell == "#" {
			column, found = Number, true
		}
		if found && (!slices.Contains(columns, column) || column == ISSN || column == ISBN || column == Notes) {
			known++
		} else {
			column = Ignored
		}
		columns = append(columns, column)
	}
	return columns, known
}

// OfIssues reports whether each row is an issue or a copy, and not a title.
func (s *Sheet) OfIssues() bool {
	return slices.ContainsFunc(s.Columns, func(c Column) bool { return c == Volume || c == Number || c == When || c == Code })
}

// Check refuses a sheet in which no column says what each row is of.
func (s *Sheet) Check() error {
	if !slices.ContainsFunc(s.Columns, func(c Column) bool { return c == Title || c == Description || c == ISSN && s.OfIssues() }) {
		return finding.Refuse("import.no_title_column")
	}
	return nil
}
