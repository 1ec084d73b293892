// Package phrase words the model's values, alike for the window and the commands.
package phrase

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/store"
)

// Issue returns an issue as it is cited: "v. 56, no. 9, pt. 2 (2009)", or in its own words "año 12, n.º 140 (mayo 2024)".
func Issue(tr *words.Translator, issue issuecode.Issue) string {
	d := issue.Read()
	return cmp.Or(d.Cite(func(term issuecode.Term, value string) string {
		switch term {
		case issuecode.SeriesTerm:
			return tr.T("issue.series", value)
		case issuecode.VolumeTerm:
			return tr.T("issue.volume", value)
		case issuecode.NumberTerm:
			return tr.T("issue.number", value)
		case issuecode.PartTerm:
			return tr.T("issue.part", value)
		}
		return strings.ToLower(tr.T("issue.kind_" + string(term)))
	}), tr.T("issue.unnumbered"))
}

// Copy returns a copy's issue and copy number, or what a bound volume holds.
func Copy(tr *words.Translator, c model.Copy) string {
	switch {
	case c.IsUnbound():
		return Extent(tr, c.Volume, c.Captions) + " · " + tr.T("binding.as_unbound")
	case c.IsVolume():
		return Extent(tr, c.Volume, c.Captions) + " · " + tr.T("binding.as_bound")
	case c.IssueID == 0:
		return tr.T("issue.copy", strconv.Itoa(c.Number))
	}
	return Issue(tr, c.Captioned()) + " · " + tr.T("issue.copy", strconv.Itoa(c.Number))
}

// Copies names one copy, or counts several.
func Copies(tr *words.Translator, copies []model.Copy) string {
	if len(copies) == 1 {
		return Copy(tr, copies[0])
	}
	return tr.N("copies.count", len(copies))
}

// CopyInBrief is Copy for a narrow list: the month is abbreviated, and the series, which tells the fewest copies apart, comes last.
func CopyInBrief(tr *words.Translator, c model.Copy) string {
	d := c.Captioned().Read()
	if c.IssueID == 0 || len(d.Doubts()) > 0 {
		return Copy(tr, c)
	}
	if c.Issue, c.Issue.Series = d.Text, ""; !d.When.Figures && d.When.Share == "" {
		c.Issue.When = d.When.Short()
	}
	if d.Text.Series == "" {
		return Copy(tr, c)
	}
	return Copy(tr, c) + " · " + Issue(tr, issuecode.Issue{Series: d.Text.Series})
}

// Title returns a title, or says that there is none yet.
func Title(tr *words.Translator, title string) string {
	if title == "" {
		return tr.T("common.untitled")
	}
	return title
}

// About returns a record's number, material and state.
func About(tr *words.Translator, r model.Record) string {
	material := "material." + string(r.Material)
	if r.Level == isbd.Analytic {
		material = "material.article"
	}
	about := tr.T("common.record", strconv.FormatInt(int64(r.ID), 10)) + " · " + tr.T(material) + " · " + tr.T("profile."+string(r.Profile))
	if !r.Final {
		about += " · " + tr.T("common.draft")
	}
	return about
}

// Pattern returns a pattern in a few words.
func Pattern(tr *words.Translator, p serial.Pattern) string {
	frequency := tr.N("serial.a_year", p.PerYear)
	for _, usual := range serial.Frequencies() {
		if usual.PerYear == p.PerYear && usual.Years == p.Years {
			frequency = tr.T("serial.frequency." + usual.Name)
		}
	}
	if p.Ceased {
		frequency = tr.T("serial.ceased")
	}
	naming := tr.T("serial.naming." + string(p.Naming))
	if p.Naming == serial.Seasons {
		first := issuecode.Span{From: max(1, p.Opens), To: max(1, p.Opens)}
		naming = tr.T("serial.year_opens", p.PlaceName(first, issuecode.Language(tr.Language())))
	}
	return frequency + " · " + naming
}

// Backup returns when a backup was made, and how much it holds.
func Backup(tr *words.Translator, b store.Backup) string {
	return Moment(tr, b.At) + ", " + tr.N("catalogue.count", b.Records)
}

// Bibliography returns the title of a printed list of descriptions.
func Bibliography(tr *words.Translator, settings model.Settings) string {
	return strings.TrimSuffix(tr.T("catalogue.bibliography")+" — "+settings.LibraryName, " — ")
}

// Moment writes a day and its time.
func Moment(tr *words.Translator, at time.Time) string {
	return at.Format(tr.T("common.date_layout") + " 15:04")
}
