package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
)

// keyedList is Fyne's list with its keys handed over, and a ring for its focus
// in place of a second highlighted row.
type keyedList struct {
	widget.List
	onKey   func(*fyne.KeyEvent) bool
	onRune  func(rune)
	focused bool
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

// listRow draws one item of a List.
type listRow struct {
	widget.BaseWidget
	first, second, badge *Text
	content              *fyne.Container
	at                   int
	tapped               func(at int, event *fyne.PointEvent)
}

func newListRow(tapped func(at int, event *fyne.PointEvent)) *listRow {
	r := &listRow{
		first: NewLine(theme.SizeNameText), second: NewLine(look.Small), badge: NewLabel(theme.SizeNameCaptionText), tapped: tapped,
	}
	r.content = Border(nil, nil, nil, Middle(r.badge), r.first)
	r.ExtendBaseWidget(r)
	return r
}

func (r *listRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Inset(4, 10, Column(0, r.content, r.second)))
}

func (r *listRow) Tapped(event *fyne.PointEvent) { r.tapped(r.at, event) }

func (r *listRow) show(at int, row ListRow) {
	r.at = at
	r.first.Set(row.First...)
	r.second.Set(row.Second...)
	r.badge.Set(row.Badge)
	r.content.Refresh()
}
