package stationery

import (
	"math"

	"fasciculo/model/finding"
)

// Calibration is a printer's error: ink meant for a place lands at Offset plus
// that place times one plus Stretch. The zero value is a true printer.
type Calibration struct {
	Offset  Point `json:"offset"`
	Stretch Point `json:"stretch"`
}

// Marks returns the two places that a test page marks, near opposite corners.
func (p Paper) Marks() (first, second Point) {
	inset := Point{math.Round(min(20, p.Width/5)), math.Round(min(20, p.Height/5))}
	return inset, Point{math.Round(p.Width - inset.X), math.Round(p.Height - inset.Y)}
}

// Calibrate works out a printer's error from where the two marks landed,
// measured from the left and top edges of the paper.
func (p Paper) Calibrate(first, second Point) (Calibration, error) {
	const maxOffset, maxStretch = 15, 0.1
	a, b := p.Marks()
	var c Calibration
	c.Stretch = Point{(second.X-first.X)/(b.X-a.X) - 1, (second.Y-first.Y)/(b.Y-a.Y) - 1}
	c.Offset = Point{first.X - a.X*(1+c.Stretch.X), first.Y - a.Y*(1+c.Stretch.Y)}
	if !(max(math.Abs(c.Stretch.X), math.Abs(c.Stretch.Y)) <= maxStretch && max(math.Abs(c.Offset.X), math.Abs(c.Offset.Y)) <= maxOffset) {
		return Calibration{}, finding.Refuse("calibration.unlikely")
	}
	return c, nil
}
