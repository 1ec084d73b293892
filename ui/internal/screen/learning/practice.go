package learning

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/phrase"
)

// plan is a sequence of exercises.
type plan struct {
	title string
	// lesson is the one that they count for, or "".
	lesson string
	// attempt is nil in practice, which never runs out. A test has no hints, and says nothing of its answers until it ends.
	attempt *learn.Attempt
	next    func(n int) learn.Exercise
}

func (p plan) isTest() bool { return p.attempt != nil }

// task is the part of an exercise that depends on how it is answered.
type task interface {
	activity
	// submit is Enter.
	submit()
	// hints are those for the present state, the mildest first.
	hints() []string
	reveal()
	// given is the answer as it stands.
	given() learn.Answer
}

// practice leads a student through a plan.
type practice struct {
	*Screen
	plan
	// done counts the exercises before this one.
	done    int
	outcome learn.Outcome
	task    task
	// hinted counts the hints given, and ended is set once the exercise is over.
	hinted int
	// shown are the mistakes that are being explained.
	shown []learn.Mistake
	ended bool
	// explains is set from the second error on. The first only says where to look.
	explains bool

	heading, instruction *widgets.Text
	feedback             *widgets.Hints
	source, answer       *fyne.Container
	scroller             *widgets.Reader
	hint, show, next     *widgets.Button
}

func (s *Screen) practise(sequence plan) {
	f := s.frame
	p := &practice{
		Screen: s, plan: sequence, heading: widgets.NewLine(theme.SizeNameText),
		instruction: widgets.NewParagraph(theme.SizeNameSubHeadingText),
		feedback:    widgets.NewHints(), source: container.NewStack(), answer: container.NewStack(),
	}
	p.hint = widgets.NewButton(f.T("exercise.hint"), theme.InfoIcon(), p.onHint)
	p.show = widgets.NewButton(f.T("exercise.reveal"), theme.VisibilityIcon(), p.onReveal)
	if sequence.isTest() {
		p.show = widgets.NewButton(f.T("exercise.skip"), theme.MediaSkipNextIcon(), p.onReveal)
	}
	p.next = widgets.NewMainButton("", theme.NavigateNextIcon(), p.onNext)
	p.scroller = widgets.NewReader(widgets.Column(widgets.Gap, p.instruction, p.answer, p.feedback))
	work := widgets.NewCard(14, widgets.Border(nil, widgets.Row(p.hint, p.show, layout.NewSpacer(), p.next), nil, nil, p.scroller))
	head := widgets.Border(nil, nil, nil, widgets.NewChip(f.T("learn.back"), s.unlessTesting(s.back)), widgets.Middle(p.heading))
	p.load()
	s.begin(p, widgets.Border(head, nil, p.source, nil, work))
}

func (p *practice) focus() {
	if p.ended {
		widgets.Focus(p.next)
	} else {
		p.task.focus()
	}
}

func (p *practice) load() {
	f, e := p.frame, p.plan.next(p.done)
	p.outcome, p.hinted, p.ended = learn.Outcome{Exercise: e}, 0, false
	p.shown, p.explains = nil, false
	p.feedback.Set()
	p.instruction.Set(widgets.Bold(f.T("exercise." + string(e.Kind) + ".task")))
	p.showSource("")
	var content fyne.CanvasObject
	if len(e.Steps()) > 0 {
		p.task, content = newChoosing(p)
	} else {
		p.task, content = newWriting(p)
	}
	p.answer.Objects = []fyne.CanvasObject{content}
	p.refresh()
}

// showSource shows the item, with any line that is asked about.
func (p *practice) showSource(asked string) {
	tr, e, width := p.frame.Words, p.outcome.Exercise, float32(300)
	source := forms.TitlePage(tr, e.Elements)
	if len(e.Facts) > 0 {
		source, width = forms.ItemPages(tr, e.Pages(), asked), 400
	} else if e.Kind == learn.Name {
		source = forms.BareTitlePage(e.Elements) // The list of other facts would name them.
	}
	p.source.Objects = []fyne.CanvasObject{widgets.Wide(width, widgets.NewReader(source))}
	widgets.Show(p.source, len(e.Elements) > 0)
	p.source.Refresh()
}

func (p *practice) refresh() {
	f, count := p.frame, ""
	if p.isTest() {
		count = " · " + f.T("learn.question", strconv.Itoa(p.done+1), strconv.Itoa(len(p.attempt.Picks)))
	} else if solved := p.progress.Solved[p.lesson]; solved >= learn.ToPass {
		count = " · ✓ " + f.T("learn.passed")
	} else if p.lesson != "" {
		count = " · " + f.T("learn.solved", strconv.Itoa(solved), strconv.Itoa(learn.ToPass))
	}
	p.heading.Set(widgets.Bold(p.title), widgets.Muted(count))
	widgets.Show(p.hint, !p.ended && !p.isTest())
	widgets.Show(p.show, !p.ended)
	switch {
	case p.isTest():
		p.next.SetText(f.T("exercise.answer"))
	case !p.ended:
		p.next.SetText(f.T("exercise.check"))
	case p.justPassed():
		p.next.SetText(f.T("learn.next_lesson"))
	default:
		p.next.SetText(f.T("exercise.next"))
	}
	p.stage.Refresh()
}

func (p *practice) justPassed() bool {
	return p.ended && p.outcome.IsEarned() && p.progress.Solved[p.lesson] == learn.ToPass
}

func (p *practice) onNext() {
	switch {
	case !p.ended:
		if p.task.submit(); p.activity == activity(p) {
			p.focus()
		}
	case p.justPassed():
		p.back()
		p.list.Select(p.list.Index() + 1)
	default:
		p.goOn()
	}
}

func (p *practice) goOn() {
	p.done++
	p.load()
	p.scroller.RevealRange(0, 0)
	p.focus()
}

// handIn takes a test's answer, whole or not, and goes on.
func (p *practice) handIn() {
	answer := p.task.given()
	p.attempt.Answers = append(p.attempt.Answers, answer)
	p.keepAttempt(*p.attempt)
	if p.countOutcome("", p.outcome.Exercise.Judge(answer)); !p.attempt.IsFinished() {
		p.goOn()
		return
	}
	p.back()
	p.onLastTest()
}

// say shows some mistakes, each with its rule, and any other lines under them.
func (p *practice) say(mistakes []learn.Mistake, more ...widgets.Hint) {
	const mostShown = 6
	var hints []widgets.Hint
	p.shown = mistakes
	for i, m := range mistakes[:min(len(mistakes), mostShown)] {
		text := phrase.Mistake(p.frame.Words, m)
		if !p.explains {
			text = phrase.Nudge(p.frame.Words, m)
		}
		if len(mistakes) > 1 {
			text = strconv.Itoa(i+1) + ". " + text
		}
		hints = append(hints, widgets.Hint{Severity: finding.Error, Text: text, Rule: p.outcome.Exercise.Profile.Cite(m.Rule)})
	}
	if rest := len(mistakes) - mostShown; rest > 0 {
		hints = append(hints, widgets.Hint{Text: p.frame.Words.N("exercise.more", rest)})
	}
	p.feedback.Set(append(hints, more...)...)
	p.scroller.Reveal(p.feedback)
}

func (p *practice) onHint() {
	if p.ended || p.isTest() {
		return
	}
	all := p.task.hints()
	p.hinted = min(p.hinted+1, len(all))
	var hints []widgets.Hint
	for _, text := range all[:p.hinted] {
		hints = append(hints, widgets.Hint{Text: text})
	}
	p.say(p.shown, hints...)
	p.focus()
}

func (p *practice) onReveal() {
	if p.isTest() {
		p.handIn()
	} else if !p.ended {
		p.outcome.Revealed = true
		p.feedback.Set()
		p.task.reveal()
		p.end()
	}
}

func (p *practice) end() {
	p.ended = true
	p.countOutcome(p.lesson, p.outcome)
	verdict := widgets.Run{Color: theme.ColorNameSuccess, Style: fyne.TextStyle{Bold: true}}
	switch t := p.frame.T; {
	case p.outcome.Revealed:
		verdict.Text, verdict.Color = t("exercise.revealed"), look.Muted
	case p.justPassed():
		verdict.Text = "✓ " + t("exercise.passed")
	case p.outcome.Clean():
		verdict.Text = "✓ " + t("exercise.right")
	case !p.outcome.IsEarned() && p.lesson != "":
		verdict.Text, verdict.Color = t("exercise.unearned"), look.Muted
	default:
		verdict.Text = "✓ " + t("exercise.mended")
	}
	p.instruction.Set(verdict)
	p.refresh()
	p.focus()
}
