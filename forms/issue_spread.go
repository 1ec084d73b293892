package forms

import (
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
)

// Adjuster returns a proposed issue that has been typed over, with its other parts to suit.
type Adjuster func(proposed, typed issuecode.Issue) issuecode.Issue

// typing is what has been done to a form's designation since it was loaded.
type typing struct {
	proposal issuecode.Issue
	// adjust is nil unless the issue is only proposed.
	adjust Adjuster
	// own has the slots that the user has filled.
	own [issuecode.SlotWhen + 1]bool
	// last is the slot that was last typed in, and unspread is set until its text has gone to its fields.
	last     issuecode.Slot
	unspread bool
	// settled is the issue as the last text left it, and before as the one before did. spreadOver is set where that text went to other fields.
	settled, before issuecode.Issue
	spreadOver      bool
}

// newSlotEntry returns a field that takes a whole designation, and spreads it when it is pasted or left.
func (f *Issue) newSlotEntry(slot issuecode.Slot, helpKey string) *widgets.Entry {
	entry := f.newEntry(slot.Field(), helpKey)
	entry.OnChanged = func(string) {
		f.last, f.unspread, f.own[slot] = slot, true, true
		f.followNumber()
		f.changed()
	}
	entry.OnPasted = func() {
		if f.settle() > 0 {
			f.Focus(issuecode.FieldNumber)
		}
	}
	entry.OnUndo = f.undoSpread
	entered, onKey := entry.OnFocus, entry.OnKey
	entry.OnFocus = func(gained bool) {
		if entered(gained); !gained {
			f.settle()
		}
	}
	entry.OnKey = func(key *fyne.KeyEvent) bool {
		if key.Name != fyne.KeyReturn {
			return false
		}
		switch changed := f.settle(); {
		case changed > 1, changed > 0 && slot < issuecode.SlotNumber: // So much is seen in its fields before it is received.
			f.Focus(issuecode.FieldNumber)
		case slot == issuecode.SlotSeries:
			f.Focus(issuecode.FieldYear)
		default:
			onKey(key)
		}
		return true
	}
	return entry
}

// said returns the parts that the text being typed gives.
func (f *Issue) said() issuecode.Issue {
	alone := issuecode.Issue{Language: f.language.Value()}
	*f.last.In(&alone) = f.slots[f.last].Text
	return alone.Spread(f.last)
}

// spread returns the issue as it will be once the text being typed has gone to its fields.
func (f *Issue) spread() issuecode.Issue {
	issue := f.shown()
	if !f.unspread {
		return issue
	}
	said := f.said()
	if d := said.Read(); f.last != issuecode.SlotWhen && !d.When.IsZero() {
		issue.When = "" // With any words that were not understood in it.
	}
	return issue.Spread(f.last)
}

// settle puts each part of the text that was typed in its field, and returns how many other fields that changed.
func (f *Issue) settle() (changed int) {
	if !f.unspread {
		return 0
	}
	before, after, said := f.shown(), f.spread(), f.said()
	for _, slot := range issuecode.Slots() {
		f.own[slot] = f.own[slot] || *slot.In(&said) != ""
		if slot != f.last && plain.Clean(*slot.In(&before)) != *slot.In(&after) {
			changed++
		}
	}
	if before.Kind != after.Kind || plain.Clean(before.Part) != after.Part {
		changed++
	}
	if d := said.Read(); d.Unread != "" && changed > 0 { // It is to be seen before it is received.
		changed++
	}
	f.unspread, f.spreadOver, f.before, f.settled = false, changed > 0, f.settled, after
	f.loadIssue(after)
	f.refresh()
	return changed
}

// undoSpread takes back a text that went to other fields, which Fyne no longer remembers as typing.
func (f *Issue) undoSpread() bool {
	if !f.spreadOver {
		return false
	}
	f.typing = typing{proposal: f.proposal, adjust: f.adjust, settled: f.before}
	for _, slot := range issuecode.Slots() {
		f.own[slot] = *slot.In(&f.settled) != *slot.In(&f.proposal)
	}
	f.loadIssue(f.settled)
	f.changed()
	return true
}

// followNumber keeps a proposed date or volume from staying beside a number or a year that it does not belong to.
func (f *Issue) followNumber() {
	if f.adjust == nil {
		return
	}
	issue, said := f.spread(), f.said()
	following := []issuecode.Slot{issuecode.SlotYear, issuecode.SlotVolume, issuecode.SlotWhen}
	for _, slot := range following {
		if !f.own[slot] && *slot.In(&said) == "" {
			*slot.In(&issue) = *slot.In(&f.proposal)
		}
	}
	issue = f.adjust(f.proposal, issue)
	for _, slot := range following {
		// An issue that has no number is known by its date, which then follows nothing.
		if !f.own[slot] && (slot != issuecode.SlotWhen || f.proposal.Number != "") {
			f.slots[slot].Load(*slot.In(&issue))
		}
	}
}

// dropUnread takes away the words that were not understood.
func (f *Issue) dropUnread() {
	f.settle()
	issue := f.shown().Read().Text
	when, _, _ := strings.Cut(issue.When, "«")
	issue.When = plain.Clean(when)
	f.loadIssue(issue)
	f.changed()
}

// SetSeries fills in the series, as if it had been typed.
func (f *Issue) SetSeries(text string) {
	f.slots[issuecode.SlotSeries].Load(text)
	f.changed()
}
