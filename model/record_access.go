package model

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// IsBlank reports whether the record has neither a description nor an access point.
func (r Record) IsBlank() bool { return r.Empty() && r.Points.Tidied().IsBare() }

// IsSerial reports whether the record has issues, as an article in a serial has not.
func (r Record) IsSerial() bool { return r.Material == isbd.Serial && r.Level != isbd.Analytic }

// genericTitles are those, folded, that many bodies give their serials.
var genericTitles = strings.Split(`boletin|boletin informativo|boletin oficial|boletin mensual|revista|anales|anuario|memoria|memorias|memoria anual|`+
	`informe|informe anual|actas|cuadernos|gaceta|publicaciones|comunicaciones|boletim|anais|relatorio|bulletin|journal|review|newsletter|`+
	`annals|annual report|report|proceedings|transactions|yearbook|magazine|revue|annales|zeitschrift|bollettino|rivista`, "|")

// Name returns the title, with the body that issues it where the title alone could be anyone's.
func (r Record) Name() string {
	title := r.Title()
	if len(title) > len("Boletín informativo") || !slices.Contains(genericTitles, plain.Fold(title)) {
		return title
	}
	bodies := r.OfKind(access.Kind.IsName)
	bodies = append(bodies, access.Point{})
	for _, body := range []string{isbd.First(r.Elements, isbd.Responsibility), r.heading(), bodies[0].Text, isbd.First(r.Elements, isbd.Publisher)} {
		if body != "" && !strings.EqualFold(body, "s.n.") {
			return title + " (" + body + ")"
		}
	}
	return title
}

// Year returns the first year of publication, or 0.
func (r Record) Year() int {
	for _, kind := range []isbd.Kind{isbd.Date, isbd.Numbering, isbd.HostIssue} {
		if first, _ := isbd.Years(isbd.First(r.Elements, kind), kind); first != "" {
			year, _ := strconv.Atoi(strings.ReplaceAll(first, "-", "0"))
			return year
		}
	}
	return 0
}

// heading returns the text that heads the description, or "".
func (r Record) heading() string {
	if text := isbd.First(r.Elements, isbd.Heading); text != "" {
		return text
	}
	if at := slices.IndexFunc(r.Elements, func(e isbd.Element) bool { return e.Heading && e.Kind != isbd.Title }); at >= 0 {
		return plain.Clean(r.Elements[at].Text)
	}
	return ""
}

// InStepWith returns the record with its heading and its main access point as one, after a change from an earlier state.
// Whichever of the two changed leads the other. A heading with no point is given one.
func (r Record) InStepWith(before Record) Record {
	heading, was, main := r.heading(), before.heading(), r.MainEntry()
	at := slices.IndexFunc(r.Access, func(p access.Point) bool { return p.Main })
	switch mainChanged := main.Text != before.MainEntry().Text; {
	case heading == main.Text:
	case mainChanged && heading == was && heading != "" && isbd.First(r.Elements, isbd.Heading) != "":
		r.Elements = slices.Clone(r.Elements)
		r.Elements[slices.IndexFunc(r.Elements, func(e isbd.Element) bool { return e.Kind == isbd.Heading })].Text = main.Text
		r.Elements = isbd.Clean(r.Elements)
	case at < 0 && heading != "":
		r.Access = slices.Clone(r.Access)
		if at = slices.IndexFunc(r.Access, func(p access.Point) bool { return p.Kind.IsName() && p.Text == heading }); at < 0 {
			at, r.Access = 0, slices.Insert(r.Access, 0, access.Point{Kind: access.KindOf(heading), Text: heading})
		}
		r.Access[at].Main = true
	case heading != was && !mainChanged && at >= 0:
		r.Access = r.withHeading(at, was, heading)
	}
	return r
}

// withHeading returns the points after the heading has changed. A main point that was not that heading stays, as a further name.
func (r Record) withHeading(main int, was, heading string) []access.Point {
	points := slices.Clone(r.Access)
	p := &points[main]
	switch {
	case was == "" || !strings.HasPrefix(was, p.Text):
		if p.Main = heading == ""; heading != "" {
			r.Access = points
			return r.InStepWith(r).Access
		}
	case heading == "":
		return slices.Delete(points, main, main+1)
	case p.Field == 0 && p.Kind == access.KindOf(was):
		p.Text, p.Kind = heading, access.KindOf(heading)
	default:
		p.Text = strings.TrimSuffix(heading, was[len(p.Text):]) // The title of a work may follow the name.
	}
	return points
}
