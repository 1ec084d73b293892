package labels

import (
	"fasciculo/labels/internal/ink"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
)

const (
	// lineHeight is the distance between baselines, in ems.
	lineHeight               = 1.22
	minTextSize, maxTextSize = 2.0, 3.5
	minSpineSize             = 1.8
	maxSpineSize             = 5.5
)

// draw adds one label to the page.
func (l *Layout) draw(page *Page, label Label, sticker stationery.Rect) {
	across, _ := l.room.padding()
	column := textColumn{page: page, text: &l.text, x: sticker.X + across, width: sticker.Width - 2*across, centred: true}
	if label.Code == "" {
		lines, size, _ := l.fitSpine(label.Lines)
		column.y = sticker.Y + (sticker.Height-float64(len(lines))*lineHeight*size)/2
		for _, line := range lines {
			column.write(line, size, size)
		}
		return
	}
	d, _, _ := l.room.design(l.job.Symbology, label) // Plan has tried it.
	symbol, line := d.symbol, lineHeight*d.textSize
	codes := []string{label.Code}
	if l.job.Symbology == DataMatrix {
		// Text keeps two cells from the symbol, twice its quiet zone.
		symbol.X, symbol.Y = sticker.X+max(across, drift+symbol.CellWidth), sticker.Y+(sticker.Height-ink.Width(symbol))/2
		left := symbol.X + ink.Width(symbol) + 2*symbol.CellWidth
		column.x, column.width, column.centred = left, column.x+column.width-left, false
		if half := len(label.Code) / 2; l.text.Width(label.Code, d.textSize) > column.width && half > shortCode/2 {
			codes = []string{label.Code[:half], label.Code[half:]}
		}
		column.y = sticker.Y + (sticker.Height-float64(d.lines+len(codes))*line)/2
	} else {
		// Text is set above and below the bars, never beside them, so the quiet zones stay clear.
		column.y = sticker.Y + (sticker.Height-float64(d.lines+1)*line-2*d.gap-symbol.CellHeight)/2
	}
	for _, text := range label.Lines[:d.lines] {
		column.write(l.text.Shorten(l.text.Printable(text), d.textSize, column.width), d.textSize, d.textSize)
	}
	if l.job.Symbology != DataMatrix {
		symbol.X, symbol.Y = sticker.X+(sticker.Width-ink.Width(symbol))/2, column.y+d.gap
		column.y += symbol.CellHeight + 2*d.gap
	}
	if both := label.Short + "   " + label.Code; d.short && label.Short != label.Code && l.text.Width(both, minTextSize) <= column.width {
		codes[0] = both
	}
	// The code is typed in when a label is torn, so it shrinks rather than lose its end.
	for _, code := range codes {
		column.write(code, min(d.textSize, column.width/l.text.Width(code, 1)), d.textSize)
	}
	page.Symbols = append(page.Symbols, symbol)
}

// textColumn writes lines down a sticker.
type textColumn struct {
	page        *Page
	text        *ink.Typesetter
	x, y, width float64
	centred     bool
}

// write adds printable text at a size, on a line that is spaced for another.
func (c *textColumn) write(text string, size, spacedFor float64) {
	x := c.x
	if c.centred {
		x += (c.width - c.text.Width(text, size)) / 2
	}
	rightToLeft, _ := plain.Direction(text)
	c.page.Texts = append(c.page.Texts, Text{X: x, Y: c.y + 0.95*spacedFor, Size: size, Text: ink.Visual(text, rightToLeft)})
	c.y += lineHeight * spacedFor
}
