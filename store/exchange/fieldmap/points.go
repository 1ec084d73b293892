package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/access"
)

// point adds an access point, unless the record has it.
func (r *reading) point(v *value, p access.Point) {
	p.Text = strings.TrimRight(p.Text, " ,;:")
	if v.said = append(v.said, key(p.Text+p.Role)); key(p.Text) != "" &&
		!slices.ContainsFunc(r.record.Access, func(other access.Point) bool { return other.Kind == p.Kind && strings.EqualFold(other.Text, p.Text) }) {
		r.record.Access = append(r.record.Access, p)
	}
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

var bracketed = regexp.MustCompile(`<([^<>]*)>`)

func (r *reading) takePoints() {
	r.takeNames()
	r.feeding = ofOtherTitles
	for _, v := range r.all(otherTitle) {
		r.point(v, access.Point{Kind: access.Title, Text: tidy(r.take(v))})
	}
	r.feeding = ofSubjects
	for _, v := range r.all(subject) {
		terms := strings.Split(v.text, ";")
		if found := bracketed.FindAllStringSubmatch(v.text, -1); found != nil {
			terms = nil
			for _, m := range found {
				terms = append(terms, m[1])
			}
		}
		p := access.Point{Kind: access.Subject}
		if slices.Contains(access.Abouts(), access.About(v.Kind)) {
			p.About = access.About(v.Kind)
		}
		for _, term := range terms {
			if p.Text = strings.TrimSpace(term); p.About == access.AboutPlace && len(p.Text) == len("AR") && access.CountryOf(p.Text) != "" {
				p.Text = access.Countries.Of(access.CountryOf(p.Text)).Name(r.tr.Language())
			}
			r.point(v, p)
		}
		if key(strings.Join(terms, " ")) == key(v.text) { // Otherwise there are words between the terms.
			r.take(v)
		}
	}
	for _, v := range r.all(class) {
		if hasDigit(v.text) || v.Kind == "" {
			r.point(v, access.Point{Kind: access.Class, Text: r.take(v), Source: v.Kind})
		}
	}
	r.feeding = ofURLs
	for _, v := range r.all(url) {
		r.record.URLs, v.said = append(r.record.URLs, r.take(v)), []string{key(v.text)}
	}
	r.takeOrigin()
}

// takeNames enters a record under its first name, unless it is a serial or that name is an editor's or the like.
func (r *reading) takeNames() {
	r.feeding = ofNames
	names := r.all(person, body)
	slices.SortStableFunc(names, func(a, b *value) int {
		return cmp.Or(strings.Compare(a.Kind, b.Kind), strings.Compare(string(b.To), string(a.To)))
	})
	for i, v := range names {
		p := access.Point{Kind: access.Kind(v.To), Text: r.take(v)}
		if did := r.beside(v, role); did != nil {
			if p.Role = cmp.Or(r.Codes.meaning(did.Codes, did.text), string(access.RoleIn(did.text))); p.Role == "" && !hasDigit(did.text) {
				p.Role = strings.Trim(did.text, "() ")
			}
			if p.Role != "" {
				r.take(did)
			}
		}
		if v.To == person && !strings.Contains(p.Text, ",") && access.KindOf(p.Text) == access.Body {
			p.Kind = access.Body
		}
		p.Main = i == 0 && v.Kind == "" && r.level != serialLevel && access.MayBeMain(p.Role)
		r.point(v, p)
	}
	meetings := r.all(meeting)
	for _, v := range meetings {
		when, where := r.beside(v, meetingDate), r.beside(v, meetingPlace)
		if len(meetings) == 1 {
			when, where = cmp.Or(when, r.first(meetingDate)), cmp.Or(where, r.first(meetingPlace))
		}
		text := r.take(v)
		if qualifier := joined(" : ", r.take(when), r.take(where)); qualifier != "" {
			text += " (" + qualifier + ")"
		}
		for _, part := range slices.DeleteFunc([]*value{v, when, where}, func(part *value) bool { return part == nil }) {
			r.point(part, access.Point{Kind: access.Meeting, Text: text})
		}
	}
}

var languageCode = regexp.MustCompile(`^[a-z]{3}$`)

func (r *reading) takeOrigin() {
	r.feeding = ofLanguage
	var all []subfield
	for _, v := range r.all(language) {
		code := access.Languages.Exactly(v.text, true)
		if code == "" && r.Indicators && languageCode.MatchString(v.text) {
			code = v.text
		}
		if code != "" {
			r.take(v)
			r.record.Language, all = cmp.Or(r.record.Language, code), append(all, subfield{'a', code})
		}
	}
	if all = slices.Compact(all); len(all) > 1 {
		r.extra = append(r.extra, dataField("041", "0 ", all...))
	}
	r.feeding = ofCountry
	if v := r.first(country); v != nil && access.CountryOf(v.text) != "" {
		r.record.Country = access.CountryOf(r.take(v))
	}
}
