package widgets

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/model/plain"
)

// keyedList is Fyne's list with its keys handed over, and a ring for its focus
// in place of a second highlighted row.
type keyedList struct {
	widget.List
	onKey       func(*fyne.KeyEvent) bool
	onRune      func(rune)
	onSelectAll func()
	focused     bool
}

func (l *keyedList) CreateRenderer() fyne.WidgetRenderer {
	return withFocusRing(l.List.CreateRenderer(), &l.focused)
}

func (l *keyedList) FocusGained() {
	l.focused = true
	l.Refresh()
}

func (l *keyedList) FocusLost() {
	l.focused = false
	l.Refresh()
}

func (l *keyedList) TypedKey(key *fyne.KeyEvent) {
	if !l.onKey(key) {
		PassOn(l, key)
	}
}

func (l *keyedList) TypedRune(r rune) { l.onRune(r) }

func (l *keyedList) TypedShortcut(shortcut fyne.Shortcut) {
	if _, all := shortcut.(*fyne.ShortcutSelectAll); all {
		l.onSelectAll()
	}
}

// clicked is the list of a row.
type clicked interface {
	onTapped(at int, keys fyne.KeyModifier, event *fyne.PointEvent)
	onMenu(at int, event *fyne.PointEvent)
}

// listRow is one item of a List or a Table, and takes the mouse for it.
type listRow struct {
	widget.BaseWidget
	list    clicked
	content *fyne.Container
	// lines is nil in a table.
	lines *twoLines
	panel *Panel
	at    int
	tip   string
	keys  fyne.KeyModifier
	// selected is not set in the current row, which Fyne's list marks.
	selected, hovered bool
}

func newListRow(list clicked, margin float32, content *fyne.Container) *listRow {
	r := &listRow{list: list, content: content, panel: NewPanel("", Inset(margin, 10, content))}
	r.ExtendBaseWidget(r)
	return r
}

func (r *listRow) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.panel) }

func (r *listRow) show(at int, selected bool, tip string) {
	r.at, r.selected, r.tip = at, selected, tip
	r.paint()
}

func (r *listRow) paint() {
	switch {
	case r.selected:
		r.panel.SetFill(theme.ColorNameSelection)
	case r.hovered:
		r.panel.SetFill(theme.ColorNameHover)
	default:
		r.panel.SetFill("")
	}
}

func (r *listRow) Tapped(event *fyne.PointEvent) { r.list.onTapped(r.at, r.keys, event) }

func (r *listRow) TappedSecondary(event *fyne.PointEvent) { r.list.onMenu(r.at, event) }

func (r *listRow) MouseDown(event *desktop.MouseEvent) {
	r.keys = event.Modifier
	HideTip()
}

func (r *listRow) MouseUp(*desktop.MouseEvent) {}

func (r *listRow) MouseIn(event *desktop.MouseEvent) {
	r.hovered = true
	r.paint()
	const longest = 400
	ShowTip(strings.TrimSpace(plain.Shorten(strings.Join(cutTexts(r.content), "\n"), longest)+"\n"+r.tip), event.AbsolutePosition)
}

func (r *listRow) MouseMoved(*desktop.MouseEvent) {}

func (r *listRow) MouseOut() {
	r.hovered = false
	r.paint()
	HideTip()
}

// cutTexts returns in full the texts of a row that are too long for their places.
func cutTexts(object fyne.CanvasObject) (texts []string) {
	switch o := object.(type) {
	case *Text:
		if text := o.String(); o.Visible() && o.isCut() {
			texts = append(texts, text)
		}
	case *fyne.Container:
		for _, child := range o.Objects {
			texts = append(texts, cutTexts(child)...)
		}
	}
	return texts
}

// twoLines is the content of a List's row.
type twoLines struct {
	first, second, badge *Text
	top                  *fyne.Container
}

func newTwoLines() (*twoLines, *fyne.Container) {
	t := &twoLines{first: NewLine(theme.SizeNameText), second: NewLine(look.Small), badge: NewLabel(theme.SizeNameCaptionText)}
	t.top = Border(nil, nil, nil, Middle(t.badge), t.first)
	return t, Column(0, t.top, t.second)
}

func (t *twoLines) show(row ListRow) {
	t.first.Set(row.First...)
	t.second.Set(row.Second...)
	t.badge.Set(row.Badge)
	t.top.Refresh()
}
