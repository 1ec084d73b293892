// Package bin is the dialog in which deleted records, borrowers and sticker sheets are restored.
package bin

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
)

// Kind is a kind of deleted thing. Its texts are translated under "bin.<name>".
type Kind string

// The kinds.
const (
	Records   Kind = "records"
	Borrowers Kind = "borrowers"
	Sheets    Kind = "sheets"
)

// item is one thing in the bin. Its actions call done once they have been stored.
type item struct {
	name, about, deleted string
	// lines is a record's description.
	lines []isbd.Line
	// discard puts it back in the bin once it has been restored.
	restore, discard func(done func())
	// erase is nil in a record, which keeps its codes from being given again.
	erase func(done func())
}

type dialog struct {
	frame   *frame.Frame
	list    *widgets.List[item]
	preview *forms.Preview
	erase   *widgets.Button
	body    fyne.CanvasObject
	foot    fyne.CanvasObject
}

// Show opens the bin on one kind of thing. restored is called after one is restored.
func Show(f *frame.Frame, kind Kind, restored func()) {
	d := &dialog{frame: f, preview: forms.NewPreview("")}
	d.list = widgets.NewList(func(i item) widgets.ListRow {
		return widgets.ListRow{
			First: []widgets.Run{widgets.Bold(i.name)}, Second: []widgets.Run{widgets.Muted(i.about)}, Badge: widgets.Muted(i.deleted),
		}
	})
	d.list.OnSelected = func(i item) { d.preview.Set(i.lines) }
	d.list.OnLoaded = func(total int) { d.erase.SetEnabled(total > 0) }
	d.erase = widgets.NewButton(f.T("bin.erase")+"…", theme.DeleteIcon(), d.onErase)
	d.foot = widgets.Tall(110, d.preview)
	name := func(k Kind) string { return f.T("bin." + string(k) + ".name") }
	kinds := widgets.NewChoice(widgets.Options([]Kind{Records, Borrowers, Sheets}, name), kind, d.show)
	d.body = widgets.Border(widgets.Tall(36, widgets.Border(nil, nil, widgets.Middle(kinds), d.erase, nil)), d.foot, nil, nil, d.list)
	d.show(kind)
	frame.Pick(f, frame.Dialog{
		Title: f.T("bin.title"), Confirm: f.T("backup.restore"), Size: fyne.NewSize(760, 460), Focus: d.list.Focus, Content: d.body,
	}, d.list, func(i item) {
		i.restore(func() {
			restored()
			f.Status.SayWithUndo(f.T("history.restored", i.name), func() { i.discard(restored) })
		})
	})
}

func (d *dialog) show(kind Kind) {
	f := d.frame
	source := frame.Pages(context.Background(), f, records(f))
	switch kind {
	case Borrowers:
		source = frame.Pages(context.Background(), f, borrowers(f))
	case Sheets:
		source = widgets.Items(func() []item { return sheets(f) })
	}
	widgets.Show(d.foot, kind == Records)
	widgets.Show(d.erase, kind != Records)
	d.preview.Set(nil)
	d.list.Load(source, f.T("bin."+string(kind)+".empty"))
	d.body.Refresh()
}

func (d *dialog) onErase() {
	i, selected := d.list.Selected()
	if !selected || i.erase == nil {
		return
	}
	f := d.frame
	f.Ask(frame.Dialog{
		Title: f.T("bin.erase"), Message: f.T("bin.erase_ask", i.name), Confirm: f.T("bin.erase"), Risky: true,
		OnConfirm: func() {
			i.erase(d.list.Reload)
			d.list.Focus()
		},
	})
}
