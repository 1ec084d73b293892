package copies

import (
	"slices"
	"strconv"

	"fasciculo/forms/widgets"
	"fasciculo/model"
)

// BindingChanged shows what a task of binding has done, and selects the volume that it made if that is of the title shown.
func (p *Panel) BindingChanged(volume model.Copy) {
	p.changed()
	if volume.ID != 0 && volume.Record == p.record {
		p.Select(volume)
	}
}

// Bind sends some copies to the binder: those, if they are of several issues, and otherwise all of that one's volume.
func (p *Panel) Bind(copies []model.Copy) {
	switch at := slices.IndexFunc(copies, model.Copy.IsLoose); {
	case len(copies) == 0:
		p.frame.Notify(p.frame.T("binding.send_title"), p.frame.T("binding.choose_first"))
	case at >= 0 && areOfOneIssue(copies):
		p.binding.SendVolume(copies[at])
	default:
		p.binding.Send(model.CopyIDs(copies)...)
	}
}

// areOfOneIssue holds for what a single cell of the grid gives: the copies of its issue, and any volume that has one.
func areOfOneIssue(copies []model.Copy) bool {
	issues := those(copies, func(c model.Copy) bool { return !c.IsVolume() })
	return !slices.ContainsFunc(issues, func(c model.Copy) bool { return c.IssueID != issues[0].IssueID })
}

// BindSelected is Bind for the copies that are selected in the list.
func (p *Panel) BindSelected() {
	if p.list.Count() == 0 {
		p.Bind(nil)
	}
	p.list.WithSelected(p.Bind)
}

// leadingActions returns what is most wanted of those among some copies that are at the binder, or else of the one that is a bound volume.
func (p *Panel) leadingActions(copies []model.Copy) []widgets.Command {
	if away := those(copies, func(c model.Copy) bool { return c.AtBinder }); len(away) > 0 {
		return append(p.binding.AwayActions(away...), widgets.Command{})
	}
	volumes := those(copies, func(c model.Copy) bool { return c.IsVolume() && !c.IsUnbound() })
	if len(volumes) != 1 {
		return nil
	}
	f, volume := p.frame, volumes[0]
	commands := []widgets.Command{{Label: f.T("binding.show_volume"), Run: func() { p.binding.ShowVolume(volume) }}}
	if !volume.Withdrawn {
		commands = append(commands, widgets.Command{Label: f.T("binding.unbind"), Run: func() { p.binding.Unbind(volume) }})
	}
	return append(commands, widgets.Command{})
}

// withdrawVolumes is a command by itself, so that nobody who selects an issue withdraws its whole volume unawares.
func (p *Panel) withdrawVolumes(held []model.Copy) []widgets.Command {
	volumes, issues := those(held, model.Copy.IsVolume), 0
	if len(volumes) == 0 {
		return nil
	}
	for _, volume := range volumes {
		issues += volume.Volume.Issues
	}
	label := p.frame.Words.N("binding.withdraw", issues)
	if len(volumes) > 1 {
		label = p.frame.T("binding.withdraw_several", strconv.Itoa(len(volumes)), strconv.Itoa(issues))
	}
	return []widgets.Command{{Label: label, Run: func() { p.withdraw(volumes) }}}
}

// bindAction offers to bind some copies, if any is a loose issue that is held.
func (p *Panel) bindAction(copies []model.Copy) []widgets.Command {
	if !slices.ContainsFunc(copies, func(c model.Copy) bool { return c.IsLoose() && !c.Withdrawn }) {
		return nil
	}
	if areOfOneIssue(copies) {
		return []widgets.Command{{Label: p.frame.T("binding.send_volume"), Run: func() { p.Bind(copies) }}}
	}
	return []widgets.Command{{Label: p.frame.T("binding.send"), Run: func() { p.Bind(copies) }}}
}
