package desk

import (
	"context"
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model"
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
	all, shown  []store.Lent
	close       func()
}

// onLoans lists what is overdue or, if nothing is, all that is out.
func (s *screen) onLoans() {
	f := s.frame
	frame.Load(f, func(ctx context.Context) ([]store.Lent, error) { return f.Catalogue.Loans(ctx, false) }, func(all []store.Lent) {
		l := &loanList{screen: s, table: widgets.NewTable(), all: all}
		l.overdueOnly = widgets.NewChoice([]widgets.Option[bool]{
			{Value: true, Label: f.T("loans.overdue")}, {Value: false, Label: f.T("loans.all")},
		}, slices.ContainsFunc(all, isOverdue), func(bool) { l.show() })
		l.table.Actions, l.table.OnOpened = l.actions, func([]string) { l.showCopy() }
		l.show()
		l.close = f.Report(frame.Dialog{
			Title: f.T("loans.title"), Content: widgets.Border(widgets.Row(l.overdueOnly), nil, nil, nil, l.table.Content),
			Focus: func() { widgets.Focus(l.overdueOnly) }, OnDismiss: s.Enter,
		}, l.table, "loans.file", widgets.NewButton(f.T("loans.return"), nil, l.giveBack))
	})
}

func isOverdue(l store.Lent) bool { return l.Loan.Due < today() }

func (l *loanList) show() {
	f, name := l.frame, "loans.all"
	if l.shown = l.all; l.overdueOnly.Value() {
		l.shown, name = slices.DeleteFunc(slices.Clone(l.all), func(l store.Lent) bool { return !isOverdue(l) }), "loans.overdue"
	}
	t := tabular.Table{Title: f.T(name) + " · " + today().Shown(), Columns: []tabular.Column{
		f.Column("loans.due", 1.7), f.Column("borrowers.full_name", 2.2), f.Column("borrowers.contact", 2.2),
		f.Column("table.title", 3), f.Column("table.copy", 2.8),
	}}
	for _, lent := range l.shown {
		borrower := lent.Loan.Borrower
		t.Rows = append(t.Rows, []string{lent.Loan.Due.Shown(), borrower.Name, borrower.Contact, lent.Copy.Title, phrase.Copy(f.Words, lent.Copy)})
	}
	l.table.Show(t, f.T("loans.none"))
}

func (l *loanList) actions(rows [][]string) []widgets.Command {
	commands := []widgets.Command{{Label: l.frame.Words.N("loans.return_some", len(rows)), Run: l.giveBack}}
	if len(rows) == 1 {
		commands = append(commands, widgets.Command{Label: l.frame.T("copies.show"), Run: l.showCopy})
	}
	return commands
}

func (l *loanList) showCopy() {
	l.close()
	l.frame.ShowCopy(l.shown[l.table.Index()].Copy)
}

// giveBack takes the selected loans back as if each had been scanned, and closes the list so that the scans are seen.
func (l *loanList) giveBack() {
	var scans []store.DeskScan
	for _, at := range l.table.Places() {
		scans = append(scans, store.DeskScan{Mode: model.Return, Text: l.shown[at].Copy.Barcode()})
	}
	if len(scans) > 0 {
		l.close()
		l.Enter()
		l.serve(scans...)
	}
}
