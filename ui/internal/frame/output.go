package frame

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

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

// Output is a file to be made in the output folder. Its methods are for a background job.
type Output struct {
	folder, name, extension string
}

// NewOutput names a file after a message and the time.
func (f *Frame) NewOutput(nameKey, extension string) Output {
	return Output{folder: OutputFolder(f.Settings), name: f.T(nameKey) + time.Now().Format("-2006-01-02-1504"), extension: extension}
}

// Create has a function make the file at a path that none has yet, and returns that path.
func (o Output) Create(create func(path string) error) (string, error) {
	if err := os.MkdirAll(o.folder, 0o755); err != nil {
		return "", finding.Unwritable(o.folder, err)
	}
	path := filepath.Join(o.folder, o.name+o.extension)
	for n := 2; exists(path); n++ {
		path = filepath.Join(o.folder, fmt.Sprintf("%s-%d%s", o.name, n, o.extension))
	}
	return path, create(path)
}

// Write is Create for a file that a function fills.
func (o Output) Write(fill func(io.Writer) error) (string, error) {
	return o.Create(func(path string) error { return wholefile.Write(path, fill) })
}

// WriteBytes is Create for a file that is in memory.
func (o Output) WriteBytes(content []byte) (string, error) {
	return o.Create(func(path string) error { return wholefile.WriteBytes(path, content) })
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// ShowFile opens a file that has just been made, and says where it is.
func (f *Frame) ShowFile(path string, warnings ...finding.Finding) {
	message := f.T("common.saved_as", path)
	if f.OpenFile(path) == nil && len(warnings) == 0 {
		f.Status.Mention(message)
		return
	}
	for _, warning := range warnings {
		message += "\n\n" + f.Words.Error(warning)
	}
	f.Notify(f.T("common.saved"), message)
}

// MakePDF lays a document out in the background, saves it and shows it. The name is a message key.
func (f *Frame) MakePDF(name string, layOut func(context.Context) (labels.Printable, error)) {
	f.MakePDFThen(name, layOut, func() {})
}

// MakePDFThen is MakePDF with something to do once the file has been saved.
func (f *Frame) MakePDFThen(name string, layOut func(context.Context) (labels.Printable, error), saved func()) {
	output := f.NewOutput(name, ".pdf")
	var document labels.Printable
	Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (path string, err error) {
		if document, err = layOut(ctx); err != nil {
			return "", err
		}
		pdf, err := document.PDF(ctx, progress)
		if err != nil {
			return "", err
		}
		return output.WriteBytes(pdf)
	}, func(path string) {
		f.ShowFile(path, document.Warnings()...)
		saved()
	})
}

// OfferFolder says where a file has been saved, and offers to open its folder.
func (f *Frame) OfferFolder(path string) {
	f.OfferToOpen(filepath.Dir(path), f.T("common.saved_as", path))
}

// OfferToOpen says what has been saved in a folder, and offers to open it.
func (f *Frame) OfferToOpen(folder, message string) {
	f.Ask(Dialog{
		Title: f.T("common.saved"), Message: message, Confirm: f.T("common.open_folder"), Dismiss: f.T("common.close"),
		OnConfirm: func() {
			if err := f.OpenFile(folder); err != nil {
				f.Fail(err)
			}
		},
	})
}

// ChoosePaper returns a choice of paper that is kept in the settings.
func (f *Frame) ChoosePaper() *widgets.Choice[stationery.Paper] {
	options := []widgets.Option[stationery.Paper]{
		{Value: stationery.A4, Label: f.T("paper.A4")}, {Value: stationery.Letter, Label: f.T("paper.Letter")},
	}
	return widgets.NewChoice(options, f.Settings.Paper(), func(paper stationery.Paper) {
		f.ChangeSettings(func(s *model.Settings) { s.LetterPaper = paper == stationery.Letter })
	})
}
