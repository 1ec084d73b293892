package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// ISBN is a valid International Standard Book Number as its digits alone: ten
// with a modulo-11 check character (UNE 50-130, 3.4), or thirteen with EAN-13's.
type ISBN string

// ParseISBN reads an ISBN of either length.
func ParseISBN(s string) (ISBN, error) {
	w := split(s)
	digits := w.compact()
	if len(digits) > 13 && isBarcode(digits, "97") {
		digits = digits[:13]
	}
	var want string
	switch {
	case w.label == TypeISSN, !w.standsAlone(), len(digits) != 10 && len(digits) != 13:
		return "", finding.Refuse("identifier.isbn_shape", plain.Clean(s))
	case len(digits) == 10:
		want = modulo11(digits[:9])
	case strings.HasPrefix(digits, musicPrefix):
		return "", finding.Refuse("identifier.isbn_music", w.number)
	case !hasBookPrefix(digits):
		return "", finding.Refuse("identifier.isbn_prefix", w.number)
	default:
		want = modulo10(digits[:12])
	}
	if !strings.HasSuffix(digits, want) {
		return "", finding.Refuse("identifier.isbn_check", w.number, want)
	}
	return ISBN(digits), nil
}

func hasBookPrefix(digits string) bool {
	return strings.HasPrefix(digits, "978") || strings.HasPrefix(digits, "979")
}

// Thirteen returns the ISBN in its thirteen-digit form.
func (n ISBN) Thirteen() ISBN {
	if len(n) == 13 {
		return n
	}
	digits := "978" + string(n[:9])
	return ISBN(digits + modulo10(digits))
}

// ISBNParts is an ISBN taken apart (UNE 50-130, 3).
type ISBNParts struct {
	// Prefix is empty in a ten-digit ISBN.
	Prefix, Group string
	// Publisher is empty where neither a range file nor the typist says where it
	// ends. Title then holds the digits of both.
	Publisher, Title string
	Check            string
	// Agency names the group, as the range file does.
	Agency string
}

// String returns the parts joined by hyphens, or the digits alone if the publisher is unknown.
func (p ISBNParts) String() string {
	if p.Publisher == "" {
		return p.Prefix + p.Group + p.Title + p.Check
	}
	return strings.TrimPrefix(strings.Join([]string{p.Prefix, p.Group, p.Publisher, p.Title, p.Check}, "-"), "-")
}

// Converted returns the parts of the same ISBN in its other length, if it has one.
func (p ISBNParts) Converted() (ISBNParts, bool) {
	digits := p.Group + p.Publisher + p.Title
	switch p.Prefix {
	case "":
		p.Prefix, p.Check = "978", modulo10("978"+digits)
	case "978":
		p.Prefix, p.Check = "", modulo11(digits)
	default:
		return p, false
	}
	return p, true
}

// groupLength returns how many of the nine digits after the prefix name the
// group, or 0 where no group starts so. Unlike the publishers' ranges, this is
// the fixed plan of the numbering.
func groupLength(prefix, digits string) int {
	if prefix == "979" {
		return map[byte]int{'1': 2, '8': 1}[digits[0]]
	}
	for _, block := range []struct {
		below  string
		length int
	}{{"6", 1}, {"65", 3}, {"7", 2}, {"8", 1}, {"95", 2}, {"99", 3}, {"999", 4}} {
		if digits < block.below {
			return block.length
		}
	}
	return 5
}

// SplitISBN takes a valid ISBN apart, by the ranges where they are known and
// otherwise by the typist's hyphens. ranges may be nil. The findings are warnings
// of a group or publisher that has not been assigned, and of misplaced hyphens.
func SplitISBN(s string, ranges *Ranges) (ISBNParts, []finding.Finding, error) {
	isbn, err := ParseISBN(s)
	if err != nil {
		return ISBNParts{}, nil, err
	}
	whole := string(isbn.Thirteen())
	prefix, digits := whole[:3], whole[3:12]
	length := groupLength(prefix, digits)
	parts := ISBNParts{
		Prefix: string(isbn[:len(isbn)-10]), Group: digits[:length], Title: digits[length:], Check: string(isbn[len(isbn)-1:]),
	}
	warn := func(code string, args ...string) []finding.Finding {
		return []finding.Finding{finding.New(finding.Warning, code, args...)}
	}
	typed := AsTyped(s)
	if ranges != nil {
		if known, ok := ranges.split(prefix, digits, parts); ok &&
			strings.Contains(strings.TrimPrefix(typed, prefix+"-"), "-") && typed != known.String() {
			return known, warn("identifier.isbn_hyphens", known.String()), nil
		} else if ok {
			return known, nil, nil
		}
	}
	if length == 0 {
		return parts, warn("identifier.isbn_group"), nil
	}
	var noticed []finding.Finding
	if ranges != nil {
		noticed = warn("identifier.isbn_unassigned")
	}
	switch pieces := strings.Split(strings.TrimPrefix(strings.TrimPrefix(typed, parts.Prefix), "-"), "-"); {
	case len(pieces) == 4 && pieces[0] == parts.Group && pieces[3] == parts.Check:
		parts.Publisher, parts.Title = pieces[1], pieces[2]
	case len(pieces) > 1 && pieces[0] != parts.Group:
		noticed = warn("identifier.isbn_group_hyphen", parts.Group)
	}
	return parts, noticed, nil
}
