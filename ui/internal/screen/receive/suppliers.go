package receive

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// supplierList is the dialog in which suppliers are added, changed, merged and removed.
type supplierList struct {
	*widgets.List[store.ListedSupplier]
	frame      *frame.Frame
	all        []store.ListedSupplier
	edit, more *widgets.Button
	changed    func()
}

// showSuppliers calls changed after each change.
func showSuppliers(f *frame.Frame, changed func()) {
	l := &supplierList{frame: f, changed: changed}
	l.List = widgets.NewList(l.describe)
	l.OnActivated = func(s store.ListedSupplier) { editSupplier(f, s.Supplier, l.onChanged) }
	l.Actions = l.commands
	l.edit = widgets.NewButton(f.T("suppliers.edit"), nil, func() {
		if s, ok := l.Selected(); ok {
			l.OnActivated(s)
		}
	})
	l.more = widgets.NewButton(f.T("claims.actions"), theme.MoreHorizontalIcon(), func() {
		l.WithSelected(func(selected []store.ListedSupplier) { widgets.Menu(l.more, l.commands(selected)) })
	})
	add := widgets.NewButton(f.T("suppliers.add"), theme.ContentAddIcon(), func() { editSupplier(f, model.Supplier{}, l.onChanged) })
	l.read("")
	f.Ask(frame.Dialog{
		Title: f.T("suppliers.title"), Size: fyne.NewSize(640, 420), Focus: l.Focus, Echo: true,
		Content: widgets.Border(nil, widgets.Row(add, l.edit, l.more), nil, nil, l.List),
	})
}

func (l *supplierList) describe(s store.ListedSupplier) widgets.ListRow {
	return widgets.ListRow{
		First: []widgets.Run{widgets.Bold(s.Name)}, Second: []widgets.Run{widgets.Muted(whereToWrite(l.frame, s.Supplier))},
		Badge: widgets.Muted(l.frame.Words.N("suppliers.titles", s.Titles)),
	}
}

func whereToWrite(f *frame.Frame, s model.Supplier) string {
	if s.Email+s.Address == "" {
		return f.T("suppliers.no_address")
	}
	return strings.Trim(s.Email+"  ·  "+strings.ReplaceAll(s.Address, "\n", ", "), " ·")
}

// read lists the suppliers with one of them selected, or else the first.
func (l *supplierList) read(selected string) {
	frame.Load(l.frame, l.frame.Catalogue.Suppliers, func(all []store.ListedSupplier) {
		l.all = all
		l.Load(widgets.Items(func() []store.ListedSupplier { return all }), l.frame.T("suppliers.none"))
		l.Select(slices.IndexFunc(all, func(s store.ListedSupplier) bool { return s.Name == selected }))
		l.edit.SetEnabled(len(all) > 0)
		l.more.SetEnabled(len(all) > 0)
	})
}

func (l *supplierList) onChanged(name string) {
	l.read(name)
	l.changed()
}

// commands merges one supplier into any other, and several into one of them.
func (l *supplierList) commands(selected []store.ListedSupplier) []widgets.Command {
	f := l.frame
	but := func(name string) (others []model.Supplier) {
		for _, s := range selected {
			if s.Name != name {
				others = append(others, s.Supplier)
			}
		}
		return others
	}
	edit, merge, targets := widgets.Command{Label: f.T("suppliers.edit")}, widgets.Command{Label: f.T("suppliers.merge")}, selected
	if len(selected) == 1 {
		edit.Run, targets = func() { l.OnActivated(selected[0]) }, l.all
	}
	for _, kept := range targets {
		if others := but(kept.Name); len(others) > 0 {
			merge.Children = append(merge.Children, widgets.Command{Label: plain.Shorten(kept.Name, 40), Run: func() {
				f.Reversibly(func(ctx context.Context) (store.Reversal, error) {
					return f.Catalogue.MergeSuppliers(ctx, kept.Supplier, others...)
				}, f.T("suppliers.merged", kept.Name), func() { l.onChanged(kept.Name) })
			}})
		}
	}
	return []widgets.Command{edit, merge, {}, {Label: f.T("suppliers.remove"), Run: func() { l.onRemove(selected, but("")) }}}
}

func (l *supplierList) onRemove(selected []store.ListedSupplier, suppliers []model.Supplier) {
	f, titles := l.frame, 0
	for _, s := range selected {
		titles += s.Titles
	}
	remove := func() {
		f.Reversibly(func(ctx context.Context) (store.Reversal, error) {
			return f.Catalogue.RemoveSuppliers(ctx, suppliers...)
		},
			f.Words.N("suppliers.removed", len(suppliers), suppliers[0].Name), func() { l.onChanged(suppliers[0].Name) })
	}
	if titles == 0 {
		remove()
		return
	}
	f.Ask(frame.Dialog{
		Title: f.T("suppliers.remove"), Message: f.Words.N("suppliers.remove_ask", titles), Confirm: f.T("suppliers.remove"), OnConfirm: remove,
	})
}
