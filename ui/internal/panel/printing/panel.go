// Package printing turns copies into labels on paper. Labels shows its panel, and
// other screens show the same panel in a dialog.
package printing

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/layouts"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// Panel chooses how some copies' labels are printed, and shows how they will
// come out. All its choices are kept in the settings.
type Panel struct {
	// OnKind, unless nil, is called when the user chooses another kind of label.
	OnKind func()

	frame *frame.Frame
	items []model.LabelItem
	// layout is nil while the job is refused. Only the UI thread draws from it.
	layout *labels.Layout
	// badStart is set while the fields of the used stickers name one that the sheet lacks.
	badStart error
	page     int
	latest   work.Latest
	// edges has what each printer has said of each sheet, which may be nil.
	edges map[[2]string]*stationery.Edge

	options
	hints   *widgets.Hints
	preview *forms.SheetPreview
	pageOf  *widgets.Text
	pager   fyne.CanvasObject
	content fyne.CanvasObject
}

// NewPanel returns a panel with no copies.
func NewPanel(f *frame.Frame) *Panel {
	p := &Panel{frame: f, edges: map[[2]string]*stationery.Edge{}, hints: widgets.NewHints(), preview: forms.NewSheetPreview(), pageOf: widgets.NewLabel(look.Small)}
	p.preview.OnTapped = p.toggleUsed
	p.pager = widgets.Row(
		widgets.NewStepper("‹", f.T("tip.previous_sheet"), func() { p.Turn(-1) }), widgets.Middle(p.pageOf),
		widgets.NewStepper("›", f.T("tip.next_sheet"), func() { p.Turn(1) }))
	sheet := widgets.Border(nil, container.NewCenter(p.pager), nil, nil, p.preview)
	p.content = widgets.Border(nil, p.hints, widgets.Wide(262, widgets.NewScroller(p.buildOptions())), nil, sheet)
	return p
}

// Content returns the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject { return p.content }

// Focus gives the keyboard to the first sticker's number.
func (p *Panel) Focus() { widgets.Focus(p.start) }

// Set shows the labels of some copies, from where the last job left the sheet.
func (p *Panel) Set(items []model.LabelItem) {
	p.items = slices.Clone(items)
	p.showOptions()
	p.plan()
}

// Labels returns how many stickers some items take, with the kind of label that is chosen.
func (p *Panel) Labels(items []model.LabelItem) (total int) {
	for _, item := range items {
		total += item.Labels(p.settings().Kind)
	}
	return total
}

func (p *Panel) settings() model.Labelling { return p.frame.Settings.Labelling }

func (p *Panel) currentSheet() stationery.Sheet {
	sheet, _ := labels.SheetNamed(p.settings().Sheet, p.settings().OwnSheets...) // An unknown name gives the default.
	return sheet
}

// change changes the settings, and plans the job again.
func (p *Panel) change(change func(*model.Labelling)) {
	p.frame.ChangeSettings(func(s *model.Settings) { change(&s.Labelling) })
	p.plan()
}

// edge returns what the user has said of the chosen printer, or else what that says itself, or nil. Its answer plans the job again.
func (p *Panel) edge() *stationery.Edge {
	printer, sheet := p.settings().Printer, p.currentSheet()
	key := [2]string{printer, sheet.Name}
	if _, asked := p.edges[key]; !asked && printer != "" {
		p.edges[key] = nil
		work.Do(p.frame.Work.Beside(), func(ctx context.Context) (*stationery.Edge, error) {
			return labels.PrinterEdge(ctx, printer, sheet), nil
		},
			func(edge *stationery.Edge, _ error) {
				if p.edges[key] = edge; edge != nil {
					p.plan()
				}
			})
	}
	return cmp.Or(p.settings().EdgeOf(printer), p.edges[key])
}

// bareJob has all but the labels and their layout.
func (p *Panel) bareJob() labels.Job {
	l := p.settings()
	return labels.Job{Sheet: p.currentSheet(), Used: p.used(), Symbology: labels.Symbology(l.Symbology), Calibration: l.Calibrations[l.Printer], Edge: p.edge()}
}

// job returns the work of planning the labels as the panel stands.
func (p *Panel) job() func(context.Context) (*labels.Layout, error) {
	f, settings, items, tr, badStart, job := p.frame, p.frame.Settings, p.items, p.frame.Words, p.badStart, p.bareJob()
	return func(ctx context.Context) (_ *labels.Layout, err error) {
		if settings.Labelling.ChosenLayout(labels.Layouts()).Logo {
			job.Logo, err = layouts.Logo(ctx, f.Catalogue)
		}
		if cmp.Or(badStart, err) != nil {
			return nil, cmp.Or(badStart, err)
		}
		return labels.Plan(ctx, phrase.WithLabels(tr, job, settings, items))
	}
}

// ownHints tell of what the job lacks that only the user can give it.
func (p *Panel) ownHints(layout *labels.Layout) (hints []widgets.Hint) {
	f := p.frame
	if lacking := phrase.Spineless(p.settings().Kind, p.items); len(lacking) > 0 {
		hints = append(hints, widgets.Hint{
			Severity: finding.Warning, Text: f.Words.N("printing.spineless", len(lacking), plain.Shorten(lacking[0].Title, 40)),
			FixLabel: f.T("copies.show"), Fix: func() { f.ShowCopy(lacking[0]) },
		})
		if f.Covered() {
			hints[0].FixLabel, hints[0].Fix = "", nil
		}
	}
	if p.settings().Kind != model.SpineLabel && p.settings().ChosenLayout(labels.Layouts()).Logo && !layout.HasLogo() {
		hints = append(hints, widgets.Hint{Severity: finding.Tip, Text: f.T("layout.no_logo"), FixLabel: f.T("layout.choose_logo"), Fix: func() { layouts.AskLogo(f, p.plan) }})
	}
	return hints
}

func (p *Panel) plan() {
	work.DoUnless(p.latest.Next(), p.frame.Work, p.job(), func(layout *labels.Layout, err error) {
		p.layout = layout
		if err != nil {
			p.hints.Set(widgets.Hint{Severity: finding.Error, Text: p.frame.Words.Error(err)})
			p.showFit(0)
			p.preview.Set(forms.SheetView{Sheet: p.currentSheet(), Note: func(int) (string, bool) { return "", false }})
			return
		}
		hints := p.ownHints(layout)
		for _, warning := range layout.Warnings() {
			hints = append(hints, widgets.Hint{Severity: warning.Severity, Text: p.frame.Words.Error(warning)})
		}
		p.hints.Set(hints...)
		p.showFit(layout.Finest())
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
	p.pager.Refresh()
	p.preview.Set(forms.SheetView{
		Sheet: layout.Sheet(), Page: layout.Page(page), Numbered: page == 0, Note: func(sticker int) (string, bool) {
			switch at := layout.LabelAt(page, sticker); {
			case at < 0:
				return used, true
			case at >= layout.Labels():
				return strconv.Itoa(sticker), false
			}
			return "", false
		},
	})
}
