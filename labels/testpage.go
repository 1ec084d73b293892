package labels

import (
	"math"
	"strconv"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/stationery"
)

// TestPage returns a page to print on plain paper: the outline of each sticker,
// a ruler along two sides, and the paper's two Marks as crosses named A and B. Each edge has
// a scale that shows how near to it the printer reaches.
// The caption's lines go in the middle.
func TestPage(sheet stationery.Sheet, calibration stationery.Calibration, caption ...string) *Document {
	const line, arm, size = 0.15, 4.0, 3.0
	var (
		page   Page
		setter ink.Typesetter
	)
	for sticker := 1; sticker <= sheet.Stickers(); sticker++ {
		page.Rules = append(page.Rules, ink.Outline(sheet.Sticker(sticker))...)
	}
	first, second := sheet.Marks()
	for i, mark := range []stationery.Point{first, second} {
		const bold = 2 * line
		page.Rules = append(page.Rules,
			stationery.Rect{X: mark.X - arm, Y: mark.Y - bold/2, Width: 2 * arm, Height: bold},
			stationery.Rect{X: mark.X - bold/2, Y: mark.Y - arm, Width: bold, Height: 2 * arm})
		page.Texts = append(page.Texts, Text{X: mark.X - arm, Y: mark.Y - 1, Size: 1.4 * size, Text: string(rune('A' + i))})
	}
	// The rulers count from the edges of the paper, so that a real one can be laid beside them.
	for mm := int(first.X + 2*arm); mm <= int(second.X); mm++ {
		page.Rules = append(page.Rules, stationery.Rect{X: float64(mm) - line/2, Y: first.Y, Width: line, Height: tick(mm)})
		if number := strconv.Itoa(mm); mm%10 == 0 {
			page.Texts = append(page.Texts, Text{X: float64(mm) - setter.Width(number, size)/2, Y: first.Y + 7, Size: size, Text: number})
		}
	}
	for mm := int(first.Y + 2*arm); mm <= int(second.Y); mm++ {
		page.Rules = append(page.Rules, stationery.Rect{X: first.X - tick(mm), Y: float64(mm) - line/2, Width: tick(mm), Height: line})
		if mm%10 == 0 {
			page.Texts = append(page.Texts, Text{X: first.X + 1, Y: float64(mm) + size/3, Size: size, Text: strconv.Itoa(mm)})
		}
	}
	drawEdgeScales(&page, &setter, sheet.Paper)
	middle := sheet.Sticker(sheet.Stickers()/2 + 1)
	column := textColumn{
		page: &page, text: &setter, x: first.X + 10, width: second.X - first.X - 10, y: math.Max(middle.Y+2, first.Y+9),
	}
	for _, text := range caption {
		column.write(setter.Shorten(setter.Printable(text), size, column.width), size, size)
	}
	return ink.NewDocument(sheet.Paper, calibration, []Page{page}, &setter)
}

// tick returns the length of a ruler's mark at a millimetre.
func tick(mm int) float64 {
	switch mm % 10 {
	case 0:
		return 4
	case 5:
		return 3
	}
	return 1
}

// drawEdgeScales draws at each edge a bar for each millimetre from it, with its number further in. The first that is printed says how near ink gets.
func drawEdgeScales(page *Page, setter *ink.Typesetter, paper stationery.Paper) {
	const steps, pitch, long, thick, size = 9, 5.0, 4.0, 0.3, 2.6
	if min(paper.Width, paper.Height) < 3*steps*pitch {
		return
	}
	for mm := 1; mm <= steps; mm++ {
		from, number := float64(mm), strconv.Itoa(mm)
		x, y := paper.Width/2+(from-steps/2.0-1)*pitch, paper.Height/2+(from-steps/2.0-1)*pitch
		page.Rules = append(page.Rules,
			stationery.Rect{X: x, Y: from, Width: long, Height: thick}, stationery.Rect{X: x, Y: paper.Height - from - thick, Width: long, Height: thick},
			stationery.Rect{X: from, Y: y, Width: thick, Height: long}, stationery.Rect{X: paper.Width - from - thick, Y: y, Width: thick, Height: long})
		centred, inside := x+(long-setter.Width(number, size))/2, steps+1.5
		page.Texts = append(page.Texts,
			Text{X: centred, Y: inside + size*0.75, Size: size, Text: number}, Text{X: centred, Y: paper.Height - inside, Size: size, Text: number},
			Text{X: inside, Y: y + 3, Size: size, Text: number}, Text{X: paper.Width - inside - setter.Width(number, size), Y: y + 3, Size: size, Text: number})
	}
}
