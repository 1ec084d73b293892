package binding

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// AwayActions returns what can be done to the sending that some copies are at the binder in. Those of several are refused.
func (t Tasks) AwayActions(copies ...model.Copy) []widgets.Command {
	f := t.frame
	command := func(label string, run func(model.Sending)) widgets.Command {
		return widgets.Command{Label: label, Run: func() {
			frame.Load(f, func(ctx context.Context) (model.Sending, error) {
				s, err := f.Catalogue.SendingOf(ctx, copies[0])
				sent := model.CopyIDs(s.Copies)
				if err == nil && slices.ContainsFunc(copies, func(c model.Copy) bool { return !slices.Contains(sent, c.ID) }) {
					err = finding.Refuse("binding.several_sendings")
				}
				return s, err
			}, run)
		}}
	}
	return []widgets.Command{
		command(f.T("binding.take_back"), t.takeBack),
		command(f.T("binding.show_sending"), t.showSending),
		command(f.Words.N("binding.reprint", 1), func(s model.Sending) { t.printSlips("", []model.Sending{s}) }),
		command(f.Words.N("binding.cancel", 1), func(s model.Sending) { t.cancel([]model.Sending{s}) }),
	}
}

func (t Tasks) takeBack(s model.Sending) {
	catalogue := t.frame.Catalogue
	t.askShelving("binding.take_back_title", s.Gathering,
		func(ctx context.Context, shelving model.Shelving) (model.Copy, error) {
			return catalogue.TakeBack(ctx, s, shelving)
		},
		func(ctx context.Context, volume model.Copy) error { return catalogue.UndoTakeBack(ctx, s, volume.ID) })
}

// askToBind is takeBack for issues that were bound before the catalogue knew.
func (t Tasks) askToBind(g model.Gathering) {
	catalogue := t.frame.Catalogue
	t.askShelving("binding.already_title", g, func(ctx context.Context, shelving model.Shelving) (model.Copy, error) {
		return catalogue.Bind(ctx, shelving, model.CopyIDs(g.Copies)...)
	}, func(ctx context.Context, volume model.Copy) error {
		_, err := catalogue.Unbind(ctx, volume.ID)
		return err
	})
}

func (t Tasks) askShelving(
	title string, g model.Gathering,
	bind func(context.Context, model.Shelving) (model.Copy, error), undo func(context.Context, model.Copy) error,
) {
	f := t.frame
	frame.Load(f, func(ctx context.Context) (store.Shelf, error) { return f.Catalogue.VolumeShelf(ctx, g) }, func(shelf store.Shelf) {
		fields := f.NewFields()
		inventory, inventoryField := fields.Add("copies.inventory", "")
		callNumber, callField := fields.Add("copies.call_number", shelf.CallNumber)
		location, locationField := fields.Add("copies.location", shelf.Location)
		note, noteField := fields.Add("copies.note", "")
		frame.Submit(fields, frame.Dialog{
			Title: f.T(title), Confirm: f.T("binding.take_back_do"), Size: fyne.NewSize(520, 0),
			Message: phrase.Gathering(f.Words, g) + "\n" + f.Words.N("binding.issues", len(g.Copies)) + ": " + plain.Abridge(g.Extent.Holds, 160),
			Content: widgets.Column(0, container.NewGridWithColumns(2, inventoryField, callField, locationField, noteField)),
		}, func() func(context.Context) (model.Copy, error) {
			typed := model.Shelving{Inventory: inventory.Text, CallNumber: callNumber.Text, Location: location.Text, Note: note.Text}
			return func(ctx context.Context) (model.Copy, error) { return bind(ctx, typed) }
		}, func(volume model.Copy) {
			t.done(f.T("binding.bound", volume.Inventory), volume, func(ctx context.Context) error { return undo(ctx, volume) })
		})
	})
}

func (t Tasks) cancel(sendings []model.Sending) {
	f := t.frame
	if len(sendings) == 0 {
		return
	}
	f.Change(func(ctx context.Context) error { return f.Catalogue.CancelSendings(ctx, sendings...) }, func() {
		t.done(f.Words.N("binding.cancelled", len(sendings), phrase.Gathering(f.Words, sendings[0].Gathering)), model.Copy{},
			func(ctx context.Context) error { return f.Catalogue.Resend(ctx, sendings...) })
	})
}

// Unbind makes a volume's issues loose again.
func (t Tasks) Unbind(volume model.Copy) {
	f := t.frame
	frame.Load(f, func(ctx context.Context) (store.Unbound, error) { return f.Catalogue.Unbind(ctx, volume.ID) }, func(was store.Unbound) {
		f.Status.SayWithUndo(f.Words.N("binding.unbound", len(was.Issues), was.Volume.Inventory), func() {
			frame.Load(f, func(ctx context.Context) (model.Copy, error) { return f.Catalogue.Rebind(ctx, was) }, t.changed)
		})
		t.changed(model.Copy{})
	})
}
