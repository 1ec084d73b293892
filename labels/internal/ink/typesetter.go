package ink

import (
	"sort"
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Typesetter measures text, and remembers the characters that it cannot print.
type Typesetter struct {
	// Bold must be set before anything is measured.
	Bold   bool
	buffer sfnt.Buffer
	// advances holds each character's width in ems, or -1 if it cannot be printed.
	advances map[rune]float64
	// ascii repeats the widths that nearly all text needs; 0 is not yet known.
	ascii   [128]float64
	missing []rune
}

func (t *Typesetter) advance(r rune) float64 {
	if int(r) < len(t.ascii) && t.ascii[r] != 0 {
		return t.ascii[r]
	}
	if advance, known := t.advances[r]; known {
		return advance
	}
	if t.advances == nil {
		t.advances = map[rune]float64{}
	}
	const em = 2048
	advance := -1.0
	// gofpdf panics above U+FFFF.
	glyph, err := typefaceOf(t.Bold).parsed().GlyphIndex(&t.buffer, r)
	if err == nil && glyph != 0 && r <= 0xFFFF {
		if width, err := typefaceOf(t.Bold).parsed().GlyphAdvance(&t.buffer, glyph, fixed.I(em), font.HintingNone); err == nil {
			advance = float64(width) / float64(fixed.I(em))
		}
	}
	if advance < 0 {
		t.missing = append(t.missing, r)
	}
	t.advances[r] = advance
	if int(r) < len(t.ascii) {
		t.ascii[r] = advance
	}
	return advance
}

// Printable returns text with "?" for each character that cannot be printed.
func (t *Typesetter) Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if t.advance(r) < 0 {
			return '?'
		}
		return r
	}, shape(plain.Clean(text)))
}

// Warnings reports the characters that could not be printed.
func (t *Typesetter) Warnings() []finding.Finding {
	const mostNamed = 20
	if len(t.missing) == 0 {
		return nil
	}
	return []finding.Finding{finding.New(finding.Warning, "label.missing_glyphs", string(t.missing[:min(len(t.missing), mostNamed)]))}
}

// Width returns the width of printable text at a size.
func (t *Typesetter) Width(text string, size float64) float64 {
	width := 0.0
	for _, r := range text {
		width += t.advance(r)
	}
	return width * size
}

// Shorten cuts printable text to a width, at the end of a word where one is near.
func (t *Typesetter) Shorten(text string, size, width float64) string {
	if t.Width(text, size) <= width {
		return text
	}
	const ellipsis, nearby = "…", 12
	chars := []rune(text)
	fits := sort.Search(len(chars), func(n int) bool { return t.Width(string(chars[:n+1])+ellipsis, size) > width })
	for end := fits; end > max(0, fits-nearby); end-- {
		if chars[end] == ' ' {
			fits = end
			break
		}
	}
	return strings.TrimRight(string(chars[:fits]), " ,;:./=") + ellipsis
}

// BreakLine returns the words of printable text that fit a width, and the rest.
// A word that is longer than the line is broken after a comma, or else anywhere.
func (t *Typesetter) BreakLine(text string, size, width float64) (line, rest string) {
	used := 0.0
	for at, r := range text {
		used += t.advance(r) * size
		if used <= width || at == 0 || r == ' ' {
			continue
		}
		space, comma := strings.LastIndexByte(text[:at], ' '), strings.LastIndexByte(text[:at], ',')
		if space > 0 {
			return text[:space], text[space+1:]
		} else if comma > 0 {
			return text[:comma+1], text[comma+1:]
		}
		return text[:at], text[at:]
	}
	return text, ""
}
