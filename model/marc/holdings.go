package marc

import (
	"slices"
	"strings"

	"fasciculo/model"
)

// IsDeleted reports whether the leader says that the record has been deleted from the catalogue that it comes from.
func (r Record) IsDeleted() bool { return r.Leader[5] == 'd' }

// Link is how a holdings record names its bibliographic record.
type Link struct {
	// Number is the 004, or where Stated is false the holdings record's own 001, which some systems make that of the other.
	Number string
	Stated bool
	// Agency is the 003, or "".
	Agency string
}

// HoldingsLink returns the link of a holdings record, and false for any other.
func (r Record) HoldingsLink() (Link, bool) {
	if !r.isHoldings() {
		return Link{}, false
	}
	link := Link{Number: r.controlText("004"), Stated: true, Agency: r.controlText("003")}
	if link.Number == "" {
		link.Number, link.Stated = r.controlText("001"), false
	}
	return link, true
}

func (r Record) controlText(tag string) string { return strings.TrimSpace(r.First(tag).Data) }

// isHoldingsOf reports whether a holdings record names another record, or having no 004 is named in one of its local fields.
func (r Record) isHoldingsOf(other Record) bool {
	link, is := r.HoldingsLink()
	if !is || other.isHoldings() || link.Number == "" {
		return false
	}
	return link.Number == other.controlText("001") || !link.Stated && slices.ContainsFunc(other.Fields, func(f Field) bool {
		return f.Tag[0] == '9' && !isCopyTag(f.Tag) && f.Text("a") == link.Number
	})
}

// HoldingsFields returns the fields of a holdings record that a bibliographic one takes from it.
func (r Record) HoldingsFields() []Field {
	return slices.DeleteFunc(slices.Clone(r.Fields), func(f Field) bool { return (f.Tag < "841" || f.Tag > "878") && !isCopyTag(f.Tag) })
}

// HasBareLocation reports whether the record has a field for copies that stands for none, as an 852 with only a library does.
func (r Record) HasBareLocation(own model.CopyField) bool {
	return slices.ContainsFunc(r.Fields, func(f Field) bool {
		return (f.Tag == own.Tag || isCopyTag(f.Tag)) && (f.Tag != locationTag || r.First(pieceTag).Tag == "") &&
			!slices.ContainsFunc(layouts(own), func(l layout) bool { return l.holdsCopy(f) })
	})
}

// SplitControl returns the two parts of a Control. The agency is "" if the record had no 003.
func SplitControl(control string) (agency, number string) {
	agency, number, _ = strings.Cut(strings.TrimPrefix(control, "("), ")")
	if len(agency) == len("yymmdd") && strings.Trim(agency, "0123456789 |") == "" {
		agency = ""
	}
	return agency, number
}
