package learning

import (
	"math/rand/v2"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// page is a lesson's explanation and worked example.
type page struct {
	frame                       *frame.Frame
	title, text, example, steps *widgets.Text
	worked                      fyne.CanvasObject
	item                        *fyne.Container
	start                       *widgets.Button
	scroller                    *widgets.Reader
	content                     fyne.CanvasObject
}

func newPage(f *frame.Frame) *page {
	p := &page{
		frame: f, title: widgets.NewLine(theme.SizeNameSubHeadingText), text: widgets.NewParagraph(theme.SizeNameText),
		example: widgets.NewParagraph(look.Reading), steps: widgets.NewParagraph(look.Small),
		start: widgets.NewMainButton("", theme.NavigateNextIcon(), nil), item: widgets.Column(0),
	}
	p.worked = widgets.NewPanel(look.Tint,
		widgets.Inset(10, 12, widgets.Column(6, widgets.NewLine(look.Small, widgets.Bold(f.T("learn.example"))), p.item, p.example, p.steps)))
	p.scroller = widgets.NewReader(widgets.Column(widgets.Gap, p.text, p.worked))
	p.content = widgets.NewCard(14,
		widgets.Border(widgets.Border(nil, nil, nil, p.start, widgets.Middle(p.title)), nil, nil, nil, p.scroller))
	return p
}

func (p *page) show(t topic, profile isbd.Profile, progress learn.Progress) {
	f, language := p.frame, p.frame.Words.Language()
	p.start.OnTapped = t.start
	widgets.Show(p.worked, t.lesson != nil)
	p.item.RemoveAll()
	defer p.scroller.RevealRange(0, 0)
	defer p.content.Refresh()
	if t.lesson == nil {
		p.start.SetText(f.T("learn.start"))
		p.title.Set(widgets.Bold(f.T("learn." + t.name + ".name")))
		runs := []widgets.Run{{Text: f.T("learn." + t.name + ".about")}}
		for _, skill := range progress.Weakest() {
			if t.name == "review" {
				runs = append(runs, widgets.Bold("\n• "+phrase.Skill(f.Words, skill)))
			}
		}
		p.text.Set(runs...)
		return
	}
	p.start.SetText(f.T("learn.practise"))
	p.title.Set(widgets.Bold(t.lesson.Title.In(language)))
	runs := withMarks(t.lesson.Text.For(language, profile))
	if differs := t.lesson.Differs.In(language); differs != "" {
		runs = append(runs, widgets.Bold("\n\n"+f.T("learn.differs")+" "), widgets.Run{Text: differs})
	}
	p.text.Set(runs...)
	if t.lesson.Example == "" && !t.lesson.HasSums() {
		p.showItem(*t.lesson, profile)
		return
	} else if t.lesson.HasSums() {
		sum, _ := learn.Exercise{Kind: t.lesson.Kinds[0], Seed: 1, Language: isbd.Language(language)}.Sum()
		p.example.Set(widgets.Run{Text: phrase.Working(f.Words, sum.Question)})
		p.steps.Set(widgets.Run{Text: working(f, sum.Working)})
		return
	}
	var example, steps []widgets.Run
	for _, level := range course().Example(*t.lesson, profile).Tree() {
		pieces := learn.Pieces(profile, level.Elements)
		example = append(append(example, widgets.Run{Text: strings.Repeat("\n      ", level.Depth)}), plainRuns(pieces)...)
		if level.Depth == 0 || len(steps) > 0 && pieces[0].Of.Kind == isbd.Designation {
			steps = takenApart(f, profile, pieces)
		}
	}
	p.example.Set(example...)
	p.steps.Set(steps...)
}

// showItem works through one, line by line.
func (p *page) showItem(lesson learn.Lesson, profile isbd.Profile) {
	tr := p.frame.Words
	lesson.Kinds = []learn.Kind{learn.Describe}
	e := courseIn(tr.Language()).Exercise(lesson, 0, profile, learn.Progress{}, rand.New(rand.NewPCG(3, 0)))
	p.item.Add(forms.ItemPages(tr, e.Pages(), ""))
	p.example.Set(plainRuns(e.Pieces())...)
	p.steps.Set(reasons(tr, e)...)
}
