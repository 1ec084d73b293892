package learning

import (
	"context"
	"slices"
	"time"

	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

func (s *Screen) practiseLesson(lesson learn.Lesson) {
	done := s.progress.Solved[lesson.ID]
	s.practise(plan{title: lesson.Title.In(s.frame.Words.Language()), lesson: lesson.ID, next: func(n int) learn.Exercise {
		return s.course().Exercise(lesson, done+n, s.profile(), s.progress, s.random)
	}})
}

func (s *Screen) onReview() {
	s.practise(plan{
		title: s.frame.T("learn.review.name"),
		next:  func(n int) learn.Exercise { return s.course().Review(n+1, s.profile(), s.progress, s.random) },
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
	s.takeTest(learn.Set{Title: s.frame.T("learn.test.name"), Exercises: s.course().Test(s.profile(), s.random)}, true)
}

// takeTest keeps the attempt from its start, so that one which is left is known of.
func (s *Screen) takeTest(set learn.Set, isFinal bool) {
	a := learn.Begin(set, s.frame.Settings.Student, time.Now())
	a.IsFinal = isFinal
	s.keepAttempt(a)
	s.practise(plan{title: set.Title, attempt: &a, next: a.Exercise})
}

func (s *Screen) keepAttempt(a learn.Attempt) {
	f := s.frame
	a.Student, a.Answers = f.Settings.Student, slices.Clone(a.Answers)
	frame.Load(f, func(ctx context.Context) (int, error) { return f.Catalogue.KeepAttempts(ctx, a) }, func(int) {})
}

func (s *Screen) onOpenSet() {
	f := s.frame
	f.AskFile(f.T("learn.set.name"), f.T("learn.set.about"), func(path string) {
		frame.Load(f, func(context.Context) (learn.Set, error) { return readSet(path) }, s.takeSet)
	})
}

func readSet(path string) (learn.Set, error) {
	file, err := frame.ReadFile(path, learn.MaxSetBytes)
	if err != nil {
		return learn.Set{}, err
	}
	return learn.ReadSet(file)
}

func (s *Screen) takeSet(set learn.Set) { s.withName(func() { s.takeTest(set, false) }) }
