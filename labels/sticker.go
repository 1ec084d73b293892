package labels

import (
	"fasciculo/labels/internal/ink"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
)

const (
	// lineHeight is the distance between baselines, in ems.
	lineHeight               = 1.22
	minTextSize, maxTextSize = 2.0, 3.5
	minSpineSize             = 1.8
	maxSpineSize             = 5.5
	// logoGap is between the logo and the text.
	logoGap = 1.5
)

// draw adds one label to the page.
func (l *Layout) draw(page *Page, label Label, sticker stationery.Rect) {
	across, _ := l.room.padding()
	column := textColumn{page: page, text: &l.text, x: sticker.X + across, width: sticker.Width - 2*across, align: l.job.Align}
	if label.Code == "" {
		lines := l.spineAt(label.Lines, l.spineSize)
		column.text, column.y = l.setter(l.job.SpineBold), sticker.Y+(sticker.Height-float64(len(lines))*lineHeight*l.spineSize)/2
		if column.align = ""; l.job.SpineLeft {
			column.align = model.AlignLeft
		}
		for _, line := range lines {
			column.write(line, l.spineSize, l.spineSize)
		}
		return
	}
	d, _, _ := l.room.design(l.job.Symbology, label) // Plan has tried it.
	d = l.room.withLines(d, label, l.textSize)
	symbol, line, codes := d.symbol, lineHeight*l.textSize, l.codeLines(d, label)
	if l.job.Symbology == DataMatrix {
		symbol.X, symbol.Y = sticker.X+l.room.matrixInset(d), sticker.Y+(sticker.Height-ink.Width(symbol))/2
		column.x, column.width = column.x+column.width-l.textWidth(d), l.textWidth(d)
		if column.y = sticker.Y + (sticker.Height-d.textHeight-float64(len(codes))*line)/2; column.align == "" {
			column.align = model.AlignLeft
		}
	} else {
		// Text is set above and below the bars, never beside them, so the quiet zones stay clear.
		column.y = sticker.Y + (sticker.Height-d.textHeight-line-2*d.gap-symbol.CellHeight)/2
	}
	column.y = l.drawLines(column, d, label)
	if l.job.Symbology != DataMatrix {
		insets, spare := insetsOf(sticker, l.job.Sheet.Paper, edgeOr(l.job.Edge)), sticker.Width-ink.Width(symbol)
		symbol.X, symbol.Y = sticker.X+max(insets[0], min(spare/2, spare-insets[1])), column.y+d.gap
		column.y, column.align = column.y+symbol.CellHeight+2*d.gap, ""
	}
	for _, code := range codes {
		column.write(code, l.codeSize, l.textSize)
	}
	page.Symbols = append(page.Symbols, symbol)
}

// drawLines sets the lines that are kept, with the logo at their left, and returns where they end.
func (l *Layout) drawLines(column textColumn, d design, label Label) float64 {
	if logo := l.job.Logo; logo != nil && d.textHeight > 0 {
		const mostShare = 0.25
		scale := min((d.textHeight-0.4)/float64(logo.Rect.Dy()), mostShare*column.width/float64(logo.Rect.Dx()))
		box := stationery.Rect{X: column.x, Width: scale * float64(logo.Rect.Dx()), Height: scale * float64(logo.Rect.Dy())}
		box.Y = column.y + (d.textHeight-box.Height)/2
		column.page.Pictures = append(column.page.Pictures, ink.Picture{Rect: box, Image: logo})
		column.x, column.width = column.x+box.Width+logoGap, column.width-box.Width-logoGap
	}
	for i, text := range label.Lines {
		if size := label.sizeOf(i, l.textSize); d.keeps(i) {
			column.text = l.setter(label.style(i).Bold)
			column.write(column.text.Shorten(column.text.Printable(text), size, column.width), size, size)
		}
	}
	return column.y
}

func (l *Layout) setter(bold bool) *ink.Typesetter {
	if bold {
		return &l.bold
	}
	return &l.text
}

func (r room) matrixInset(d design) float64 {
	across, _ := r.padding()
	return max(across, drift+d.symbol.CellWidth)
}

// textWidth keeps two cells from a Data Matrix, twice its quiet zone.
func (l *Layout) textWidth(d design) float64 {
	across, _ := l.room.padding()
	if l.job.Symbology == DataMatrix {
		return l.room.width - across - l.room.matrixInset(d) - ink.Width(d.symbol) - 2*d.symbol.CellWidth
	}
	return l.room.width - 2*across
}

// codeLines returns the code as text: in two halves beside a Data Matrix if it is long, and after the inventory number where the bars hold that.
func (l *Layout) codeLines(d design, label Label) []string {
	half := len(label.Code) / 2
	if both := label.Short + "   " + label.Code; d.short && label.Short != label.Code && l.text.Width(both, minTextSize) <= l.textWidth(d) {
		return []string{both}
	} else if l.job.Symbology == DataMatrix && half > shortCode/2 && l.text.Width(label.Code, l.textSize) > l.textWidth(d) {
		return []string{label.Code[:half], label.Code[half:]}
	}
	return []string{label.Code}
}

// textColumn writes lines down a sticker.
type textColumn struct {
	page        *Page
	text        *ink.Typesetter
	x, y, width float64
	align       model.Alignment
}

// write adds printable text at a size, on a line that is spaced for another.
func (c *textColumn) write(text string, size, spacedFor float64) {
	x := c.x
	if spare := c.width - c.text.Width(text, size); c.align == model.AlignRight {
		x += spare
	} else if c.align != model.AlignLeft {
		x += spare / 2
	}
	rightToLeft, _ := plain.Direction(text)
	c.page.Texts = append(c.page.Texts, Text{X: x, Y: c.y + 0.95*spacedFor, Size: size, Text: ink.Visual(text, rightToLeft), Bold: c.text.Bold})
	c.y += lineHeight * spacedFor
}
