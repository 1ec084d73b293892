package forms

import (
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// Notice is what the catalogue has to say about a field, beyond the form's own checks.
type Notice struct {
	issuecode.Finding
	// Offer, unless empty, is a value for the field that would do.
	Offer string
}

var (
	// ofSeries are the findings that the series answers, which has no field in the code.
	ofSeries = []string{"code.series_shape", "serial.backwards", "serial.no_series"}
	// ofByHand are those that the number in the code answers.
	ofByHand = []string{"store.other_issue", "code.number_shape", "code.number_roman", "code.number_field_shape"}
)

// entryOf returns the field that answers a finding, or nil.
func (f *Issue) entryOf(found issuecode.Finding) *widgets.Entry {
	switch {
	case slices.Contains(ofSeries, found.Code):
		return f.slots[issuecode.SlotSeries]
	case found.Code == "code.number_field_shape":
		return f.byHand
	}
	return f.entries[found.Field]
}

// GoToError moves to the first field that the form's own checks refuse, and
// reports whether there is one.
func (f *Issue) GoToError() bool {
	f.insist = true
	f.settle()
	f.refresh()
	_, findings := issuecode.Make(f.Request())
	at := slices.IndexFunc(findings, func(found issuecode.Finding) bool { return found.Severity == finding.Error })
	if at < 0 {
		return false
	}
	if entry := f.entryOf(findings[at]); entry != f.entries[findings[at].Field] {
		focusAll(entry)
	} else {
		f.Focus(findings[at].Field)
	}
	return true
}

// SetNotices shows what the catalogue says of the form as it stands.
func (f *Issue) SetNotices(notices ...Notice) {
	f.notices = notices
	f.refresh()
}

// SetNumberField shows the number field that the catalogue will use, which for
// a further copy is the one that was set by hand for the first.
func (f *Issue) SetNumberField(text string) {
	f.storedNumber = text
	f.refresh()
}

// TakeOffer takes the value that a notice offers for a field, if one does.
func (f *Issue) TakeOffer(field issuecode.Field) {
	if at := slices.IndexFunc(f.notices, func(n Notice) bool { return n.Field == field && n.Offer != "" }); at >= 0 {
		f.hintOf(f.notices[at]).Fix()
	}
}

// Fix takes the value that a notice offers.
func (f *Issue) Fix() { f.hints.Fix() }

func (f *Issue) hintOf(notice Notice) widgets.Hint {
	hint := widgets.Hint{Severity: notice.Severity, Text: f.words.Error(notice)}
	switch {
	case notice.Offer != "":
		hint.FixLabel = f.words.T("form.use", notice.Offer)
		hint.Fix = func() {
			f.settle()
			f.entryOf(notice.Finding).Load(notice.Offer)
			f.changed()
		}
	case notice.Code == "code.unread":
		hint.FixLabel, hint.Fix = f.words.T("form.drop_unread"), f.dropUnread
	case slices.Contains(ofByHand, notice.Code) && !f.rare.Visible():
		hint.FixLabel = f.words.T("field.by_hand.label")
		hint.Fix = func() {
			f.showRare(true)
			focusAll(f.byHand)
		}
	}
	return hint
}

func (f *Issue) refresh() {
	request := f.Request()
	code, findings := issuecode.Make(request)
	if f.storedNumber != "" {
		request.Issue.NumberField = f.storedNumber
		code, _ = issuecode.Make(request)
	}
	var hints []widgets.Hint
	for _, notice := range f.notices {
		hints = append(hints, f.hintOf(notice))
	}
	for _, found := range findings {
		if slices.ContainsFunc(f.notices, func(n Notice) bool { return n.Field == found.Field && n.Severity == finding.Error }) {
			continue
		}
		hint := f.hintOf(Notice{Finding: found})
		// "20" is on its way to "2009".
		if found.Field == f.current && found.Severity == finding.Error && !f.insist {
			hint.Severity = finding.Tip
		}
		hints = append(hints, hint)
	}
	height := f.hintsHeight()
	f.hints.Set(hints...)
	// A small screen has no room for both.
	widgets.Show(f.help.panel, !slices.ContainsFunc(hints, func(h widgets.Hint) bool { return h.Severity > finding.Tip }))
	if f.body != nil && f.hintsHeight() != height {
		f.body.Refresh()
	}
	f.code.show(code, f.current, func(field issuecode.Field) bool {
		isDated := field == issuecode.FieldNumber && request.Issue.When != ""
		return field > f.current && f.entries[field] != nil && f.entries[field].Text == "" && !isDated && !f.unspread
	})
}

func (f *Issue) hintsHeight() float32 {
	if !f.hints.Visible() {
		return 0
	}
	return f.hints.MinSize().Height
}
