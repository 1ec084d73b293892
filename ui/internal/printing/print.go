package printing

import (
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/labels"
	"fasciculo/model"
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

// madePDF is a saved job.
type madePDF struct {
	path   string
	layout *labels.Layout
}

// Print saves the labels as a PDF and opens it. They leave the queue, and
// printed is called, only once the user says that the sheet came out well.
func (p *Panel) Print(printed func()) {
	f, copies, plan := p.frame, p.copies, p.job()
	newFile := f.NewFile("printing.file_name", ".pdf")
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context) (made madePDF, err error) {
		if made.layout, err = plan(ctx); err != nil {
			return made, err
		}
		made.path, err = frame.SavePDF(ctx, made.layout, newFile)
		return made, err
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

func markPrinted(f *frame.Frame, layout *labels.Layout, copies []model.Copy, printed func()) {
	sheet, used := layout.Sheet().Name, layout.UsedOnLastPage()
	f.ChangeSettings(func(s *model.Settings) { s.Sheet, s.UsedStickers = sheet, used })
	f.Change(func(ctx context.Context) error { return f.Catalogue.UnqueueLabels(ctx, copies...) }, func() {
		f.Status.Say(f.Words.N("printing.printed", len(copies)))
		printed()
	})
}
