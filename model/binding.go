package model

import (
	"strings"

	"fasciculo/model/issuecode"
)

// StatusAtBinder is a copy that has been sent to the binder.
const StatusAtBinder Status = "at_binder"

// IsVolume reports whether the copy is, or was, some issues bound together.
func (c Copy) IsVolume() bool { return c.Volume.Holds != "" }

// IsUnbound reports whether the copy is a volume that has been taken apart. Such a copy is withdrawn for good.
func (c Copy) IsUnbound() bool { return c.IsVolume() && c.Volume.Issues == 0 }

// IsLoose reports whether the copy is of an issue, and is neither bound nor at the binder.
func (c Copy) IsLoose() bool { return c.IssueID != 0 && c.BoundIn == "" && !c.AtBinder }

// CanBeBound reports whether the copy is a loose issue that is in the library.
func (c Copy) CanBeBound() bool { return c.IsLoose() && !c.Withdrawn && c.Due == "" }

// IsWithin reports whether the copy's issue, or any year and volume that it binds, is in a range.
func (c Copy) IsWithin(r issuecode.Range) bool {
	if c.IsVolume() {
		return r.Contains(c.Volume.AsIssue())
	}
	return r.Contains(c.Issue)
}

// Gathering is one copy each of some issues of a title, that are to make a volume.
type Gathering struct {
	// Copies are in the order in which they are bound. There is at least one.
	Copies []Copy
	Extent issuecode.Extent
	// Missing and LeftOut name, in the form of holdings, the issues that belong among these and
	// are not there: those of which the library has no copy, and those of which it has.
	Missing, LeftOut string
}

// Instructions are what a binder is told.
type Instructions struct {
	Binder string
	// Lettering is what the spine is to say, with LetteringBreak between its lines.
	Lettering string
	Note      string
}

// LetteringBreak parts the lines of a spine's lettering.
const LetteringBreak = " / "

// LetteringLines returns the lines of the spine, from the top.
func (i Instructions) LetteringLines() []string {
	return strings.Split(i.Lettering, LetteringBreak)
}

// SendingID identifies a sending, and is the number on its slip.
type SendingID int64

// Sending is a gathering that is at the binder.
type Sending struct {
	ID SendingID
	Gathering
	Instructions
	Sent Day
}

// CopyIDs returns the id of each of some copies.
func CopyIDs(copies []Copy) []CopyID {
	ids := make([]CopyID, len(copies))
	for i, c := range copies {
		ids[i] = c.ID
	}
	return ids
}
