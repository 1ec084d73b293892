package learning

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/phrase"
)

// choosing is an exercise that is answered step by step, among some options.
type choosing struct {
	*practice
	exercise learn.Exercise
	pieces   []learn.Piece
	// steps are those still to take.
	steps []learn.Step
	// choices are those of a test, and errors counts those of this step in practice.
	choices []int
	errors  int
	text    *widgets.Text
	options *widgets.List[int]
	box     fyne.CanvasObject
}

func newChoosing(p *practice) (task, fyne.CanvasObject) {
	e := p.outcome.Exercise
	c := &choosing{practice: p, exercise: e, pieces: e.Pieces(), steps: e.Steps(), text: widgets.NewParagraph(look.Reading)}
	c.options = widgets.NewList(c.describeOption)
	c.options.OnActivated, c.options.OnRune = c.choose, c.onRune
	c.box = widgets.Tall(206, c.options)
	c.showStep()
	return c, widgets.Column(widgets.Gap, c.text, c.box)
}

func (c *choosing) focus() { c.options.Focus() }

func (c *choosing) submit() { c.choose(c.options.Index()) }

func (c *choosing) describeOption(i int) widgets.ListRow {
	if len(c.steps) == 0 || i >= len(c.steps[0].Options) {
		return widgets.ListRow{}
	}
	f, option := c.frame, c.steps[0].Options[i]
	name, about := widgets.Run{Text: phrase.Option(f.Words, c.exercise.Kind, option)}, ""
	if kind := c.exercise.Kind; kind == learn.Gaps {
		name, about = markRun(name.Text), phrase.SpelledOut(f.Words, option)
		name.Style.Monospace = true
	} else if kind == learn.Name || kind == learn.Choose && option != learn.LeftOut {
		about = phrase.Definition(f.Words, isbd.Kind(option))
	}
	return widgets.ListRow{
		First: []widgets.Run{widgets.Muted(strconv.Itoa(i+1) + "    "), name}, Second: []widgets.Run{widgets.Muted("      " + about)},
	}
}

func (c *choosing) given() learn.Answer { return learn.Answer{Choices: c.choices} }

func (c *choosing) isOfItem() bool { return slices.Contains(learn.ItemKinds(), c.exercise.Kind) }

func (c *choosing) onRune(r rune) {
	if at := int(r - '1'); len(c.steps) > 0 && at >= 0 && at < len(c.steps[0].Options) {
		c.options.Select(at)
	}
}

func (c *choosing) choose(option int) {
	if c.ended {
		return
	}
	step := c.steps[0]
	switch {
	case c.isTest():
		if c.choices = append(c.choices, option); c.exercise.Kind == learn.Gaps {
			c.pieces[step.At].Text = step.Options[option]
		}
	case option != step.Right:
		mistake := c.exercise.Mistake(step, option)
		c.outcome.Mistakes, c.errors = append(c.outcome.Mistakes, mistake), c.errors+1
		c.explains = c.errors > 1
		c.say([]learn.Mistake{mistake})
		return
	case c.isOfItem():
		c.say(nil, widgets.Hint{Text: c.frame.T("exercise.step_right", phrase.Reason(c.frame.Words, c.exercise.Facts[step.Fact].Why))})
	default:
		c.say(nil, widgets.Hint{Text: c.frame.T("exercise.step_right", phrase.Why(c.frame.Words, c.pieces[step.At]))})
	}
	if c.steps, c.hinted, c.errors = c.steps[1:], 0, 0; len(c.steps) == 0 && c.isTest() {
		c.handIn()
	} else if c.showStep(); len(c.steps) == 0 {
		c.end()
	}
}

// showStep shows what is settled, marks what is asked for, and hides what would give later steps away.
func (c *choosing) showStep() {
	runs := plainRuns(c.pieces)
	widgets.Show(c.box, len(c.steps) > 0)
	if len(c.steps) > 0 {
		at := c.steps[0].At
		runs[at].Marked = true
		switch c.exercise.Kind {
		case learn.Gaps:
			for _, step := range c.steps {
				runs[step.At].Text = " ___ "
			}
			runs[at].Text = " _?_ "
		case learn.Order:
			for at > 0 && c.pieces[at-1].Punctuation && c.pieces[at-1].Element == c.pieces[c.steps[0].At].Element {
				at--
			}
			runs = append(runs[:at], widgets.Run{Text: " _?_ ", Marked: true})
		case learn.Choose, learn.Transcribe:
			printed := c.exercise.Facts[c.steps[0].Fact].Printed
			runs = []widgets.Run{{Text: strings.ReplaceAll(printed, "\n", " · "), Marked: true}}
			c.showSource(printed)
		default:
		}
		c.options.Load(widgets.Items(func() []int { return []int{0, 1, 2, 3}[:len(c.steps[0].Options)] }), "")
	}
	c.text.Set(runs...)
}

func (c *choosing) hints() []string {
	f, p := c.frame, c.pieces[c.steps[0].At]
	if c.isOfItem() {
		return []string{phrase.Reason(f.Words, c.exercise.Facts[c.steps[0].Fact].Why)}
	} else if c.exercise.Kind == learn.Name {
		return []string{f.T("exercise.hint_mark"), phrase.Definition(f.Words, p.Of.Kind)}
	}
	return []string{
		f.T("exercise.hint_area", phrase.Area(f.Words, p.Area)), f.T("exercise.hint_element", phrase.Element(f.Words, p.Of.Kind)),
	}
}

func (c *choosing) reveal() {
	c.steps = nil
	c.showStep()
	why := takenApart(c.frame, c.exercise.Profile, c.pieces)
	if c.isOfItem() {
		why = reasons(c.frame.Words, c.exercise)
	}
	c.text.Set(slices.Concat(plainRuns(c.pieces), []widgets.Run{{Text: "\n\n"}}, why)...)
}
