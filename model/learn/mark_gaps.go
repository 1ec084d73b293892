package learn

import (
	"slices"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/lazy"
)

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

var (
	unbracketed = strings.NewReplacer("[", "", "]", "")
	ordinal     = lazy.Regexp(`^[0-9]+[ao]$`)
)

// wordBefore returns that of the right answer before a token's gap.
func (m *marker) wordBefore(at int) string {
	if at == 0 {
		return ""
	}
	return m.want[at-1].word
}

func isSymbol(word string) bool { return word == "cm" || word == "mm" }

// allows reports whether the profile takes a gap for the one before a word of the right answer.
func (m *marker) allows(at int, got string) bool {
	want, before := m.want[at].gap, m.wordBefore(at)
	if strings.Contains(got, "\n") { // A paragraph may stand for the dash, with or without its point (ISBD(G) 0.4.3).
		end, opening, isArea := strings.Cut(withoutSpaces(want), dash)
		if bare := withoutSpaces(got); isArea && (bare == end+opening || bare+"." == end && opening == "" || bare == strings.TrimSuffix(end, ".")+opening) {
			return true
		}
		got = strings.ReplaceAll(got, "\n", " ")
	}
	switch {
	case got == want:
		return true
	case m.profile != isbd.NOM:
		return false
	case isSymbol(before) || ordinal().MatchString(before):
		return !strings.HasPrefix(got, "..") && !strings.HasPrefix(want, ". "+dash) && strings.TrimPrefix(got, ".") == strings.TrimPrefix(want, ".")
	case strings.Contains(want, "...") || before == "Contenido":
		return withoutSpaces(got) == withoutSpaces(want)
	}
	return m.splitsBrackets(at, got) // 0.8.2
}

// splitsBrackets reports whether a gap gives two supplied elements a pair each.
func (m *marker) splitsBrackets(at int, got string) bool {
	want := m.want[at]
	return m.pieceAt(want.wordAt()).Of.Supplied && !strings.Contains(want.gap, "[") && strings.Contains(got, "]") && strings.HasSuffix(got, "[") &&
		unbracketed.Replace(got) == want.gap
}

func (m *marker) compareGaps(at int, got token) {
	if !m.allows(at, got.gap) {
		m.Mistakes = append(m.Mistakes, m.gapMistake(at, got))
	}
}

func (m *marker) gapMistake(at int, got token) Mistake {
	want := m.want[at]
	got.gap = strings.ReplaceAll(got.gap, "\n", " ")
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
	case m.isOwnEnding(&mistake, at):
	case m.splitsBrackets(at, got.gap):
		mistake.Fault, mistake.Skill, mistake.Rule = SplitBrackets, Supplying, string(Supplying)
	case strings.Contains(want.gap, "]") && strings.HasSuffix(want.gap, "[") && unbracketed.Replace(want.gap) == got.gap && m.profile == isbd.Consolidated:
		mistake.Fault, mistake.Skill, mistake.Rule = SharedBrackets, Supplying, string(Supplying)
	case !mistake.Punctuation:
		mistake.Skill = Copying
	case mistake.Fault == TwoPoints:
		if mistake.Skill = OnePoint; m.profile != isbd.NOM {
			mistake.Rule = string(OnePoint)
		}
	}
	if m.profile == isbd.NOM {
		mistake.Want = strings.ReplaceAll(mistake.Want, dash, "--")
	}
	return mistake
}

// isOwnEnding reports whether a mistake is only in how the element before the gap ends, and then says so in it.
func (m *marker) isOwnEnding(x *Mistake, at int) bool {
	if at == 0 {
		return false
	}
	ending, before := m.pieceAt(m.want[at].at-1), m.wordBefore(at)
	open, rest, _ := strings.Cut(x.Want, "-")
	switch {
	case strings.HasSuffix(ending.Text, before+open+"-") && withoutSpaces(x.Got) == withoutSpaces(open+rest):
		x.Fault, x.Want = ClosedDate, ending.Text
	case strings.Contains(ending.Text, before+".") && "."+x.Got == x.Want && (!strings.Contains(x.Want, dash) || m.profile == isbd.Consolidated):
		x.Fault, x.Want = NoAbbreviationPoint, before+"."
	case isSymbol(before) && x.Got == "."+x.Want && x.Fault != TwoPoints:
		x.Fault, x.Want = SymbolPoint, before
	default:
		return false
	}
	x.Piece = ending
	return true
}

// core is a gap without what may belong to the words on each side.
func core(gap string) string {
	if strings.Contains(gap, "\n") || strings.Contains(gap, dash) {
		return dash
	}
	return strings.Trim(withoutSpaces(gap), `.-()[]"'?¿!¡`)
}

// isPrescribed reports whether the gap before a word of the right answer has a mark that is not part of an element.
func (m *marker) isPrescribed(at int) bool {
	want := m.want[at]
	return core(want.gap) != "" && at < len(m.want)-1 && m.pieceAt(want.at+strings.Index(want.gap, core(want.gap)[:1])).Punctuation
}

// marksBeside returns the wrong marks before and after some words that differ, which those would otherwise hide.
func (m *marker) marksBeside(from, to pair) (before, after []Mistake) {
	wrong := func(want, got int) []Mistake {
		if !m.isPrescribed(want) || core(m.want[want].gap) == core(m.got[got].gap) || got == 0 || got == len(m.got)-1 {
			return nil
		}
		x := m.gapMistake(want, m.got[got])
		x.beside = true
		return []Mistake{x}
	}
	switch {
	case from.want == to.want: // The mark may be on either side of words that were added.
		if wrong(to.want, to.got) == nil {
			return nil, nil
		}
		return wrong(to.want, from.got), nil
	case from.got == to.got: // What follows an omission takes the mark of the omitted words if it opens their area, or is of their kind.
		opens := slices.ContainsFunc(m.want[from.want:to.want], func(t token) bool { return core(t.gap) == dash }) && core(m.got[to.got].gap) == dash
		first, next := m.pieceAt(m.want[from.want].wordAt()), m.pieceAt(m.want[to.want].wordAt())
		if opens || (first.Of.Kind == next.Of.Kind || !m.isPrescribed(to.want)) && wrong(from.want, to.got) == nil {
			return nil, nil
		} else if !m.isPrescribed(to.want) {
			return nil, wrong(from.want, to.got)
		}
		return nil, wrong(to.want, to.got)
	}
	return wrong(from.want, from.got), wrong(to.want, to.got)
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
