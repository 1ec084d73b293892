package model

import (
	"slices"

	"fasciculo/model/issuecode"
)

// CopyOrigin is the MARC field that a copy came in. Its zero value is that of any other copy.
type CopyOrigin struct {
	// Tag and Data are those of a marc.Field. Data may hold a private note.
	Tag  string `json:"tag"`
	Data string `json:"data"`
	// Number is the barcode in the field, or else its inventory number, or "".
	Number string `json:"number,omitempty"`
	// Stored is the copy as the import left it. What differs from this has been changed since.
	Stored CopyFacts `json:"stored"`
}

// CopyFacts are those that can be changed in a copy.
type CopyFacts struct {
	Shelving
	Issue     issuecode.Issue `json:"issue,omitzero"`
	Number    int             `json:"copy,omitempty"`
	Code      issuecode.Code  `json:"code,omitzero"`
	Withdrawn bool            `json:"withdrawn,omitempty"`
}

// Facts returns the copy's facts as they stand.
func (c Copy) Facts() CopyFacts {
	return CopyFacts{Shelving: c.Shelving, Issue: c.Issue, Number: c.Number, Code: c.Code, Withdrawn: c.Withdrawn}
}

// Keys returns the InventoryKey of each number that the copy has or came with, its barcode first.
func (c Copy) Keys() []string {
	var keys []string
	for _, number := range []string{c.Origin.Number, c.OtherNumber, c.Inventory} {
		if key := InventoryKey(number); key != "" && !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}
