package layouts

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
)

// mostLines is as many as any sticker has room for.
const mostLines = 6

func (e *editor) sizes(size *model.LineSize) *widgets.Choice[model.LineSize] {
	return widgets.NewDropdown(widgets.Translated(e.frame.Words, "layout.size_", []model.LineSize{model.SmallText, "", model.LargeText}), *size, setter(e, size))
}

// setter returns what changes a part of the layout, and shows the result.
func setter[T comparable](e *editor, part *T) func(T) {
	return func(value T) {
		*part = value
		e.show()
	}
}

// showLines makes a row for each line, and gives the keyboard to one of them, if there is one at that place.
func (e *editor) showLines(focused int) {
	e.lines.RemoveAll()
	var focus widgets.Focusable
	for i := range e.layout.Lines {
		row, first := e.lineRow(i)
		if e.lines.Add(row); i == focused {
			focus = first
		}
	}
	if widgets.Show(e.add, len(e.layout.Lines) < mostLines); focus != nil {
		widgets.Focus(focus)
	}
	e.controls.Refresh()
	e.show()
}

func (e *editor) lineRow(i int) (row fyne.CanvasObject, first widgets.Focusable) {
	f, line := e.frame, &e.layout.Lines[i]
	which := widgets.NewDropdown(widgets.Translated(f.Words, "printing.line_", append(model.LabelLines(), model.FreeLine)), line.Line, func(chosen model.LabelLine) {
		line.Line, line.Text = chosen, ""
		e.showLines(i)
	})
	up := widgets.NewStepper("↑", f.T("layout.up"), func() {
		if i > 0 {
			e.layout.Lines[i-1], *line = *line, e.layout.Lines[i-1]
			e.showLines(i - 1)
		}
	})
	remove := widgets.NewStepper("×", f.T("layout.remove_line"), func() {
		e.layout.Lines = slices.Delete(e.layout.Lines, i, i+1)
		e.showLines(max(0, i-1))
	})
	row = widgets.Row(widgets.Wide(168, which), widgets.Wide(112, e.sizes(&line.Size)), widgets.NewCheck(f.T("layout.bold"), line.Bold, setter(e, &line.Bold)),
		widgets.Middle(up), widgets.Middle(remove))
	if line.Line == model.FreeLine {
		text := widgets.NewEntry()
		text.SetPlaceHolder(f.T("layout.text_hint"))
		text.Load(line.Text)
		text.OnChanged = setter(e, &line.Text)
		return widgets.Column(2, row, text), text
	}
	return row, which
}

// addLine adds the first line that the layout lacks.
func (e *editor) addLine() {
	next := model.LayoutLine{Line: model.FreeLine}
	for _, line := range slices.Backward(model.LabelLines()) {
		if line != model.AbbreviatedLine && !slices.ContainsFunc(e.layout.Lines, func(other model.LayoutLine) bool { return other.Line == line }) {
			next.Line = line
		}
	}
	e.layout.Lines = append(e.layout.Lines, next)
	e.showLines(len(e.layout.Lines) - 1)
}
