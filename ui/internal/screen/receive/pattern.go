package receive

import (
	"cmp"
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// previewed is the number of coming issues that the pattern's dialog shows.
const previewed = 12

// onPattern corrects the title's pattern, and sets its supplier, the end of its subscription and its earlier title.
func (s *Screen) onPattern() {
	f, id, run, subscription := s.frame, s.record.ID, s.serial.Run, s.serial.Subscription
	form, fields, preview := forms.NewPattern(f.Words, true), f.NewFields(), widgets.NewParagraph(theme.SizeNameText)
	ceased := widgets.NewCheck(f.T("serial.ceased"), run.Pattern.Ceased, func(bool) { form.OnChanged() })
	supplier := newSupplierField(f, fields, subscription.Supplier)
	ends, endsBox := fields.Add("subscriptions.ends", subscription.Ends.Shown())
	origin := widgets.NewLine(look.Small)
	before := subscription
	var wrong error
	show := func(pattern *serial.Pattern) {
		subscription.Pattern = pattern
		origin.Set(widgets.Muted(f.T("serial.inferred")))
		if pattern != nil {
			origin.Set(widgets.Muted(f.T("serial.corrected")))
		}
		runs := []widgets.Run{widgets.Bold(f.T("serial.next_issues"))}
		for _, issue := range run.Following(pattern).Expected(previewed) {
			runs = append(runs, widgets.Run{Text: "\n" + s.cite(issue)})
		}
		if len(runs) == 1 {
			runs = append(runs, widgets.Muted("\n"+f.T("serial.none_expected")))
		}
		preview.Set(runs...)
	}
	form.OnChanged = func() {
		var pattern serial.Pattern
		pattern, wrong = form.Value()
		fields.Hints.Set()
		pattern.Ceased = ceased.Checked
		if fields.Accept(wrong) {
			show(&pattern)
		}
	}
	infer := widgets.NewButton(f.T("serial.infer"), theme.ViewRefreshIcon(), func() {
		form.Load(run.Following(nil).Pattern)
		ceased.Load(false)
		fields.Hints.Set()
		wrong = nil
		show(nil)
	})
	form.Load(run.Pattern)
	show(subscription.Pattern)
	left := widgets.Column(6, form.Content, ceased, widgets.Border(nil, nil, nil, widgets.Wide(170, endsBox), supplier.content),
		s.earlierTitle(&subscription),
		widgets.Border(nil, nil, nil, infer, widgets.Middle(origin)))
	frame.Submit(fields, frame.Dialog{
		Title: f.T("serial.pattern_title"), Confirm: f.T("common.save"), Size: fyne.NewSize(880, 0), Focus: form.Focus,
		Content: widgets.Border(nil, nil, nil, widgets.Wide(280, widgets.NewCard(10, preview)), left),
	}, func() func(context.Context) (store.Subscription, error) {
		subscription, wrong := subscription, wrong
		var badEnd error
		subscription.Supplier = supplier.name()
		subscription.Ends, badEnd = parseEnd(ends.Text)
		wrong = cmp.Or(wrong, badEnd)
		return func(ctx context.Context) (store.Subscription, error) {
			if wrong != nil {
				return subscription, wrong
			}
			return subscription, f.Catalogue.SetSubscription(ctx, id, subscription)
		}
	}, func(store.Subscription) {
		s.Open(s.record)
		f.Status.SayWithUndo(f.T("serial.saved"), func() { s.undoPattern(id, before) })
	})
}

// parseEnd reads the last day of a subscription, which may be left empty.
func parseEnd(text string) (model.Day, error) {
	if text = plain.Clean(text); text == "" {
		return "", nil
	}
	day, err := model.ParseDay(text)
	if err != nil {
		return "", finding.Refuse("subscriptions.bad_end", plain.Shorten(text, 40))
	}
	return day, nil
}

func (s *Screen) undoPattern(id model.RecordID, before store.Subscription) {
	f := s.frame
	f.Change(func(ctx context.Context) error {
		now, err := f.Catalogue.Serial(ctx, id)
		if err != nil {
			return err
		}
		now.Pattern, now.Supplier, now.Ends, now.Continues = before.Pattern, before.Supplier, before.Ends, before.Continues
		return f.Catalogue.SetSubscription(ctx, id, now.Subscription)
	}, func() { s.Open(s.record) })
}

func (s *Screen) earlierTitle(subscription *store.Subscription) fyne.CanvasObject {
	f, name := s.frame, widgets.NewLine(theme.SizeNameText)
	show := func(title string) { name.Set(widgets.Run{Text: cmp.Or(title, "—")}) }
	show(s.serial.Earlier)
	choose := widgets.NewButton(f.T("common.browse"), nil, func() {
		f.PickRecord(f.T("serial.continues"), store.Query{Material: isbd.Serial}, func(r model.Record) {
			subscription.Continues = r.ID
			show(r.Title())
		})
	})
	none := widgets.NewButton(f.T("serial.continues_none"), nil, func() {
		subscription.Continues = 0
		show("")
	})
	return widgets.Captioned(f.T("serial.continues"), widgets.Border(nil, nil, nil, widgets.Row(choose, none), widgets.Middle(name)))
}
