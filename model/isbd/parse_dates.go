package isbd

import (
	"strings"

	"fasciculo/model/lazy"
)

const (
	monthWords = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|ene|abr|ago|dic|spring|summer|fall|autumn|winter|primavera|verano|otono|invierno)[a-z]*\.?`
	dateWords  = `(?:c|p|©|℗|ca\.|c\.|cop\.|d\.l\.|impr?\.|printed|reprinted|revised|rev\.|copyright|between|entre|not before|not after|approximately|circa|fiscal year|fy|de|` + monthWords + `)`
)

var (
	// A date opens with a year, after any brackets and qualifying words.
	dateOpening = lazy.Regexp(`^[\[<( -]*(?:(?:` + dateWords +
		`|[0-9]{1,2}\b)[\[\], /-]*){0,4}(?:[0-9]{4}|[0-9]{3}[-?u]|[0-9]{2}--|[57][0-9]{2}\b|m[cdlxvi]{2,}\b)|` +
		`^\[?(?:s\. ?[fda]\.|n\. ?d\.|an [ivx]+\b|date of publication|fecha de publicacion)`)
	dateFiller = lazy.Regexp(`\b(?:` + dateWords + `|i\.e\.|or|and|por|y|o|a|printing|reprint|impresion|m[cdlxvi]+)(?:\b|[0-9 ])`)
	longWord   = lazy.Regexp(`\pL{4}`)
	unnamed    = lazy.Regexp(`^\[?(?:date of|fecha de)`)
)

// isDate reports whether folded text is a date of publication and nothing more.
func isDate(s string) bool {
	const longestDate = 80
	s, _, _ = strings.Cut(s, " (")
	if len(s) > longestDate {
		return false
	}
	return dateOpening().MatchString(s) && (unnamed().MatchString(s) || !longWord().MatchString(dateFiller().ReplaceAllString(s+" ", " ")))
}

// endsInDate reports whether folded text is a date, or has one after a comma.
func endsInDate(s string) bool {
	for rest, found := s, true; found; _, rest, found = strings.Cut(rest, ", ") {
		if isDate(untilMark(rest)) {
			return true
		}
	}
	return false
}
