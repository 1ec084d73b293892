package labels

import (
	"slices"

	"fasciculo/model/plain"
)

const (
	// padding keeps text off the sticker's edge and rounded corners.
	padding = 2.0
	// lineHeight is the distance between baselines, in ems.
	lineHeight = 1.25
	// barGap separates the bars from the text above and below.
	barGap                   = 0.8
	minTextSize, maxTextSize = 2.2, 3.5
)

// design is the vertical plan of a sticker: lines of text, bars, and the code.
type design struct {
	top, textSize, barHeight float64
}

func (s Sheet) design(lines int) design {
	_, inset := s.insets()
	room := s.Height - 2*max(padding, inset)
	d := design{textSize: min(maxTextSize, max(minTextSize, room/8))}
	rest := float64(lines+1)*lineHeight*d.textSize + 2*barGap
	d.barHeight = min(maxBarHeight, room-rest)
	d.top = (s.Height - rest - d.barHeight) / 2
	return d
}

// draw adds one label to the page. Text is set above and below the bars, never
// beside them, so the quiet zones stay clear.
func (l *Layout) draw(page *Page, label Label, sticker Rect) {
	lines := slices.DeleteFunc([]string{l.text.printable(label.Title), l.text.printable(label.Issue)}, func(s string) bool { return s == "" })
	d := l.job.Sheet.design(len(lines))
	symbol, _ := encodeCode39(label.Code) // Plan has encoded it once.
	narrow, ratio := symbol.fit(l.job.Sheet)
	inset, _ := l.job.Sheet.insets()
	room := sticker.Width - 2*max(padding+1, inset)
	middle, y := sticker.X+sticker.Width/2, sticker.Y+d.top

	write := func(text string, size float64) {
		text = l.text.shorten(text, size, room)
		rightToLeft, _ := plain.Direction(text)
		page.Texts = append(page.Texts, Text{X: middle - l.text.width(text, size)/2, Y: y + 0.95*size, Size: size, Text: visual(text, rightToLeft)})
		y += lineHeight * d.textSize
	}
	for _, line := range lines {
		write(line, d.textSize)
	}
	y += barGap
	left := middle - symbol.length(ratio)*narrow/2
	for _, bar := range symbol.bars(narrow, ratio, d.barHeight) {
		bar.X, bar.Y = bar.X+left, y
		page.Bars = append(page.Bars, bar)
	}
	y += d.barHeight + barGap
	// The code is typed in when a label is torn, so it shrinks rather than lose its end.
	write(label.Code, min(d.textSize, 0.999*room/l.text.width(label.Code, 1)))
}
