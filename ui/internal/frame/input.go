package frame

import (
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
)

// AskFile asks for a file to read. Its path can be typed or pasted, browsed for,
// or dropped on the window; Fyne's own dialog cannot be worked by keyboard.
func (f *Frame) AskFile(title, message string, chosen func(path string)) {
	entry := widgets.NewEntry()
	entry.SetPlaceHolder(f.T("common.file_hint"))
	browse := widgets.NewButton(f.T("common.browse"), theme.FolderOpenIcon(), func() {
		Browse(title, dialog.NewFileOpen(func(file fyne.URIReadCloser, _ error) {
			if file != nil {
				_ = file.Close() // Only its name was wanted.
				entry.Load(file.URI().Path())
				widgets.Focus(entry)
			}
		}, f.Window))
	})
	f.Ask(Dialog{
		Title: title, Message: message, Content: widgets.Middle(widgets.Border(nil, nil, nil, browse, entry)), Size: fyne.NewSize(600, 0),
		Confirm: f.T("toolkit.open"), Valid: func() bool { return entry.Text != "" }, OnConfirm: func() { chosen(typedPath(entry.Text)) },
		Focus: func() { widgets.Focus(entry) }, OnDrop: entry.Load,
	})
}

// Browse shows one of Fyne's dialogs for files at a useful size.
func Browse(title string, chooser *dialog.FileDialog) {
	chooser.SetTitleText(title)
	chooser.Resize(fyne.NewSize(800, 560))
	chooser.Show()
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
