package forms

import (
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
)

// help is the panel that explains the field with the keyboard.
type help struct {
	words *words.Translator
	text  *widgets.Text
	panel fyne.CanvasObject
}

// newHelp returns the panel, with anything that should go under its text.
func newHelp(tr *words.Translator, under ...fyne.CanvasObject) *help {
	h := &help{words: tr, text: widgets.NewParagraph(look.Small)}
	// Room for the usual three lines keeps the form still as the focus moves.
	h.panel = widgets.NewPanel(look.Tint,
		widgets.Inset(7, 12, widgets.Column(2, append([]fyne.CanvasObject{widgets.Tall(54, h.text)}, under...)...)))
	return h
}

// show explains the field whose label, help and example are translated under key.
// A caption and its text may follow the example.
func (h *help) show(key, rule string, more ...string) {
	runs := []widgets.Run{widgets.Bold(h.words.T(key+".label") + ". "), {Text: h.words.T(key + ".help")}}
	if rule != "" {
		runs = append(runs, widgets.Muted("  "+rule))
	}
	runs = append(runs, widgets.Muted("\n"+h.words.T("form.example")+" "), widgets.Run{
		Text: h.words.T(key + ".example"), Style: fyne.TextStyle{Italic: true},
	})
	if len(more) > 0 {
		runs = append(runs, widgets.Muted("     "+strings.Join(more, " ")))
	}
	h.text.Set(runs...)
}

// cite returns the name of a rule, such as "ISBD(G) 1.1", in one unbreakable piece.
func cite(profile isbd.Profile, rule string) string {
	return strings.ReplaceAll(profile.Cite(rule), " ", "\u00a0")
}
