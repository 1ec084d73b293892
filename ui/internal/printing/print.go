package printing

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/ui/internal/frame"
)

// Ask offers to print some copies' labels at once. printed is called if they come out well.
func Ask(f *frame.Frame, copies []model.Copy, printed func()) {
	panel := NewPanel(f)
	f.Ask(frame.Dialog{
		Title:     f.Words.N("printing.ask_title", len(copies)),
		Message:   f.T("printing.start_help"),
		Content:   panel.Content(),
		Size:      fyne.NewSize(520, 500),
		Confirm:   f.T("printing.make"),
		Dismiss:   f.T("printing.later"),
		Valid:     func() bool { return !panel.hints.Visible() || panel.layout != nil },
		OnConfirm: func() { panel.Print(printed) },
		Focus:     panel.Focus,
	})
	panel.Set(copies)
}

// Folder returns where PDFs of labels are saved.
func Folder(settings model.Settings) string {
	if settings.LabelFolder != "" {
		return settings.LabelFolder
	}
	home, _ := os.UserHomeDir() // With no home, the working folder serves.
	for _, name := range []string{"Documentos", "Documents"} {
		if info, err := os.Stat(filepath.Join(home, name)); err == nil && info.IsDir() {
			return filepath.Join(home, name, "Fascículo")
		}
	}
	return filepath.Join(home, "Fascículo")
}

// madePDF is a saved job.
type madePDF struct {
	path   string
	layout *labels.Layout
}

// Print saves the labels as a PDF and opens it. They leave the queue, and
// printed is called, only once the user says that the sheet came out well.
func (p *Panel) Print(printed func()) {
	f, copies, plan := p.frame, p.copies, p.job()
	folder, name := Folder(f.Settings), f.T("printing.file_name")+time.Now().Format("-2006-01-02-1504")
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context) (made madePDF, err error) {
		if made.layout, err = plan(ctx); err != nil {
			return made, err
		}
		pdf, err := made.layout.PDF(ctx)
		if err != nil {
			return made, err
		}
		if err := os.MkdirAll(folder, 0o755); err != nil {
			return made, finding.Refuse("label.cannot_save", folder, err.Error())
		}
		made.path = freePath(folder, name)
		return made, labels.Save(made.path, pdf)
	}, func(made madePDF) {
		message := "printing.opened"
		if f.OpenFile(made.path) != nil {
			message = "printing.saved"
		}
		f.Ask(frame.Dialog{
			Title:     f.T("printing.well_title"),
			Message:   f.T(message, made.path),
			Confirm:   f.T("printing.well"),
			Dismiss:   f.T("printing.not_yet"),
			OnConfirm: func() { markPrinted(f, made.layout, copies, printed) },
		})
	})
}

// freePath returns the path of a PDF that does not exist yet.
func freePath(folder, name string) string {
	path := filepath.Join(folder, name+".pdf")
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = filepath.Join(folder, fmt.Sprintf("%s-%d.pdf", name, n))
	}
}

func markPrinted(f *frame.Frame, layout *labels.Layout, copies []model.Copy, printed func()) {
	sheet, used := layout.Sheet().Name, layout.UsedOnLastPage()
	f.ChangeSettings(func(s *model.Settings) { s.Sheet, s.UsedStickers = sheet, used })
	f.Change(func(ctx context.Context) error { return f.Catalogue.UnqueueLabels(ctx, copies...) }, func() {
		f.Status.Say(f.Words.N("printing.printed", len(copies)))
		printed()
	})
}
