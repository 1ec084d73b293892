package learning

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/wholefile"
)

// onTeacher makes a worksheet with its key, and the same exercises as a file.
func (s *Screen) onTeacher() {
	f := s.frame
	topics := []widgets.Option[int]{{Value: -1, Label: f.T("teacher.whole_course")}}
	for i, lesson := range course().Lessons {
		topics = append(topics, widgets.Option[int]{Value: i, Label: lesson.Title.In(f.Words.Language())})
	}
	which := widgets.NewDropdown(topics, s.list.Index(), nil)
	count := widgets.NewChoice(widgets.Options([]int{5, 10, 20, 30}, strconv.Itoa), 10, nil)
	f.Ask(frame.Dialog{
		Title: f.T("teacher.title"), Message: f.T("teacher.about"), Confirm: f.T("teacher.make"), Size: fyne.NewSize(600, 0), Focus: func() { widgets.Focus(which) }, OnDismiss: s.Enter,
		Content: widgets.Border(nil, nil, nil, widgets.Captioned(f.T("teacher.count"), count), widgets.Captioned(f.T("teacher.topic"), which)),
		OnConfirm: func() {
			set, lesson := learn.Set{Title: topics[which.Value()+1].Label}, learn.Lesson{}
			if which.Value() >= 0 {
				lesson = course().Lessons[which.Value()]
			}
			set.Exercises = course().Exercises(lesson, count.Value(), s.profile(), s.random)
			s.handOut(set)
			s.Enter()
		},
	})
}

func (s *Screen) handOut(set learn.Set) {
	f := s.frame
	tr, paper, newFile := f.Words, f.Settings.Paper(), f.NewFile("teacher.file", ".json")
	f.MakePDF("teacher.file", func(context.Context) (labels.Printable, error) {
		sheet := labels.Section{Title: set.Title, Items: []labels.Item{{Heading: tr.T("teacher.name_line", tr.T("profile."+string(set.Exercises[0].Profile)))}}}
		key := labels.Section{Title: tr.T("teacher.key", set.Title)}
		for i, e := range set.Exercises {
			item, answer := onPaper(tr, e)
			item.Heading = strconv.Itoa(i+1) + ". " + tr.T("exercise."+string(e.Kind)+".name")
			sheet.Items, key.Items = append(sheet.Items, item), append(key.Items, labels.Item{Heading: item.Heading, Lines: answer})
		}
		file, err := set.File()
		if err != nil {
			return nil, err
		}
		path, err := newFile()
		if err != nil {
			return nil, err
		}
		return labels.Handout(paper, sheet, key), wholefile.WriteBytes(path, file)
	})
}

// onPaper returns an exercise as a worksheet sets it, and its key.
func onPaper(tr *words.Translator, e learn.Exercise) (labels.Item, []string) {
	if sum, isSum := e.Sum(); isSum {
		var key []string
		for _, line := range sum.Working {
			key = append(key, phrase.Working(tr, line))
		}
		return labels.Item{Lines: []string{phrase.Working(tr, sum.Question)}, Blanks: 2}, key
	}
	var gapped string
	var texts, named []string
	for _, p := range e.Pieces() {
		if !p.Punctuation {
			gapped, texts, named = gapped+p.Text, append(texts, p.Text), append(named, forms.SourceLabel(tr, p.Of)+": "+p.Text)
		} else if !strings.HasSuffix(gapped, "_ ") {
			gapped += " ______ "
		}
	}
	shuffled := func(lines []string) []string {
		random := rand.New(rand.NewPCG(e.Seed, 0))
		for i := len(lines) - 1; i > 0; i-- { // Sattolo's shuffle leaves nothing in its place.
			j := random.IntN(i)
			lines[i], lines[j] = lines[j], lines[i]
		}
		return lines
	}
	key, blanks := []string{e.Answer()}, 1+len(e.Answer())/60
	switch e.Kind {
	case learn.Gaps:
		return labels.Item{Lines: []string{gapped}}, key
	case learn.Order:
		return labels.Item{Lines: []string{strings.Join(shuffled(texts), "  |  ")}, Blanks: blanks}, key
	case learn.Name:
		for i := range texts {
			texts[i] += "  →  ______________________________"
		}
		return labels.Item{Lines: slices.Concat(key, texts)}, named
	case learn.Mend:
		text, slips := e.Slipped()
		return labels.Item{Lines: []string{tr.N("exercise.slips", slips), text}, Blanks: blanks}, key
	default:
		return labels.Item{Lines: named, Blanks: blanks}, key
	}
}
