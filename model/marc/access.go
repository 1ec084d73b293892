package marc

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/plain"
)

// pointField says how the fields of some tags are read as access points. The first tag is that of a new one.
type pointField struct {
	tags  string
	kind  access.Kind
	about access.About
	// text and role are subfield codes.
	text, role string
	source     string
}

const (
	titleCodes   = "abdfgklmnoprs"
	subdivisions = "vxyz"
)

var pointFields = []pointField{
	{tags: "700 100 720", kind: access.Person, text: "abcdgjq", role: "e"},
	{tags: "710 110", kind: access.Body, text: "abcdgn", role: "e"},
	{tags: "711 111", kind: access.Meeting, text: "acdegnq", role: "j"},
	{tags: "246 130 240 242 247 730 740", kind: access.Title, text: titleCodes},
	{tags: "650 653 654 656 657 658 688 690 691 692 693 694 695 696 697 698 699", kind: access.Subject, text: "abcdg"},
	{tags: "600", kind: access.Subject, about: access.AboutPerson, text: titleCodes + "cjqt"},
	{tags: "610", kind: access.Subject, about: access.AboutBody, text: titleCodes + "ct"},
	{tags: "611 647", kind: access.Subject, about: access.AboutMeeting, text: titleCodes + "ceqt"},
	{tags: "630", kind: access.Subject, about: access.AboutWork, text: titleCodes + "t"},
	{tags: "648", kind: access.Subject, about: access.AboutPeriod, text: "a"},
	{tags: "651 662", kind: access.Subject, about: access.AboutPlace, text: "abcdfgh"},
	{tags: "655", kind: access.Subject, about: access.AboutGenre, text: "ab"},
	{tags: "082 083", kind: access.Class, text: "ab", source: access.Dewey},
	{tags: "080", kind: access.Class, text: "axb", source: access.UDC},
	{tags: "050", kind: access.Class, text: "ab", source: access.LC},
	{tags: "060", kind: access.Class, text: "ab", source: "nlm"},
	{tags: "086", kind: access.Class, text: "a", source: "sudocs"},
	{tags: "090 092 099", kind: access.Class, text: "ab"},
	{tags: "084", kind: access.Class, text: "ab"},
}

var pointFieldOf = func() map[string]*pointField {
	byTag := map[string]*pointField{}
	for i, row := range pointFields {
		for tag := range strings.FieldsSeq(row.tags) {
			byTag[tag] = &pointFields[i]
		}
	}
	return byTag
}()

// thesauri are the sources that the second indicator of a subject names, from 0. 4 is none, and 7 leaves it to subfield 2.
var thesauri = []string{"lcsh", "lcshac", "mesh", "nal", "", "cash", "rvm"}

// point returns the access point that a field is, or one with no text.
func (f Field) point() access.Point {
	row := pointFieldOf[f.Tag]
	if row == nil {
		return access.Point{}
	}
	p := access.Point{Kind: row.kind, About: row.about, Source: row.source, Main: f.Tag[0] == '1'}
	var relator string
	for code, value := range f.subfields() {
		if code == '0' || code == '1' {
			continue // They are long, and say nothing.
		}
		switch value = plain.Clean(value); {
		case value == "":
		case code == 't' && row.kind.IsName():
			row = &pointField{role: row.role} // The rest names a work.
		case strings.IndexByte(row.role, code) >= 0:
			p.Role = joined(p.Role, ", ", trimMark(value, true))
		case code == '4' && len(value) == len(access.Author):
			relator = cmp.Or(relator, value)
		case code == '2' && (p.Kind == access.Subject || f.Tag == "084" || f.Tag == "086"):
			p.Source = strings.TrimSuffix(value, ".")
		case p.Kind == access.Subject && strings.IndexByte(subdivisions, code) >= 0:
			p.Text = joined(trimMark(p.Text, true), access.Subdivision, value)
		case code == 'a' && p.Text != "":
			p.Text += "; " + value
		case strings.IndexByte(row.text, code) >= 0:
			p.Text = joined(p.Text, " ", value)
		}
	}
	if at := int(f.indicator(2) - '0'); p.Kind == access.Subject && at < len(thesauri) && f.Tag != "653" {
		p.Source = cmp.Or(thesauri[at], p.Source)
	}
	if p.Text, p.Role = trimMark(p.Text, p.Kind != access.Class), cmp.Or(p.Role, relator); f.Tag == "720" && f.indicator(1) != '1' {
		p.Kind = access.KindOf(p.Text)
	}
	return p.Tidied()
}

func joined(first, between, second string) string {
	if first == "" {
		return second
	}
	return first + between + second
}

// The places in field 008.
const (
	countryAt, languageAt = 15, 35
	fixedLength           = 40
)

// fixedCode returns one of the codes of three letters in field 008, or "" for those that say nothing.
func (r Record) fixedCode(at int) string {
	fixed := r.First("008").Data
	code := strings.ToLower(strings.TrimSpace(fixed[min(at, len(fixed)):min(at+3, len(fixed))]))
	if len(code) < 2 || code == "xx" || code == "und" || strings.Trim(code, letters) != "" {
		return ""
	}
	return code
}

// points returns the record's access points, for a description with some title.
func (r Record) points(title string) access.Points {
	p := access.Points{Language: r.fixedCode(languageAt), Country: r.fixedCode(countryAt)}
	var (
		all     [16]access.Point
		found   = all[:0]
		hasMain bool
	)
	for at, f := range r.Fields {
		if point := f.point(); point.Text != "" {
			point.Field, point.Main = at+1, point.Main && !hasMain
			found, hasMain = append(found, point), hasMain || point.Main
			continue
		}
		switch {
		case f.Tag == "856":
			p.URLs = append(p.URLs, f.urls()...)
		case f.Tag == "210" && p.Abbreviated == "":
			p.Abbreviated = plain.Clean(f.Text("ab"))
		case f.Tag == "041" && p.Language == "":
			if code := f.Text("a"); len(code) >= 3 && plain.IsASCII(code) {
				p.Language = strings.ToLower(code[:3])
			}
		}
	}
	p.Access = slices.Grow(p.Access, len(found))
	for _, kind := range []access.Kind{access.Person, access.Title, access.Subject, access.Class} {
		for i := range found {
			if found[i].Kind == kind || kind == access.Person && found[i].Kind.IsName() {
				p.Access = append(p.Access, found[i])
			}
		}
	}
	if part, stated := r.filedPart(); stated {
		if at := strings.Index(title, firstWordOf(part)); at >= 0 {
			p.FileAs(title, title[at:])
		}
	}
	return p
}

func firstWordOf(text string) string {
	word, _, _ := strings.Cut(plain.Clean(text), " ")
	return strings.Trim(word, ".,:;/[]")
}

// filedPart returns the title without the characters that its indicator counts, unless that count ends inside a word.
func (r Record) filedPart() (part string, stated bool) {
	f := r.First("245")
	if f.indicator(2) == '0' {
		return f.Text("a"), f.Text("a") != ""
	}
	title, skipped := []rune(f.Text("a")), int(f.indicator(2)-'0')
	if skipped > access.MaxSkipped || skipped >= len(title) || skipped > 0 && len(plain.Words(string(title[skipped-1:skipped+1]))) == 1 &&
		len(plain.Words(string(title[skipped-1]))) == 1 && title[skipped] != ' ' && title[skipped] != '\'' {
		return "", false
	}
	return string(title[skipped:]), true
}

func (f Field) urls() (urls []string) {
	for code, value := range f.subfields() {
		if value = plain.Clean(value); code == 'u' && value != "" {
			urls = append(urls, value)
		}
	}
	return urls
}
