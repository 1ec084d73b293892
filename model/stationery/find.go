package stationery

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Measure is two numbers that someone has read off a box or a sheet: a sticker's size, or columns and rows.
type Measure struct {
	A, B float64
	// Unit is in millimetres, or 0 where none was given.
	Unit float64
}

const (
	inch   = 25.4
	length = `([0-9]+(?:[.,][0-9]+)?)(?:(?:[ -]([0-9]))?/([0-9]{1,2}))? ?(mm|cm|inch(?:es)?|in|pulg(?:adas?|\.)?|"|”|''|″)?`
)

var (
	measureIn = regexp.MustCompile(`(?i)` + length + ` ?(?:x|×|\*|por|by|col(?:umna?s?|\.)?,?(?: (?:x|y|and|por|by))?) ?` + length + `(?: ?(?:filas|rows))?`)
	fractions = strings.NewReplacer("½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅓", " 1/3", "⅔", " 2/3", "⅝", " 5/8")
)

// FindMeasure returns the one in a text, such as `70x37`, `3 x 10` or `1" x 2 5/8"`, and the rest of that text.
func FindMeasure(text string) (m Measure, rest string, found bool) {
	text = strings.Join(strings.Fields(fractions.Replace(text)), " ")
	match := measureIn.FindStringSubmatch(text)
	if match == nil {
		return m, text, false
	}
	for i, value := range []*float64{&m.A, &m.B} {
		part := match[1+4*i:]
		number := func(text string) float64 {
			n, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // An empty one is 0.
			return n
		}
		switch *value = number(part[0]); {
		case part[1] != "":
			*value, m.Unit = *value+number(part[1])/max(1, number(part[2])), inch
		case part[2] != "":
			*value, m.Unit = *value/max(1, number(part[2])), inch
		}
		if unit := strings.ToLower(part[3]); unit != "" {
			if m.Unit = map[string]float64{"mm": 1, "cm": 10}[unit]; m.Unit == 0 {
				m.Unit = inch
			}
		}
	}
	return m, strings.Replace(text, match[0], " ", 1), true
}

// Fits reports whether a sheet has those columns and rows, or stickers within a millimetre of that size, either way round.
func (m Measure) Fits(s Sheet) bool {
	is := func(a, b, unit, tolerance float64) bool {
		near := func(x, y float64) bool { return math.Abs(x*unit-a) <= tolerance && math.Abs(y*unit-b) <= tolerance }
		return near(m.A, m.B) || near(m.B, m.A)
	}
	if m.Unit != 0 {
		return is(s.StickerWidth, s.StickerHeight, m.Unit, 1)
	}
	return is(float64(s.Columns), float64(s.Rows), 1, 0) ||
		is(s.StickerWidth, s.StickerHeight, 1, 1) || is(s.StickerWidth, s.StickerHeight, 10, 1) || is(s.StickerWidth, s.StickerHeight, inch, 1)
}

// Grid returns the sheet that stickers of that size, or so many of them, fill with no gaps, in the middle of the paper, and reports whether there is one.
func (m Measure) Grid(paper Paper) (Sheet, bool) {
	const mostColumns, leastInMillimetres = 8, 12 // Smaller numbers with no unit are columns and rows, or inches.
	unit := max(1, m.Unit)
	s := Sheet{Paper: paper, StickerWidth: max(m.A, m.B) * unit, StickerHeight: min(m.A, m.B) * unit}
	if m.Unit == 0 && m.A == math.Trunc(m.A) && m.B == math.Trunc(m.B) && min(m.A, m.B) > 0 && min(m.A, m.B) <= mostColumns {
		hundredths := func(mm float64) float64 { return math.Floor(100*mm) / 100 }
		s.StickerWidth, s.StickerHeight = hundredths(paper.Width/min(m.A, m.B)), hundredths(paper.Height/max(m.A, m.B))
	} else if s.StickerHeight < minSticker || m.Unit == 0 && s.StickerHeight < leastInMillimetres {
		return s, false
	}
	s.Columns, s.Rows = int((paper.Width+tolerance)/s.StickerWidth), int((paper.Height+tolerance)/s.StickerHeight)
	s.PitchX, s.PitchY = s.StickerWidth, s.StickerHeight
	s.Left, s.Top = max(0, paper.Width-float64(s.Columns)*s.PitchX)/2, max(0, paper.Height-float64(s.Rows)*s.PitchY)/2
	return s, s.Check() == nil
}
