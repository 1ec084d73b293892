package forms

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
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

// Issue guides an operator through the fields of an issue code, and shows the
// code and its barcode as they build up.
type Issue struct {
	// OnChanged is called after each change that the user makes.
	OnChanged func()
	// OnSubmit is called on Enter in the number or any later field.
	OnSubmit func()

	words *words.Translator
	// entries has no entry for the kind and the check digit.
	entries  [issuecode.FieldCheck + 1]*widgets.Entry
	byHand   *widgets.Entry
	kind     *widgets.Choice[issuecode.Kind]
	language *widgets.Choice[issuecode.Language]
	check    *widgets.Check

	current issuecode.Field
	// insist is set once the field being typed should be judged like the rest.
	insist       bool
	notices      []Notice
	storedNumber string

	code         *codeDisplay
	hints        *widgets.Hints
	help         *help
	header, body fyne.CanvasObject
}

// NewIssue returns an empty form.
func NewIssue(tr *words.Translator) *Issue {
	f := &Issue{
		OnChanged: func() {}, OnSubmit: func() {}, words: tr, code: newCodeDisplay(tr), hints: widgets.NewHints(), help: newHelp(tr),
	}
	field := func(field issuecode.Field, width float32) fyne.CanvasObject {
		f.entries[field] = f.newEntry(field, "field."+field.String())
		return f.coloured(field, widgets.Wide(width, f.entries[field]))
	}
	f.header = widgets.Row(field(issuecode.FieldTitle, 110), field(issuecode.FieldLibrary, 70))
	numbers := widgets.Border(nil, nil,
		widgets.Row(field(issuecode.FieldYear, 104), field(issuecode.FieldVolume, 90)),
		widgets.Row(field(issuecode.FieldPart, 70), field(issuecode.FieldCopy, 70)),
		field(issuecode.FieldNumber, 120))
	f.body = widgets.Column(widgets.Gap, numbers, f.buildOptions(), f.code.content, f.hints, f.help.panel)
	f.current = issuecode.FieldYear
	f.help.show("field.year", "")
	f.Load(issuecode.Request{})
	return f
}

func (f *Issue) buildOptions() fyne.CanvasObject {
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
	return widgets.Flow(widgets.Gap,
		f.coloured(issuecode.FieldKind, f.kind),
		widgets.Captioned(t("field.language.label"), f.language),
		widgets.Captioned(t("field.by_hand.label"), f.byHand))
}

// coloured gives a field its caption, in the colour of its segment.
func (f *Issue) coloured(field issuecode.Field, input fyne.CanvasObject) fyne.CanvasObject {
	caption := widgets.Run{
		Text: f.words.T("field." + field.String() + ".label"), Color: look.Segment(field), Style: fyne.TextStyle{Bold: true},
	}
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

// Body returns the rest of the form.
func (f *Issue) Body() fyne.CanvasObject { return f.body }

// Load fills the form, and clears its notices.
func (f *Issue) Load(r issuecode.Request) {
	for field, text := range f.texts(&r) {
		if text != nil {
			f.entries[field].Load(*text)
		}
	}
	f.byHand.Load(r.Issue.NumberField)
	f.kind.Load(r.Issue.Kind)
	f.language.Load(r.Issue.Language)
	f.check.Load(!r.NoCheck)
	f.insist, f.notices, f.storedNumber = false, nil, ""
	f.refresh()
}

// Request returns what the form holds.
func (f *Issue) Request() issuecode.Request {
	r := issuecode.Request{
		Issue:   issuecode.Issue{Kind: f.kind.Value(), Language: f.language.Value(), NumberField: f.byHand.Text},
		NoCheck: !f.check.Checked,
	}
	for field, text := range f.texts(&r) {
		if text != nil {
			*text = f.entries[field].Text
		}
	}
	return r
}

// texts says where in a request the text of each entry goes.
func (f *Issue) texts(r *issuecode.Request) [issuecode.FieldCheck]*string {
	return [issuecode.FieldCheck]*string{
		issuecode.FieldLibrary: &r.Library,
		issuecode.FieldTitle:   &r.Title,
		issuecode.FieldYear:    &r.Issue.Year,
		issuecode.FieldVolume:  &r.Issue.Volume,
		issuecode.FieldNumber:  &r.Issue.Number,
		issuecode.FieldPart:    &r.Issue.Part,
		issuecode.FieldCopy:    &r.Copy,
	}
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

// Focus gives the keyboard to a field, with its text selected. The number stands
// in for a field that cannot be typed in.
func (f *Issue) Focus(field issuecode.Field) {
	entry := f.entries[field]
	if entry == nil || entry.Disabled() {
		entry = f.entries[issuecode.FieldNumber]
	}
	widgets.Focus(entry)
	entry.SelectAll()
}

// GoToError moves to the first field that the form's own checks refuse, and
// reports whether there is one.
func (f *Issue) GoToError() bool {
	f.insist = true
	f.refresh()
	_, findings := issuecode.Make(f.Request())
	at := slices.IndexFunc(findings, func(found issuecode.Finding) bool { return found.Severity == finding.Error })
	if at >= 0 {
		f.Focus(findings[at].Field)
	}
	return at >= 0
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

// Fix takes the value that a notice offers.
func (f *Issue) Fix() { f.hints.Fix() }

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

func (f *Issue) refresh() {
	request := f.Request()
	code, findings := issuecode.Make(request)
	if f.storedNumber != "" {
		request.Issue.NumberField = f.storedNumber
		code, _ = issuecode.Make(request)
	}
	var hints []widgets.Hint
	for _, notice := range f.notices {
		hint := widgets.Hint{Severity: notice.Severity, Text: f.words.Error(notice)}
		if notice.Offer != "" {
			hint.FixLabel = f.words.T("form.use", notice.Offer)
			hint.Fix = func() {
				f.entries[notice.Field].Load(notice.Offer)
				f.changed()
			}
		}
		hints = append(hints, hint)
	}
	for _, found := range findings {
		if slices.ContainsFunc(f.notices, func(n Notice) bool { return n.Field == found.Field && n.Severity == finding.Error }) {
			continue
		}
		hint := widgets.Hint{Severity: found.Severity, Text: f.words.Error(found)}
		// "20" is on its way to "2009".
		if found.Field == f.current && found.Severity == finding.Error && !f.insist {
			hint.Severity = finding.Tip
		}
		hints = append(hints, hint)
	}
	f.hints.Set(hints...)
	// A small screen has no room for both.
	widgets.Show(f.help.panel, !slices.ContainsFunc(hints, func(h widgets.Hint) bool { return h.Severity > finding.Tip }))
	f.code.show(code, f.current, func(field issuecode.Field) bool {
		return field > f.current && f.entries[field] != nil && f.entries[field].Text == ""
	})
}
