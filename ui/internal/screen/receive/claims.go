package receive

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// claimView is one of the lists into which claims are parted.
type claimView string

const (
	currentClaims claimView = "current"
	oldGaps       claimView = "old"
	endedClaims   claimView = "ended"
)

func viewOf(claim store.Claim) claimView {
	switch {
	case claim.IsEnded():
		return endedClaims
	case claim.Old:
		return oldGaps
	}
	return currentClaims
}

// supplierChoice is all suppliers, or one by its name, which is empty for the titles that have none.
type supplierChoice struct {
	one  bool
	name string
}

// claimList is the issues of all titles that have not come.
type claimList struct {
	screen           *Screen
	frame            *frame.Frame
	table            *widgets.Table
	view             *widgets.Choice[claimView]
	supplier         *widgets.Choice[supplierChoice]
	terms, letters   *widgets.Button
	markAll, actions *widgets.Button
	all, shown       []store.Claim
	close            func()
	closed           bool
}

func today() model.Day { return model.DayOf(time.Now()) }

func (s *Screen) onClaims() {
	f := s.frame
	frame.Wait(f, f.T("claims.title"), f.Catalogue.AllClaims, func(claims []store.Claim) {
		c := &claimList{screen: s, frame: f, table: widgets.NewTable(), all: claims}
		view, has := currentClaims, func(view claimView) bool {
			return slices.ContainsFunc(claims, func(claim store.Claim) bool { return viewOf(claim) == view })
		}
		if !has(currentClaims) && has(oldGaps) {
			view = oldGaps
		}
		c.open(view)
	})
}

func (c *claimList) open(view claimView) {
	f := c.frame
	c.view = widgets.NewChoice(widgets.Translated(f.Words, "claims.view.", []claimView{currentClaims, oldGaps, endedClaims}),
		view, func(claimView) { c.show(0) })
	c.supplier = widgets.NewDropdown(c.supplierOptions(), supplierChoice{}, func(supplierChoice) { c.show(0) })
	c.table.OnActivated = func([]string) { c.toggle() }
	c.table.Actions = func([][]string) []widgets.Command { return c.commands() }
	suppliers := widgets.Tipped(widgets.NewButton(f.T("suppliers.command"), nil, func() {
		showSuppliers(f, c.readAll)
	}), f.T("suppliers.tip"))
	c.terms = widgets.Tipped(widgets.NewButton(f.T("subscriptions.command"), nil, func() {
		c.screen.showTerms(c.readAll, c.leave)
	}), f.T("subscriptions.tip"))
	c.letters = widgets.Tipped(widgets.NewButton(f.T("letter.command"), theme.MailComposeIcon(), func() { c.write(c.shown) }), f.T("letter.tip"))
	c.markAll = widgets.NewButton(f.T("claims.mark_all"), nil, func() { c.follow(store.ClaimToday, c.shown).Run() })
	c.actions = widgets.NewButton(f.T("claims.actions"), theme.MoreHorizontalIcon(), func() { widgets.Menu(c.actions, c.commands()) })
	c.show(0)
	c.countTerms()
	top := widgets.Border(nil, nil, widgets.Row(c.view, c.supplier), widgets.Row(suppliers, c.terms), nil)
	c.close = f.Report(frame.Dialog{
		Title: f.T("claims.title"), Content: widgets.Border(top, nil, nil, nil, c.table.Content), OnDismiss: func() { c.closed = true },
	}, c.table, "claims.file", c.actions, c.markAll, c.letters)
}

func (c *claimList) leave() {
	c.closed = true
	c.close()
}

func (c *claimList) supplierOptions() []widgets.Option[supplierChoice] {
	options := []widgets.Option[supplierChoice]{{Label: c.frame.T("claims.all_suppliers")}}
	for _, claim := range c.all { // They are in the order of their suppliers.
		if choice := (supplierChoice{one: true, name: claim.Supplier}); options[len(options)-1].Value != choice {
			options = append(options, widgets.Option[supplierChoice]{Value: choice, Label: plain.Shorten(supplierName(c.frame, claim.Supplier), 24)})
		}
	}
	return options
}

func supplierName(f *frame.Frame, name string) string { return cmp.Or(name, f.T("claims.no_supplier")) }

func (c *claimList) show(selected int) {
	f, view, supplier := c.frame, c.view.Value(), c.supplier.Value()
	table := tabular.Table{Title: f.T("claims.heading."+string(view)) + " · " + today().Shown(), Columns: []tabular.Column{
		f.Column("serial.supplier", 1.8), f.Column("table.title", 3), {Name: "ISSN", Share: 1.6}, f.Column("claims.issues", 3.4),
		f.Column("table.state", 1.9), {Name: f.T("claims.times"), Share: 1, Count: true}, f.Column("claims.claimed", 3),
	}}
	c.shown = slices.DeleteFunc(slices.Clone(c.all), func(claim store.Claim) bool {
		return viewOf(claim) != view || supplier.one && claim.Supplier != supplier.name
	})
	for _, claim := range c.shown {
		issn, _ := isbd.ISSN(claim.Record.Elements)
		days := shownDays(claim.Days)
		slices.Reverse(days)
		table.Rows = append(table.Rows, []string{
			claim.Supplier, claim.Record.Name(), string(issn), claim.Statement,
			f.T("claims.state." + string(claim.State)), strings.TrimPrefix(strconv.Itoa(len(days)), "0"), strings.Join(days, ", "),
		})
	}
	c.table.Show(table, f.T("claims.none."+string(view)))
	c.table.Select(min(selected, len(c.shown)-1))
	c.actions.SetEnabled(len(c.shown) > 0)
	c.markAll.SetEnabled(len(c.shown) > 0 && view != endedClaims)
	c.letters.SetEnabled(len(c.shown) > 0 && view != endedClaims)
}

func shownDays(days []model.Day) []string {
	shown := make([]string, len(days))
	for i, day := range days {
		shown[i] = day.Shown()
	}
	return shown
}

func (c *claimList) selected() (claims []store.Claim) {
	for _, at := range c.table.Places() {
		claims = append(claims, c.shown[at])
	}
	return claims
}

func (c *claimList) commands() []widgets.Command {
	f, claims := c.frame, c.selected()
	open := widgets.Command{Label: f.T("claims.open_title")}
	if len(claims) == 1 {
		open.Run = func() {
			c.leave()
			c.screen.Open(claims[0].Record)
		}
	}
	if c.view.Value() == endedClaims {
		return []widgets.Command{c.follow(store.AwaitAgain, claims), {}, open}
	}
	claimed := slices.DeleteFunc(slices.Clone(claims), func(claim store.Claim) bool { return claim.Claimed == "" })
	return []widgets.Command{
		c.follow(store.ClaimToday, claims), {Label: f.T("letter.these"), Run: func() { c.write(claims) }}, c.follow(store.DropLastClaim, claimed),
		{}, c.ending(store.EndAsNotComing, claims), c.ending(store.EndAsUnpublished, claims), {}, open,
	}
}

func (c *claimList) follow(step store.ClaimStep, claims []store.Claim) widgets.Command {
	return stepCommand(c.frame, step, claims, func() { c.read(claims) })
}

// ending asks which of several issues are meant, since a line of the list seldom ends as a whole.
func (c *claimList) ending(step store.ClaimStep, claims []store.Claim) widgets.Command {
	if countIssues(claims) == 1 {
		return c.follow(step, claims)
	}
	f := c.frame
	return widgets.Command{Label: f.T("claims.choose." + string(step)), Run: func() {
		chooseIssues(f, step, claims, func(chosen []store.Claim) { c.follow(step, chosen).Run() })
	}}
}

// toggle marks the selected lines as claimed today, or takes that mark away if they all have it.
func (c *claimList) toggle() {
	claims := c.selected()
	switch {
	case c.view.Value() == endedClaims:
		widgets.Menu(c.actions, c.commands())
	case slices.ContainsFunc(claims, func(claim store.Claim) bool { return claim.Claimed != today() }):
		c.follow(store.ClaimToday, claims).Run()
	default:
		c.follow(store.DropLastClaim, claims).Run()
	}
}

func (c *claimList) write(claims []store.Claim) {
	current := c.shown[c.table.Index()].Supplier
	showLetters(c.frame, claims, current, c.read, c.readAll)
}

// read reads again the titles of some claims, and no others.
func (c *claimList) read(changed []store.Claim) {
	c.screen.reloadChosen()
	if c.closed {
		return
	}
	frame.Load(c.frame, func(ctx context.Context) (fresh map[model.RecordID][]store.Claim, err error) {
		fresh = map[model.RecordID][]store.Claim{}
		for i := 0; i < len(changed) && err == nil; i++ {
			if record := changed[i].Record; fresh[record.ID] == nil {
				var claims []store.Claim
				claims, err = c.frame.Catalogue.ClaimsOf(ctx, record)
				fresh[record.ID] = append([]store.Claim{}, claims...)
			}
		}
		return fresh, err
	}, func(fresh map[model.RecordID][]store.Claim) {
		var all []store.Claim
		for i, claim := range c.all { // A title's lines are together.
			if claims, wasRead := fresh[claim.Record.ID]; !wasRead {
				all = append(all, claim)
			} else if i == 0 || c.all[i-1].Record.ID != claim.Record.ID {
				all = append(all, claims...)
			}
		}
		c.all = all
		c.show(c.table.Index())
	})
}

func (c *claimList) readAll() {
	c.screen.reloadChosen()
	if c.closed {
		return
	}
	c.countTerms()
	frame.Wait(c.frame, c.frame.T("claims.title"), c.frame.Catalogue.AllClaims, func(all []store.Claim) {
		c.all = all
		c.supplier.SetOptions(c.supplierOptions(), c.supplier.Value())
		c.show(c.table.Index())
	})
}

// countTerms says on their button how many subscriptions are about to end.
func (c *claimList) countTerms() {
	frame.Load(c.frame, c.frame.Catalogue.Terms, func(terms []store.Term) {
		var icon fyne.Resource
		label := c.frame.T("subscriptions.command")
		if n := len(endingTerms(terms)); n > 0 {
			label, icon = c.frame.T("subscriptions.count", strconv.Itoa(n)), theme.WarningIcon()
		}
		c.terms.SetText(label)
		c.terms.SetIcon(icon)
	})
}
