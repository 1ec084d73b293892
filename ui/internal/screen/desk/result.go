package desk

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// result shows one scan in large type.
type result struct {
	frame                 *frame.Frame
	outcome, title, notes *widgets.Text
	receive, lookUp       *widgets.Button
	content               fyne.CanvasObject
}

func newResult(f *frame.Frame, onReceive, onLookUp func()) *result {
	r := &result{
		frame: f, outcome: widgets.NewLine(theme.SizeNameHeadingText),
		title: widgets.NewLine(theme.SizeNameSubHeadingText), notes: widgets.NewParagraph(look.Small),
		receive: widgets.NewMainButton(f.T("desk.receive")+" (Ctrl+R)", theme.DownloadIcon(), onReceive),
		lookUp:  f.NewLookUpButton(onLookUp),
	}
	r.clear()
	r.content = widgets.Tall(132,
		widgets.NewCard(12, widgets.Border(nil, nil, nil, widgets.Middle(widgets.Column(6, r.receive, r.lookUp)), widgets.Column(4, r.outcome, r.title, r.notes))))
	return r
}

func (r *result) clear() {
	r.outcome.Set(widgets.Muted(r.frame.T("desk.ready")))
	r.title.Set()
	r.notes.Set()
	r.receive.Hide()
	r.lookUp.Hide()
}

// wait takes away the last answer, which would seem to be that of the scan in hand.
func (r *result) wait(scans int) {
	r.clear()
	r.outcome.Set(widgets.Run{Text: r.frame.Words.N("desk.unanswered", scans), Color: theme.ColorNameWarning})
}

func (r *result) show(l *scanLine) {
	f, s := r.frame, l.Scanned
	r.outcome.Set(outcome(f, l))
	r.title.Set(subject(f, l)...)
	notes := []string{strings.TrimSpace(s.Copy.CallNumber + "   " + s.Copy.Location + "   " + s.Copy.Note)}
	switch {
	case s.Through.ID != 0:
		notes = append(notes, f.T("binding.through", phrase.Issue(f.Words, s.Through.Captioned()), s.Copy.Inventory))
	case s.Copy.IsVolume() && !s.Copy.IsUnbound():
		notes = append(notes, f.T("binding.volume_tip", plain.Abridge(s.Copy.Volume.Holds, 120)))
	case s.Copy.AtBinder:
		notes = append(notes, strings.TrimSuffix(f.T("binding.away_since", s.Sent.Shown())+" · "+s.Binder, " · "))
	}
	if s.Copy.IssueID != 0 && s.Code != (issuecode.Code{}) && s.Code.Body() != s.Copy.Code.Body() {
		notes = append(notes, f.T("desk.old_label", s.Copy.Code.String()))
	}
	for _, note := range s.Notes {
		notes = append(notes, f.Words.Error(note))
	}
	r.notes.Set(widgets.Muted(strings.TrimSpace(strings.Join(notes, "\n"))))
	widgets.Show(r.receive, s.Status == model.StatusNotReceived)
	widgets.Show(r.lookUp, l.unknownNumber() != "")
	r.content.Refresh()
}

func subject(f *frame.Frame, l *scanLine) []widgets.Run {
	switch c := l.Scanned.Copy; {
	case c.ID != 0:
		return []widgets.Run{widgets.Bold(c.Title), {Text: " · " + phrase.Copy(f.Words, c)}}
	case l.Scanned.Status == model.StatusNotReceived:
		return []widgets.Run{
			widgets.Bold(cmp.Or(c.Title, l.Scanned.Code[issuecode.FieldTitle])),
			{Text: " · " + phrase.Issue(f.Words, l.Scanned.Code.Request().Issue)},
		}
	case c.Record != 0:
		return []widgets.Run{widgets.Bold(c.Title)}
	}
	return []widgets.Run{{Text: plain.Shorten(l.Text, 80)}}
}

// outcome says what a scan did, after a sign that tells good from bad without colour.
func outcome(f *frame.Frame, l *scanLine) widgets.Run {
	sign := func(mark string, color fyne.ThemeColorName) func(string) widgets.Run {
		return func(text string) widgets.Run {
			return widgets.Run{Text: mark + text, Color: color, Style: fyne.TextStyle{Bold: true}}
		}
	}
	good, odd, bad := sign("✓ ", theme.ColorNameSuccess), sign("! ", theme.ColorNameWarning), sign("× ", theme.ColorNameError)
	switch s := l.Scanned; {
	case l.failure != nil:
		return bad(f.Words.Error(l.failure))
	case l.undone:
		return widgets.Muted(f.T("desk.undone"))
	case l.Refusal != nil:
		return bad(f.Words.Error(l.Refusal))
	case s.Status == model.StatusUnknown || s.Status == model.StatusNotReceived:
		return bad(f.T("desk.status." + string(s.Status)))
	case l.Mode == model.Consult:
		return good(f.T("desk.consulted"))
	case l.Mode == model.Lend:
		return good(f.T("desk.lent", l.Borrower.Name, l.Due.Shown()))
	case l.Mode == model.Return && s.Loan.Due < today():
		return odd(f.T("desk.returned_late", s.Loan.Due.Shown()))
	case l.Mode == model.Return:
		return good(f.T("desk.returned"))
	case s.Status == model.StatusOnLoan:
		return odd(f.T("desk.out", s.Loan.Borrower.Name, s.Loan.Due.Shown()))
	case s.Status == model.StatusAtBinder:
		return odd(f.T("binding.away_title"))
	case s.Copy.IsUnbound():
		return odd(f.T("binding.was_unbound"))
	case s.Status == model.StatusWithdrawn:
		return odd(f.T("desk.status.withdrawn"))
	case l.Mode == model.Stocktake && s.Copy.IsMisplaced(l.Location):
		return odd(f.T("desk.belongs", s.Copy.Location))
	case l.Mode == model.Stocktake:
		return good(f.T("desk.counted"))
	default:
		return good(f.T("desk.status." + string(s.Status)))
	}
}

func describe(f *frame.Frame, l *scanLine) widgets.ListRow {
	return widgets.ListRow{
		First: subject(f, l), Second: []widgets.Run{outcome(f, l)}, Badge: widgets.Muted(f.T("desk.scan_of." + string(l.Mode))),
	}
}
