package printing

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// Ask offers to print some copies' labels at once. changed is called if they come out well, or join the queue for later.
func Ask(f *frame.Frame, changed func(), copies ...model.Copy) {
	panel, items := NewPanel(f), phrase.LabelsOf(copies, 1)
	f.Ask(frame.Dialog{
		Title:     f.Words.N("printing.ask_title", panel.Labels(items)),
		Message:   f.T("printing.start_help"),
		Content:   panel.Content(),
		Size:      fyne.NewSize(680, 545),
		Confirm:   f.T("printing.print"),
		Dismiss:   f.T("printing.later"),
		Valid:     func() bool { return !panel.hints.Visible() || panel.layout != nil },
		OnConfirm: func() { panel.Print(func([]model.LabelItem) { changed() }) },
		OnDismiss: func() { queueForLater(f, copies, changed) },
		Focus:     panel.Focus,
	})
	panel.Set(items)
}

func queueForLater(f *frame.Frame, copies []model.Copy, changed func()) {
	var ids []model.CopyID
	for _, c := range copies {
		if !c.Queued {
			ids = append(ids, c.ID)
		}
	}
	if len(ids) == 0 {
		return
	}
	f.Change(func(ctx context.Context) error { return f.Catalogue.QueueLabels(ctx, ids...) }, func() {
		changed()
		f.Status.SayWithUndo(f.Words.N("printing.queued", len(ids)), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.DropLabels(ctx, ids...) }, changed)
		})
	})
}

// Print sends the labels to the chosen printer, or else opens them in the viewer.
// They leave the queue, and printed is called, only once the user says which
// sheets came out well.
func (p *Panel) Print(printed Printed) { p.confirmThenOutput(p.settings().Printer, printed) }

// Save is Print through a PDF file, whichever printer is chosen.
func (p *Panel) Save(printed Printed) { p.confirmThenOutput("", printed) }

// confirmThenOutput asks first where some characters would not print.
func (p *Panel) confirmThenOutput(printer string, printed Printed) {
	f, items, kind := p.frame, p.items, p.settings().Kind
	frame.Load(f, p.job(), func(layout *labels.Layout) {
		output := func() { p.claim(printout{layout: layout, items: items, kind: kind, printed: printed}, printer, false) }
		warnings := layout.Warnings()
		if at := slices.IndexFunc(warnings, func(w finding.Finding) bool { return w.Severity == finding.Warning }); at >= 0 {
			f.Ask(frame.Dialog{
				Title: f.T("printing.anyway_title"), Message: f.Words.Error(warnings[at]),
				Confirm: f.T("printing.anyway"), OnConfirm: output,
			})
			return
		}
		output()
	})
}

// claim asks first where another desk has begun to print any of the same labels.
func (p *Panel) claim(out printout, printer string, anyway bool) {
	f := p.frame
	frame.Load(f, func(ctx context.Context) (store.Printing, error) {
		return f.Catalogue.ClaimLabels(ctx, out.items, out.kind, anyway)
	}, func(other store.Printing) {
		if other.Copies == 0 {
			p.output(out, printer)
			return
		}
		f.Ask(frame.Dialog{
			Title: f.T("share.printed_title"), Message: f.Words.N("share.printed", other.Copies, other.Computer, phrase.Moment(f.Words, other.Began)), Risky: true,
			Confirm: f.T("printing.anyway"), OnConfirm: func() { p.claim(out, printer, true) },
		})
	})
}

func (p *Panel) output(out printout, printer string) {
	f, layout := p.frame, out.layout
	send := p.sender(layout, layout.Sheet(), printer, "printing.file_name")
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (string, error) {
		path, err := send(ctx, progress)
		if err != nil {
			return "", err
		}
		return path, f.Catalogue.AddPrintJob(context.WithoutCancel(ctx), layout.Sheet().Name, out.kind, out.items)
	}, func(path string) {
		message := f.T("printing.sent", printer)
		if printer == "" {
			message = f.T("printing.opened", path)
			if f.OpenFile(path) != nil {
				message = f.T("printing.saved", path)
			}
		}
		out.askHowItWent(f, message)
	})
}

// sender returns a job that sends a document to a printer or, with none, saves it and returns its path.
func (p *Panel) sender(document labels.Printable, sheet stationery.Sheet, printer, file string) func(context.Context, func(float64)) (string, error) {
	output := p.frame.NewOutput(file, ".pdf")
	return func(ctx context.Context, progress func(float64)) (string, error) {
		if printer != "" {
			return "", labels.PrintSheet(ctx, printer, sheet, document, progress)
		}
		pdf, err := document.PDF(ctx, progress)
		if err != nil {
			return "", err
		}
		return output.WriteBytes(pdf)
	}
}

func (p *Panel) printTestPage(page *labels.Document) {
	f, printer := p.frame, p.settings().Printer
	frame.Wait(f, f.T("printing.making"), p.sender(page, p.currentSheet(), printer, "calibration.file"), func(path string) {
		if printer == "" {
			f.ShowFile(path)
		}
	})
}
