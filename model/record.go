// Package model holds the catalogue's records, issues and copies as plain values.
package model

import (
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

// RecordID identifies a record. Zero is a record that has not been stored.
type RecordID int64

// Record is one bibliographic description.
type Record struct {
	ID RecordID `json:"id,omitempty"`
	// Revision counts the saves, so that one made from an outdated copy is noticed.
	Revision int64          `json:"-"`
	Material isbd.Material  `json:"material"`
	Profile  isbd.Profile   `json:"profile"`
	Elements []isbd.Element `json:"elements"`
	// Final is false for a draft. Only a description without errors can be final.
	Final bool `json:"final"`
}

// Title returns the title proper, or "".
func (r Record) Title() string {
	return isbd.TitleProper(r.Elements)
}

// Description returns the punctuated description as one line.
func (r Record) Description() string {
	return r.Profile.Text(r.Elements)
}

// TitleKey derives the key that would stand for the record in an issue code.
func (r Record) TitleKey() (string, error) {
	return issuecode.TitleKey(r.Title(), isbd.First(r.Elements, isbd.Responsibility))
}

// Check applies the rules of the record's profile.
func (r Record) Check() isbd.Findings {
	return r.Profile.Check(r.Elements)
}
