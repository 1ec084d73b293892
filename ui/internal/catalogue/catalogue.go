// Package catalogue is the screen on which records are found.
package catalogue

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/bin"
	"fasciculo/ui/internal/copies"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/transfer"
	"fasciculo/ui/internal/work"
)

type screen struct {
	frame    *frame.Frame
	search   *widgets.Entry
	material *widgets.Choice[isbd.Material]
	drafts   *widgets.Check
	count    *widgets.Text
	total    int
	list     *frame.RecordList

	about, holdings        *widgets.Text
	reading                work.Latest
	preview                *forms.Preview
	receive, addCopy, more *widgets.Button
	copies                 *copies.Panel
	detail, firstSteps     fyne.CanvasObject
	content                fyne.CanvasObject
}

// New returns the screen.
func New(f *frame.Frame) frame.Screen {
	s := &screen{frame: f, list: f.NewRecordList(), copies: copies.New(f), count: widgets.NewLine(look.Small)}
	s.list.OnSelected, s.list.OnActivated = s.onSelected, f.Describe
	s.list.OnLoaded = func(total int) {
		s.total = total
		s.showCount()
		widgets.Show(s.detail, total > 0)
		widgets.Show(s.firstSteps, total == 0 && s.query() == store.Query{})
	}
	s.search = widgets.NewEntry()
	s.search.SetPlaceHolder(f.T("catalogue.search_hint"))
	s.search.SetIcon(theme.SearchIcon())
	s.search.OnChanged = func(string) { s.onSearch() }
	s.search.OnKey = s.onSearchKey

	materials := append([]widgets.Option[isbd.Material]{{Label: f.T("catalogue.any_material")}}, f.MaterialOptions()...)
	s.material = widgets.NewDropdown(materials, "", func(isbd.Material) { s.onSearch() })
	s.drafts = widgets.NewCheck(f.T("catalogue.drafts_only"), false, func(bool) { s.onSearch() })
	filters := widgets.Border(nil, nil, widgets.Row(s.material, s.drafts), nil, nil)
	binChip := widgets.NewChip(f.T("bin.title")+"…", func() { bin.Show(f, bin.Records, s.Enter) })
	foot := widgets.Border(nil, nil, nil, binChip, widgets.Middle(s.count))
	found := widgets.Border(widgets.Column(6, s.search, filters), foot, nil, nil, s.list)

	s.detail, s.firstSteps = s.buildDetail(), s.buildFirstSteps()
	add := widgets.NewMainButton(f.T("describe.new"), theme.ContentAddIcon(), nil)
	add.OnTapped = func() { f.ChooseMaterial(add) }
	controls := widgets.Row(widgets.NewButton(f.T("import.command"), theme.FolderOpenIcon(), s.onImport),
		widgets.NewButton(f.T("export.command"), theme.UploadIcon(), s.onRecord(s.onExport)),
		widgets.NewButton(f.T("catalogue.print"), theme.DocumentPrintIcon(), s.onRecord(s.onPrint)), add)
	s.content = frame.Page(f.T("screen.catalogue.name"), controls, widgets.Halves(found, container.NewStack(s.detail, s.firstSteps)))
	return s
}

func (s *screen) buildDetail() fyne.CanvasObject {
	t := s.frame.T
	s.about, s.preview = widgets.NewLine(look.Small), forms.NewPreview("")
	s.holdings = widgets.NewParagraph(look.Small)
	s.receive = widgets.NewButton(t("catalogue.receive"), theme.DownloadIcon(), s.onRecord(s.frame.Receive))
	s.addCopy = widgets.NewButton(t("copies.add"), theme.ContentAddIcon(), s.onRecord(s.receiveOrAdd))
	s.more = widgets.NewButton(t("catalogue.more"), theme.MoreHorizontalIcon(), func() { widgets.Menu(s.more, s.rarerCommands()) })
	buttons := widgets.Flow(6,
		widgets.NewButton(t("catalogue.edit"), theme.DocumentCreateIcon(), s.onRecord(s.frame.Describe)),
		s.receive, s.addCopy,
		widgets.NewButton(t("catalogue.mark_short"), nil, s.onRecord(s.toggleMark)),
		s.more)
	card := widgets.NewCard(12, widgets.Border(s.about, widgets.Column(6, s.holdings, buttons), nil, nil, widgets.Tall(112, s.preview)))
	detail := widgets.Above(300, card, widgets.Tall(230, s.copies.Content()))
	detail.Hide()
	return detail
}

func (s *screen) Content() fyne.CanvasObject { return s.content }

func (s *screen) Enter() {
	s.focusSearch()
	if _, listed := s.list.Selected(); listed {
		s.list.Reload()
	} else {
		s.onSearch()
	}
}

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

func (s *screen) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		if s.frame.Window.Canvas().Focused() == s.search {
			s.search.SetText("")
		}
		s.focusSearch()
	}
}

func (s *screen) focusSearch() {
	widgets.Focus(s.search)
	s.search.SelectAll()
}

// scanned reports whether text is what a scanner reads: an issue code, an inventory number or a cover's barcode.
func scanned(text string) bool {
	const longestYear = 4
	_, _, err := issuecode.ReadScan(text)
	return err == nil || len(text) > longestYear && strings.Trim(text, "0123456789") == ""
}

// onSearchKey keeps a scanner's Enter from opening the record, into which the next scan would be typed.
func (s *screen) onSearchKey(key *fyne.KeyEvent) bool {
	if key.Name == fyne.KeyReturn && scanned(s.search.Text) {
		s.search.SelectAll()
		return true
	}
	return s.list.HandleKey(key)
}

func (s *screen) showCount() {
	text := s.frame.Words.N("catalogue.count", s.total)
	if n := len(s.list.Marked); n > 0 {
		text = s.frame.Words.N("catalogue.marked", n) + " · " + text
	}
	s.count.Set(widgets.Muted(text))
}

func (s *screen) query() store.Query {
	return store.Query{Text: s.search.Text, Material: s.material.Value(), DraftsOnly: s.drafts.Checked}
}

func (s *screen) onSearch() {
	query := s.query()
	whenEmpty := "catalogue.nothing_found"
	if query == (store.Query{}) {
		whenEmpty = "catalogue.empty"
	}
	s.list.Search(query, s.frame.T(whenEmpty))
}

func (s *screen) onSelected(record model.Record) {
	s.about.Set(widgets.Muted(phrase.About(s.frame.Words, record)))
	s.preview.Set(record.Lines(s.frame.Settings.Layout()))
	widgets.Show(s.receive, record.Material == isbd.Serial)
	widgets.Show(s.addCopy, record.Material != isbd.Serial)
	s.copies.Show(record.ID)
	s.showHoldings(record.ID)
	if text := s.search.Text; scanned(text) {
		work.Do(s.frame.Work, func(ctx context.Context) (model.Copy, error) { return s.frame.Catalogue.FindCopy(ctx, text) }, func(c model.Copy, err error) {
			if err == nil && c.Record == record.ID {
				s.copies.Select(c)
			}
		})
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
