package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"fasciculo/model/isbd"
)

func (r *reading) describe() {
	r.record.Profile, r.record.Material = isbd.General, isbd.Book
	if v := r.first(material); v != nil {
		if named := isbd.Material(cmp.Or(r.Codes.meaning(v.Codes, v.text), key(v.text))); slices.Contains(isbd.Materials(), named) {
			r.record.Material, v.fed = named, ofLevel
		}
	}
	switch r.level {
	case serialLevel:
		r.record.Material = isbd.Serial
	case analytic:
		r.record.Level = isbd.Analytic
	case collection:
		r.record.Level = isbd.Collection
	default:
	}
	r.takeTitles()
	r.feeding = ofEdition
	for _, v := range r.all(edition) {
		r.add(isbd.Edition, r.take(v))
	}
	if r.level == analytic {
		r.takeHost()
	} else {
		r.takePublication()
		r.takePhysical()
	}
	r.takeSeries()
	r.takeFrequency()
	r.takeNotes()
	r.takeRelated()
	r.takeNumbers()
}

var (
	// slashed is how a keyboard with no square brackets writes them.
	slashed = regexp.MustCompile(`^/([^/]+)/$|^<([^<>=]+)>$`)
	// barred is how PMB sets an article apart.
	barred  = regexp.MustCompile(`^(\pL{1,3}[ '’])\|(\S)`)
	article = regexp.MustCompile(`^(?:<{1,2}|\^)([^<>=]{1,12})(?:>{1,2}|‰)(.+)$`)
	// filedAs is a text with the words under which it is filed.
	filedAs = regexp.MustCompile(`<([^<>=]*)=[^<>]*>`)
)

// unmarked returns a title without the marks that say how it is filed, and its part that is filed if that is not all.
func unmarked(text string) (title, filed string) {
	text = filedAs.ReplaceAllString(text, "$1")
	text = barred.ReplaceAllString(text, "<$1>$2")
	m := article.FindStringSubmatch(text)
	if m == nil {
		return text, ""
	}
	if m[1] = strings.TrimSpace(m[1]); unicode.IsLetter([]rune(m[1] + ".")[max(0, len([]rune(m[1]))-1)]) {
		m[1] += " "
	}
	return m[1] + strings.TrimSpace(m[2]), strings.TrimSpace(m[2])
}

func tidy(text string) string {
	text, _ = unmarked(slashed.ReplaceAllString(text, "[$1$2]"))
	return strings.Trim(text, " :;,=/")
}

func (r *reading) add(kind isbd.Kind, text string) {
	if text = tidy(text); text != "" {
		r.record.Elements = append(r.record.Elements, isbd.Element{Kind: kind, Text: text})
	}
}

// takeTitles takes a title field that repeats for a parallel title.
func (r *reading) takeTitles() {
	r.feeding = ofTitle
	var statements []string
	titles := r.all(title)
	for i, v := range titles {
		text, filed := unmarked(r.take(v))
		text, statement, _ := strings.Cut(text, " / ")
		statements = append(statements, strings.Split(statement, " ; ")...)
		proper, rest, _ := strings.Cut(text, " : ")
		if r.firstRule(subtitle) == nil && rest == "" {
			proper, rest, _ = strings.Cut(text, ": ")
		}
		switch {
		case i == 0:
			if r.add(isbd.Title, proper); filed != "" {
				r.record.FileAs(proper, proper[max(0, min(len(proper), strings.Index(text, strings.Fields(filed)[0]))):])
			}
			for _, part := range r.all(partNumber, partTitle) {
				r.add(map[Target]isbd.Kind{partNumber: isbd.PartNumber, partTitle: isbd.PartTitle}[part.To], r.take(part))
			}
		case v.field == titles[0].field:
			r.add(isbd.NextTitle, proper)
		default:
			r.add(isbd.ParallelTitle, proper)
		}
		r.add(isbd.OtherTitle, rest)
		for _, other := range r.all(subtitle) {
			if other.field == v.field || other.Tag != v.Tag {
				text, statement, _ := strings.Cut(r.take(other), " / ")
				r.add(isbd.OtherTitle, text)
				statements = append(statements, strings.Split(statement, " ; ")...)
			}
		}
	}
	if len(titles) == 0 {
		return
	}
	for _, v := range r.all(parallelTitle) {
		r.add(isbd.ParallelTitle, r.take(v))
	}
	for _, v := range r.all(responsibility) {
		statements = append(statements, r.take(v))
	}
	if key(strings.Join(statements, "")) == "" {
		statements = []string{r.statementOfNames()}
	}
	for _, statement := range statements {
		r.add(isbd.Responsibility, closedUp(statement))
	}
}

var spacedInitials = regexp.MustCompile(`(^|[^\pL])(\pL\.) (\pL\.)`)

// closedUp leaves no space between initials (AACR2 1.1B6).
func closedUp(text string) string {
	for spacedInitials.MatchString(text) {
		text = spacedInitials.ReplaceAllString(text, "$1$2$3")
	}
	return text
}

// statementOfNames stands for a statement of responsibility in a record that has only names. A serial's body that is its publisher is said once.
func (r *reading) statementOfNames() string {
	const most = 3
	names := r.all(person)
	if len(names) == 0 {
		names = slices.DeleteFunc(r.all(body), func(v *value) bool {
			return r.level == serialLevel && slices.ContainsFunc(r.all(publisher), func(p *value) bool { return key(p.text) == key(v.text) })
		})
	}
	var texts []string
	for _, v := range names {
		if parts := strings.Split(v.text, ", "); v.Kind != "" || len(v.text) > longestName {
			continue
		} else if v.To == person && len(parts) > 1 && !hasDigit(parts[1]) {
			texts = append(texts, parts[1]+" "+parts[0])
		} else {
			texts = append(texts, v.text)
		}
	}
	if len(texts) > most {
		return texts[0] + " … [et al.]"
	}
	return strings.Join(texts, ", ")
}

const longestName = 160

// takePublication keeps each place with the publishers of its field. Those that have fields of their own are all of one statement.
func (r *reading) takePublication() {
	r.feeding = ofImprint
	for _, v := range r.all(place, publisher, date) {
		if slices.ContainsFunc(r.all(v.To), func(first *value) bool { return first.Tag < v.Tag && first.text == v.text }) {
			r.take(v) // PMB writes its imprint in both 210 and 214.
		}
	}
	all := r.all(place, publisher)
	isApart := func(v *value) bool { return !r.holds(v.Tag, place) || !r.holds(v.Tag, publisher) }
	if !slices.ContainsFunc(all, func(v *value) bool { return !isApart(v) }) {
		slices.SortStableFunc(all, func(a, b *value) int { return strings.Compare(string(a.To), string(b.To)) })
	}
	for i, startsWithPublisher := 0, false; i < len(all)-1; i++ {
		if i == 0 || all[i].field != all[i-1].field {
			startsWithPublisher = all[i].To == publisher
		}
		if startsWithPublisher && all[i].To == publisher && all[i+1].To == place && all[i].field == all[i+1].field {
			all[i], all[i+1] = all[i+1], all[i]
			i++
		}
	}
	for _, v := range all {
		if kind := map[Target]isbd.Kind{place: isbd.Place, publisher: isbd.Publisher}[v.To]; key(v.text) != "" {
			r.add(kind, r.take(v))
		}
	}
	r.feeding = ofDate
	if r.level == serialLevel {
		r.takeRun()
	} else {
		r.add(isbd.Date, r.takeDate())
	}
}

var (
	yearIn     = regexp.MustCompile(`[12][0-9]{3}`)
	bareNumber = regexp.MustCompile(`^\[?[0-9]+\]?(?:[-/][0-9]+)?$|^[ivxl]+, ?[0-9]+$`)
)

// takeDate takes the year of a date in figures only where there is no other.
func (r *reading) takeDate() string {
	text := strings.TrimPrefix(r.take(r.first(date)), "-")
	if v := r.first(fullDate); v != nil {
		year := yearIn.FindString(v.text)
		if text = cmp.Or(text, year); year != "" && strings.Contains(text, year) && (strings.HasSuffix(v.text, "0000") || len(text) > len(year)) {
			r.take(v)
		}
	}
	return text
}

func captioned(caption, text string) string {
	if bareNumber.MatchString(text) {
		return caption + text
	}
	return text
}

func joined(sign string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), sign)
}

// designation writes an issue as the numbering area does.
func designation(volume, number, date string) string {
	text := joined(", ", captioned("vol. ", volume), captioned("no. ", number))
	if text != "" && date != "" {
		return text + " (" + date + ")"
	}
	return text + date
}

var sizeIn = regexp.MustCompile(`^(.*?)[ ;,]*([0-9]+(?:[.,][0-9])?(?: ?x ?[0-9]+)? ?cm)\.?\s*(?:\((.+)\))?\.?$`)

// takePhysical finds the size, and a series after it, where they were typed on with the rest.
func (r *reading) takePhysical() {
	r.feeding = ofPhysical
	var typed, inSeries string
	for _, to := range []Target{extent, illustrations} {
		var texts []string
		for _, v := range r.all(to) {
			text := r.take(v)
			if m := sizeIn.FindStringSubmatch(text); m != nil && typed == "" && !r.has(size) {
				if text, typed, inSeries = m[1], m[2], m[3]; inSeries != "" {
					v.fed |= ofSeries
				}
			}
			if to == extent && bareNumber.MatchString(text) && r.record.Level == "" && r.record.Material == isbd.Book {
				text += " p."
			}
			texts = append(texts, tidy(text))
		}
		r.add(map[Target]isbd.Kind{extent: isbd.Extent, illustrations: isbd.OtherDetails}[to], joined(", ", texts...))
	}
	r.add(isbd.Dimensions, cmp.Or(r.take(r.first(size)), typed))
	for _, v := range r.all(accompanying) {
		r.add(isbd.Accompanying, r.take(v))
	}
	r.add(isbd.SeriesTitle, inSeries)
}

func (r *reading) takeNotes() {
	r.feeding = ofNotes
	var parts []string
	for _, v := range r.all(note, contents, abstract) {
		text := r.take(v)
		switch v.said = append(v.said, key(text)); {
		case v.To == contents:
			parts = append(parts, text)
		case v.To == abstract:
			r.extra = append(r.extra, dataField("520", "  ", subfield{'a', text}))
		case v.Caption != "":
			r.add(isbd.Note, r.tr.T("field.caption."+v.Caption)+": "+text)
		default:
			r.record.Elements = append(r.record.Elements, isbd.Element{Kind: isbd.Note, Text: text})
		}
	}
	if len(parts) > 0 {
		r.extra = append(r.extra, dataField("505", "0 ", subfield{'a', strings.Join(parts, " -- ")}))
	}
}
