package printing

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// Ask offers to print one copy's label at once. printed is called if it comes out well.
func Ask(f *frame.Frame, c model.Copy, printed func()) {
	panel := NewPanel(f)
	f.Ask(frame.Dialog{
		Title:     f.T("printing.ask_title"),
		Message:   f.T("printing.start_help"),
		Content:   panel.Content(),
		Size:      fyne.NewSize(680, 520),
		Confirm:   f.T("printing.print"),
		Dismiss:   f.T("printing.later"),
		Valid:     func() bool { return !panel.hints.Visible() || panel.layout != nil },
		OnConfirm: func() { panel.Print(printed) },
		Focus:     panel.Focus,
	})
	panel.Set(phrase.OneEach([]model.Copy{c}))
}

// Print sends the labels to the chosen printer, or else opens them in the viewer.
// They leave the queue, and printed is called, only once the user says that the
// sheet came out well.
func (p *Panel) Print(printed func()) { p.confirmThenOutput(p.settings().Printer, printed) }

// Save is Print through a PDF file, whichever printer is chosen.
func (p *Panel) Save(printed func()) { p.confirmThenOutput("", printed) }

// confirmThenOutput asks first where some characters would not print.
func (p *Panel) confirmThenOutput(printer string, printed func()) {
	f, items, kind := p.frame, p.items, p.settings().Kind
	frame.Load(f, p.job(), func(layout *labels.Layout) {
		output := func() { p.output(layout, items, kind, printer, printed) }
		warnings := layout.Warnings()
		if at := slices.IndexFunc(warnings, func(w finding.Finding) bool { return w.Severity == finding.Warning }); at >= 0 {
			f.Ask(frame.Dialog{Title: f.T("printing.anyway_title"), Message: f.Words.Error(warnings[at]), Confirm: f.T("printing.anyway"), OnConfirm: output})
			return
		}
		output()
	})
}

func (p *Panel) output(layout *labels.Layout, items []model.LabelItem, kind model.LabelKind, printer string, printed func()) {
	f := p.frame
	send := p.sender(layout, layout.Sheet(), printer)
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (string, error) {
		path, err := send(ctx, progress)
		if err != nil {
			return "", err
		}
		return path, f.Catalogue.AddPrintJob(context.WithoutCancel(ctx), layout.Sheet().Name, kind, items)
	}, func(path string) {
		message := f.T("printing.sent", printer)
		if printer == "" {
			if message = f.T("printing.opened", path); f.OpenFile(path) != nil {
				message = f.T("printing.saved", path)
			}
		}
		f.Ask(frame.Dialog{
			Title: f.T("printing.well_title"), Message: message, Confirm: f.T("printing.well"), Dismiss: f.T("printing.not_yet"),
			OnConfirm: func() { p.markPrinted(layout, items, kind, printed) },
		})
	})
}

// sender returns a job that sends a document to a printer or, with none, saves it and returns its path.
func (p *Panel) sender(document labels.Printable, sheet stationery.Sheet, printer string) func(context.Context, func(float64)) (string, error) {
	newFile := p.frame.NewFile("printing.file_name", ".pdf")
	return func(ctx context.Context, progress func(float64)) (string, error) {
		pdf, err := document.PDF(ctx, progress)
		switch {
		case err != nil:
			return "", err
		case printer != "":
			return "", labels.Print(ctx, printer, sheet.Paper, pdf)
		}
		return frame.SavePDF(pdf, newFile)
	}
}

func (p *Panel) printTestPage(page *labels.Document) {
	f, printer := p.frame, p.settings().Printer
	frame.Wait(f, f.T("printing.making"), p.sender(page, p.currentSheet(), printer), func(path string) {
		if printer == "" {
			f.ShowFile(path)
		}
	})
}

func (p *Panel) markPrinted(layout *labels.Layout, items []model.LabelItem, kind model.LabelKind, printed func()) {
	f := p.frame
	sheet, used := layout.Sheet().Name, layout.LeavesUsed()
	f.ChangeSettings(func(s *model.Settings) { s.Labelling.SetUsed(sheet, used) })
	var copies []model.Copy
	for _, item := range items {
		// A spine label does not stand in for the barcode that is queued.
		if item.Count > 0 && kind != model.SpineLabel {
			copies = append(copies, item.Copy)
		}
	}
	f.Change(func(ctx context.Context) error { return f.Catalogue.UnqueueLabels(ctx, copies...) }, func() {
		f.Status.Say(f.Words.N("printing.printed", layout.Labels()))
		printed()
	})
}
