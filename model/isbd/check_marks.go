package isbd

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	leadingMark  = lazy.Regexp(`^(?:\.? ?(?:—|–|--) |[:;/=+,] |[:;,]|\. )`)
	trailingMark = lazy.Regexp(`(?: (?:—|–|--?|[/=+])| ?[:;,])$`)
	areaMarks    = lazy.Regexp(`\. (?:—|–|--) `)
	innerMarks   = []string{" : ", " / ", " ; ", " = ", " + "}
)

// checkBalance finds a square bracket or parenthesis that has no partner.
func checkBalance(s subject) Findings {
	var open []rune
	for _, r := range s.Text {
		switch r {
		case '[', '(':
			open = append(open, r)
		case ']', ')':
			if n := len(open); n == 0 || (open[n-1] == '[') != (r == ']') {
				return Findings{s.report(unbalanced(r), "isbd.unopened", "0.4.2", string(r))}
			}
			open = open[:len(open)-1]
		}
	}
	if len(open) == 0 {
		return nil
	}
	last, closing := open[len(open)-1], ")"
	if last == '[' {
		closing = "]"
	}
	return s.rewrite(s.report(unbalanced(last), "isbd.unclosed", "0.4.2", string(last)), s.Text+closing)
}

// unbalanced grades a lone mark. A source may well print "1)" or ":-(", but
// square brackets are always the cataloguer's own.
func unbalanced(mark rune) finding.Severity {
	if mark == '[' || mark == ']' {
		return finding.Error
	}
	return finding.Warning
}

// checkTypedPunctuation finds prescribed punctuation that was typed by hand and
// would come out twice, or hide an element inside another.
func checkTypedPunctuation(s subject) Findings {
	for _, edge := range []*regexp.Regexp{leadingMark(), trailingMark()} {
		if !strings.ContainsAny(s.Text[:1]+s.Text[len(s.Text)-1:], ":;/=+,.-") && !strings.ContainsAny(s.Text, "—–") {
			break
		}
		// A note's opening words end in a colon while the rest is still to be typed.
		if mark := edge.FindString(s.Text); mark != "" && (s.Kind != Note || edge == leadingMark() || strings.TrimSpace(mark) != ":") {
			f := s.report(finding.Warning, "isbd.typed_mark", "0.4.1", strings.TrimSpace(mark))
			return s.rewrite(f, strings.TrimSpace(edge.ReplaceAllString(s.Text, "")))
		}
	}
	if inner, ok := enclosedBy(s.Text, s.ownEnclosure()); ok {
		return s.rewrite(s.report(finding.Warning, "isbd.typed_mark", s.row.Rule, s.ownEnclosure()), inner)
	}
	// The NOM lets successive elements have a pair of brackets each (0.8.2).
	if inner, ok := enclosedBy(s.Text, brackets); ok && (s.profile != NOM || !s.besideSupplied()) {
		f := s.report(finding.Warning, "isbd.typed_brackets", "0.4.8")
		s.Supplied = true
		return s.rewrite(f, inner)
	}
	return checkInnerMark(s)
}

// ownEnclosure returns the pair that the program will put around the element.
func (s subject) ownEnclosure() string {
	if s.Kind == SeriesTitle {
		return parentheses
	}
	return s.row.enclosure
}

// enclosedBy returns the inside of a text that one pair of marks wholly encloses.
func enclosedBy(text, pair string) (string, bool) {
	if pair == "" || len(text) < 3 || text[0] != pair[0] {
		return "", false
	}
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case pair[0]:
			depth++
		case pair[1]:
			depth--
			if depth == 0 {
				return strings.TrimSpace(text[1:i]), i == len(text)-1
			}
		}
	}
	return "", false
}

// checkInnerMark offers to split an element at a mark that announces another.
// Notes quote whole descriptions, and accompanying material has its own details.
func checkInnerMark(s subject) Findings {
	if slices.Contains([]Kind{Note, Accompanying, Coordinates, Scale, FileSize, Host}, s.Kind) {
		return nil
	}
	if mark := areaMarks().FindString(s.Text); mark != "" {
		f := s.report(finding.Warning, "isbd.typed_area_mark", "0.4.3", strings.TrimSpace(mark))
		if s.Kind == Title { // A whole description was pasted.
			return s.replace(f, s.profile.Parse(WithoutFinalPoint(s.Text))...)
		}
		return Findings{f}
	}
	if strings.ContainsAny(s.Text, ":;/") {
		s.Text = new(respacer).within(s.Text, s.row)
	}
	if name, date, found := cutDate(s.Text); found && s.Kind == Publisher && untilMark(name) == name {
		head := s.Element
		head.Text = name
		return s.replace(s.report(finding.Warning, "isbd.typed_inner_mark", "0.4.1", ","), head, Element{Kind: Date, Text: date, Supplied: s.Supplied})
	}
	depth := 0
	for i, r := range s.Text {
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if r != ' ' || depth > 0 {
			continue
		}
		for _, mark := range innerMarks {
			if !strings.HasPrefix(s.Text[i:], mark) {
				continue
			}
			if next, ok := s.profile.elementAfter(s.row, mark); ok {
				head := s.Element
				head.Text, next.Text, next.Supplied = s.Text[:i], s.Text[i+len(mark):], s.Supplied
				return s.replace(s.report(finding.Warning, "isbd.typed_inner_mark", "0.4.1", strings.TrimSpace(mark)), head, next)
			}
		}
	}
	return nil
}

// cutDate cuts a text at its last comma, if a date follows.
func cutDate(text string) (before, date string, found bool) {
	at := strings.LastIndex(text, ", ")
	if at < 1 || !strings.ContainsAny(text[at:], "0123456789") || !isDate(plain.Fold(text[at+len(", "):])) {
		return text, "", false
	}
	return text[:at], text[at+len(", "):], true
}

// elementAfter returns the empty element that a mark announces after the given one.
func (p Profile) elementAfter(previous Row, mark string) (Element, bool) {
	hasParallelKind := previous.Kind != Responsibility && previous.Kind != SeriesResponsibility
	for _, row := range p.Rows(previous.Area) {
		rowMark, _ := placed{row: row}.markAfter(previous.Kind)
		if rowMark == mark && row.mayFollow(previous.Kind) && (row.enclosure == "" || row.grouped) &&
			row.grouped == previous.grouped && (mark != " = " || hasParallelKind) {
			return Element{Kind: row.Kind}, true
		}
	}
	return Element{Kind: previous.Kind, Parallel: true}, mark == " = "
}

func (s subject) besideSupplied() bool {
	return s.previous != "" && s.shown[s.at-1].Supplied || s.next().Supplied
}
