package learning

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

func points(tr *words.Translator, score float64) string {
	return strings.Replace(strings.TrimSuffix(strconv.FormatFloat(score, 'f', 1, 64), ".0"), ".", tr.T("common.decimal_sign"), 1)
}

func stateOf(tr *words.Translator, a learn.Attempt) string {
	if a.IsFinished() {
		return tr.T("learn.finished")
	}
	return tr.T("learn.abandoned", strconv.Itoa(len(a.Answers)+1))
}

// wrote returns a student's answer as one text.
func wrote(tr *words.Translator, o learn.Outcome) string {
	var taken []string
	for i, step := range o.Exercise.Steps() {
		if i < len(o.Answer.Choices) && o.Answer.Choices[i] >= 0 && o.Answer.Choices[i] < len(step.Options) {
			taken = append(taken, phrase.Option(tr, o.Exercise.Kind, step.Options[o.Answer.Choices[i]]))
		}
	}
	return cmp.Or(plain.Clean(o.Answer.Text), strings.Join(taken, "  |  "))
}

// keyOf returns the right answer, in the form of the student's.
func keyOf(tr *words.Translator, e learn.Exercise) string {
	if e.Kind != learn.Name && e.Kind != learn.Choose && e.Kind != learn.Transcribe {
		return e.Answer()
	}
	right := learn.Outcome{Exercise: e}
	for _, step := range e.Steps() {
		right.Answer.Choices = append(right.Answer.Choices, step.Right)
	}
	return wrote(tr, right)
}

func titleOf(tr *words.Translator, a learn.Attempt) string {
	if a.IsFinal {
		return tr.T("learn.test.name")
	}
	return a.Set.Title
}

func verdictOf(tr *words.Translator, o learn.Outcome) string {
	switch {
	case o.Clean():
		return "✓ " + tr.T("learn.correct")
	case o.Revealed && len(o.Answer.Choices) == 0:
		return "— " + tr.T("learn.skipped")
	case o.Revealed:
		return tr.T("learn.in_part")
	}
	return "× " + tr.N("exercise.mistakes", len(o.Mistakes))
}

func (s *Screen) onLastTest() {
	f, student := s.frame, s.frame.Settings.Student
	if s.isTesting() {
		return
	}
	frame.Load(f, func(ctx context.Context) ([]learn.Attempt, error) { return f.Catalogue.Attempts(ctx, student) }, func(all []learn.Attempt) {
		if len(all) == 0 {
			f.Notify(f.T("learn.last_test"), f.T("learn.no_test"))
			return
		}
		last := all[len(all)-1]
		s.showResult(last.Marked(), last.IsFinished(), widgets.Tipped(widgets.NewButton(f.T("learn.hand_in"), theme.MailSendIcon(), s.onHandIn), f.T("learn.hand_in_tip")))
	})
}

// showResult shows how an attempt went, question by question, ready to save. Its answers are shown only withKey.
func (s *Screen) showResult(r learn.Result, withKey bool, buttons ...fyne.CanvasObject) {
	f, table := s.frame, widgets.NewTable()
	t := tabular.Table{Columns: []tabular.Column{f.Column("learn.exercise", 2.8), f.Column("learn.you_wrote", 3.6)}}
	if withKey {
		t.Columns = slices.Insert(append(t.Columns, f.Column("learn.right_answer", 3.6)), 1, f.Column("learn.result", 1.7), f.Column("learn.points", 1))
	}
	for i, o := range r.Outcomes {
		row := []string{strconv.Itoa(i+1) + ". " + f.T("exercise."+string(o.Exercise.Kind)+".name"), wrote(f.Words, o)}
		if withKey {
			row = slices.Insert(append(row, keyOf(f.Words, o.Exercise)), 1, verdictOf(f.Words, o), points(f.Words, o.Score))
		}
		t.Rows = append(t.Rows, row)
	}
	t.Title = strings.Join([]string{plain.Shorten(titleOf(f.Words, r.Attempt), 36), cmp.Or(r.Student, f.T("learn.guest")), model.DayOf(r.At.Local()).Shown()}, " · ")
	if withKey {
		t.Title += " · " + f.T("learn.score", points(f.Words, r.Score), strconv.Itoa(len(r.Picks)))
	}
	if !r.IsFinished() {
		t.Title += " · " + stateOf(f.Words, r.Attempt)
	}
	table.OnActivated = func([]string) { // One Enter too many does not close it.
		if withKey {
			s.showOutcome(r.Outcomes[table.Index()])
		}
	}
	if withKey {
		buttons = slices.Insert(buttons, 0, fyne.CanvasObject(widgets.NewButton(f.T("learn.see_question"), theme.VisibilityIcon(), func() {
			if len(r.Outcomes) > 0 {
				table.OnActivated(nil)
			}
		})))
	}
	table.Show(t, f.T("learn.nothing_answered"))
	f.Report(frame.Dialog{Title: t.Title, OnDismiss: func() {
		if !f.Covered() {
			s.Enter()
		}
	}}, table, "learn.report_file", buttons...)
}

// showOutcome explains each mistake of one answer.
func (s *Screen) showOutcome(o learn.Outcome) {
	f, e, hints := s.frame, o.Exercise, widgets.NewHints()
	runs := []widgets.Run{{Text: cmp.Or(wrote(f.Words, o), f.T("learn.skipped"))}}
	if marked, err := e.Mark(o.Answer.Text); err == nil && len(e.Steps()) == 0 && !o.Revealed {
		if runs = markedRuns(marked); e.Kind == learn.Describe {
			runs = append(runs, widgets.Muted("\n"+byAspect(f.Words, o.Mistakes)))
		}
	}
	var all []widgets.Hint
	for i, m := range o.Mistakes {
		all = append(all, widgets.Hint{Severity: finding.Error, Text: strconv.Itoa(i+1) + ". " + phrase.Mistake(f.Words, m), Rule: e.Profile.Cite(m.Rule)})
	}
	hints.Set(all...)
	caption := func(key string) fyne.CanvasObject { return widgets.NewLine(look.Small, widgets.Bold(f.T(key))) }
	column := widgets.Column(6, caption("learn.you_wrote"), widgets.NewParagraph(look.Reading, runs...), hints,
		caption("learn.right_answer"), widgets.NewParagraph(look.Reading, widgets.Run{Text: keyOf(f.Words, e)}))
	if sum, isSum := e.Sum(); isSum {
		column.Objects = slices.Insert(column.Objects, 0, fyne.CanvasObject(widgets.NewParagraph(look.Small, widgets.Run{Text: phrase.Working(f.Words, sum.Question)})))
		column.Add(widgets.NewParagraph(look.Small, widgets.Run{Text: working(f, sum.Working)}))
	}
	f.Ask(frame.Dialog{Title: f.T("exercise." + string(e.Kind) + ".name"), Content: widgets.NewReader(column), Size: fyne.NewSize(760, 380)})
}

// onHandIn saves one file with the student's latest attempts, so that the teacher sees those that were left or taken again.
func (s *Screen) onHandIn() {
	const latest = 40
	f, was := s.frame, s.frame.Settings.Student
	s.withName(func() {
		student := f.Settings.Student
		output := f.NewOutput("learn.hand_in_file", "-"+strings.Join(plain.Words(plain.Shorten(student, 40)), "-")+".json")
		frame.Load(f, func(ctx context.Context) (string, error) {
			all, err := f.Catalogue.Attempts(ctx, was)
			if was != student { // Of the guest's, only the one in view is this student's.
				all = all[max(0, len(all)-1):]
			}
			all = all[max(0, len(all)-latest):]
			for i := range all {
				all[i].Student = student
			}
			file, failed := learn.HandIn(all)
			if cmp.Or(err, failed) != nil {
				return "", cmp.Or(err, failed)
			}
			return output.WriteBytes(file)
		}, func(path string) { f.OfferToOpen(filepath.Dir(path), f.T("learn.handed_in", path)) })
	})
}
