package issuecode

import (
	"regexp"
	"strings"

	"fasciculo/model/finding"
)

var (
	// An AIM symbology identifier. Its "]" arrives as "+" or "}" under a
	// Spanish or Latin American layout.
	aimPrefix = regexp.MustCompile(`^[\]+}][ACDE][0-9]`)
	// What the keys of a US scanner type under those layouts, put back in one pass.
	usLayout = strings.NewReplacer("'", "-", "-", "/", "¿", "+", "¡", "+", "=", ")", "(", "*")
)

// ReadScan reads a code as a scanner types it, repairing only the faults that
// the input shows. It returns a tip for each scanner setting that is the cause.
func ReadScan(scan string) (Code, []finding.Finding, error) {
	s, tips := RepairScan(scan)
	code, err := Parse(s)
	if err != nil {
		return Code{}, nil, err
	}
	return code, tips, nil
}

// RepairScan makes ReadScan's repairs, which serve any other barcode too.
func RepairScan(scan string) (string, []finding.Finding) {
	var tips []finding.Finding
	s := strings.TrimFunc(scan, func(r rune) bool { return r <= ' ' || r == '\ufeff' })
	repair := func(repaired, tip string) {
		if repaired != s {
			s = repaired
			tips = append(tips, finding.New(finding.Tip, tip))
		}
	}
	repair(strings.ToUpper(s), "scan.caps_lock")
	repair(aimPrefix.ReplaceAllString(s, ""), "scan.prefix")
	if strings.ContainsAny(s, "'¿¡") {
		repair(usLayout.Replace(s), "scan.layout")
	}
	repair(strings.Trim(s, "*"), "scan.start_stop")
	s = strings.ReplaceAll(s, " ", "") // Codes copied from a document come grouped.
	repair(splitFullASCII(s), "scan.full_ascii")
	return s, tips
}

// splitFullASCII undoes Full ASCII mode, in which "/A" to "/Z" arrive as the
// one character from "!" to ":". Only the number field holds a slash.
func splitFullASCII(s string) string {
	const numberStart, numberEnd = 18, 23
	if len(s) != bodyLength-1 && len(s) != bodyLength+1 {
		return s
	}
	for at := numberStart + 1; at < numberEnd; at++ {
		c := s[at]
		// Digits, "-", "." and "/" are at home in a code, so they show no fault,
		// but for the "/S" of a supplement or offprint.
		joined := c >= '!' && c <= ',' || c == ':' || at == numberEnd-1 && (s[at:at+2] == "3U" || s[at:at+2] == "3E")
		if joined {
			return s[:at] + "/" + string(rune('A'+c-'!')) + s[at+1:]
		}
	}
	return s
}
