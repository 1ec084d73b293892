// Package chooser asks for a file or a folder with the desktop's own dialog.
package chooser

import "errors"

// ErrNone says that this desktop has no such dialog.
var ErrNone = errors.New("no chooser of the system's")

// Request is what to ask for.
type Request struct {
	// Title heads the dialog, and Accept labels its button where the system allows.
	Title, Accept string
	Folder        bool
	// Parent is the X11 window that the dialog belongs to, or 0.
	Parent uintptr
}

// Choose waits for the user, so it is not for the UI thread. It returns "" if they cancel.
func Choose(r Request) (path string, err error) { return choose(r) }
