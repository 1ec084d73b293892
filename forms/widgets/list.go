package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	pageSize = 100
	// keptPages bounds the memory of a list that is scrolled from end to end.
	keptPages = 20
)

// Source loads part of a list in the background, and hands it over on the UI
// thread with the length of the whole.
type Source[T any] func(offset, limit int, loaded func(items []T, total int))

// Items returns the source of a list that is in memory.
func Items[T any](items func() []T) Source[T] {
	return func(offset, limit int, loaded func([]T, int)) {
		all := items()
		loaded(all[min(offset, len(all)):min(offset+limit, len(all))], len(all))
	}
}

// ListRow is how one item of a List looks.
type ListRow struct {
	First, Second []Run
	// Badge is a word at the end of the first line.
	Badge Run
	// Tip, unless empty, explains the badge, after any text that does not fit.
	Tip string
}

// List is a list of any length that holds only the pages near what is shown.
// Arrows, paging keys, Home and End move the selection, and Enter activates it.
type List[T any] struct {
	widget.BaseWidget
	// OnSelected is called with the selected item whenever that may have changed.
	OnSelected func(T)
	// OnActivated is called on Enter, and on a double click unless OnOpened is set for that.
	OnActivated, OnOpened func(T)
	// Actions, unless nil, gives the menu of a right click, and lets Shift and Ctrl select several items.
	Actions func(selected []T) []Command
	// OneClick activates an item on the first click, in a list that is only for choosing from.
	OneClick bool
	// OnMoved, unless nil, is called when the user moves the selection.
	OnMoved func()
	// OnRune, unless nil, takes the characters typed in the list.
	OnRune func(rune)
	// OnLoaded is called with the list's length after each Load or Reload.
	OnLoaded func(total int)

	rows   *keyedList
	empty  *Text
	card   *Panel
	source Source[T]
	// A page that has been asked for but has not arrived is nil.
	pages           map[int][]T
	total, selected int
	selection       Selection
	wasSeveral      bool
	// generation tells the current source's pages from late ones. A list is stale
	// until its first page has come, and keys wait for that.
	generation int
	stale      bool
	waiting    []*fyne.KeyEvent
}

// NewList returns an empty list whose items look as describe says.
func NewList[T any](describe func(T) ListRow) *List[T] {
	l := &List[T]{empty: NewParagraph(theme.SizeNameText), rows: &keyedList{}}
	l.empty.Centred = true
	l.rows.onKey = l.HandleKey
	l.rows.onRune = func(r rune) {
		if l.OnRune != nil {
			l.OnRune(r)
		}
	}
	l.rows.Length = func() int { return l.total }
	l.rows.onSelectAll = l.SelectAll
	l.rows.CreateItem = func() fyne.CanvasObject {
		texts, content := newTwoLines()
		row := newListRow(l, 4, content)
		row.lines = texts
		return row
	}
	l.rows.UpdateItem = func(at int, object fyne.CanvasObject) {
		var row ListRow
		if item, loaded := l.item(at); loaded {
			row = describe(item)
		}
		object.(*listRow).lines.show(row)
		object.(*listRow).show(at, l.selection.Has(at), row.Tip)
	}
	l.rows.ExtendBaseWidget(l.rows)
	l.card = NewCard(2, container.NewStack(l.rows, Inset(0, 24, Middle(l.empty))))
	l.ExtendBaseWidget(l)
	return l
}

// CreateRenderer implements fyne.Widget. Fyne asks again for a type that embeds the list, and lays out one
// renderer while it paints the other, so they share their content.
func (l *List[T]) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(l.card) }

// Load shows another source from its start, with a message in case it is empty.
func (l *List[T]) Load(source Source[T], whenEmpty string) {
	l.source, l.selected = source, 0
	l.selection.Only(0)
	l.empty.Hide()
	l.empty.Set(Muted(whenEmpty))
	l.Reload()
}

// Reload reads the source again, keeping the place.
func (l *List[T]) Reload() {
	if l.source == nil {
		return
	}
	l.generation++
	l.stale = true
	l.request(l.selected / pageSize)
}

func (l *List[T]) request(page int) {
	generation := l.generation
	l.source(page*pageSize, pageSize, func(items []T, total int) {
		if generation != l.generation {
			return
		}
		first := l.stale
		if first || len(l.pages) > keptPages {
			l.pages = map[int][]T{}
		}
		if total != l.total { // Its places no longer name the same items.
			l.selection.Only(l.selected)
		}
		l.pages[page], l.total, l.stale = items, total, false
		Show(l.empty, total == 0)
		l.rows.Refresh()
		if first && l.OnLoaded != nil {
			l.OnLoaded(total)
		}
		if first || page == l.selected/pageSize {
			l.show(l.selected)
		}
		waiting := l.waiting
		l.waiting = nil
		for _, key := range waiting {
			l.HandleKey(key)
		}
	})
}

func (l *List[T]) item(at int) (item T, loaded bool) {
	page, requested := l.pages[at/pageSize]
	if !requested && !l.stale && at < l.total {
		l.pages[at/pageSize] = nil
		l.request(at / pageSize)
		page = l.pages[at/pageSize]
	}
	if at%pageSize >= len(page) {
		return item, false
	}
	return page[at%pageSize], true
}

// Index returns the place of the selected item.
func (l *List[T]) Index() int { return l.selected }

// Selected returns the selected item, and whether there is one.
func (l *List[T]) Selected() (T, bool) { return l.item(l.selected) }

// Select selects the item at an index, or the nearest one.
func (l *List[T]) Select(at int) {
	l.selection.Only(max(0, at))
	l.show(at)
}

// show makes an item the current one of those selected.
func (l *List[T]) show(at int) {
	if l.stale {
		l.selected = max(0, at) // It is shown when the list has been read.
		return
	}
	l.selected = max(0, min(at, l.total-1))
	l.rows.Select(l.selected)
	if several := l.selection.IsSeveral(); several || l.wasSeveral {
		l.wasSeveral = several
		l.rows.Refresh()
	}
	l.rows.ScrollTo(l.selected) // Select does not, if the row was selected already.
	if l.selected == 0 {
		l.rows.ScrollToOffset(0) // A list with no height yet has scrolled past its first row.
	}
	if item, loaded := l.Selected(); loaded && l.OnSelected != nil {
		l.OnSelected(item)
	}
}

// Focus gives the list the keyboard.
func (l *List[T]) Focus() { Focus(l.rows) }

// HandleKey acts on a key of the list, and reports whether it was one. A search
// field can thus drive its list without losing the keyboard.
func (l *List[T]) HandleKey(key *fyne.KeyEvent) bool {
	const pageStep = 10
	var act func()
	step := func(by int) func() { return func() { l.move(l.selected+by, HeldKeys()&fyne.KeyModifierShift) } }
	switch key.Name {
	case fyne.KeyUp:
		act = step(-1)
	case fyne.KeyDown:
		act = step(1)
	case fyne.KeyPageUp:
		act = step(-pageStep)
	case fyne.KeyPageDown:
		act = step(pageStep)
	case fyne.KeyHome:
		act = step(-l.total)
	case fyne.KeyEnd:
		act = step(l.total)
	case fyne.KeyReturn, fyne.KeyEnter:
		if l.OnActivated != nil {
			act = l.activate
		}
	}
	switch {
	case act == nil, !l.rows.focused && (key.Name == fyne.KeyHome || key.Name == fyne.KeyEnd):
		return false
	case l.stale:
		l.waiting = append(l.waiting, key)
	default:
		act()
	}
	return true
}

func (l *List[T]) activate() {
	if item, loaded := l.Selected(); loaded && l.OnActivated != nil {
		l.OnActivated(item)
	}
}
