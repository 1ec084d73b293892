package forms

import (
	"cmp"
	"errors"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
)

// Guide is a small form that puts one statement together, and shows it as its
// fields are typed.
type Guide struct {
	// Title and Help introduce it.
	Title, Help string

	words   *words.Translator
	work    func() guided
	entries []*widgets.Entry
	// first, unless nil, is the field to start with.
	first   *widgets.Entry
	answer  string
	result  *widgets.Text
	hints   *widgets.Hints
	content fyne.CanvasObject
}

// guided is what a guide's fields come to.
type guided struct {
	answer string
	// shown, unless nil, is displayed in place of the bare answer.
	shown    []widgets.Run
	warnings []finding.Finding
	err      error
}

func answered(answer string, err error) guided { return guided{answer: answer, err: err} }

// newGuide returns a guide whose texts are translated under key. Its fields are
// added with entry, and it is completed by finish.
func newGuide(tr *words.Translator, key string) *Guide {
	return &Guide{
		Title: tr.T(key + ".title"), Help: tr.T(key + ".help"), words: tr,
		result: widgets.NewParagraph(look.Reading), hints: widgets.NewHints(),
	}
}

// entry adds a field whose label and example are translated under key.
func (g *Guide) entry(key, text string) (*widgets.Entry, fyne.CanvasObject) {
	entry := widgets.NewEntry()
	entry.Overtype = true
	entry.SetPlaceHolder(g.words.T(key + ".example"))
	entry.Load(text)
	entry.OnChanged = func(string) { g.update(finding.Tip) }
	g.entries = append(g.entries, entry)
	return entry, widgets.Captioned(g.words.T(key+".label"), entry)
}

func (g *Guide) finish(fields fyne.CanvasObject, resultHeight float32, work func() guided) *Guide {
	g.work = work
	result := widgets.NewPanel(look.Tint, widgets.Inset(8, 12, widgets.Tall(resultHeight, widgets.Column(4, g.result, g.hints))))
	g.content = widgets.Column(widgets.Gap, fields, result)
	g.update(finding.Tip)
	return g
}

// update shows the answer, or what stands in its way as a hint of some severity.
func (g *Guide) update(severity finding.Severity) {
	got := g.work()
	var hints []widgets.Hint
	for _, warning := range got.warnings {
		hints = append(hints, widgets.Hint{Severity: warning.Severity, Text: g.words.Error(warning)})
	}
	if got.err != nil {
		got.answer = ""
		// An empty field is not scolded before the user asks for the answer.
		var problem finding.Finding
		if empty := errors.As(got.err, &problem) && len(problem.Args) == 1 && problem.Args[0] == ""; !empty {
			hints = append(hints, widgets.Hint{Severity: severity, Text: g.words.Error(got.err)})
		} else {
			hints = append(hints, widgets.Hint{Severity: severity, Text: g.words.T("guide.incomplete")})
		}
	}
	if got.shown == nil {
		got.shown = []widgets.Run{widgets.Bold(got.answer)}
	}
	g.answer = got.answer
	g.result.Set(got.shown...)
	widgets.Show(g.result, g.result.String() != "")
	g.hints.Set(hints...)
}

// Content returns the guide's widgets.
func (g *Guide) Content() fyne.CanvasObject { return g.content }

// Focus gives the keyboard to the field with which the user should start.
func (g *Guide) Focus() { widgets.Focus(cmp.Or(g.first, g.entries[0])) }

// Valid reports whether there is an answer, and says why if there is none.
func (g *Guide) Valid() bool {
	g.update(finding.Error)
	return g.answer != ""
}

// Answer returns the statement.
func (g *Guide) Answer() string { return g.answer }
