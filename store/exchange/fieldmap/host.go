package fieldmap

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/isbd"
)

// titleAt takes the title of a level, with its subtitle and the parts that it names.
func (r *reading) titleAt(l Level) (text string) {
	for _, v := range r.values {
		if sign := map[Target]string{title: " = ", subtitle: " : ", partNumber: ". ", partTitle: ". "}[v.To]; sign != "" && v.Level == l && v.fed == 0 {
			text = joined(sign, text, tidy(r.take(v)))
		}
	}
	return text
}

// takeHost writes what an article or a chapter is part of. The imprint is a book's own, and says nothing of an article.
func (r *reading) takeHost() {
	r.feeding = ofSeries
	candidates := []Level{serialLevel, monographic, collection}
	if len(r.declared) > 1 {
		candidates = slices.Insert(candidates, 0, Level(r.declared[1:2]))
	} else if !r.has(volume, number, issn) {
		candidates = described[1:]
	}
	host := candidates[max(0, slices.IndexFunc(candidates, r.hasTitle))]
	text, when := r.titleAt(host), r.takeDate()
	if host == serialLevel || r.has(volume, number) && !r.hasTitle(serialLevel) && !r.hasTitle(collection) {
		when = designation(r.take(r.first(volume)), r.take(r.first(number)), when)
	} else {
		var names []string
		for _, v := range r.values {
			if v.Level == host && (v.To == person || v.To == body) {
				names = append(names, r.take(v))
				r.point(v, access.Point{Kind: access.Kind(v.To), Text: v.text})
			}
		}
		text = joined(". ", strings.TrimSuffix(joined(" ; ", names...), "."), text)
		when = joined(", ", joined(" : ", r.take(r.first(place)), r.take(r.first(publisher))), when)
	}
	r.add(isbd.Host, text)
	r.add(isbd.HostIssue, when)
	if v := cmp.Or(r.first(pages), r.ownExtent()); v != nil {
		r.add(isbd.HostPages, captioned("p. ", r.take(v)))
	}
}

// ownExtent is an article's pages in a format that gives its host no extent.
func (r *reading) ownExtent() *value {
	if r.firstRule(pages) != nil {
		return nil
	}
	return r.first(extent)
}

// takeSeries takes any title above the record's own for that of a series.
func (r *reading) takeSeries() {
	r.feeding = ofSeries
	for _, v := range r.all(series) {
		text, statement, _ := strings.Cut(strings.Trim(r.take(v), " |"), " / ")
		r.add(isbd.SeriesTitle, text)
		r.add(isbd.SeriesResponsibility, statement)
		r.add(isbd.SeriesNumber, r.take(r.beside(v, seriesNumber)))
	}
	for _, l := range described[slices.Index(described, r.level)+1:] {
		text := r.titleAt(l)
		if text == "" || slices.ContainsFunc(r.record.Elements, func(e isbd.Element) bool { return e.Kind == isbd.SeriesTitle && key(e.Text) == key(text) }) {
			continue
		}
		if r.add(isbd.SeriesTitle, text); l == serialLevel || !r.hasTitle(serialLevel) {
			r.add(isbd.SeriesNumber, joined(", ", r.take(r.first(volume)), r.take(r.first(number))))
		}
	}
}
