package report

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/labels/internal/ink"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/stationery"
)

// MaxDescriptions is the most descriptions that one document takes.
const MaxDescriptions = 20000

// textLine is a line of a description, placed across its column.
type textLine struct {
	x    float64
	text string
}

// setText breaks a paragraph into lines, of which the first has an indent of its own.
func (d *draft) setText(text string, rightToLeft bool, size, width, first, rest float64) (lines []textLine) {
	for indent, text := first, d.text.Printable(text); text != ""; indent = rest {
		var line string
		line, text = d.text.BreakLine(text, size, width-indent)
		if rightToLeft {
			indent = width - indent - d.text.Width(line, size)
		}
		lines = append(lines, textLine{x: indent, text: ink.Visual(line, rightToLeft)})
	}
	return lines
}

// setDescription breaks a description into lines. The heading, if the profile
// does not run it in, has a line of its own. A paragraph's first line is indented
// by first, its others by rest, and each lower level further.
func (d *draft) setDescription(description isbd.Description, layout isbd.Layout, size, width, first, rest float64) []textLine {
	const levelIndent, deepest = 5.0, 6
	var lines []textLine
	if description.Profile != isbd.NOM {
		lines = d.setText(isbd.First(description.Elements, isbd.Heading), false, size, width, 0, rest)
	}
	for _, line := range description.Lines(layout) {
		depth := levelIndent * float64(min(line.Depth, deepest))
		if layout == isbd.RunOn && len(lines) > 0 {
			first = rest
		}
		lines = append(lines, d.setText(line.String(), line.RightToLeft, size, width, first+depth, rest+depth)...)
	}
	return lines
}

func checkCount(n int) error {
	if n == 0 || n > MaxDescriptions {
		return finding.Refuse("label.descriptions", strconv.Itoa(MaxDescriptions))
	}
	return nil
}

// Bibliography lays descriptions out as a list with hanging indents, under a title.
func Bibliography(title string, descriptions []isbd.Description, paper stationery.Paper) (*Document, error) {
	const margin, size, leading, hanging, keptTogether = 22.0, 3.7, 5.0, 8.0, 6
	f := newFlow(paper, margin, title)
	for _, description := range descriptions {
		lines := f.setDescription(description, isbd.RunOn, size, f.width(), 0, hanging)
		f.need(float64(min(len(lines), keptTogether)) * leading)
		for _, line := range lines {
			f.need(leading)
			f.y += leading
			f.put(line.x, size, line.text)
		}
		f.y += leading / 2
	}
	return f.document(), checkCount(len(descriptions))
}

// Cards lays each description out on as many catalogue cards as it needs. On
// paper larger than a Card they are set out to be cut along fine lines.
func Cards(descriptions []isbd.Description, paper stationery.Paper) (*Document, error) {
	cards := make([]card, len(descriptions))
	for i, description := range descriptions {
		cards[i].Description = description
	}
	return setCards(cards, paper), checkCount(len(cards))
}

// TracedCards is Cards for whole records, with their tracings and in filing order.
func TracedCards(records []model.Record, tracing Tracing, paper stationery.Paper) (*Document, error) {
	var cards []card
	for _, r := range records {
		cards = append(cards, tracing.cards(r)...)
	}
	if err := checkCount(len(cards)); err != nil {
		return nil, err
	}
	slices.SortStableFunc(cards, func(a, b card) int { return strings.Compare(a.key, b.key) })
	return setCards(cards, paper), nil
}

func setCards(cards []card, paper stationery.Paper) *Document {
	// The foot is left free for the rod's hole.
	const left, right, top, foot, size, leading, indent = 12.0, 6.0, 6.0, 12.0, 3.2, 4.2, 6.0
	d := &draft{paper: paper}
	columns, rows := 1, 1
	if paper != stationery.Card {
		d.paper, columns, rows = stationery.Paper{Width: paper.Height, Height: paper.Width}, 2, 2
	}
	perCard, made := int((stationery.Card.Height-top-foot)/leading), 0
	for _, c := range cards {
		width := stationery.Card.Width - left - right
		lines := append(d.setText(c.callNumber, false, size, width, -indent, 0), d.setText(c.above, false, size, width, indent, 2*indent)...)
		if len(lines) > 0 {
			lines = append(lines, textLine{})
		}
		lines = append(lines, d.setDescription(c.Description, isbd.Paragraphs, size, width, indent, 0)...)
		for _, text := range c.foot {
			if text != "" && len(lines)%perCard > 0 && text == c.foot[0] {
				lines = append(lines, textLine{})
			}
			lines = append(lines, d.setText(text, false, size, width, indent, 0)...)
		}
		count := (len(lines) + perCard - 1) / perCard
		for n := range count {
			place := made % (columns * rows)
			made++
			if place == 0 {
				d.pages = append(d.pages, ink.Page{})
			}
			page := &d.pages[len(d.pages)-1]
			x := (d.paper.Width-float64(columns)*stationery.Card.Width)/2 + float64(place%columns)*stationery.Card.Width
			y := (d.paper.Height-float64(rows)*stationery.Card.Height)/2 + float64(place/columns)*stationery.Card.Height
			if paper != stationery.Card {
				page.Rules = append(page.Rules,
					ink.Outline(stationery.Rect{X: x, Y: y, Width: stationery.Card.Width, Height: stationery.Card.Height})...)
			}
			for i, line := range lines[n*perCard : min(len(lines), (n+1)*perCard)] {
				page.Texts = append(page.Texts, ink.Text{X: x + left + line.x, Y: y + top + float64(i+1)*leading, Size: size, Text: line.text})
			}
			if count > 1 {
				mark := strconv.Itoa(n+1) + "/" + strconv.Itoa(count)
				page.Texts = append(page.Texts, ink.Text{
					X: x + stationery.Card.Width - right - d.text.Width(mark, size),
					Y: y + stationery.Card.Height - right, Size: size, Text: mark,
				})
			}
		}
	}
	return d.document()
}
