package widgets

import (
	"time"

	"fyne.io/fyne/v2"
)

// lastClick is the latest click that ran an action. It belongs to the UI thread.
var lastClick struct {
	at    time.Time
	place fyne.Position
}

// IsSecondClick reports whether a click completes a double click whose first has run an action, on
// this widget or on one that stood in its place. Otherwise it notes the click. A key has no event, and is none.
func IsSecondClick(event *fyne.PointEvent) bool {
	const (
		doubleClick = 500 * time.Millisecond
		slack       = 6
	)
	if event == nil {
		return false
	}
	moved := event.AbsolutePosition.Subtract(lastClick.place)
	if time.Since(lastClick.at) < doubleClick && max(moved.X, -moved.X, moved.Y, -moved.Y) <= slack {
		return true
	}
	lastClick.at, lastClick.place = time.Now(), event.AbsolutePosition
	return false
}
