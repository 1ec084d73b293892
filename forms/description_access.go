package forms

import (
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
)

// accessArea stands for the step of access points where an area is expected. It belongs to the whole record, and has no elements.
const accessArea isbd.Area = isbd.AreaCount

func (d *Description) isOnAccess() bool { return d.area == accessArea }

// steps returns the areas of the current level, and then the access points.
func (d *Description) steps() []isbd.Area {
	return append(d.description().Areas(d.level), accessArea)
}

func (d *Description) showAccess(row int) {
	d.area, d.level, d.current, d.rows = accessArea, 0, 0, nil
	d.heading.Set(d.access.heading()...)
	d.showPage()
	d.access.open(row)
}

func (d *Description) showPage() {
	widgets.Show(d.scroller, !d.isOnAccess())
	widgets.Show(d.access.scroller, d.isOnAccess())
}

// keepInStep makes the heading and the main access point follow each other.
func (d *Description) keepInStep() {
	fields := d.levels[0].fields[isbd.AreaTitle]
	now := model.Record{Description: isbd.Description{Elements: d.levels[0].elements()}, Points: d.access.value()}
	if !d.isOnAccess() {
		now.Points = now.InStepWith(d.inStep).Points
		d.access.load(now.Points)
	} else if at := slices.IndexFunc(fields, func(e isbd.Element) bool { return e.Kind == isbd.Heading }); at >= 0 &&
		now.MainEntry().Text != d.inStep.MainEntry().Text {
		fields[at].Text = now.MainEntry().Text
		now.Elements = d.levels[0].elements()
	}
	d.inStep = now
}

// orOnAccess returns a command that does one thing in an area, and another among the access points, if there are any.
func (d *Description) orOnAccess(inArea func(), onPoint func(at int)) func() {
	return func() {
		if !d.isOnAccess() {
			inArea()
		} else if len(d.access.points) > 0 {
			onPoint(d.access.current)
		}
	}
}
