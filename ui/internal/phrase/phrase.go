// Package phrase words the model's values, alike for the window and the commands.
package phrase

import (
	"strconv"
	"strings"
	"time"
	"unicode"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/store"
)

// Issue returns an issue as it is cited: "v. 56, no. 9, pt. 2 (2009)".
func Issue(tr *words.Translator, issue issuecode.Issue) string {
	volume, number, part := issue.Shown()
	var pieces []string
	if volume != "" {
		pieces = append(pieces, tr.T("issue.volume", volume))
	}
	if form := issue.ReadNumber().Form; form == issuecode.Numeric || form == issuecode.FreeText && isNumberLike(number) {
		pieces = append(pieces, tr.T("issue.number", number))
	} else if number != "" {
		pieces = append(pieces, number)
	}
	if issue.Kind != issuecode.Ordinary {
		pieces = append(pieces, strings.ToLower(tr.T("issue.kind_"+string(issue.Kind))))
	}
	if part != "" {
		pieces = append(pieces, tr.T("issue.part", part))
	}
	switch text := strings.Join(pieces, ", "); {
	case text == "" && issue.Year == "":
		return tr.T("issue.unnumbered")
	case text == "" || issue.Year == "":
		return text + issue.Year
	default:
		return text + " (" + issue.Year + ")"
	}
}

// isNumberLike tells "2b" from "especial" and "15 de enero".
func isNumberLike(text string) bool {
	return unicode.IsDigit(rune(text[0])) && len(text) <= 6
}

// Copy returns a copy's issue and copy number.
func Copy(tr *words.Translator, c model.Copy) string {
	if c.IssueID == 0 {
		return tr.T("issue.copy", strconv.Itoa(c.Number))
	}
	return Issue(tr, c.Issue) + " · " + tr.T("issue.copy", strconv.Itoa(c.Number))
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
	about := tr.T("common.record",
		strconv.FormatInt(int64(r.ID), 10)) + " · " + tr.T("material."+string(r.Material)) + " · " + tr.T("profile."+string(r.Profile))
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
