package copies

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/printing"
	"fasciculo/ui/internal/phrase"
)

func (p *Panel) onButton() {
	under := fyne.CurrentApp().Driver().AbsolutePositionForObject(p.actions).AddXY(0, p.actions.Size().Height)
	if p.instead == nil || !p.instead(under) {
		p.onActions()
	}
}

func (p *Panel) onActions() {
	p.list.WithSelected(func(copies []model.Copy) { widgets.Menu(p.actions, p.Actions(copies)) })
}

func those(copies []model.Copy, are func(model.Copy) bool) []model.Copy {
	return slices.DeleteFunc(slices.Clone(copies), func(c model.Copy) bool { return !are(c) })
}

// Actions returns what can be done to one copy or more of a title. Each applies to those of them that it can.
func (p *Panel) Actions(copies []model.Copy) []widgets.Command {
	f, c, alone := p.frame, copies[0], len(copies) == 1
	commands := p.leadingActions(copies)
	add := func(when bool, key string, run func()) {
		if when {
			commands = append(commands, widgets.Command{Label: f.T(key), Run: run})
		}
	}
	addFor := func(some []model.Copy, key string, run func([]model.Copy)) {
		if len(some) > 0 {
			commands = append(commands, widgets.Command{Label: f.Words.N(key, len(some)), Run: func() { run(some) }})
		}
	}
	ofIssue, held := alone && c.IssueID != 0, those(copies, func(c model.Copy) bool { return !c.Withdrawn && !c.AtBinder })
	add(ofIssue, "copies.correct_issue", func() { f.Correct(c, true) })
	add(ofIssue, "copies.correct_copy", func() { f.Correct(c, false) })
	add(alone, "copies.shelving", func() { p.Open(c) })
	add(!alone, "copies.title_shelf", func() { p.shelveSeveral(copies) })
	add(ofIssue, "copies.title_shelf_all_of", func() { p.ShelveTitle(c.Record, c.Title) })
	commands = append(commands, widgets.Command{})
	printLabels := func(some []model.Copy) { printing.Ask(f, p.list.Reload, some...) }
	if len(held) == 1 && held[0].IsVolume() {
		add(true, "binding.print", func() { printLabels(held) })
		add(true, "binding.queue", func() { p.queue(held) })
	} else {
		addFor(held, "copies.print", printLabels)
		addFor(held, "copies.queue", p.queue)
	}
	if len(held) > 0 {
		commands = append(commands, widgets.Command{})
	}
	addFor(those(copies, func(c model.Copy) bool { return c.Withdrawn && !c.IsUnbound() }), "copies.reinstate",
		func(some []model.Copy) { p.reinstate(model.CopyIDs(some)...) })
	addFor(those(held, func(c model.Copy) bool { return !c.IsVolume() }), "copies.withdraw_copy", p.withdraw)
	commands = append(commands, p.withdrawVolumes(held)...)
	add(ofIssue && len(held) > 0, "copies.withdraw_issue", func() { p.withdrawIssue(c) })
	addFor(those(copies, func(c model.Copy) bool { return c.Queued && !c.IsVolume() && !c.AtBinder }), "copies.cancel", p.cancel)
	commands = append(commands, widgets.Command{})
	add(ofIssue, "copies.another", func() { f.ReceiveLike(c, c.Issue.Kind) })
	add(ofIssue && c.Issue.Kind == issuecode.Ordinary, "copies.supplement", func() { f.ReceiveLike(c, issuecode.Supplement) })
	add(ofIssue, "copies.article", func() { f.CatalogueArticle(c) })
	add(alone && !ofIssue && !c.IsVolume(), "copies.chapter", func() { f.CatalogueArticle(c) })
	commands = append(append(commands, p.bindAction(copies)...), widgets.Command{}, widgets.Command{Label: phrase.Copies(f.Words, copies)})
	return slices.CompactFunc(commands, func(a, b widgets.Command) bool { return a.Label == "" && b.Label == "" })
}

func (p *Panel) queue(copies []model.Copy) {
	f, added := p.frame, model.CopyIDs(those(copies, func(c model.Copy) bool { return !c.Queued }))
	f.Change(func(ctx context.Context) error { return f.Catalogue.QueueLabels(ctx, model.CopyIDs(copies)...) }, func() {
		f.Status.SayWithUndo(f.Words.N("copies.queued", len(copies)), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.DropLabels(ctx, added...) }, p.list.Reload)
		})
		p.list.Reload()
	})
}

func (p *Panel) changed() {
	p.OnChanged()
	p.list.Reload()
}

// cancel takes away copies that were entered by mistake.
func (p *Panel) cancel(copies []model.Copy) {
	f := p.frame
	f.Ask(frame.Dialog{
		Title: f.Words.N("copies.cancel_title", len(copies)), Message: f.Words.N("copies.cancel_ask", len(copies), phrase.Copies(f.Words, copies)),
		Confirm: f.T("copies.cancel_do"), Dismiss: f.T("copies.cancel_not"),
		OnConfirm: func() {
			f.TakeAway(func(notice string) {
				f.Status.SayWithUndo(notice, func() {
					f.Change(func(ctx context.Context) error { return f.Catalogue.PutBack(ctx, copies...) }, p.changed)
				})
				p.changed()
			}, copies...)
		},
	})
}

func (p *Panel) withdraw(copies []model.Copy) {
	p.frame.Change(func(ctx context.Context) error { return p.frame.Catalogue.Withdraw(ctx, model.CopyIDs(copies)...) },
		func() { p.withdrawn(phrase.Copies(p.frame.Words, copies), model.CopyIDs(copies)...) })
}

func (p *Panel) withdrawIssue(c model.Copy) {
	frame.Load(p.frame, func(ctx context.Context) ([]model.CopyID, error) {
		var err error
		if c, err = p.frame.Catalogue.Copy(ctx, c.ID); err != nil { // Another window may have corrected it.
			return nil, err
		}
		return p.frame.Catalogue.WithdrawIssue(ctx, c.IssueID)
	}, func(ids []model.CopyID) { p.withdrawn(phrase.Issue(p.frame.Words, c.Captioned()), ids...) })
}

func (p *Panel) withdrawn(what string, ids ...model.CopyID) {
	p.frame.Status.SayWithUndo(p.frame.Words.N("copies.withdrawn", len(ids), what), func() { p.reinstate(ids...) })
	p.changed()
}

func (p *Panel) reinstate(ids ...model.CopyID) {
	f := p.frame
	f.Change(func(ctx context.Context) error { return f.Catalogue.Reinstate(ctx, ids...) }, func() {
		f.Status.SayWithUndo(f.Words.N("copies.reinstated", len(ids)), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.Withdraw(ctx, ids...) }, p.changed)
		})
		p.changed()
	})
}
