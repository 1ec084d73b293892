// Package catalogue is the screen on which records are found.
package catalogue

import (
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
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/bin"
	"fasciculo/ui/internal/panel/copies"
	"fasciculo/ui/internal/work"
)

// Screen is Catalogue.
type Screen struct {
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
func New(f *frame.Frame) *Screen {
	s := &Screen{frame: f, list: f.NewRecordList(), copies: copies.New(f), count: widgets.NewLine(look.Small)}
	s.list.OnSelected, s.list.OnActivated, s.list.Actions = s.onSelected, f.Describe, s.actions
	s.copies.OnChanged = s.onRecord(func(r model.Record) { s.showHoldings(r.ID) })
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
	binChip := widgets.Tipped(widgets.NewChip(f.T("bin.title")+"…", func() { bin.Show(f, bin.Records, s.Enter) }), f.T("tip.bin"))
	foot := widgets.Border(nil, nil, nil, binChip, widgets.Middle(s.count))
	found := widgets.Border(widgets.Column(6, s.search, filters), foot, nil, nil, s.list)

	s.detail, s.firstSteps = s.buildDetail(), s.buildFirstSteps()
	add := widgets.NewMainButton(f.T("describe.new"), theme.ContentAddIcon(), nil)
	add.OnTapped = func() { f.ChooseMaterial(add) }
	controls := widgets.Row(widgets.NewButton(f.T("import.command"), theme.FolderOpenIcon(), s.onImport),
		widgets.NewButton(f.T("export.command"), theme.UploadIcon(), s.onRecords(s.onExport)),
		widgets.NewButton(f.T("catalogue.print"), theme.DocumentPrintIcon(), s.onRecords(s.onPrint)), add)
	s.content = frame.Page(f.T("screen.catalogue.name"), controls, widgets.Halves(found, container.NewStack(s.detail, s.firstSteps)))
	return s
}

// Content implements frame.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Enter implements frame.Screen.
func (s *Screen) Enter() {
	s.focusSearch()
	if _, listed := s.list.Selected(); listed {
		s.list.Reload()
	} else {
		s.onSearch()
	}
}

// ShowCopy finds a copy's record, and selects the copy.
func (s *Screen) ShowCopy(c model.Copy) {
	s.material.Load("")
	s.drafts.Load(false)
	s.search.Load(c.Title)
	s.focusSearch()
	s.list.Search(store.Query{Only: store.Chosen(c.Record)}, s.frame.T("catalogue.nothing_found"))
	s.frame.WhenStored(func() { s.copies.Select(c) })
}

// TypedKey implements frame.KeyTaker.
func (s *Screen) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		if s.frame.Window.Canvas().Focused() == s.search {
			s.search.SetText("")
		}
		s.focusSearch()
	}
}

func (s *Screen) focusSearch() {
	widgets.Focus(s.search)
	s.search.SelectAll()
}

// isScan reports whether text is what a scanner reads: an issue code, an inventory number or a cover's barcode.
func isScan(text string) bool {
	const longestYear = 4
	_, _, err := issuecode.ReadScan(text)
	return err == nil || len(text) > longestYear && strings.Trim(text, "0123456789") == ""
}

// onSearchKey keeps a scanner's Enter from opening the record, into which the next scan would be typed.
func (s *Screen) onSearchKey(key *fyne.KeyEvent) bool {
	if key.Name == fyne.KeyReturn && isScan(s.search.Text) {
		s.search.SelectAll()
		return true
	}
	return s.list.HandleKey(key)
}

func (s *Screen) showCount() {
	text := s.frame.Words.N("catalogue.count", s.total)
	if n := len(s.list.Marked); n > 0 {
		text = s.frame.Words.N("catalogue.marked", n) + " · " + text
	}
	if n := s.list.Count(); n > 1 {
		text = s.frame.Words.N("catalogue.selected", n) + " · " + text
	}
	s.count.Set(widgets.Muted(text))
}

func (s *Screen) query() store.Query {
	return store.Query{Text: s.search.Text, Material: s.material.Value(), DraftsOnly: s.drafts.Checked}
}

func (s *Screen) onSearch() {
	query := s.query()
	whenEmpty := "catalogue.nothing_found"
	if query == (store.Query{}) {
		whenEmpty = "catalogue.empty"
	}
	s.list.Search(query, s.frame.T(whenEmpty))
}
