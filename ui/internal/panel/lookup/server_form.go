package lookup

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

type serverForm struct {
	frame *frame.Frame
	// was is the zero value for a new server.
	was                           model.Server
	fields                        *frame.Fields
	address, name, user, password *widgets.Entry
	encoding                      *widgets.Choice[charset.Encoding]
	changed                       func()
}

// editServer changes or removes one of the library's own, or with the zero value adds one.
func editServer(f *frame.Frame, server model.Server, changed func()) {
	file := f.Catalogue.LoginsFile()
	frame.Load(f, func(context.Context) (remote.Logins, error) { return remote.ReadLogins(file) }, func(logins remote.Logins) {
		(&serverForm{frame: f, was: server, fields: f.NewFields(), changed: changed}).show(logins[server.Address])
	})
}

func (s *serverForm) show(login remote.Login) {
	var (
		f                             = s.frame
		address, name, user, password fyne.CanvasObject
		tests                         work.Latest
	)
	s.address, address = s.fields.Add("servers.address", s.was.Address)
	s.name, name = s.fields.Add("servers.name", s.was.Name)
	s.user, user = s.fields.Add("servers.user", login.User)
	s.password, password = s.fields.Add("servers.password", login.Password)
	s.password.Password = true
	s.encoding = widgets.NewDropdown(widgets.Options([]charset.Encoding{"", charset.UTF8, charset.MARC8, charset.Windows1252, charset.ISO5426}, func(e charset.Encoding) string {
		return cmp.Or(string(e), f.T("import.detect"))
	}), s.was.Encoding, nil)
	outcome := widgets.NewParagraph(look.Small)
	s.fields.OnChanged = func() {
		tests.Cancel()
		outcome.Set()
	}
	try := widgets.NewButton(f.T("servers.test"), nil, func() {
		server, login, err := s.read()
		if o := phrase.Lookup(f.Words, f.Settings); s.fields.Accept(err) {
			o.Logins = remote.Logins{server.Address: login}
			test(tests.Next(), f, server, func() (remote.Options, error) { return o, nil }, func(said widgets.Run) { outcome.Set(said) })
		}
	})
	d := frame.Dialog{
		Title: f.T("servers.one"), Message: f.T("servers.form_help"), Size: fyne.NewSize(660, 0), Confirm: f.T("common.save"), OnDismiss: tests.Cancel,
		Content: widgets.Column(8, address, widgets.Halves(name, widgets.Captioned(f.T("import.encoding"), s.encoding)), widgets.Halves(user, password),
			widgets.Tall(44, widgets.Border(nil, nil, widgets.Middle(try), nil, widgets.Middle(outcome)))),
	}
	if s.was.Address != "" {
		d.Other, d.OnOther = f.T("servers.remove"), s.onRemove
	}
	frame.Submit(s.fields, d, s.prepare, func(server model.Server) {
		tests.Cancel()
		s.replace(server)
	})
}

func (s *serverForm) read() (model.Server, remote.Login, error) {
	f := s.frame
	address, login, err := remote.ReadAddress(s.address.Text)
	if typed := (remote.Login{User: plain.Clean(s.user.Text), Password: s.password.Text}); typed != (remote.Login{}) {
		login = typed
	}
	for _, other := range f.Settings.Servers.All(f.Servers) {
		if err == nil && other.Address == address && address != s.was.Address {
			err = finding.Refuse("servers.listed", other.Name)
		}
	}
	return model.Server{Address: address, Name: plain.Shorten(cmp.Or(plain.Clean(s.name.Text), remote.Host(address)), 50), Encoding: s.encoding.Value()}, login, err
}

func (s *serverForm) prepare() func(context.Context) (model.Server, error) {
	server, login, err := s.read()
	file := s.frame.Catalogue.LoginsFile()
	return func(context.Context) (model.Server, error) {
		if err == nil {
			err = remote.SetLogin(file, server.Address, login)
		}
		if err == nil && s.was.Address != server.Address {
			err = remote.SetLogin(file, s.was.Address, remote.Login{})
		}
		return server, err
	}
}

func (s *serverForm) onRemove() {
	f, file := s.frame, s.frame.Catalogue.LoginsFile()
	f.Ask(frame.Dialog{
		Title: f.T("servers.remove"), Message: f.T("servers.remove_ask", s.was.Name), Risky: true, Confirm: f.T("servers.remove"), OnConfirm: func() {
			f.Change(func(context.Context) error { return remote.SetLogin(file, s.was.Address, remote.Login{}) }, func() { s.replace(model.Server{}) })
		},
	})
}

// replace puts a server, which is then asked, in the place of the one that was edited. The zero value leaves none there.
func (s *serverForm) replace(server model.Server) {
	builtIn := s.frame.Servers
	s.frame.ChangeSettings(func(settings *model.Settings) {
		all := settings.Servers.Choosing(builtIn, s.was.Address, false)
		isEdited := func(own model.Server) bool { return own.Address == s.was.Address }
		at := max(0, slices.IndexFunc(all.Own, isEdited))
		if all.Own = slices.DeleteFunc(slices.Clone(all.Own), isEdited); server.Address != "" {
			all.Own = slices.Insert(all.Own, at, server)
			all = all.Choosing(builtIn, server.Address, true)
		}
		settings.Servers = all
	})
	s.changed()
}
