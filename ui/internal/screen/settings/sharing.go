package settings

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/ui/internal/panel/sharing"
)

// sharingCommands are none for a window that was opened on a server's address, and so has no catalogue of its own.
func (s *screen) sharingCommands() []widgets.Command {
	switch f := s.frame; {
	case !f.Catalogue.IsShared():
		return []widgets.Command{
			{Label: f.T("share.share_title") + "…", Run: func() { sharing.Share(f) }}, {Label: f.T("share.join_title") + "…", Run: func() { sharing.Join(f) }},
		}
	case f.Catalogue.IsLinked():
		return []widgets.Command{
			{Label: f.T("share.relink_title") + "…", Run: func() { sharing.ChangeLink(f) }}, {Label: f.T("share.leave_title") + "…", Run: func() { sharing.Leave(f) }},
		}
	}
	return nil
}

func (s *screen) buildSharing() fyne.CanvasObject {
	f, buttons := s.frame, widgets.Row()
	about := f.T("share.about_alone")
	if f.Catalogue.IsShared() {
		about = f.T("share.about_shared", f.Catalogue.Name())
	}
	for _, command := range s.sharingCommands() {
		buttons.Add(widgets.NewButton(command.Label, nil, command.Run))
	}
	return widgets.Column(8, widgets.NewParagraph(theme.SizeNameText, widgets.Muted(about)), buttons)
}
