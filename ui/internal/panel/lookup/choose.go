package lookup

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

func chosen(f *frame.Frame) []model.Server { return f.Settings.Servers.Asked(f.Servers) }

// optionsOf returns what gives the options of a search, off the UI thread.
func optionsOf(f *frame.Frame) func() (remote.Options, error) {
	o, file := phrase.Lookup(f.Words, f.Settings), f.Catalogue.LoginsFile()
	o.Ranges = f.Ranges
	return func() (_ remote.Options, err error) {
		o.Logins, err = remote.ReadLogins(file)
		return o, err
	}
}

func offersOf(ctx context.Context, f *frame.Frame, found []remote.Found) ([]*offer, error) {
	copied, offers := make([]store.Copied, len(found)), make([]*offer, len(found))
	for i, one := range found {
		copied[i] = store.Copied{Record: one.Record, MARC: one.MARC}
	}
	held, err := f.Catalogue.AlreadyHeld(ctx, copied)
	for i, one := range found {
		offers[i] = &offer{Found: one, held: held[i]}
	}
	return offers, err
}

// nameOf names a record of ours that may have only a number.
func nameOf(f *frame.Frame, r model.Record) string {
	return plain.Shorten(phrase.Title(f.Words, cmp.Or(r.Title(), isbd.First(r.Elements, isbd.Number))), 60)
}

// imprint returns what tells one edition from another.
func imprint(r model.Record) string {
	return isbd.General.Text(slices.DeleteFunc(slices.Clone(r.Elements), func(e isbd.Element) bool {
		return !slices.Contains([]isbd.Kind{isbd.Edition, isbd.Place, isbd.Publisher, isbd.Date}, e.Kind) && (e.Kind != isbd.Extent || r.IsSerial())
	}))
}

func (s *search) close() {
	s.latest.Cancel()
	s.closeDialog()
}

func (s *search) choose(o *offer) {
	f := s.frame
	switch isOurs := o.held.ID == s.Ours.ID; {
	case s.completing.Checked && !isOurs && o.held.ID != 0 && s.Query.Number() == "":
		f.Ask(frame.Dialog{
			Title: f.T("lookup.held"), Message: f.T("lookup.held_as", nameOf(f, o.held)),
			Confirm: f.T("lookup.open_ours"), OnConfirm: func() { s.open(o.held.ID) },
			Other: f.T("lookup.complete_anyway"), OnOther: func() { s.complete(s.Ours.ID, o, s.Changed) },
		})
	case s.completing.Checked && !isOurs && !o.HasNumberOf(s.Ours) && !o.IsLike(s.Ours):
		f.Ask(frame.Dialog{
			Title: f.T("lookup.other_title"), Message: f.T("lookup.other_help", nameOf(f, o.Record), nameOf(f, s.Ours)),
			Confirm: f.T("lookup.add_apart"), OnConfirm: func() { s.chooseApart(o) },
			Other: f.T("lookup.complete_anyway"), OnOther: func() { s.complete(s.Ours.ID, o, s.Changed) },
		})
	case s.completing.Checked:
		s.complete(s.Ours.ID, o, s.Changed)
	default:
		s.chooseApart(o)
	}
}

// chooseApart copies a record, once the user has seen that we may have it.
func (s *search) chooseApart(o *offer) {
	f := s.frame
	if o.held.ID == 0 {
		s.copy(o)
		return
	}
	var closeDialog func()
	another := widgets.NewButton(f.T("lookup.add_anyway"), nil, func() {
		closeDialog()
		s.copy(o)
	})
	closeDialog = f.Ask(frame.Dialog{
		Title: f.T("lookup.held"), Message: f.T("lookup.held_as", nameOf(f, o.held)), Content: widgets.Column(0, widgets.Row(another)), Size: fyne.NewSize(540, 0),
		Confirm: f.T("lookup.open_ours"), OnConfirm: func() { s.open(o.held.ID) },
		Other: f.T("lookup.complete_ours"), OnOther: func() { s.complete(o.held.ID, o, func() { s.open(o.held.ID) }) },
	})
}

// open goes on to a record, and for a serial to Receive: at once if an issue is in hand, and otherwise when it is finished.
func (s *search) open(id model.RecordID) {
	s.close()
	s.frame.LoadRecord(id, s.goTo)
}

func (s *search) goTo(r model.Record) {
	switch f := s.frame; {
	case r.IsSerial() && s.Receiving:
		f.Receive(r)
	case r.IsSerial():
		f.DescribeToReceive(r)
	default:
		f.Describe(r)
	}
}

// copy leaves the search open until the draft is stored, so that a failure loses nothing.
func (s *search) copy(o *offer) {
	f, r := s.frame, o.Record
	if s.copying {
		return
	}
	r.Profile, s.copying = cmp.Or(f.Settings.Profile, isbd.General), true
	f.WhenStored(func() { s.copying = false })
	frame.Load(f, func(ctx context.Context) (model.Record, error) {
		return f.Catalogue.AddCopied(ctx, store.Copied{Record: r, MARC: o.MARC})
	}, func(draft model.Record) {
		s.close()
		s.goTo(draft)
		notice := "lookup.copied"
		if draft.IsSerial() && !s.Receiving {
			notice = "lookup.copied_serial"
		}
		f.Status.SayWithUndo(f.T(notice, o.Source), func() {
			f.Change(func(ctx context.Context) error { return f.Catalogue.UndoCopied(ctx, draft.ID) }, f.Refresh)
		})
	})
}

func (s *search) complete(id model.RecordID, o *offer, changed func()) {
	f := s.frame
	f.LoadRecord(id, func(ours model.Record) {
		p := newProposal(ours, []remote.Found{o.Found})
		if len(p.differences) == 0 {
			f.Ask(frame.Dialog{Title: nameOf(f, ours), Message: f.T("complete.no_differences"), OnDismiss: func() {
				s.close()
				changed()
			}})
			return
		}
		showDifferences(f, p, f.T("complete.store"), func() {
			save(f, []*proposal{p}, func() {
				s.close()
				changed()
			})
		})
	})
}
