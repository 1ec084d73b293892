package phrase

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/labels/report"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
)

func withoutBlanks(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

// enumeration returns an extent's series, volumes and numbers, each after the title's own caption or else the language's.
func enumeration(tr *words.Translator, e issuecode.Extent, captions issuecode.Captions) []string {
	captioned := func(caption, key, value string) string {
		if value == "" {
			return ""
		} else if caption == "" {
			return tr.T(key, value)
		}
		return caption + " " + value
	}
	series := ""
	if e.Series != "" {
		series = Issue(tr, issuecode.Issue{Series: e.Series})
	}
	return withoutBlanks(series, captioned(captions.Volume, "issue.volume", e.Volumes), captioned(captions.Number, "issue.number", e.Numbers))
}

// Extent cites some issues as one: "v. 56 (2009)", "año 12, n.º 1-6 (2024)".
func Extent(tr *words.Translator, e issuecode.Extent, captions issuecode.Captions) string {
	numbers, date := strings.Join(enumeration(tr, e, captions), ", "), strings.TrimSpace(e.Dates+" "+e.Years)
	if numbers == "" || date == "" {
		return cmp.Or(numbers+date, e.Holds)
	}
	return numbers + " (" + date + ")"
}

// extentLines returns an extent as a spine says it, from the top.
func extentLines(tr *words.Translator, e issuecode.Extent, captions issuecode.Captions) []string {
	if lines := append(enumeration(tr, e, captions), withoutBlanks(e.Dates, e.Years)...); len(lines) > 0 {
		return lines
	}
	return []string{e.Holds}
}

// Gathering names the volume that some copies make, with the start of its title.
func Gathering(tr *words.Translator, g model.Gathering) string {
	return plain.Shorten(Title(tr, g.Copies[0].Title), 56) + ", " + Extent(tr, g.Extent, g.Copies[0].Captions)
}

// Lettering proposes what a volume's spine is to say: its title, what it holds and its call number.
func Lettering(tr *words.Translator, g model.Gathering) string {
	first := g.Copies[0]
	lines := slices.Concat([]string{first.Title}, extentLines(tr, g.Extent, first.Captions), []string{first.CallNumber})
	return strings.Join(withoutBlanks(lines...), model.LetteringBreak)
}

// Lacking returns a sentence for each way in which a gathering wants issues.
func Lacking(tr *words.Translator, g model.Gathering) (sentences []string) {
	if g.Missing != "" {
		sentences = append(sentences, tr.T("binding.lacks", g.Missing))
	}
	if g.LeftOut != "" {
		sentences = append(sentences, tr.T("binding.leaves_out", g.LeftOut))
	}
	return sentences
}

// Gathered returns the table of a gathering's issues.
func Gathered(tr *words.Translator, g model.Gathering) tabular.Table {
	t := tabular.Table{Columns: []tabular.Column{
		{Name: tr.T("binding.issue"), Share: 3.4}, {Name: tr.T("table.copy"), Share: 1.2}, {Name: tr.T("table.inventory"), Share: 1.3},
	}}
	for _, c := range g.Copies {
		t.Rows = append(t.Rows, []string{Issue(tr, c.Captioned()), strconv.Itoa(c.Number), c.Inventory})
	}
	return t
}

// SlipHeading names a sending by the number of its slip.
func SlipHeading(tr *words.Translator, s model.Sending) string {
	return tr.T("binding.slip_heading", strconv.FormatInt(int64(s.ID), 10))
}

// Slip returns what goes to the binder with a sending.
func Slip(tr *words.Translator, settings model.Settings, s model.Sending) report.Slip {
	first := s.Copies[0]
	fact := func(key, value string) report.Fact { return report.Fact{Name: tr.T(key), Value: value} }
	return report.Slip{
		Library: cmp.Or(settings.LibraryName, settings.LibraryCode),
		Heading: SlipHeading(tr, s),
		Facts: []report.Fact{
			fact("table.title", Title(tr, first.Title)), fact("binding.volume", Extent(tr, s.Extent, first.Captions)),
			fact("binding.holds", tr.N("binding.issues", len(s.Copies))+": "+s.Extent.Holds),
			fact("binding.missing", cmp.Or(strings.Join(withoutBlanks(s.Missing, s.LeftOut), "; "), tr.T("binding.none_missing"))),
			fact("binding.binder", s.Binder), fact("binding.date", s.Sent.Shown()), fact("binding.note", s.Note),
		},
		Spine: tr.T("binding.spine"), Lettering: s.LetteringLines(), Issues: Gathered(tr, s.Gathering),
		Signatures: []string{tr.T("binding.signed_library"), tr.T("binding.signed_binder")},
	}
}
