package receive

import (
	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// chooseIssues asks for which of some claims' issues a step is to be taken, and passes on a claim for each.
func chooseIssues(f *frame.Frame, step store.ClaimStep, claims []store.Claim, chosen func([]store.Claim)) {
	var single []store.Claim
	for _, claim := range claims {
		for _, issue := range claim.Issues {
			one := claim
			one.Issues = []issuecode.Issue{issue}
			single = append(single, one)
		}
	}
	list := widgets.NewList(func(claim store.Claim) widgets.ListRow {
		return widgets.ListRow{
			First:  []widgets.Run{{Text: phrase.Issue(f.Words, claim.Issues[0].WithCaptions(claim.Captions))}},
			Second: []widgets.Run{widgets.Muted(claim.Record.Name())}, Badge: widgets.Muted(f.T("claims.state." + string(claim.State))),
		}
	})
	list.Actions = func([]store.Claim) []widgets.Command {
		return []widgets.Command{{Label: f.Words.N("claims.step."+string(step), list.Count()), Run: f.Confirm}}
	}
	list.OnOpened = func(store.Claim) { f.Confirm() }
	list.Load(widgets.Items(func() []store.Claim { return single }), "")
	f.Ask(frame.Dialog{
		Title: f.T("claims.which." + string(step)), Message: f.T("claims.which_help"), Content: list, Size: fyne.NewSize(520, 380), Focus: list.Focus,
		Confirm: f.T("claims.those_selected"), OnConfirm: func() { list.WithSelected(chosen) },
		Other: f.Words.N("claims.all_of_them", len(single)), OnOther: func() { chosen(single) },
	})
}
