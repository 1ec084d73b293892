package copies

import (
	"context"

	"fyne.io/fyne/v2/container"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// Add asks for a new copy of a book or other material, shelved like the selected one.
func (p *Panel) Add(record model.Record) {
	f := p.frame
	like, _ := p.list.Selected()
	p.askShelving(f.T("copies.add_title"), record.Title(), model.Shelving{CallNumber: like.CallNumber, Location: like.Location},
		func(ctx context.Context, s model.Shelving) (model.Copy, error) {
			return f.Catalogue.AddCopy(ctx, record.ID, s)
		}, func(ctx context.Context, added model.Copy) error { return f.Catalogue.UndoReceipts(ctx, added.ID) })
}

// Open shows where a copy is kept, for changing.
func (p *Panel) Open(c model.Copy) {
	f := p.frame
	message := c.Title + " · " + phrase.Copy(f.Words, c)
	if c.OtherNumber != "" {
		message += " · " + f.T("copies.other_number", c.OtherNumber)
	}
	if c.Kept != "" {
		message += "\n" + plain.Shorten(phrase.Kept(c.Kept), 2000)
	}
	p.askShelving(f.T("copies.shelving_title"), message,
		c.Shelving, func(ctx context.Context, s model.Shelving) (model.Copy, error) {
			if err := f.Catalogue.SetShelving(ctx, c, s); err != nil {
				return c, err
			}
			return f.Catalogue.Copy(ctx, c.ID)
		}, func(ctx context.Context, changed model.Copy) error {
			return f.Catalogue.SetShelving(ctx, changed, c.Shelving)
		})
}

func (p *Panel) askShelving(
	title, message string, s model.Shelving,
	store func(context.Context, model.Shelving) (model.Copy, error), undo func(context.Context, model.Copy) error,
) {
	f := p.frame
	fields := f.NewFields()
	callNumber, callField := fields.Add("copies.call_number", s.CallNumber)
	location, locationField := fields.Add("copies.location", s.Location)
	inventory, inventoryField := fields.Add("copies.inventory", s.Inventory)
	note, noteField := fields.Add("copies.note", s.Note)
	content := widgets.Column(0, container.NewGridWithColumns(2, callField, locationField, inventoryField, noteField))
	frame.Submit(fields, frame.Dialog{Title: title, Message: message, Content: content, Confirm: f.T("common.save")},
		func() func(context.Context) (model.Copy, error) {
			typed := model.Shelving{Inventory: inventory.Text, CallNumber: callNumber.Text, Location: location.Text, Note: note.Text}
			return func(ctx context.Context) (model.Copy, error) { return store(ctx, typed) }
		}, func(c model.Copy) {
			f.Status.SayWithUndo(f.T("copies.saved", c.Inventory), func() {
				f.Change(func(ctx context.Context) error { return undo(ctx, c) }, p.changed)
			})
			p.Select(c)
		})
}
