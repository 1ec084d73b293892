// Package learning is the Learn screen: the course, its exercises and the teacher's handouts.
// It reads the catalogue's records and never changes one.
package learning

import (
	"cmp"
	"context"
	"math/rand/v2"
	"strconv"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/frame"
)

// course panics on a malformed file: they are built in, and tests read them.
var course = sync.OnceValue(func() learn.Course {
	c, err := learn.ReadCourse(assets.Lessons, assets.Sources)
	if err == nil {
		c, err = c.WithItems(assets.Items)
	}
	if err != nil {
		panic(err)
	}
	return c
})

func courseIn(language string) learn.Course {
	c := course()
	c.Language = language
	return c
}

func (s *Screen) course() learn.Course { return courseIn(s.frame.Words.Language()) }

// topic is a line of the contents: a lesson, or something else to do.
type topic struct {
	// lesson is nil in the others, whose texts are translated under "learn.<name>".
	lesson *learn.Lesson
	name   string
	start  func()
}

// Screen is Learn.
type Screen struct {
	frame    *frame.Frame
	progress learn.Progress
	random   *rand.Rand
	topics   []topic

	list     *widgets.List[topic]
	page     *page
	student  *widgets.Button
	contents fyne.CanvasObject
	// activity is the practice or exploration that covers the contents, or nil.
	activity activity
	stage    *fyne.Container
	content  fyne.CanvasObject
}

// activity is what a student does after leaving the contents.
type activity interface {
	focus()
}

// New returns the screen, on the first lesson.
func New(f *frame.Frame) *Screen {
	s := &Screen{frame: f, random: rand.New(rand.NewPCG(rand.Uint64(), 0)), page: newPage(f)}
	for i := range course().Lessons {
		lesson := &course().Lessons[i]
		s.topics = append(s.topics, topic{lesson: lesson, name: strconv.Itoa(i + 1), start: func() { s.practiseLesson(*lesson) }})
	}
	s.topics = append(s.topics, topic{name: "review", start: s.onReview}, topic{name: "explore", start: s.onExplore},
		topic{name: "record", start: s.onRecord}, topic{name: "test", start: s.onTest}, topic{name: "set", start: s.onOpenSet})
	s.list = widgets.NewList(s.describe)
	s.list.OnSelected, s.list.OnActivated = func(t topic) { s.page.show(t, s.profile(), s.progress) }, func(t topic) { t.start() }
	s.list.OnRune = func(r rune) {
		if r == ' ' {
			s.page.scroller.Page(1)
		}
	}
	s.list.Load(widgets.Items(func() []topic { return s.topics }), "")
	s.student = widgets.Tipped(widgets.NewButton("", theme.AccountIcon(), s.onStudent), f.T("learn.student"))
	var profile *widgets.Choice[isbd.Profile]
	profile = widgets.NewDropdown(f.ProfileOptions(), s.profile(), func(p isbd.Profile) {
		profile.Load(s.profile())
		s.unlessTesting(func() {
			f.ChangeSettings(func(settings *model.Settings) { settings.StudyProfile = p })
			profile.Load(p)
			s.back()
		})()
	})
	s.contents = widgets.Border(nil, nil, widgets.Wide(300, s.list), nil, s.page.content)
	s.stage = container.NewStack(s.contents)
	controls := widgets.Row(widgets.Middle(widgets.NewChip(f.T("teacher.command"), s.onTeacher)), widgets.Middle(widgets.NewChip(f.T("class.command"), s.onClass)), s.student, profile)
	s.content = frame.Page(f.T("screen.learn.name"), controls, s.stage)
	s.setStudent(f.Settings.Student)
	return s
}

func (s *Screen) profile() isbd.Profile {
	return cmp.Or(s.frame.Settings.StudyProfile, s.frame.Settings.Profile, isbd.General)
}

// Content implements frame.Screen.
func (s *Screen) Content() fyne.CanvasObject { return s.content }

// Enter implements frame.Screen.
func (s *Screen) Enter() {
	if s.activity != nil {
		s.activity.focus()
	} else {
		s.list.Focus()
	}
}

// Commands implements frame.Screen.
func (s *Screen) Commands() []widgets.Command {
	t := s.frame.T
	inPractice := func(act func(*practice)) func() {
		return func() {
			if p, ok := s.activity.(*practice); ok {
				act(p)
			}
		}
	}
	return []widgets.Command{
		{Label: t("exercise.hint"), Key: fyne.KeyH, Run: inPractice((*practice).onHint)},
		{Label: t("exercise.reveal"), Key: fyne.KeyR, Run: inPractice((*practice).onReveal)},
		{},
		{Label: t("learn.explore.name"), Key: fyne.KeyE, Run: s.unlessTesting(s.onExplore)},
		{Label: t("learn.student"), Key: fyne.KeyU, Run: s.onStudent},
		{Label: t("learn.progress"), Key: fyne.KeyG, Run: s.onProgress},
		{Label: t("learn.last_test"), Key: fyne.KeyT, Run: s.onLastTest},
		{Label: t("teacher.command"), Key: fyne.KeyP, Run: s.onTeacher},
		{Label: t("class.command"), Key: fyne.KeyL, Run: s.onClass},
	}
}

// Dropped implements frame.DropTaker.
func (s *Screen) Dropped(paths []string) { s.takeIn(paths, s.onClass) }

// TypedKey implements frame.KeyTaker.
func (s *Screen) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		s.unlessTesting(s.back)()
	}
}

func (s *Screen) isTesting() bool {
	p, practising := s.activity.(*practice)
	return practising && p.isTest()
}

// unlessTesting returns an action that asks first if it would end a test.
func (s *Screen) unlessTesting(act func()) func() {
	return func() {
		if !s.isTesting() {
			act()
			return
		}
		t := s.frame.T
		s.frame.Ask(frame.Dialog{
			Title: t("learn.leave_test"), Message: t("learn.leave_test_ask"), Risky: true,
			Confirm: t("learn.leave_test"), Dismiss: t("learn.stay_in_test"), OnDismiss: s.Enter,
			OnConfirm: func() {
				act()
				s.onLastTest()
			},
		})
	}
}

// OpenRule shows the lesson that teaches a rule about a kind of element.
func (s *Screen) OpenRule(rule string, kind isbd.Kind) {
	s.unlessTesting(func() {
		s.back()
		s.list.Select(course().LessonFor(rule, kind))
	})()
}

func (s *Screen) begin(a activity, content fyne.CanvasObject) {
	s.activity, s.stage.Objects = a, []fyne.CanvasObject{s.contents, content}
	s.contents.Hide()
	s.stage.Refresh()
	a.focus()
}

func (s *Screen) back() {
	s.activity, s.stage.Objects = nil, s.stage.Objects[:1]
	s.contents.Show()
	s.stage.Refresh()
	s.list.Reload()
	s.list.Focus()
}

func (s *Screen) describe(t topic) widgets.ListRow {
	f := s.frame
	if t.lesson == nil {
		return widgets.ListRow{
			First:  []widgets.Run{widgets.Bold(f.T("learn." + t.name + ".name"))},
			Second: []widgets.Run{widgets.Muted(f.T("learn." + t.name + ".short"))},
		}
	}
	state := widgets.Muted(f.T("learn.lesson", t.name))
	if solved := s.progress.Solved[t.lesson.ID]; solved >= learn.ToPass {
		state = widgets.Run{Text: state.Text + " · ✓ " + f.T("learn.passed"), Color: theme.ColorNameSuccess}
	} else if solved > 0 {
		state.Text += " · " + f.T("learn.solved", strconv.Itoa(solved), strconv.Itoa(learn.ToPass))
	}
	return widgets.ListRow{First: []widgets.Run{{Text: t.lesson.Title.In(f.Words.Language())}}, Second: []widgets.Run{state}}
}

// countOutcome counts an outcome at once, and stores it in the background.
func (s *Screen) countOutcome(lesson string, o learn.Outcome) {
	s.progress = s.progress.After(lesson, o)
	student := s.frame.Settings.Student
	s.frame.Change(func(ctx context.Context) error { return s.frame.Catalogue.AddOutcome(ctx, student, lesson, o) }, func() {})
}
