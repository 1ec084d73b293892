package widgets

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
)

// Run is a stretch of text in one style.
type Run struct {
	Text string
	// Color is the foreground where it is empty.
	Color fyne.ThemeColorName
	Style fyne.TextStyle
	// Marked puts a highlight behind the run.
	Marked bool
}

// Bold returns a run in bold.
func Bold(text string) Run { return Run{Text: text, Style: fyne.TextStyle{Bold: true}} }

// Muted returns a run of secondary text.
func Muted(text string) Run { return Run{Text: text, Color: look.Muted} }

// overflow is what a Text does when it is wider than its room.
type overflow int

const (
	grow overflow = iota
	cut
	wrap
)

// Text shows styled runs with no margin. Unlike Fyne's RichText it wraps at
// spaces only, whatever the styles, and can tell where each run is.
type Text struct {
	widget.BaseWidget
	// Centred centres each line.
	Centred bool

	runs        []Run
	size        fyne.ThemeSizeName
	overflow    overflow
	rightToLeft bool
	set         *typeset
}

// NewLabel returns one line that takes the width it needs.
func NewLabel(size fyne.ThemeSizeName, runs ...Run) *Text { return newText(grow, size, runs) }

// NewLine returns one line that is cut short where it does not fit.
func NewLine(size fyne.ThemeSizeName, runs ...Run) *Text { return newText(cut, size, runs) }

// NewParagraph returns text that wraps, and breaks at each "\n".
func NewParagraph(size fyne.ThemeSizeName, runs ...Run) *Text { return newText(wrap, size, runs) }

func newText(overflow overflow, size fyne.ThemeSizeName, runs []Run) *Text {
	t := &Text{runs: runs, size: size, overflow: overflow}
	t.ExtendBaseWidget(t)
	return t
}

// Set replaces the text.
func (t *Text) Set(runs ...Run) { t.SetDirected(false, runs...) }

// SetDirected replaces the text, and says whether it starts from the right.
func (t *Text) SetDirected(rightToLeft bool, runs ...Run) {
	if !slices.Equal(runs, t.runs) || rightToLeft != t.rightToLeft {
		t.runs, t.rightToLeft, t.set = runs, rightToLeft, nil
		t.Refresh()
	}
}

// String returns the text without its styles.
func (t *Text) String() string {
	var text strings.Builder
	for _, run := range t.runs {
		text.WriteString(run.Text)
	}
	return text.String()
}

// isCut reports whether a line is shown with its end left out.
func (t *Text) isCut() bool { return t.typeset().cut }

// RunAt returns the index of the run at a position, or -1.
func (t *Text) RunAt(at fyne.Position) int {
	set := t.typeset()
	for _, f := range set.fragments {
		if f.line == int(at.Y/set.lineHeight) && at.X >= t.left(f) && at.X < t.left(f)+f.width {
			return f.run
		}
	}
	return -1
}

// MarkedRange returns the top and bottom of the marked runs, and whether there are any.
func (t *Text) MarkedRange() (top, bottom float32, found bool) {
	set := t.typeset()
	for _, f := range set.fragments {
		if t.runs[f.run].Marked {
			if !found {
				top, found = float32(f.line)*set.lineHeight, true
			}
			bottom = float32(f.line+1) * set.lineHeight
		}
	}
	return top, bottom, found
}

// left returns where a fragment starts, once its line is aligned.
func (t *Text) left(f fragment) float32 {
	spare := max(0, t.Size().Width-t.set.lineWidths[f.line])
	switch {
	case t.Centred:
		return f.x + spare/2
	case t.rightToLeft:
		return f.x + spare
	}
	return f.x
}

func (t *Text) typeset() *typeset {
	width := t.Size().Width
	if t.overflow == grow {
		width = 0
	}
	if t.set == nil || t.set.width != width {
		t.set = setType(t.runs, theme.Size(t.size), width, t.overflow)
		t.set.reorder(t.rightToLeft)
	}
	return t.set
}

// CreateRenderer implements fyne.Widget.
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	r := &textRenderer{text: t}
	r.draw()
	return r
}

type textRenderer struct {
	text    *Text
	texts   []*canvas.Text
	objects []fyne.CanvasObject
}

func (r *textRenderer) Destroy()                     {}
func (r *textRenderer) Objects() []fyne.CanvasObject { return r.objects }

// MinSize gives the height at the present width. When a new width changes it,
// the redraw that Layout asks for makes Fyne lay the window out again.
func (r *textRenderer) MinSize() fyne.Size {
	set := r.text.typeset()
	size := fyne.NewSize(0, float32(len(set.lineWidths))*set.lineHeight)
	if r.text.overflow == grow {
		size.Width = slices.Max(set.lineWidths)
	}
	return size
}

func (r *textRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *textRenderer) Refresh() {
	r.draw()
	canvas.Refresh(r.text)
}

func (r *textRenderer) draw() {
	set := r.text.typeset()
	r.objects = r.objects[:0]
	for len(r.texts) < len(set.fragments) {
		r.texts = append(r.texts, &canvas.Text{})
	}
	var mark *canvas.Rectangle
	for i, f := range set.fragments {
		run := r.text.runs[f.run]
		at, size := fyne.NewPos(r.text.left(f), float32(f.line)*set.lineHeight), fyne.NewSize(f.width, set.lineHeight)
		switch {
		case !run.Marked:
		case i > 0 && set.fragments[i-1].run == f.run && set.fragments[i-1].line == f.line:
			mark.Resize(mark.Size().AddWidthHeight(f.width, 0))
		default:
			mark = &canvas.Rectangle{FillColor: theme.Color(look.Highlight), CornerRadius: 3}
			mark.Move(at)
			mark.Resize(size)
			r.objects = append(r.objects, mark)
		}
		text := r.texts[i]
		text.Text, text.TextStyle, text.TextSize = f.text, set.style(f.text, f.run), set.size
		text.Color = theme.Color(cmp.Or(run.Color, theme.ColorNameForeground))
		text.Move(at)
		text.Resize(size)
		r.objects = append(r.objects, text)
	}
}
