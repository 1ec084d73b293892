package catalogue

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/transfer"
	"fasciculo/ui/internal/phrase"
)

func (s *screen) Commands() []widgets.Command {
	t := s.frame.T
	return slices.Concat([]widgets.Command{
		{Label: t("catalogue.search"), Key: fyne.KeyF, Run: s.focusSearch},
		s.copies.Command(),
		{},
		{Label: t("catalogue.edit"), Key: fyne.KeyE, Run: s.onRecord(s.frame.Describe)},
		{Label: t("catalogue.receive_or_add"), Key: fyne.KeyR, Run: s.onRecord(s.receiveOrAdd)},
	}, s.rarerCommands(), []widgets.Command{
		{},
		{Label: t("catalogue.mark"), Key: fyne.KeyM, Run: s.onRecord(s.toggleMark)},
		{Label: t("catalogue.clear_marks"), Key: fyne.KeyM, Shift: true, Run: s.clearMarks},
		{Label: t("catalogue.print"), Key: fyne.KeyP, Run: s.onRecord(s.onPrint)},
		{},
		{Label: t("import.command"), Key: fyne.KeyO, Run: s.onImport},
		{Label: t("import.undo_command"), Run: func() { transfer.AskUndo(s.frame, s.onSearch) }},
		{Label: t("export.command"), Key: fyne.KeyS, Run: s.onRecord(s.onExport)},
	})
}

// rarerCommands are the actions on a record that have no button of their own.
func (s *screen) rarerCommands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("catalogue.duplicate"), Key: fyne.KeyD, Run: s.onRecord(s.duplicate)},
		{Label: t("describe.copy"), Key: fyne.KeyC, Shift: true, Run: s.onRecord(s.frame.CopyDescription)},
		{Label: t("catalogue.cite"), Key: fyne.KeyB, Run: s.onRecord(s.cite)},
		{Label: t("export.marc_view"), Key: fyne.KeyU, Run: s.onRecord(s.showMARC)},
		{Label: t("history.versions") + "…", Key: fyne.KeyH, Run: s.onRecord(s.onVersions)},
		{Label: t("catalogue.delete"), Key: fyne.KeyDelete, Shift: true, Run: s.onRecord(s.confirmDelete)},
	}
}

// onRecord returns an action on whichever record is selected at the time.
func (s *screen) onRecord(act func(model.Record)) func() {
	return func() {
		if record, ok := s.list.Selected(); ok {
			act(record)
		}
	}
}

func (s *screen) receiveOrAdd(record model.Record) {
	if record.Material == isbd.Serial {
		s.frame.Receive(record)
	} else {
		s.copies.Add(record)
	}
}

func (s *screen) duplicate(record model.Record) {
	record.ID, record.Final = 0, false
	s.frame.Describe(record)
}

// cite makes the BIBLID or SICI of an article in a record, and in its selected issue.
func (s *screen) cite(record model.Record) {
	f := s.frame
	guide := forms.NewCitationGuide(f.Words, record.Article(s.copies.SelectedIssue()))
	f.ShowGuide(guide, f.T("common.copy"), func() { f.Copy(guide.Answer()) })
}

// confirmDelete asks first only where copies would go with the record.
func (s *screen) confirmDelete(record model.Record) {
	f := s.frame
	f.CountCopies(record.ID, func(total int) {
		if total == 0 {
			s.delete(record)
			return
		}
		f.Ask(frame.Dialog{
			Title:     f.T("catalogue.delete_title"),
			Message:   f.Words.N("catalogue.delete_copies", total, record.Title()),
			Confirm:   f.T("catalogue.delete"),
			OnConfirm: func() { s.delete(record) },
		})
	})
}

func (s *screen) delete(record model.Record) {
	f := s.frame
	f.Change(func(ctx context.Context) error { return f.Catalogue.DeleteRecord(ctx, record.ID) }, func() {
		s.list.Reload()
		widgets.Focus(s.search)
		f.Status.SayWithUndo(f.T("catalogue.deleted", phrase.Title(f.Words, record.Title())), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.RestoreRecord(ctx, record.ID) }, s.list.Reload)
		})
	})
}

func (s *screen) onImport() { transfer.AskImport(s.frame, s.onSearch) }

func (s *screen) onExport(selected model.Record) {
	records, query := s.chooseScope(selected)
	if len(s.list.Marked) == 0 {
		records.Load(foundRecords)
	}
	transfer.AskExport(s.frame, records, query)
}

func (s *screen) showMARC(record model.Record) { transfer.ShowMARC(s.frame, record) }
