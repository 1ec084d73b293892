// Package catalogue is the screen on which records are found.
package catalogue

import (
	"cmp"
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
	frame            *frame.Frame
	search           *widgets.Entry
	material         *widgets.Choice[isbd.Material]
	scope            *widgets.Choice[store.Scope]
	order            *widgets.Choice[store.Order]
	drafts, toReview *widgets.Check
	found            *fyne.Container
	// linked, unless it is the zero value, is what a link asks for in place of the words in the field.
	linked store.Query
	count  *widgets.Text
	total  int
	list   *frame.RecordList

	about, holdings        *widgets.Text
	reading                work.Latest
	preview                *forms.Preview
	points                 *pointsView
	pointsBox              fyne.CanvasObject
	receive, addCopy, more *widgets.Button
	lookUp                 *widgets.Button
	copies                 *copies.Panel
	detail, firstSteps     fyne.CanvasObject
	content                fyne.CanvasObject
}

// New returns the screen.
func New(f *frame.Frame) *Screen {
	s := &Screen{frame: f, list: f.NewRecordList(), copies: copies.New(f), count: widgets.NewLine(look.Small)}
	s.list.OnSelected, s.list.OnActivated, s.list.Actions = s.onSelected, f.Describe, s.actions
	s.copies.OnChanged, f.Marked = s.onRecord(s.showHoldings), s.list.Marked
	s.list.OnLoaded = func(total int) {
		s.total = total
		s.showCount()
		widgets.Show(s.detail, total > 0)
		widgets.Show(s.lookUp, total == 0 && s.query() == store.Query{Text: s.search.Text, Order: s.order.Value()} && s.search.Text != "")
		s.found.Refresh()
		widgets.Show(s.firstSteps, total == 0 && !s.isNarrowed())
	}
	s.search = widgets.NewEntry()
	s.search.SetPlaceHolder(f.T("catalogue.search_hint"))
	s.search.SetIcon(theme.SearchIcon())
	s.search.OnChanged = func(string) {
		if s.linked != (store.Query{}) {
			s.scope.Load("")
		}
		s.onTyped()
	}
	s.scope = widgets.NewDropdown(widgets.Translated(f.Words, "scope.in_", store.Scopes()), "", func(store.Scope) { s.onTyped() })
	s.order = widgets.NewDropdown(widgets.Translated(f.Words, "order.by_", store.Orders()), "", func(store.Order) { s.onSearch() })
	s.search.OnKey = s.onSearchKey

	materials := append([]widgets.Option[isbd.Material]{{Label: f.T("catalogue.any_material")}}, f.MaterialOptions()...)
	materials = append(materials, widgets.Option[isbd.Material]{Value: store.Articles, Label: f.T("material.article")})
	s.material = widgets.NewDropdown(materials, "", func(isbd.Material) { s.onSearch() })
	s.drafts = widgets.NewCheck(f.T("catalogue.drafts_only"), false, func(bool) { s.onSearch() })
	s.toReview = widgets.NewCheck("", false, func(bool) { s.onSearch() })
	s.toReview.Hide()
	filters := widgets.Row(s.material, s.order, s.drafts)
	binChip := widgets.Tipped(widgets.NewChip(f.T("bin.title")+"…", func() { bin.Show(f, bin.Records, s.Enter) }), f.T("tip.bin"))
	headings := widgets.Tipped(widgets.NewChip(f.T("headings.title")+"…", s.onHeadings), f.T("tip.headings"))
	foot := widgets.Border(nil, nil, nil, widgets.Row(headings, binChip), widgets.Middle(s.count))
	s.lookUp = f.NewLookUpButton(s.onLookUp)
	s.found = widgets.Border(widgets.Column(6, widgets.Border(nil, nil, nil, s.scope, s.search), filters, s.toReview, s.lookUp), foot, nil, nil, s.list)

	s.detail, s.firstSteps = s.buildDetail(), s.buildFirstSteps()
	add := widgets.NewMainButton(f.T("describe.new"), theme.ContentAddIcon(), nil)
	add.OnTapped = func() { f.ChooseMaterial(add) }
	controls := widgets.Row(widgets.NewButton(f.T("import.command"), theme.FolderOpenIcon(), s.onImport),
		widgets.NewButton(f.T("export.command"), theme.UploadIcon(), s.onRecords(s.onExport)),
		widgets.NewButton(f.T("catalogue.print"), theme.DocumentPrintIcon(), s.onRecords(s.onPrint)), add)
	s.content = frame.Page(f.T("screen.catalogue.name"), controls,
		widgets.Shares([]float32{filters.MinSize().Width, 350}, s.found, container.NewStack(s.detail, s.firstSteps)))
	return s
}

// Content implements frame.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Enter implements frame.Screen.
func (s *Screen) Enter() {
	s.focusSearch()
	s.offerReview()
	if _, listed := s.list.Selected(); listed {
		s.list.Reload()
	} else {
		s.onSearch()
	}
}

// Follow implements frame.Follower.
func (s *Screen) Follow() {
	s.offerReview()
	s.copies.Follow()
	s.onRecord(s.showHoldings)()
	s.list.Follow()
}

// ShowCopy finds a copy's record, and selects the copy.
func (s *Screen) ShowCopy(c model.Copy) {
	s.follow(c.Title, store.Query{Only: store.Chosen(c.Record)})
	s.frame.WhenStored(func() { s.copies.Select(c) })
}

// follow lists what a link leads to, with its words in the field, until something else is typed there.
func (s *Screen) follow(words string, query store.Query) {
	s.material.Load("")
	s.drafts.Load(false)
	s.toReview.Load(false)
	s.scope.Load(query.In)
	s.search.Load(words)
	s.focusSearch()
	s.linked = query
	s.onSearch()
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
	q := cmp.Or(s.linked, store.Query{Text: s.search.Text, In: s.scope.Value()})
	if isScan(q.Text) {
		q.In = ""
	}
	q.Material, q.DraftsOnly, q.ToReview, q.Order = s.material.Value(), s.drafts.Checked, s.toReview.Checked, s.order.Value()
	return q
}

// isNarrowed reports whether the list may be less than the whole catalogue.
func (s *Screen) isNarrowed() bool {
	q := s.query()
	return q != store.Query{In: q.In, Order: q.Order}
}

func (s *Screen) onTyped() {
	s.linked = store.Query{}
	s.onSearch()
}

func (s *Screen) onSearch() {
	whenEmpty := "catalogue.empty"
	if s.isNarrowed() {
		whenEmpty = "catalogue.nothing_found"
	}
	s.list.Search(s.query(), s.frame.T(whenEmpty))
}
