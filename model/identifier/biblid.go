package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// A BIBLID (ISO 9115) identifies an article in a serial or a book:
//
//	0272-1716(1983)3:3p.68-70
//	0-8600-0002-8(1972)p.154-172

// titleCodeLength is that of the optional code from the article's title. Section 5
// asks for a fixed length, and leaves the length and the place open.
const titleCodeLength = 4

var (
	biblidShape = lazy.Regexp(`^\[?\(?[0-9][0-9x -]{7,16}(?:\),? ?[^ ]| ?\([0-9/ -]*\).*[0-9ivx])`)
	// The standard's own form, with any spaces taken out.
	biblidStandard = lazy.Regexp(`^([0-9x-]+)\(([0-9/-]*)\)(.*?)[,;]?p\.([a-z0-9/-]+)(?::([a-z0-9]{4}))?$`)
	// What journals print: [0211-9536 (2005) 25; 49-57] and [(1130-3336) 18, 2007, 45-60].
	biblidYearFirst = lazy.Regexp(`^([0-9x-]+),?\(([0-9/-]*)\)[,;:]?(?:(.*)[,;:])?(?:pp?\.)?([a-z0-9/-]+)$`)
	biblidYearLast  = lazy.Regexp(`^\(?([0-9x-]{8,17})(?:\),?|,)(.*?)[,;(]([0-9]{4}(?:[/-][0-9]+)?)\)?[,;:]?(?:pp?\.)?([a-z0-9/-]+)$`)
	spacedNumber    = lazy.Regexp(`^\(?[0-9][0-9 -]*[0-9x]`)
)

// BIBLID returns the article's code, without the word BIBLID that precedes it in print.
func (a Article) BIBLID() (string, error) {
	number, isBook, err := a.hostNumber()
	if err != nil {
		return "", err
	}
	date, levels, err := a.issue()
	if err != nil {
		return "", err
	}
	if isBook && len(levels) > 0 {
		return "", finding.Refuse("identifier.book_levels")
	}
	issue := strings.Join(levels, ";")
	if plain.Clean(a.Volume) != "" {
		issue = strings.Replace(issue, ";", ":", 1)
	}
	pages, last, slash, err := a.pages()
	switch {
	case err != nil:
		return "", err
	case last == pages:
	case a.Discontinuous || slash:
		pages += "/" + last
	default:
		pages += "-" + last
	}
	code := number + "(" + date + ")" + issue + "p." + pages
	if title := a.TitleCode + initials(a.Title, titleCodeLength); title != "" {
		code += ":" + (title + strings.Repeat("0", titleCodeLength))[:titleCodeLength]
	}
	return code, nil
}

// hostNumber returns the ISSN, or the ISBN with the hyphens that were typed.
func (a Article) hostNumber() (number string, isBook bool, err error) {
	switch Detect(a.Number) {
	case TypeISSN:
		number, err = asText(ParseISSN(a.Number))
		return number, false, err
	case TypeISBN:
		_, err = ParseISBN(a.Number)
		return AsTyped(a.Number), true, err
	}
	return "", false, finding.Refuse("identifier.host_number", plain.Clean(a.Number))
}

// Warnings returns what is amiss in a BIBLID that can still be made.
func (a Article) Warnings() []finding.Finding {
	parts, warnings, err := SplitISBN(a.Number, nil)
	if err == nil && len(warnings) == 0 && parts.Publisher == "" {
		return []finding.Finding{finding.New(finding.Warning, "identifier.biblid_hyphens")}
	}
	return warnings
}

// ParseBIBLID reads a BIBLID in the standard's form or in the bracketed ones that journals print.
func ParseBIBLID(s string) (Article, error) {
	_, code := withoutLabel(s)
	code = strings.Trim(code, "[]. ")
	code = spacedNumber().ReplaceAllStringFunc(code, func(number string) string {
		return strings.Join(strings.FieldsFunc(number, func(r rune) bool { return r == ' ' || r == '-' }), "-") // 4.3
	})
	code = strings.ReplaceAll(code, " ", "")
	if !strings.Contains(s, "Pp.") { // A capital is the end of a word, as in SEPp.68.
		code = strings.ReplaceAll(code, "pp.", "p.")
	}
	var (
		a     Article
		issue string
	)
	if m := biblidStandard().FindStringSubmatch(code); m != nil {
		a, issue = Article{Number: m[1], Date: m[2], Pages: m[4], TitleCode: strings.ToUpper(m[5])}, m[3]
	} else if m := biblidYearFirst().FindStringSubmatch(code); m != nil {
		a, issue = Article{Number: m[1], Date: m[2], Pages: m[4]}, m[3]
	} else if m := biblidYearLast().FindStringSubmatch(code); m != nil {
		a, issue = Article{Number: m[1], Date: m[3], Pages: m[4]}, m[2]
	} else {
		return Article{}, finding.Refuse("identifier.biblid_shape", plain.Clean(s))
	}
	levels := strings.FieldsFunc(strings.ToUpper(issue), func(r rune) bool { return strings.ContainsRune(":;,()", r) })
	// A semicolon with no colon before it follows a number that has no volume.
	if strings.Contains(issue, ";") && !strings.Contains(issue, ":") {
		levels = append([]string{""}, levels...)
	}
	if len(levels) > 3 {
		levels = append(levels[:2], strings.Join(levels[2:], ";"))
	}
	levels = append(levels, "", "", "")
	a.Number = strings.ToUpper(a.Number)
	a.Volume = levels[0]
	a.Issue = levels[1]
	a.Part = levels[2]
	a.Discontinuous = strings.Contains(a.Pages, "/")
	_, err := a.BIBLID()
	return a, err
}
