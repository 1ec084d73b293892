package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
)

func (s *shell) helpCommands() []widgets.Command {
	f := s.frame
	return []widgets.Command{
		{Label: f.T("help.screen") + " (F1)", Run: s.onHelp},
		{Label: f.T("help.shortcuts"), Key: fyne.KeyK, Shift: true, Run: s.onShortcuts},
		{Label: f.T("help.about"), Run: func() {
			f.Notify(programName+" "+s.app.Metadata().Version,
				f.T("help.about_text")+"\n\n"+f.T("settings.catalogue_file", f.Catalogue.Name()))
		}},
	}
}

func (s *shell) onHelp() {
	f, text := s.frame, widgets.NewParagraph(theme.SizeNameText)
	show := func(p *place) {
		var runs []widgets.Run
		for _, paragraph := range f.Words.List("screen." + p.name + ".help") {
			lead, rest, _ := strings.Cut(paragraph, ". ")
			runs = append(runs, widgets.Bold(lead+". "), widgets.Run{Text: rest + "\n\n"})
		}
		text.Set(runs...)
	}
	which := widgets.NewChoice(widgets.Options(places, func(p *place) string { return f.T("screen." + p.name + ".name") }), s.place, show)
	show(s.place)
	f.Ask(frame.Dialog{
		Title: f.T("help.name"), Content: widgets.Border(widgets.Row(which), nil, nil, nil, widgets.NewReader(text)),
		Size: fyne.NewSize(760, 460), Focus: func() { widgets.Focus(which) },
	})
}

// onShortcuts lists the keys of the menus as they are, so the list cannot go out of date.
func (s *shell) onShortcuts() {
	f, table := s.frame, widgets.NewTable()
	t := tabular.Table{Title: f.T("help.shortcuts"), Note: f.T("screen." + s.place.name + ".keys"), Columns: []tabular.Column{
		f.Column("help.menu", 1.5), f.Column("help.keys", 2), f.Column("help.action", 6),
	}}
	var add func(menu string, commands []widgets.Command)
	add = func(menu string, commands []widgets.Command) {
		for _, command := range commands {
			add(menu, command.Children)
			if command.Key != "" {
				t.Rows = append(t.Rows, []string{menu, "Ctrl+" + keyName(f.Words, command.Key, command.Shift), command.Label})
			}
		}
	}
	add(f.T("screen."+s.place.name+".name"), s.screen.Commands())
	add(f.T("shell.go"), s.goCommands())
	add(f.T("shell.file"), s.fileCommands())
	add(f.T("shell.edit"), s.editCommands())
	add(f.T("help.name"), s.helpCommands())
	t.Rows = append(t.Rows, []string{f.T("help.name"), "F1", f.T("help.screen")}, []string{"", "Alt", f.T("help.menu_bar")})
	table.Show(t, "")
	f.Report(frame.Dialog{Title: t.Title, Message: t.Note}, table, "help.file")
}
