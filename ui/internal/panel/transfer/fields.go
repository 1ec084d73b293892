package transfer

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/plain"
	"fasciculo/store/exchange"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/frame"
)

// chooseFormat offers MARC 21, which is the nil map, and the user's own maps before the built-in ones.
func chooseFormat(f *frame.Frame, o opened, chosen func(*fieldmap.Map)) (*widgets.Choice[*fieldmap.Map], fyne.CanvasObject) {
	current, maps := o.source.Map, slices.Clone(o.saved)
	for _, id := range fieldmap.IDs() {
		maps = append(maps, fieldmap.BuiltIn(id))
	}
	if at := slices.IndexFunc(maps, func(m *fieldmap.Map) bool { return current != nil && m.Name == current.Name }); at >= 0 {
		maps[at] = current
	} else if current != nil {
		maps = slices.Insert(maps, 0, current)
	}
	if !slices.ContainsFunc(maps, func(m *fieldmap.Map) bool { return m.Name == "" }) {
		maps = append(maps, &fieldmap.Map{})
	}
	choice := widgets.NewDropdown(widgets.Options(slices.Insert(maps, 0, nil), func(m *fieldmap.Map) string {
		if m == nil {
			return "MARC 21"
		}
		return cmp.Or(plain.Shorten(m.Name, 32), f.T("field.other_format"))
	}), current, chosen)
	return choice, widgets.Captioned(f.T("export.format"), choice)
}

// fieldQuestions shows where each field of a file goes, for the user to correct.
type fieldQuestions struct {
	frame *frame.Frame
	opened
	changed func(exchange.Source)
	// reopen starts again with another map.
	reopen   func(*fieldmap.Map)
	rows     *fyne.Container
	scroller *widgets.Scroller
}

func newFieldQuestions(f *frame.Frame, o opened, changed func(exchange.Source), reopen func(*fieldmap.Map)) *fieldQuestions {
	q := &fieldQuestions{frame: f, opened: o, changed: changed, reopen: reopen, rows: widgets.Column(6)}
	q.scroller = widgets.NewScroller(q.rows)
	q.show()
	return q
}

// beside lays the questions out with the preview.
func (q *fieldQuestions) beside(preview, format, encoding fyne.CanvasObject) fyne.CanvasObject {
	f := q.frame
	more := widgets.NewButton(f.T("field.map"), theme.MoreHorizontalIcon(), nil)
	more.OnTapped = func() { widgets.Menu(more, q.commands()) }
	about := widgets.NewParagraph(look.Small, widgets.Muted(f.T("field.help")))
	if m := q.source.Map; m.Untried {
		about.Set(widgets.Run{Text: f.T("field.untried", m.Name), Color: theme.ColorNameWarning})
	} else if m.Family == "secs" {
		about.Set(widgets.Muted(f.T("field.help") + " " + f.T("field.three_files")))
	}
	top := widgets.Flow(widgets.Gap, format, encoding, widgets.Captioned(" ", more))
	return widgets.Border(widgets.Inset(4, 0, top), nil, nil, nil,
		widgets.Shares([]float32{440, 430}, widgets.Border(about, nil, nil, nil, q.scroller), preview))
}

func (q *fieldQuestions) show() {
	f, m := q.frame, q.source.Map
	options := widgets.Options(fieldmap.Destinations(), func(d fieldmap.Destination) string { return d.Name(f.Words) })
	slices.SortStableFunc(options[2:], func(a, b widgets.Option[fieldmap.Destination]) int {
		return strings.Compare(plain.Fold(a.Label), plain.Fold(b.Label))
	})
	q.rows.RemoveAll()
	for _, found := range q.found {
		choice := widgets.NewDropdown(options, m.DestinationOf(found), func(d fieldmap.Destination) {
			m.Set(found.Tag, found.Code, d)
			q.try()
		})
		name := widgets.NewLine(theme.SizeNameText, widgets.Bold(found.String()), widgets.Muted("  "+f.Words.N("field.times", found.Count)+"  "),
			widgets.Run{Text: plain.Shorten(m.Names[found.Tag], 60)})
		row := widgets.Border(nil, nil, nil, widgets.Middle(choice),
			widgets.Column(0, name, widgets.NewLine(look.Small, widgets.Muted(strings.Join(found.Samples, " · ")))))
		choice.OnFocus = func() { q.scroller.Reveal(row) }
		q.rows.Objects = append(q.rows.Objects, widgets.Inset(0, 4, row))
	}
	q.rows.Refresh()
	q.scroller.Refresh()
	q.try()
}

// try passes on a map that later answers do not change, since the trial reads it on another goroutine.
func (q *fieldQuestions) try() {
	source := q.source
	source.Map = source.Map.Clone()
	q.changed(source)
}
