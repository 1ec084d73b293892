package frame

import (
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

// MaterialOptions labels each kind of material.
func (f *Frame) MaterialOptions() []widgets.Option[isbd.Material] {
	return widgets.Translated(f.Words, "material.", isbd.Materials())
}

// ProfileOptions labels each profile.
func (f *Frame) ProfileOptions() []widgets.Option[isbd.Profile] {
	return widgets.Translated(f.Words, "profile.", isbd.Profiles())
}

// NewRecordCommands start a record of each kind of material.
func (f *Frame) NewRecordCommands() []widgets.Command {
	var commands []widgets.Command
	for _, option := range f.MaterialOptions() {
		commands = append(commands, widgets.Command{Label: option.Label, Run: func() { f.NewRecord(option.Value) }})
	}
	return commands
}

// ChooseMaterial opens a menu under an object, to start a new record.
func (f *Frame) ChooseMaterial(under fyne.CanvasObject) { widgets.Menu(under, f.NewRecordCommands()) }

// CopyDescription puts a description on the clipboard, in the layout of the settings.
func (f *Frame) CopyDescription(record model.Record) {
	if text := record.Plain(f.Settings.Layout()); text != "" {
		f.Copy(text)
	}
}

// Copy puts text on the clipboard.
func (f *Frame) Copy(text string) {
	fyne.CurrentApp().Clipboard().SetContent(text)
	f.Status.Say(f.T("common.copied"))
}

// CountCopies passes on the number of a record's copies.
func (f *Frame) CountCopies(id model.RecordID, done func(total int)) {
	Load(f, func(ctx context.Context) (int, error) {
		_, total, err := f.Catalogue.Copies(ctx, id, store.Page{Limit: 1})
		return total, err
	}, done)
}

// LoadRecord passes on a record as it stands.
func (f *Frame) LoadRecord(id model.RecordID, done func(model.Record)) {
	Load(f, func(ctx context.Context) (model.Record, error) { return f.Catalogue.Record(ctx, id) }, done)
}

// TakeAway undoes a copy's receipt, and says whether it is gone or, its code having left the program, only withdrawn.
func (f *Frame) TakeAway(c model.Copy, done func()) {
	Load(f, func(ctx context.Context) (notice string, err error) {
		if err := f.Catalogue.UndoReceipts(ctx, c.ID); err != nil {
			return "", err
		} else if kept, _ := f.Catalogue.Copy(ctx, c.ID); kept.ID != 0 { // That there is none is the usual answer.
			return "copies.cancelled_kept", nil
		}
		return "copies.cancelled", nil
	}, func(notice string) {
		f.Status.Say(f.T(notice, phrase.Copy(f.Words, c)))
		done()
	})
}
