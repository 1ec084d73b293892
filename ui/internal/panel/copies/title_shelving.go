package copies

import (
	"context"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// ShelveTitle asks for the call number and location that a serial's new issues take, and offers to give them to all its copies.
func (p *Panel) ShelveTitle(id model.RecordID, title string) {
	var held int
	frame.Load(p.frame, func(ctx context.Context) (shelf store.Shelf, err error) {
		shelf, held, err = p.frame.Catalogue.TitleShelf(ctx, id)
		return shelf, err
	}, func(shelf store.Shelf) { p.askTitleShelf(id, title, shelf, held) })
}

func (p *Panel) askTitleShelf(id model.RecordID, title string, shelf store.Shelf, held int) {
	f := p.frame
	fields := f.NewFields()
	callNumber, callField := fields.Add("copies.call_number", shelf.CallNumber)
	location, locationField := fields.Add("copies.location", shelf.Location)
	// Where copies have been shelved already, changing them all is for the user to ask.
	all := widgets.NewCheck(f.Words.N("copies.title_shelf_all", held), shelf == store.Shelf{}, nil)
	widgets.Show(all, held > 0)
	frame.Submit(fields, frame.Dialog{
		Title: f.T("copies.title_shelf_title"), Message: f.T("copies.title_shelf_help", title), Confirm: f.T("common.save"),
		Content: widgets.Column(widgets.Gap, widgets.Halves(callField, locationField), all),
	}, func() func(context.Context) (store.Reshelving, error) {
		typed, toAll := store.Shelf{CallNumber: callNumber.Text, Location: location.Text}, all.Checked
		return func(ctx context.Context) (store.Reshelving, error) {
			return f.Catalogue.SetTitleShelf(ctx, id, typed, toAll)
		}
	}, func(was store.Reshelving) {
		notice := f.T("copies.title_shelved")
		if was.Copies() > 0 {
			notice += " " + f.Words.N("copies.reshelved", was.Copies())
		}
		p.reshelved(notice, was)
	})
}

func (p *Panel) shelveSeveral(copies []model.Copy) {
	f := p.frame
	fields := f.NewFields()
	callNumber, callField := fields.Add("copies.call_number", "")
	location, locationField := fields.Add("copies.location", "")
	frame.Submit(fields, frame.Dialog{
		Title: f.Words.N("copies.count", len(copies)), Message: f.T("copies.shelve_several"), Confirm: f.T("common.save"),
		Content: widgets.Column(0, widgets.Halves(callField, locationField)),
	}, func() func(context.Context) (store.Reshelving, error) {
		typed := store.Shelf{CallNumber: callNumber.Text, Location: location.Text}
		return func(ctx context.Context) (store.Reshelving, error) {
			return f.Catalogue.ShelveCopies(ctx, typed, model.CopyIDs(copies)...)
		}
	}, func(was store.Reshelving) { p.reshelved(f.Words.N("copies.reshelved", was.Copies()), was) })
}

func (p *Panel) reshelved(notice string, was store.Reshelving) {
	f := p.frame
	p.list.Reload()
	f.Status.SayWithUndo(notice, func() {
		f.Change(func(ctx context.Context) error { return f.Catalogue.UndoReshelving(ctx, was) }, p.list.Reload)
	})
}
