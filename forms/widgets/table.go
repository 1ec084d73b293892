package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/model/tabular"
)

// Table is a list whose rows are cells under named columns.
type Table struct {
	*List[[]string]
	Content fyne.CanvasObject
	header  *fyne.Container
	table   tabular.Table
}

// NewTable returns an empty table.
func NewTable() *Table {
	t := &Table{List: NewList(func([]string) ListRow { return ListRow{} })}
	t.header = t.newRow()
	t.rows.CreateItem = func() fyne.CanvasObject { return newListRow(t.List, 5, t.newRow()) }
	t.rows.UpdateItem = func(at int, object fyne.CanvasObject) {
		cells, _ := t.item(at)
		t.fill(object.(*listRow).content, cells, func(text string) Run { return Run{Text: text} })
		object.(*listRow).show(at, t.selection.Has(at), "")
	}
	t.Content = container.NewBorder(Inset(2, 12, t.header), nil, nil, nil, t.List)
	return t
}

// Show replaces the table, with a message in case it has no rows.
func (t *Table) Show(table tabular.Table, whenEmpty string) {
	t.table = table
	t.fill(t.header, tabular.Names(table.Columns), func(name string) Run {
		return Run{Text: name, Color: look.Muted, Style: fyne.TextStyle{Bold: true}}
	})
	t.Load(Items(func() [][]string { return table.Rows }), whenEmpty)
}

// Shown returns the table.
func (t *Table) Shown() tabular.Table { return t.table }

func (t *Table) newRow() *fyne.Container {
	return container.New(tableColumns{t}, NewLine(theme.SizeNameText, Run{Text: " "}))
}

func (t *Table) fill(row *fyne.Container, cells []string, style func(string) Run) {
	for len(row.Objects) < len(cells) {
		row.Objects = append(row.Objects, NewLine(theme.SizeNameText))
	}
	for i, object := range row.Objects {
		Show(object, i < len(cells))
		if i < len(cells) {
			object.(*Text).Set(style(cells[i]))
		}
	}
	row.Refresh()
}

// tableColumns shares a row's width among the table's columns.
type tableColumns struct{ *Table }

func (c tableColumns) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(0, objects[0].MinSize().Height)
}

func (c tableColumns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var shares, x float32
	for _, column := range c.table.Columns {
		shares += column.Share
	}
	for i, column := range c.table.Columns[:min(len(objects), len(c.table.Columns))] {
		width := size.Width * column.Share / shares
		objects[i].Move(fyne.NewPos(x, 0))
		objects[i].Resize(fyne.NewSize(width-Gap, size.Height))
		x += width
	}
}
