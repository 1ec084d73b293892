//go:build windows || darwin

package chooser

import (
	"errors"
	"runtime"

	"github.com/sqweek/dialog"
)

func choose(r Request) (path string, err error) {
	runtime.LockOSThread() // A dialog of Windows belongs to its thread.
	defer runtime.UnlockOSThread()
	if r.Folder {
		path, err = dialog.Directory().Title(r.Title).Browse()
	} else {
		path, err = dialog.File().Title(r.Title).Load()
	}
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	} else if err != nil {
		return "", errors.Join(ErrNone, err)
	}
	return path, nil
}
