package model

import (
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

var (
	partInNote  = lazy.Regexp(`^(?:(?i:v|vol|volumen|volume|t|tomo|pt|pte|parte?)\.? ?([0-9]{1,3}|[IVXL]+)\b|([0-9]{1,2})[ºª°a]?\.? ?(?i:parte|pte\.?))`)
	partHeading = lazy.Regexp(`^(?:v|vol|volumen|volume|t|tomo)\.?$`)
)

// Part returns which of a book's volumes the copy is, and its number, where its note starts by saying so or an imported cell does.
func (c Copy) Part() (name string, number int) {
	if c.IssueID != 0 || c.IsVolume() {
		return "", 0
	}
	texts := []string{c.Note}
	for _, cell := range c.Kept.All() {
		if partHeading().MatchString(plain.Fold(cell.Heading)) {
			texts = append(texts, cell.Text, strings.ToLower(cell.Heading[:1])+". "+cell.Text)
		}
	}
	for _, text := range texts {
		if m := partInNote().FindStringSubmatch(text); m != nil {
			number, _ = numeral.Integer(strings.ToLower(m[1] + m[2])) // A wrong Roman numeral files first.
			return m[0], number
		}
	}
	return "", 0
}
