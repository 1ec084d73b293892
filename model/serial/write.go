package serial

import (
	"strconv"
	"strings"

	"fasciculo/model/issuecode"
)

// written returns foreseen issues as a cover would say them, each in the manner of a held one.
func written(foreseen []entry) []entry {
	issues := make([]issuecode.Issue, len(foreseen))
	for i := range foreseen {
		issues[i] = foreseen[i].text()
	}
	entries := entriesOf(issues)
	for i := range entries {
		// "april" is German too, and "summer" alone is English.
		if d := foreseen[i].when; d.form != issuecode.Unnumbered && entries[i].said.When.Period.Language != d.manner.Period.Language &&
			!d.manner.Figures && d.manner.Share == "" {
			issues[i].Language = d.manner.Period.Language
			entries[i] = entryOf(issues[i])
		}
		entries[i].era, entries[i].year, entries[i].volume = foreseen[i].era, foreseen[i].year, foreseen[i].volume
		entries[i].when.early = foreseen[i].when.early
	}
	return entries
}

func issuesOf(entries []entry) []issuecode.Issue {
	var issues []issuecode.Issue
	for _, e := range entries {
		issues = append(issues, *e.issue)
	}
	return issues
}

func (e *entry) text() issuecode.Issue {
	like := e.said
	issue := issuecode.Issue{
		Series: like.Text.Series, Year: yearsText(e.year, e.lastYear, like), Volume: like.VolumeText(e.volume),
		When: e.when.chronology().String(), Language: e.issue.Language,
	}
	if like.LastVolume != 0 && e.volume == like.LastVolume {
		issue.Volume = like.Text.Volume
	}
	if e.isNumbered() {
		issue.Number = e.number.text()
	} else if e.issue.When == "" && e.when.day == 0 { // A month stays in the field in which it was given.
		issue.Number, issue.When = issue.When, ""
	}
	return issue
}

// yearsText writes a span of years as another issue writes its own, with a slash or a hyphen, and in full or not.
func yearsText(first, last int, like *issuecode.Designation) string {
	if last <= first || first == 0 {
		return unlessZero(first)
	}
	sign, end := "-", strconv.Itoa(last)
	if strings.Contains(like.Text.Year, "/") {
		sign = "/"
	}
	if like.LastYear != 0 && !strings.Contains(like.Text.Year, strconv.Itoa(like.LastYear)) && len(end) == 4 {
		end = end[2:]
	}
	return strconv.Itoa(first) + sign + end
}

// text writes a number or a range of them.
func (m mark) text() string {
	if m.first == m.last {
		return strconv.Itoa(m.first)
	}
	return strconv.Itoa(m.first) + "-" + strconv.Itoa(m.last)
}
