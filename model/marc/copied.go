package marc

import (
	"slices"
	"strings"
)

// ofOneLibrary are the tags that tell of a library's own copies and work, besides the local ones, which have a 9 in the first or second place.
var (
	ofOneLibrary = strings.Fields(`004 014 019 029 049 541 561 562 563 583 584 841 842 843 844 845 850 852 853 854 855 859
		863 864 865 866 867 868 876 877 878 887`)
	ofOneLibraryInUNIMARC = strings.Fields(`316 317 318 703 713 723 850 852`)
)

// nonFilingMarks stand round an article, and are no part of the text.
var nonFilingMarks = strings.NewReplacer("\u0098", "", "\u009c", "", "\u0088", "", "\u0089", "", subfieldMark+"a<<", subfieldMark+"a")

// ForAnyLibrary returns a record without its library's copies, holdings and local fields, any field that $5 says is of one library, and the
// numbers in $9 of that library's headings. It may be in UNIMARC.
func (r Record) ForAnyLibrary(isUNIMARC bool) Record {
	own := ofOneLibrary
	if isUNIMARC {
		own = ofOneLibraryInUNIMARC
	}
	shared := Record{Leader: r.Leader}
	for _, f := range r.Fields {
		tag := f.Tag
		if tag == "880" {
			tag, _, _ = strings.Cut(f.Text("6"), "-")
		}
		if len(tag) != len("245") || digitsOf(tag) < 0 || tag[0] == '9' || tag[1] == '9' && tag != "490" || slices.Contains(own, tag) || f.Text("5") != "" {
			continue
		}
		if strings.Contains(f.Data, subfieldMark+"a<<") {
			f.Data = strings.Replace(f.Data, ">>", "", 1)
		}
		if f.Data = nonFilingMarks.Replace(f.Data); f.Text("9") != "" {
			f = f.without(func(code byte) bool { return code == '9' })
		}
		if f.Tag == "856" { // Its notes tell of that library's subscription.
			f = f.without(func(code byte) bool { return code == 'x' || code == 'z' })
		}
		shared.Fields = append(shared.Fields, f)
	}
	return shared
}

// Renumbered returns the record under another agency's number, with its earlier one in an 035, unless that is of no named agency or of one that has an 035 already.
func (r Record) Renumbered(agency, number string) Record {
	was, wasOf := strings.TrimSpace(r.First("001").Data), strings.TrimSpace(r.First("003").Data)
	r.Fields = slices.Clone(r.Fields)
	for _, f := range []Field{{"001", number}, {"003", agency}} {
		if at := slices.IndexFunc(r.Fields, func(old Field) bool { return old.Tag == f.Tag }); at >= 0 {
			r.Fields[at] = f
		} else {
			r.Insert(f)
		}
	}
	if earlier := "(" + wasOf + ")" + was; was != "" && wasOf != "" && !slices.ContainsFunc(r.Fields, func(f Field) bool {
		return f.Tag == "035" && strings.HasPrefix(f.Text("a"), "("+wasOf+")")
	}) {
		r.Insert(newField("035", "  ", subfield{'a', earlier}))
	}
	return r
}
