// Package beforefyne does what must precede the initialisation of Fyne's packages. Go initialises
// it before them, because it needs nothing that they do not, and its import path sorts first.
package beforefyne

import (
	"io"
	"log"
	"os"
)

func init() {
	// Fyne holds on for a minute to widgets that have left the window, which is most of the memory when records are opened in turn.
	if os.Getenv("FYNE_CACHE") == "" {
		_ = os.Setenv("FYNE_CACHE", "10s") // Failing, the minute stays.
	}
	// Fyne complains of the C locale, in which scripts often run the commands.
	log.SetOutput(io.Discard)
}

// End lets Fyne log again.
func End() { log.SetOutput(os.Stderr) }
