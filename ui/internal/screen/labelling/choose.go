package labelling

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// add puts more labels in the batch, in its order.
func (s *screen) add(more ...model.LabelItem) {
	items, places := s.batch.Items, map[model.CopyID]int{}
	for i, item := range items {
		places[item.Copy.ID] = i
	}
	for _, item := range more {
		if at, has := places[item.Copy.ID]; has {
			items[at].Count = min(maxEach, items[at].Count+item.Count)
		} else {
			items = append(items, item)
		}
	}
	s.batch.Items = s.batch.Order.Sorted(items)
	s.save()
}

// onScanKey takes a scan on Enter, and is ready for the next at once.
func (s *screen) onScanKey(key *fyne.KeyEvent) bool {
	text := s.scan.Text
	if key.Name != fyne.KeyReturn {
		return s.list.HandleKey(key)
	}
	s.scan.Load("")
	if text != "" {
		work.Do(s.frame.Work, func(ctx context.Context) (model.Copy, error) { return s.frame.Catalogue.FindCopy(ctx, text) }, s.onScanned)
	}
	return true
}

// onScanned tells of an unknown number under the field, where it does not take the keyboard from the next scan.
func (s *screen) onScanned(c model.Copy, err error) {
	defer s.left.Refresh()
	if err == nil && (c.Withdrawn || c.BoundIn != "") {
		err = finding.Refuse("labels.not_on_shelf", c.Inventory)
	}
	if err != nil {
		s.scanHint.Set(widgets.Hint{Severity: finding.Error, Text: s.frame.Explain(err)})
		return
	}
	s.scanHint.Set()
	s.frame.Status.CanUndo(s.undoable())
	s.add(model.LabelItem{Copy: c, Count: 1})
	s.show(false)
	s.list.Select(slices.IndexFunc(s.batch.Items, func(item model.LabelItem) bool { return item.Copy.ID == c.ID }))
}

// onTitle chooses the copies of a title: all of them, or a range.
func (s *screen) onTitle() {
	f := s.frame
	f.PickRecord(f.T("labels.title_title"), store.Query{}, func(record model.Record) {
		fields := f.NewFields()
		years, yearsField := fields.Add("labels.years", "")
		volumes, volumesField := fields.Add("labels.volumes", "")
		numbers, numbersField := fields.Add("labels.numbers", "")
		each, eachField := fields.Add("labels.each", "1")
		frame.Submit(fields, frame.Dialog{
			Title: record.Title(), Message: f.T("labels.range_help"), Confirm: f.T("common.choose"), Size: fyne.NewSize(560, 0),
			Content: widgets.Column(0, container.NewGridWithColumns(4, yearsField, volumesField, numbersField, eachField)),
		}, func() func(context.Context) ([]model.LabelItem, error) {
			within, err := issuecode.ParseRange(years.Text, volumes.Text, numbers.Text)
			count, _ := strconv.Atoi(each.Text)
			if count < 1 || count > maxEach {
				err = finding.Refuse("labels.bad_count", strconv.Itoa(maxEach))
			}
			return func(ctx context.Context) ([]model.LabelItem, error) {
				copies, failure := f.Catalogue.HeldCopies(ctx, record.ID, within)
				if failure == nil && len(copies) == 0 {
					failure = finding.Refuse("labels.none_in_range")
				}
				return phrase.LabelsOf(copies, count), cmp.Or(err, failure)
			}
		}, func(items []model.LabelItem) {
			s.add(items...)
			s.show(false)
		})
	})
}

// onEarlier makes a batch of an earlier job, with its sheet and kind.
func (s *screen) onEarlier() {
	f := s.frame
	list := widgets.NewList(func(job store.PrintJob) widgets.ListRow {
		sheet, gone := labels.SheetNamed(job.Sheet, f.Settings.Labelling.OwnSheets...)
		if gone != nil {
			sheet.Product = job.Sheet
		}
		return widgets.ListRow{
			First:  []widgets.Run{widgets.Bold(phrase.Moment(f.Words, job.At)), {Text: "   " + f.Words.N("labels.count", job.Labels)}},
			Second: []widgets.Run{widgets.Muted(f.T("printing.kind_"+string(job.Kind)) + " · " + sheet.Product + " · " + f.T("labels.starting_with", job.Title))},
		}
	})
	list.Load(frame.Pages(context.Background(), f, f.Catalogue.PrintJobs), f.T("labels.no_jobs"))
	frame.Pick(f, frame.Dialog{
		Title: f.T("labels.earlier_title"), Content: list, Size: fyne.NewSize(560, 400), Focus: list.Focus,
	}, list, func(job store.PrintJob) {
		frame.Load(f, func(ctx context.Context) ([]model.LabelItem, error) {
			return f.Catalogue.PrintJobItems(ctx, job.ID)
		}, func(items []model.LabelItem) {
			s.panel.Use(job.Sheet, job.Kind)
			s.begin(f.T("batch.of_job", phrase.Moment(f.Words, job.At)), items)
		})
	})
}
