package forms

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
)

// SetMaterial changes the kind of material, and with it the fields on offer.
func (d *Description) SetMaterial(material isbd.Material) {
	d.reload(d.record.Profile, material)
}

func (d *Description) reload(profile isbd.Profile, material isbd.Material) {
	record, area := d.Record(), d.area
	record.Profile, record.Material = profile, material
	d.Load(record)
	if slices.Contains(profile.Areas(), area) {
		d.showArea(area, 0)
	}
	d.OnChanged()
}

// Commands returns the form's actions with their keys, for the screen's menu.
func (d *Description) Commands() []widgets.Command {
	t := d.words.T
	return slices.Concat([]widgets.Command{
		{Label: t("form.add_element"), Key: fyne.KeyE, Run: d.chooseElement},
		{Label: t("form.apply_fix"), Key: fyne.KeyM, Run: d.fix},
		{},
	}, d.rowCommands())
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
		{Label: t("form.repeat_element"), Key: fyne.KeyR, Run: onRow(d.repeat)},
		{Label: t("form.toggle_supplied"), Key: fyne.KeyK, Run: toggle(supplied)},
		{Label: t("form.toggle_parallel"), Key: fyne.KeyL, Run: toggle(parallel)},
		{Label: t("form.toggle_repeat"), Key: fyne.KeyR, Shift: true, Run: toggle(repeatsArea)},
		{Label: t("form.move_up"), Key: fyne.KeyUp, Run: onRow(func() { d.move(-1) })},
		{Label: t("form.move_down"), Key: fyne.KeyDown, Run: onRow(func() { d.move(1) })},
		{Label: t("form.remove"), Key: fyne.KeyDelete, Shift: true, Run: onRow(func() { d.replace(d.current) })},
	}
}

func supplied(e *isbd.Element) *bool    { return &e.Supplied }
func parallel(e *isbd.Element) *bool    { return &e.Parallel }
func repeatsArea(e *isbd.Element) *bool { return &e.Repeat }

func (d *Description) toggle(field int, flag func(*isbd.Element) *bool) {
	on := flag(&d.fields[d.area][field])
	*on = !*on
	d.current = field
	d.Focus()
	d.changed()
}

// addCommands offers each element of the area that can be added.
func (d *Description) addCommands() []widgets.Command {
	var commands []widgets.Command
	for _, row := range d.record.Profile.Rows(d.area) {
		present := slices.ContainsFunc(d.fields[d.area], func(e isbd.Element) bool { return e.Kind == row.Kind })
		if row.Repeats || !present {
			commands = append(commands, widgets.Command{
				Label: d.words.T("element." + string(row.Kind) + ".label"),
				Run:   func() { d.add(row.Kind) },
			})
		}
	}
	return commands
}

func (d *Description) chooseElement() {
	var under fyne.CanvasObject = d.heading
	if d.current < len(d.rows) {
		under = d.rows[d.current].entry
	}
	widgets.Menu(under, d.addCommands())
}

func (d *Description) add(kind isbd.Kind) {
	d.insert(d.record.Profile.Position(d.fields[d.area], kind, d.current), isbd.Element{Kind: kind})
}

// repeat adds another element like the current one. One that cannot be repeated
// can still be given in another language.
func (d *Description) repeat() {
	kind := d.fields[d.area][d.current].Kind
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
	d.fields[d.area] = slices.Insert(d.fields[d.area], at, element)
	d.goTo(d.area, at)
}

// replace puts some elements, or none, in place of a field.
func (d *Description) replace(field int, with ...isbd.Element) {
	fields := d.fields[d.area]
	end := field + 1
	// An element that is split off takes the place of an empty field of its kind.
	if len(with) > 1 {
		last := with[len(with)-1]
		for at := end; at < len(fields) && fields[at].Text == ""; at++ {
			if fields[at].Kind == last.Kind {
				with, end = slices.Concat(with[:len(with)-1], fields[field+1:at], []isbd.Element{last}), at+1
				break
			}
		}
	}
	d.fields[d.area] = slices.Replace(fields, field, end, with...)
	d.goTo(d.area, field+max(0, len(with)-1))
	d.OnChanged()
}

func (d *Description) move(by int) {
	fields, to := d.fields[d.area], d.current+by
	if to < 0 || to >= len(fields) {
		return
	}
	fields[d.current], fields[to] = fields[to], fields[d.current]
	d.goTo(d.area, to)
	d.OnChanged()
}

// fix applies the current field's fix, or else the first in the area.
func (d *Description) fix() {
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
	areas := d.record.Profile.Areas()
	for at := slices.Index(areas, d.area) + by; at >= 0 && at < len(areas); at += by {
		if n := len(d.fields[areas[at]]); n > 0 {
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
