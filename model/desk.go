package model

import (
	"time"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Day is a local date as YYYY-MM-DD, so days compare as text. The empty Day is none.
type Day string

// DayOf returns the day of an instant.
func DayOf(t time.Time) Day { return Day(t.Format(time.DateOnly)) }

// ParseDay reads a date with its day first, or in the ISO form.
func ParseDay(text string) (Day, error) {
	for _, layout := range []string{time.DateOnly, "2/1/2006", "2-1-2006", "2.1.2006", "2/1/06", "2-1-06"} {
		if t, err := time.Parse(layout, plain.Clean(text)); err == nil {
			return DayOf(t), nil
		}
	}
	return "", finding.Refuse("desk.bad_date", plain.Clean(text))
}

// Time returns the start of the day in UTC, or the zero time.
func (d Day) Time() time.Time {
	t, _ := time.Parse(time.DateOnly, string(d)) // Only the empty Day fails.
	return t
}

// Plus returns the day that is some days later.
func (d Day) Plus(days int) Day { return DayOf(d.Time().AddDate(0, 0, days)) }

// Shown returns the day as people write it, with the day first.
func (d Day) Shown() string {
	if d == "" {
		return ""
	}
	return d.Time().Format("02/01/2006")
}

// BorrowerID identifies a borrower. Zero is one who has not been stored.
type BorrowerID int64

// Borrower is someone to whom copies are lent.
type Borrower struct {
	ID            BorrowerID
	Name, Contact string
	// Loans counts the copies that they have, and Overdue those of them that are past their day.
	Loans, Overdue int
}

// Loan is a copy that is out. The zero Loan is none.
type Loan struct {
	Borrower  Borrower
	Lent, Due Day
}

// Status is where a scanned thing stands.
type Status string

// The statuses.
const (
	StatusHeld      Status = "held"
	StatusOnLoan    Status = "on_loan"
	StatusWithdrawn Status = "withdrawn"
	// StatusTitle is a title found by its ISSN or ISBN, with no copy singled out.
	StatusTitle Status = "title"
	// StatusNotReceived is a well-formed issue code that no copy has.
	StatusNotReceived Status = "not_received"
	StatusUnknown     Status = "unknown"
)

// Scanned is what a scan stands for.
type Scanned struct {
	Text   string
	Status Status
	// Copy has only its Record and Title where no copy is singled out, and not those where the title is unknown.
	Copy Copy
	Loan Loan
	// Through is the bound issue whose code or number found the volume in Copy, or else empty.
	Through Copy
	// Binder and Sent say with whom a copy that is at the binder is, and since when.
	Binder string
	Sent   Day
	// Code is the issue code that was read, if it was one. It is not the copy's if that has been corrected.
	Code issuecode.Code
	// Notes name the scanner's faults, or why nothing was found.
	Notes []finding.Finding
}

// DeskMode is what a scan at the desk does.
type DeskMode string

// The modes.
const (
	LookUp    DeskMode = "look"
	Consult   DeskMode = "consult"
	Lend      DeskMode = "lend"
	Return    DeskMode = "return"
	Stocktake DeskMode = "stocktake"
)

// DeskModes lists every mode.
func DeskModes() []DeskMode { return []DeskMode{LookUp, Consult, Lend, Return, Stocktake} }

// IsMisplaced reports whether the copy belongs somewhere other than a location, where both are known.
func (c Copy) IsMisplaced(location string) bool {
	return c.Location != "" && location != "" && plain.SortKey(c.Location) != plain.SortKey(location)
}
