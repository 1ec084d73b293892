package report

import "fasciculo/model/stationery"

// Item is one numbered entry of a handout.
type Item struct {
	Heading string
	Lines   []string
	// Blanks is the number of ruled lines to write on.
	Blanks int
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
			f.need(min(longestKept, float64(len(item.Lines)+3)*flowLeading+float64(item.Blanks)*blank))
			f.paragraph(item.Heading, 1.15*flowSize, 0)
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
