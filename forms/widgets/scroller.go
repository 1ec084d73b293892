package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// Scroller scrolls a form vertically. The wheel works over its fields too.
type Scroller struct {
	widget.BaseWidget
	scroll *container.Scroll
}

// NewScroller returns a scroller around some content.
func NewScroller(content fyne.CanvasObject) *Scroller {
	s := &Scroller{}
	s.init(s, content)
	return s
}

func (s *Scroller) init(outer fyne.Widget, content fyne.CanvasObject) {
	const scrollBar = 8
	s.scroll = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(0, 0, 0, scrollBar), content))
	s.ExtendBaseWidget(outer)
}

// CreateRenderer implements fyne.Widget.
func (s *Scroller) CreateRenderer() fyne.WidgetRenderer {
	wheel := &wheelCatcher{scroll: s.scroll}
	wheel.ExtendBaseWidget(wheel)
	return widget.NewSimpleRenderer(container.NewStack(s.scroll, wheel))
}

// Reveal scrolls just enough to show an object of the content.
func (s *Scroller) Reveal(object fyne.CanvasObject) {
	// Rows that were just added or grew have not been laid out yet.
	s.scroll.Content.Resize(fyne.NewSize(s.Size().Width, max(s.Size().Height, s.scroll.Content.MinSize().Height)))
	driver := fyne.CurrentApp().Driver()
	top := driver.AbsolutePositionForObject(object).Y - driver.AbsolutePositionForObject(s.scroll.Content).Y
	s.RevealRange(top, top+object.Size().Height)
}

// RevealRange scrolls just enough to show the content between two heights.
func (s *Scroller) RevealRange(top, bottom float32) {
	if s.Size().IsZero() {
		return
	}
	if offset := max(0, min(top, max(s.scroll.Offset.Y, bottom-s.Size().Height))); offset != s.scroll.Offset.Y {
		s.scroll.ScrollToOffset(fyne.NewPos(0, offset))
	}
}

// wheelCatcher lies over the fields, each of which would swallow the wheel.
type wheelCatcher struct {
	widget.BaseWidget
	scroll *container.Scroll
}

func (w *wheelCatcher) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(space(0, 0))
}

func (w *wheelCatcher) Scrolled(event *fyne.ScrollEvent) { w.scroll.Scrolled(event) }
