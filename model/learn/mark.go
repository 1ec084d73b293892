package learn

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// Fault is a kind of mistake. Its message is translated under "mistake.<name>", with what was wanted and what was written.
type Fault string

// The faults.
const (
	MissingMark Fault = "missing_mark"
	WrongMark   Fault = "wrong_mark"
	ExtraMark   Fault = "extra_mark"
	SpaceBefore Fault = "space_before"
	SpaceAfter  Fault = "space_after"
	SpaceAround Fault = "space_around"
	ExtraSpace  Fault = "extra_space"
	TwoPoints   Fault = "two_points"
	Capital     Fault = "capital"
	WrongText   Fault = "wrong_text"
	MissingText Fault = "missing_text"
	ExtraText   Fault = "extra_text"
	OutOfOrder  Fault = "order"
	WrongName   Fault = "wrong_name"
	WrongResult Fault = "wrong_result"
)

// Mistake is one slip of an answer.
type Mistake struct {
	Fault Fault
	// Piece is the part of the right answer that it concerns, with its rule.
	Piece
	Want, Got string
	// From and To are its place in the marked answer, in bytes. They are equal where something is missing.
	From, To int
}

// Marked is an answer as it was read, with its mistakes in order.
type Marked struct {
	Answer   string
	Mistakes []Mistake
}

// maxWords is the most words in a description or an answer that is marked.
const maxWords = 1500

// marker compares an answer with the right one.
type marker struct {
	profile   isbd.Profile
	pieces    []Piece
	right     string
	want, got []token
	Marked
}

// Mark compares an answer with the description of some elements. It takes any
// usual dash for the profile's, composes accents, and allows a closing point.
func Mark(profile isbd.Profile, elements []isbd.Element, answer string) (Marked, error) {
	m := marker{profile: profile, pieces: Pieces(profile, elements), Marked: Marked{Answer: evenOut(plain.Clean(answer))}}
	for i := range m.pieces {
		m.pieces[i].Text = evenOut(m.pieces[i].Text)
		m.right += m.pieces[i].Text
	}
	m.want, m.got = tokenise(m.right), tokenise(m.Answer)
	if max(len(m.want), len(m.got)) > maxWords {
		return m.Marked, finding.Refuse("learn.too_long", strconv.Itoa(maxWords))
	}
	if len(m.pieces) == 0 {
		return m.Marked, finding.Refuse("learn.empty_record")
	}
	if end := &m.got[len(m.got)-1]; !strings.HasSuffix(m.right, ".") &&
		strings.TrimRight(end.gap, ". ") == m.want[len(m.want)-1].gap && !strings.HasSuffix(end.gap, "..") {
		end.gap = m.want[len(m.want)-1].gap
	}
	previous := pair{-1, -1}
	for _, p := range align(m.want, m.got) {
		m.compare(pair{previous.want + 1, previous.got + 1}, p)
		previous = p
	}
	m.joinMoves()
	m.joinPairs()
	return m.Marked, nil
}

// pieceAt returns the piece that holds an offset of the right answer.
func (m *marker) pieceAt(offset int) Piece {
	for _, p := range m.pieces {
		offset -= len(p.Text)
		if offset < 0 {
			return p
		}
	}
	return m.pieces[len(m.pieces)-1]
}

// compare judges the unpaired words from one place up to the next pair, and that pair.
func (m *marker) compare(from, to pair) {
	want, got := m.want[from.want:to.want], m.got[from.got:to.got]
	if len(want) == len(got) && len(want) <= 1 {
		for i := range len(want) + 1 {
			m.compareGaps(m.want[from.want+i], m.got[from.got+i])
			m.compareWords(m.want[from.want+i], m.got[from.got+i])
		}
		return
	}
	mistake := Mistake{Fault: WrongText, Piece: m.pieceAt(m.want[from.want].wordAt()), From: m.got[from.got].at, To: m.got[from.got].at}
	if len(got) == 0 {
		mistake.Fault = MissingText
	} else {
		mistake.From, mistake.To = got[0].wordAt(), got[len(got)-1].end()
		mistake.Got = m.Answer[mistake.From:mistake.To]
	}
	if len(want) == 0 {
		mistake.Fault, mistake.Punctuation, mistake.Skill = ExtraText, false, Copying
	} else {
		mistake.Want = m.right[want[0].wordAt():want[len(want)-1].end()]
	}
	m.Mistakes = append(m.Mistakes, mistake)
	m.compareWords(m.want[to.want], m.got[to.got])
}

func (m *marker) compareWords(want, got token) {
	if want.word == got.word {
		return
	}
	mistake := Mistake{Fault: WrongText, Piece: m.pieceAt(want.wordAt()), Want: want.word, Got: got.word, From: got.wordAt(), To: got.end()}
	mistake.Skill = Copying
	if strings.EqualFold(want.word, got.word) {
		mistake.Fault, mistake.Rule = Capital, "0.8"
		if m.profile == isbd.NOM {
			mistake.Rule = "0.12"
		}
	}
	// A title typed all in capitals is one slip.
	if n := len(m.Mistakes) - 1; n >= 0 && mistake.Fault == Capital &&
		m.Mistakes[n].Fault == Capital && m.Mistakes[n].Element == mistake.Element {
		last := &m.Mistakes[n]
		last.To, last.Want, last.Got = mistake.To, mistake.Text, m.Answer[last.From:mistake.To]
		return
	}
	m.Mistakes = append(m.Mistakes, mistake)
}

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }

func (m *marker) compareGaps(want, got token) {
	if want.gap == got.gap {
		return
	}
	same := 0
	for same < min(len(want.gap), len(got.gap)) && want.gap[same] == got.gap[same] {
		same++
	}
	mistake := Mistake{Fault: gapFault(want.gap, got.gap), Want: want.gap, Got: got.gap, From: got.at, To: got.wordAt()}
	// The mark at fault is the first prescribed one from where the two part, or else any in the gap.
	mistake.Piece = m.pieceAt(want.at)
	for offset := want.at; offset < want.wordAt(); offset++ {
		if p := m.pieceAt(offset); p.Punctuation && (offset <= want.at+same || !mistake.Punctuation) {
			mistake.Piece = p
		}
	}
	switch {
	case !mistake.Punctuation:
		mistake.Skill = Copying
	case mistake.Fault == TwoPoints:
		mistake.Skill = OnePoint
		if m.profile != isbd.NOM {
			mistake.Rule = string(OnePoint)
		}
	}
	if m.profile == isbd.NOM {
		mistake.Want = strings.ReplaceAll(mistake.Want, dash, "--")
	}
	m.Mistakes = append(m.Mistakes, mistake)
}

func gapFault(want, got string) Fault {
	wantMarks, gotMarks := withoutSpaces(want), withoutSpaces(got)
	switch before, after := strings.HasPrefix(want, " ") &&
		!strings.HasPrefix(got, " "), strings.HasSuffix(want, " ") && !strings.HasSuffix(got, " "); {
	case wantMarks == gotMarks && before && after:
		return SpaceAround
	case wantMarks == gotMarks && after:
		return SpaceAfter
	case wantMarks == gotMarks && (before || len(got) < len(want)):
		return SpaceBefore
	case wantMarks == gotMarks:
		return ExtraSpace
	case strings.Replace(gotMarks, "..", ".", 1) == wantMarks:
		return TwoPoints
	case gotMarks == "":
		return MissingMark
	case wantMarks == "":
		return ExtraMark
	}
	return WrongMark
}

// joinMoves makes one mistake of words that are missing in one place and extra
// in another, together with what their move did to the marks between.
func (m *marker) joinMoves() {
	var missing, extra []string
	isText := func(x Mistake) bool { return x.Fault == WrongText || x.Fault == MissingText || x.Fault == ExtraText }
	for _, x := range m.Mistakes {
		if isText(x) && plain.Fold(x.Want) != plain.Fold(x.Got) {
			missing, extra = append(missing, plain.Words(x.Want)...), append(extra, plain.Words(x.Got)...)
		}
	}
	allIn := func(text string, words []string) bool {
		return !slices.ContainsFunc(plain.Words(text), func(w string) bool { return !slices.Contains(words, w) })
	}
	first, last := -1, -1
	for i, x := range m.Mistakes {
		if isText(x) && allIn(x.Want, extra) && allIn(x.Got, missing) && plain.Fold(x.Want) != plain.Fold(x.Got) {
			last = i
			if first < 0 {
				first = i
			}
		}
	}
	if first < 0 {
		return
	}
	moved := m.Mistakes[first]
	for _, x := range m.Mistakes[first : last+1] {
		if moved.Want == "" && isText(x) {
			moved.Want, moved.Piece = x.Want, x.Piece
		}
	}
	moved.Fault, moved.Skill, moved.To = OutOfOrder, Ordering, m.Mistakes[last].To
	m.Mistakes = slices.Replace(m.Mistakes, first, last+1, moved)
}

// joinPairs drops the second half of a pair of brackets or parentheses that is missing, extra or of the wrong kind.
func (m *marker) joinPairs() {
	bare := strings.NewReplacer("(", "", ")", "", "[", "", "]", "")
	only := func(signs, text string) string {
		return strings.Map(func(r rune) rune {
			if strings.ContainsRune(signs, r) {
				return r
			}
			return -1
		}, text)
	}
	open := 0
	m.Mistakes = slices.DeleteFunc(m.Mistakes, func(x Mistake) bool {
		opens := only("([", x.Want) != only("([", x.Got)
		if open > 0 && !opens && only(")]", x.Want) != only(")]", x.Got) && evenOut(bare.Replace(x.Want)) == bare.Replace(x.Got) {
			open--
			return true
		}
		if opens {
			open++
		}
		return false
	})
}
