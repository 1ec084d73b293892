// Package abbreviation abbreviates the titles of serials by the rules of ISO 4.
package abbreviation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// MaxFile is the size in bytes of the largest list. The LTWA is a tenth of it.
const MaxFile = 16 << 20

// entry is how a word is abbreviated. One with no abbreviation stays whole.
type entry struct {
	short     string
	languages string
}

// List is a list of title words, by their folded forms.
type List struct {
	// stems start a word, and endings end a compound. A phrase is among the words or the stems, with single spaces.
	words, stems, endings map[string][]entry
	size                  int
}

func newList() *List {
	return &List{words: map[string][]entry{}, stems: map[string][]entry{}, endings: map[string][]entry{}}
}

// Size returns the number of entries.
func (l *List) Size() int { return l.size }

// sense is what tells a word from another that is spelt the same.
var sense = regexp.MustCompile(` *\(.*\)$`)

func (l *List) add(word string, e entry) {
	if strings.HasSuffix(word, ")") {
		word = sense.ReplaceAllString(word, "")
	}
	to, folded := l.words, plain.Fold(strings.Trim(word, "-"))
	switch isEnding, isStem := strings.HasPrefix(word, "-"), strings.HasSuffix(word, "-"); {
	case isEnding:
		to = l.endings
	case isStem:
		to = l.stems
	}
	if e.short = strings.TrimPrefix(plain.Clean(e.short), "-"); slices.Contains([]string{"n.a.", "n.a", "n. a."}, e.short) {
		e.short = ""
	}
	to[folded], l.size = append(to[folded], e), l.size+1
}

// ParseFile is Parse for a file in any usual encoding, and returns its text too.
func ParseFile(file []byte, name string) (*List, string, error) {
	if len(file) > MaxFile {
		return nil, "", finding.Refuse("import.file_too_large", name, strconv.Itoa(MaxFile>>20))
	}
	text := charset.DecodeFile(file)
	l, err := Parse(text, name)
	return l, text, err
}

// Parse reads the LTWA: a word, its abbreviation and its languages on each line, parted by tabs, semicolons or commas. A refusal calls it by a name.
func Parse(text, name string) (*List, error) {
	l, odd := newList(), 0
	first, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	sign := ","
	for _, other := range []string{";", "\t"} {
		if strings.Contains(first, other) || strings.Count(text, other) > strings.Count(text, "\n") {
			sign = other
		}
	}
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		cells := strings.SplitN(line, sign, 3)
		for i := range cells {
			cells[i] = strings.Trim(cells[i], " \t\";,")
		}
		switch {
		case strings.Join(cells, "") == "":
		case len(cells) < 2 || strings.Trim(cells[0], "-") == "" || !strings.Contains(cells[1], "."):
			odd++
		default:
			l.add(cells[0], entry{cells[1], strings.ToLower(strings.Join(cells[2:], ""))})
		}
	}
	if l.size == 0 || odd > l.size+1 {
		return nil, finding.Refuse("abbreviation.not_a_list", name)
	}
	return l, nil
}

// ParseBrief reads a list as assets/abbreviations.txt has it.
func ParseBrief(text string) *List {
	l := newList()
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		for item := range strings.FieldsSeq(line) {
			word, short, isSpelt := strings.Cut(strings.ReplaceAll(item, "_", " "), "=")
			if before, after, isCut := strings.Cut(word, "."); isCut {
				word, short = before+after, before+"."
			} else if isSpelt && !strings.Contains(short, " ") {
				short += "."
			}
			l.add(word, entry{short: short})
		}
	}
	return l
}
