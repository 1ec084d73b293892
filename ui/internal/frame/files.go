package frame

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/wholefile"
)

// OutputFolder returns where the files that the window makes are saved.
func OutputFolder(settings model.Settings) string {
	if settings.OutputFolder != "" {
		return settings.OutputFolder
	}
	home, _ := os.UserHomeDir() // With no home, the working folder serves.
	for _, name := range []string{"Documentos", "Documents"} {
		if info, err := os.Stat(filepath.Join(home, name)); err == nil && info.IsDir() {
			return filepath.Join(home, name, "Fascículo")
		}
	}
	return filepath.Join(home, "Fascículo")
}

// NewFile returns a function, for a background job, that finds a path in the
// output folder which no file has yet. The name is a message key.
func (f *Frame) NewFile(name, extension string) func() (string, error) {
	folder, base := OutputFolder(f.Settings), f.T(name)+time.Now().Format("-2006-01-02-1504")
	return func() (string, error) {
		if err := os.MkdirAll(folder, 0o755); err != nil {
			return "", finding.Refuse("label.cannot_save", folder, err.Error())
		}
		path := filepath.Join(folder, base+extension)
		for n := 2; exists(path); n++ {
			path = filepath.Join(folder, fmt.Sprintf("%s-%d%s", base, n, extension))
		}
		return path, nil
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// ShowFile opens a file that has just been made, and says where it is.
func (f *Frame) ShowFile(path string, warnings ...finding.Finding) {
	message := f.T("common.saved_as", path)
	if f.OpenFile(path) == nil && len(warnings) == 0 {
		f.Status.Say(message)
		return
	}
	for _, warning := range warnings {
		message += "\n\n" + f.Words.Error(warning)
	}
	f.Notify(f.T("common.saved"), message)
}

// AskFile asks for a file to read. Its path can be typed or pasted, browsed for,
// or dropped on the window; Fyne's own dialog cannot be worked by keyboard.
func (f *Frame) AskFile(title, message string, chosen func(path string)) {
	entry := widgets.NewEntry()
	entry.SetPlaceHolder(f.T("common.file_hint"))
	browse := widgets.NewButton(f.T("settings.choose"), theme.FolderOpenIcon(), func() {
		chooser := dialog.NewFileOpen(func(file fyne.URIReadCloser, _ error) {
			if file != nil {
				_ = file.Close() // Only its name was wanted.
				entry.Load(file.URI().Path())
				widgets.Focus(entry)
			}
		}, f.Window)
		chooser.Resize(fyne.NewSize(800, 560))
		chooser.Show()
	})
	f.Ask(Dialog{
		Title: title, Message: message, Content: widgets.Middle(widgets.Border(nil, nil, nil, browse, entry)), Size: fyne.NewSize(600, 0),
		Confirm: f.T("toolkit.open"), Valid: func() bool { return entry.Text != "" }, OnConfirm: func() { chosen(typedPath(entry.Text)) },
		Focus: func() { widgets.Focus(entry) }, OnDrop: entry.Load,
	})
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

// MakePDF lays a document out in the background, saves it and shows it. The name is a message key.
func (f *Frame) MakePDF(name string, layOut func(context.Context) (labels.Printable, error)) {
	newFile := f.NewFile(name, ".pdf")
	var document labels.Printable
	Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (path string, err error) {
		if document, err = layOut(ctx); err != nil {
			return "", err
		}
		pdf, err := document.PDF(ctx, progress)
		if err != nil {
			return "", err
		}
		return SavePDF(pdf, newFile)
	}, func(path string) { f.ShowFile(path, document.Warnings()...) })
}

// SavePDF saves a PDF at the path that NewFile's function finds.
func SavePDF(pdf []byte, newFile func() (string, error)) (string, error) {
	path, err := newFile()
	if err != nil {
		return "", err
	}
	return path, wholefile.SavePDF(path, pdf)
}

// OfferFolder says where a file has been saved, and offers to open its folder.
func (f *Frame) OfferFolder(path string) {
	f.Ask(Dialog{Title: f.T("common.saved"), Message: f.T("common.saved_as", path), Confirm: f.T("common.open_folder"), Dismiss: f.T("common.close"), OnConfirm: func() {
		if err := f.OpenFile(filepath.Dir(path)); err != nil {
			f.Fail(err)
		}
	}})
}

// ChoosePaper returns a choice of paper that is kept in the settings.
func (f *Frame) ChoosePaper() *widgets.Choice[stationery.Paper] {
	options := []widgets.Option[stationery.Paper]{{Value: stationery.A4, Label: f.T("paper.A4")}, {Value: stationery.Letter, Label: f.T("paper.Letter")}}
	return widgets.NewChoice(options, f.Settings.Paper(), func(paper stationery.Paper) {
		f.ChangeSettings(func(s *model.Settings) { s.LetterPaper = paper == stationery.Letter })
	})
}
