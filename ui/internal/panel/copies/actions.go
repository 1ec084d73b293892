package copies

import (
	"context"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/printing"
	"fasciculo/ui/internal/phrase"
)

func (p *Panel) onActions() {
	c, ok := p.list.Selected()
	if !ok {
		return
	}
	f := p.frame
	var commands []widgets.Command
	if c.IssueID != 0 {
		commands = append(commands,
			widgets.Command{Label: f.T("copies.correct_issue"), Run: func() { f.Correct(c, true) }},
			widgets.Command{Label: f.T("copies.correct_copy"), Run: func() { f.Correct(c, false) }})
	}
	commands = append(commands, widgets.Command{Label: f.T("copies.shelving"), Run: func() { p.editShelving(c) }})
	if c.IssueID != 0 {
		commands = append(commands, widgets.Command{Label: f.T("copies.title_shelf_all_of"), Run: func() { p.ShelveTitle(c.Record, c.Title) }})
	}
	commands = append(commands, widgets.Command{})
	if c.Withdrawn {
		commands = append(commands, widgets.Command{Label: f.T("copies.reinstate"), Run: func() { p.reinstate(c.ID) }})
	} else {
		commands = append(commands,
			widgets.Command{Label: f.T("copies.print"), Run: func() { printing.Ask(f, c, p.list.Reload) }},
			widgets.Command{Label: f.T("copies.queue"), Run: func() { p.queue(c) }},
			widgets.Command{},
			widgets.Command{Label: f.T("copies.withdraw_copy"), Run: func() { p.withdrawCopy(c) }})
	}
	if c.IssueID != 0 && !c.Withdrawn {
		commands = append(commands, widgets.Command{Label: f.T("copies.withdraw_issue"), Run: func() { p.withdrawIssue(c) }})
	}
	if c.Queued {
		commands = append(commands, widgets.Command{Label: f.T("copies.cancel"), Run: func() { p.cancel(c) }})
	}
	widgets.Menu(p.actions, append(commands, widgets.Command{}, widgets.Command{Label: phrase.Copy(f.Words, c)}))
}

func (p *Panel) queue(c model.Copy) {
	p.frame.Change(func(ctx context.Context) error { return p.frame.Catalogue.QueueLabels(ctx, c.ID) }, func() {
		p.frame.Status.Say(p.frame.T("copies.queued"))
		p.list.Reload()
	})
}

// cancel takes away a copy that was entered by mistake.
func (p *Panel) cancel(c model.Copy) {
	f := p.frame
	f.Ask(frame.Dialog{
		Title: f.T("copies.cancel_title"), Message: f.T("copies.cancel_ask", phrase.Copy(f.Words, c)), Confirm: f.T("copies.cancel_do"),
		OnConfirm: func() {
			f.TakeAway(c, func() {
				p.OnChanged()
				p.list.Reload()
			})
		},
	})
}

func (p *Panel) withdrawCopy(c model.Copy) {
	p.frame.Change(func(ctx context.Context) error { return p.frame.Catalogue.Withdraw(ctx, c.ID) },
		func() { p.withdrawn(phrase.Copy(p.frame.Words, c), c.ID) })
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
	p.frame.Status.SayWithUndo(p.frame.T("copies.withdrawn", what), func() { p.reinstate(ids...) })
	p.OnChanged()
	p.list.Reload()
}

func (p *Panel) reinstate(ids ...model.CopyID) {
	p.frame.Change(func(ctx context.Context) error { return p.frame.Catalogue.Reinstate(ctx, ids...) }, func() {
		p.frame.Status.Say(p.frame.Words.N("copies.reinstated", len(ids)))
		p.OnChanged()
		p.list.Reload()
	})
}
