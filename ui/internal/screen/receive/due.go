package receive

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// dueBatch is how many titles one job looks through. Other jobs take their turn between two.
const dueBatch = 50

// dueTitles lists all the serials, with those that have issues due or late first. It shows them after the first
// batch, which usually has the top of the list, and again after the last.
type dueTitles struct {
	frame  *frame.Frame
	list   *frame.RecordList
	latest work.Latest
	// all is in the order of titles, and listed in that of the list.
	all, listed []model.RecordID
	found       map[model.RecordID]store.DueTitle
	// shown is how many had been found when the list was last shown.
	shown int
}

func (d *dueTitles) begin() {
	ctx := d.latest.Next()
	d.found, d.listed = map[model.RecordID]store.DueTitle{}, nil
	d.list.Await()
	frame.LoadUnless(ctx, d.frame, d.frame.Catalogue.SerialIDs, func(all []model.RecordID) {
		d.all = all
		d.lookFrom(ctx, 0)
	})
}

// follow lists the titles that other desks have added or deleted. What is due is worked out when the list is next opened.
func (d *dueTitles) follow() {
	frame.Load(d.frame, d.frame.Catalogue.SerialIDs, func(all []model.RecordID) {
		if d.found != nil && d.listed != nil && d.list.Visible() && !slices.Equal(all, d.all) {
			d.all = all
			d.show()
		}
	})
}

func (d *dueTitles) stop() {
	d.latest.Cancel()
	d.found = nil
}

func (d *dueTitles) lookFrom(ctx context.Context, first int) {
	first = min(first, len(d.all))
	next := min(first+dueBatch, len(d.all))
	batch := d.all[first:next]
	work.DoUnless(ctx, d.frame.Work, func(ctx context.Context) ([]store.DueTitle, error) {
		return d.frame.Catalogue.DueTitles(ctx, batch)
	}, func(titles []store.DueTitle, err error) {
		if !d.list.Visible() { // A title has been chosen.
			return
		}
		for _, title := range titles {
			d.found[title.Record] = title
		}
		last := next >= len(d.all) || err != nil
		if first == 0 || last && len(d.found) > d.shown {
			d.show()
		}
		if err != nil {
			d.frame.Status.Note(d.frame.Explain(err)) // A dialog would take the keys of whoever is about to type.
		} else if !last {
			d.lookFrom(ctx, next)
		}
	})
}

// show keeps the selection on the title to which the user has moved it.
func (d *dueTitles) show() {
	var current, dormant, others []model.RecordID
	for _, id := range d.all {
		switch title, due := d.found[id]; {
		case !due:
			others = append(others, id)
		case title.Dormant:
			dormant = append(dormant, id)
		default:
			current = append(current, id)
		}
	}
	listed, at := slices.Concat(current, dormant, others), d.list.Index()
	if at > 0 && at < len(d.listed) {
		at = slices.Index(listed, d.listed[at])
	}
	d.listed, d.shown = listed, len(d.found)
	d.list.ShowInOrder(listed, d.frame.T("receive.no_serials"))
	d.list.Select(at)
}

func (d *dueTitles) annotate(id model.RecordID, row *widgets.ListRow) {
	title, due := d.found[id]
	if !due {
		return
	}
	f, first := d.frame, phrase.Issue(d.frame.Words, title.First)
	row.Badge, row.Tip = widgets.Run{Text: f.Words.N("due.due", title.Due), Color: theme.ColorNamePrimary}, f.T("due.tip_due")
	if title.Late > 0 {
		row.Badge = widgets.Run{Text: f.Words.N("due.late", title.Late), Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}}
		row.Tip = f.T("due.tip_late")
	}
	if more := title.Late + title.Due - 1; more > 0 {
		first = f.Words.N("due.and_more", more, first)
	}
	lead := f.T("due.awaited", first)
	if title.Ending != "" {
		lead += "  ·  " + f.T("due.ending", title.Ending.Shown())
	}
	if row.Second[0].Text != "" {
		lead += "  ·  "
	}
	row.Second = slices.Insert(row.Second, 0, widgets.Run{Text: lead})
}
