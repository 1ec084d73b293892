package model

import (
	"encoding/json"
	"slices"
	"strings"

	"fasciculo/model/plain"
)

// Cell is something that a spreadsheet said and no field holds, under its column's heading.
type Cell struct {
	Heading string `json:"heading"`
	Text    string `json:"text"`
}

// Cells are those kept with a record or a copy. They are packed in a string, so that a Copy can be compared. Catalogues store that too.
type Cells string

const headingEnd, cellEnd = "\x1f", "\x1e"

// With returns the cells and one more, unless that is empty or among them.
func (c Cells) With(heading, text string) Cells {
	text = plain.Clean(strings.ReplaceAll(text, "\n", " | "))
	packed := plain.Clean(heading) + headingEnd + text + cellEnd
	if text == "" || strings.HasPrefix(string(c), packed) || strings.Contains(string(c), cellEnd+packed) {
		return c
	}
	return c + Cells(packed)
}

// And returns the cells with those of some others that they lack.
func (c Cells) And(others Cells) Cells {
	if c == "" {
		return others
	}
	for _, cell := range others.All() {
		c = c.With(cell.Heading, cell.Text)
	}
	return c
}

// All returns the cells in their order.
func (c Cells) All() (all []Cell) {
	for packed := range strings.SplitSeq(string(c), cellEnd) {
		if heading, text, found := strings.Cut(packed, headingEnd); found {
			all = append(all, Cell{heading, text})
		}
	}
	return all
}

// Texts returns those under some headings, or with none all.
func (c Cells) Texts(headings ...string) (texts []string) {
	for _, cell := range c.All() {
		if len(headings) == 0 || slices.Contains(headings, cell.Heading) {
			texts = append(texts, cell.Text)
		}
	}
	return texts
}

// MarshalJSON writes a list.
func (c Cells) MarshalJSON() ([]byte, error) { return json.Marshal(c.All()) }

// UnmarshalJSON reads a list.
func (c *Cells) UnmarshalJSON(text []byte) error {
	var (
		all    []Cell
		packed strings.Builder
	)
	err := json.Unmarshal(text, &all)
	for _, cell := range all {
		packed.WriteString(string(Cells("").With(cell.Heading, cell.Text)))
	}
	*c = Cells(packed.String())
	return err
}
