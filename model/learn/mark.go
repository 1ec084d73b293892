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
	MissingMark         Fault = "missing_mark"
	WrongMark           Fault = "wrong_mark"
	ExtraMark           Fault = "extra_mark"
	SpaceBefore         Fault = "space_before"
	SpaceAfter          Fault = "space_after"
	SpaceAround         Fault = "space_around"
	ExtraSpace          Fault = "extra_space"
	TwoPoints           Fault = "two_points"
	Capital             Fault = "capital"
	WrongText           Fault = "wrong_text"
	MissingText         Fault = "missing_text"
	ExtraText           Fault = "extra_text"
	OutOfOrder          Fault = "order"
	WrongName           Fault = "wrong_name"
	WrongResult         Fault = "wrong_result"
	WrongChoice         Fault = "wrong_choice"
	Spaced              Fault = "spaced"
	ClosedDate          Fault = "closed_date"
	NoAbbreviationPoint Fault = "abbreviation_point"
	SymbolPoint         Fault = "symbol_point"
	SplitBrackets       Fault = "split_brackets"
	SharedBrackets      Fault = "shared_brackets"
)

// Mistake is one slip of an answer.
type Mistake struct {
	Fault Fault
	// Piece is the part of the right answer that it concerns, with its rule.
	Piece
	Want, Got string
	// From and To are its place in the marked answer, in bytes. They are equal where something is missing.
	From, To int
	// Why, unless empty, is that of the Fact that it is about.
	Why string

	// spans is how many elements it wholly leaves out or replaces, and beside marks a mark that is next to such words.
	spans  int
	beside bool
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

// Mark compares an answer with the description of some elements. It takes any usual dash or quotation mark, either
// layout and whatever else the profile leaves open, composes accents, and allows a closing point.
func Mark(profile isbd.Profile, elements []isbd.Element, answer string) (Marked, error) {
	var lines []string
	for line := range strings.Lines(answer) {
		if line = plain.Clean(line); line != "" {
			lines = append(lines, evenOut(line))
		}
	}
	m := marker{profile: profile, pieces: Pieces(profile, elements), Marked: Marked{Answer: strings.Join(lines, "\n")}}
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
			m.compareGaps(from.want+i, m.got[from.got+i])
			m.compareWords(m.want[from.want+i], m.got[from.got+i])
		}
		return
	}
	if m.compareInParts(from, to) {
		return
	}
	m.compareText(from, to)
	m.compareWords(m.want[to.want], m.got[to.got])
}

// compareInParts judges words of several elements one element at a time, where the answer has as many marks among them.
func (m *marker) compareInParts(from, to pair) bool {
	wants, gots := []int{from.want}, []int{from.got}
	for at := from.want + 1; at < to.want; at++ {
		if m.isPrescribed(at) {
			wants = append(wants, at)
		}
	}
	for at := from.got + 1; at < to.got; at++ {
		if core(m.got[at].gap) != "" {
			gots = append(gots, at)
		}
	}
	if len(wants) == 1 || len(wants) != len(gots) || m.isElsewhere(m.Answer[m.got[from.got].wordAt():m.got[to.got-1].end()]) {
		return false
	}
	wants, gots = append(wants, to.want), append(gots, to.got)
	for i := range len(wants) - 1 {
		had := len(m.Mistakes)
		if m.compareText(pair{wants[i], gots[i]}, pair{wants[i+1], gots[i+1]}); i > 0 && m.Mistakes[had].beside {
			m.Mistakes = slices.Delete(m.Mistakes, had, had+1) // The part before has told of that mark.
		}
	}
	m.compareWords(m.want[to.want], m.got[to.got])
	return true
}

// compareText tells of words that are missing, extra or others, and of any wrong mark beside them.
func (m *marker) compareText(from, to pair) {
	want, got := m.want[from.want:to.want], m.got[from.got:to.got]
	mistake := Mistake{Fault: WrongText, Piece: m.pieceAt(m.want[from.want].wordAt()), From: m.got[from.got].at, To: m.got[from.got].at}
	if len(got) == 0 {
		mistake.Fault = MissingText
	} else {
		mistake.From, mistake.To = got[0].wordAt(), got[len(got)-1].end()
		mistake.Got = closed(m.Answer[mistake.From:mistake.To])
	}
	if len(want) == 0 {
		mistake.Fault, mistake.Punctuation, mistake.Skill = ExtraText, false, Copying
	} else {
		mistake.Want = closed(m.right[want[0].wordAt():want[len(want)-1].end()])
		mistake.spans = m.elementsWithin(want[0].wordAt(), want[len(want)-1].end())
	}
	before, after := m.marksBeside(from, to)
	if len(got) == 0 && to.want < len(m.want)-1 && m.isPrescribed(from.want) && !m.isPrescribed(to.want) { // They are missing after the mark.
		mistake.From, mistake.To, before, after = m.got[to.got].wordAt(), m.got[to.got].wordAt(), after, nil
	}
	m.Mistakes = slices.Concat(m.Mistakes, before, m.apart(mistake), after)
}

// closed gives some words the bracket that was cut from their end.
func closed(words string) string {
	for _, pair := range []string{"()", "[]"} {
		if strings.Count(words, pair[:1]) > strings.Count(words, pair[1:]) {
			words += pair[1:]
		}
	}
	return words
}

// elementsWithin counts those whose words all lie between two offsets of the right answer.
func (m *marker) elementsWithin(from, to int) (n int) {
	at := 0
	for _, p := range m.pieces {
		if words := word.FindAllStringIndex(p.Text, -1); !p.Punctuation && len(words) > 0 && at+words[0][0] >= from && at+words[len(words)-1][1] <= to {
			n++
		}
		at += len(p.Text)
	}
	return n
}

// isElsewhere reports whether some words of the answer are right ones that have been moved.
func (m *marker) isElsewhere(words string) bool {
	return len(plain.Words(words)) > 1 && strings.Contains(m.right, strings.TrimRight(words, ")]"))
}

// apart tells of missing elements, and then of the words that stand in their place, unless those are an attempt at the same one.
func (m *marker) apart(x Mistake) []Mistake {
	if x.Fault != WrongText || x.spans == 0 || x.spans == 1 && (!m.isElsewhere(x.Got) || strings.Contains(x.Want, x.Got)) {
		return []Mistake{x}
	}
	missing, extra := x, x
	missing.Fault, missing.Got, missing.To = MissingText, "", x.From
	extra.Fault, extra.Want, extra.Skill, extra.spans = ExtraText, "", Copying, 0
	return []Mistake{missing, extra}
}

func (m *marker) compareWords(want, got token) {
	if want.word == got.word {
		return
	}
	mistake := Mistake{Fault: WrongText, Piece: m.pieceAt(want.wordAt()), Want: want.word, Got: got.word, From: got.wordAt(), To: got.end()}
	mistake.Skill = Copying
	if strings.EqualFold(want.word, got.word) {
		if m.allowsCapital(mistake.Piece, want.word) {
			return
		}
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

// allowsCapital reports whether the NOM's own examples write a word either way: the first of a subtitle, and that of [s.l.].
func (m *marker) allowsCapital(p Piece, first string) bool {
	return m.profile == isbd.NOM && strings.HasPrefix(p.Text, first) &&
		(strings.EqualFold(p.Text, "s.l.") || p.Of.Kind == isbd.OtherTitle && isbd.Capitalise(first) != first)
}
