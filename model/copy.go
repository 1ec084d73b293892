package model

import (
	"regexp"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// IssueID identifies an issue of a serial.
type IssueID int64

// CopyID identifies a physical copy.
type CopyID int64

// Copy is one physical copy, with what a list or a label shows of it.
type Copy struct {
	ID     CopyID   `json:"-"`
	Record RecordID `json:"-"`
	Title  string   `json:"-"`
	// Abbreviated is its serial's abbreviated title, or "".
	Abbreviated string `json:"-"`
	// IssueID is 0, and Issue and Code are empty, in a copy that is not of an issue, such as a book.
	IssueID IssueID         `json:"-"`
	Issue   issuecode.Issue `json:"issue,omitzero"`
	// Captions are those of the title, for an issue that was typed without any.
	Captions issuecode.Captions `json:"-"`
	// Number counts the copies of one issue or book, from 1.
	Number int `json:"copy,omitempty"`
	// Code is the current code. It never changes unless the copy is corrected.
	Code issuecode.Code `json:"code,omitzero"`
	Shelving
	// OtherNumber finds the copy too. It is another system's barcode, or a number that no label can print.
	OtherNumber string `json:"other_number,omitempty"`
	Withdrawn   bool   `json:"withdrawn,omitempty"`
	// WithdrawnOn is "" in a copy that is held, or that a file withdraws without a date.
	WithdrawnOn Day        `json:"-"`
	Origin      CopyOrigin `json:"-"`
	// Queued is set while the copy's label waits to be printed.
	Queued bool `json:"-"`
	// Due is empty unless the copy is on loan.
	Due Day `json:"-"`
	// Volume is the zero value unless the copy is a bound volume, which has no Issue of its own.
	Volume issuecode.Extent `json:"bound_volume,omitzero"`
	// BoundIn is the inventory number of the volume that an issue is bound in, or "". Its own Shelving is then what it had when loose.
	BoundIn  string `json:"bound_in,omitempty"`
	AtBinder bool   `json:"at_binder,omitempty"`
	Kept     Cells  `json:"kept,omitempty"`
}

// Captioned returns the copy's issue with its title's captions.
func (c Copy) Captioned() issuecode.Issue { return c.Issue.WithCaptions(c.Captions) }

// Barcode returns what the copy's own label says: its issue code, or else its inventory number.
func (c Copy) Barcode() string {
	if c.IssueID == 0 {
		return c.Inventory
	}
	return c.Code.String()
}

// Shelving is how a library keeps a copy.
type Shelving struct {
	// Inventory is a short number that no other copy has.
	Inventory  string `json:"inventory,omitempty"`
	CallNumber string `json:"call_number,omitempty"`
	Location   string `json:"location,omitempty"`
	Note       string `json:"note,omitempty"`
}

var inventoryShape = regexp.MustCompile(`^[A-Z0-9](?:[A-Z0-9 ./-]{0,18}[A-Z0-9])?$`)

// ParseInventory returns an inventory number as it is stored and printed: up to
// twenty of the characters that Code 39 has.
func ParseInventory(s string) (string, error) {
	number := strings.ToUpper(plain.Fold(s))
	if !inventoryShape.MatchString(number) {
		return "", finding.Refuse("copy.inventory_shape", plain.Clean(s))
	}
	return number, nil
}

// InventoryKey is equal for the ways in which one inventory number is typed or
// scanned: in either case, with or without leading zeros, and whatever a
// scanner's keyboard layout makes of its signs.
func InventoryKey(s string) string {
	if strings.Trim(s, "0123456789") == "" {
		return strings.TrimLeft(s, "0")
	}
	return strings.TrimLeft(strings.Join(plain.Words(strings.TrimPrefix(strings.ToUpper(strings.TrimSpace(s)), "]A0")), "-"), "0")
}
