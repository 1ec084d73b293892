// Package printing turns copies into a PDF of labels. Labels shows its panel, and
// other screens show the same panel in a dialog.
package printing

import (
	"context"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// Panel chooses the sheet and the first sticker for some copies' labels, and
// shows how they will come out.
type Panel struct {
	frame  *frame.Frame
	copies []model.Copy
	// layout is nil while the job is being planned, or is refused.
	layout *labels.Layout
	page   int
	latest work.Latest

	sheet   *widgets.Choice[labels.Sheet]
	start   *widgets.Entry
	hints   *widgets.Hints
	preview *forms.SheetPreview
	pageOf  *widgets.Text
	pager   fyne.CanvasObject
	content fyne.CanvasObject
}

// longestCode stands for any issue code when sheets are tried for width.
var longestCode = strings.Repeat("0", 31)

// NewPanel returns a panel with no copies.
func NewPanel(f *frame.Frame) *Panel {
	p := &Panel{frame: f, start: widgets.NewEntry(), hints: widgets.NewHints(), preview: forms.NewSheetPreview(), pageOf: widgets.NewLabel(look.Small)}
	var sheets []widgets.Option[labels.Sheet]
	for _, sheet := range labels.Sheets() {
		if sheet.Check(longestCode) == nil {
			label := f.T("printing.sheet_name", sheet.Product, f.T("paper."+sheet.Paper), strconv.Itoa(sheet.Columns), strconv.Itoa(sheet.Rows))
			sheets = append(sheets, widgets.Option[labels.Sheet]{Value: sheet, Label: label})
		}
	}
	p.sheet = widgets.NewDropdown(sheets, sheets[0].Value, p.onSheet)
	p.start.Overtype = true
	p.start.OnChanged = func(string) { p.plan() }
	p.preview.OnTapped = func(sticker int) {
		if p.page == 0 {
			p.start.SetText(strconv.Itoa(sticker))
		}
	}
	p.pager = widgets.Row(
		widgets.NewChip("‹", func() { p.Turn(-1) }), widgets.Middle(p.pageOf), widgets.NewChip("›", func() { p.Turn(1) }))
	choices := widgets.Border(nil, nil,
		widgets.Row(widgets.Captioned(f.T("printing.sheet"), p.sheet), widgets.Captioned(f.T("printing.start"), p.start)),
		widgets.Captioned("", p.pager), nil)
	p.content = widgets.Border(widgets.Column(6, choices, p.hints), nil, nil, nil, p.preview)
	return p
}

// Content returns the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject { return p.content }

// Focus gives the keyboard to the first sticker's number.
func (p *Panel) Focus() { widgets.Focus(p.start) }

// Set shows the labels of some copies, from where the last job left the sheet.
func (p *Panel) Set(copies []model.Copy) {
	settings := p.frame.Settings
	sheet, _ := labels.SheetNamed(settings.Sheet) // An unknown one gives the first on offer.
	p.copies, p.page = copies, 0
	p.sheet.Load(sheet)
	p.start.Load(strconv.Itoa(settings.UsedStickers + 1))
	if p.frame.Window.Canvas().Focused() == p.start {
		p.start.SelectAll()
	}
	p.plan()
}

func (p *Panel) onSheet(sheet labels.Sheet) {
	p.frame.ChangeSettings(func(s *model.Settings) { s.Sheet, s.UsedStickers = sheet.Name, 0 })
	p.Set(p.copies)
}

// job returns the work of planning the labels as the panel stands.
func (p *Panel) job() func(context.Context) (*labels.Layout, error) {
	sheet, typed, copies, tr := p.sheet.Value(), strings.TrimSpace(p.start.Text), p.copies, p.frame.Words
	return func(context.Context) (*labels.Layout, error) {
		start, err := strconv.Atoi(typed)
		if typed != "" && (err != nil || start < 1) {
			return nil, finding.Refuse("label.start", typed, strconv.Itoa(sheet.Stickers()))
		}
		return labels.Plan(labels.Job{Sheet: sheet, Start: start, Labels: phrase.Labels(tr, copies)})
	}
}

func (p *Panel) plan() {
	work.DoUnless(p.latest.Next(), p.frame.Work, p.job(), func(layout *labels.Layout, err error) {
		p.layout = layout
		if err != nil {
			p.hints.Set(widgets.Hint{Severity: finding.Error, Text: p.frame.Words.Error(err)})
			return
		}
		var hints []widgets.Hint
		for _, warning := range layout.Warnings() {
			hints = append(hints, widgets.Hint{Severity: warning.Severity, Text: p.frame.Words.Error(warning)})
		}
		p.hints.Set(hints...)
		p.Turn(0)
	})
}

// Turn shows a later page, or with a negative number an earlier one.
func (p *Panel) Turn(by int) {
	layout := p.layout
	if layout == nil {
		return
	}
	p.page = max(0, min(p.page+by, layout.Pages()-1))
	page, used := p.page, p.frame.T("printing.used")
	p.pageOf.Set(widgets.Muted(p.frame.T("printing.page", strconv.Itoa(page+1), strconv.Itoa(layout.Pages()))))
	widgets.Show(p.pager, layout.Pages() > 1)
	p.preview.Set(forms.SheetView{Sheet: layout.Sheet(), Page: layout.Page(page), Note: func(sticker int) (string, bool) {
		switch at := layout.LabelAt(page, sticker); {
		case at < 0:
			return used, true
		case at >= layout.Labels():
			return strconv.Itoa(sticker), false
		}
		return "", false
	}})
}
