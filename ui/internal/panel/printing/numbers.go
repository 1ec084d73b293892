package printing

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

var (
	rangeMark = regexp.MustCompile(` ?- ?| (?:a|al|to) `)
	listMark  = regexp.MustCompile(` (?:y|and) |[ ,;.]`)
)

// parseNumbers reads a list such as "2, 4-5". It refuses a piece that is not from 1 to the last with a message's key.
func parseNumbers(text string, last int, refusal string) ([]int, error) {
	var numbers []int
	for piece := range strings.FieldsSeq(listMark.ReplaceAllString(rangeMark.ReplaceAllString(plain.Fold(text), "-"), " ")) {
		span, err := issuecode.ParseSpan(piece)
		if err != nil || span.From < 1 || span.To < 1 || span.To > last {
			return nil, finding.Refuse(refusal, piece, strconv.Itoa(last))
		}
		for number := span.From; number <= span.To; number++ {
			numbers = append(numbers, number)
		}
	}
	return numbers, nil
}

// formatNumbers writes a list as parseNumbers reads it.
func formatNumbers(numbers []int) string {
	var pieces []string
	for rest := slices.Sorted(slices.Values(numbers)); len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n] == rest[0]+n {
			n++
		}
		piece := strconv.Itoa(rest[0])
		if n > 1 {
			piece += "-" + strconv.Itoa(rest[n-1])
		}
		pieces, rest = append(pieces, piece), rest[n:]
	}
	return strings.Join(pieces, ", ")
}
