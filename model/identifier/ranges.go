package identifier

import (
	"bytes"
	"encoding/xml"
	"errors"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/markup"
)

// MaxRangeFile is the size in bytes of the largest range file that is read.
const MaxRangeFile = 8 << 20

// Ranges is the International ISBN Agency's RangeMessage.xml, which says how long
// each publisher's number is. The agency does not license copies of it, so users
// load their own.
type Ranges struct {
	// Date is the file's own date, as it gives it.
	Date   string
	groups map[string]rangeGroup
}

type rangeGroup struct {
	Prefix string
	Agency string
	Rules  []struct {
		Range  string
		Length int
	} `xml:"Rules>Rule"`
}

// ParseRanges reads a RangeMessage.xml.
func ParseRanges(data []byte) (*Ranges, error) {
	if len(data) > MaxRangeFile {
		return nil, finding.Refuse("identifier.ranges_large", strconv.Itoa(MaxRangeFile>>20))
	}
	var message struct {
		XMLName     xml.Name `xml:"ISBNRangeMessage"`
		MessageDate string
		Groups      []rangeGroup `xml:"RegistrationGroups>Group"`
	}
	err := markup.NewDecoder(bytes.NewReader(data)).Decode(&message)
	if syntax := (*xml.SyntaxError)(nil); errors.As(err, &syntax) && len(message.Groups) > 0 {
		return nil, finding.Refuse("identifier.ranges_damaged", strconv.Itoa(syntax.Line))
	}
	if err != nil || len(message.Groups) == 0 {
		return nil, finding.Refuse("identifier.ranges_foreign")
	}
	ranges := &Ranges{Date: strings.TrimSpace(message.MessageDate), groups: map[string]rangeGroup{}}
	for _, group := range message.Groups {
		ranges.groups[strings.TrimSpace(group.Prefix)] = group
	}
	return ranges, nil
}

// Groups returns the number of groups in the file.
func (r *Ranges) Groups() int { return len(r.groups) }

// split fills in the parts from the nine digits after the prefix, and reports
// whether the file has their group and publisher.
func (r *Ranges) split(prefix, digits string, parts ISBNParts) (ISBNParts, bool) {
	const longestGroup, ruleDigits = 5, 7
	for length := 1; length <= longestGroup; length++ {
		group, rest := r.groups[prefix+"-"+digits[:length]], digits[length:]
		padded := (rest + "000")[:ruleDigits]
		for _, rule := range group.Rules {
			from, to, _ := strings.Cut(strings.TrimSpace(rule.Range), "-")
			if padded >= from && padded <= to && rule.Length > 0 && rule.Length < len(rest) {
				parts.Group, parts.Publisher, parts.Title = digits[:length], rest[:rule.Length], rest[rule.Length:]
				parts.Agency = strings.TrimSpace(group.Agency)
				return parts, true
			}
		}
	}
	return parts, false
}
