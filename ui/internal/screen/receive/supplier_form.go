package receive

import (
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// editSupplier changes a supplier, or with the zero one adds another. changed is told its name after that, and after its undoing.
func editSupplier(f *frame.Frame, read model.Supplier, changed func(name string)) {
	fields := f.NewFields()
	name, nameBox := fields.Add("suppliers.name", read.Name)
	email, emailBox := fields.Add("suppliers.email", read.Email)
	address := newLines(3, read.Address)
	dialog := frame.Dialog{
		Title: f.T("serial.supplier"), Confirm: f.T("common.save"), Size: fyne.NewSize(520, 0),
		Content: widgets.Column(6, nameBox, emailBox, widgets.Captioned(f.T("suppliers.address"), address)),
	}
	if read.Name != "" && read.Email == "" {
		dialog.Focus = func() { widgets.Focus(email) }
	}
	var typed model.Supplier
	frame.Submit(fields, dialog, func() func(context.Context) (store.Reversal, error) {
		typed = model.Supplier{Name: plain.Clean(name.Text), Address: address.Text, Email: email.Text}
		return func(ctx context.Context) (store.Reversal, error) {
			r, err := f.Catalogue.ChangeSupplier(ctx, read, typed)
			if errors.Is(err, store.ErrOutdated) { // Once the user has been told of another window's change, saving again replaces it.
				all, failed := f.Catalogue.Suppliers(ctx)
				if failed == nil {
					read = supplierNamed(all, read.Name)
				}
			}
			return r, err
		}
	}, func(r store.Reversal) {
		f.OfferReversal(r, f.T("suppliers.saved", typed.Name), func() { changed(read.Name) })
		changed(typed.Name)
	})
}

// supplierNamed returns the zero supplier if none has the name.
func supplierNamed(all []store.ListedSupplier, name string) model.Supplier {
	if at := slices.IndexFunc(all, func(s store.ListedSupplier) bool { return s.Name == name }); at >= 0 {
		return all[at].Supplier
	}
	return model.Supplier{}
}

// newLines returns a field in which Enter starts another line.
func newLines(rows int, text string) *widgets.Entry {
	entry := widgets.NewWrappingEntry(rows)
	entry.Load(text)
	entry.OnKey = func(key *fyne.KeyEvent) bool {
		if key.Name == fyne.KeyReturn {
			entry.Insert("\n", 0)
		}
		return key.Name == fyne.KeyReturn
	}
	return entry
}

// supplierField takes a new supplier's name, and offers those that there are.
type supplierField struct {
	entry   *widgets.Entry
	known   []store.ListedSupplier
	content fyne.CanvasObject
}

func newSupplierField(f *frame.Frame, fields *frame.Fields, name string) *supplierField {
	s := &supplierField{}
	s.entry, _ = fields.Add("serial.supplier", name)
	offer := func() {
		var commands []widgets.Command
		for _, known := range s.known {
			commands = append(commands, widgets.Command{Label: plain.Shorten(known.Name, 50), Run: func() { s.entry.SetText(known.Name) }})
		}
		widgets.Menu(s.entry, commands)
	}
	s.entry.OnKey = func(key *fyne.KeyEvent) bool {
		if key.Name == fyne.KeyDown {
			offer()
		}
		return key.Name == fyne.KeyDown
	}
	button := widgets.Tipped(widgets.NewButton("", theme.MenuDropDownIcon(), offer), f.T("suppliers.offer"))
	button.Disable()
	frame.Load(f, f.Catalogue.Suppliers, func(known []store.ListedSupplier) {
		s.known = known
		button.SetEnabled(len(known) > 0)
	})
	s.content = widgets.Captioned(f.T("serial.supplier"), widgets.Border(nil, nil, nil, button, s.entry))
	return s
}

// name returns what was typed, or the name of a supplier that differs from it only in its capitals or accents.
func (s *supplierField) name() string {
	typed := plain.Clean(s.entry.Text)
	at := slices.IndexFunc(s.known, func(known store.ListedSupplier) bool { return plain.Fold(known.Name) == plain.Fold(typed) })
	if at < 0 || supplierNamed(s.known, typed).Name != "" {
		return typed
	}
	return s.known[at].Name
}
