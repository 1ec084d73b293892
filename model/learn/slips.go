package learn

import (
	"slices"
	"strings"
)

// Slipped returns the description with some slips planted in its marks, and their number.
func (e Exercise) Slipped() (text string, slips int) {
	const most = 3
	random, pieces := e.random(), e.Pieces()
	for _, at := range random.Perm(len(pieces)) {
		// Brackets go in pairs, and a mark among others would share their gap.
		p := &pieces[at]
		if slips == most || !p.Punctuation || strings.ContainsAny(p.Text, "()[]") ||
			withoutSpaces(p.Text) == "" || !hasWord(pieces, at-1) && !hasWord(pieces, at+1) {
			continue
		}
		wrong := slipsOf(p.Text)
		p.Text = wrong[random.IntN(len(wrong))]
		slips++
	}
	for _, p := range pieces {
		text += p.Text
	}
	return text, slips
}

func hasWord(pieces []Piece, at int) bool {
	return at >= 0 && at < len(pieces) && word.MatchString(pieces[at].Text)
}

func slipsOf(mark string) []string {
	switch bare := strings.TrimSpace(mark); {
	case strings.Contains(evenOut(mark), dash) && !strings.Contains(mark, "."):
		return []string{"." + mark, " "}
	case strings.Contains(evenOut(mark), dash):
		return []string{". ", strings.TrimLeft(mark, " ."), " ; ", strings.TrimRight(mark, " ")}
	case bare == "," || bare == "." || !strings.HasPrefix(mark, " "):
		return []string{" ; ", " / ", bare, " "}
	default:
		return slices.DeleteFunc([]string{bare + " ", " " + bare, ", ", " : ", " ; "}, func(slip string) bool { return slip == mark })
	}
}
