package desk

import (
	"context"
	"slices"
	"strings"
	"time"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/bin"
)

// borrowerList finds a borrower by any words of the name, and offers to add a name that is new.
type borrowerList struct {
	*widgets.List[model.Borrower]
	frame *frame.Frame
	name  *widgets.Entry
	// all is the screen's, which outlasts the dialog, so that loans go on while a server is gone.
	all *[]model.Borrower
	// isRead is set once all has been read for this dialog. Until then no name is known to be new.
	isRead bool
	// theirs lists the loans of the one who is selected.
	theirs *widgets.Button
}

func (s *screen) readBorrowers() {
	frame.Load(s.frame, s.frame.Catalogue.Borrowers, func(all []model.Borrower) { s.borrowers = all })
}

func (s *screen) onBorrower() { s.chooseBorrower(s.Enter) }

// chooseBorrower asks to whom the next copies are lent, and until when.
func (s *screen) chooseBorrower(chosen func()) {
	f := s.frame
	s.mode.Load(model.Lend)
	s.next.Borrower = model.Borrower{}
	s.showTask()
	fields, b := f.NewFields(), &borrowerList{frame: f, all: &s.borrowers}
	name, nameBox := fields.Add("borrowers.name", "")
	due, dueBox := fields.Add("borrowers.due", model.DayOf(time.Now().AddDate(0, 0, f.Settings.LoanLength())).Shown())
	b.name, b.List = name, widgets.NewList(b.describe)
	name.OnKey, name.OnChanged = b.HandleKey, func(string) { b.filter() }
	b.OnOpened = func(model.Borrower) { f.Confirm() }
	loans := func() {
		if borrower, _ := b.Selected(); borrower.ID != 0 {
			s.showLoans(borrower, func() {
				widgets.Focus(name)
				b.readAt(borrower.ID)
			})
		}
	}
	b.theirs = widgets.NewButton(f.T("borrowers.their_loans"), theme.ListIcon(), loans)
	b.theirs.Disable()
	b.OnSelected = func(borrower model.Borrower) { b.theirs.SetEnabled(borrower.Loans > 0) }
	b.filter()
	b.read()
	lendTo := func(loan model.Loan) {
		s.next.Borrower, s.next.Due = loan.Borrower, loan.Due
		s.showTask()
		chosen()
	}
	var typed model.Loan
	buttons := widgets.Row(b.theirs,
		widgets.NewButton(f.T("borrowers.edit"), nil, b.onEdit),
		widgets.NewButton(f.T("borrowers.remove"), nil, b.onRemove),
		widgets.NewButton(f.T("bin.title")+"…", nil, func() { bin.Show(f, bin.Borrowers, b.read) }))
	frame.Submit(fields, frame.Dialog{
		Title: f.T("borrowers.title"), Confirm: f.T("common.choose"), Size: fyne.NewSize(620, 440), OnDismiss: s.Enter,
		Content:   widgets.Border(widgets.Border(nil, nil, nil, widgets.Wide(190, dueBox), nameBox), buttons, nil, nil, b.List),
		OnConfirm: func() { lendTo(typed) }, Valid: func() bool {
			var err error
			typed.Borrower, _ = b.Selected()
			typed.Due, err = model.ParseDay(due.Text)
			return err == nil && typed.Borrower.ID != 0 && typed.Due >= today()
		},
	}, func() func(context.Context) (model.Loan, error) {
		borrower, _ := b.Selected()
		isUnread := !b.isRead && borrower.ID == 0
		day, err := model.ParseDay(due.Text)
		return func(ctx context.Context) (model.Loan, error) {
			if isUnread {
				err = finding.Refuse("borrowers.choose_again")
			} else if err == nil && day < today() {
				err = finding.Refuse("borrowers.past")
			}
			if scanned, _ := f.Catalogue.Scan(ctx, borrower.Name); err == nil && borrower.ID == 0 && borrower.Name != "" &&
				(scanned.Status != model.StatusUnknown || !strings.ContainsFunc(borrower.Name, unicode.IsLetter)) {
				err = finding.Refuse("borrowers.not_a_name", borrower.Name)
			}
			if err == nil && borrower.ID == 0 {
				borrower, err = f.Catalogue.SaveBorrower(ctx, borrower)
			}
			return model.Loan{Borrower: borrower, Due: day}, err
		}
	}, lendTo)
}

func (b *borrowerList) describe(borrower model.Borrower) widgets.ListRow {
	if borrower.ID == 0 {
		return widgets.ListRow{First: []widgets.Run{{Text: b.frame.T("borrowers.add", borrower.Name), Color: theme.ColorNamePrimary}}}
	}
	row := widgets.ListRow{First: []widgets.Run{widgets.Bold(borrower.Name)}, Second: []widgets.Run{widgets.Muted(borrower.Contact)}}
	if borrower.Loans > 0 {
		row.Badge = widgets.Muted(b.frame.Words.N("borrowers.loans", borrower.Loans))
	}
	if borrower.Overdue > 0 {
		row.Badge = widgets.Run{Text: row.Badge.Text + ", " + b.frame.Words.N("borrowers.overdue", borrower.Overdue), Color: theme.ColorNameWarning}
	}
	return row
}

func (b *borrowerList) read() { b.readAt(0) }

// readAt reads the borrowers, and selects one of them, or else the first.
func (b *borrowerList) readAt(id model.BorrowerID) {
	frame.Load(b.frame, b.frame.Catalogue.Borrowers, func(all []model.Borrower) {
		*b.all, b.isRead = all, true
		if found := b.filter(); id != 0 {
			b.Select(slices.IndexFunc(found, func(borrower model.Borrower) bool { return borrower.ID == id }))
		}
	})
}

// filter lists the borrowers that what is typed finds, and returns them.
func (b *borrowerList) filter() []model.Borrower {
	typed, words := plain.Clean(b.name.Text), plain.Words(b.name.Text)
	found := slices.DeleteFunc(slices.Clone(*b.all), func(borrower model.Borrower) bool {
		text := plain.Fold(borrower.Name + " " + borrower.Contact)
		return slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	})
	whenEmpty := "borrowers.none"
	if !b.isRead {
		whenEmpty = "borrowers.reading"
	} else if typed != "" {
		found = append(found, model.Borrower{Name: typed})
	}
	b.Load(widgets.Items(func() []model.Borrower { return found }), b.frame.T(whenEmpty))
	return found
}

func (b *borrowerList) onEdit() {
	borrower, _ := b.Selected()
	f, fields := b.frame, b.frame.NewFields()
	name, nameBox := fields.Add("borrowers.full_name", borrower.Name)
	contact, contactBox := fields.Add("borrowers.contact", borrower.Contact)
	frame.Submit(fields, frame.Dialog{
		Title: f.T("borrowers.details"), Confirm: f.T("common.save"), Content: widgets.Column(6, nameBox, contactBox),
	}, func() func(context.Context) (model.Borrower, error) {
		name, contact := name.Text, contact.Text
		return func(ctx context.Context) (_ model.Borrower, err error) {
			// Once the user has been told of another window's change, saving again replaces it.
			borrower, err = f.Catalogue.ChangeBorrower(ctx, borrower, name, contact)
			return borrower, err
		}
	}, func(saved model.Borrower) {
		b.name.Load(saved.Name)
		widgets.Focus(b.name)
		b.read()
	})
}

func (b *borrowerList) onRemove() {
	if borrower, _ := b.Selected(); borrower.ID != 0 {
		f := b.frame
		f.Ask(frame.Dialog{
			Title: f.T("borrowers.remove"), Message: f.T("borrowers.remove_ask", borrower.Name),
			Confirm: f.T("borrowers.remove"), OnConfirm: func() {
				f.Change(func(ctx context.Context) error { return f.Catalogue.DeleteBorrower(ctx, borrower) }, b.read)
			},
		})
	}
}
