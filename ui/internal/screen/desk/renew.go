package desk

import (
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// usualRenewals give each of the selected loans the usual days more: from the day it is due, or from today if that has passed.
func (l *loanList) usualRenewals() (renewals []store.Renewal) {
	for _, lent := range l.selected() {
		renewals = append(renewals, store.Renewal{Of: lent, Due: max(today(), lent.Loan.Due).Plus(l.frame.Settings.LoanLength())})
	}
	return renewals
}

func (l *loanList) onRenew() {
	f, renewals := l.frame, l.usualRenewals()
	f.Reversibly(func(ctx context.Context) (store.Reversal, error) {
		return f.Catalogue.Renew(ctx, renewals...)
	}, l.renewed(renewals), func() { l.read(renewals[0].Of.Copy.ID) })
}

func (l *loanList) onRenewUntil() {
	f, fields, renewals := l.frame, l.frame.NewFields(), l.usualRenewals()
	due, dueBox := fields.Add("borrowers.due", renewals[len(renewals)-1].Due.Shown())
	frame.Submit(fields, frame.Dialog{
		Title: f.Words.N("loans.renew_title", len(renewals)), Confirm: f.T("loans.renew"), Content: dueBox,
	}, func() func(context.Context) (store.Reversal, error) {
		day, err := model.ParseDay(due.Text)
		for i := range renewals {
			renewals[i].Due = day
		}
		return func(ctx context.Context) (store.Reversal, error) {
			if err != nil {
				return store.Reversal{}, err
			}
			return f.Catalogue.Renew(ctx, renewals...)
		}
	}, func(r store.Reversal) {
		read := func() { l.read(renewals[0].Of.Copy.ID) }
		f.OfferReversal(r, l.renewed(renewals), read)
		read()
	})
}

func (l *loanList) renewed(renewals []store.Renewal) string {
	first := renewals[0]
	if slices.ContainsFunc(renewals, func(r store.Renewal) bool { return r.Due != first.Due }) {
		return l.frame.Words.N("loans.renewed_each", len(renewals))
	}
	return l.frame.Words.N("loans.renewed", len(renewals), first.Due.Shown(), first.Of.Copy.Title)
}

// read lists the loans again, with that of a copy selected if it is still among those shown.
func (l *loanList) read(selected model.CopyID) {
	l.withLoans(func(all []store.Lent) {
		l.all = all
		l.show()
		l.table.Select(max(0, slices.IndexFunc(l.shown, func(lent store.Lent) bool { return lent.Copy.ID == selected })))
	})
}
