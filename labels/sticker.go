package labels

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/finding"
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

// padding keeps text off the sticker's edge and rounded corners, and off the paper's edge.
func (r room) padding() (across, down float64) {
	return max(min(3, r.width/20), r.insetX), max(min(2, r.height/12), r.insetY)
}

// design is how one label fills a sticker.
type design struct {
	symbol Symbol
	// finest is the width of its narrow bar or cell.
	finest float64
	// short is set where the symbol holds the inventory number.
	short bool
	// lines is the number of the label's lines that there is room for.
	lines         int
	textSize, gap float64
}

// design fits a label to the room, and reports whether it will be readable.
func (r room) design(symbology Symbology, label Label) (design, bool, error) {
	d, text := design{short: symbology == ShortCode39}, label.Code
	if d.short {
		if text = label.Short; text == "" {
			return d, false, nil
		}
	}
	symbol, err := encode(symbology, text)
	if err != nil {
		return d, false, err
	}
	var fits bool
	d.symbol, fits = r.size(symbology, symbol)
	d.finest = d.symbol.CellWidth
	_, down := r.padding()
	height := r.height - 2*down
	d.textSize, d.gap = min(maxTextSize, max(minTextSize, height/8), max(minTextSize, r.width/20)), min(0.8, height/30)
	line := lineHeight * d.textSize
	if symbology == DataMatrix {
		d.lines = max(0, min(len(label.Lines), int(height/line)-2)) // The code takes two.
		return d, fits, nil
	}
	least := minBarHeight
	if len(text) <= shortCode {
		least = minShortBarHeight
	}
	spare := height - line - 2*d.gap - least
	d.lines = max(0, min(len(label.Lines), int(spare/line)))
	d.symbol.CellHeight = min(maxBarHeight, least+spare-float64(d.lines)*line)
	if fits = fits && spare >= 0; symbology != Code128 {
		d.finest *= tenths
	}
	if !fits && cmp.Or(symbology, Code39) == Code39 {
		return r.design(ShortCode39, label)
	}
	return d, fits, nil
}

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
		symbol.X, symbol.Y = sticker.X+max(across, drift+symbol.CellWidth), sticker.Y+(sticker.Height-symbol.width())/2
		left := symbol.X + symbol.width() + 2*symbol.CellWidth
		column.x, column.width, column.centred = left, column.x+column.width-left, false
		if half := len(label.Code) / 2; l.text.width(label.Code, d.textSize) > column.width && half > shortCode/2 {
			codes = []string{label.Code[:half], label.Code[half:]}
		}
		column.y = sticker.Y + (sticker.Height-float64(d.lines+len(codes))*line)/2
	} else {
		// Text is set above and below the bars, never beside them, so the quiet zones stay clear.
		column.y = sticker.Y + (sticker.Height-float64(d.lines+1)*line-2*d.gap-symbol.CellHeight)/2
	}
	for _, text := range label.Lines[:d.lines] {
		column.write(l.text.shorten(l.text.printable(text), d.textSize, column.width), d.textSize, d.textSize)
	}
	if l.job.Symbology != DataMatrix {
		symbol.X, symbol.Y = sticker.X+(sticker.Width-symbol.width())/2, column.y+d.gap
		column.y += symbol.CellHeight + 2*d.gap
	}
	if both := label.Short + "   " + label.Code; d.short && label.Short != label.Code && l.text.width(both, minTextSize) <= column.width {
		codes[0] = both
	}
	// The code is typed in when a label is torn, so it shrinks rather than lose its end.
	for _, code := range codes {
		column.write(code, min(d.textSize, column.width/l.text.width(code, 1)), d.textSize)
	}
	page.Symbols = append(page.Symbols, symbol)
}

// textColumn writes lines down a sticker.
type textColumn struct {
	page        *Page
	text        *typesetter
	x, y, width float64
	centred     bool
}

// write adds printable text at a size, on a line that is spaced for another.
func (c *textColumn) write(text string, size, spacedFor float64) {
	x := c.x
	if c.centred {
		x += (c.width - c.text.width(text, size)) / 2
	}
	rightToLeft, _ := plain.Direction(text)
	c.page.Texts = append(c.page.Texts, Text{X: x, Y: c.y + 0.95*spacedFor, Size: size, Text: visual(text, rightToLeft)})
	c.y += lineHeight * spacedFor
}

// fitSpine returns a call number's lines at the largest size that fits. On a
// low sticker, neighbouring lines are run together to allow a larger one.
func (l *Layout) fitSpine(lines []string) ([]string, float64, error) {
	across, down := l.room.padding()
	current := make([]string, len(lines))
	for i, line := range lines {
		current[i] = l.text.printable(line)
	}
	var (
		best     []string
		bestSize float64
	)
	const comfortable = 3.0
	for len(current) > 0 {
		size, narrowest := min(maxSpineSize, (l.room.height-2*down)/float64(len(current))/lineHeight), 0
		for i, line := range current {
			size = min(size, (l.room.width-2*across)/l.text.width(line, 1))
			if i+1 < len(current) && len(line+current[i+1]) < len(current[narrowest]+current[narrowest+1]) {
				narrowest = i
			}
		}
		if size > bestSize {
			best, bestSize = current, size
		}
		if size >= comfortable || len(current) == 1 {
			break
		}
		current = slices.Replace(slices.Clone(current), narrowest, narrowest+2, current[narrowest]+" "+current[narrowest+1])
	}
	if bestSize < minSpineSize {
		return nil, 0, finding.Refuse("label.spine_too_long", strings.Join(lines, " "), l.job.Sheet.Name)
	}
	return best, bestSize, nil
}

// congressClass is the start of a Library of Congress call number: QA76.73.G63.
var congressClass = regexp.MustCompile(`^([A-Z]{1,3})([0-9]{1,4}(?:\.[0-9]+)?)(\.[A-Z][0-9]+)?( |$)`)

// SpineLines splits a call number at its spaces, and a Library of Congress one
// also after its letters and its class number.
func SpineLines(callNumber string) []string {
	if strings.ContainsAny(callNumber, ". ") {
		callNumber = congressClass.ReplaceAllString(plain.Clean(callNumber), "$1 $2 $3 ")
	}
	return strings.Fields(callNumber)
}
