package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
)

// fact is something that a record says, on its way to a field.
type fact struct {
	to    Target
	level Level
	kind  string
	text  string
	of    family
	// group is the same in facts that share a field if they share a tag, and key is that of a list's item.
	group int
	key   string
}

// telling takes a MARC record apart.
type telling struct {
	facts []fact
	level Level
	// above has the letters of the levels of its host or its series.
	above string
	of    family
	group int
	// hasMadeStatement is set where the statement of responsibility was made of the names, on import.
	hasMadeStatement bool
}

// start opens a group.
func (t *telling) start(of family) { t.of, t.group = of, t.group+1 }

func (t *telling) say(to Target, text string) *fact {
	if text = strings.TrimSpace(text); text == "" {
		return &fact{}
	}
	t.facts = append(t.facts, fact{to: to, level: t.level, text: text, of: t.of, group: t.group})
	return &t.facts[len(t.facts)-1]
}

// item says one of a list, in a group of its own.
func (t *telling) item(of family, to Target, text, kind string) *fact {
	t.start(of)
	f := t.say(to, text)
	f.kind, f.key = kind, key(text)
	return f
}

// tell returns all that a record says but its copies and its holdings.
func (c *Converter) tell(r marc.Record) *telling {
	var apart []marc.Field
	r.Fields = slices.DeleteFunc(slices.Clone(r.Fields), func(f marc.Field) bool {
		is := slices.Contains([]string{"310", "505", "520", "780", "785"}, f.Tag)
		if is {
			apart = append(apart, f)
		}
		return is
	})
	record, t := r.Catalogued(isbd.Language(c.tr.Language())), &telling{level: monographic}
	if l := Level(r.Leader[7:8]); l == analytic || l == collection {
		t.level = l
	} else if record.Material == isbd.Serial {
		t.level = serialLevel
	}
	t.description(record)
	t.points(record.Points)
	for _, f := range apart {
		switch f.Tag {
		case "310":
			t.start(ofFrequency)
			t.say(frequency, strings.TrimSuffix(f.Text("a"), ","))
		case "505":
			t.item(ofNotes, contents, f.Text("agrt"), "")
		case "520":
			t.item(ofNotes, abstract, f.Text("ab"), "")
		default:
			t.item(ofRelated, map[string]Target{"780": earlier, "785": later}[f.Tag], cmp.Or(f.Text("t"), f.Text("as")), f.Data[min(1, len(f.Data)):min(2, len(f.Data))])
			t.say(relatedISSN, f.Text("x"))
		}
	}
	t.start(ofLevel)
	t.say(level, string(t.level))
	t.say(levels, string(t.level)+t.above)
	t.say(hostLevel, cmp.Or(t.above, string(t.level))[:1])
	if strings.Contains(string(t.level)+t.above, string(serialLevel)) && t.level != monographic {
		t.say(literature, "S")
	} else {
		t.say(literature, "M")
	}
	return t
}

var (
	years     = regexp.MustCompile(`^(\S+?)-(\S*)$`)
	hostPages = regexp.MustCompile(`(?i)[,.] *(?:— *)?pp?\. *([0-9]+(?:-[0-9]+)?)\.?$`)
)

// elementTargets are those of the elements that go to a field as they are.
var elementTargets = map[isbd.Kind]struct {
	to Target
	of family
}{
	isbd.Title: {title, ofTitle}, isbd.PartNumber: {partNumber, ofTitle}, isbd.PartTitle: {partTitle, ofTitle}, isbd.OtherTitle: {subtitle, ofTitle},
	isbd.ParallelTitle: {parallelTitle, ofTitle}, isbd.Responsibility: {responsibility, ofTitle}, isbd.Edition: {edition, ofEdition},
	isbd.Numbering: {numbering, ofDate}, isbd.Place: {place, ofImprint}, isbd.Publisher: {publisher, ofImprint}, isbd.Extent: {extent, ofPhysical},
	isbd.OtherDetails: {illustrations, ofPhysical}, isbd.Dimensions: {size, ofPhysical}, isbd.Accompanying: {accompanying, ofPhysical},
	isbd.SeriesTitle: {series, ofSeries}, isbd.SeriesNumber: {seriesNumber, ofSeries}, isbd.KeyTitle: {keyTitle, ofKeyTitle},
}

func (t *telling) description(record model.Record) {
	for i, e := range record.Elements {
		text := e.Text
		if e.Supplied {
			text = "[" + text + "]"
		}
		switch known, isKnown := elementTargets[e.Kind]; {
		case isKnown:
			if known.of != t.of || e.Kind == isbd.SeriesTitle || e.Kind == isbd.Place && i > 0 && record.Elements[i-1].Kind == isbd.Publisher {
				t.start(known.of)
			}
			t.say(known.to, text)
		case e.Kind == isbd.Date:
			t.of = ofDate
			t.date(text)
		case e.Kind == isbd.Note:
			t.item(ofNotes, note, text, "")
		case e.Kind == isbd.Number && (strings.HasPrefix(text, "ISBN ") || strings.HasPrefix(text, "ISSN ")):
			t.item(ofNumbers, Target(strings.ToLower(text[:len("ISBN")])), text[len("ISBN "):], "")
		case e.Kind == isbd.Host:
			t.host(text, isbd.First(record.Elements, isbd.HostIssue))
		case e.Kind == isbd.Heading, e.Kind == isbd.HostIssue:
		case len(t.facts) > 0 && e.Kind != isbd.Number && t.of&(ofTitle|ofEdition|ofSeries|ofImprint) != 0 && t.facts[len(t.facts)-1].group == t.group:
			last := &t.facts[len(t.facts)-1]
			last.text += cmp.Or(signsBefore[e.Kind], ". ") + text
		case e.Kind == isbd.Qualification && t.of == ofNumbers:
			t.facts[len(t.facts)-1].text += " (" + text + ")"
		default:
			t.item(ofNotes, note, text, "")
		}
	}
}

// signsBefore join to the fact before it an element that no format has a place for.
var signsBefore = map[isbd.Kind]string{
	isbd.NextTitle: " ; ", isbd.GMD: " ", isbd.EditionResponsibility: " / ", isbd.AdditionalEdition: ", ", isbd.SeriesResponsibility: " / ",
	isbd.SeriesOtherTitle: " : ", isbd.SeriesParallelTitle: " = ", isbd.SeriesISSN: ", ",
}

func (t *telling) date(text string) {
	if t.say(date, text); yearIn.MatchString(text) {
		t.say(fullDate, yearIn.FindString(text)+"0000")
	}
}

// host takes one with a volume or a number for a serial.
func (t *telling) host(text, where string) {
	t.start(ofSeries)
	if m := hostPages.FindStringSubmatch(", " + where); m != nil {
		where = where[:max(0, len(where)-len(m[0]))]
		t.say(pages, m[1])
	}
	d := issuecode.ParseIssue(where, "").Read()
	normal, host := d.Normal(), monographic
	if normal.Volume+normal.Number != "" {
		host = serialLevel
	}
	t.say(title, text).level, t.above = host, string(host)
	if normal.Unread != "" || normal.Month+normal.Season+normal.Series+string(normal.Kind) != "" {
		if host == serialLevel && normal.Unread == "" {
			t.say(volume, normal.Volume)
			t.say(number, normal.Number)
			where = strings.Trim(where[strings.LastIndex(where, "(")+1:], "() ")
		}
		t.date(where)
		return
	}
	t.say(volume, normal.Volume)
	t.say(number, normal.Number)
	t.date(normal.Year)
}

func (t *telling) points(p access.Points) {
	names := slices.Clone(p.Access)
	slices.SortStableFunc(names, func(a, b access.Point) int {
		return map[bool]int{true: 1}[b.Main] - map[bool]int{true: 1}[a.Main]
	})
	for _, point := range names {
		switch point.Kind {
		case access.Title:
			t.item(ofOtherTitles, otherTitle, point.Text, "")
		case access.Subject:
			t.item(ofSubjects, subject, point.Text, string(point.About))
		case access.Class:
			t.item(ofSubjects, class, point.Text, point.Source)
		default:
			t.item(ofNames, Target(point.Kind), point.Text, "").key = key(point.Text + point.Role)
			t.say(role, point.Role)
		}
	}
	for _, address := range p.URLs {
		t.item(ofURLs, url, address, "")
	}
	for _, f := range []fact{{to: abbreviated, text: p.Abbreviated, of: ofAbbreviated}, {to: language, text: p.Language, of: ofLanguage}, {to: country, text: p.Country, of: ofCountry}} {
		t.start(f.of)
		t.say(f.to, f.text)
	}
}

// changedSince returns the parts in which two tellings differ.
func (t *telling) changedSince(before *telling) (changed family) {
	if t.level != before.level {
		return ^family(0)
	}
	for of := ofTitle; of <= ofURLs; of <<= 1 {
		only := func(facts []fact) []fact {
			return slices.DeleteFunc(slices.Clone(facts), func(f fact) bool { return f.of != of })
		}
		if !slices.EqualFunc(only(t.facts), only(before.facts), func(a, b fact) bool { a.group = b.group; return a == b }) {
			changed |= of
		}
	}
	return changed
}
