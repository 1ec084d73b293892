// Package copies is the panel that lists a title's copies and acts on them.
// Catalogue and Receive both show it.
package copies

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/binding"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// Panel lists the copies of one title, latest issue first.
type Panel struct {
	// OnChanged is called after a copy is withdrawn, reinstated, taken away, bound or unbound.
	OnChanged func()
	// instead, unless nil, may open another menu at the Actions button, and reports whether it did.
	instead func(at fyne.Position) bool

	frame   *frame.Frame
	binding binding.Tasks
	record  model.RecordID
	list    *widgets.List[model.Copy]
	actions *widgets.Button
	latest  work.Latest
	content fyne.CanvasObject
}

// New returns an empty panel.
func New(f *frame.Frame) *Panel {
	p := &Panel{frame: f, OnChanged: func() {}}
	p.binding = binding.New(f, p.BindingChanged)
	heading := widgets.NewLine(theme.SizeNameText)
	p.list = widgets.NewList(p.describe)
	p.list.OnActivated = func(model.Copy) { p.onActions() }
	p.list.OnOpened, p.list.Actions = p.Open, p.Actions
	p.list.OnLoaded = func(total int) {
		heading.Set(widgets.Bold(f.Words.N("copies.count", total)))
		p.actions.SetEnabled(total > 0)
	}
	p.actions = widgets.Tipped(widgets.NewButton(f.T("copies.actions"), theme.MoreHorizontalIcon(), p.onButton), f.T("tip.copy_actions"))
	p.content = widgets.Border(widgets.Border(nil, nil, nil, p.actions, widgets.Middle(heading)), nil, nil, nil, p.list)
	return p
}

// ShareActions lets another selection take the Actions button, until the user selects in the list and it is dropped.
func (p *Panel) ShareActions(open func(at fyne.Position) bool, drop func()) {
	p.instead, p.list.OnMoved = open, drop
}

// Content returns the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject { return p.content }

// Show lists a record's copies, keeping the place if they are those shown.
func (p *Panel) Show(id model.RecordID) {
	if id == p.record {
		p.list.Reload()
		return
	}
	p.record = id
	p.list.Load(frame.Pages(p.latest.Next(), p.frame, func(ctx context.Context, page store.Page) ([]model.Copy, int, error) {
		return p.frame.Catalogue.Copies(ctx, id, page)
	}), p.frame.T("copies.none"))
}

// Follow shows what other desks have changed.
func (p *Panel) Follow() { p.list.Follow(func(a, b model.Copy) bool { return a.ID == b.ID }) }

// Select lists the copies of a copy's record, with that one selected.
func (p *Panel) Select(c model.Copy) {
	p.Show(c.Record)
	frame.Load(p.frame, func(ctx context.Context) (int, error) { return p.frame.Catalogue.PlaceOfCopy(ctx, c) }, func(at int) {
		if p.record == c.Record {
			p.list.Select(at)
		}
	})
}

// SelectedIssue returns the issue of the selected copy, or an empty one.
func (p *Panel) SelectedIssue() issuecode.Issue {
	c, _ := p.list.Selected()
	return c.Issue
}

// Command returns the menu item that moves the keyboard to the list.
func (p *Panel) Command() widgets.Command {
	return widgets.Command{Label: p.frame.T("copies.go"), Key: fyne.KeyJ, Run: p.list.Focus}
}

func (p *Panel) describe(c model.Copy) widgets.ListRow {
	row := widgets.ListRow{
		First:  []widgets.Run{{Text: phrase.CopyInBrief(p.frame.Words, c)}},
		Second: []widgets.Run{{Text: c.Barcode(), Color: look.Muted, Style: fyne.TextStyle{Monospace: true}}},
	}
	if shelf := strings.TrimSpace(c.CallNumber + "   " + c.Location); shelf != "" {
		row.Second = append(row.Second, widgets.Muted("   "+shelf))
	}
	if c.Note != "" {
		row.Second = append(row.Second, widgets.Muted("   "+plain.Shorten(c.Note, 100)))
	}
	if c.Kept != "" {
		row.Second = append(row.Second, widgets.Muted("   "+plain.Shorten(phrase.Kept(c.Kept), 200)))
	}
	switch {
	case c.Withdrawn:
		row.First[0].Color = look.Muted
		row.Badge = widgets.Run{Text: p.frame.T("copies.badge_withdrawn"), Color: theme.ColorNameError}
		row.Tip = p.frame.T("tip.withdrawn")
	case c.AtBinder:
		row.Badge = widgets.Run{Text: p.frame.T("binding.badge_away"), Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}}
		row.Tip = p.frame.T("binding.away_tip")
	case c.Due != "":
		row.Badge = widgets.Run{Text: p.frame.T("copies.badge_lent"), Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}}
		row.Second = []widgets.Run{widgets.Muted(p.frame.T("copies.lent_until", c.Due.Shown()) + "   "), row.Second[0]}
	case c.Queued:
		row.Badge = widgets.Run{Text: p.frame.T("copies.badge_queued"), Color: theme.ColorNamePrimary}
		row.Tip = p.frame.T("tip.queued")
	default:
		row.Badge = widgets.Run{Text: p.frame.T("copies.badge_shelved"), Color: theme.ColorNameSuccess}
	}
	if c.IsVolume() && !c.IsUnbound() {
		row.Second = slices.Insert(row.Second, 0, widgets.Muted(p.frame.Words.N("binding.issues", c.Volume.Issues)+"   "))
		row.Tip = strings.TrimSpace(p.frame.T("binding.volume_tip", plain.Abridge(c.Volume.Holds, 200)) + "\n" + row.Tip)
	}
	return row
}
