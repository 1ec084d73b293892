package printing

import (
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

// Printed is told that a job is done with, but for the labels of any sheets that were spoilt.
type Printed func(spoilt []model.LabelItem)

// printout is a job that has gone to the printer or the viewer.
type printout struct {
	layout  *labels.Layout
	items   []model.LabelItem
	kind    model.LabelKind
	printed Printed
}

func (p printout) askHowItWent(f *frame.Frame, message string) {
	var (
		spoilt []int
		sheets = p.layout.Pages()
		fields = f.NewFields()
		column = widgets.Column(widgets.Gap)
		named  = widgets.NewEntry()
		d      = frame.Dialog{
			Title: f.T("printing.well_title"), Message: message + "\n\n" + f.T("printing.until_yes"), Content: column, Size: fyne.NewSize(540, 0),
			Confirm: f.T("printing.well"), Dismiss: f.T("printing.not_yet"), OnConfirm: func() { p.markPrinted(f, spoilt) },
		}
	)
	if sheets > 1 {
		d.Title, d.Message = f.T("printing.how_title", strconv.Itoa(sheets)), message+"\n\n"+f.T("printing.until_marked")
		d.Confirm, d.Dismiss = f.T("printing.mark"), f.T("printing.keep_all")
	}
	if p.kind != model.SpineLabel {
		column.Add(p.newCheck(f, fields, func(unchecked []int) { named.SetText(formatNumbers(unchecked)) }))
	} else if sheets == 1 {
		d.Content = nil
		f.Ask(d)
		return
	}
	if sheets > 1 {
		var field fyne.CanvasObject
		named, field = fields.Add("printing.spoilt", "")
		column.Add(field)
	}
	d.Valid = func() (valid bool) {
		var err error
		spoilt, err = parseNumbers(named.Text, sheets, "printing.no_such_sheet")
		return fields.Accept(err)
	}
	fields.Ask(d)
}

// labelsOn returns the job's items, each counting only its labels on some sheets.
func (p printout) labelsOn(sheets []int) []model.LabelItem {
	onThem := map[int]bool{}
	for _, sheet := range sheets {
		for sticker := 1; sticker <= p.layout.Sheet().Stickers(); sticker++ {
			onThem[p.layout.LabelAt(sheet-1, sticker)] = true
		}
	}
	items, label := slices.Clone(p.items), 0
	for i, item := range p.items {
		items[i].Count = 0
		each := model.LabelItem{Copy: item.Copy, Count: 1}.Labels(p.kind)
		for range item.Count {
			if each == 0 || onThem[label] || onThem[label+each-1] { // A copy's two labels are printed again together, and one that had none is still due.
				items[i].Count++
			}
			label += each
		}
	}
	return items
}

// markPrinted takes out of the queue the copies that have no label on the spoilt sheets.
func (p printout) markPrinted(f *frame.Frame, spoiltSheets []int) {
	sheet, used := p.layout.Sheet().Name, p.layout.LeavesUsed()
	if slices.Contains(spoiltSheets, p.layout.Pages()) {
		used = nil // What is left of a spoilt sheet does not go through the printer again.
	}
	usedBefore := f.Settings.Labelling.Used[sheet]
	f.ChangeSettings(func(s *model.Settings) { s.Labelling.SetUsed(sheet, used) })
	var (
		done   []model.Copy
		spoilt []model.LabelItem
		again  int
	)
	for i, item := range p.labelsOn(spoiltSheets) {
		switch {
		case item.Count > 0:
			spoilt, again = append(spoilt, item), again+item.Labels(p.kind)
		case p.items[i].Count > 0 && p.kind != model.SpineLabel: // A spine label does not stand in for the barcode that is queued.
			done = append(done, item.Copy)
		}
	}
	f.Change(func(ctx context.Context) error { return f.Catalogue.UnqueueLabels(ctx, done...) }, func() {
		notice := f.Words.N("printing.printed", p.layout.Labels()-again)
		if again > 0 {
			notice += " " + f.Words.N("printing.again", again)
		}
		if len(used) > 0 {
			notice += " " + f.Words.N("printing.leftover", p.layout.Sheet().Stickers()-len(used))
		}
		p.printed(spoilt)
		f.Status.SayWithUndo(notice, func() {
			var queued []model.CopyID
			for _, c := range done {
				if c.Queued {
					queued = append(queued, c.ID)
				}
			}
			f.ChangeSettings(func(s *model.Settings) { s.Labelling.SetUsed(sheet, usedBefore) })
			f.Change(func(ctx context.Context) error { return f.Catalogue.QueueLabels(ctx, queued...) }, func() { p.printed(p.items) })
		})
	})
}
