package holdings

import (
	"strconv"
	"strings"

	"fasciculo/model/lazy"
)

// The years that a serial may have.
const firstYear, lastYear = 1450, 2100

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits) // The patterns let only a few digits through.
	return n
}

// lengthened returns the number, no lower than another, that some digits stand for: after 942, 58 is 958, and after 1897, 03 is 1903.
func lengthened(digits string, previous int) (int, bool) {
	n, unit := atoi(digits), 1
	for range digits {
		unit *= 10
	}
	if unit > previous && (digits[0] != '0' || n >= previous) {
		return n, n >= previous
	}
	if n += previous - previous%unit; n < previous && unit >= 100 && n+unit-previous <= unit/2 {
		n += unit
	}
	return n, n >= previous
}

var rangeShape = lazy.Regexp(`^([0-9]{1,9})(?: ?/ ?([0-9]{1,9}))?(?:( ?-+ ?| (?:a|al|hasta|to) )(?:([0-9]{1,9})(?: ?/ ?([0-9]{1,9}))?)?)?`)

// cutRange reads the range that opens a text, and returns the rest.
func cutRange(text string) (r Range, rest string, ok bool) {
	m := rangeShape().FindStringSubmatch(text)
	if m == nil {
		return r, text, false
	}
	rest = text[len(m[0]):]
	mark := func(first int, second string) (Mark, bool) {
		if second == "" {
			return Mark{First: first}, true
		}
		n, ok := lengthened(second, first)
		return Mark{First: first, Second: n, Short: len(second) < len(strconv.Itoa(n))}, ok && n > first
	}
	r.From, ok = mark(atoi(m[1]), m[2])
	if r.To, r.Open = r.From, m[3] != "" && m[4] == ""; m[4] != "" {
		first, follows := lengthened(m[4], r.From.First)
		end, isMark := mark(first, m[5])
		r.To, ok = end, ok && follows && isMark
	}
	return r, strings.TrimSpace(rest), ok && (rest == "" || rest[0] < '0' || rest[0] > '9')
}

// wholeRange reads a text that is a range and no more.
func wholeRange(text string) (Range, bool) {
	r, rest, ok := cutRange(strings.TrimSpace(text))
	return r, ok && rest == ""
}

func (r Range) isOfYears() bool { return r.From.First >= firstYear && r.To.End() <= lastYear }

// spread gives each of a clause's runs its years: one to each volume where there are as many of both, and otherwise all to each.
func spread(years Range, runs []Run) (evenly bool) {
	first, previous := runs[0].Volumes.From.First, 0
	evenly = len(runs) > 1 && !years.Open && runs[len(runs)-1].Volumes.To.First-first+1 == years.count()
	for _, run := range runs {
		evenly, previous = evenly && run.Volumes.From.First > previous, run.Volumes.To.First
	}
	for i := range runs {
		if runs[i].Years = years; evenly {
			runs[i].Years = years.part(runs[i].Volumes.From.First-first, runs[i].Volumes.To.First-first)
		}
	}
	return evenly
}
