package holdings

import "slices"

// Merged returns runs in order, without those that a whole one covers, and with whole ones
// that follow each other made one. stride is the years from one volume to the next.
func Merged(runs []Run, stride int) []Run {
	runs = slices.Clone(runs)
	slices.SortStableFunc(runs, compareRuns)
	var whole []int
	for i, run := range runs {
		if run.IsWhole() {
			whole = append(whole, i)
		}
	}
	var merged []Run
	for i, run := range runs {
		if !run.Listed && isSaidElsewhere(runs, whole, i) {
			if run.Items = slices.DeleteFunc(slices.Clone(run.Items), isPlain); len(run.Items) == 0 {
				continue
			}
		}
		if last := len(merged) - 1; last >= 0 && merged[last].goesOn(run, stride) {
			merged[last] = merged[last].joined(run)
		} else {
			merged = append(merged, run)
		}
	}
	return merged
}

// isPlain reports whether a whole volume has an item's issues, as it need not have a supplement.
func isPlain(item Item) bool { return item.Issue.Kind == "" }

// isSaidElsewhere reports whether one of the whole runs covers the nth. Of two that cover each other, the first stays.
func isSaidElsewhere(runs []Run, whole []int, n int) bool {
	run := runs[n]
	return slices.ContainsFunc(whole, func(i int) bool {
		other := &runs[i]
		if i == n || other.OneIssue && (!run.OneIssue || !run.covers(*other)) || other.Years.From.First > run.Years.From.First || !other.covers(run) {
			return false
		}
		saysLess := other.Volumes.IsZero() && !run.Volumes.IsZero() || other.Years.IsZero() && !run.Years.IsZero()
		return !run.IsWhole() || !saysLess && (i < n || !run.covers(*other))
	})
}

func (r Run) goesOn(next Run, stride int) bool {
	a, b := r.Years.To, next.Years.From
	switch years := b.First - a.First; {
	case !r.IsWhole() || !next.IsWhole() || r.Series != next.Series || r.Years.IsZero() || r.Years.Open || years < 0:
		return false
	case r.Volumes.To.Second+next.Volumes.From.Second != 0 || r.VolumeSuffix+next.VolumeSuffix != "":
		return false
	case a.Second+b.Second > 0 && (b.Second == 0 || b.First != a.Second):
		return false
	case r.Volumes.IsZero():
		return next.Volumes.IsZero() && years == 1
	default:
		return next.Volumes.From.First == r.Volumes.To.First+1 && years <= stride
	}
}

func (r Run) joined(next Run) Run {
	r.Years.To, r.Volumes.To = next.Years.To, next.Volumes.To
	if next.Years.Open {
		r.Years, r.Volumes = Only(r.Years.From), Only(r.Volumes.From)
		r.Years.Open, r.Volumes.Open = true, !r.Volumes.IsZero()
	}
	return r
}
