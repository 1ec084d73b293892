package widgets

import "fyne.io/fyne/v2"

// Reader is a Scroller for text to read. While some of it is out of view it is a
// Tab stop, in which the arrows and paging keys scroll.
type Reader struct {
	Scroller
	focused bool
}

// NewReader returns a reader around some content.
func NewReader(content fyne.CanvasObject) *Reader {
	r := &Reader{}
	r.init(r, content)
	return r
}

// Page scrolls down by most of what is in view, or with -1 up.
func (r *Reader) Page(by float32) { r.scrollBy(by * 0.85 * r.Size().Height) }

func (r *Reader) scrollBy(height float32) {
	r.scroll.ScrollToOffset(fyne.NewPos(0, max(0, min(r.scroll.Offset.Y+height, r.overflow()))))
}

func (r *Reader) overflow() float32 { return r.scroll.Content.MinSize().Height - r.Size().Height }

// CreateRenderer implements fyne.Widget.
func (r *Reader) CreateRenderer() fyne.WidgetRenderer {
	return withFocusRing(r.Scroller.CreateRenderer(), &r.focused)
}

// TypedKey implements fyne.Focusable.
func (r *Reader) TypedKey(key *fyne.KeyEvent) {
	const line = 40
	switch key.Name {
	case fyne.KeyUp:
		r.scrollBy(-line)
	case fyne.KeyDown:
		r.scrollBy(line)
	case fyne.KeyPageUp:
		r.Page(-1)
	case fyne.KeyPageDown, fyne.KeySpace:
		r.Page(1)
	default:
		PassOn(r, key)
	}
}

// TypedRune implements fyne.Focusable.
func (r *Reader) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (r *Reader) FocusGained() {
	r.focused = true
	r.Refresh()
}

// FocusLost implements fyne.Focusable.
func (r *Reader) FocusLost() {
	r.focused = false
	r.Refresh()
}

// Disabled implements fyne.Disableable, which is how Fyne's Tab passes over a widget.
func (r *Reader) Disabled() bool { return r.overflow() < 1 }

// Enable implements fyne.Disableable. Only the content decides.
func (r *Reader) Enable() {}

// Disable implements fyne.Disableable. Only the content decides.
func (r *Reader) Disable() {}
