package learning

import (
	"context"

	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

func (s *Screen) practiseLesson(lesson learn.Lesson) {
	done := s.progress.Solved[lesson.ID]
	s.practise(plan{title: lesson.Title.In(s.frame.Words.Language()), lesson: lesson.ID, next: func(n int) learn.Exercise {
		return course().Exercise(lesson, done+n, s.profile(), s.progress, s.random)
	}})
}

func (s *Screen) onReview() {
	s.practise(plan{
		title: s.frame.T("learn.review.name"),
		next:  func(n int) learn.Exercise { return course().Review(n+1, s.profile(), s.progress, s.random) },
	})
}

func (s *Screen) onRecord() {
	f := s.frame
	f.PickRecord(f.T("learn.record.name"), store.Query{}, func(r model.Record) {
		var exercises []learn.Exercise
		for _, kind := range learn.Kinds() {
			if e := (learn.Exercise{Kind: kind, Profile: s.profile(), Elements: r.Elements}); e.Usable() {
				exercises = append(exercises, e)
			}
		}
		if len(exercises) == 0 {
			f.Notify(f.T("learn.record.name"), f.T("learn.empty_record"))
			return
		}
		s.practise(plan{title: r.Title(), next: func(n int) learn.Exercise {
			e := exercises[n%len(exercises)]
			e.Seed = s.random.Uint64()
			return e
		}})
	})
}

func (s *Screen) onTest() {
	s.takeTest(learn.Set{Title: s.frame.T("learn.test.name"), Exercises: course().Test(s.profile(), s.random)})
}

func (s *Screen) takeTest(set learn.Set) {
	s.practise(plan{title: set.Title, length: len(set.Exercises), next: func(n int) learn.Exercise { return set.Exercises[n] }})
}

func (s *Screen) onOpenSet() {
	f := s.frame
	f.AskFile(f.T("learn.set.name"), f.T("learn.set.about"), func(path string) {
		frame.Load(f, func(context.Context) (learn.Set, error) {
			file, err := frame.ReadFile(path, learn.MaxSetBytes)
			if err != nil {
				return learn.Set{}, err
			}
			return learn.ReadSet(file)
		}, s.takeTest)
	})
}
