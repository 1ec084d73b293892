package frame

import (
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
)

// AskFile asks for a file to read. It can be browsed for, dropped on the window, or have its path typed or pasted.
func (f *Frame) AskFile(title, message string, chosen func(path string)) {
	f.AskFiles(title, message, widgets.Row(), func(paths []string) { chosen(paths[0]) })
}

// AskFiles is AskFile where several can be dropped at once, with something more under the field.
func (f *Frame) AskFiles(title, message string, more fyne.CanvasObject, chosen func(paths []string)) (closeDialog func()) {
	entry, hints := widgets.NewEntry(), widgets.NewHints()
	entry.SetPlaceHolder(f.T("common.file_hint"))
	entry.OnChanged = func(string) { hints.Set() }
	take := func(path string) {
		entry.Load(path)
		if err := f.RefuseOwn(path); err != nil {
			hints.Set(widgets.Hint{Severity: finding.Error, Text: f.Words.Error(err)})
			return
		}
		closeDialog()
		chosen([]string{path})
	}
	browse := func() { f.browseFile(title, take) }
	closeDialog = f.Ask(Dialog{
		Title: title, Message: message, Size: fyne.NewSize(600, 0), Confirm: f.T("toolkit.open"), Foot: widgets.Column(0, more, widgets.Tall(40, hints)),
		Content: widgets.Middle(widgets.Border(nil, nil, widgets.NewButton(f.T("common.browse_file"), theme.FolderOpenIcon(), browse), nil, entry)),
		Valid: func() bool {
			if entry.Text == "" {
				browse()
			} else {
				take(typedPath(entry.Text))
			}
			return false
		},
		Focus: func() { widgets.Focus(entry) },
		OnDrop: func(paths []string) {
			if entry.Load(paths[0]); len(paths) > 1 {
				closeDialog()
				chosen(paths)
			}
		},
	})
	return closeDialog
}

// RefuseOwn refuses the open catalogue's own files, which must not be opened again: closing one drops SQLite's lock.
func (f *Frame) RefuseOwn(path string) error {
	if f.Catalogue != nil && f.Catalogue.Owns(path) {
		return finding.Refuse("files.own_catalogue", path)
	}
	return nil
}

// typedPath undoes what file managers add to a path that is copied.
func typedPath(text string) string {
	text = strings.Trim(text, ` "'`)
	if location, err := url.Parse(text); err == nil && location.Scheme == "file" {
		return location.Path
	}
	if rest, found := strings.CutPrefix(text, "~/"); found {
		home, _ := os.UserHomeDir()
		return filepath.Join(home, rest)
	}
	return text
}

// ReadFile returns a file's bytes, or one more than a limit if it is longer.
func ReadFile(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, finding.Unreadable(path, err)
	}
	defer func() { _ = file.Close() }() // It was only read.
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, finding.Unreadable(path, err)
	}
	return data, nil
}
