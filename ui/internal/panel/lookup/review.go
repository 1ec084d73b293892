package lookup

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
)

// reviewed is one record of a batch.
type reviewed struct {
	*proposal
	failures []remote.Failure
	// doubt, unless empty, is the key of why the match may be wrong. Such a one is left out until the user includes it.
	doubt      string
	isIncluded bool
	// wrongNumber, unless nil, says why it could not be sought by its ISSN or ISBN.
	wrongNumber error
}

func newReviewed(ours model.Record, q remote.Query, answer remote.Answer) *reviewed {
	r := &reviewed{proposal: newProposal(ours, answer.Found), failures: answer.Failures}
	if number := isbd.First(ours.Elements, isbd.Number); number != "" && q.Number() == "" {
		_, r.wrongNumber = remote.ReadQuery(number, "")
	}
	switch {
	case len(r.differences) == 0:
	case q.Number() == "":
		r.doubt = "complete.by_title"
	case !r.theirs().IsLike(ours):
		r.doubt = "complete.other_title"
	case ours.IsUntitled() && slices.ContainsFunc(r.found, func(other remote.Found) bool { return !r.theirs().IsLike(other.Record) }):
		r.doubt = "complete.several_titles"
	case r.theirs().IsGarbled:
		r.doubt = "lookup.garbled"
	default:
		r.isIncluded = r.taken() > 0
	}
	return r
}

// rank puts first what most needs the user's eye.
func (r *reviewed) rank() int {
	return slices.Index([]bool{r.doubt != "", len(r.differences) > 0, len(r.found) == 0, true}, true)
}

func (r *reviewed) row(f *frame.Frame) widgets.ListRow {
	row := widgets.ListRow{First: []widgets.Run{widgets.Bold(nameOf(f, r.ours))}}
	switch {
	case len(r.found) == 0:
		if r.wrongNumber != nil {
			row.Second = append(row.Second, widgets.Run{Text: f.Words.Error(r.wrongNumber) + "  ", Color: theme.ColorNameWarning})
		} else if len(r.failures) < len(chosen(f)) {
			row.Second = append(row.Second, widgets.Muted(f.T("complete.not_found")+"  "))
		}
		for _, failure := range r.failures {
			row.Second = append(row.Second, widgets.Run{Text: failure.Server + ": " + f.Words.Error(failure.Reason) + "  ", Color: theme.ColorNameError})
		}
	case len(r.differences) == 0:
		row.Second = []widgets.Run{widgets.Muted(f.T("complete.no_differences"))}
	default:
		row.First = append(row.First, widgets.Muted("   "+f.T("complete.found_as", r.theirs().Name())))
		facts := []string{r.theirs().Source, f.Words.N("complete.gains", r.taken())}
		if left := len(r.differences) - r.taken(); left > 0 {
			facts = append(facts, f.Words.N("complete.left", left))
		}
		if len(r.found) > 1 {
			facts = append(facts, f.T("complete.one_of", strconv.Itoa(len(r.found))))
		}
		if r.doubt != "" {
			row.Second = []widgets.Run{{Text: f.T(r.doubt) + "  ", Color: theme.ColorNameWarning}}
		}
		row.Second = append(row.Second, widgets.Muted(strings.Join(facts, "  ·  ")))
		if row.Badge = widgets.Muted(f.T("complete.left_out")); r.isIncluded {
			row.Badge = widgets.Run{Text: "✓ " + f.T("complete.included"), Color: theme.ColorNameSuccess, Style: fyne.TextStyle{Bold: true}}
		}
	}
	return row
}

// showReview lists what a batch has found. Nothing is stored until that is confirmed.
func showReview(f *frame.Frame, rows []*reviewed, unasked int) {
	slices.SortStableFunc(rows, func(a, b *reviewed) int { return a.rank() - b.rank() })
	list, summary := widgets.NewList(func(r *reviewed) widgets.ListRow { return r.row(f) }), widgets.NewParagraph(theme.SizeNameText)
	included := func() (all []*proposal) {
		for _, r := range rows {
			if r.isIncluded {
				all = append(all, r.proposal)
			}
		}
		return all
	}
	show := func() {
		summary.Set(widgets.Bold(f.Words.N("complete.will_complete", len(included()))+" "), widgets.Run{Text: summarise(f, rows, unasked)})
		list.Reload()
	}
	onSelected := func(act func(*reviewed)) func() {
		return func() {
			if r, isAny := list.Selected(); isAny && len(r.differences) > 0 {
				act(r)
			}
		}
	}
	examine := onSelected(func(r *reviewed) {
		showDifferences(f, r.proposal, f.T("complete.accept"), func() {
			r.isIncluded = r.taken() > 0
			show()
		})
	})
	toggle := onSelected(func(r *reviewed) {
		if r.isIncluded = !r.isIncluded && r.taken() > 0; r.taken() == 0 {
			examine()
		}
		show()
	})
	list.OnActivated, list.OnRune = func(*reviewed) { examine() }, func(typed rune) {
		if typed == ' ' {
			toggle()
		}
	}
	list.Load(widgets.Items(func() []*reviewed { return rows }), "")
	show()
	var (
		closeDialog func()
		open        func()
	)
	open = func() {
		closeDialog = f.Ask(frame.Dialog{
			Title: f.T("complete.review"), Size: fyne.NewSize(920, 500), Focus: list.Focus, Confirm: f.T("complete.store"),
			Content: widgets.Border(widgets.Tall(42, summary), widgets.Row(widgets.NewButton(f.T("complete.examine"), nil, examine),
				widgets.NewButton(f.T("complete.toggle"), nil, toggle)), nil, nil, list),
			Valid: func() bool {
				save(f, included(), func() {
					closeDialog()
					f.Refresh()
				})
				return false
			},
			OnDismiss: func() {
				if len(included()) > 1 { // It may have taken an hour.
					f.Ask(frame.Dialog{
						Title: f.T("complete.discard_title"), Message: f.T("complete.discard_help"), Risky: true,
						Confirm: f.T("complete.discard"), Dismiss: f.T("complete.back"), OnDismiss: open,
					})
				}
			},
		})
	}
	open()
}

func summarise(f *frame.Frame, rows []*reviewed, unasked int) string {
	var doubted, whole, missing, failed int
	for _, r := range rows {
		switch {
		case r.doubt != "" && !r.isIncluded:
			doubted++
		case len(r.found) == 0:
			missing, failed = missing+1, failed+min(1, len(r.failures))
		case len(r.differences) == 0:
			whole++
		}
	}
	var sentences []string
	for i, count := range []int{doubted, whole, missing, failed, unasked} {
		if count > 0 {
			sentences = append(sentences, f.Words.N([]string{"complete.doubted", "complete.whole", "complete.missing", "complete.failed", "complete.unasked"}[i], count))
		}
	}
	return strings.Join(sentences, " ")
}
