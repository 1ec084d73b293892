package printing

import (
	"context"
	"strconv"

	"fasciculo/labels"
	"fasciculo/labels/report"
	"fasciculo/model/stationery"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/phrase"
)

// PickList makes the list to take to the shelves: each copy in the job's order, with where it stands and where its first label is.
func (p *Panel) PickList(name string) {
	f, tr, plan, items, kind, paper := p.frame, p.frame.Words, p.job(), p.items, p.settings().Kind, p.frame.Settings.Paper()
	table := tabular.Table{Title: f.T("batch.pick_title", name), Columns: []tabular.Column{
		f.Column("column.location", 2), f.Column("column.call_number", 3.2), f.Column("column.title", 5.5),
		f.Column("batch.which", 3), f.Column("column.inventory", 2), f.Column("column.sticker", 2),
	}}
	f.MakePDF("batch.pick_file", func(ctx context.Context) (labels.Printable, error) {
		layout, err := plan(ctx)
		if err != nil {
			return nil, err
		}
		label := 0
		for _, item := range items {
			if c, n := item.Copy, item.Labels(kind); n > 0 {
				page, sticker := layout.PlaceOf(label)
				table.Rows = append(table.Rows, []string{c.Location, c.CallNumber, c.Title, phrase.CopyAndPart(tr, c), c.Inventory, strconv.Itoa(page+1) + " · " + strconv.Itoa(sticker)})
				label += n
			}
		}
		return report.Table(table, stationery.Paper{Width: paper.Height, Height: paper.Width}), nil
	})
}
