package forms

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
)

// Description guides a cataloguer through the areas of one record.
type Description struct {
	// OnChanged is called after each change that the user makes.
	OnChanged func()
	// OnEnd is called when Enter is pressed in the very last field.
	OnEnd func()

	words  *words.Translator
	record model.Record
	// fields holds the elements of each area, with the empty ones on offer.
	fields [isbd.AreaNumbers + 1][]isbd.Element
	// area is the one shown, with a row for each of its fields, and current the
	// row that has or last had the keyboard.
	area    isbd.Area
	rows    []*elementRow
	current int
	// insist is set once missing elements should be pointed out.
	insist   bool
	findings isbd.Findings

	areas    *areaList
	heading  *widgets.Text
	column   *fyne.Container
	adders   *fyne.Container
	scroller *widgets.Scroller
	help     *help
	preview  *Preview
	content  fyne.CanvasObject
}

// NewDescription returns a form with an empty serial. The actions are shown
// beside the preview.
func NewDescription(tr *words.Translator, actions fyne.CanvasObject) *Description {
	d := &Description{
		OnChanged: func() {},
		OnEnd:     func() {},
		words:     tr,
		heading:   widgets.NewLine(theme.SizeNameSubHeadingText),
		column:    widgets.Column(6),
		adders:    widgets.Flow(0),
		help:      newHelp(tr),
		preview:   NewPreview(tr.T("form.preview_empty")),
	}
	d.areas = newAreaList(tr, func(area isbd.Area) { d.goTo(area, 0) })
	d.preview.onTapped = d.goToElement
	d.scroller = widgets.NewScroller(widgets.Column(6, d.column, d.adders))
	steps := widgets.Row(
		widgets.NewChip("‹ "+tr.T("form.previous_area"), func() { d.StepArea(-1) }),
		widgets.NewChip(tr.T("form.next_area")+" ›", func() { d.StepArea(1) }))
	page := widgets.Border(widgets.Border(nil, nil, nil, steps, d.heading), d.help.panel, nil, nil, d.scroller)
	previewCard := widgets.NewCard(10, widgets.Tall(92, widgets.Border(nil, nil, nil, actions, d.preview)))
	d.content = widgets.Border(nil, previewCard, d.areas.content, nil, widgets.NewCard(12, page))
	d.Load(model.Record{Material: isbd.Serial, Profile: isbd.General})
	return d
}

// Content returns the form's widgets.
func (d *Description) Content() fyne.CanvasObject { return d.content }

// Load shows a record from its first area, without taking the keyboard.
func (d *Description) Load(record model.Record) {
	d.record, d.insist = record, false
	for area := range d.fields {
		d.fields[area] = record.Profile.Form(record.Elements, isbd.Area(area), record.Material)
	}
	d.showArea(record.Profile.Areas()[0], 0)
}

// Record returns the record as it stands in the form.
func (d *Description) Record() model.Record {
	record := d.record
	record.Elements = isbd.Clean(d.elements())
	return record
}

func (d *Description) elements() []isbd.Element { return slices.Concat(d.fields[:]...) }

// offset returns the index, in the whole description, of an area's first field.
func (d *Description) offset(area isbd.Area) int {
	offset := 0
	for _, fields := range d.fields[:area] {
		offset += len(fields)
	}
	return offset
}

// Focus gives the keyboard to the current field.
func (d *Description) Focus() {
	if d.current < len(d.rows) {
		widgets.Focus(d.rows[d.current].entry)
	}
}

// StepArea moves to the next area, or with -1 to the previous one.
func (d *Description) StepArea(by int) {
	areas := d.record.Profile.Areas()
	if at := slices.Index(areas, d.area) + by; at >= 0 && at < len(areas) {
		d.goTo(areas[at], 0)
	}
}

// GoToError shows every error, moves to the first, and reports whether there is one.
func (d *Description) GoToError() bool {
	d.insist = true
	d.refresh()
	at := slices.IndexFunc(d.findings, func(f isbd.Finding) bool { return f.Severity == finding.Error })
	if at < 0 {
		return false
	}
	if first := d.findings[at]; first.Element >= 0 {
		d.goToElement(first.Element)
	} else {
		row, _ := d.record.Profile.Row(first.Kind)
		d.goTo(row.Area, 0)
		d.add(first.Kind)
	}
	return true
}

func (d *Description) goToElement(element int) {
	for area, fields := range d.fields {
		if element < len(fields) {
			d.goTo(isbd.Area(area), element)
			return
		}
		element -= len(fields)
	}
}

func (d *Description) goTo(area isbd.Area, field int) {
	d.showArea(area, field)
	d.Focus()
}

// showArea builds the rows of an area. Typing never calls it.
func (d *Description) showArea(area isbd.Area, current int) {
	d.area, d.current = area, max(0, min(current, len(d.fields[area])-1))
	d.rows, d.column.Objects = nil, nil
	for i, element := range d.fields[area] {
		row := d.newRow(i, element)
		d.rows = append(d.rows, row)
		d.column.Objects = append(d.column.Objects, row.content)
	}
	d.adders.Objects = nil
	for _, command := range d.addCommands() {
		d.adders.Objects = append(d.adders.Objects, widgets.NewChip("+ "+command.Label, command.Run))
	}
	d.heading.Set(
		widgets.Run{Text: areaNumber(area) + "  ", Color: look.Muted, Style: fyne.TextStyle{Bold: true}},
		widgets.Bold(d.words.T("area."+areaNumber(area)+".name")))
	d.refresh()
	d.scroller.Refresh()
}

// changed follows each change of the elements.
func (d *Description) changed() {
	d.refresh()
	d.OnChanged()
}

// refresh brings the marks, hints, help and preview up to date.
func (d *Description) refresh() {
	profile, elements, offset := d.record.Profile, d.elements(), d.offset(d.area)
	spans := profile.Render(elements)
	d.findings = profile.Check(elements)
	// A form that has not been touched is not scolded.
	if len(spans) == 0 && !d.insist {
		d.findings = nil
	}
	hints := make([][]widgets.Hint, len(d.rows))
	for _, f := range d.findings {
		if at := f.Element - offset; at >= 0 && at < len(d.rows) {
			hints[at] = append(hints[at], d.hint(at, f))
		}
	}
	for i, row := range d.rows {
		row.show(d.fields[d.area][i], profile.Mark(d.fields[d.area], i), hints[i])
	}
	if d.current < len(d.rows) {
		row, _ := profile.Row(d.fields[d.area][d.current].Kind)
		d.help.show("element."+string(row.Kind), cite(d.words, profile, row.Rule))
	}
	d.areas.show(profile, d.area, spans, d.findings)
	d.preview.setMarked(spans, offset+d.current)
}

// unfinished are the findings that every value passes through while it is typed.
var unfinished = []string{"identifier.issn_shape", "identifier.isbn_shape", "isbd.unclosed"}

func (d *Description) hint(field int, f isbd.Finding) widgets.Hint {
	hint := widgets.Hint{Severity: f.Severity, Text: d.words.Error(f), Rule: cite(d.words, d.record.Profile, f.Rule)}
	if field == d.current && !d.insist && slices.Contains(unfinished, f.Code) {
		hint.Severity = finding.Tip
	}
	if f.Fix != nil {
		hint.FixLabel = d.words.T("form.fix")
		hint.Fix = func() { d.replace(field, f.Fix...) }
	}
	return hint
}
