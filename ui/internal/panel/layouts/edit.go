// Package layouts holds the dialogs that design labels.
package layouts

import (
	"context"
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// Options lists the plain layout, the built-in ones and the user's own.
func Options(f *frame.Frame) []widgets.Option[string] {
	names := []string{""}
	for _, layout := range slices.Concat(labels.Layouts(), f.Settings.Labelling.Layouts) {
		names = append(names, layout.Name)
	}
	return widgets.Options(names, func(name string) string { return plain.Shorten(phrase.Layout(f.Words, name), 22) })
}

type editor struct {
	frame  *frame.Frame
	layout model.LabelLayout
	// job has the sheet, and example is the copy that is shown on it.
	job     labels.Job
	example model.Copy
	logo    *image.Gray

	fields          *frame.Fields
	controls, lines *fyne.Container
	add             fyne.CanvasObject
	barcode, spine  *forms.SheetPreview
}

// Edit shows the chosen layout on the stickers of a job, with the first of some copies, and keeps it under a name. changed follows that.
func Edit(f *frame.Frame, job labels.Job, items []model.LabelItem, changed func()) {
	job.Used = nil
	e := &editor{
		frame: f, layout: f.Settings.Labelling.ChosenLayout(labels.Layouts()), job: job, fields: f.NewFields(), lines: widgets.Column(4),
		barcode: forms.NewSheetPreview(), spine: forms.NewSheetPreview(),
		example: model.Copy{Title: f.T("layout.example_title"), Number: 1, Shelving: model.Shelving{Inventory: "000123"}},
	}
	if len(items) > 0 {
		e.example = items[0].Copy
	}
	if e.layout.Lines = slices.Clone(e.layout.Lines); e.example.CallNumber == "" {
		e.example.CallNumber = "863.64 G216c 1967"
	}
	e.ask(changed)
	e.loadLogo()
}

func (e *editor) ask(changed func()) {
	f, was := e.frame, ""
	if slices.ContainsFunc(f.Settings.Labelling.Layouts, func(l model.LabelLayout) bool { return l.Name == e.layout.Name }) {
		was = e.layout.Name
	}
	name, nameField := e.fields.Add("layout.own_name", was)
	e.buildControls(nameField)
	previews := container.NewGridWithRows(2, widgets.Border(e.caption("layout.barcode"), nil, nil, nil, e.barcode), widgets.Border(e.caption("layout.spine"), nil, nil, nil, e.spine))
	change := func(change func(*model.Labelling), notice string) {
		before := f.Settings.Labelling
		f.ChangeSettings(func(s *model.Settings) { change(&s.Labelling) })
		changed()
		f.Status.SayWithUndo(notice, func() {
			f.ChangeSettings(func(s *model.Settings) { s.Labelling.Layouts, s.Labelling.Layout = before.Layouts, before.Layout })
			changed()
		})
	}
	d := frame.Dialog{
		Title: f.T("layout.title"), Size: fyne.NewSize(900, 490), Confirm: f.T("common.save"),
		Content: widgets.Border(nil, nil, widgets.Wide(490, widgets.NewScroller(e.controls)), nil, widgets.Inset(0, 8, previews)),
		Valid: func() bool {
			e.layout.Name = strings.TrimLeft(plain.Clean(name.Text), "- ") // Only built-in names start with a hyphen.
			return e.fields.Accept(e.checkName(was))
		},
		OnConfirm: func() {
			kept := e.layout
			change(func(l *model.Labelling) { l.KeepLayout(kept) }, f.T("layout.saved", kept.Name))
		},
	}
	if was != "" {
		d.Other, d.OnOther = f.T("catalogue.delete"), func() {
			change(func(l *model.Labelling) { l.RemoveLayout(was) }, f.Words.N("catalogue.deleted", 1, was))
		}
	}
	e.fields.OnChanged = e.show
	e.fields.Ask(d)
	e.showLines(-1)
}

func (e *editor) checkName(was string) error {
	if e.layout.Name == "" {
		return finding.Refuse("layout.unnamed")
	} else if e.layout.Name != was && slices.ContainsFunc(e.frame.Settings.Labelling.Layouts, func(l model.LabelLayout) bool { return l.Name == e.layout.Name }) {
		return finding.Refuse("layout.name_taken", e.layout.Name)
	}
	return nil
}

func (e *editor) caption(key string) fyne.CanvasObject {
	return widgets.Inset(4, 0, widgets.NewLine(look.Small, widgets.Bold(e.frame.T(key))))
}

func (e *editor) buildControls(name fyne.CanvasObject) {
	f, l := e.frame, &e.layout
	var logo *widgets.Check
	askLogo := func() {
		AskLogo(f, func() {
			l.Logo = true
			logo.Load(true)
			e.loadLogo()
		})
	}
	logo = widgets.NewCheck(f.T("layout.logo"), l.Logo, func(wanted bool) {
		if setter(e, &l.Logo)(wanted); wanted && e.logo == nil {
			askLogo()
		}
	})
	align := widgets.NewChoice(widgets.Translated(f.Words, "layout.align_", []model.Alignment{model.AlignLeft, "", model.AlignRight}), l.Align, setter(e, &l.Align))
	split := widgets.NewDropdown(widgets.Translated(f.Words, "layout.split_", model.SpineSplits()), l.Split, setter(e, &l.Split))
	e.add = widgets.Row(widgets.NewChip(f.T("layout.add_line"), e.addLine))
	check := func(key string, part *bool) *widgets.Check { return widgets.NewCheck(f.T(key), *part, setter(e, part)) }
	parts := []fyne.CanvasObject{
		widgets.Column(4, e.caption("layout.lines"), e.lines, e.add, widgets.Row(align), widgets.Row(logo, widgets.Middle(widgets.NewChip(f.T("layout.choose_logo"), askLogo)))),
		widgets.Column(4, e.caption("layout.spine"), widgets.Row(widgets.Wide(230, split), widgets.Wide(112, e.sizes(&l.SpineSize)), check("layout.bold", &l.SpineBold)),
			widgets.Row(check("layout.spine_left", &l.SpineLeft), check("layout.spine_copy", &l.SpineCopy))),
	}
	if f.Settings.Labelling.Kind == model.SpineLabel {
		slices.Reverse(parts)
	}
	e.controls = widgets.Column(4, name, parts[0], parts[1])
}

func (e *editor) loadLogo() {
	frame.Load(e.frame, func(ctx context.Context) (*image.Gray, error) { return Logo(ctx, e.frame.Catalogue) }, setter(e, &e.logo))
}

// show plans one label of each kind, which takes no time.
func (e *editor) show() {
	settings, job := e.frame.Settings, e.job
	if settings.Labelling.KeepLayout(e.layout); e.layout.Logo {
		job.Logo = e.logo
	}
	kinds := []model.LabelKind{model.IssueLabel, model.SpineLabel}
	if settings.Labelling.Kind == model.InventoryLabel {
		kinds[0] = model.InventoryLabel
	}
	var hints []widgets.Hint
	for i, preview := range []*forms.SheetPreview{e.barcode, e.spine} {
		settings.Labelling.Kind = kinds[i]
		one := phrase.WithLabels(e.frame.Words, job, settings, phrase.LabelsOf([]model.Copy{e.example}, 1))
		one.Labels = one.Labels[:1]
		view := forms.SheetView{Sheet: job.Sheet, Closeup: true, Note: func(int) (string, bool) { return "", false }}
		if planned, err := labels.Plan(context.Background(), one); err != nil {
			hints = append(hints, widgets.Hint{Severity: finding.Warning, Text: plain.Shorten(e.frame.Words.Error(err), 120)})
		} else {
			view.Page = planned.Page(0)
			for _, warning := range planned.Warnings() {
				if warning.Code != "label.shortened" {
					hints = append(hints, widgets.Hint{Severity: warning.Severity, Text: e.frame.Words.Error(warning)})
				}
			}
		}
		preview.Set(view)
	}
	e.fields.Hints.Set(hints...)
}
