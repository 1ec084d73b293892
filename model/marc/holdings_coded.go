package marc

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
)

// holdingsCoder adds coded holdings to a record, with captions for each shape that they have.
type holdingsCoder struct {
	record   *Record
	patterns []codedPattern
}

type codedPattern struct {
	tags         holdingsTags
	captions     string
	link, fields int
}

// codedLevel is a caption and its value.
type codedLevel struct{ caption, value string }

// add passes over what codes cannot say: an incomplete year, and a volume that is held from or up to an issue.
func (c *holdingsCoder) add(run holdings.Run) {
	if run.IsWhole() {
		c.write(run, holdingsKinds[0], nil, nil)
	}
	for i := 0; i < len(run.Items) && run.NamesIssues(); i++ {
		item, tags := run.Items[i], holdingsKinds[0]
		var numbers, dates []codedLevel
		switch item.Form {
		case holdings.Numbered:
			numbers = []codedLevel{{"no.", item.Numbers.String()}}
		case holdings.Dated:
			dates = codedDates(item.When, item.Joined)
		case holdings.Named:
			d := item.Issue.Read()
			if dates = codedDates(d.When, true); d.Number.Form != issuecode.Unnumbered || dates == nil && d.Kind == issuecode.Ordinary {
				numbers, dates = []codedLevel{{"no.", strings.Replace(cmp.Or(d.BareName(), "s/n"), "-", "/", 1)}}, nil
			}
			if d.Part != 0 {
				numbers = append(numbers, codedLevel{"pt.", strconv.Itoa(d.Part)})
			}
			tags = holdingsKinds[map[issuecode.Kind]int{issuecode.Supplement: 1, issuecode.Offprint: 1, issuecode.Index: 2}[d.Kind]]
		}
		if !run.Volumes.IsSingle() { // Its ends would be read as those of the numbers.
			run.Volumes = holdings.Range{}
		}
		c.write(run, tags, numbers, dates)
	}
}

func codedDates(when issuecode.Chronology, joined bool) []codedLevel {
	both := func(first, last int) string {
		if first == last {
			return fmt.Sprintf("%02d", first)
		}
		return fmt.Sprintf("%02d%s%02d", first, map[bool]string{true: "/", false: "-"}[joined], last)
	}
	const beforeSeasons = 20
	switch period := when.Period; {
	case when.IsZero():
		return nil
	case period.Form == issuecode.Season:
		return []codedLevel{{"(season)", both(beforeSeasons+period.First, beforeSeasons+period.Last)}}
	case when.Day == 0:
		return []codedLevel{{"(month)", both(period.First, period.Last)}}
	default:
		return []codedLevel{{"(month)", both(period.First, period.Last)}, {"(day)", both(when.Day, when.LastDay)}}
	}
}

func (c *holdingsCoder) write(run holdings.Run, tags holdingsTags, numbers, dates []codedLevel) {
	var enumeration []codedLevel
	if !run.Volumes.IsZero() {
		enumeration = append(enumeration, codedLevel{"v.", run.Volumes.String() + run.VolumeSuffix})
	}
	if years := run.Years; !years.IsZero() {
		years.From.Short, years.To.Short = false, false
		dates = append([]codedLevel{{"(year)", years.String()}}, dates...)
	}
	if enumeration = append(enumeration, numbers...); len(enumeration) == 0 {
		enumeration, dates = dates, nil
	}
	if run.Series != 0 {
		enumeration = append([]codedLevel{{"ser.", strconv.Itoa(run.Series)}}, enumeration...)
	}
	var captions, values []subfield
	for first, levels := range [][]codedLevel{enumeration, dates} {
		for i, l := range levels {
			code := "ai"[first] + byte(i)
			captions, values = append(captions, subfield{code, l.caption}), append(values, subfield{code, l.value})
		}
	}
	pattern, indicators := c.pattern(tags, captions), "41"
	if pattern.fields++; slices.ContainsFunc(values, func(s subfield) bool { return strings.Contains(s.Value, "-") }) {
		indicators = "40" // Compressed.
	}
	c.record.Insert(newField(tags.coded, indicators, append([]subfield{{'8', fmt.Sprintf("%d.%d", pattern.link, pattern.fields)}}, values...)...))
}

// pattern returns the one that has some captions, and adds its field if it is new.
func (c *holdingsCoder) pattern(tags holdingsTags, captions []subfield) *codedPattern {
	p := codedPattern{tags: tags, captions: newField("", "", captions...).Data, link: 1}
	if at := slices.IndexFunc(c.patterns, func(other codedPattern) bool { return other.tags == tags && other.captions == p.captions }); at >= 0 {
		return &c.patterns[at]
	}
	for _, f := range c.record.Fields {
		if f.Tag == tags.captions || f.Tag == tags.coded || f.Tag == tags.textual {
			p.link = max(p.link, digitsOf(f.link())+1)
		}
	}
	indicators := "03" // It cannot be compressed or expanded, and its captions are not verified.
	if tags.kind == issuecode.Index {
		indicators = "  "
	}
	c.record.Insert(newField(tags.captions, indicators,
		slices.Concat([]subfield{{'8', strconv.Itoa(p.link)}}, captions, []subfield{{'2', ownSource}})...))
	c.patterns = append(c.patterns, p)
	return &c.patterns[len(c.patterns)-1]
}
