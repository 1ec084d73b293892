package exchange

import (
	"slices"

	"fasciculo/assets/words"
)

// Column is what a column of a spreadsheet holds. Its name is translated under "column.",
// and assets/columns.toml has the other headings by which it is known.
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
	Names          Column = "names"
	Subjects       Column = "subjects"
	Class          Column = "class"
	Language       Column = "language"
	Country        Column = "country"
	URL            Column = "url"
	Host           Column = "host"
	// Kept and KeptCopy go to no field: their cells stay with the record, or with the copy, under their heading.
	Kept     Column = "kept"
	KeptCopy Column = "kept_copy"
)

var (
	recordColumns = []Column{
		RecordNumber, Material, Heading, Title, Subtitle, Responsibility, Edition, Numbering, Place, Publisher,
		Date, Extent, Series, Frequency, Notes, ISSN, ISBN, Holdings, Description,
	}
	pointColumns = []Column{Names, Subjects, Class, Language, Country, URL}
	issueColumns = []Column{RecordNumber, Title, ISSN, Year, Volume, Number, Kind, Part, CopyCount, When, IssueSeries}
	copyColumns  = []Column{
		RecordNumber, Title, ISSN, ISBN, Year, Volume, Number, Kind, Part, CopyNumber,
		Code, Inventory, CallNumber, Location, CopyNote, Withdrawn, When, IssueSeries, BoundIn, BoundIssues,
	}
)

// Columns lists every column, the usual ones first.
func Columns() []Column {
	return []Column{
		Title, Subtitle, Responsibility, Names, Publisher, Place, Year, Date, Edition, ISBN, ISSN, Subjects, Class,
		Inventory, Code, CallNumber, Location, CopyCount, Volume, Number, When, Holdings, Frequency, Notes, CopyNote, Kept, KeptCopy, Ignored,
		Material, Extent, Series, Language, Country, URL, Host, Heading, Numbering, Description, IssueSeries, Kind, Part, CopyNumber, Withdrawn,
		RecordNumber, BoundIn, BoundIssues, FirstDate, FirstVolume, FirstIssue, LastDate, LastVolume, LastIssue,
	}
}

// Name returns a column's heading.
func (c Column) Name(tr *words.Translator) string { return tr.T("column." + string(c)) }

func (c Column) is(some ...Column) bool { return slices.Contains(some, c) }

// repeats reports whether a record or a copy takes any number of such cells.
func (c Column) repeats() bool {
	return c.is(ISSN, ISBN, Notes, Responsibility, Names, Subjects, Class, URL, Holdings, Location, CopyNote, Kept, KeptCopy, Ignored)
}

// tellsEditions reports whether rows that differ in it are of different records.
func (c Column) tellsEditions() bool {
	return c.is(Title, Subtitle, Responsibility, Heading, Edition, Place, Publisher, Date, Year, Extent, Series, Material, Description, Host, Numbering)
}

// designates reports whether it says which issue a row is.
func (c Column) designates() bool {
	return c.is(Year, Date, Volume, Number, When, IssueSeries, Kind, Part)
}

// isOfCopy reports whether it speaks of a copy, whatever a row is.
func (c Column) isOfCopy() bool {
	return c.is(Inventory, Code, CallNumber, Location, CopyCount, CopyNumber, CopyNote, Withdrawn, BoundIn, BoundIssues, KeptCopy, RecordNumber)
}

// Label returns the name by which a user looks for the column.
func (c Column) Label(tr *words.Translator) string {
	if c == Responsibility {
		return tr.T("import.author")
	}
	return c.Name(tr)
}
