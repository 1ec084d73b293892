// Package model holds the catalogue's records, issues and copies as plain values.
package model

import (
	"fmt"
	"regexp"

	"fasciculo/model/access"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

// RecordID identifies a record. Zero is a record that has not been stored.
type RecordID int64

// Record is one bibliographic description.
type Record struct {
	ID RecordID `json:"id,omitempty"`
	// Revision counts the saves, so that one made from an outdated copy is noticed.
	Revision int64 `json:"-"`
	isbd.Description
	access.Points
	// Host, in an analytic record, is where in the catalogue its host is.
	Host Host `json:"host,omitzero"`
	// Kept is empty in a record that did not come from a spreadsheet. Saving one without any leaves those that are stored.
	Kept Cells `json:"kept,omitempty"`
	// Final is false for a draft. Only a description without errors can be final.
	Final bool `json:"final"`
}

// Host is the record, and for a serial the issue, of which an article is part.
type Host struct {
	Record RecordID        `json:"record"`
	Issue  issuecode.Issue `json:"issue,omitzero"`
}

// Title returns the title proper, or "".
func (r Record) Title() string {
	return isbd.TitleProper(r.Elements)
}

// TitleKey derives the key that would stand for the record in an issue code.
func (r Record) TitleKey() (string, error) {
	return issuecode.TitleKey(r.Title(), isbd.First(r.Elements, isbd.Responsibility))
}

// Article returns where an article in the record, and for a serial in one of its
// issues, is. What has both an ISBN and an ISSN counts as a book (BIBLID 4.5.2.1).
func (r Record) Article(issue issuecode.Issue) identifier.Article {
	if isbn := isbd.ISBN(r.Elements); isbn != "" {
		return identifier.Article{Number: isbn, Date: firstYear.FindString(isbd.First(r.Elements, isbd.Date))}
	}
	issn, _ := isbd.ISSN(r.Elements)
	d := issue.Read()
	a := identifier.Article{Number: string(issn), Date: d.Text.Year, Part: d.Text.Part}
	a.Volume, a.Issue, _ = issue.Shown()
	if d.Number.Form == issuecode.Unnumbered && d.When.Day > 0 && d.Year != 0 { // A newspaper is cited by its date (BIBLID 5).
		a.Date, a.Issue = fmt.Sprintf("%04d-%02d-%02d", d.Year, d.When.Period.First, d.When.Day), ""
	}
	return a
}

var firstYear = regexp.MustCompile(`[0-9]{4}`)

// StandardNumber returns a valid ISSN in standard form, or a valid ISBN or ISMN as thirteen digits, or else "".
func StandardNumber(text string) string {
	if issn, err := identifier.ParseISSN(text); err == nil {
		return string(issn)
	}
	if isbn, err := identifier.ParseISBN(text); err == nil {
		return string(isbn.Thirteen())
	}
	ismn, _ := identifier.ParseISMN(text)
	return ismn
}

var closedDates = regexp.MustCompile(`[0-9]{4}[\]?]* ?- ?\[?[0-9]{4}`)

// IsClosed reports whether the dates of publication have an end, as in "1898-1939".
func (r Record) IsClosed() bool { return closedDates.MatchString(isbd.First(r.Elements, isbd.Date)) }
