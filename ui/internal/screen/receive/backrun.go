package receive

import (
	"cmp"
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// onBackRun receives many issues in one step.
func (s *Screen) onBackRun() {
	f := s.frame
	if s.frame.Settings.LibraryCode == "" && s.form.Request().Library == "" || s.form.Request().Title == "" {
		s.form.GoToError()
		return
	}
	fields, form, preview := f.NewFields(), forms.NewPattern(f.Words, false), widgets.NewParagraph(theme.SizeNameText)
	years, yearsBox := fields.Add("serial.years", "")
	volumes, volumesBox := fields.Add("serial.volumes", "")
	series, seriesBox := fields.Add("serial.series", s.form.Request().Issue.Series)
	numbers, numbersBox := fields.Add("serial.numbers", "")
	except, exceptBox := fields.Add("serial.except", "")
	queue := widgets.NewCheck(f.T("serial.queue_labels"), true, nil)
	keepDays := widgets.NewCheck(f.T("serial.keep_days"), true, nil)
	var (
		issues, leftOut []issuecode.Issue
		pattern         serial.Pattern
	)
	update := func() (err error) {
		pattern, err = form.Value()
		widgets.Show(keepDays, pattern.NeverDays("") != "" && pattern.NeverDays("") != s.serial.Run.Pattern.NeverDays(""))
		widgets.Show(numbersBox, pattern.Naming == serial.Continuous || pattern.Naming == serial.Restarting)
		issues = nil
		run := serial.BackRun{
			Pattern: pattern, Series: series.Text, Years: years.Text, Volumes: volumes.Text, Numbers: numbers.Text,
			Except: except.Text, Language: issuecode.Language(f.Words.Language()),
		}
		if err == nil && run.RunsOn() { // The form shows what is taken.
			pattern.Naming, pattern.Combined, pattern.Omitted = serial.Continuous, nil, nil
			form.Load(pattern)
		}
		if err == nil {
			issues, leftOut, err = run.Plan()
		}
		if len(issues) == 0 {
			preview.Set(widgets.Muted(f.Words.Error(cmp.Or[error](err, finding.Refuse("serial.run_empty")))))
			return err
		}
		preview.Set(s.describeRun(pattern, issues, leftOut)...)
		return nil
	}
	fields.OnChanged = func() {
		fields.Hints.Set()
		_ = update() // The preview says what is wrong.
	}
	form.OnChanged = fields.OnChanged
	form.Load(s.serial.Run.Pattern)
	fields.OnChanged()
	left := widgets.Column(6, widgets.Halves(yearsBox, volumesBox), form.Content, widgets.Halves(seriesBox, numbersBox), exceptBox,
		widgets.Row(queue, keepDays))
	var (
		closeDialog func()
		sent        bool
	)
	closeDialog = fields.Ask(frame.Dialog{
		Title: f.T("serial.run_title"), Confirm: f.T("receive.receive"), Size: fyne.NewSize(880, 0),
		Content: widgets.Border(nil, nil, nil, widgets.Wide(280, widgets.NewCard(10, preview)), left),
		Valid: func() bool {
			if !sent && fields.Accept(update()) && len(issues) > 0 {
				sent = true
				var days *serial.Pattern
				if kept := pattern; keepDays.Visible() && keepDays.Checked {
					days = &kept
				}
				s.receiveRun(issues, queue.Checked, days, closeDialog)
				f.WhenStored(func() { sent = false })
			}
			return false // What was typed stays until it has been stored.
		},
	})
}

// describeRun says what a back run would receive and leave out, and whether it lacks the series or the volume that the title's issues have.
func (s *Screen) describeRun(pattern serial.Pattern, issues, leftOut []issuecode.Issue) []widgets.Run {
	const longest = 160
	f, last := s.frame, issues[len(issues)-1]
	runs := []widgets.Run{widgets.Bold(f.Words.N("serial.run_count", len(issues))), {Text: "\n" +
		f.T("serial.run_ends", s.cite(issues[0]), s.cite(last)) + "\n\n" + plain.Shorten(pattern.Statement(issues), longest)}}
	if len(leftOut) > 0 {
		runs = append(runs, widgets.Bold("\n\n"+f.Words.N("serial.run_left_out", len(leftOut))),
			widgets.Run{Text: "\n" + plain.Shorten(pattern.Statement(leftOut), longest)})
	}
	for _, doubt := range s.doubts(last) {
		if doubt.Field == issuecode.FieldVolume {
			runs = append(runs, widgets.Run{Text: "\n\n" + f.Words.Error(doubt), Color: theme.ColorNameWarning})
		}
	}
	return runs
}

// keepNeverDays gives a title's pattern the days on which another never appears, so that they are not claimed.
func keepNeverDays(ctx context.Context, catalogue *store.Catalogue, id model.RecordID, days serial.Pattern) error {
	title, err := catalogue.Serial(ctx, id)
	if err != nil {
		return err
	}
	pattern := *cmp.Or(title.Pattern, &title.Run.Pattern)
	if pattern.Closed, pattern.Holidays = days.Closed, days.Holidays; pattern.Naming == serial.Days && days.Naming == serial.Days {
		pattern.Omitted = days.Omitted
	}
	pattern.PerYear, title.Pattern = cmp.Or(pattern.PerYear, days.PerYear), &pattern
	return catalogue.SetSubscription(ctx, id, title.Subscription)
}

// receiveRun also keeps the never-days of a pattern, unless that is nil.
func (s *Screen) receiveRun(issues []issuecode.Issue, queueLabels bool, days *serial.Pattern, stored func()) {
	f, receipt, reopen := s.frame, s.receipt(), s.reopen()
	frame.Wait(f, f.T("serial.run_title"), func(ctx context.Context, progress func(float64)) ([]model.CopyID, error) {
		ids, err := f.Catalogue.ReceiveRun(ctx, receipt, issues, queueLabels, progress)
		if err == nil && days != nil {
			err = keepNeverDays(context.WithoutCancel(ctx), f.Catalogue, receipt.Record, *days)
		}
		return ids, err
	}, func(ids []model.CopyID) {
		stored()
		reopen()
		notice := f.Words.N("serial.run_received", len(ids))
		if held := len(issues) - len(ids); held > 0 {
			notice += " " + f.Words.N("serial.run_held", held)
		}
		f.Status.SayWithUndo(notice, func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.UndoReceipts(ctx, ids...) }, reopen)
		})
	})
}
