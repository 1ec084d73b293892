// Package fieldmap converts the records of formats that are not MARC 21, such as BIREV, CEPAL and UNIMARC, by a map of their fields.
package fieldmap

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/holdings"
	"fasciculo/model/isis"
	"fasciculo/model/plain"
)

// Map says where each field of a format goes. Catalogues store its TOML, and users share it.
type Map struct {
	// ID is the name of a built-in map's file, which a map that is made from it keeps.
	ID   string `toml:"format,omitempty"`
	Name string `toml:"name"`
	// Like names the built-in map from which this one takes all but its name and its signs.
	Like string `toml:"like,omitempty"`
	// Family is the same in maps that read one another's records.
	Family string `toml:"family,omitempty"`
	// Untried is set where no real file has been seen.
	Untried  bool              `toml:"untried,omitempty"`
	Notation holdings.Notation `toml:"notation,omitempty"`
	// Indicators is set where a field starts with two, and a record has a leader.
	Indicators bool `toml:"indicators,omitempty"`
	// Plain has the subfields in which a converter may have put text that had none, and Noise is what it may have added.
	Plain string         `toml:"plain,omitempty"`
	Noise *regexp.Regexp `toml:"noise,omitempty"`
	// A record is of the format if it has all the Signs of any one list.
	Signs [][]Sign   `toml:"signs,omitempty"`
	Rules []Rule     `toml:"rules,omitempty"`
	Codes codeTables `toml:"codes,omitempty"`
	Names isis.Names `toml:"names,omitempty"`
}

// Rule says what some subfields of a tag hold. The first that fits is used.
type Rule struct {
	Tag string `toml:"tag"`
	// Code has the subfields, with "*" for the text before any. With none, the rule takes the whole field.
	Code  string `toml:"code,omitempty"`
	To    Target `toml:"to"`
	Level Level  `toml:"level,omitempty"`
	// Match, unless nil, is what the text must be like. Its group, if it has one, is the value.
	Match *regexp.Regexp `toml:"match,omitempty"`
	// Form joins the subfield, {2}, to what the field has said before it, {1}.
	Form string `toml:"form,omitempty"`
	// Kind is a class number's scheme, a subject's sort, a relation's indicator, "added" for a name that is never the main one,
	// "series" for the title that a series is written in, or how the value is written.
	Kind string `toml:"kind,omitempty"`
	// Caption opens a note or heads other data. It is translated under "field.caption.".
	Caption string `toml:"caption,omitempty"`
	// Codes names the table that says what the values mean.
	Codes string `toml:"codes,omitempty"`
	// List is set where subjects are written in one field, each between < and >.
	List     bool `toml:"list,omitempty"`
	ReadOnly bool `toml:"read_only,omitempty"`
}

// lead is the code of the text before a field's first subfield.
const lead = '*'

// codeTables are lists of "code=meaning", by name. Of the codes that mean the same, the first is written.
type codeTables map[string][]string

// key is the same for texts that differ only in case, accents, spaces and punctuation.
func key(text string) string { return strings.Join(plain.Words(text), "") }

func (t codeTables) meaning(table, text string) string {
	text = key(text)
	for _, pair := range t[table] {
		if code, means, _ := strings.Cut(pair, "="); key(code) == text {
			return means
		}
	}
	return ""
}

func (t codeTables) code(table, meaning string) string {
	for _, pair := range t[table] {
		if code, means, _ := strings.Cut(pair, "="); means == meaning {
			return code
		}
	}
	return ""
}

// Clone returns a map that is not affected by changes to this one.
func (m *Map) Clone() *Map {
	clone := *m
	clone.Rules, clone.Names = slices.Clone(m.Rules), maps.Clone(m.Names)
	return &clone
}

// HasTitle reports whether any field is taken for one, without which a file cannot be read.
func (m *Map) HasTitle() bool { return m.firstRule(title) != nil }

func (m *Map) firstRule(to Target) *Rule {
	if at := slices.IndexFunc(m.Rules, func(r Rule) bool { return r.To == to }); at >= 0 {
		return &m.Rules[at]
	}
	return nil
}

// family tells the maps that were made from nothing by where they have the title.
func (m *Map) family() string {
	if r := m.firstRule(title); r != nil {
		return cmp.Or(m.Family, "own-"+r.Tag)
	}
	return m.Family
}

// Set sends a subfield to a destination. What else its field has stays as it was.
func (m *Map) Set(tag string, subfield byte, d Destination) {
	for i := len(m.Rules) - 1; i >= 0; i-- {
		if r := &m.Rules[i]; r.Tag == tag && r.Code == string(subfield) {
			m.Rules = slices.Delete(m.Rules, i, i+1)
		} else if r.Tag == tag {
			r.Code = strings.ReplaceAll(r.Code, string(subfield), "")
		}
	}
	set := Rule{Tag: tag, Code: string(subfield), To: d.To, Level: d.Level}
	if other := m.firstRule(d.To); other != nil {
		set.Codes = other.Codes
	}
	m.Rules = slices.Insert(m.Rules, 0, set)
}
