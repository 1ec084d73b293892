package fieldmap

import (
	"slices"
	"strings"

	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// standIns say where a fact goes that a format has no place for: after another in its field, behind a sign.
var standIns = map[Target]struct {
	to   Target
	sign string
}{
	subtitle: {title, " : "}, partNumber: {title, ". "}, partTitle: {title, ". "}, size: {illustrations, " ; "},
	accompanying: {illustrations, " + "}, seriesNumber: {series, " ; "},
}

// fitted returns the facts as a format can hold them.
func (c *Converter) fitted(t *telling, facts []fact) (all []fact) {
	for _, f := range facts {
		standIn, hasStandIn := standIns[f.to]
		switch {
		case f.to == date && t.level == serialLevel && years.MatchString(f.text) && c.canWrite(since, t.level):
			all = append(all, endsOf(f)...)
			continue
		case f.to == responsibility && t.onlyRepeatsNames(f.text) && (c.ruleOf(f) < 0 || t.hasMadeStatement):
			continue
		case f.to == parallelTitle && c.ruleOf(f) < 0:
			f.to, f.group = title, -f.group
		case f.to == series && c.ruleOf(f) < 0, f.to == seriesNumber && !c.canWrite(series, ""):
			f = c.asLevelAbove(t, f)
		case f.to == levels:
			f.text = string(t.level) + t.above
		case f.to == hostLevel && t.level != analytic:
			f.text = string(t.level)
		case f.to == frequency:
			f = c.codedFrequency(f)
		case f.to == earlier || f.to == later:
			all = append(all, c.relationOf(f)...)
		default:
		}
		if hasStandIn && c.ruleOf(f) < 0 {
			if at := slices.IndexFunc(all, func(other fact) bool { return other.to == standIn.to && other.group == f.group }); at >= 0 {
				all[at].text += standIn.sign + f.text
				continue
			}
			f.to = standIn.to
		}
		all = append(all, f)
	}
	return all
}

// endsOf returns a serial's years one by one, and that it has ceased if they end.
func endsOf(f fact) (all []fact) {
	m := years.FindStringSubmatch(f.text)
	for _, end := range []fact{{to: since, text: m[1]}, {to: until, text: m[2]}} {
		if f.to, f.text = end.to, end.text; f.text != "" && f.text != "[?]" {
			all = append(all, f)
		}
	}
	if f.to, f.text = ceased, "D"; m[2] != "" {
		all = append(all, f)
	}
	return all
}

// asLevelAbove writes a book's series as the title of the level that a format has for that.
func (c *Converter) asLevelAbove(t *telling, f fact) fact {
	at := slices.IndexFunc(c.Rules, func(r Rule) bool { return r.Kind == "series" && r.Level != t.level })
	if at >= 0 && t.level != serialLevel && t.level != analytic {
		f.to, f.level, t.above = map[Target]Target{series: title, seriesNumber: number}[f.to], c.Rules[at].Level, string(c.Rules[at].Level)
	}
	return f
}

// relationOf returns the words that go before an earlier or a later title, in a format that has them.
func (c *Converter) relationOf(f fact) []fact {
	at := c.ruleOf(f)
	if at < 0 || c.Codes.code(c.Rules[at].Codes, f.kind) == "" {
		return nil
	}
	f.to, f.text = relation, c.Codes.code(c.Rules[at].Codes, f.kind)
	return []fact{f}
}

// onlyRepeatsNames reports whether a statement of responsibility says nothing that the record's names do not.
func (t *telling) onlyRepeatsNames(statement string) bool {
	known := strings.Fields("et al y e and por by")
	for _, f := range t.facts {
		if f.of == ofNames {
			known = append(known, plain.Words(f.text)...)
		}
	}
	return !slices.ContainsFunc(plain.Words(statement), func(word string) bool { return !slices.Contains(known, word) })
}

// codedFrequency leaves a note in words where the format has no code for it.
func (c *Converter) codedFrequency(f fact) fact {
	at := c.ruleOf(f)
	if at < 0 || c.Rules[at].Codes == "" {
		return f
	}
	p := serial.NewRun(nil, f.text, nil).Pattern
	for _, known := range serial.Frequencies() {
		if code := c.Codes.code(c.Rules[at].Codes, known.Name); code != "" && known.PerYear == p.PerYear && max(1, known.Years) == max(1, p.Years) &&
			(p.PerYear > 0 || key(f.text) == known.Name) {
			f.text = code
			return f
		}
	}
	f.to = note
	return f
}
