package serial

import (
	"cmp"
	"slices"

	"fasciculo/model/issuecode"
)

// Run is the issues that are held of a serial, with their pattern.
type Run struct {
	Pattern Pattern
	// Corrected is set where the pattern is the user's, and not inferred.
	Corrected bool
	note      string
	// entries are in their order of arrival, and placed in that of the pattern.
	entries, placed []entry
}

// NewRun returns the run of some issues, given in their order of arrival. With
// no pattern it infers one from them and from the serial's frequency note.
func NewRun(held []issuecode.Issue, frequencyNote string, pattern *Pattern) Run {
	r := Run{note: frequencyNote, entries: make([]entry, len(held))}
	for i, issue := range held {
		r.entries[i] = entryOf(issue)
	}
	return r.Following(pattern)
}

// Following returns the same issues under another pattern, or with nil the inferred one.
func (r Run) Following(pattern *Pattern) Run {
	r.Corrected = pattern != nil
	if r.Corrected {
		r.Pattern = *pattern
	} else {
		r.Pattern = infer(r.note, r.entries)
	}
	r.placed = r.Pattern.placed(r.entries)
	return r
}

// With returns the run once one more issue has come.
func (r Run) With(issue issuecode.Issue) Run {
	r.entries = append(slices.Clip(r.entries), entryOf(issue))
	if r.Corrected {
		return r.Following(&r.Pattern)
	}
	return r.Following(nil)
}

// reach returns the last step of the first n placed issues.
func (r Run) reach(n int) int {
	const longestOverlap = 12
	last := r.placed[n-1].last
	for _, e := range r.placed[max(0, n-longestOverlap):n] {
		last = max(last, e.last)
	}
	return last
}

// Expected returns the next issues after the latest. There are none before the
// first has come, nor once the serial has ceased.
func (r Run) Expected(n int) []issuecode.Issue {
	if len(r.placed) == 0 || r.Pattern.Ceased {
		return nil
	}
	s, e := r.Pattern.schedule(r.placed), entry{last: r.reach(len(r.placed))}
	issues := make([]issuecode.Issue, n)
	for i := range issues {
		e = s.after(e.last)
		issues[i] = e.issue
	}
	return issues
}

// After returns the issue to propose after one of the run: the next if that is
// missing, and otherwise the one expected.
func (r Run) After(issue issuecode.Issue) issuecode.Issue {
	e, ok := r.Pattern.place(entryOf(issue))
	if form := e.number.Form; !ok && issue.Kind == issuecode.Ordinary && form != issuecode.FreeText && form != issuecode.Unnumbered {
		return NewRun([]issuecode.Issue{issue}, "", nil).Expected(1)[0] // It is numbered in a way of its own.
	} else if ok {
		n, _ := slices.BinarySearchFunc(r.placed, e.last+1, func(held entry, step int) int { return cmp.Compare(held.first, step) })
		if n > 0 && n < len(r.placed) {
			if gap := r.gap(n); len(gap) > 0 {
				return gap[0].issue
			}
		}
	}
	r.Pattern.Ceased = false // Its back issues are evidently coming in.
	if next := r.Expected(1); len(next) > 0 {
		return next[0]
	}
	return issuecode.Issue{Year: issue.Year, Volume: issue.Volume, Language: issue.Language}
}

// longestGap bounds the issues that are listed as missing in a row, or as late.
// A longer gap is a change of numbering or a slip of the hand.
const longestGap = 5000

// gap returns the issues that are missing before the nth placed one.
func (r Run) gap(n int) []entry {
	from, before, next := r.reach(n), r.placed[n-1], r.placed[n]
	if next.first <= from+1 || next.first-from > longestGap || next.year < before.year {
		return nil
	}
	s := r.Pattern.schedule(r.placed[:n+1])
	if s.Naming == Restarting && before.group() != next.group() && r.endedEarly(n) {
		from = (before.group()+1)*s.volumeLength() - 1
	}
	var gap []entry
	for e := s.after(from); e.first < next.first; e = s.after(e.last) {
		if e.last >= next.first {
			e = s.covering(e.first, next.first-1)
		}
		e.year, e.volume = max(e.year, before.year), max(e.volume, min(before.volume, next.volume))
		e.issue.Year, e.issue.Volume = unlessZero(e.year), unlessZero(e.volume)
		gap = append(gap, e)
	}
	return gap
}

// endedEarly reports whether the volume that ends before the nth issue is from a
// time when volumes were shorter, which shows in a neighbour of its own length.
func (r Run) endedEarly(n int) bool {
	end := r.placed[n-1]
	for i, e := range r.placed[:len(r.placed)-1] {
		if isEnd := r.placed[i+1].group() != e.group(); isEnd && e.number.Last == end.number.Last &&
			(e.group() == end.group()-1 || e.group() == end.group()+1) {
			return true
		}
	}
	return false
}
