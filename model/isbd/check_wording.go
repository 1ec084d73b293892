package isbd

import (
	"slices"
	"strings"
	"unicode"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	unknownWords = lazy.Regexp(`^(?:s\. ?[lne]\.?|s/[lne]|sine (?:loco|nomine)|sin (?:lugar|nombre|editor|editorial)|n\. ?p\.|desconocido|unknown)$`)
	noDate       = lazy.Regexp(`^(?:s\. ?[fda]\.?|s/f|sin fecha|n\. ?d\.?|no date)$`)
	guessedDate  = lazy.Regexp(`^(?:ca\. ?[0-9]{4}|[0-9]{4} ?\?|[0-9]{2}(?:[0-9]-|--) ?\??)$`)
	dateRange    = lazy.Regexp(`^([0-9]{4}) ?- ?([0-9]{4})$`)
	otherNames   = lazy.Regexp(`(?i)[ ,]*(?:\.\.\.|…)? ?[\[(]?\b(?:et\.? al(?:ii|\.|\b)|y otros|and others)[\])]?$`)
	sic          = lazy.Regexp(` ?\(sic\)`)
	correction   = lazy.Regexp(`[\[(](i\. ?e\.,?|por) ([^\])]+)[\])]`)
	alternative  = lazy.Regexp(`, (?:or|o|ó|oder|ou), \p{Ll}`)
)

func checkUnknown(s subject) Findings {
	want, _ := s.profile.Unknown(s.Kind)
	want.Parallel, want.Repeat = s.Parallel, s.Repeat
	if !unknownWords().MatchString(plain.Fold(s.Text)) || s.Text == want.Text && s.Supplied {
		return nil
	}
	rule := s.row.Rule
	if s.profile == NOM {
		rule = "4.5"
		if want.Text == "s.n." {
			rule = "4.12"
		}
	}
	return s.replace(s.report(finding.Warning, "isbd.unknown_form", rule, "["+want.Text+"]"), want)
}

func checkDate(s subject) Findings {
	folded, rule := plain.Fold(s.Text), s.row.Rule
	if s.profile == NOM {
		rule = "4.14"
	}
	switch m := dateRange().FindStringSubmatch(folded); {
	case noDate().MatchString(folded):
		return Findings{s.report(finding.Tip, "isbd.no_date", rule)}
	case guessedDate().MatchString(folded) && !s.Supplied:
		s.Supplied = true
		return s.replace(s.report(finding.Warning, "isbd.guess_supplied", rule), s.Element)
	case m != nil && m[1] > m[2]:
		return s.rewrite(s.report(finding.Warning, "isbd.date_order", s.row.Rule), m[2]+"-"+m[1])
	}
	return nil
}

func checkOmittedNames(s subject) Findings {
	at := otherNames().FindStringIndex(s.Text)
	if at == nil || at[0] == 0 || strings.HasSuffix(s.Text, EtAl) || s.profile == NOM && strings.HasSuffix(strings.ReplaceAll(s.Text, " ", ""), "...[etal.]") {
		return nil
	}
	rule := "1.5"
	if s.profile == NOM {
		rule = "1.5.4"
	}
	return s.rewrite(s.report(finding.Tip, "isbd.et_al", rule), s.Text[:at[0]]+EtAl)
}

// checkErratum gives "sic" and a correction their brackets, and the profile's word.
func checkErratum(s subject) Findings {
	if !strings.ContainsAny(s.Text, "([") {
		return nil
	}
	word := s.profile.Correction()
	fixed := correction().ReplaceAllStringFunc(sic().ReplaceAllString(s.Text, " [sic]"), func(match string) string {
		m := correction().FindStringSubmatch(match)
		// "[por Ana Gil]" and "(por suscripción)" correct nothing.
		if m[1] == "por" && (word == "por" || match[0] == '(' || !unicode.IsDigit(rune(m[2][0]))) {
			return match
		}
		return "[" + word + " " + m[2] + "]"
	})
	if fixed == s.Text {
		return nil
	}
	return s.rewrite(s.report(finding.Tip, "isbd.erratum", "0.10", word), fixed)
}

// capitalised are the elements that start with a capital wherever they stand (ISBD(G) 0.8).
var capitalised = []Kind{Title, GMD, ParallelTitle, PartNumber, PartTitle, NextWork, SeriesParallelTitle, SubseriesTitle}

func checkCapitals(s subject) Findings {
	if slices.Contains(titles, s.Kind) && strings.Count(s.Text, " ") >= 2 &&
		s.Text == strings.ToUpper(s.Text) && s.Text != strings.ToLower(s.Text) {
		return s.rewrite(s.report(finding.Tip, "isbd.all_capitals", "0.8"), SentenceCase(s.Text))
	}
	fixed := s.Text
	if s.Kind == Title {
		fixed = alternative().ReplaceAllStringFunc(fixed, func(match string) string {
			at := strings.LastIndex(match, " ")
			return match[:at] + strings.ToUpper(match[at:])
		})
	}
	// An extent, a date, a number and "s.n." start as they must, and so does "eLife".
	word, _, _ := strings.Cut(fixed, " ")
	asItMust := s.row.Area == AreaPhysical ||
		slices.Contains([]Kind{Date, ManufactureDate, Number, Equinox, HostIssue, HostPages}, s.Kind) ||
		strings.HasPrefix(word, "s.") || strings.ToLower(word) != word || strings.Contains(word, "://")
	if (s.previous == "" || slices.Contains(capitalised, s.Kind)) && !asItMust {
		fixed = Capitalise(fixed)
	}
	if fixed == s.Text {
		return nil
	}
	return s.rewrite(s.report(finding.Tip, "isbd.capital", "0.8"), fixed)
}

func checkSupplied(s subject) Findings {
	if !s.Supplied || s.row.Area != AreaNotes && s.row.Area != AreaNumbers && (s.row.Area != AreaPhysical || s.Kind == Extent) {
		return nil
	}
	s.Supplied = false
	return s.replace(s.report(finding.Tip, "isbd.never_supplied", "0.6"), s.Element)
}

// checkFinalPoint notices a point after a number or a word too long to be an abbreviation.
func checkFinalPoint(s subject) Findings {
	const longestAbbreviation = 6
	body, found := strings.CutSuffix(s.Text, ".")
	if !found || s.Kind == Note || endsInAbbreviation(body) {
		return nil
	}
	word := body[strings.LastIndex(body, " ")+1:]
	if len(word) <= longestAbbreviation && (s.Kind != Date || strings.ContainsFunc(word, unicode.IsLetter)) {
		return nil
	}
	return s.rewrite(s.report(finding.Tip, "isbd.final_point", "0.4.1"), strings.TrimSpace(body))
}
