package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Tracing says how records are put on cards.
type Tracing struct {
	// Title is the word that traces a title.
	Title string
	// EachPoint adds a card under each thing that is traced.
	EachPoint bool
	// CallNumbers has that of each record that has one.
	CallNumbers map[model.RecordID]string
}

// card is a description with what is printed around it.
type card struct {
	isbd.Description
	// above heads a card other than the main one. foot has the tracings, and then the class numbers.
	callNumber, above string
	foot              []string
	key               string
}

// Headed returns a record's description under its main entry, where it has one and no heading of its own.
func Headed(r model.Record) isbd.Description {
	d := r.Description
	if main := r.MainEntry().Text; main != "" && d.Profile != isbd.NOM && isbd.First(d.Elements, isbd.Heading) == "" {
		d.Elements = append([]isbd.Element{{Kind: isbd.Heading, Text: main}}, d.Elements...)
	}
	return d
}

// FilingKey orders records by their headings, and then by their titles without the article.
func FilingKey(r model.Record) string {
	title := plain.SortKey(r.Filed(r.Title()))
	return cmp.Or(plain.SortKey(isbd.First(Headed(r).Elements, isbd.Heading)), title) + "  " + title
}

// cards returns those of a record. Subjects are traced in Arabic numerals, and names and titles in Roman ones.
func (t Tracing) cards(r model.Record) []card {
	var subjects, others, classes, headings []string
	trace := func(heading, as string) {
		others = append(others, strings.ToUpper(numeral.InRoman(len(others)+1))+".\u00a0"+withPoint(as))
		headings = append(headings, heading)
	}
	for _, p := range r.Access {
		switch {
		case p.Main, slices.Contains(headings, p.Text):
		case p.Kind == access.Subject:
			subjects, headings = append(subjects, strconv.Itoa(len(subjects)+1)+".\u00a0"+withPoint(p.Text)), append(headings, p.Text)
		case p.Kind == access.Class:
			classes = append(classes, p.Text)
		case p.Kind.IsName():
			trace(p.Text, p.Text)
		}
	}
	if r.MainEntry().Text != "" && r.Title() != "" {
		trace(r.Title(), t.Title)
	}
	for _, p := range r.Access {
		if p.Kind == access.Title && !p.Main {
			trace(p.Text, t.Title+": "+p.Text)
		}
	}
	main := card{
		Description: Headed(r), callNumber: t.CallNumbers[r.ID], key: FilingKey(r),
		foot: []string{strings.Join(append(subjects, others...), " "), strings.Join(classes, " · ")},
	}
	all := []card{main}
	for i := 0; i < len(headings) && t.EachPoint; i++ {
		filed := headings[i]
		if filed == r.Title() {
			filed = r.Filed(filed)
		}
		all = append(all, card{Description: main.Description, callNumber: main.callNumber, above: headings[i], key: plain.SortKey(filed) + "  " + main.key})
	}
	return all
}

func withPoint(text string) string { return strings.TrimSuffix(text, ".") + "." }
