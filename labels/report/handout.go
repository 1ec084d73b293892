package report

import (
	"strings"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/stationery"
)

// Item is one numbered entry of a handout.
type Item struct {
	Heading string
	Lines   []string
	// Boxes stand side by side under the heading.
	Boxes []Box
	// Blanks is the number of ruled lines to write on.
	Blanks int
}

// Box is a page of an item, drawn small.
type Box struct {
	Caption string
	Lines   []BoxLine
}

// BoxLine is centred in its Box.
type BoxLine struct {
	Text  string
	Large bool
}

// boxes returns their height, and what draws them.
func (f *flow) boxes(boxes []Box) (height float64, draw func()) {
	const gap, padding, small, large = 4.0, 3.0, 2.8, 4.2
	width := min(f.width()/2, (f.width()+gap)/float64(max(1, len(boxes)))-gap)
	lay := func(box Box, left float64, write func(x, size float64, text string)) {
		for _, line := range box.Lines {
			size := map[bool]float64{false: small, true: large}[line.Large]
			for paragraph := range strings.Lines(line.Text) {
				for _, text := range f.lines(strings.TrimSpace(paragraph), size, width-2*padding) {
					f.y += 1.3 * size
					write(left+(width-f.text.Width(text, size))/2, size, text)
				}
			}
			f.y += padding / 2
		}
	}
	for _, box := range boxes {
		top := f.y
		lay(box, 0, func(float64, float64, string) {})
		height, f.y = max(height, f.y-top+2*padding+flowLeading+gap/2), top
	}
	return height, func() {
		top := f.y
		for i, box := range boxes {
			left, page := float64(i)*(width+gap), &f.pages[len(f.pages)-1]
			f.y = top + flowLeading
			f.write(left, small, f.text.Printable(box.Caption))
			page.Rules = append(page.Rules, ink.Outline(stationery.Rect{X: f.margin + left, Y: f.y + 1, Width: width, Height: height - flowLeading - gap/2})...)
			f.y += padding
			lay(box, left, f.write)
		}
		f.y = top + height
	}
}

// Section is a part of a handout that starts a page, such as a worksheet or its key.
type Section struct {
	Title string
	Items []Item
}

// Handout lays out one section or more.
func Handout(paper stationery.Paper, sections ...Section) *Document {
	const indent, blank, longestKept = 6.0, 8.0, 120.0
	f := newFlow(paper, reportMargin, sections[0].Title)
	for i, section := range sections {
		if i > 0 {
			f.newPage()
			f.paragraph(section.Title, 1.6*flowSize, 0)
		}
		for _, item := range section.Items {
			f.y += flowLeading
			height, drawBoxes := f.boxes(item.Boxes)
			f.need(height + min(longestKept, float64(len(item.Lines)+3)*flowLeading+float64(item.Blanks)*blank))
			f.paragraph(item.Heading, 1.15*flowSize, 0)
			drawBoxes()
			for _, line := range item.Lines {
				f.paragraph(line, flowSize, indent)
			}
			for range item.Blanks {
				f.need(blank)
				f.y += blank
				f.rule(0.08)
			}
		}
	}
	return f.document()
}
