package lookup

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// whereAsked says where a search would go.
func whereAsked(f *frame.Frame) string {
	var names []string
	for _, server := range chosen(f) {
		names = append(names, server.Name)
	}
	if len(names) == 0 {
		return f.T("lookup.no_servers")
	}
	return f.T("lookup.will_ask", strings.Join(names, ", "))
}

type serverList struct {
	frame    *frame.Frame
	rows     *fyne.Container
	scroller *widgets.Scroller
	testing  context.Context
}

// ShowServers lets the user choose, test and add servers. Each change is stored as it is made.
func ShowServers(f *frame.Frame, closed func()) {
	var tests work.Latest
	l := &serverList{frame: f, rows: widgets.Column(6), testing: tests.Next()}
	l.scroller = widgets.NewScroller(l.rows)
	l.fill()
	add := widgets.NewButton(f.T("servers.add"), theme.ContentAddIcon(), func() { editServer(f, model.Server{}, l.fill) })
	f.Ask(frame.Dialog{
		Title: f.T("servers.title"), Message: f.T("servers.help"), Size: fyne.NewSize(820, 500),
		Content: widgets.Border(nil, widgets.Row(add), nil, nil, l.scroller), OnDismiss: func() {
			tests.Cancel()
			closed()
		},
	})
}

func (l *serverList) fill() {
	f := l.frame
	l.rows.Objects = nil
	for i, server := range f.Settings.Servers.All(f.Servers) {
		l.rows.Objects = append(l.rows.Objects, l.row(server, i < len(f.Settings.Servers.Own)))
	}
	l.rows.Refresh()
	l.scroller.Refresh()
}

func (l *serverList) row(server model.Server, isOwn bool) fyne.CanvasObject {
	f, about := l.frame, widgets.NewParagraph(look.Small, widgets.Muted(server.Address))
	check := widgets.NewCheck(server.Name, slices.Contains(chosen(f), server), func(on bool) {
		builtIn := f.Servers
		f.ChangeSettings(func(s *model.Settings) { s.Servers = s.Servers.Choosing(builtIn, server.Address, on) })
	})
	buttons := widgets.Row(widgets.NewButton(f.T("servers.test"), nil, func() {
		test(l.testing, f, server, optionsOf(f), func(said widgets.Run) {
			about.Set(said)
			l.rows.Refresh()
		})
	}))
	if isOwn {
		buttons.Objects = slices.Insert(buttons.Objects, 0, fyne.CanvasObject(widgets.NewButton(f.T("servers.edit"), nil, func() { editServer(f, server, l.fill) })))
	}
	row := widgets.NewCard(4, widgets.Border(nil, nil, nil, widgets.Middle(buttons), widgets.Column(0, check, widgets.Inset(0, 8, about))))
	check.OnFocus = func() { l.scroller.Reveal(row) }
	return row
}

// test asks a server for one record of a common title, and says how that is going and how it went.
func test(ctx context.Context, f *frame.Frame, server model.Server, options func() (remote.Options, error), say func(widgets.Run)) {
	say(widgets.Muted(f.T("lookup.waiting")))
	work.DoUnless(ctx, f.Work.Beside(), func(ctx context.Context) (result remote.Result, err error) {
		o, err := options()
		o.Most = 1
		for _, word := range []string{"historia", "history"} {
			if err == nil && len(result.Found) == 0 {
				result, err = remote.NewClient(server, o).Search(ctx, remote.Query{Title: word})
			}
		}
		return result, err
	}, func(result remote.Result, err error) {
		switch {
		case err != nil:
			say(widgets.Run{Text: "× " + f.Words.Error(err), Color: theme.ColorNameError})
		case len(result.Found) == 0:
			say(widgets.Run{Text: "✓ " + f.T("servers.answers"), Color: theme.ColorNameSuccess})
		default:
			say(widgets.Run{Text: "✓ " + f.T("servers.works", nameOf(f, result.Found[0].Record)), Color: theme.ColorNameSuccess})
		}
	})
}
