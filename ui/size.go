package ui

import (
	"cmp"
	"context"
	"os"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/model"
	"fasciculo/ui/internal/work"
)

var (
	usualSize = fyne.NewSize(1240, 690)
	// snugSize is the least at which every screen shows whole. Below it they scroll.
	snugSize = fyne.NewSize(1014, 600)
)

// scaleVariable is how Fyne is told to draw everything larger. Larger type alone would outgrow its fields.
const scaleVariable = "FYNE_SCALE"

// ownScale is what the user had set that variable to.
var ownScale = os.Getenv(scaleVariable)

func zoomOf(settings model.Settings) float32 {
	return float32(min(max(cmp.Or(settings.TextSize, 100), 50), 200)) / 100
}

// applyTextSize takes effect with the next change of theme.
func (s *shell) applyTextSize() {
	before, zoom := s.zoom, zoomOf(s.frame.Settings)
	if s.zoom = zoom; zoom == cmp.Or(before, 1) {
		return
	}
	base, _ := strconv.ParseFloat(ownScale, 32)                                                  // Where it is no number, there is none.
	_ = os.Setenv(scaleVariable, strconv.FormatFloat(cmp.Or(base, 1)*float64(zoom), 'f', 2, 32)) // The name is valid.
	if before == 0 {
		return
	}
	// Fyne would grow the window with its text, and off the screen. It grows only as far as saves it from scrolling, and the screen allows.
	const settled = 200 * time.Millisecond
	window := s.frame.Window
	size := window.Canvas().Size()
	size = fyne.NewSize(size.Width*before/zoom, size.Height*before/zoom)
	s.frame.Work.Later(settled, func() {
		room, scale := s.screenRoom(), window.Canvas().Scale()
		window.Resize(size.Max(snugSize.Min(fyne.NewSize(room.Width/scale, room.Height/scale))))
		s.frame.Work.Later(settled, window.Content().Refresh) // The first picture may be painted at the earlier size.
	})
}

// rememberedSize returns that at which the window was left.
func rememberedSize(settings model.Settings) fyne.Size {
	const least, most = 300, 10000
	if w := settings.Window; min(w.Width, w.Height) >= least && max(w.Width, w.Height) <= most {
		return fyne.NewSize(float32(w.Width), float32(w.Height))
	}
	return usualSize
}

// watched returns the window's content, laid out so that each change of its size is noticed.
func (s *shell) watched(content fyne.CanvasObject) fyne.CanvasObject {
	return container.New(watchedLayout{s}, content)
}

type watchedLayout struct{ *shell }

func (watchedLayout) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (l watchedLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	if objects[0].Size() != size && !l.resized {
		l.resized = true
		l.frame.Work.Later(time.Second, l.keepSize)
	}
	objects[0].Resize(size)
}

// keepSize stores the window's size if that has changed. A failure is not worth a word.
func (s *shell) keepSize() {
	f, now := s.frame, s.frame.Window.Canvas().Size()
	size, kept := model.WindowSize{Width: int(now.Width + 0.5), Height: int(now.Height + 0.5)}, rememberedSize(f.Settings)
	wasResized := s.resized
	if s.resized = false; !wasResized || s.running.Err() != nil || max(now.Width-kept.Width, kept.Width-now.Width, now.Height-kept.Height, kept.Height-now.Height) < 2 {
		return
	}
	f.Settings.Window = size
	work.Do(f.Work, func(ctx context.Context) (struct{}, error) {
		return struct{}{}, f.Catalogue.ChangeSettings(ctx, func(settings *model.Settings) { settings.Window = size })
	}, func(struct{}, error) {})
}
