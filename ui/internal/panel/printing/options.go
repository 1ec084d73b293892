package printing

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/panel/layouts"
	"fasciculo/ui/internal/panel/sheets"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// options are the panel's controls.
type options struct {
	start, alsoGone *widgets.Entry
	sheet           *widgets.Button
	fit             *widgets.Text
	kind            *widgets.Choice[model.LabelKind]
	symbology       *widgets.Choice[labels.Symbology]
	design          *widgets.Choice[string]
	lines           []*widgets.Check
	linesBox        fyne.CanvasObject
	// barcodeOnly holds the controls that a spine label has no use for.
	barcodeOnly fyne.CanvasObject
	printer     *widgets.Choice[string]
	printers    []string
	column      *fyne.Container
}

func (p *Panel) buildOptions() fyne.CanvasObject {
	f := p.frame
	p.start, p.fit = widgets.NewEntry(), widgets.NewParagraph(theme.SizeNameCaptionText)
	p.alsoGone = widgets.NewEntry()
	p.alsoGone.SetPlaceHolder(f.T("printing.also_gone_hint"))
	p.start.Overtype, p.start.OnChanged, p.alsoGone.OnChanged = true, p.onUsedTyped, p.onUsedTyped
	p.sheet = widgets.Tipped(widgets.NewButton("", theme.MenuDropDownIcon(), p.ChooseSheet), f.T("printing.choose_sheet"))
	p.sheet.IconPlacement = widget.ButtonIconTrailingText
	p.kind = widgets.NewDropdown(widgets.Translated(f.Words, "printing.kind_", model.LabelKinds()), "",
		func(kind model.LabelKind) {
			p.change(func(l *model.Labelling) { l.Kind = kind })
			p.showOptions()
			if p.OnKind != nil {
				p.OnKind()
			}
		})
	p.symbology = widgets.NewDropdown(widgets.Translated(f.Words, "symbology.", labels.Symbologies()), "",
		func(symbology labels.Symbology) {
			p.change(func(l *model.Labelling) { l.Symbology = string(symbology) })
		})
	lines := container.NewGridWithColumns(2)
	for _, line := range model.LabelLines() {
		p.lines = append(p.lines, widgets.NewCheck(f.T("printing.line_"+string(line)), false, func(bool) { p.onLines() }))
		lines.Add(p.lines[len(p.lines)-1])
	}
	p.barcodeOnly, p.linesBox = widgets.Captioned(f.T("printing.symbology"), p.symbology), lines
	p.design = widgets.NewDropdown(layouts.Options(f), "", func(name string) {
		p.change(func(l *model.Labelling) { l.Layout = name })
		p.showOptions()
	})
	edit := widgets.Tipped(widgets.NewChip(f.T("layout.edit"), p.EditLayout), f.T("layout.open"))
	p.printer = widgets.NewDropdown(p.printerOptions(), "", func(name string) { p.change(func(l *model.Labelling) { l.Printer = name }) })
	calibrate := widgets.Tipped(widgets.NewChip(f.T("calibration.short"), p.Calibrate), f.T("calibration.open"))
	// Asking CUPS can be slow, so it does not hold up the catalogue's queue.
	work.Do(f.Work.Beside(),
		func(ctx context.Context) ([]string, error) { return labels.Printers(ctx), nil }, func(names []string, _ error) {
			p.printers = names
			p.printer.SetOptions(p.printerOptions(), p.settings().Printer) // The rest is left alone: the user may be typing by now.
		})
	p.column = widgets.Column(6,
		p.sheet, widgets.Tall(50, p.fit), // Room for its three lines.
		widgets.Halves(widgets.Captioned(f.T("printing.start"), p.start), widgets.Captioned(f.T("printing.also_gone"), p.alsoGone)),
		widgets.Captioned(f.T("printing.kind"), p.kind),
		p.barcodeOnly,
		widgets.Captioned(f.T("layout.caption"), widgets.Border(nil, nil, nil, widgets.Middle(edit), p.design)), lines,
		widgets.Captioned(f.T("printing.printer"), widgets.Border(nil, nil, nil, widgets.Middle(calibrate), p.printer)))
	return p.column
}

// printerOptions keeps the chosen printer on offer while it is away, so that
// printing says so in place of going elsewhere.
func (p *Panel) printerOptions() []widgets.Option[string] {
	names := slices.Clone(p.printers)
	if chosen := p.settings().Printer; chosen != "" && !slices.Contains(names, chosen) {
		names = append(names, chosen)
	}
	return append([]widgets.Option[string]{{Label: p.frame.T("printing.viewer")}},
		widgets.Options(names, func(name string) string { return name })...)
}

func (p *Panel) showOptions() {
	settings := p.settings()
	p.showUsed()
	p.sheet.SetText(p.frame.T("printing.sheet_named", plain.Shorten(p.currentSheet().Product, 22)))
	p.kind.Load(settings.Kind)
	p.symbology.Load(labels.Symbology(settings.Symbology))
	for i, line := range model.LabelLines() {
		p.lines[i].Load(slices.Contains(settings.ChosenLines(), line))
	}
	widgets.Show(p.barcodeOnly, settings.Kind != model.SpineLabel)
	chosen := settings.ChosenLayout(labels.Layouts()).Name
	p.design.SetOptions(layouts.Options(p.frame), chosen)
	widgets.Show(p.linesBox, settings.Kind != model.SpineLabel && chosen == "")
	p.printer.SetOptions(p.printerOptions(), settings.Printer)
	p.column.Refresh()
}

// showFit describes the sheet, and the finest bar of the job if it has any.
func (p *Panel) showFit(finest float64) {
	tr, sheet := p.frame.Words, p.currentSheet()
	text := phrase.Sheet(tr, sheet)
	isOfIssue := func(item model.LabelItem) bool { return item.Copy.Barcode() != item.Copy.Inventory }
	if p.settings().Kind.HasCode() && (len(p.items) == 0 || slices.ContainsFunc(p.items, isOfIssue)) {
		text += "\n" + phrase.Fit(tr, sheet)
	}
	if finest > 0 {
		text += "\n" + tr.T("printing.finest", phrase.Length(tr, finest))
	}
	p.fit.Set(widgets.Run{Text: text, Color: look.Muted})
}

func (p *Panel) onLines() {
	chosen := []model.LabelLine{}
	for i, line := range model.LabelLines() {
		if p.lines[i].Checked {
			chosen = append(chosen, line)
		}
	}
	p.change(func(l *model.Labelling) { l.Lines = chosen })
}

// ChooseSheet asks for another sheet.
func (p *Panel) ChooseSheet() {
	sheets.Choose(p.frame, p.currentSheet(), func(sheet stationery.Sheet) { p.Use(sheet.Name, p.settings().Kind) })
}

// Use changes to a sheet and a kind of label.
func (p *Panel) Use(sheet string, kind model.LabelKind) {
	p.badStart, p.page = nil, 0
	p.change(func(l *model.Labelling) { l.Sheet, l.Kind = sheet, kind })
	p.showOptions()
}

// Calibrate opens the calibration of the chosen printer.
func (p *Panel) Calibrate() { sheets.Calibrate(p.frame, p.currentSheet(), p.printTestPage, p.plan) }

// EditLayout opens the chosen layout, to save it under a name of the user's own.
func (p *Panel) EditLayout() {
	layouts.Edit(p.frame, p.bareJob(), p.items, func() {
		p.showOptions()
		p.plan()
	})
}
