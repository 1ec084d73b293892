//go:build !windows && !darwin

package chooser

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/rymdport/portal"
	"github.com/rymdport/portal/filechooser"
)

// choose goes through the XDG desktop portal, which GNOME, KDE and the others each answer with their own dialog.
func choose(r Request) (string, error) {
	// With no bus to join, the D-Bus library would start one.
	if _, err := os.Stat(filepath.Join(os.Getenv("XDG_RUNTIME_DIR"), "bus")); err != nil && os.Getenv("DBUS_SESSION_BUS_ADDRESS") == "" {
		return "", ErrNone
	}
	parent := ""
	if r.Parent != 0 {
		parent = portal.FormatX11WindowHandle(r.Parent)
	}
	chosen, err := open(parent, r)
	if err != nil {
		return "", errors.Join(ErrNone, err)
	} else if len(chosen) == 0 {
		return "", nil
	}
	return withPlusSigns(strings.TrimPrefix(chosen[0], "file://")), nil
}

func open(parent string, r Request) (chosen []string, err error) {
	defer func() { // The library panics on an answer without files, as when the dialog is closed by its frame.
		if recover() != nil {
			chosen, err = nil, nil
		}
	}()
	return filechooser.OpenFile(parent, r.Title, &filechooser.OpenFileOptions{AcceptLabel: r.Accept, Directory: r.Folder})
}

// withPlusSigns finds the file that a path stands for, in which the library has turned each "+" into a space.
func withPlusSigns(path string) string {
	if _, err := os.Lstat(path); err == nil || !strings.Contains(path, " ") {
		return path
	}
	folder, name := withPlusSigns(filepath.Dir(path)), filepath.Base(path)
	entries, _ := os.ReadDir(folder) // With none, the path is reported as missing when it is opened.
	for _, entry := range entries {
		if strings.ReplaceAll(entry.Name(), "+", " ") == name {
			return filepath.Join(folder, entry.Name())
		}
	}
	return filepath.Join(folder, name)
}
