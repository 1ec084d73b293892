// Package widgetcache shortens the minute for which Fyne holds on to widgets that
// have left the window, which is most of the memory when records are opened in turn.
//
// Fyne reads the setting as its packages are initialised. Go initialises this one
// before them, because it needs only os and its import path sorts first.
package widgetcache

import "os"

func init() {
	if os.Getenv("FYNE_CACHE") == "" {
		_ = os.Setenv("FYNE_CACHE", "10s") // Failing, the minute stays.
	}
}
