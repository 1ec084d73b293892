package report

import (
	"strings"

	"fasciculo/labels/internal/ink"
	"fasciculo/model"
	"fasciculo/model/stationery"
)

// Letters lays out one letter or more, each from the top of a page. Only a letter's later pages are numbered.
func Letters(paper stationery.Paper, letters ...model.Letter) *Document {
	const margin = 25.0
	f := &flow{draft: draft{paper: paper}, margin: margin}
	var pages []ink.Page
	for _, letter := range letters {
		f.pages = nil
		f.newPage()
		f.pages[0].Texts = nil
		f.letter(letter)
		pages = append(pages, f.pages...)
	}
	f.pages = pages
	return f.document()
}

const letterSize, letterLeading = 1.1 * flowSize, 1.1 * flowLeading

func (f *flow) letter(l model.Letter) {
	const indent, signature = 6.0, 3 * letterLeading
	name, address, _ := strings.Cut(l.From, "\n")
	f.paragraph(name, 1.5*flowSize, 0)
	f.block(address, flowSize)
	f.y += letterLeading / 2
	f.rule(0.3)
	f.y += 2 * letterLeading
	f.write(f.width()-f.text.Width(l.Date, letterSize), letterSize, f.text.Printable(l.Date))
	for _, text := range []string{strings.TrimSpace(l.To.Name + "\n" + l.To.Address), l.Subject, l.Opening} {
		f.y += letterLeading
		f.block(text, letterSize)
	}
	for _, item := range l.Items {
		f.y += letterLeading / 2
		f.need(3 * letterLeading)
		f.paragraph(item.Heading, letterSize, indent)
		for _, line := range item.Lines {
			f.need(letterLeading)
			f.y += letterLeading
			f.write(1.5*indent, letterSize, "–")
			f.y -= letterLeading
			f.paragraph(line, letterSize, 2.2*indent)
		}
	}
	f.y += letterLeading
	f.need(float64(strings.Count(l.Closing, "\n")+3)*letterLeading + signature) // The signature never stands alone.
	f.block(l.Closing, letterSize)
	f.y += signature
	f.paragraph(name, letterSize, 0)
}

// block writes a text with its own line breaks and empty lines.
func (f *flow) block(text string, size float64) {
	for line := range strings.Lines(text) {
		if f.paragraph(line, size, 0); line == "\n" {
			f.y += size / flowSize * flowLeading
		}
	}
}
