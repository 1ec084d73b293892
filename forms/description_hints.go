package forms

import (
	"slices"
	"strings"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
)

// premature reports whether a finding would scold a field that has not been
// reached: a missing title in an empty form, or anything else in an empty area.
func (d *Description) premature(f isbd.Finding) bool {
	if d.insist || !strings.HasPrefix(f.Code, "isbd.missing.") {
		return false
	}
	row, _ := d.record.Profile.Row(f.Kind)
	fields := d.levels[f.Level].fields[row.Area]
	if f.Kind == isbd.Title {
		fields = d.levels[f.Level].elements()
	} else if at := f.Element - d.levels[f.Level].offset(row.Area); row.Area == d.area && at >= d.current {
		return true
	}
	return !slices.ContainsFunc(fields, func(e isbd.Element) bool { return e.Text != "" })
}

func (d *Description) showHelp() {
	d.helpers.show(d.helperCommands())
	if d.current >= len(d.rows) {
		return
	}
	element := d.fields()[d.current]
	row, _ := d.record.Profile.Row(element.Kind)
	d.help.show("element."+string(row.Kind), cite(d.record.Profile, row.Rule),
		d.words.T("form.source"), d.words.T("source."+d.record.Material.Source(row.Area)))
	if row.Kind == isbd.Number {
		if explanation, _, err := explainIdentifier(d.words, element.Text, d.ranges); err == nil {
			d.help.text.Set(explanation.runs("   ·   ")...)
		}
	}
}

// unfinished are the findings that every value passes through while it is typed.
var unfinished = []string{
	"identifier.issn_shape", "identifier.isbn_shape", "identifier.coden_shape",
	"identifier.sici_shape", "identifier.biblid_shape", "isbd.unclosed",
}

func (d *Description) hint(field int, f isbd.Finding) widgets.Hint {
	hint := widgets.Hint{Severity: f.Severity, Text: d.words.Error(f), Rule: cite(d.record.Profile, f.Rule)}
	hint.OnRule = func() { d.OnLesson(f.Rule, f.Kind) }
	if field == d.current && !d.insist && slices.Contains(unfinished, f.Code) {
		hint.Severity = finding.Tip
	}
	switch {
	case f.Code == "isbd.doubtful":
		hint.FixLabel = d.words.T("form.accept")
		hint.Fix = func() {
			d.apply(*f.Fix)
			d.GoToDoubt()
		}
	case f.Fix != nil:
		hint.FixLabel, hint.Fix = d.words.T("form.fix"), func() { d.apply(*f.Fix) }
	}
	return hint
}
