package catalogue

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/panel/stated"
	"fasciculo/ui/internal/panel/transfer"
)

// Commands implements frame.Screen.
func (s *Screen) Commands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("catalogue.search"), Key: fyne.KeyF, Run: s.focusSearch},
		s.copies.Command(),
		{Label: t("access.follow"), Key: fyne.KeyG, Run: func() { widgets.Menu(s.about, s.points.commands()) }},
		{Label: t("headings.title") + "…", Key: fyne.KeyL, Run: s.onHeadings},
		{},
		{Label: t("catalogue.edit"), Key: fyne.KeyE, Run: s.onRecord(s.frame.Describe)},
		{Label: t("catalogue.receive_or_add"), Key: fyne.KeyR, Run: s.onRecord(s.receiveOrAdd)},
		{Label: t("holdings.menu"), Children: append(s.holdingsCommands(),
			widgets.Command{Label: t("holdings.list_title") + "…", Run: func() { stated.ShowList(s.frame) }})},
		{Label: t("catalogue.more_of_record"), Children: s.rarerCommands()},
		{},
		{Label: t("catalogue.mark"), Key: fyne.KeyM, Run: s.onRecords(s.toggleMark)},
		{Label: t("catalogue.clear_marks"), Key: fyne.KeyM, Shift: true, Run: s.clearMarks},
		{Label: t("catalogue.print"), Key: fyne.KeyP, Run: s.onRecords(s.onPrint)},
		{},
		s.frame.LookUpCommand(s.onLookUp),
		{Label: t("complete.many") + "…", Run: s.onRecords(s.completeMany)},
		{Label: t("import.command"), Key: fyne.KeyO, Run: s.onImport},
		{Label: t("import.undo_command"), Run: func() { transfer.AskUndo(s.frame, s.afterImport) }},
		{Label: t("import.more"), Children: append([]widgets.Command{
			{Label: t("import.folder"), Run: func() { transfer.AskFolder(s.frame, s.afterImport) }},
			{Label: t("review.mark"), Run: s.onRecords(s.markReviewed)}, {},
		}, transfer.TemplateCommands(s.frame)...)},
		{Label: t("export.command"), Key: fyne.KeyS, Run: s.onRecords(s.onExport)},
	}
}

// rarerCommands are the actions on a record that have no button of their own.
func (s *Screen) rarerCommands() []widgets.Command {
	t := s.frame.T
	return []widgets.Command{
		{Label: t("complete.command"), Run: s.onRecords(s.complete)},
		{Label: t("catalogue.duplicate"), Key: fyne.KeyD, Run: s.onRecord(s.frame.Duplicate)},
		{Label: t("describe.copy"), Key: fyne.KeyC, Shift: true, Run: s.onRecords(s.copyDescriptions)},
		{Label: t("catalogue.cite"), Key: fyne.KeyB, Run: s.onRecord(s.cite)},
		{Label: t("export.marc_view"), Key: fyne.KeyU, Run: s.onRecord(s.showMARC)},
		{Label: t("history.versions") + "…", Key: fyne.KeyH, Run: s.onRecord(s.onVersions)},
		{Label: t("catalogue.delete"), Key: fyne.KeyDelete, Shift: true, Run: s.onRecords(s.confirmDelete)},
	}
}

// actions is the menu of a right click.
func (s *Screen) actions(records []model.Record) []widgets.Command {
	t := s.frame.T
	forAll := append(s.reviewCommands(), []widgets.Command{
		{Label: t("catalogue.mark"), Key: fyne.KeyM, Run: s.onRecords(s.toggleMark)},
		{Label: t("catalogue.print"), Key: fyne.KeyP, Run: s.onRecords(s.onPrint)},
		{Label: t("export.command"), Key: fyne.KeyS, Run: s.onRecords(s.onExport)},
		{},
	}...)
	if len(records) > 1 {
		return append(append(forAll, s.holdingsActions(records)...), widgets.Command{Label: t("complete.command"), Run: s.onRecords(s.complete)},
			widgets.Command{Label: t("catalogue.copy_several"), Key: fyne.KeyC, Shift: true, Run: s.onRecords(s.copyDescriptions)},
			widgets.Command{Label: t("catalogue.delete"), Key: fyne.KeyDelete, Shift: true, Run: s.onRecords(s.confirmDelete)},
			widgets.Command{}, widgets.Command{Label: s.frame.Words.N("catalogue.count", len(records))})
	}
	add := "catalogue.add_copy"
	if records[0].IsSerial() {
		add = "catalogue.receive_issue"
	}
	return slices.Concat([]widgets.Command{
		{Label: t("catalogue.edit"), Key: fyne.KeyE, Run: s.onRecord(s.frame.Describe)},
		{Label: t(add), Key: fyne.KeyR, Run: s.onRecord(s.receiveOrAdd)},
	}, s.holdingsActions(records), []widgets.Command{{}}, forAll, s.rarerCommands())
}

// onRecords returns an action on all the records that are selected at the time.
func (s *Screen) onRecords(act func([]model.Record)) func() {
	return func() { s.list.WithSelected(act) }
}

// onRecord returns an action on whichever record is selected at the time.
func (s *Screen) onRecord(act func(model.Record)) func() {
	return func() {
		if record, ok := s.list.Selected(); ok {
			act(record)
		}
	}
}

func (s *Screen) receiveOrAdd(record model.Record) {
	if record.IsSerial() {
		s.frame.Receive(record)
	} else {
		s.copies.Add(record)
	}
}

// cite makes the BIBLID or SICI of an article in a record, and in its selected issue.
func (s *Screen) cite(record model.Record) {
	f := s.frame
	guide := forms.NewCitationGuide(f.Words, record.Article(s.copies.SelectedIssue()))
	f.ShowGuide(guide, f.T("common.copy"), func() { f.Copy(guide.Answer()) })
}

func (s *Screen) copyDescriptions(records []model.Record) { s.frame.CopyDescription(records...) }

func (s *Screen) onImport() { transfer.AskImport(s.frame, s.afterImport) }

func (s *Screen) onExport(selected []model.Record) {
	records, query := s.chooseScope(selected)
	if len(s.list.Marked) == 0 && len(selected) == 1 {
		records.Load(foundRecords)
	}
	transfer.AskExport(s.frame, records, query)
}

func (s *Screen) showMARC(record model.Record) { transfer.ShowMARC(s.frame, record) }
