package fieldmap

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/marc"
	"fasciculo/model/plain"
)

const mark = "\x1f"

type subfield struct {
	code byte
	text string
}

// Fields returns a record's, without blank indicators. Where the format has a leader, its places 5 to 7 are fields too.
func (m *Map) Fields(r marc.Record) []marc.Field {
	fields := make([]marc.Field, 0, len(r.Fields)+3)
	if m.Indicators && len(r.Leader) > 7 && r.Leader[7] >= 'a' && r.First("3007").Tag == "" && slices.ContainsFunc(m.Rules, func(r Rule) bool { return isOfLeader(r.Tag) }) {
		fields = append(fields, marc.Field{Tag: "3005", Data: r.Leader[5:6]}, marc.Field{Tag: "3006", Data: r.Leader[6:7]}, marc.Field{Tag: "3007", Data: r.Leader[7:8]})
	}
	for _, f := range r.Fields {
		if !m.Indicators && strings.HasPrefix(f.Data, "  "+mark) {
			f.Data = f.Data[len("  "):]
		}
		fields = append(fields, f)
	}
	return fields
}

// subfields returns those that say something, with their codes in lower case.
func (m *Map) subfields(f marc.Field) (all []subfield) {
	pieces := strings.Split(f.Data, mark)
	embedded := ""
	for i, piece := range pieces {
		sub := subfield{lead, piece}
		if i == 0 && m.Indicators && len(pieces) > 1 && len(piece) <= len("10") {
			continue
		} else if i > 0 && piece != "" && piece[0] > ' ' && piece[0] <= '~' {
			sub = subfield{strings.ToLower(piece[:1])[0], piece[1:]}
		}
		if m.Noise != nil && strings.IndexByte(m.Plain, sub.code) >= 0 {
			sub.text = m.Noise.ReplaceAllString(sub.text, "")
		}
		// A linking field of UNIMARC may hold whole fields of the other record, each after a subfield 1 with its tag.
		if isLink := m.Indicators && f.Tag[0] == '4'; isLink && sub.code == '1' {
			embedded = sub.text[:min(len(sub.text), len("200"))]
		} else if isLink && sub.code == 'a' {
			sub.code = cmp.Or(map[string]byte{"200": 't', "530": 't', "011": 'x'}[embedded], sub.code)
		}
		if sub.text = plain.Clean(nonFiling.Replace(sub.text)); sub.text != "" {
			all = append(all, sub)
		}
	}
	return all
}

// nonFiling writes the control characters around an article as CDS/ISIS marks one, and gives back the caret for which an export had to write an accent.
var nonFiling = strings.NewReplacer("\u0088", "<", "\u0089", ">", "\u0098", "<", "\u009c", ">", "ˆ", "^")

// ruleFor returns which of a tag's rules takes a subfield, or nil, and the value.
func (m *Map) ruleFor(rules []Rule, sub subfield) (*Rule, string) {
	takes := func(code byte) func(Rule) bool {
		return func(r Rule) bool { return strings.IndexByte(r.Code, code) >= 0 }
	}
	if strings.IndexByte(m.Plain, sub.code) >= 0 && !slices.ContainsFunc(rules, takes(sub.code)) {
		sub.code = lead
	}
	for i, r := range rules {
		if r.Code != "" && !takes(sub.code)(r) {
			continue
		} else if r.Match == nil {
			return &rules[i], sub.text
		} else if found := r.Match.FindStringSubmatch(sub.text); len(found) > 1 && found[1] != "" {
			return &rules[i], found[1]
		} else if found != nil {
			return &rules[i], sub.text
		}
	}
	return nil, sub.text
}

// value is something that a field says.
type value struct {
	Rule
	text string
	// field is the place of its field in the record, and parts the subfields that it is made of.
	field int
	parts []subfield
	// fed has the parts of the record that took it. One that none takes is kept as other data.
	fed family
	// said has the key of each item that it gave to a list.
	said []string
}

// joints stand between two subfields that go to one target, where their rule has no form.
var joints = map[Target]string{subject: "{1} -- {2}", callNumber: "{1} {2}", class: "{1} {2}", body: "{1}. {2}", note: "{1}. {2}", held: "{1} {2}"}

func joinBy(form, first, second string) string {
	if strings.Contains(form, "({2})") {
		second = strings.TrimSuffix(strings.TrimPrefix(second, "("), ")")
	}
	first, second = strings.TrimRight(first, " ,"), strings.TrimLeft(second, " ,")
	if strings.Contains(form, "{1}.") {
		first = strings.TrimSuffix(first, ".")
	}
	return strings.NewReplacer("{1}", first, "{2}", second).Replace(form)
}

// valuesOf joins the subfields of a field that go to one target. One that repeats starts another value, unless its rule has a form.
func (c *Converter) valuesOf(f marc.Field, at int) (all []*value) {
	for _, sub := range c.subfields(f) {
		r, text := c.ruleFor(c.byTag[f.Tag], sub)
		if r == nil {
			r = &Rule{Tag: f.Tag, To: Kept}
		}
		var last *value
		for _, v := range all {
			if v.To == r.To && v.Level == r.Level {
				last = v
			}
		}
		repeats := last != nil && (last.parts[0].code == sub.code || r.To == responsibility)
		switch {
		case last == nil, repeats && r.Code != "" && (r.Form == "" || r.Form == last.Form && r.To != callNumber), r.To == Kept:
			all = append(all, &value{Rule: *r, text: text, field: at, parts: []subfield{sub}})
			continue
		case r.Form == "" && last.Form != "": // The name has come after what qualifies it.
			last.Rule, last.text = *r, joinBy(last.Form, text, last.text)
		default:
			last.text = joinBy(cmp.Or(r.Form, joints[r.To], "{1}, {2}"), last.text, text)
		}
		last.parts = append(last.parts, sub)
	}
	return all
}

// asWritten shows subfields with their codes, but for text that stands alone.
func (m *Map) asWritten(parts []subfield) string {
	var text strings.Builder
	for _, sub := range parts {
		if sub.code != lead && (len(parts) > 1 || strings.IndexByte(m.Plain, sub.code) < 0) {
			text.WriteString("^" + string(rune(sub.code)))
		}
		text.WriteString(sub.text)
	}
	return text.String()
}
