package ui

import (
	"fyne.io/fyne/v2"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/ui/internal/panel/bin"
)

// menu returns the menu bar for the current screen. Shortcuts live here because
// a focused field would swallow those of the canvas.
func (s *shell) menu() *fyne.MainMenu {
	f := s.frame
	file := s.submenu(f.T("shell.file"), s.fileCommands())
	file.Items[len(file.Items)-1].IsQuit = true
	bar := fyne.NewMainMenu(file, widgets.NewMenu(f.T("shell.edit"), s.editCommands()), s.submenu(f.T("shell.go"), s.goCommands()))
	if commands := s.screen.Commands(); len(commands) > 0 {
		bar.Items = append(bar.Items, s.submenu(f.T("screen."+s.place.name+".name"), commands))
	}
	bar.Items = append(bar.Items, s.submenu(f.T("help.name"), s.helpCommands()))
	return bar
}

func (s *shell) fileCommands() []widgets.Command {
	f := s.frame
	return []widgets.Command{
		{Label: f.T("describe.new"), Key: fyne.KeyN, Run: func() { f.NewRecord("") }},
		{Label: f.T("describe.new_of"), Key: fyne.KeyN, Shift: true, Run: func() { f.ChooseMaterial(s.rail.tiles[describePlace]) }},
		{Label: f.T("shell.identifier"), Key: fyne.KeyI, Shift: true, Run: s.onIdentifier},
		{Label: f.T("shell.dismiss"), Key: fyne.KeyW, Run: f.Alerts.Dismiss},
		{},
		{Label: f.T("bin.title") + "…", Key: fyne.KeyH, Shift: true, Run: s.onBin},
		{Label: f.T("backup.title") + "…", Key: fyne.KeyS, Shift: true, Run: s.onBackups},
		{},
		{Label: f.T("shell.quit"), Key: fyne.KeyQ, Run: s.onClose},
	}
}

// editCommands work under a dialog too, for its fields.
func (s *shell) editCommands() []widgets.Command {
	return []widgets.Command{
		{Label: s.frame.T("toolkit.undo"), Key: fyne.KeyZ, Run: s.onUndo},
		{Label: s.frame.T("shell.redo"), Key: fyne.KeyZ, Shift: true, Run: s.onRedo},
	}
}

func (s *shell) goCommands() []widgets.Command {
	var commands []widgets.Command
	for _, p := range places {
		commands = append(commands, widgets.Command{Label: s.frame.T("screen." + p.name + ".name"), Key: p.key, Run: func() { s.show(p) }})
	}
	return commands
}

func (s *shell) submenu(name string, commands []widgets.Command) *fyne.Menu {
	return widgets.NewMenu(name, s.guarded(commands))
}

// guarded makes commands do nothing under a dialog, where Fyne would run their shortcuts.
func (s *shell) guarded(commands []widgets.Command) []widgets.Command {
	for i, command := range commands {
		commands[i].Children = s.guarded(command.Children)
		if command.Run != nil {
			commands[i].Run = func() {
				if !s.frame.Covered() {
					command.Run()
				}
			}
		}
	}
	return commands
}

// onBin opens the bin on what the current screen deletes.
func (s *shell) onBin() {
	kind := bin.Records
	switch s.place {
	case deskPlace:
		kind = bin.Borrowers
	case labelsPlace:
		kind = bin.Sheets
	}
	bin.Show(s.frame, kind, s.screen.Enter)
}

func (s *shell) onIdentifier() {
	f := s.frame
	guide := forms.NewIdentifierGuide(f.Words, f.Ranges)
	f.ShowGuide(guide, f.T("common.copy"), func() { f.Copy(guide.Answer()) })
}
