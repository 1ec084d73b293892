package model

import (
	"regexp"
	"strings"

	"fasciculo/model/finding"
)

// CopyField says where a copy goes in a MARC record: a tag, and for each of its
// facts a subfield code, or none. Of two codes both are read and the first is written.
type CopyField struct {
	Tag        string `json:"tag"`
	Code       string `json:"code"`
	Inventory  string `json:"inventory"`
	Copy       string `json:"copy"`
	Issue      string `json:"issue"`
	CallNumber string `json:"call_number"`
	Location   string `json:"location"`
	Note       string `json:"note"`
	Library    string `json:"library"`
	Withdrawn  string `json:"withdrawn"`
	// Details holds the issue exactly as it was typed, which its code may not.
	Details string `json:"details"`
	// Koha is used where the tag is that of KohaField.
	Koha KohaCodes `json:"koha,omitzero"`
}

// KohaCodes are those that Koha requires of an item. Each must exist there, and an empty one takes its default.
type KohaCodes struct {
	// Branch is by default the library in the copy's code, or else Library, or else DefaultKohaBranch.
	Branch  string `json:"branch,omitempty"`
	Library string `json:"-"`
	// ItemType is that of books.
	ItemType   string `json:"item_type,omitempty"`
	SerialType string `json:"serial_type,omitempty"`
}

// The defaults of KohaCodes. The types are those with which Koha is installed.
const (
	DefaultKohaBranch     = "MAIN"
	DefaultKohaItemType   = "BK"
	DefaultKohaSerialType = "CR"
)

// WithKoha returns the field with other codes for Koha.
func (f CopyField) WithKoha(codes KohaCodes) CopyField {
	f.Koha = codes
	return f
}

// current returns the Catalis preset for the one that release 0.2 stored, which had the note in $n and the withdrawal in $7.
func (f CopyField) current() CopyField {
	former := CatalisField
	if former.Note, former.Withdrawn = "n", "7"; f == former {
		return CatalisField
	}
	return f
}

// The presets.
var (
	CatalisField = CopyField{
		Tag: "859", Code: "0", Inventory: "p", Copy: "t", Issue: "3", CallNumber: "hi",
		Location: "b", Note: "zn", Withdrawn: "w7", Details: "9",
	}
	KohaField = CopyField{
		Tag: "952", Code: "p", Inventory: "i", Copy: "t", Issue: "h", CallNumber: "o",
		Location: "c", Note: "z", Library: "a", Withdrawn: "0", Details: "x",
	}
)

var (
	localTag     = regexp.MustCompile(`^(?:85[29]|876|9[0-9]{2}|[0-8]9[0-9]|[0-8][0-9]9)$`)
	subfieldCode = regexp.MustCompile(`^[a-z0-9]{0,2}$`)
	kohaCode     = regexp.MustCompile(`^[^\s$^|]{0,10}$`)
)

// Check refuses a tag that is not local, and codes that are malformed or used twice.
func (f CopyField) Check() error {
	if !localTag.MatchString(f.Tag) || f.Tag < "010" || f.Tag == "490" || f.Tag[0] == '5' {
		return finding.Refuse("copyfield.bad_tag", f.Tag)
	}
	used := ""
	for _, code := range []string{
		f.Code, f.Inventory, f.Copy, f.Issue, f.CallNumber, f.Location, f.Note, f.Library, f.Withdrawn, f.Details,
	} {
		if !subfieldCode.MatchString(code) || strings.ContainsAny(used, code) {
			return finding.Refuse("copyfield.bad_code", code)
		}
		used += code
	}
	for _, code := range []string{f.Koha.Branch, f.Koha.ItemType, f.Koha.SerialType} {
		if !kohaCode.MatchString(code) {
			return finding.Refuse("copyfield.bad_koha_code", code)
		}
	}
	if f.Code == "" {
		return finding.Refuse("copyfield.no_code")
	}
	return nil
}
