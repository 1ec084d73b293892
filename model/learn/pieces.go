// Package learn teaches ISBD: it marks answers against what the renderer
// writes, makes exercises from any description, and follows a student's progress.
package learn

import (
	"regexp"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/lazy"
)

// Skill is a rule on which progress is kept. Most are a section of ISBD(G), whatever the profile.
type Skill string

// The skills that are not an element's own section.
const (
	AreaMark   Skill = "0.4.3"
	OnePoint   Skill = "0.4.7"
	Supplying  Skill = "0.4.8"
	Parallels  Skill = "0.4.9"
	Ordering   Skill = "0.3"
	Choosing   Skill = "0.5"
	Copying    Skill = "0.6"
	ISSNDigit  Skill = "issn"
	ISBNDigit  Skill = "isbn"
	BIBLID     Skill = "biblid"
	IssueCodes Skill = "code"
)

// Piece is a span of the right answer, with the element that it is or belongs to.
type Piece struct {
	isbd.Span
	Of    isbd.Element
	Skill Skill
}

// Pieces takes a description apart.
func Pieces(profile isbd.Profile, elements []isbd.Element) []Piece {
	var pieces []Piece
	for _, span := range profile.Render(elements) {
		p := Piece{Span: span, Of: elements[span.Element]}
		row, _ := isbd.General.Row(p.Of.Kind)
		p.Skill = Skill(row.Rule)
		switch {
		case !span.Punctuation:
		case strings.Contains(evenOut(span.Text), dash):
			p.Skill = AreaMark
		case p.Of.Supplied && strings.ContainsAny(span.Text, "[]") && p.Of.Kind != isbd.GMD:
			p.Skill = Supplying
		case p.Of.Parallel && strings.Contains(span.Text, "="):
			p.Skill = Parallels
		}
		pieces = append(pieces, p)
	}
	return pieces
}

const dash = "—"

var (
	dashes = strings.NewReplacer("---", dash, "--", dash, "–", dash, "―", dash, "‒", dash, "‐", "-", "‑", "-", "−", "-", " - ", " — ", ".- ", ".— ", "…", "...",
		"’", "'", "‘", "'", "“", `"`, "”", `"`, "„", `"`, "«", `"`, "»", `"`)
	// rangeDash is a dash that joins two numbers or leaves one open.
	rangeDash = lazy.Regexp(`([0-9)\]?])—([0-9\pL\[]| ?[.,;]|$)`)
	times     = lazy.Regexp(`([0-9]) ?[x×] ?([0-9])`)
	// quoted is a word in single marks, which no apostrophe is.
	quoted = lazy.Regexp(`(^|[ (\[])'([^ '][^']*)'($|[^\pL])`)
	word   = regexp.MustCompile(`[\pL\pN\pM]+`)
)

// evenOut gives one form to what can be typed in several ways.
func evenOut(text string) string {
	if text = dashes.Replace(text); strings.ContainsAny(text, "0123456789'") {
		text = quoted().ReplaceAllString(times().ReplaceAllString(rangeDash().ReplaceAllString(text, "$1-$2"), "$1 x $2"), `$1"$2"$3`)
	}
	return text
}
