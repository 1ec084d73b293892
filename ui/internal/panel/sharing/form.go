// Package sharing moves a catalogue to a server and back, and joins a desk to one.
package sharing

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// question is what a dialog about a server asks.
type question struct {
	title, help, confirm string
	link                 store.Link
	// refusal, unless nil, returns why a server that answers will not do, or nil.
	refusal func(store.Link, store.Probed) error
	then    func(store.Link, store.Probed)
}

type form struct {
	question
	frame             *frame.Frame
	address, password *widgets.Entry
	outcome           *widgets.Text
	// trusted has the fingerprints that came with an address or were accepted, by that address.
	trusted map[string]string
	testing work.Latest
}

func ask(f *frame.Frame, q question) {
	s := &form{question: q, frame: f, outcome: widgets.NewParagraph(theme.SizeNameText), trusted: map[string]string{}}
	fields, known := f.NewFields(), ""
	if q.link.Host != "" {
		known = q.link.String()
		s.trusted[known] = q.link.Fingerprint
	}
	var (
		address, password fyne.CanvasObject
		closeDialog       func()
	)
	s.address, address = fields.Add("share.address", known)
	s.password, password = fields.Add("share.password", q.link.Password)
	s.password.Password, s.address.OnPasted = true, func() { _, _ = s.read() }
	fields.OnChanged = func() {
		s.testing.Cancel()
		s.outcome.Set()
	}
	test := widgets.NewButton(f.T("share.test"), nil, func() { s.test(func(store.Link, store.Probed) {}) })
	closeDialog = f.Ask(frame.Dialog{
		Title: f.T(q.title), Message: f.T(q.help), Size: fyne.NewSize(680, 0), Confirm: f.T(q.confirm), Focus: fields.Focus, OnDismiss: s.testing.Cancel,
		Content: widgets.Column(widgets.Gap, address, widgets.Border(nil, nil, nil, widgets.Captioned(" ", test), password), widgets.Tall(84, s.outcome)),
		Valid: func() bool {
			s.test(func(link store.Link, there store.Probed) {
				closeDialog()
				q.then(link, there)
			})
			return false
		},
	})
}

// read takes a password and a fingerprint out of the address, where they would be in view.
func (s *form) read() (store.Link, error) {
	link, err := store.ReadLink(s.address.Text)
	if err != nil {
		return link, err
	}
	link.Password, link.Fingerprint = cmp.Or(link.Password, s.password.Text), cmp.Or(link.Fingerprint, s.trusted[link.String()])
	s.trusted[link.String()] = link.Fingerprint
	if s.password.Load(link.Password); link.Authority == "" && !strings.HasPrefix(link.Host, "/") {
		s.address.Load(link.String())
	}
	return link, nil
}

// test says how the connection goes, and passes on one that will do.
func (s *form) test(then func(store.Link, store.Probed)) {
	f := s.frame
	link, err := s.read()
	if err != nil {
		s.fail(err)
		return
	}
	s.outcome.Set(widgets.Muted(f.T("share.testing")))
	work.DoUnless(s.testing.Next(), f.Work.Beside(), func(ctx context.Context) (store.Probed, error) { return store.Probe(ctx, link) }, func(there store.Probed, err error) {
		if err == nil && s.refusal != nil {
			err = s.refusal(link, there)
		}
		var unknown finding.Finding
		switch {
		case finding.Is(err, "share.unknown_certificate") && errors.As(err, &unknown):
			s.askToTrust(link, unknown.Args[len(unknown.Args)-1], func() { s.test(then) })
		case err != nil:
			s.fail(err)
		default:
			s.outcome.Set(widgets.Run{Text: "✓ " + f.T("share.connects") + " " + holding(f, there), Color: theme.ColorNameSuccess})
			then(link, there)
		}
	})
}

func (s *form) fail(err error) {
	s.outcome.Set(widgets.Run{Text: s.frame.Words.Error(err), Color: theme.ColorNameError})
}

func (s *form) askToTrust(link store.Link, fingerprint string, trusted func()) {
	f, half := s.frame, len(fingerprint)/2
	s.outcome.Set()
	f.Ask(frame.Dialog{
		Title: f.T("share.trust_title"), Message: f.T("share.trust_help", link.Host), Size: fyne.NewSize(560, 0), Risky: true,
		Content: widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: fingerprint[:half] + "\n" + fingerprint[half:], Style: fyne.TextStyle{Monospace: true}}),
		Confirm: f.T("share.trust"), OnConfirm: func() {
			s.trusted[link.String()] = fingerprint
			trusted()
		},
	})
}

func holding(f *frame.Frame, there store.Probed) string {
	switch {
	case !there.HasCatalogue:
		return f.T("share.holds_none")
	case there.Library == "":
		return f.Words.N("share.holds", there.Records)
	}
	return f.Words.N("share.holds_of", there.Records, there.Library)
}
