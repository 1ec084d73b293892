// Package serial reasons about the run of a serial's issues.
package serial

import (
	"strconv"

	"fasciculo/model/issuecode"
)

// Next proposes the ordinary issue that follows the given one: the next number,
// or the next months or season, moving to the next year and volume after
// December. An issue with no number is taken for an annual.
func Next(issue issuecode.Issue) issuecode.Issue {
	next := issuecode.Issue{Year: issue.Year, Volume: issue.Volume, Language: issue.Language}
	n := issue.ReadNumber()
	newYear := false
	switch n.Form {
	case issuecode.Numeric:
		next.Number = strconv.Itoa(max(n.First, n.Last) + 1)
	case issuecode.Month:
		newYear = n.Last == 12 || n.Last < n.First
		next.Number = advance(n, 12).PeriodName()
	case issuecode.Season:
		// Which season opens the year depends on the hemisphere and the title.
		next.Number = advance(n, 4).PeriodName()
	case issuecode.Unnumbered:
		newYear = issue.Kind == issuecode.Ordinary
	case issuecode.FreeText:
	}
	if newYear {
		volume, _, _ := issue.Shown()
		next.Year, next.Volume = increment(issue.Year), increment(volume)
	}
	return next
}

// advance moves a range of months or seasons on by its own length.
func advance(n issuecode.Number, cycle int) issuecode.Number {
	length := (n.Last-n.First+cycle)%cycle + 1
	n.First = n.Last%cycle + 1
	n.Last = (n.Last+length-1)%cycle + 1
	return n
}

// increment adds one to a plain number. Anything else is left for the operator to type.
func increment(s string) string {
	n, err := strconv.Atoi(s)
	if err != nil || n == 0 {
		return ""
	}
	return strconv.Itoa(n + 1)
}
