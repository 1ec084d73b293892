package learning

import (
	"cmp"
	"context"
	"path/filepath"
	"strconv"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/frame"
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
		Title: f.T("teacher.title"), Message: f.T("teacher.about"), Confirm: f.T("teacher.make"),
		Size: fyne.NewSize(600, 0), Focus: func() { widgets.Focus(which) }, OnDismiss: s.Enter,
		Content: widgets.Border(nil, nil, nil, widgets.Captioned(f.T("teacher.count"), count),
			widgets.Captioned(f.T("teacher.topic"), which)),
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
	tr, paper := f.Words, f.Settings.Paper()
	sheetOutput, setOutput := f.NewOutput("teacher.file", ".pdf"), f.NewOutput("teacher.file", ".json")
	type saved struct{ sheet, set string }
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (paths saved, err error) {
		pdf, badSheet := worksheet(tr, set, paper).PDF(ctx, progress)
		file, badSet := set.File()
		if err := cmp.Or(badSheet, badSet); err != nil {
			return paths, err
		}
		if paths.sheet, err = sheetOutput.WriteBytes(pdf); err == nil {
			paths.set, err = setOutput.WriteBytes(file)
		}
		return paths, err
	}, func(paths saved) {
		_ = f.OpenFile(paths.sheet) // With no viewer, the notice still says where it is.
		folder := filepath.Dir(paths.sheet)
		f.OfferToOpen(folder, f.T("teacher.saved", folder, filepath.Base(paths.sheet), filepath.Base(paths.set)))
	})
}
