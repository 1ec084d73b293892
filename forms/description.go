package forms

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/abbreviation"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
)

// Description guides a cataloguer through the areas of one record.
type Description struct {
	// OnChanged is called after each change that the user makes.
	OnChanged func()
	// OnEnd is called when Enter is pressed in the very last field.
	OnEnd func()
	// OnGuide shows a guide over the form, and calls done if the user accepts its answer.
	OnGuide func(guide *Guide, done func())
	// OnChooseHost and OnCite need the catalogue: they find an analytic record's
	// host, and make its BIBLID.
	OnChooseHost, OnCite func()
	// OnAbbreviateHost, unless nil, cites the host by its abbreviated title.
	OnAbbreviateHost func()
	// OnLesson opens the lesson that teaches a rule about a kind of element.
	OnLesson func(rule string, kind isbd.Kind)
	// OnComplete, unless nil, passes on the catalogue's forms of a name or a subject that is being typed.
	OnComplete func(typed access.Heading, done func([]access.Point))

	words  *words.Translator
	record model.Record
	ranges *identifier.Ranges
	layout isbd.Layout
	// titleWords is nil while no abbreviation can be proposed.
	titleWords *abbreviation.List

	// levels is the tree of the description, and level the one being edited.
	levels []*formLevel
	level  int
	// area is the one shown, with a row for each of its fields, and current the
	// row that has or last had the keyboard.
	area    isbd.Area
	rows    []*elementRow
	current int
	// insist is set once missing elements should be pointed out.
	insist   bool
	findings isbd.Findings
	// inStep has the heading and the points as they last agreed.
	inStep model.Record

	access   *accessStep
	areas    *areaList
	tree     *levelTree
	heading  *widgets.Text
	column   *fyne.Container
	adders   *fyne.Container
	scroller *widgets.Scroller
	help     *help
	helpers  *helperBar
	preview  *Preview
	content  fyne.CanvasObject
}

// formLevel is one level of the tree: the elements of each area, with the empty ones on offer.
type formLevel struct {
	depth  int
	fields [isbd.AreaCount][]isbd.Element
}

func (l *formLevel) elements() []isbd.Element { return slices.Concat(l.fields[:]...) }

// offset returns the index, among the level's elements, of an area's first field.
func (l *formLevel) offset(area isbd.Area) int {
	offset := 0
	for _, fields := range l.fields[:area] {
		offset += len(fields)
	}
	return offset
}

// NewDescription returns a form with an empty serial. The actions are shown
// beside the preview.
func NewDescription(tr *words.Translator, actions fyne.CanvasObject) *Description {
	d := &Description{
		OnChanged: func() {},
		words:     tr,
		heading:   widgets.NewLine(theme.SizeNameSubHeadingText),
		column:    widgets.Column(6),
		adders:    widgets.Flow(0),
		preview:   NewPreview(tr.T("form.preview_empty")),
	}
	d.helpers = newHelperBar(tr, d.chooseHelper)
	d.help = newHelp(tr, d.helpers.content)
	d.areas = newAreaList(tr, func(area isbd.Area) { d.goTo(area, 0) })
	d.tree = newLevelTree(tr, d.goToLevel, func() { d.addLevel(1) })
	d.preview.onTapped = d.goToElement
	d.scroller = widgets.NewScroller(widgets.Column(6, d.column, d.adders))
	d.access = newAccessStep(d)
	steps := widgets.Row(
		widgets.NewStepper("‹ "+tr.T("form.previous_area"), tr.T("help.key.Prior"), func() { d.StepArea(-1) }),
		widgets.NewStepper(tr.T("form.next_area")+" ›", tr.T("help.key.Next"), func() { d.StepArea(1) }))
	page := widgets.Border(widgets.Border(nil, nil, nil, steps, d.heading), d.help.panel, nil, nil,
		container.NewStack(d.scroller, d.access.scroller))
	previewCard := widgets.NewCard(10, widgets.Tall(92, widgets.Border(nil, nil, nil, actions, d.preview)))
	side := widgets.Wide(196, widgets.Border(d.areas.content, nil, nil, nil, d.tree.content))
	d.content = widgets.Border(nil, previewCard, side, nil, widgets.NewCard(12, page))
	d.Load(model.Record{Description: isbd.Description{Material: isbd.Serial, Profile: isbd.General}})
	return d
}

// Content returns the form's widgets.
func (d *Description) Content() fyne.CanvasObject { return d.content }

// Configure sets the layout of the preview and the ISBN ranges, which may be nil.
func (d *Description) Configure(layout isbd.Layout, ranges *identifier.Ranges) {
	d.layout, d.ranges = layout, ranges
	d.refresh()
}

// Load shows a record from its first area, without taking the keyboard.
func (d *Description) Load(record model.Record) {
	d.record, d.insist, d.levels, d.level = record, false, nil, 0
	d.inStep = record.InStepWith(record)
	d.access.load(d.inStep.Points)
	for level, part := range record.Tree() {
		d.levels = append(d.levels, d.newLevel(part, level))
	}
	first := record.Areas(0)[0]
	d.showArea(first, slices.IndexFunc(d.levels[0].fields[first], func(e isbd.Element) bool { return e.Kind != isbd.Heading }))
}

// Revert shows an earlier state of the record, and stays in its place if that still exists.
func (d *Description) Revert(record model.Record) {
	level, area, current := d.level, d.area, d.current
	if d.isOnAccess() {
		current = d.access.current
	}
	if d.Load(record); level < len(d.levels) && slices.Contains(append(record.Areas(level), accessArea), area) {
		d.level = level
		d.showArea(area, current)
	}
	d.Focus()
}

func (d *Description) newLevel(part isbd.Part, level int) *formLevel {
	l, usual := &formLevel{depth: part.Depth}, d.record.Usual(level)
	for area := range l.fields {
		l.fields[area] = d.record.Profile.Form(part.Elements, isbd.Area(area), usual)
	}
	return l
}

// Record returns the record as it stands in the form.
func (d *Description) Record() model.Record {
	record := d.record
	record.Description, record.Points = d.description().Cleaned(), d.access.value()
	return record
}

// description returns what the form holds, empty fields included.
func (d *Description) description() isbd.Description {
	description := d.record.Description
	description.Elements, description.Parts = d.levels[0].elements(), nil
	for _, l := range d.levels[1:] {
		description.Parts = append(description.Parts, isbd.Part{Depth: l.depth, Elements: l.elements()})
	}
	return description
}

// fields returns those of the area that is shown.
func (d *Description) fields() []isbd.Element {
	if d.isOnAccess() {
		return nil
	}
	return d.levels[d.level].fields[d.area]
}

func (d *Description) setFields(fields []isbd.Element) { d.levels[d.level].fields[d.area] = fields }

// Focus gives the keyboard to the current field.
func (d *Description) Focus() {
	if d.isOnAccess() {
		d.access.focus()
	} else if d.current < len(d.rows) {
		widgets.Focus(d.rows[d.current].entry)
	}
}

// StepArea moves to the next area, or with -1 to the previous one.
func (d *Description) StepArea(by int) {
	areas := d.steps()
	if at := slices.Index(areas, d.area) + by; at >= 0 && at < len(areas) {
		d.goTo(areas[at], 0)
	}
}

// GoToError shows every error, moves to the first, and reports whether there is one.
func (d *Description) GoToError() bool {
	d.insist = true
	d.refresh()
	return d.goToFinding(func(f isbd.Finding) bool { return f.Severity == finding.Error })
}

// GoToDoubt moves to the first element that was a guess, and reports whether there is one.
func (d *Description) GoToDoubt() bool {
	return d.goToFinding(func(f isbd.Finding) bool { return f.Code == "isbd.doubtful" })
}

func (d *Description) goToFinding(wanted func(isbd.Finding) bool) bool {
	at := slices.IndexFunc(d.findings, wanted)
	if at < 0 {
		return false
	}
	if first := d.findings[at]; first.Element >= 0 {
		d.goToElement(first.Level, first.Element)
	} else {
		d.level = first.Level
		d.place(isbd.Element{Kind: first.Kind})
	}
	return true
}

func (d *Description) goToElement(level, element int) {
	for area, fields := range d.levels[level].fields {
		if element < len(fields) {
			d.level = level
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
	if area == accessArea {
		d.showAccess(current)
		return
	}
	d.area = area
	d.showPage()
	d.current = max(0, min(current, len(d.fields())-1))
	d.rows, d.column.Objects = nil, nil
	for i, element := range d.fields() {
		row := d.newRow(i, element)
		d.rows = append(d.rows, row)
		d.column.Objects = append(d.column.Objects, row.content)
	}
	d.adders.Objects = nil
	for _, command := range d.addCommands() {
		d.adders.Objects = append(d.adders.Objects, widgets.NewChip("+ "+command.Label, command.Run))
	}
	d.heading.Set(
		widgets.Run{Text: areaSign(area) + "  ", Color: look.Muted, Style: fyne.TextStyle{Bold: true}},
		widgets.Bold(d.words.T(areaKey(area)+".name")))
	d.refresh()
	d.scroller.Refresh()
	d.scroller.Refresh() // The first gives wrapped text its width, and so its height.
}

// changed follows each change of the elements.
func (d *Description) changed() {
	d.refresh()
	d.OnChanged()
}

// refresh brings the marks, hints, help and preview up to date.
func (d *Description) refresh() {
	if d.keepInStep(); d.isOnAccess() {
		d.access.refresh()
	}
	description, fields, offset := d.description(), d.fields(), d.levels[d.level].offset(d.area)
	lines := description.Lines(d.layout)
	d.findings = slices.DeleteFunc(description.Check(isbd.Options{Language: d.language(), Ranges: d.ranges}), d.premature)
	hints := make([][]widgets.Hint, len(d.rows))
	for _, f := range d.findings {
		if at := f.Element - offset; f.Level == d.level && at >= 0 && at < len(d.rows) {
			hints[at] = append(hints[at], d.hint(at, f))
		}
	}
	for i, row := range d.rows {
		row.show(fields[i], description.Profile.Mark(fields, i), hints[i])
	}
	d.showHelp()
	d.areas.show(description, len(d.inStep.Access) > 0, d.level, d.area, d.findings)
	d.tree.show(description, d.level, d.findings)
	d.preview.setMarked(lines, d.level, offset+d.current)
}

func (d *Description) language() isbd.Language { return d.record.Profile.Language(d.words.Language()) }
