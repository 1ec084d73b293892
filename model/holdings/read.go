package holdings

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Notation is a way of writing holdings. The empty Notation is the program's own, and in reading is any, told by its shape.
type Notation string

// The notations.
const (
	BIREV Notation = "birev"
	SeCS  Notation = "secs"
	CEPAL Notation = "cepal"
	Z3971 Notation = "z39.71"
)

// Notations lists them all.
func Notations() []Notation { return []Notation{"", BIREV, SeCS, CEPAL, Z3971} }

// Statement is what a library says that it holds of a title's issues of one kind, as it was written.
type Statement struct {
	Text     string         `json:"text"`
	Notation Notation       `json:"notation,omitempty"`
	Kind     issuecode.Kind `json:"kind,omitempty"`
}

// Reading is a statement, understood.
type Reading struct {
	Runs []Run
	// Unread has each piece that was not understood. It makes no issue held.
	Unread []string
}

// The limits past which a statement is refused.
const (
	MaxIssues = 100_000
	maxBytes  = 256 << 10
	maxRuns   = 5000
)

var (
	dashes = strings.NewReplacer("–", "-", "—", "-", "‐", "-", "‑", "-", "−", "-")
	// lacking opens a list of what is not held.
	lacking = lazy.Regexp(`(?i)(?:\bn[ro]*os?\. )?\b(?:faltan?|faltantes?|faltam|excepto|exceto|salvo|menos|la[cg]unas?|lacks?|lacking|missing|wanting|except)\b[ :-]*`)
	// without is a word that opens such a list only before a year.
	without = lazy.Regexp(`(?i)\b(?:sin|sem|without) ((?:1[4-9]|20)[0-9]{2})\b`)
	remark  = lazy.Regexp(` ?\((?:[^()]|\([^()]*\))*\)`)
	anyYear = lazy.Regexp(`\b(?:1[4-9]|20)[0-9]{2}\b`)
)

// Read understands the statement. One past a limit is refused, and is then unread as a whole.
func (s Statement) Read() (Reading, error) {
	if len(s.Text) > maxBytes {
		return Reading{Unread: []string{s.Text}}, finding.Refuse("holdings.too_long", strconv.Itoa(maxBytes>>10))
	}
	r := reader{notation: s.Notation, kind: s.Kind}
	for line := range strings.FieldsFuncSeq(s.Text, func(c rune) bool { return c == '\n' || c == '\r' }) {
		r.line(dashes.Replace(plain.Clean(line)))
	}
	size := 0
	for _, run := range r.Runs {
		size += run.size()
	}
	if len(r.Runs) > maxRuns {
		return Reading{Unread: []string{s.Text}}, finding.Refuse("holdings.too_many_runs", strconv.Itoa(maxRuns))
	} else if size > MaxIssues {
		return Reading{Unread: []string{s.Text}}, finding.Refuse("holdings.too_many", strconv.Itoa(MaxIssues))
	}
	return r.Reading, nil
}

type reader struct {
	Reading
	notation Notation
	kind     issuecode.Kind
	// series holds for all that follows it. Only its series is set.
	series Run
	// years are those of the last group, with which one that has none goes on.
	years Range
	// subtractions counts the pieces that were said to be lacking.
	subtractions int
}

func (r *reader) add(runs ...Run) {
	for _, run := range runs {
		run.Series, run.SeriesText = r.series.Series, r.series.SeriesText
		r.Runs = append(r.Runs, run)
	}
}

func (r *reader) giveUp(text string) {
	if text = strings.Trim(text, " ,;"); text != "" {
		r.Unread = append(r.Unread, text)
	}
}

func (r *reader) line(text string) {
	if strings.Contains(text, "^") {
		for occurrence := range strings.SplitSeq(text, "%") {
			r.occurrence(strings.TrimSpace(occurrence))
		}
		return
	}
	var remarks []string
	text = remark().ReplaceAllStringFunc(without().ReplaceAllString(text, "falta $1"), func(found string) string {
		inside := found[strings.Index(found, "(")+1 : len(found)-1]
		if at := lacking().FindStringIndex(inside); at == nil || at[0] > 0 || !anyYear().MatchString(inside) || len(remarks) == maxLacks {
			return found
		}
		remarks = append(remarks, inside) // It speaks of the years that it names.
		return ""
	})
	held, lacks := text, ""
	for _, at := range lacking().FindAllStringIndex(text, maxLacks) {
		if strings.Count(text[:at[0]], "(") <= strings.Count(text[:at[0]], ")") {
			held, lacks = text[:at[0]], text[at[0]:]
			break
		}
	}
	r.years = Range{}
	for _, group := range splitOutside(held, ";%") {
		r.group(group)
	}
	for _, lacks := range append(remarks, lacks) {
		if lacks != "" {
			r.subtract(lacks)
		}
	}
}

// maxLacks bounds the things said to be lacking that are told apart.
const maxLacks = 200

// splitOutside cuts a text at some signs, but not inside parentheses.
func splitOutside(text, signs string) (pieces []string) {
	inside, start := false, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == '(':
			inside = strings.HasPrefix(text[i+1+max(0, strings.IndexAny(text[i+1:], "()")):], ")")
		case c == ')':
			inside = false
		case !inside && strings.IndexByte(signs, c) >= 0:
			pieces, start = append(pieces, text[start:i]), i+1
		}
	}
	return append(pieces, text[start:])
}

var seriesPrefix = lazy.Regexp(`^([^:()]{2,30}):`)

func (r *reader) group(text string) {
	text = strings.Trim(text, " ,")
	if m := seriesPrefix().FindStringSubmatch(text); m != nil && r.takeSeries(m[1]) {
		text = strings.TrimSpace(text[len(m[0]):])
	}
	if r.kind != issuecode.Ordinary { // It goes without saying.
		text = kindWord().ReplaceAllString(text, "")
	}
	if text == "" {
		return
	}
	ways := []func(*reader, string){(*reader).yearsFirst, (*reader).captionsFirst}
	if r.notation == Z3971 || r.notation == "" && looksCaptioned(text) {
		slices.Reverse(ways)
	}
	var tried [2]reader
	for i, read := range ways {
		tried[i] = reader{notation: r.notation, series: r.series, years: r.years}
		if read(&tried[i], text); len(tried[i].Unread) == 0 {
			tried[0] = tried[i]
			break
		}
	}
	r.Runs, r.Unread, r.years = append(r.Runs, tried[0].Runs...), append(r.Unread, tried[0].Unread...), tried[0].years
}

// takeSeries reports whether a text names a series and nothing else, and if so goes on in that.
func (r *reader) takeSeries(text string) bool {
	d := issuecode.ParseIssue(text, "").Read()
	if d.Text.Series == "" || d.Text != (issuecode.Issue{Series: d.Text.Series}) || d.Unread != "" {
		return false
	}
	if r.series = (Run{Series: d.Series}); d.Series != 0 {
		r.series.SeriesText = d.SeriesText()
	}
	return true
}

// subtract takes away the whole years that are said to be lacking. Any other lack makes its years, or with none all years, incomplete.
func (r *reader) subtract(text string) {
	lacks := reader{notation: r.notation}
	for _, group := range splitOutside(lacking().ReplaceAllString(text, ""), ";") {
		lacks.group(group)
	}
	if r.subtractions += len(lacks.Runs) + len(lacks.Unread); r.subtractions > maxLacks || len(r.Runs) > maxRuns {
		lacks.Reading = Reading{Unread: []string{""}} // Too many to take away one by one.
	}
	if len(lacks.Unread) == 0 && !slices.ContainsFunc(lacks.Runs, func(run Run) bool { return !run.IsWhole() || !run.Volumes.IsZero() }) &&
		len(r.Runs) > 0 {
		for _, lack := range lacks.Runs {
			r.replaceYears(lack.Years, false)
		}
		return
	}
	r.giveUp(text)
	var unsure []Range
	for _, year := range anyYear().FindAllString(strings.Join(lacks.Unread, " "), maxLacks) {
		unsure = append(unsure, between(atoi(year), atoi(year)))
	}
	for _, lack := range lacks.Runs {
		unsure = append(unsure, lack.Years)
	}
	if len(unsure) == 0 || len(unsure) >= maxLacks || slices.Contains(unsure, Range{}) {
		for i := range r.Runs {
			r.Runs[i].Items, r.Runs[i].Incomplete = nil, true
		}
		return
	}
	for _, years := range unsure {
		r.replaceYears(years, true)
	}
}

func (r *reader) replaceYears(years Range, keepIncomplete bool) {
	var runs []Run
	for _, run := range r.Runs {
		part, some := run.In(years.From.First, years.To.First)
		if part.Items, part.Incomplete = nil, true; some && keepIncomplete {
			runs = append(runs, part)
		}
		runs = append(runs, run.Without(years.From.First, years.To.First)...)
	}
	slices.SortStableFunc(runs, compareRuns)
	r.Runs = runs
}
