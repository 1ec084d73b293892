package identifier

import (
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// SICI is a valid Serial Item and Contribution Identifier (Z39.56), such as
// 0363-0277(19950315)120:5<32:IAA>2.0.TX;2-0.
type SICI string

var (
	siciShape = lazy.Regexp(`<.*>|;2-.?$`)
	siciParts = lazy.Regexp(`^([0-9]{4}-?[0-9]{3}[0-9X])\(([0-9/]*)\)([^<>]*)<([!-~]*)>[1-3]\.[0-3]\.[A-Z]{2};[0-9]-([0-9A-Z#])$`)
)

// parseSICI reads a SICI.
func parseSICI(s string) (SICI, error) {
	_, rest := withoutLabel(s)
	code := strings.ToUpper(strings.ReplaceAll(rest, " ", ""))
	m := siciParts().FindStringSubmatch(code)
	if m == nil {
		return "", finding.Refuse("identifier.sici_shape", plain.Clean(s))
	}
	issn, err := ParseISSN(m[1])
	if err != nil {
		return "", err
	}
	code = string(issn) + code[len(m[1]):]
	if want := siciCheck(code[:len(code)-1]); want != m[5] {
		return "", finding.Refuse("identifier.sici_check", m[5], want)
	}
	return SICI(code), nil
}

// siciCheck returns the modulo-37 check character of all that comes before it.
func siciCheck(code string) string {
	const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ#"
	sum := 0
	for i := range len(code) {
		value := strings.IndexByte(alphabet, code[len(code)-1-i])
		if value < 0 {
			value = 36
		}
		sum += value * (3 - 2*(i%2))
	}
	return string(alphabet[(37-sum%37)%37])
}

// Article returns what the SICI says of its issue and article.
func (n SICI) Article() Article {
	m := siciParts().FindStringSubmatch(string(n))
	levels := append(strings.SplitN(m[3], ":", 3), "", "")
	contribution := append(strings.Split(m[4], ":"), "")
	return Article{
		Number: m[1], Date: m[2], Volume: levels[0], Issue: levels[1], Part: levels[2], Pages: contribution[0], TitleCode: contribution[1],
	}
}

// SICI returns the identifier of a printed article or, where there are no pages
// and no title, of its whole issue.
func (a Article) SICI() (SICI, error) {
	issn, err := ParseISSN(a.Number)
	if err != nil {
		return "", err
	}
	date, levels, err := a.issue()
	if err != nil {
		return "", err
	}
	var contribution string
	if plain.Clean(a.Pages) != "" {
		if contribution, _, _, err = a.pages(); err != nil {
			return "", err
		}
	}
	if initials := initials(a.Title, 6); initials != "" {
		contribution += ":" + initials
	}
	structure := "1"
	if contribution != "" {
		structure = "2"
	}
	enumeration := strings.ReplaceAll(strings.Join(levels, ":"), "-", "/")
	code := strings.ToUpper(string(issn) + "(" + date + ")" + enumeration + "<" + contribution + ">" + structure + ".0.TX;2-")
	return SICI(code + siciCheck(code)), nil
}
