package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/marc"
	"fasciculo/model/plain"
)

// Sign is something that a record of a format has, or lacks.
type Sign struct {
	// Tags are parted by spaces, and any one will do.
	Tags   string         `toml:"tags"`
	Code   string         `toml:"code"`
	Match  *regexp.Regexp `toml:"match"`
	Absent bool           `toml:"absent"`
}

func (m *Map) shows(s Sign, fields []marc.Field) bool {
	tags := strings.Fields(s.Tags)
	return s.Absent != slices.ContainsFunc(fields, func(f marc.Field) bool {
		return slices.Contains(tags, f.Tag) && slices.ContainsFunc(m.subfields(f), func(sub subfield) bool {
			return (s.Code == "" || s.Code[0] == sub.code) && (s.Match == nil || s.Match.MatchString(sub.text))
		})
	})
}

// Recognise returns the built-in map that most of some records have the signs of, and how many do, or nil.
func Recognise(records []marc.Record) (*Map, int) {
	votes := map[string]int{}
	for _, r := range records {
		for _, id := range IDs() {
			m := builtIn()[id]
			if slices.ContainsFunc(m.Signs, func(all []Sign) bool {
				return !slices.ContainsFunc(all, func(s Sign) bool { return !m.shows(s, r.Fields) })
			}) {
				votes[id]++
				break
			}
		}
	}
	best := slices.MaxFunc(IDs(), func(a, b string) int { return votes[a] - votes[b] })
	if votes[best] == 0 {
		return nil, 0
	}
	return BuiltIn(best), votes[best]
}

// Found is a subfield that a file has. Its Code is "*" for text that is in none.
type Found struct {
	Tag     string
	Code    byte
	Count   int
	Samples []string
}

// String writes it as CDS/ISIS does.
func (f Found) String() string {
	if f.Code == lead {
		return f.Tag
	}
	return f.Tag + "^" + string(rune(f.Code))
}

// Census counts the subfields of a file.
type Census struct {
	Map   *Map
	found map[string]*Found
}

// Add counts those of a record.
func (c *Census) Add(r marc.Record) {
	const samples, longest, most = 3, 60, 600
	if c.found == nil {
		c.found = map[string]*Found{}
	}
	for _, f := range c.Map.Fields(r) {
		for _, sub := range c.Map.subfields(f) {
			found := c.found[f.Tag+string(sub.code)]
			if found == nil && len(c.found) == most {
				continue
			} else if found == nil {
				found = &Found{Tag: f.Tag, Code: sub.code}
				c.found[f.Tag+string(sub.code)] = found
			}
			if found.Count++; len(found.Samples) < samples && !slices.Contains(found.Samples, plain.Shorten(sub.text, longest)) {
				found.Samples = append(found.Samples, strings.Clone(plain.Shorten(sub.text, longest)))
			}
		}
	}
}

// All returns them by tag, and in each the commonest first.
func (c *Census) All() (all []Found) {
	for _, found := range c.found {
		all = append(all, *found)
	}
	slices.SortFunc(all, func(a, b Found) int {
		return cmp.Or(compareTags(a.Tag, b.Tag), b.Count-a.Count, int(a.Code)-int(b.Code))
	})
	return all
}

func compareTags(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) }

// DestinationOf returns where a subfield goes, by its first sample.
func (m *Map) DestinationOf(f Found) Destination {
	if isCodeField(marc.Field{Tag: f.Tag, Data: f.Samples[0]}) && !slices.ContainsFunc(m.Rules, func(r Rule) bool { return r.Tag == f.Tag }) {
		return Destination{To: code}
	}
	r, _ := m.ruleFor(slices.DeleteFunc(slices.Clone(m.Rules), func(r Rule) bool { return r.Tag != f.Tag }), subfield{f.Code, f.Samples[0]})
	if r == nil {
		return Destination{To: Kept}
	} else if !r.To.hasLevels() {
		return Destination{To: r.To}
	}
	return Destination{r.To, r.Level}
}
