package phrase

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
)

// Spaces returns a mark with its spaces made visible.
func Spaces(mark string) string { return strings.ReplaceAll(mark, " ", "␣") }

// Element returns the name of a kind of element.
func Element(tr *words.Translator, kind isbd.Kind) string {
	return tr.T("element." + string(kind) + ".label")
}

// Area returns the name of an area.
func Area(tr *words.Translator, area isbd.Area) string {
	return tr.T("area." + strconv.Itoa(int(area)) + ".name")
}

// Skill returns the name of a skill, which for most is that of the element that the rule is about.
func Skill(tr *words.Translator, skill learn.Skill) string {
	for _, name := range tr.List("skill." + string(skill)) {
		return name
	}
	for area := range isbd.Area(isbd.AreaCount) {
		for _, row := range append(isbd.General.Rows(area), isbd.Consolidated.Rows(area)...) {
			if learn.Skill(row.Rule) == skill {
				return Element(tr, row.Kind)
			}
		}
	}
	return string(skill)
}

// Why explains a piece of a description: what a mark does there, or what a text is.
func Why(tr *words.Translator, p learn.Piece) string {
	name := Element(tr, p.Of.Kind)
	switch mark := strings.TrimSpace(p.Text); {
	case !p.Punctuation:
		return tr.T("why.element", plain.Shorten(p.Text, 60), name, Area(tr, p.Area))
	case p.Skill == learn.OnePoint:
		return tr.T("why.one_point")
	case p.Skill == learn.AreaMark && strings.HasPrefix(p.Text, " ."):
		return tr.T("why.area", Area(tr, p.Area)) + " " + tr.T("why.open")
	case p.Skill == learn.AreaMark && !strings.Contains(mark, "."):
		return tr.T("why.area", Area(tr, p.Area)) + " " + tr.T("why.one_point")
	case p.Skill == learn.AreaMark:
		return tr.T("why.area", Area(tr, p.Area))
	case p.Skill == learn.Supplying:
		return tr.T("why.supplied")
	case p.Skill == learn.Parallels:
		return tr.T("why.parallel")
	case p.Area == isbd.AreaSeries && strings.Trim(mark, "()") == "":
		return tr.T("why.series")
	case strings.Trim(mark, "()[]") == "":
		return tr.T("why.enclosed", name)
	case p.Of.Kind == isbd.Responsibility && mark == ";":
		return tr.T("why.further")
	default:
		return tr.T("why.mark", Spaces(p.Text), name)
	}
}

// Reason explains what a description makes of something that an item says.
func Reason(tr *words.Translator, why string) string { return tr.T("fact." + why) }

// Option names one of a step's.
func Option(tr *words.Translator, kind learn.Kind, option string) string {
	switch {
	case kind == learn.Choose && option == learn.LeftOut:
		return tr.T("exercise.left_out")
	case kind == learn.Choose, kind == learn.Name:
		return Element(tr, isbd.Kind(option))
	case kind == learn.Gaps:
		return Spaces(option)
	}
	return option
}

// Definition is the first sentence of an element's help. The rest is about the form.
func Definition(tr *words.Translator, kind isbd.Kind) string {
	first, _, _ := strings.Cut(tr.T("element."+string(kind)+".help"), ". ")
	return strings.TrimSuffix(first, ".") + "."
}

// Nudge says of what kind a mistake is, and where, but not what is right.
func Nudge(tr *words.Translator, m learn.Mistake) string {
	switch m.Fault {
	case learn.WrongResult, learn.Spaced, learn.TwoPoints:
		return Mistake(tr, m)
	case learn.WrongName:
		return tr.T("mistake.wrong_name", "", Element(tr, isbd.Kind(m.Got))) + " " + Definition(tr, isbd.Kind(m.Got))
	case learn.WrongChoice:
		return tr.T("nudge.wrong_choice")
	case learn.SpaceBefore, learn.SpaceAfter, learn.SpaceAround, learn.ExtraSpace:
		return tr.T("nudge.spaces")
	case learn.Capital:
		return tr.T("nudge.capital")
	case learn.ExtraText:
		return tr.T("nudge.extra")
	case learn.MissingText:
		return tr.T("nudge.missing", Area(tr, m.Area))
	default:
		return tr.T("nudge."+string(m.Aspect()), Area(tr, m.Area))
	}
}

// Mistake says what is wrong, and why.
func Mistake(tr *words.Translator, m learn.Mistake) string {
	if m.Why != "" {
		return whatIsWrong(tr, m) + " " + Reason(tr, m.Why)
	}
	return whatIsWrong(tr, m)
}

func whatIsWrong(tr *words.Translator, m learn.Mistake) string {
	want, got := plain.Shorten(m.Want, 80), plain.Shorten(m.Got, 80)
	switch m.Fault {
	case learn.WrongText:
		if m.Why != "" {
			return tr.T("mistake.transcribed", want, got)
		}
		return tr.T("mistake.wrong_text", want, got)
	case learn.WrongResult, learn.ExtraText, learn.Capital, learn.Spaced, learn.ClosedDate, learn.NoAbbreviationPoint, learn.SymbolPoint,
		learn.SplitBrackets, learn.SharedBrackets:
		return tr.T("mistake."+string(m.Fault), want, got)
	case learn.WrongName:
		return tr.T("mistake.wrong_name", "", Element(tr, isbd.Kind(m.Got))) + " " + Why(tr, m.Piece) + " " + Definition(tr, m.Of.Kind)
	case learn.WrongChoice:
		return tr.T("mistake.wrong_choice", Option(tr, learn.Choose, m.Want), Option(tr, learn.Choose, m.Got))
	case learn.MissingText, learn.OutOfOrder:
		return tr.T("mistake."+string(m.Fault), want, got, Element(tr, m.Of.Kind), Area(tr, m.Area))
	default:
	}
	want, got = Spaces(want), Spaces(got)
	if m.Fault == learn.WrongMark || m.Fault == learn.MissingMark { // A colon and a semicolon look alike.
		want = tr.T("mistake.named", want, SpelledOut(tr, strings.ReplaceAll(m.Want, " ", "")))
		got = tr.T("mistake.named", got, SpelledOut(tr, strings.ReplaceAll(m.Got, " ", "")))
	}
	why := tr.T("why.inside", Element(tr, m.Of.Kind))
	if m.Punctuation {
		why = Why(tr, m.Piece)
	}
	return tr.T("mistake."+string(m.Fault), want, got) + " " + why
}

// Working returns a line of a sum.
func Working(tr *words.Translator, line learn.Line) string {
	return tr.T("sum."+line.Key, line.Args...)
}

// SpelledOut names the characters of a mark.
func SpelledOut(tr *words.Translator, mark string) string {
	signs, names := []rune(" .,:;/=+—([“)]-"), tr.List("exercise.signs")
	var spelled []string
	for _, sign := range strings.ReplaceAll(mark, "--", "—") {
		if at := slices.Index(signs, sign); at >= 0 {
			spelled = append(spelled, names[at])
		}
	}
	return strings.Join(spelled, ", ")
}

// Mends lists each spacing that was mended in reading a description.
func Mends(mends []isbd.Mend) []string {
	texts := make([]string, len(mends))
	for i, m := range mends {
		texts[i] = m.Typed + "   →   " + m.Read
	}
	return texts
}
