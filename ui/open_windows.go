package ui

import (
	"fyne.io/fyne/v2"
	"golang.org/x/sys/windows"
)

// openFile passes the plain path, since the shell does not decode the accents of a URL.
func openFile(_ fyne.App, path string) error {
	file, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	return windows.ShellExecute(0, nil, file, nil, nil, windows.SW_SHOWNORMAL)
}
