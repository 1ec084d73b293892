package ui

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store"
	"fasciculo/ui/internal/chooser"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/sharing"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// showRefusal says why the catalogue cannot be opened and, if it is damaged, offers to restore a backup.
func (l *launcher) showRefusal(triedAgain bool) {
	f := &frame.Frame{Words: words.For(l.options.Language), Window: l.window, Work: work.NewQueue(l.scheduler), Choose: chooser.Choose}
	l.page = f
	l.app.Settings().SetTheme(look.Theme(model.SystemTheme))
	translateToolkit(f.Words)
	l.window.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) { f.DialogKey(key) })
	l.window.SetOnDropped(func(_ fyne.Position, files []fyne.URI) {
		if len(files) > 0 {
			f.DialogDrop([]string{files[0].Path()})
		}
	})

	page := widgets.Column(16,
		widgets.NewLine(theme.SizeNameHeadingText, widgets.Bold(f.T("shell.cannot_open"))),
		widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: f.Words.Error(l.refusal)}))
	// A backup would not answer the other refusals, such as a lock.
	if finding.Is(l.refusal, "store.damaged", "store.not_catalogue", "store.vanished") {
		page.Add(l.offerBackups())
	}
	if link, isShared := store.SavedLink(l.options.Catalogue); isShared && !finding.Is(l.refusal, "store.newer") {
		page.Add(l.offerConnection(link))
	}
	tried := widgets.NewLine(look.Small)
	if triedAgain {
		tried.Set(widgets.Run{Text: f.T("shell.tried_again", time.Now().Format(time.TimeOnly)), Color: theme.ColorNameWarning})
	}
	again := widgets.NewMainButton(f.T("shell.try_again"), nil, l.open)
	buttons := widgets.Row(again, widgets.NewButton(f.T("shell.quit"), nil, l.window.Close))
	page.Add(widgets.Border(nil, nil, nil, buttons, widgets.Middle(tried)))
	l.window.SetContent(container.NewCenter(widgets.NewCard(28, widgets.Wide(640, page))))
	l.window.Canvas().Focus(again)
}

func (l *launcher) offerBackups() fyne.CanvasObject {
	f := l.page
	offer, buttons := f.T("backup.offer_file"), widgets.Row()
	if latest, found := store.LatestBackup(context.Background(), l.options.Catalogue); found {
		offer = f.T("backup.offer", phrase.Backup(f.Words, latest))
		buttons.Add(widgets.NewButton(f.T("backup.restore_latest"), theme.HistoryIcon(), func() { l.restore(latest.Path) }))
	}
	buttons.Add(widgets.NewButton(f.T("backup.restore_file"), theme.FolderOpenIcon(), func() {
		f.AskFile(f.T("backup.restore"), f.T("backup.restore_file_help"), l.restore)
	}))
	if finding.Is(l.refusal, "store.vanished") {
		buttons.Add(widgets.NewButton(f.T("backup.afresh"), nil, func() {
			l.afresh = true
			l.open()
		}))
	}
	text := widgets.NewParagraph(theme.SizeNameText, widgets.Run{Text: offer})
	return widgets.NewPanel(look.Tint, widgets.Inset(12, 12, widgets.Column(widgets.Gap, text, buttons)))
}

// offerConnection is for a desk whose server has moved, or is gone for good.
func (l *launcher) offerConnection(link store.Link) fyne.CanvasObject {
	f := l.page
	buttons := widgets.Row(widgets.NewButton(f.T("share.relink_title")+"…", nil, func() { sharing.Relink(f, l.options.Catalogue, link, l.open) }))
	if latest, found := store.LatestBackup(context.Background(), l.options.Catalogue); found {
		buttons.Add(widgets.NewButton(f.T("share.alone"), nil, func() {
			f.Ask(frame.Dialog{
				Title: f.T("share.leave_title"), Message: f.T("share.alone_help", phrase.Backup(f.Words, latest)), Risky: true, Confirm: f.T("share.leave"), OnConfirm: func() {
					f.WaitFor(f.T("backup.restore"), func(ctx context.Context) error { return store.Unlink(ctx, l.options.Catalogue, latest.Path) }, l.open)
				},
			})
		}))
	}
	return buttons
}

func (l *launcher) restore(backup string) {
	f := l.page
	frame.Wait(f, f.T("backup.restore"), func(ctx context.Context, _ func(float64)) (string, error) {
		return store.Restore(ctx, l.options.Catalogue, backup)
	}, func(kept string) {
		if l.shell != nil {
			return // The button was pressed twice.
		}
		l.open()
		if l.shell != nil {
			l.shell.notifyRestored(kept)
		}
	})
}
