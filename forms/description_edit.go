package forms

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
)

// Change changes what kind of description the record is, and with it the fields on offer.
func (d *Description) Change(change func(*model.Record)) {
	record, level, area := d.Record(), d.level, d.area
	change(&record)
	d.Load(record)
	if level < len(d.levels) && slices.Contains(append(record.Areas(level), accessArea), area) {
		d.level = level
		d.showArea(area, 0)
	}
	d.OnChanged()
}

// Put writes an element into an empty field of its kind at the top level, or
// else into a new one. With replace, it takes the place of one that is not empty.
func (d *Description) Put(element isbd.Element, replace bool) {
	d.level = 0
	row, _ := d.record.Profile.Row(element.Kind)
	fields := d.levels[0].fields[row.Area]
	if at := slices.IndexFunc(fields, func(e isbd.Element) bool { return e.Kind == element.Kind }); at >= 0 && replace {
		fields[at].Text = ""
	}
	d.place(element)
	d.OnChanged()
}

// Tidy gives each valid identifier its standard form, which changes no meaning.
func (d *Description) Tidy() {
	for _, f := range d.findings {
		if f.Code == "isbd.number_form" {
			row, _ := d.record.Profile.Row(f.Kind)
			level := d.levels[f.Level]
			level.fields[row.Area][f.Element-level.offset(row.Area)] = f.Fix.With[0]
			d.goTo(d.area, d.current)
		}
	}
}

// Commands returns the form's actions with their keys, for the screen's menu.
func (d *Description) Commands() []widgets.Command {
	t := d.words.T
	return []widgets.Command{
		{Label: t("form.add_element"), Key: fyne.KeyE, Run: func() { d.menu(d.addCommands()) }},
		{Label: t("form.insert"), Key: fyne.KeyI, Run: d.chooseHelper},
		{Label: t("form.apply_fix"), Key: fyne.KeyM, Run: d.fix},
		{Label: t("access.name"), Key: fyne.KeyU, Run: func() { d.goTo(accessArea, 0) }},
		{Label: t("form.element"), Children: d.rowCommands()},
		{Label: t("form.levels"), Children: d.levelCommands()},
	}
}

// rowCommands act on the current row.
func (d *Description) rowCommands() []widgets.Command {
	t := d.words.T
	onRow := func(run func()) func() {
		return func() {
			if d.current < len(d.rows) {
				run()
			}
		}
	}
	toggle := func(flag func(*isbd.Element) *bool) func() { return onRow(func() { d.toggle(d.current, flag) }) }
	return []widgets.Command{
		{Label: t("form.repeat_element"), Key: fyne.KeyR, Run: d.orOnAccess(onRow(d.repeat), func(at int) { d.access.add(d.access.points[at].Kind) })},
		{Label: t("form.toggle_supplied"), Key: fyne.KeyK, Run: toggle(supplied)},
		{Label: t("form.toggle_parallel"), Key: fyne.KeyL, Run: toggle(parallel)},
		{Label: t("form.toggle_repeat"), Key: fyne.KeyR, Shift: true, Run: toggle(repeatsArea)},
		{Label: t("form.toggle_heading"), Key: fyne.KeyH, Run: d.orOnAccess(onRow(d.toggleHeading), d.access.toggleMain)},
		{Label: t("form.move_up"), Key: fyne.KeyUp, Run: onRow(func() { d.move(-1) })},
		{Label: t("form.move_down"), Key: fyne.KeyDown, Run: onRow(func() { d.move(1) })},
		{Label: t("form.change_kind"), Key: fyne.KeyE, Shift: true, Run: onRow(d.chooseKind)},
		{Label: t("form.join"), Key: fyne.KeyJ, Run: onRow(d.join)},
		{
			Label: t("form.remove"), Key: fyne.KeyDelete, Shift: true,
			Run: d.orOnAccess(onRow(func() { d.replace(d.current, d.current+1) }), d.access.remove),
		},
	}
}

func supplied(e *isbd.Element) *bool    { return &e.Supplied }
func parallel(e *isbd.Element) *bool    { return &e.Parallel }
func repeatsArea(e *isbd.Element) *bool { return &e.Repeat }

func (d *Description) toggle(field int, flag func(*isbd.Element) *bool) {
	on := flag(&d.fields()[field])
	*on = !*on
	d.current = field
	d.Focus()
	d.changed()
}

// toggleHeading heads the record with the current element, or stops doing so.
func (d *Description) toggleHeading() {
	level, element := d.levels[d.level], d.fields()[d.current]
	if element.Kind == isbd.Title || element.Text == "" {
		return
	}
	heads := !element.Heading && element.Kind != isbd.Heading
	for _, fields := range level.fields {
		for i := range fields {
			fields[i].Heading = false
		}
	}
	d.fields()[d.current].Heading = heads
	level.fields[isbd.AreaTitle] = slices.DeleteFunc(level.fields[isbd.AreaTitle],
		func(e isbd.Element) bool { return e.Kind == isbd.Heading })
	if heads {
		if element.Kind == isbd.Responsibility {
			element.Text = d.inverted(element.Text)
		}
		level.fields[isbd.AreaTitle] = slices.Insert(level.fields[isbd.AreaTitle], 0, isbd.Element{Kind: isbd.Heading, Text: element.Text})
	}
	d.goTo(isbd.AreaTitle, 0)
	d.OnChanged()
}

// inverted returns a statement of responsibility as a heading: its one name, surname first, and any mark of omission after it.
func (d *Description) inverted(statement string) string {
	names := access.Propose(statement, d.access.rest.Language)
	if len(names) != 1 {
		return isbd.Inverted(statement)
	}
	if at := strings.Index(statement, " ..."); at >= 0 {
		return names[0].Text + statement[at:]
	}
	return names[0].Text
}

func (d *Description) label(kind isbd.Kind) string {
	return d.words.T("element." + string(kind) + ".label")
}

// addCommands offers each element of the area that can be added.
func (d *Description) addCommands() []widgets.Command {
	if d.isOnAccess() {
		return d.access.addCommands()
	}
	var commands []widgets.Command
	for _, row := range d.record.Profile.Rows(d.area) {
		present := slices.ContainsFunc(d.fields(), func(e isbd.Element) bool { return e.Kind == row.Kind })
		if (row.Repeats || !present) && (row.Kind != isbd.Designation || d.level > 0) && d.record.Offers(row.Kind) {
			commands = append(commands, widgets.Command{Label: d.label(row.Kind), Run: func() { d.add(row.Kind) }})
		}
	}
	return commands
}

// menu opens a menu at the current field.
func (d *Description) menu(commands []widgets.Command) {
	var under fyne.CanvasObject = d.heading
	if d.current < len(d.rows) {
		under = d.rows[d.current].entry
	}
	widgets.Menu(under, commands)
}

// chooseKind offers every kind of element, area by area, for the current one to become.
func (d *Description) chooseKind() {
	var areas []widgets.Command
	for _, area := range d.description().Areas(d.level) {
		command := widgets.Command{Label: areaSign(area) + "  " + d.words.T(areaKey(area)+".short")}
		for _, row := range d.record.Profile.Rows(area) {
			command.Children = append(command.Children, widgets.Command{Label: d.label(row.Kind), Run: func() {
				element := d.fields()[d.current]
				element.Kind, element.Doubtful, element.Repeat = row.Kind, false, false
				d.replace(d.current, d.current+1, element)
			}})
		}
		areas = append(areas, command)
	}
	d.menu(areas)
}

// join undoes a cut: the current element becomes the end of the one before it.
func (d *Description) join() {
	fields := d.fields()
	before := d.current - 1
	for before > 0 && fields[before].Text == "" {
		before--
	}
	if before < 0 {
		return
	}
	joined, second := fields[before], fields[d.current]
	joined.Text, joined.Doubtful = d.record.Profile.Joined(joined, second), false
	d.replace(before, d.current+1, append([]isbd.Element{joined}, fields[before+1:d.current]...)...)
	d.goTo(d.area, before)
}

func (d *Description) add(kind isbd.Kind) {
	d.insert(d.record.Profile.Position(d.fields(), kind, d.current), isbd.Element{Kind: kind})
}

// repeat adds another element like the current one. One that cannot be repeated
// can still be given in another language.
func (d *Description) repeat() {
	kind := d.fields()[d.current].Kind
	switch row, _ := d.record.Profile.Row(kind); {
	case kind == isbd.Title:
		d.add(isbd.ParallelTitle)
	case row.Repeats:
		d.add(kind)
	default:
		d.insert(d.current+1, isbd.Element{Kind: kind, Parallel: true})
	}
}

func (d *Description) insert(at int, element isbd.Element) {
	d.setFields(slices.Insert(d.fields(), at, element))
	d.goTo(d.area, at)
}

// place puts an element in its own area of the current level, in an empty field
// of its kind if there is one, and moves to it.
func (d *Description) place(element isbd.Element) {
	row, _ := d.record.Profile.Row(element.Kind)
	d.area = row.Area
	if at := slices.IndexFunc(d.fields(), func(e isbd.Element) bool { return e.Kind == element.Kind && e.Text == "" }); at >= 0 {
		d.fields()[at] = element
		d.goTo(d.area, at)
		return
	}
	d.insert(d.record.Profile.Position(d.fields(), element.Kind, len(d.fields())), element)
}

// apply makes the change that a hint offers.
func (d *Description) apply(fix isbd.Fix) {
	offset := d.levels[d.level].offset(d.area)
	d.replace(fix.From-offset, fix.To-offset, fix.With...)
}

// replace puts some elements, or none, in place of some fields of the area that
// is shown. Those of another area go there.
func (d *Description) replace(from, to int, with ...isbd.Element) {
	var own, foreign []isbd.Element
	for _, e := range with {
		if row, _ := d.record.Profile.Row(e.Kind); row.Area == d.area {
			own = append(own, e)
		} else {
			foreign = append(foreign, e)
		}
	}
	fields, area := d.fields(), d.area
	// Elements that are split off take the place of the empty fields of their kinds.
	for _, e := range own[min(to-from, len(own)):] {
		for at := to; at < len(fields) && fields[at].Text == ""; at++ {
			if fields[at].Kind == e.Kind {
				fields = slices.Delete(fields, at, at+1)
				break
			}
		}
	}
	d.setFields(slices.Replace(fields, from, to, own...))
	for _, e := range foreign {
		d.place(e)
	}
	if len(own) > 0 || len(foreign) == 0 {
		d.goTo(area, from+max(0, len(own)-1))
	}
	d.OnChanged()
}

func (d *Description) move(by int) {
	fields, to := d.fields(), d.current+by
	if to < 0 || to >= len(fields) {
		return
	}
	fields[d.current], fields[to] = fields[to], fields[d.current]
	d.goTo(d.area, to)
	d.OnChanged()
}

// fix applies the current field's fix, or else the first in the area.
func (d *Description) fix() {
	if d.isOnAccess() {
		d.access.fix()
	}
	if d.current < len(d.rows) && d.rows[d.current].hints.Fix() {
		return
	}
	for _, row := range d.rows {
		if row.hints.Fix() {
			return
		}
	}
}

// step moves the keyboard to a neighbouring field, going on into the next or
// previous area that has any. It reports whether there was one.
func (d *Description) step(by int) bool {
	if to := d.current + by; to >= 0 && to < len(d.rows) {
		widgets.Focus(d.rows[to].entry)
		return true
	}
	areas := d.description().Areas(d.level)
	for at := slices.Index(areas, d.area) + by; at >= 0 && at < len(areas); at += by {
		if n := len(d.levels[d.level].fields[areas[at]]); n > 0 {
			field := 0
			if by < 0 {
				field = n - 1
			}
			d.goTo(areas[at], field)
			return true
		}
	}
	return false
}
