package learning

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/phrase"
)

// writing is an exercise whose answer is typed.
type writing struct {
	*practice
	exercise         learn.Exercise
	entry            *widgets.Entry
	question, marked *widgets.Text
}

func newWriting(p *practice) (task, fyne.CanvasObject) {
	f, e := p.frame, p.outcome.Exercise
	w := &writing{practice: p, exercise: e, entry: widgets.NewWrappingEntry(4), marked: widgets.NewParagraph(look.Reading)}
	typing := widgets.Muted(f.T(map[bool]string{false: "exercise.typing", true: "exercise.typing_test"}[p.isTest()]))
	question := widgets.NewParagraph(theme.SizeNameText, typing)
	if sum, isSum := e.Sum(); isSum {
		w.entry = widgets.NewEntry()
		question.Set(widgets.Run{Text: phrase.Working(f.Words, sum.Question)})
	} else if text, slips := e.Slipped(); e.Kind == learn.Mend {
		w.entry.SetText(text)
		question.Set(widgets.Run{Text: f.Words.N("exercise.slips", slips) + " "}, typing)
	}
	w.question = question
	w.entry.OnKey = func(key *fyne.KeyEvent) bool {
		if key.Name == fyne.KeyReturn && w.entry.MultiLine && widgets.HeldKeys()&fyne.KeyModifierShift != 0 {
			w.entry.Insert("\n", 0)
		} else if key.Name == fyne.KeyReturn {
			p.onNext()
		}
		return key.Name == fyne.KeyReturn
	}
	return w, widgets.Column(widgets.Gap, question, w.entry, w.marked)
}

func (w *writing) focus() { widgets.Focus(w.entry) }

func (w *writing) given() learn.Answer { return learn.Answer{Text: w.entry.Text} }

func (w *writing) submit() {
	if plain.Clean(w.entry.Text) == "" {
		w.say(nil, widgets.Hint{Text: w.frame.T("exercise.empty")})
		return
	}
	if slipped, _ := w.exercise.Slipped(); w.exercise.Kind == learn.Mend && w.entry.Text == slipped {
		w.say(nil, widgets.Hint{Text: w.frame.T("exercise.unchanged")})
		return
	}
	marked, err := w.exercise.Mark(w.entry.Text)
	if err != nil {
		w.say(nil, widgets.Hint{Severity: finding.Error, Text: w.frame.Words.Error(err)})
		return
	}
	if w.isTest() {
		w.handIn()
		return
	}
	runs := markedRuns(marked)
	if w.exercise.Kind == learn.Describe {
		runs = append(runs, widgets.Muted("\n"+byAspect(w.frame.Words, marked.Mistakes)))
	}
	w.marked.Set(runs...)
	w.explains = w.outcome.Retries > 0
	w.say(marked.Mistakes)
	if w.outcome.Mistakes = append(w.outcome.Mistakes, marked.Mistakes...); len(marked.Mistakes) > 0 {
		w.outcome.Retries++
		return
	}
	w.entry.Hide()
	if _, isSum := w.exercise.Sum(); isSum {
		w.reveal()
	}
	w.question.Hide()
	w.end()
}

// byAspect gives the four marks of a description.
func byAspect(tr *words.Translator, mistakes []learn.Mistake) string {
	var marks []string
	for _, aspect := range learn.Aspects() {
		mark := "✓"
		if n := len(slices.DeleteFunc(slices.Clone(mistakes), func(m learn.Mistake) bool { return m.Aspect() != aspect })); n > 0 {
			mark = tr.N("exercise.mistakes", n)
		}
		marks = append(marks, tr.T("aspect."+string(aspect))+": "+mark)
	}
	return strings.Join(marks, "  ·  ")
}

// markedRuns shows each mistake on the answer itself, numbered like its explanation.
func markedRuns(marked learn.Marked) []widgets.Run {
	var runs []widgets.Run
	at := 0
	for i, m := range marked.Mistakes {
		wrong := marked.Answer[m.From:m.To]
		if m.Punctuation || strings.TrimSpace(wrong) == "" {
			wrong = phrase.Spaces(wrong)
		}
		if wrong == "" {
			wrong = "___"
		}
		if len(marked.Mistakes) > 1 {
			wrong += superscript.Replace(strconv.Itoa(i + 1))
		}
		runs = append(runs, widgets.Run{Text: marked.Answer[at:m.From]}, widgets.Run{
			Text: wrong, Marked: true, Color: theme.ColorNameError, Style: fyne.TextStyle{Bold: true},
		})
		at = m.To
	}
	return append(runs, widgets.Run{Text: marked.Answer[at:]})
}

var superscript = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func (w *writing) hints() []string {
	f := w.frame
	if sum, isSum := w.exercise.Sum(); isSum {
		return strings.Split(working(f, sum.Working[:len(sum.Working)-1]), "\n")
	}
	if marked, _ := w.exercise.Mark(w.entry.Text); w.exercise.Kind == learn.Mend && len(marked.Mistakes) > 0 {
		m := marked.Mistakes[0]
		return []string{
			f.T("exercise.hint_slip_area", phrase.Area(f.Words, m.Area)),
			f.T("exercise.hint_slip", m.Of.Text), phrase.Why(f.Words, m.Piece),
		}
	}
	var areas, elements []string
	outline := ""
	for _, p := range w.exercise.Pieces() {
		if p.Punctuation {
			outline += p.Text
			continue
		}
		areas = append(areas, phrase.Area(f.Words, p.Area))
		elements = append(elements, phrase.Element(f.Words, p.Of.Kind))
		outline += "___"
	}
	return []string{
		f.T("exercise.hint_areas", strings.Join(slices.Compact(areas), " → ")),
		f.T("exercise.hint_elements", strings.Join(elements, " → ")), f.T("exercise.hint_outline", outline),
	}
}

func (w *writing) reveal() {
	w.entry.Hide()
	if sum, isSum := w.exercise.Sum(); isSum {
		w.marked.Set(widgets.Run{Text: working(w.frame, sum.Working)})
		return
	}
	w.question.Hide()
	runs := plainRuns(w.exercise.Pieces())
	if slipped, _ := w.exercise.Slipped(); plain.Clean(w.entry.Text) != "" && w.entry.Text != slipped {
		runs = append(runs, widgets.Muted("\n\n"+w.frame.T("exercise.you_wrote", w.entry.Text)))
	}
	w.marked.Set(runs...)
}
