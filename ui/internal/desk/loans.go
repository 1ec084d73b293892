package desk

import (
	"context"

	"fasciculo/forms/widgets"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// onLoans lists what is overdue, or all that is out.
func (s *screen) onLoans() {
	f, table := s.frame, widgets.NewTable()
	names := map[bool]string{true: f.T("loans.overdue"), false: f.T("loans.all")}
	show := func(overdueOnly bool) {
		frame.Load(f, func(ctx context.Context) ([]store.Lent, error) { return f.Catalogue.Loans(ctx, overdueOnly) }, func(loans []store.Lent) {
			t := tabular.Table{Title: names[overdueOnly] + " · " + today().Shown(), Columns: []tabular.Column{
				f.Column("loans.due", 1.7), f.Column("borrowers.full_name", 2.2), f.Column("borrowers.contact", 2.2), f.Column("table.title", 3), f.Column("table.copy", 2.8),
			}}
			for _, l := range loans {
				t.Rows = append(t.Rows, []string{l.Loan.Due.Shown(), l.Loan.Borrower.Name, l.Loan.Borrower.Contact, l.Copy.Title, phrase.Copy(f.Words, l.Copy)})
			}
			table.Show(t, f.T("loans.none"))
		})
	}
	which := widgets.NewChoice(widgets.Options([]bool{true, false}, func(overdue bool) string { return names[overdue] }), true, show)
	frame.Load(f, func(ctx context.Context) ([]store.Lent, error) { return f.Catalogue.Loans(ctx, true) }, func(overdue []store.Lent) {
		which.Load(len(overdue) > 0)
		show(which.Value())
	})
	f.Report(frame.Dialog{
		Title: f.T("loans.title"), Content: widgets.Border(widgets.Row(which), nil, nil, nil, table.Content), Focus: func() { widgets.Focus(which) }, OnDismiss: s.Enter,
	}, table, "loans.file")
}
