package binding

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// Send asks how one copy each of the issues of some copies is to be bound.
func (t Tasks) Send(ids ...model.CopyID) {
	frame.Load(t.frame, func(ctx context.Context) (store.BindingPlan, error) {
		return t.frame.Catalogue.PlanBinding(ctx, ids...)
	}, t.review)
}

// SendVolume is Send for all the loose issues of the volume that a copy is of.
func (t Tasks) SendVolume(of model.Copy) {
	frame.Load(t.frame, func(ctx context.Context) (store.BindingPlan, error) {
		return t.frame.Catalogue.PlanVolume(ctx, of.ID)
	}, t.review)
}

// review names first the copies that cannot go.
func (t Tasks) review(plan store.BindingPlan) {
	if len(plan.Refused) == 0 {
		t.askToSend(plan)
		return
	}
	f := t.frame
	d := t.refusal(plan.Refused)
	if len(plan.Copies) > 0 {
		d.Confirm, d.OnConfirm = f.Words.N("binding.go_without", len(plan.Refused)), func() { t.askToSend(plan) }
	}
	f.Ask(d)
}

// refusal returns the notice that names some copies, with their title, and says why each cannot be bound.
func (t Tasks) refusal(copies []model.Copy) frame.Dialog {
	const mostNamed = 12
	f := t.frame
	var lines []string
	for _, c := range copies[:min(len(copies), mostNamed)] {
		why := f.T("binding.why_no_issue")
		switch {
		case c.Withdrawn:
			why = f.T("binding.why_withdrawn")
		case c.IsVolume() || c.BoundIn != "":
			why = f.T("binding.why_bound")
		case c.AtBinder:
			why = f.T("binding.why_away")
		case c.Due != "":
			why = f.T("binding.why_lent", c.Due.Shown())
		}
		lines = append(lines, plain.Shorten(phrase.Title(f.Words, c.Title), 30)+", "+phrase.Copy(f.Words, c)+": "+why)
	}
	if more := len(copies) - mostNamed; more > 0 {
		lines = append(lines, f.T("binding.and_more", strconv.Itoa(more)))
	}
	return frame.Dialog{Title: f.Words.N("binding.refused_title", len(copies)), Message: strings.Join(lines, "\n"), Size: fyne.NewSize(640, 0)}
}

// sendForm is the dialog of one volume that is about to go.
type sendForm struct {
	Tasks
	plan store.BindingPlan
	// proposed is the lettering that the form wrote, which it keeps up to date until the user changes it.
	proposed string
	// edited is set once the status bar holds the undoing of a change to the plan.
	edited bool

	about                   *widgets.Text
	table                   *widgets.Table
	lacks                   *widgets.Hints
	binder, lettering, note *widgets.Entry
	swap, drop              *widgets.Button
	content                 fyne.CanvasObject
}

func (t Tasks) askToSend(plan store.BindingPlan) {
	f, fields := t.frame, t.frame.NewFields()
	s := &sendForm{Tasks: t, about: widgets.NewLine(theme.SizeNameText), table: widgets.NewTable(), lacks: widgets.NewHints()}
	s.build(fields, plan.Binder)
	s.show(plan)
	frame.Submit(fields, frame.Dialog{
		Title: f.T("binding.send_title"), Content: s.content, Size: fyne.NewSize(700, 470), Confirm: f.T("binding.send_do"),
		OnDismiss: s.forgetEdits, Other: f.T("binding.already"), OnOther: func() {
			s.forgetEdits()
			t.askToBind(s.plan.Gathering)
		},
	}, func() func(context.Context) ([]model.Sending, error) {
		order := store.BindingOrder{
			Copies:       model.CopyIDs(s.plan.Copies),
			Instructions: model.Instructions{Binder: s.binder.Text, Lettering: s.lettering.Text, Note: s.note.Text},
		}
		return func(ctx context.Context) ([]model.Sending, error) { return f.Catalogue.SendToBinder(ctx, order) }
	}, t.sent)
}

func (s *sendForm) build(fields *frame.Fields, binder string) {
	f := s.frame
	var binderField, letteringField, noteField fyne.CanvasObject
	s.binder, binderField = fields.Add("binding.binder", binder)
	s.note, noteField = fields.Add("binding.note", "")
	s.lettering, letteringField = fields.Add("binding.lettering", "")
	s.swap = widgets.Tipped(widgets.NewButton(f.T("binding.swap"), nil, s.onSwap), f.T("binding.swap_tip"))
	s.drop = widgets.Tipped(widgets.NewButton(f.T("binding.drop"), nil, s.onDrop), f.T("binding.drop_tip"))
	s.table.OnSelected = func([]string) { s.swap.SetEnabled(s.canSwap()) }
	s.table.OnOpened = func([]string) { s.onSwap() }
	s.table.Actions = func([][]string) []widgets.Command {
		commands := []widgets.Command{{Label: f.T("binding.swap")}, {Label: f.T("binding.drop")}}
		if s.canSwap() {
			commands[0].Run = s.onSwap
		}
		if s.table.Count() < len(s.plan.Copies) {
			commands[1].Run = s.onDrop
		}
		return commands
	}
	s.content = widgets.Border(s.about, widgets.Column(6, s.lacks, widgets.Halves(binderField, noteField), letteringField), nil, nil,
		widgets.Border(nil, nil, nil, widgets.Column(6, widgets.Tall(22, widgets.Row()), s.swap, s.drop), s.table.Content))
}

func (s *sendForm) show(plan store.BindingPlan) {
	f, at := s.frame, s.table.Index()
	s.plan = plan
	s.about.Set(widgets.Bold(phrase.Gathering(f.Words, plan.Gathering)), widgets.Muted(" · "+f.Words.N("binding.issues", len(plan.Copies))))
	table := phrase.Gathered(f.Words, plan.Gathering)
	for i, c := range plan.Copies {
		if spares := len(plan.Spares[c.IssueID]); spares > 0 {
			table.Rows[i][1] = f.T("binding.copy_among", table.Rows[i][1], strconv.Itoa(spares))
		}
	}
	s.table.Show(table, "")
	s.table.Select(at)
	var hints []widgets.Hint
	for _, sentence := range phrase.Lacking(f.Words, plan.Gathering) {
		hints = append(hints, widgets.Hint{Severity: finding.Warning, Text: plain.Abridge(sentence, 200)})
	}
	s.lacks.Set(hints...)
	if lettering := phrase.Lettering(f.Words, plan.Gathering); s.lettering.Text == s.proposed {
		s.lettering.Load(lettering)
		s.proposed = lettering
	}
	widgets.Show(s.swap, len(plan.Spares) > 0)
	s.drop.SetEnabled(len(plan.Copies) > 1)
	s.content.Refresh()
}

func (s *sendForm) canSwap() bool {
	return slices.ContainsFunc(selected(s.plan.Copies, s.table.Places()), func(c model.Copy) bool { return len(s.plan.Spares[c.IssueID]) > 0 })
}

// onSwap takes the next copy of each selected issue.
func (s *sendForm) onSwap() {
	if !s.canSwap() {
		return
	}
	plan := s.plan
	plan.Copies = slices.Clone(plan.Copies)
	for _, at := range s.table.Places() {
		if spares := plan.Spares[plan.Copies[at].IssueID]; len(spares) > 0 {
			plan.Copies[at] = spares[(slices.Index(model.CopyIDs(spares), plan.Copies[at].ID)+1)%len(spares)]
		}
	}
	s.replace(plan)
}

// onDrop leaves the selected issues out, unless they are all that there are.
func (s *sendForm) onDrop() {
	ids := model.CopyIDs(s.plan.Copies)
	for _, at := range slices.Backward(s.table.Places()) {
		ids = slices.Delete(ids, at, at+1)
	}
	if len(ids) > 0 {
		frame.Load(s.frame, func(ctx context.Context) (store.BindingPlan, error) {
			return s.frame.Catalogue.PlanBinding(ctx, ids...)
		}, func(plan store.BindingPlan) {
			if len(plan.Refused) > 0 { // Another window has lent or bound them meanwhile.
				s.frame.Ask(s.refusal(plan.Refused))
			}
			if len(plan.Copies) > 0 {
				s.replace(plan)
			}
		})
	}
}

func (s *sendForm) replace(plan store.BindingPlan) {
	before := s.plan
	s.show(plan)
	s.edited = true
	s.frame.Status.CanUndo(func() { s.show(before) })
}

func (s *sendForm) forgetEdits() {
	if s.edited {
		s.frame.Status.CanUndo(nil)
	}
}

// sent reports some sendings, and opens their slips.
func (t Tasks) sent(sendings []model.Sending) {
	f := t.frame
	notice := f.Words.N("binding.sent", len(sendings), phrase.Gathering(f.Words, sendings[0].Gathering))
	t.done(notice, model.Copy{}, func(ctx context.Context) error { return f.Catalogue.CancelSendings(ctx, sendings...) })
	t.printSlips(notice, sendings)
}
