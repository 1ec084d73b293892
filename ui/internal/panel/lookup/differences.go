package lookup

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// proposal is what one of our records would take from another library's.
type proposal struct {
	ours model.Record
	// found has the records that it could take from, and source is the place there of the one that the differences are with.
	found       []remote.Found
	source      int
	differences []model.Difference
}

func newProposal(ours model.Record, found []remote.Found) *proposal {
	p := &proposal{ours: ours, found: found}
	if len(found) > 0 {
		p.differences = found[0].Differences(ours)
	}
	return p
}

func (p *proposal) theirs() remote.Found { return p.found[p.source] }

func (p *proposal) taken() (count int) {
	for _, d := range p.differences {
		if d.Take {
			count++
		}
	}
	return count
}

// showDifferences lets each be taken or left. The proposal changes only if that is confirmed.
func showDifferences(f *frame.Frame, p *proposal, confirm string, done func()) {
	edited, rows := *p, widgets.Column(4)
	edited.differences = slices.Clone(p.differences)
	scroller := widgets.NewScroller(rows)
	var checks []*widgets.Check
	warning := widgets.NewLine(theme.SizeNameText)
	fill := func() {
		warning.Set(widgets.Run{Text: f.T("complete.other_title") + " " + nameOf(f, edited.theirs().Record), Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}})
		widgets.Show(warning, !edited.theirs().IsLike(p.ours))
		rows.Objects, checks = nil, nil
		for i := range edited.differences {
			check, row := differenceRow(f, &edited.differences[i])
			check.OnFocus = func() { scroller.Reveal(row) }
			rows.Objects, checks = append(rows.Objects, row), append(checks, check)
		}
		rows.Refresh()
	}
	fill()
	all := func(label string, take bool) fyne.CanvasObject {
		return widgets.NewButton(f.T(label), nil, func() {
			for _, check := range checks {
				check.SetChecked(take)
			}
		})
	}
	var source fyne.CanvasObject = widgets.NewLine(theme.SizeNameText, widgets.Bold(p.theirs().Source))
	if len(p.found) > 1 {
		var options []widgets.Option[int]
		for i, found := range p.found {
			options = append(options, widgets.Option[int]{Value: i, Label: plain.Shorten(strconv.Itoa(i+1)+". "+found.Title()+" · "+imprint(found.Record), 46)})
		}
		source = widgets.NewDropdown(options, p.source, func(at int) {
			edited.source, edited.differences = at, p.found[at].Differences(p.ours)
			fill()
		})
	}
	heading := columns(widgets.NewLine(theme.SizeNameText, widgets.Bold(f.T("complete.take"))), widgets.NewLine(theme.SizeNameText, widgets.Bold(f.T("complete.ours"))), source)
	f.Ask(frame.Dialog{
		Title: f.T("complete.title", nameOf(f, p.ours)), Message: f.T("complete.help"), Size: fyne.NewSize(920, 500),
		Content: widgets.Border(widgets.Column(4, warning, heading), widgets.Border(nil, nil, widgets.Row(all("complete.all", true), all("complete.none", false)), nil,
			widgets.Middle(widgets.NewParagraph(look.Small, widgets.Muted(f.T("complete.unseen"))))), nil, nil, scroller),
		Confirm: confirm, OnConfirm: func() {
			*p = edited
			done()
		},
	})
}

func columns(name, ours, theirs fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Border(nil, nil, widgets.Wide(190, widgets.Middle(name)), nil, widgets.Halves(widgets.Middle(ours), widgets.Middle(theirs)))
}

func differenceRow(f *frame.Frame, d *model.Difference) (*widgets.Check, fyne.CanvasObject) {
	const longest = 400
	name, ours, theirs := phrase.Difference(f.Words, *d)
	check := widgets.NewCheck(name, d.Take, func(on bool) { d.Take = on })
	own, fill := widgets.Run{Text: plain.Shorten(ours, longest)}, look.Tint
	if d.IsConflict() {
		own.Color, own.Style.Bold = theme.ColorNameWarning, true
	} else if ours == "" {
		own, fill = widgets.Muted("—"), ""
	}
	return check, widgets.NewPanel(fill, columns(check, widgets.NewParagraph(look.Small, own),
		widgets.NewParagraph(look.Small, widgets.Run{Text: plain.Shorten(theirs, longest)})))
}

// save stores what some records take, as one action that can be undone, now or from the list of imports.
func save(f *frame.Frame, proposals []*proposal, stored func()) {
	var (
		all     []store.Copied
		sources []string
	)
	for _, p := range proposals {
		if p.taken() > 0 {
			completed := store.Copied{Record: p.ours.Completed(p.differences)}
			if p.theirs().IsLike(completed.Record) { // Otherwise its unseen fields would be another work's.
				completed.MARC = p.theirs().MARC
			}
			all, sources = append(all, completed), append(sources, p.theirs().Source)
		}
	}
	if len(all) == 0 {
		f.Notify(f.T("complete.nothing_title"), f.T("complete.nothing"))
		return
	}
	slices.Sort(sources)
	name := f.T("complete.as_import", strings.Join(slices.Compact(sources), ", "))
	if len(all) == 1 {
		name = f.T("complete.one_as_import", nameOf(f, all[0].Record), sources[0])
	}
	frame.Wait(f, f.T("complete.storing"), func(ctx context.Context, _ func(float64)) (store.Completion, error) {
		return f.Catalogue.Complete(ctx, name, all)
	}, func(done store.Completion) {
		stored()
		if done.Completed > 0 {
			f.WhenStored(func() { // The screen that follows would forget it.
				f.Status.SayWithUndo(f.Words.N("complete.done", done.Completed), func() {
					f.WaitFor(f.T("import.undo_title"), func(ctx context.Context) error { return f.Catalogue.UndoImport(ctx, done.ID) }, f.Refresh)
				})
			})
		}
		if len(done.Outdated) > 0 {
			f.Notify(f.Words.N("complete.outdated", len(done.Outdated)), plain.Shorten(strings.Join(done.Outdated, "\n"), 1000))
		}
	})
}
