package receive

import (
	"cmp"
	"context"
	"slices"
	"time"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// claimList is the late and missing issues of all titles.
type claimList struct {
	frame    *frame.Frame
	table    *widgets.Table
	supplier *widgets.Choice[int]
	// suppliers is indexed by the choice, in which -1 is all of them.
	suppliers  []string
	all, shown []store.Claim
}

func (s *Screen) onClaims() {
	f := s.frame
	frame.Wait(f, f.T("claims.title"), f.Catalogue.Claims, func(claims []store.Claim) {
		c := &claimList{frame: f, table: widgets.NewTable(), all: claims}
		options := []widgets.Option[int]{{Value: -1, Label: f.T("claims.all_suppliers")}}
		for _, claim := range claims {
			if !slices.Contains(c.suppliers, claim.Supplier) {
				options = append(options, widgets.Option[int]{
					Value: len(c.suppliers), Label: plain.Shorten(cmp.Or(claim.Supplier, f.T("claims.no_supplier")), 40),
				})
				c.suppliers = append(c.suppliers, claim.Supplier)
			}
		}
		c.supplier = widgets.NewDropdown(options, -1, func(int) { c.show() })
		c.table.OnActivated = func([]string) { c.toggle() }
		c.table.Actions = func([][]string) []widgets.Command {
			return []widgets.Command{{Label: f.T("claims.toggle"), Run: c.toggle}}
		}
		c.show()
		f.Report(frame.Dialog{
			Title: f.T("claims.title"), Content: widgets.Border(widgets.Row(c.supplier), nil, nil, nil, c.table.Content),
		}, c.table, "claims.file", widgets.NewButton(f.T("claims.toggle"), nil, c.toggle),
			widgets.NewButton(f.T("claims.mark_all"), nil, func() { c.mark(model.DayOf(time.Now()), c.shown...) }))
	})
}

func (c *claimList) show() {
	f := c.frame
	table := tabular.Table{Title: f.T("claims.title") + " · " + model.DayOf(time.Now()).Shown(), Columns: []tabular.Column{
		f.Column("serial.supplier", 1.7), f.Column("table.title", 3.4), {Name: "ISSN", Share: 1.7},
		f.Column("claims.issues", 4.6), f.Column("table.state", 1.5), f.Column("claims.claimed", 1.7),
	}}
	c.shown = slices.DeleteFunc(slices.Clone(c.all), func(claim store.Claim) bool {
		return c.supplier.Value() >= 0 && claim.Supplier != c.suppliers[c.supplier.Value()]
	})
	for _, claim := range c.shown {
		issn, _ := isbd.ISSN(claim.Record.Elements)
		table.Rows = append(table.Rows, []string{
			claim.Supplier, claim.Record.Name(), string(issn), claim.Statement,
			f.T("serial.state." + string(claim.State)), claim.Claimed.Shown(),
		})
	}
	at := c.table.Index()
	c.table.Show(table, f.T("claims.none"))
	c.table.Select(at)
}

// toggle marks the selected lines as claimed today, or takes that mark away if they all have it.
func (c *claimList) toggle() {
	var claims []store.Claim
	for _, at := range c.table.Places() {
		claims = append(claims, c.shown[at])
	}
	today := model.DayOf(time.Now())
	if !slices.ContainsFunc(claims, func(claim store.Claim) bool { return claim.Claimed != today }) {
		today = ""
	}
	c.mark(today, claims...)
}

func (c *claimList) mark(day model.Day, before ...store.Claim) {
	before = slices.Clone(before)
	claims := slices.Clone(before)
	for i := range claims {
		claims[i].Claimed = day
	}
	c.store(claims, func() { c.store(before, nil) })
}

func (c *claimList) store(claims []store.Claim, undo func()) {
	frame.Wait(c.frame, c.frame.T("claims.title"), func(ctx context.Context, progress func(float64)) ([]store.Claim, error) {
		if err := c.frame.Catalogue.SetClaimed(ctx, claims...); err != nil {
			return nil, err
		}
		return c.frame.Catalogue.Claims(ctx, progress)
	}, func(all []store.Claim) {
		c.all = all
		c.show()
		c.frame.Status.CanUndo(undo)
	})
}
