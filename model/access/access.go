// Package access holds what a record is found by, apart from its description: names, titles, subjects and class numbers.
package access

import (
	"slices"
	"strings"

	"fasciculo/model/plain"
)

// Kind is what a point names.
type Kind string

// The kinds.
const (
	Person  Kind = "person"
	Body    Kind = "body"
	Meeting Kind = "meeting"
	Title   Kind = "title"
	Subject Kind = "subject"
	Class   Kind = "class"
)

// Kinds lists them all.
func Kinds() []Kind { return []Kind{Person, Body, Meeting, Title, Subject, Class} }

// IsName reports whether it is a person, a body or a meeting.
func (k Kind) IsName() bool { return k == Person || k == Body || k == Meeting }

// About is what sort of thing a subject is. The empty About is a topic.
type About string

// The sorts.
const (
	AboutPerson  About = "person"
	AboutBody    About = "body"
	AboutMeeting About = "meeting"
	AboutWork    About = "work"
	AboutPlace   About = "place"
	AboutPeriod  About = "period"
	AboutGenre   About = "genre"
)

// Abouts lists them all, a topic first.
func Abouts() []About {
	return []About{"", AboutPlace, AboutPerson, AboutBody, AboutMeeting, AboutWork, AboutPeriod, AboutGenre}
}

// The sources of class numbers, by their MARC codes. A local number has none.
const (
	Dewey = "ddc"
	UDC   = "udc"
	LC    = "lcc"
)

// Subdivision stands between the parts of a subject.
const Subdivision = " -- "

// Point is one access point.
type Point struct {
	Kind Kind   `json:"kind"`
	Text string `json:"text"`
	// Role is what a name did, in words.
	Role string `json:"role,omitempty"`
	// Source is a subject's thesaurus, or a class number's scheme.
	Source string `json:"source,omitempty"`
	About  About  `json:"about,omitempty"`
	// Main marks the one name, or uniform title, under which the record is entered.
	Main bool `json:"main,omitempty"`
	// Field, unless 0, is the place from 1 of the MARC field that it came in, which an edit then changes in place.
	Field int `json:"field,omitempty"`
}

// Points is all that a record has beside its description.
type Points struct {
	Access []Point `json:"access,omitempty"`
	// Language and Country are MARC's codes, such as "spa" and "ag".
	Language string   `json:"language,omitempty"`
	Country  string   `json:"country,omitempty"`
	URLs     []string `json:"urls,omitempty"`
	// FilesUnder, unless empty, is the word of the title at which its filing starts, where that would be guessed wrong.
	FilesUnder string `json:"files_under,omitempty"`
	// Abbreviated is a serial's abbreviated title.
	Abbreviated string `json:"abbreviated_title,omitempty"`
}

// IsBare reports whether there is nothing at all.
func (p Points) IsBare() bool {
	return len(p.Access)+len(p.URLs) == 0 && p.Language+p.Country+p.FilesUnder+p.Abbreviated == ""
}

// IsUnstated tells the zero value, which a program that knows nothing of access points gives, from an empty list of them.
func (p Points) IsUnstated() bool { return p.Access == nil && p.IsBare() }

// Tidied returns the points as they are stored: clean, none empty, and no more than one of them main.
func (p Points) Tidied() Points {
	all, urls, hasMain := p.Access, p.URLs, false
	p.Access, p.URLs = nil, nil
	for _, point := range all {
		if point = point.Tidied(); point.Text != "" {
			point.Main = point.Main && !hasMain
			p.Access, hasMain = append(p.Access, point), hasMain || point.Main
		}
	}
	for _, url := range urls {
		if url = plain.Clean(url); url != "" {
			p.URLs = append(p.URLs, url)
		}
	}
	p.Language, p.Country, p.FilesUnder = plain.Fold(p.Language), plain.Fold(p.Country), plain.Clean(p.FilesUnder)
	p.Abbreviated = plain.Clean(p.Abbreviated)
	return p
}

// Tidied returns the point with clean texts, and nothing that its kind does not take.
func (p Point) Tidied() Point {
	p.Text, p.Role, p.Source = plain.Clean(p.Text), plain.Clean(p.Role), plain.Clean(p.Source)
	p.Main = p.Main && (p.Kind.IsName() || p.Kind == Title)
	if !p.Kind.IsName() {
		p.Role = ""
	}
	if p.Kind == Subject {
		if !plain.IsASCII(p.Text) || strings.Count(p.Text, "--") != strings.Count(p.Text, Subdivision) {
			p.Text = strings.Join(p.Parts(), Subdivision)
		}
		return p
	}
	if p.About = ""; p.Kind != Class {
		p.Source = ""
	}
	return p
}

var dashes = strings.NewReplacer("—", "--", " – ", "--")

// Parts returns a subject's heading and its subdivisions, which two hyphens or a dash part.
func (p Point) Parts() []string {
	parts := strings.Split(dashes.Replace(p.Text), "--")
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" })
}

// MainEntry returns the point under which the record is entered, or the zero Point.
func (p Points) MainEntry() Point {
	if at := slices.IndexFunc(p.Access, func(point Point) bool { return point.Main }); at >= 0 {
		return p.Access[at]
	}
	return Point{}
}

// OfKind returns the points that a test accepts.
func (p Points) OfKind(accepts func(Kind) bool) []Point {
	return slices.DeleteFunc(slices.Clone(p.Access), func(point Point) bool { return !accepts(point.Kind) })
}

// Heading is a name or a subject as the whole catalogue knows it.
type Heading struct {
	IsSubject bool
	Text      string
}

// Heading returns the point's, or the zero Heading if it is neither a name nor a subject.
func (p Point) Heading() Heading {
	if p.Kind != Subject && !p.Kind.IsName() {
		return Heading{}
	}
	return Heading{IsSubject: p.Kind == Subject, Text: p.Text}
}

// Forms gives some headings each a new text.
type Forms map[Heading]string

// Renamed returns the points with their new texts. Where two forms become one, the later is left out.
func (p Points) Renamed(texts Forms) Points {
	all := p.Access
	var forms []string
	p.Access = nil
	for _, point := range all {
		form := point.Text
		if text, renamed := texts[point.Heading()]; renamed {
			point.Text = text
		}
		twin := slices.IndexFunc(p.Access, func(other Point) bool {
			other.Main, other.Field = point.Main, point.Field
			return other == point
		})
		if twin < 0 || forms[twin] == form {
			p.Access, forms = append(p.Access, point), append(forms, form)
		} else if point.Main {
			p.Access[twin] = point
		}
	}
	return p
}
