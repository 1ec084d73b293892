package desk

import (
	"context"
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// onLoans lists what is overdue or, if nothing is, all that is out.
func (s *screen) onLoans() {
	f := s.frame
	frame.Load(f, func(ctx context.Context) ([]store.Lent, error) { return f.Catalogue.Loans(ctx, false) }, func(all []store.Lent) {
		overdue := slices.DeleteFunc(slices.Clone(all), func(l store.Lent) bool { return l.Loan.Due >= today() })
		tables := []tabular.Table{loansTable(f, f.T("loans.overdue"), overdue), loansTable(f, f.T("loans.all"), all)}
		table, first := widgets.NewTable(), 0
		if len(overdue) == 0 {
			first = 1
		}
		show := func(i int) { table.Show(tables[i], f.T("loans.none")) }
		which := widgets.NewChoice([]widgets.Option[int]{
			{Value: 0, Label: f.T("loans.overdue")}, {Value: 1, Label: f.T("loans.all")},
		}, first, show)
		show(first)
		f.Report(frame.Dialog{
			Title: f.T("loans.title"), Content: widgets.Border(widgets.Row(which), nil, nil, nil, table.Content),
			Focus: func() { widgets.Focus(which) }, OnDismiss: s.Enter,
		}, table, "loans.file")
	})
}

func loansTable(f *frame.Frame, name string, loans []store.Lent) tabular.Table {
	t := tabular.Table{Title: name + " · " + today().Shown(), Columns: []tabular.Column{
		f.Column("loans.due", 1.7), f.Column("borrowers.full_name", 2.2), f.Column("borrowers.contact", 2.2),
		f.Column("table.title", 3), f.Column("table.copy", 2.8),
	}}
	for _, l := range loans {
		borrower := l.Loan.Borrower
		t.Rows = append(t.Rows, []string{l.Loan.Due.Shown(), borrower.Name, borrower.Contact, l.Copy.Title, phrase.Copy(f.Words, l.Copy)})
	}
	return t
}
