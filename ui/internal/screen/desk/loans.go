package desk

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// loanList is the dialog of what is out.
type loanList struct {
	*screen
	table       *widgets.Table
	overdueOnly *widgets.Choice[bool]
	// whose is 0 for every borrower.
	whose      *widgets.Choice[model.BorrowerID]
	buttons    []*widgets.Button
	all, shown []store.Lent
	close      func()
}

// onLoans lists what is overdue or, if nothing is, all that is out.
func (s *screen) onLoans() { s.showLoans(model.Borrower{}, s.Enter) }

// showLoans lists all that one borrower has, or with the zero one is onLoans. back follows its dismissal.
func (s *screen) showLoans(of model.Borrower, back func()) {
	f := s.frame
	s.withLoans(func(all []store.Lent) {
		l := &loanList{screen: s, table: widgets.NewTable(), all: all}
		l.overdueOnly = widgets.NewChoice([]widgets.Option[bool]{
			{Value: true, Label: f.T("loans.overdue")}, {Value: false, Label: f.T("loans.all")},
		}, of.ID == 0 && slices.ContainsFunc(all, isOverdue), func(bool) { l.show() })
		l.whose = widgets.NewDropdown(l.borrowerOptions(of), of.ID, func(model.BorrowerID) { l.show() })
		l.table.Actions, l.table.OnOpened = l.actions, func([]string) { l.showCopy() }
		l.buttons = []*widgets.Button{
			widgets.Tipped(widgets.NewButton(f.T("loans.renew"), theme.ViewRefreshIcon(), l.onRenew), f.Words.N("loans.renew_tip", f.Settings.LoanLength())),
			widgets.NewButton(f.T("loans.renew_until"), nil, l.onRenewUntil),
			widgets.NewButton(f.T("loans.return"), nil, l.giveBack),
		}
		l.show()
		l.close = f.Report(frame.Dialog{
			Title: f.T("loans.title"), Content: widgets.Border(widgets.Row(l.overdueOnly, l.whose), nil, nil, nil, l.table.Content),
			Focus: func() { widgets.Focus(l.overdueOnly) }, OnDismiss: back,
		}, l.table, "loans.file", l.buttons[0], l.buttons[1], l.buttons[2])
	})
}

func (s *screen) withLoans(then func([]store.Lent)) {
	frame.Load(s.frame, func(ctx context.Context) ([]store.Lent, error) { return s.frame.Catalogue.Loans(ctx, false) }, then)
}

// borrowerOptions offers those who have something out, and one more who may not.
func (l *loanList) borrowerOptions(also model.Borrower) []widgets.Option[model.BorrowerID] {
	var options []widgets.Option[model.BorrowerID]
	listed := map[model.BorrowerID]bool{0: true}
	add := func(b model.Borrower) {
		if !listed[b.ID] {
			listed[b.ID], options = true, append(options, widgets.Option[model.BorrowerID]{Value: b.ID, Label: plain.Shorten(b.Name, 40)})
		}
	}
	add(also)
	for _, lent := range l.all {
		add(lent.Loan.Borrower)
	}
	slices.SortStableFunc(options, func(a, b widgets.Option[model.BorrowerID]) int {
		return cmp.Compare(plain.SortKey(a.Label), plain.SortKey(b.Label))
	})
	return slices.Insert(options, 0, widgets.Option[model.BorrowerID]{Label: l.frame.T("loans.everyone")})
}

func isOverdue(l store.Lent) bool { return l.Loan.Due < today() }

func (l *loanList) show() {
	f, overdueOnly, whose := l.frame, l.overdueOnly.Value(), l.whose.Value()
	l.shown = slices.DeleteFunc(slices.Clone(l.all), func(lent store.Lent) bool {
		return overdueOnly && !isOverdue(lent) || whose != 0 && lent.Loan.Borrower.ID != whose
	})
	title := f.T("loans.all")
	if overdueOnly {
		title = f.T("loans.overdue")
	}
	if whose != 0 && len(l.shown) > 0 {
		title += " · " + l.shown[0].Loan.Borrower.Name
	}
	t := tabular.Table{Title: title + " · " + today().Shown(), Columns: []tabular.Column{
		f.Column("loans.due", 1.5), f.Column("borrowers.full_name", 2.2), f.Column("borrowers.contact", 2),
		f.Column("table.title", 3), f.Column("table.copy", 3.2), f.Column("table.state", 1.2),
	}}
	for _, lent := range l.shown {
		borrower, state := lent.Loan.Borrower, ""
		if isOverdue(lent) {
			state = f.T("loans.is_overdue")
		}
		t.Rows = append(t.Rows, []string{lent.Loan.Due.Shown(), borrower.Name, borrower.Contact, lent.Copy.Title, phrase.Copy(f.Words, lent.Copy), state})
	}
	l.table.Show(t, f.T("loans.none"))
	for _, button := range l.buttons {
		button.SetEnabled(len(l.shown) > 0)
	}
}

func (l *loanList) selected() (loans []store.Lent) {
	for _, at := range l.table.Places() {
		loans = append(loans, l.shown[at])
	}
	return loans
}

func (l *loanList) actions(rows [][]string) []widgets.Command {
	f := l.frame
	commands := []widgets.Command{
		{Label: f.Words.N("loans.return_some", len(rows)), Run: l.giveBack},
		{Label: f.Words.N("loans.renew_some", len(rows)), Run: l.onRenew}, {Label: f.T("loans.renew_until"), Run: l.onRenewUntil},
	}
	if len(rows) == 1 {
		borrower := l.shown[l.table.Index()].Loan.Borrower
		commands = append(commands, widgets.Command{}, widgets.Command{Label: f.T("loans.of", plain.Shorten(borrower.Name, 40)), Run: func() {
			l.overdueOnly.Load(false)
			l.whose.Load(borrower.ID)
			l.show()
		}}, widgets.Command{Label: f.T("copies.show"), Run: l.showCopy})
	}
	return commands
}

// leave closes the list, and that of the borrowers if it is under it.
func (l *loanList) leave() {
	l.close()
	l.frame.DialogKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
}

func (l *loanList) showCopy() {
	l.leave()
	l.frame.ShowCopy(l.shown[l.table.Index()].Copy)
}

// giveBack takes the selected loans back as if each had been scanned, and closes the list if nothing is left in it.
func (l *loanList) giveBack() {
	var scans []store.DeskScan
	for _, lent := range l.selected() {
		scans = append(scans, store.DeskScan{Mode: model.Return, Text: lent.Copy.Barcode()})
	}
	if len(scans) == len(l.shown) {
		l.leave()
		l.Enter()
	}
	if l.serve(scans...); len(scans) < len(l.shown) {
		l.read(0)
	}
}
