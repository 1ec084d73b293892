package frame

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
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

// CopyDescription puts one description or more on the clipboard, in the layout of the settings.
func (f *Frame) CopyDescription(records ...model.Record) {
	var texts []string
	for _, record := range records {
		texts = append(texts, record.Plain(f.Settings.Layout()))
	}
	if text := strings.TrimSpace(strings.Join(texts, "\n\n")); text != "" {
		f.Copy(text)
	}
}

// Copy puts text on the clipboard.
func (f *Frame) Copy(text string) {
	fyne.CurrentApp().Clipboard().SetContent(text)
	f.Status.Mention(f.T("common.copied"))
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

// TakeAway undoes the receipt of some copies, and passes on a notice of whether they are gone or, their codes having left the program, only withdrawn.
func (f *Frame) TakeAway(done func(notice string), copies ...model.Copy) {
	ids := make([]model.CopyID, len(copies))
	for i, c := range copies {
		ids[i] = c.ID
	}
	Load(f, func(ctx context.Context) (kept []model.Copy, err error) {
		for _, id := range ids {
			if c, _ := f.Catalogue.Copy(ctx, id); c.Due != "" { // Another desk may have lent it since.
				return nil, finding.Refuse("copies.lent_meanwhile", c.Inventory)
			}
		}
		err = f.Catalogue.UndoReceipts(ctx, ids...)
		for _, id := range ids {
			if c, _ := f.Catalogue.Copy(ctx, id); c.ID != 0 { // That there is none is the usual answer.
				kept = append(kept, c)
			}
		}
		return kept, err
	}, func(kept []model.Copy) {
		if len(kept) > 0 {
			done(f.Words.N("copies.cancelled_kept", len(kept), phrase.Copies(f.Words, kept)))
		} else {
			done(f.Words.N("copies.cancelled", len(copies), phrase.Copies(f.Words, copies)))
		}
	})
}
