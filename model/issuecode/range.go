package issuecode

import (
	"cmp"

	"fasciculo/model/finding"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Span is the numbers from one to another. An end that is 0 is open.
type Span struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// ParseSpan reads "3", "3-7", "3-", "-7" or nothing.
func ParseSpan(s string) (Span, error) {
	var ends []int
	for _, piece := range numeral.SplitRange(plain.Fold(s)) {
		n, ok := numeral.Integer(piece)
		if !ok && piece != "" || len(ends) == 2 {
			return Span{}, finding.Refuse("code.span", plain.Clean(s))
		}
		ends = append(ends, n)
	}
	span := Span{From: ends[0], To: ends[len(ends)-1]}
	if span.To != 0 && span.To < span.From {
		span.From, span.To = span.To, span.From
	}
	return span, nil
}

func (s Span) overlaps(first, last int) bool { return last >= s.From && (s.To == 0 || first <= s.To) }

// Range is some of a serial's issues. The zero Range is all of them.
type Range struct {
	Years, Volumes, Numbers Span
}

// ParseRange reads the years, volumes and numbers of a range, each as ParseSpan does.
func ParseRange(years, volumes, numbers string) (Range, error) {
	y, badYears := ParseSpan(years)
	v, badVolumes := ParseSpan(volumes)
	n, badNumbers := ParseSpan(numbers)
	return Range{Years: y, Volumes: v, Numbers: n}, cmp.Or(badYears, badVolumes, badNumbers)
}

// Contains reports whether an issue is in the range. In one that has no number, a month counts as that.
func (r Range) Contains(issue Issue) bool {
	if r == (Range{}) {
		return true
	}
	d := issue.Read()
	n := d.Number
	if n.Form == Unnumbered {
		n = d.When.Period
	}
	return r.Years.overlaps(d.Year, max(d.Year, d.LastYear)) && r.Volumes.overlaps(d.Volume, max(d.Volume, d.LastVolume)) &&
		r.Numbers.overlaps(n.First+n.base, n.Last+n.base)
}
