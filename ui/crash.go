package ui

import (
	"os"
	"runtime/debug"
)

// watchForCrashes has Go write a panic, on any goroutine, to a file beside the
// catalogue. It returns where it has kept that of the last run, or "" if there was none.
func watchForCrashes(catalogue string) (earlier string) {
	path := catalogue + ".crash.log"
	if info, err := os.Stat(path); err == nil && info.Size() > 0 {
		earlier = catalogue + ".crash-" + info.ModTime().Format("2006-01-02-150405") + ".log"
		if os.Rename(path, earlier) != nil {
			earlier = path
		}
	}
	// A folder that cannot be written to gets no log, and the panic still goes to standard error.
	if file, err := os.OpenFile(path, os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o600); err == nil {
		_ = debug.SetCrashOutput(file, debug.CrashOptions{})
		_ = file.Close()
	}
	return earlier
}
