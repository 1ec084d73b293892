package fieldmap

import (
	"cmp"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"fasciculo/assets"
	"fasciculo/assets/words"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/isis"
	"fasciculo/model/plain"
)

// IDs lists the built-in maps, in the order in which their signs are tried.
func IDs() []string {
	return []string{"unimarc", "secs", "birev", "bibun", "focad", "lilacs", "cepal", "cds", "ccf", "agris"}
}

// Written lists the built-in maps that records are exported by.
func Written() []string { return []string{"birev", "bibun", "focad", "cepal", "lilacs"} }

var builtIn = sync.OnceValue(func() map[string]*Map {
	all := map[string]*Map{}
	for _, id := range IDs() {
		all[id] = &Map{}
		if _, err := toml.DecodeFS(assets.FieldMaps, "fieldmaps/"+id+".toml", all[id]); err != nil {
			panic(err) // A test reads them all.
		}
	}
	for id, m := range all {
		if like := all[m.Like]; like != nil {
			name, signs := m.Name, m.Signs
			*m = *like
			m.Name, m.Signs = name, signs
		}
		m.ID = id
	}
	return all
})

// BuiltIn returns a copy of one of the IDs, or nil.
func BuiltIn(id string) *Map {
	if !slices.Contains(IDs(), id) {
		return nil
	}
	return builtIn()[id].Clone()
}

// The limits past which a map or a field table is refused.
const (
	maxFileBytes = 1 << 20
	maxRules     = 5000
	maxNesting   = 8
)

func readText(path string) (string, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return "", finding.Refuse("import.not_a_file", path)
	}
	file, err := os.Open(path)
	if err != nil {
		return "", finding.Unreadable(path, err)
	}
	defer func() { _ = file.Close() }() // It was only read.
	raw, err := io.ReadAll(io.LimitReader(file, maxFileBytes+1))
	if err != nil {
		return "", finding.Unreadable(path, err)
	} else if len(raw) > maxFileBytes {
		return "", finding.Refuse("import.file_too_large", path, strconv.Itoa(maxFileBytes>>20))
	}
	return charset.DecodeFile(raw), nil
}

// ReadNames reads a field definition table.
func ReadNames(path string) (isis.Names, error) {
	text, err := readText(path)
	names := isis.ReadNames(text)
	if err == nil && len(names) == 0 {
		err = finding.Refuse("field.not_a_table", path)
	}
	return names, err
}

// Load reads a map's file.
func Load(path string) (*Map, error) {
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	return Parse(text, path)
}

var (
	tagShape  = regexp.MustCompile(`^[0-9]{1,5}$|^[0-9A-Za-z]{3}$`)
	tooNested = regexp.MustCompile(`(?:[\[{][^\]}]*?){` + strconv.Itoa(maxNesting) + `}`)
)

// Parse reads a map's text, which a refusal calls by a name.
func Parse(text, name string) (*Map, error) {
	m := &Map{}
	if tooNested.MatchString(text) {
		return nil, finding.Refuse("field.bad_map", name, "[[[[…")
	}
	read, err := toml.Decode(text, m)
	if err != nil {
		return nil, finding.Refuse("field.bad_map", name, plain.Shorten(strings.TrimPrefix(err.Error(), "toml: "), 200))
	} else if unknown := read.Undecoded(); len(unknown) > 0 {
		return nil, finding.Refuse("field.unknown_word", name, unknown[0].String())
	}
	if like := BuiltIn(m.Like); like != nil {
		like.Name, like.Rules = cmp.Or(m.Name, like.Name), append(m.Rules, like.Rules...)
		like.Names, m = m.Names, like
	}
	if len(m.Rules) == 0 || len(m.Rules) > maxRules {
		return nil, finding.Refuse("field.no_rules", name, strconv.Itoa(maxRules))
	} else if word := m.unknownWord(); word != "" {
		return nil, finding.Refuse("field.unknown_word", name, word)
	}
	for i := range m.Rules {
		r := &m.Rules[i]
		r.Tag, r.Code = fullTag(r.Tag), strings.ToLower(r.Code)
	}
	m.Signs = nil
	return m, nil
}

// fullTag has three digits at least.
func fullTag(tag string) string {
	tag = strings.TrimLeft(tag, "0")
	return strings.Repeat("0", max(0, len("245")-len(tag))) + tag
}

func (m *Map) unknownWord() string {
	if !slices.Contains(holdings.Notations(), m.Notation) || m.Like != "" {
		return cmp.Or(m.Like, string(m.Notation))
	}
	for _, r := range m.Rules {
		switch caption := "field.caption." + r.Caption; {
		case !tagShape.MatchString(r.Tag):
			return "tag = " + strconv.Quote(r.Tag)
		case !slices.Contains(targets, r.To):
			return r.Tag + ": to = " + strconv.Quote(string(r.To))
		case r.Level != "" && r.Level != issueLevel && !slices.Contains(described, r.Level):
			return r.Tag + ": level = " + strconv.Quote(string(r.Level))
		case r.Codes != "" && m.Codes[r.Codes] == nil:
			return r.Tag + ": codes = " + strconv.Quote(r.Codes)
		case r.Caption != "" && words.For(words.English).T(caption) == caption:
			return r.Tag + ": caption = " + strconv.Quote(r.Caption)
		case r.Form != "" && (strings.Count(r.Form, "{1}") != 1 || strings.Count(r.Form, "{2}") != 1):
			return r.Tag + ": form = " + strconv.Quote(r.Form)
		}
	}
	return ""
}

// Text returns the map as Parse reads it.
func (m *Map) Text() string {
	var text strings.Builder
	encoder, own := toml.NewEncoder(&text), *m
	encoder.Indent, own.Signs = "", nil
	_ = encoder.Encode(own) // It holds only texts and lists of them.
	return text.String()
}
