package transfer

import (
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// AskUndo lists the imports, and undoes the one that is chosen.
func AskUndo(f *frame.Frame, changed func()) {
	frame.Load(f, f.Catalogue.Imports, func(imports []store.PastImport) {
		list := widgets.NewList(func(i store.PastImport) widgets.ListRow {
			return widgets.ListRow{
				First:  []widgets.Run{widgets.Bold(i.File)},
				Second: []widgets.Run{widgets.Muted(i.Day.Shown() + " · " + f.Words.N("catalogue.count", i.Records))},
			}
		})
		list.Load(widgets.Items(func() []store.PastImport { return imports }), f.T("import.none_to_undo"))
		frame.Pick(f, frame.Dialog{
			Title: f.T("import.undo_title"), Content: list, Size: fyne.NewSize(560, 320), Focus: list.Focus,
		}, list, func(i store.PastImport) {
			question := "import.undo_ask"
			if i.OnlyChanged {
				question = "complete.undo_ask"
			}
			f.Ask(frame.Dialog{
				Title: f.T("import.undo_title"), Message: f.T(question, i.File),
				Confirm: f.T("toolkit.undo"), OnConfirm: func() { undo(f, i.ID, changed) },
			})
		})
	})
}

func undo(f *frame.Frame, id store.ImportID, changed func()) {
	f.WaitFor(f.T("import.undo_title"), func(ctx context.Context) error { return f.Catalogue.UndoImport(ctx, id) }, func() {
		changed()
		f.Status.Say(f.T("import.undone"))
	})
}
