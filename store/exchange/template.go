package exchange

import (
	"io"

	"fasciculo/assets/words"
	"fasciculo/model/tabular"
)

// Template is a blank sheet to fill in. Its name is translated under "template.".
type Template struct {
	Name    string
	columns []Column
}

// Templates lists them.
func Templates() []Template {
	return []Template{
		{"books", []Column{Title, Responsibility, Edition, Place, Publisher, Year, ISBN, Subjects, CallNumber, Inventory, Location, CopyNote}},
		{"serials", []Column{Title, Subtitle, ISSN, Place, Publisher, Frequency, Holdings, Subjects, CallNumber, Location, Notes}},
		{"issues", []Column{Title, ISSN, Year, Volume, Number, When, CopyCount, Inventory, Location, CopyNote}},
	}
}

// Write writes the template as a workbook.
func (t Template) Write(tr *words.Translator, out io.Writer) error {
	header := make([]tabular.Column, len(t.columns))
	for i, column := range t.columns {
		if header[i] = (tabular.Column{Name: column.Label(tr), Share: 2}); column.is(Title, Responsibility, Holdings) {
			header[i].Share = 4
		}
	}
	return tabular.WriteXLSX(out, header, func(func([]string) bool) {})
}
