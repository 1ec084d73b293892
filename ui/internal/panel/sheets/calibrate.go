package sheets

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// Calibrate guides the user from a test page to the error of the chosen printer.
// output prints a page there.
func Calibrate(f *frame.Frame, sheet stationery.Sheet, output func(*labels.Document), done func()) {
	printer := f.Settings.Labelling.Printer
	printerName := cmp.Or(printer, f.T("printing.viewer"))
	fields := f.NewFields()
	n := newNumbers(f, fields)
	first, second := sheet.Marks()
	known := f.Settings.Labelling.Calibrations[printer]
	n.add("calibration.a_left", known.Offset.X+first.X*(1+known.Stretch.X))
	n.add("calibration.a_top", known.Offset.Y+first.Y*(1+known.Stretch.Y))
	n.add("calibration.b_left", known.Offset.X+second.X*(1+known.Stretch.X))
	n.add("calibration.b_top", known.Offset.Y+second.Y*(1+known.Stretch.Y))

	margin, marginField := fields.Add("calibration.edge", "")
	edgeBefore := -1.0
	if said := f.Settings.Labelling.EdgeOf(printer); said != nil {
		edgeBefore = said.Side
		margin.Load(phrase.Length(f.Words, edgeBefore))
	}

	var (
		found stationery.Calibration
		edge  float64
	)
	measure := func() bool {
		v, err := n.read()
		if err == nil {
			edge, err = readEdge(margin.Text)
		}
		if err == nil {
			found, err = sheet.Calibrate(stationery.Point{X: v[0], Y: v[1]}, stationery.Point{X: v[2], Y: v[3]})
		}
		if err == nil {
			mm := func(length float64) string { return phrase.Length(f.Words, length) }
			fields.Hints.Set(widgets.Hint{Severity: finding.Tip, Text: f.T("calibration.result",
				mm(found.Offset.X), mm(found.Offset.Y), mm(100+100*found.Stretch.X), mm(100+100*found.Stretch.Y))})
		}
		return fields.Accept(err)
	}
	fields.OnChanged = func() { measure() }
	measure()

	place := func(p stationery.Point) string {
		return phrase.Length(f.Words, p.X) + " × " + phrase.Length(f.Words, p.Y)
	}
	caption := []string{sheet.Product + " · " + printerName, f.T("calibration.caption", place(first), place(second))}
	test := widgets.NewButton(f.T("calibration.print"), theme.DocumentPrintIcon(), func() {
		output(labels.TestPage(sheet, stationery.Calibration{}, caption...))
		fields.Focus()
	})
	verify := widgets.NewButton(f.T("calibration.verify"), nil, func() {
		if measure() {
			output(labels.TestPage(sheet, found, append(caption, f.T("calibration.corrected"))...))
		}
	})
	step := func(key string) fyne.CanvasObject {
		return widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: f.T(key)})
	}
	fields.Ask(frame.Dialog{
		Title: f.T("calibration.title", printerName), Size: fyne.NewSize(620, 400), Focus: func() { widgets.Focus(test) },
		Content: widgets.Column(8, step("calibration.step_print"), widgets.Row(test), step("calibration.step_measure"), n.grid, marginField,
			step("calibration.step_verify"), widgets.Row(verify)),
		Confirm: f.T("common.save"), Valid: measure, OnConfirm: func() {
			before := f.Settings.Labelling.Calibrations[printer]
			keep := func(c stationery.Calibration, edge float64) {
				f.ChangeSettings(func(s *model.Settings) {
					s.Labelling.SetCalibration(printer, c)
					s.Labelling.SetEdge(printer, edge)
				})
				done()
			}
			keep(found, edge)
			f.Status.SayWithUndo(f.T("calibration.saved", printerName), func() { keep(before, edgeBefore) })
		},
	})
}

// readEdge returns -1 for a field that is left empty.
func readEdge(text string) (float64, error) {
	if strings.TrimSpace(text) == "" {
		return -1, nil
	} else if edge, isNumber := readNumber(text); isNumber && edge <= stationery.MaxEdge {
		return edge, nil
	}
	return 0, finding.Refuse("calibration.bad_edge", stationery.Millimetres(stationery.MaxEdge))
}
