package copies

import (
	"slices"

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

// leadingActions returns what is most wanted of a bound volume, or of copies that are all at the binder.
func (p *Panel) leadingActions(copies []model.Copy) []widgets.Command {
	f, c := p.frame, copies[0]
	switch {
	case len(copies) > 1 && slices.ContainsFunc(copies, func(c model.Copy) bool { return !c.AtBinder }):
	case c.AtBinder:
		return append(p.binding.AwayActions(copies...), widgets.Command{})
	case c.IsVolume() && !c.IsUnbound():
		commands := []widgets.Command{{Label: f.T("binding.show_volume"), Run: func() { p.binding.ShowVolume(c) }}}
		if !c.Withdrawn {
			commands = append(commands, widgets.Command{Label: f.T("binding.unbind"), Run: func() { p.binding.Unbind(c) }})
		}
		return commands
	}
	return nil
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
