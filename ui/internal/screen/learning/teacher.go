package learning

import (
	"cmp"
	"context"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// versions is how many a question has in a set that is different for each student.
const versions = 6

// checks returns a box for each of some things, and a function that returns those that are ticked.
func checks[T any](all []T, columns int, label func(T) string, isOn func(int) bool) (fyne.CanvasObject, func() []T) {
	grid, boxes := container.NewGridWithColumns(columns), make([]*widgets.Check, len(all))
	for i, thing := range all {
		boxes[i] = widgets.NewCheck(label(thing), isOn(i), nil)
		grid.Add(boxes[i])
	}
	return grid, func() (ticked []T) {
		for i, box := range boxes {
			if box.Checked {
				ticked = append(ticked, all[i])
			}
		}
		return ticked
	}
}

// onTeacher makes a worksheet, its key, and the same exercises as a file.
func (s *Screen) onTeacher() {
	f, fields, marked := s.frame, s.frame.NewFields(), slices.Sorted(maps.Keys(s.frame.Marked))
	nameOf := func(l learn.Lesson) string { return l.Title.In(f.Words.Language()) }
	title, titleField := fields.Add("teacher.name", "")
	count := widgets.NewChoice(widgets.Options([]int{5, 10, 20, 30}, strconv.Itoa), 10, nil)
	each := widgets.NewChoice([]widgets.Option[int]{{Value: 1, Label: f.T("teacher.same")}, {Value: versions, Label: f.T("teacher.different")}}, 1, nil)
	lessonsBox, lessons := checks(course().Lessons, 3, func(l learn.Lesson) string { return plain.Shorten(nameOf(l), 40) }, func(i int) bool { return i == s.list.Index() && len(marked) == 0 })
	kindsBox, kinds := checks(append(learn.Kinds(), learn.ItemKinds()...), 4, func(k learn.Kind) string { return f.T("exercise." + string(k) + ".name") }, func(int) bool { return false })
	records := widgets.NewCheck(f.Words.N("teacher.marked", len(marked)), len(marked) > 0, nil)
	if len(marked) == 0 {
		records.SetText(f.T("teacher.none_marked"))
		records.Disable()
	}
	caption := func(key string) fyne.CanvasObject { return widgets.NewLine(look.Small, widgets.Bold(f.T(key))) }
	fields.Ask(frame.Dialog{
		Title: f.T("teacher.title"), Confirm: f.T("teacher.make"), Size: fyne.NewSize(900, 0), OnDismiss: s.Enter,
		Content: widgets.Column(2,
			widgets.Border(nil, nil, nil, widgets.Row(widgets.Captioned(f.T("teacher.count"), count), widgets.Captioned(f.T("teacher.each"), each)), titleField),
			caption("teacher.topic"), lessonsBox, records, caption("teacher.kinds"), kindsBox),
		OnConfirm: func() {
			r := learn.Recipe{Title: plain.Clean(title.Text), Profile: s.profile(), Lessons: lessons(), Kinds: kinds(), Count: count.Value(), Versions: each.Value()}
			var titles []string
			for _, l := range r.Lessons {
				titles = append(titles, nameOf(l))
			}
			var chosen store.Choice
			if records.Checked {
				chosen, titles = store.Chosen(marked...), append(titles, f.T("learn.record.short"))
			}
			r.Title = cmp.Or(r.Title, plain.Shorten(strings.Join(titles, ", "), 60), f.T("teacher.whole_course"))
			s.handOut(r, chosen)
			s.Enter()
		},
	})
}

func (s *Screen) handOut(r learn.Recipe, records store.Choice) {
	f, c, random := s.frame, s.course(), rand.New(rand.NewPCG(s.random.Uint64(), 0))
	tr, paper := f.Words, f.Settings.Paper()
	outputs := []frame.Output{f.NewOutput("teacher.file", ".pdf"), f.NewOutput("teacher.key_file", ".pdf"), f.NewOutput("teacher.file", ".json")}
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (paths [3]string, err error) {
		if records != (store.Choice{}) {
			found, err := f.Catalogue.Search(ctx, store.Query{Only: records}, store.Page{Limit: store.MaxBatch})
			if err != nil {
				return paths, err
			}
			for _, at := range random.Perm(len(found))[:min(len(found), r.Count*r.Versions)] {
				r.Records = append(r.Records, found[at].Elements)
			}
		}
		set, made := c.Set(r, random)
		if !made {
			return paths, finding.Refuse("teacher.nothing")
		}
		sheet, key := worksheet(tr, set, paper)
		sheetFile, badSheet := sheet.PDF(ctx, progress)
		keyFile, badKey := key.PDF(ctx, nil)
		setFile, badSet := set.File()
		_, unreadable := learn.ReadSet(setFile)
		err = cmp.Or(badSheet, badKey, badSet, unreadable)
		for i, file := range [][]byte{sheetFile, keyFile, setFile} {
			if err == nil {
				paths[i], err = outputs[i].WriteBytes(file)
			}
		}
		return paths, err
	}, func(paths [3]string) {
		_ = f.OpenFile(paths[0]) // With no viewer, the notice still says where it is.
		folder := filepath.Dir(paths[0])
		f.OfferToOpen(folder, f.T("teacher.saved", folder, filepath.Base(paths[0]), filepath.Base(paths[1]), filepath.Base(paths[2])))
	})
}
