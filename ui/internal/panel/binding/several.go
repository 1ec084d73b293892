package binding

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// sendSeveral sends whole volumes together, each with the lettering that is proposed. One that cannot go whole stays.
func (t Tasks) sendSeveral(volumes []store.ReadyVolume) {
	f := t.frame
	frame.Wait(f, f.T("binding.send_title"), func(ctx context.Context, progress func(float64)) (plans []store.BindingPlan, err error) {
		plans = make([]store.BindingPlan, len(volumes))
		for i := 0; i < len(volumes) && err == nil; i++ {
			plans[i], err = f.Catalogue.PlanBinding(ctx, volumes[i].Copies...)
			progress(float64(i) / float64(len(volumes)))
		}
		return plans, err
	}, func(plans []store.BindingPlan) {
		var refused []model.Copy
		for _, plan := range plans {
			refused = append(refused, plan.Refused...)
		}
		whole := slices.DeleteFunc(plans, func(plan store.BindingPlan) bool { return len(plan.Refused) > 0 })
		if len(refused) == 0 {
			t.askToSendSeveral(whole)
			return
		}
		d := t.refusal(refused)
		if len(whole) > 0 {
			d.Confirm, d.OnConfirm = f.Words.N("binding.go_with_whole", len(whole)), func() { t.askToSendSeveral(whole) }
		}
		f.Ask(d)
	})
}

// copyNumbers lists the copy numbers among some copies.
func copyNumbers(copies []model.Copy) string {
	var numbers []string
	for _, c := range copies {
		if number := strconv.Itoa(c.Number); !slices.Contains(numbers, number) {
			numbers = append(numbers, number)
		}
	}
	return strings.Join(numbers, ", ")
}

func (t Tasks) askToSendSeveral(plans []store.BindingPlan) {
	if len(plans) == 1 {
		t.askToSend(plans[0])
		return
	}
	f, fields, table := t.frame, t.frame.NewFields(), widgets.NewTable()
	binder, binderField := fields.Add("binding.binder", plans[0].Binder)
	note, noteField := fields.Add("binding.note", "")
	shown := tabular.Table{Columns: []tabular.Column{f.Column("binding.spine", 6), f.Column("binding.issue_count", 1.2), f.Column("table.copy", 1.1)}}
	for _, plan := range plans {
		shown.Rows = append(shown.Rows, []string{phrase.Lettering(f.Words, plan.Gathering), strconv.Itoa(len(plan.Copies)), copyNumbers(plan.Copies)})
	}
	table.Show(shown, "")
	frame.Submit(fields, frame.Dialog{
		Title: f.T("binding.send_several", strconv.Itoa(len(plans))), Confirm: f.T("binding.send_several_do"), Size: fyne.NewSize(700, 420),
		Content: widgets.Border(nil, widgets.Halves(binderField, noteField), nil, nil, table.Content),
	}, func() func(context.Context) ([]model.Sending, error) {
		orders := make([]store.BindingOrder, len(plans))
		for i, plan := range plans {
			orders[i] = store.BindingOrder{
				Copies:       model.CopyIDs(plan.Copies),
				Instructions: model.Instructions{Binder: binder.Text, Lettering: shown.Rows[i][0], Note: note.Text},
			}
		}
		return func(ctx context.Context) ([]model.Sending, error) { return f.Catalogue.SendToBinder(ctx, orders...) }
	}, t.sent)
}
