package forms

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/issuecode"
)

// Issue guides an operator through the fields of an issue code, and shows the
// code and its barcode as they build up.
type Issue struct {
	// OnChanged is called after each change that the user makes.
	OnChanged func()
	// OnSubmit is called on Enter in the number or any later field.
	OnSubmit func()

	words *words.Translator
	// entries has no entry for the kind and the check digit. slots has those of the designation, of which three are entries too.
	entries  [issuecode.FieldCheck + 1]*widgets.Entry
	slots    [issuecode.SlotWhen + 1]*widgets.Entry
	byHand   *widgets.Entry
	kind     *widgets.Choice[issuecode.Kind]
	language *widgets.Choice[issuecode.Language]
	check    *widgets.Check

	typing
	current issuecode.Field
	// insist is set once the field being typed should be judged like the rest.
	insist       bool
	notices      []Notice
	storedNumber string

	code  *codeDisplay
	hints *widgets.Hints
	help  *help
	// rare has the fields that few issues need, and more is the link that shows them.
	rare, more           fyne.CanvasObject
	header, fields, body fyne.CanvasObject
}

// NewIssue returns an empty form.
func NewIssue(tr *words.Translator) *Issue {
	f := &Issue{
		OnChanged: func() {}, OnSubmit: func() {}, words: tr, code: newCodeDisplay(tr), hints: widgets.NewHints(), help: newHelp(tr),
	}
	field := func(field issuecode.Field, width float32) fyne.CanvasObject {
		f.entries[field] = f.newEntry(field, "field."+field.String())
		return f.coloured(field, "field."+field.String(), widgets.Wide(width, f.entries[field]))
	}
	f.header = widgets.Row(field(issuecode.FieldTitle, 110), field(issuecode.FieldLibrary, 70))
	counts := widgets.Row(field(issuecode.FieldPart, 56), field(issuecode.FieldCopy, 56))
	f.fields = widgets.Column(widgets.Gap, f.buildDesignation(), f.buildOptions(counts), f.rare, f.code.content, f.help.panel)
	f.current = issuecode.FieldYear
	f.help.show("field.year", "")
	f.Load(issuecode.Request{})
	return f
}

func (f *Issue) buildDesignation() fyne.CanvasObject {
	names := [...]string{"series", "year", "volume", "number", "when"}
	var boxes []fyne.CanvasObject
	for _, slot := range issuecode.Slots() {
		key := "field." + names[slot]
		f.slots[slot] = f.newSlotEntry(slot, key)
		if slot == issuecode.SlotSeries { // It has no place in the code, and so no colour.
			boxes = append(boxes, widgets.Captioned(f.words.T(key+".label"), f.slots[slot]))
			continue
		} else if slot != issuecode.SlotWhen {
			f.entries[slot.Field()] = f.slots[slot]
		}
		boxes = append(boxes, f.coloured(slot.Field(), key, f.slots[slot]))
	}
	return widgets.Shares([]float32{92, 96, 92, 100, 150}, boxes...)
}

func (f *Issue) buildOptions(counts fyne.CanvasObject) fyne.CanvasObject {
	t := f.words.T
	f.kind = widgets.NewChoice(widgets.Translated(f.words, "issue.kind_", issuecode.Kinds()),
		issuecode.Ordinary, func(issuecode.Kind) { f.changed() })
	f.kind.OnFocus = func() { f.enter(issuecode.FieldKind, "field.kind") }
	f.check = widgets.NewCheck(t("field.check.label"), true, func(bool) { f.changed() })
	f.check.OnFocus = func() { f.enter(issuecode.FieldCheck, "field.check") }
	languages := append([]issuecode.Language{""}, issuecode.Languages()...)
	f.language = widgets.NewDropdown(widgets.Translated(f.words, "issue.language_", languages),
		"", func(issuecode.Language) { f.changed() })
	f.language.OnFocus = func() { f.enter(issuecode.FieldNumber, "field.language") }
	f.byHand = f.newEntry(issuecode.FieldNumber, "field.by_hand")
	f.byHand.SetPlaceHolder(t("field.by_hand.hint"))
	f.rare = widgets.Row(widgets.Captioned(t("field.language.label"), f.language), widgets.Captioned(t("field.by_hand.label"), f.byHand))
	f.more = widgets.Captioned(" ", widgets.Inset(4, 0, widgets.Tipped(widgets.NewChip(t("field.more"), f.ShowMore), t("receive.more"))))
	return widgets.Flow(widgets.Gap, counts, f.coloured(issuecode.FieldKind, "field.kind", f.kind), f.more)
}

// ShowMore shows the fields that few issues need, and gives them the keyboard.
func (f *Issue) ShowMore() {
	f.showRare(true)
	widgets.Focus(f.language)
}

func (f *Issue) showRare(shown bool) {
	if shown != f.rare.Visible() {
		widgets.Show(f.rare, shown)
		widgets.Show(f.more, !shown)
		f.fields.Refresh()
	}
}

// coloured gives a field its caption, in the colour of its segment.
func (f *Issue) coloured(field issuecode.Field, key string, input fyne.CanvasObject) fyne.CanvasObject {
	caption := widgets.Run{Text: f.words.T(key + ".label"), Color: look.Segment(field), Style: fyne.TextStyle{Bold: true}}
	return widgets.Column(2, widgets.NewLabel(look.Small, caption), input)
}

func (f *Issue) newEntry(field issuecode.Field, helpKey string) *widgets.Entry {
	entry := widgets.NewEntry()
	entry.Overtype = true
	entry.OnChanged = func(string) { f.changed() }
	entry.OnFocus = func(gained bool) {
		if gained {
			f.enter(field, helpKey)
		}
	}
	entry.OnKey = func(key *fyne.KeyEvent) bool {
		if key.Name != fyne.KeyReturn {
			return false
		}
		// A code is for life, so Enter does not give one before the number is reached.
		if field < issuecode.FieldNumber {
			f.Focus(max(field+1, issuecode.FieldYear))
		} else {
			f.OnSubmit()
		}
		return true
	}
	return entry
}

// Header returns the library and title fields, which stand beside the record's title.
func (f *Issue) Header() fyne.CanvasObject { return f.header }

// CheckDigit returns the check digit's box, which stands beside the buttons.
func (f *Issue) CheckDigit() fyne.CanvasObject { return f.check }

// Body returns the rest of the form. Its hints stay in view however little room there is.
func (f *Issue) Body() fyne.CanvasObject {
	if f.body == nil {
		f.body = widgets.Border(nil, f.hints, nil, nil, widgets.NewScroller(f.fields))
	}
	return f.body
}

// Load fills the form, with each part of the issue in its own field, and clears its notices.
func (f *Issue) Load(r issuecode.Request) { f.Propose(r, nil) }

// Propose is Load for an issue that is only expected. Until they are typed
// over, its date, year and volume follow the rest as adjust says.
func (f *Issue) Propose(r issuecode.Request, adjust Adjuster) {
	if d := r.Issue.Read(); len(d.Doubts()) == 0 {
		r.Issue = d.Text
	}
	f.typing = typing{proposal: r.Issue, settled: r.Issue}
	if r.Issue != (issuecode.Issue{}) {
		f.adjust = adjust
	}
	f.loadIssue(r.Issue)
	f.entries[issuecode.FieldCopy].Load(r.Copy)
	f.byHand.Load(r.Issue.NumberField)
	f.check.Load(!r.NoCheck)
	f.showRare(r.Issue.NumberField != "")
	f.LoadHeader(r.Library, r.Title)
}

// LoadHeader fills in the library and the title, leaves the issue as it is being typed, and clears the notices.
func (f *Issue) LoadHeader(library, title string) {
	f.entries[issuecode.FieldLibrary].Load(library)
	f.entries[issuecode.FieldTitle].Load(title)
	f.insist, f.notices, f.storedNumber = false, nil, ""
	f.refresh()
}

func (f *Issue) loadIssue(issue issuecode.Issue) {
	for _, slot := range issuecode.Slots() {
		f.slots[slot].Load(*slot.In(&issue))
	}
	f.entries[issuecode.FieldPart].Load(issue.Part)
	f.kind.Load(issue.Kind)
	f.language.Load(issue.Language)
}

// Request returns what the form holds, with a designation that is being typed already spread.
func (f *Issue) Request() issuecode.Request {
	return issuecode.Request{
		Library: f.entries[issuecode.FieldLibrary].Text, Title: f.entries[issuecode.FieldTitle].Text, Issue: f.spread(),
		Copy: f.entries[issuecode.FieldCopy].Text, NoCheck: !f.check.Checked,
	}
}

// shown returns the issue as its fields show it.
func (f *Issue) shown() issuecode.Issue {
	issue := issuecode.Issue{
		Kind: f.kind.Value(), Part: f.entries[issuecode.FieldPart].Text, Language: f.language.Value(), NumberField: f.byHand.Text,
	}
	for _, slot := range issuecode.Slots() {
		*slot.In(&issue) = f.slots[slot].Text
	}
	return issue
}

// Lock leaves the given fields, and only those, closed to typing.
func (f *Issue) Lock(fields ...issuecode.Field) {
	inputs := map[issuecode.Field]fyne.Disableable{issuecode.FieldCheck: f.check}
	for field, entry := range f.entries {
		if entry != nil {
			inputs[issuecode.Field(field)] = entry
		}
	}
	for field, input := range inputs {
		if slices.Contains(fields, field) {
			input.Disable()
		} else {
			input.Enable()
		}
	}
}

// Focus gives the keyboard to a field, with its text selected. The number stands in for
// a field that cannot be typed in, and the date for the number of an issue that has only that.
func (f *Issue) Focus(field issuecode.Field) {
	entry, number := f.entries[field], f.entries[issuecode.FieldNumber]
	if entry == nil || entry.Disabled() {
		entry = number
	}
	if when := f.slots[issuecode.SlotWhen]; entry == number && number.Text == "" && when.Text != "" {
		entry = when
	}
	focusAll(entry)
}

func focusAll(entry *widgets.Entry) {
	widgets.Focus(entry)
	entry.SelectAll()
}

func (f *Issue) enter(field issuecode.Field, helpKey string) {
	f.current = field
	f.help.show(helpKey, "")
	f.refresh()
}

func (f *Issue) changed() {
	f.insist, f.notices, f.storedNumber = false, nil, ""
	f.refresh()
	f.OnChanged()
}
