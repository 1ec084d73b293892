package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
)

// ruleOf returns the place of the rule by which a fact is written, or -1. A subject of any sort may go among the topics.
func (c *Converter) ruleOf(f fact) int {
	fits := func(kind string) func(Rule) bool {
		return func(r Rule) bool {
			return r.To == f.to && !r.ReadOnly && (r.Form == "" || r.To == callNumber) && (r.Level == "" || r.Level == f.level) &&
				(r.Kind == kind || f.to != class && f.to != subject && (f.to != earlier && f.to != later || r.Codes != "")) &&
				(f.to != note || r.Caption == "")
		}
	}
	at := slices.IndexFunc(c.Rules, fits(f.kind))
	if at < 0 && f.to == subject {
		at = slices.IndexFunc(c.Rules, fits(""))
	}
	return at
}

func (c *Converter) canWrite(to Target, l Level) bool { return c.ruleOf(fact{to: to, level: l}) >= 0 }

// unwritten are the targets that say nothing worth a note in a format that lacks them.
var unwritten = []Target{level, levels, hostLevel, literature, fullDate, ceased, recordNumber, library, role, relatedISSN, relation}

// asNote returns a fact that has no field as a note that says what it is.
func (c *Converter) asNote(f fact, group []fact) fact {
	for _, other := range group {
		if other.group == f.group && other.to == relatedISSN {
			f.text += ", ISSN " + other.text
		}
	}
	caption := Destination{To: f.to}.Name(c.tr)
	switch f.to {
	case language:
		f.text = access.Languages.Of(f.text).Name(c.tr.Language())
	case country:
		f.text = access.Countries.Of(access.Nation(f.text)).Name(c.tr.Language())
	case frequency:
		if isbd.Frequency([]isbd.Element{{Kind: isbd.Note, Text: f.text}}) != "" {
			caption = ""
		}
	default:
	}
	return fact{to: note, text: joined(": ", caption, f.text), of: f.of, group: -1}
}

// written is a subfield, with the place of its rule.
type written struct {
	subfield
	rule int
}

func (c *Converter) spelt(f fact, r Rule) string {
	switch f.to {
	case language:
		if code := access.ISOLanguage(f.text); r.Kind == "capital" {
			return strings.ToUpper(code[:1]) + code[1:]
		} else if !c.Indicators {
			return code
		}
	case country:
		if r.Kind == "name" {
			return access.Countries.Of(access.Nation(f.text)).Name("es")
		}
		return access.ISOCountry(f.text)
	case role:
		if slices.Contains(access.Roles(), access.Role(f.text)) {
			return cmp.Or(c.Codes.code(r.Codes, f.text), strings.ToLower(c.tr.T("role."+f.text)))
		}
	case parent, copyName:
		return r.Kind + f.text
	case subject:
		if r.List {
			return "<" + strings.NewReplacer("<", "(", ">", ")").Replace(f.text) + ">"
		}
	case level, levels:
		return cmp.Or(c.Codes.code(r.Codes, f.text), f.text)
	default:
	}
	return f.text
}

// subfieldsOf cuts a fact where the rules after its own would join it again.
func (c *Converter) subfieldsOf(f fact, at int) []written {
	r := c.Rules[at]
	all := []written{{subfield{cmp.Or(r.Code, string(lead))[0], c.spelt(f, r)}, at}}
	for i, next := range c.Rules {
		if i == at || next.Tag != r.Tag || next.To != r.To || next.ReadOnly || next.Form == "" || next.Code == "" || r.List {
			continue
		}
		last := &all[len(all)-1]
		cut := regexp.MustCompile("^" + strings.NewReplacer(`\{1\}`, "(.+?)", `\{2\}`, "(.+)").Replace(regexp.QuoteMeta(next.Form)) + "$")
		if m := cut.FindStringSubmatch(last.text); m != nil && (next.Match == nil || next.Match.MatchString(m[2])) {
			last.text = m[1]
			all = append(all, written{subfield{next.Code[0], m[2]}, i})
		}
	}
	return all
}

// occurrence is a field that is being made.
type occurrence struct {
	tag   string
	group int
	parts []written
}

// fieldsOf puts the facts of a group that share a tag in one field. It counts those that have no place, not even as a note.
func (c *Converter) fieldsOf(facts []fact) (fields []marc.Field, placeless int) {
	var all []*occurrence
	for i, f := range facts {
		at := c.ruleOf(f)
		if f.to == role || f.to == relatedISSN || f.to == relation {
			at = c.ruleBeside(f, facts[max(0, i-1):min(len(facts), i+2)])
		}
		if at < 0 && slices.Contains(unwritten, f.to) {
			continue
		} else if at < 0 || c.spelt(f, c.Rules[at]) == "" {
			f = c.asNote(f, facts)
			if at = c.ruleOf(f); at < 0 {
				placeless++
				continue
			}
		}
		r, parts := c.Rules[at], c.subfieldsOf(f, at)
		shared := slices.IndexFunc(all, func(o *occurrence) bool {
			return o.tag == r.Tag && (r.List || o.group == f.group && !slices.ContainsFunc(o.parts, func(w written) bool { return w.rule == at && !repeatsInField(r) }))
		})
		switch {
		case shared < 0:
			all = append(all, &occurrence{r.Tag, f.group, parts})
		case r.List:
			all[shared].parts[0].text += parts[0].text
		default:
			all[shared].parts = append(all[shared].parts, parts...)
		}
	}
	for _, o := range all {
		slices.SortStableFunc(o.parts, func(a, b written) int { return cmp.Or(isLead(b)-isLead(a), a.rule-b.rule) })
		f := marc.Field{Tag: o.tag}
		for _, w := range o.parts {
			if w.code != lead {
				f.Data += mark + string(rune(w.code))
			}
			f.Data += w.text
		}
		fields = append(fields, f)
	}
	return fields, placeless
}

func isLead(w written) int { return strings.Count(string(rune(w.code)), string(lead)) }

func repeatsInField(r Rule) bool {
	return r.Code != "" && r.Code[0] != lead && slices.Contains([]Target{responsibility, subtitle, partNumber, partTitle, place, publisher}, r.To)
}

// ruleBeside returns the rule for a role or the like in the field of the fact that it goes with, or -1.
func (c *Converter) ruleBeside(f fact, near []fact) int {
	for _, other := range near {
		if at := c.ruleOf(other); at >= 0 && other.group == f.group && other.key != "" && other.to != f.to {
			return slices.IndexFunc(c.Rules, func(r Rule) bool { return r.Tag == c.Rules[at].Tag && r.To == f.to && !r.ReadOnly })
		}
	}
	return -1
}

// CheckCodeTag refuses a tag that cannot be written, or that the map has another use for.
func (m *Map) CheckCodeTag(tag string) (string, error) {
	tag = strings.TrimSpace(tag)
	if n, err := strconv.Atoi(tag); err != nil || n < 1 || n > 999 || strings.Trim(tag, "0123456789") != "" {
		return "", finding.Refuse("field.bad_code_tag", tag)
	}
	tag = fullTag(tag)
	if at := slices.IndexFunc(m.Rules, func(r Rule) bool { return r.Tag == tag && r.To != code }); at >= 0 {
		return "", finding.Refuse("field.code_tag_taken", tag, m.Name)
	}
	return tag, nil
}

// CodeTag returns the one that the map has for codes, or the usual.
func (m *Map) CodeTag() string { return cmp.Or(m.firstRule(code), &Rule{Tag: "859"}).Tag }
