package ui

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// The daily backup waits for the window to be ready, and is looked at again in case it stays open overnight.
const backupDelay, backupEvery = 5 * time.Second, time.Hour

func (s *shell) backUpDaily() {
	s.backUpToday(func() { s.frame.Work.Later(backupEvery, s.backUpDaily) })
}

// backUpToday runs beside the work queue, so that nobody waits for it.
func (s *shell) backUpToday(done func()) {
	f := s.frame
	work.Run(s.backups, func() error { return f.Catalogue.BackUpDaily(s.running) }, func(err error) {
		if err != nil && s.running.Err() == nil {
			f.Alerts.Raise(frame.FailedBackup, f.Explain(err))
		} else {
			f.Alerts.Resolve(frame.FailedBackup)
		}
		done()
	})
}

func (s *shell) onBackups() {
	frame.Load(s.frame, func(ctx context.Context) ([]store.Backup, error) {
		return slices.DeleteFunc(store.Backups(ctx, s.frame.Catalogue.Path()), func(b store.Backup) bool {
			return b.Kind == store.BeforeSharing && b.Records == 0 && s.frame.Catalogue.IsShared() // That of a new desk would empty everyone's.
		}), nil
	}, s.showBackups)
}

func (s *shell) showBackups(backups []store.Backup) {
	f := s.frame
	list := widgets.NewList(func(b store.Backup) widgets.ListRow {
		return widgets.ListRow{
			First:  []widgets.Run{widgets.Bold(phrase.Moment(f.Words, b.At))},
			Second: []widgets.Run{widgets.Muted(f.T("backup.kind." + string(b.Kind)))},
			Badge:  widgets.Muted(f.Words.N("catalogue.count", b.Records)),
		}
	})
	list.Load(widgets.Items(func() []store.Backup { return backups }), f.T("backup.none"))
	var closeDialog func()
	button := func(label string, icon fyne.Resource, act func()) *widgets.Button {
		return widgets.NewButton(label, icon, func() {
			closeDialog()
			act()
		})
	}
	now := button(f.T("backup.now"), theme.DocumentSaveIcon(), s.onBackUp)
	list.OnActivated = func(b store.Backup) {
		closeDialog()
		s.confirmRestore(b.Path, phrase.Backup(f.Words, b))
	}
	restore := widgets.NewButton(f.T("backup.restore_selected"), theme.HistoryIcon(), func() {
		list.HandleKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	})
	restore.SetEnabled(len(backups) > 0)
	fromFile := button(f.T("backup.restore_file"), theme.FolderOpenIcon(), func() {
		f.AskFile(f.T("backup.restore"), f.T("backup.restore_file_help"), func(path string) { s.confirmRestore(path, filepath.Base(path)) })
	})
	closeDialog = f.Ask(frame.Dialog{
		Title: f.T("backup.title"), Message: f.T("backup.help", store.BackupFolder(f.Catalogue.Path())),
		Size: fyne.NewSize(720, 440), Focus: func() { widgets.Focus(now) },
		Content: widgets.Border(widgets.Row(now, button(f.T("backup.check"), theme.ConfirmIcon(), s.onCheck)),
			widgets.Row(restore, fromFile), nil, nil, list),
	})
}

func (s *shell) onBackUp() {
	f := s.frame
	s.leave()
	output := f.NewOutput("backup.file", ".db")
	frame.Wait(f, f.T("backup.now"), func(ctx context.Context, _ func(float64)) (string, error) {
		return output.Create(func(path string) error { return f.Catalogue.BackUpByHand(ctx, path) })
	}, f.OfferFolder)
}

func (s *shell) onCheck() {
	f := s.frame
	frame.Wait(f, f.T("backup.check"), func(ctx context.Context, _ func(float64)) ([]string, error) {
		return f.Catalogue.Check(ctx)
	}, func(problems []string) {
		if len(problems) > 0 {
			f.Fail(finding.Refuse("store.damaged", f.Catalogue.Name(), strings.Join(problems[:min(len(problems), 3)], "; ")))
			return
		}
		f.Notify(f.T("backup.check"), f.T("backup.sound"))
	})
}

func (s *shell) confirmRestore(backup, name string) {
	f, message := s.frame, s.frame.T("backup.restore_ask", name)
	if f.Catalogue.IsShared() {
		message += "\n\n" + f.T("share.restore_all")
	}
	f.Ask(frame.Dialog{
		Risky: f.Catalogue.IsShared() && strings.HasPrefix(filepath.Base(backup), string(store.BeforeSharing)), // It may be of another catalogue.
		Title: f.T("backup.restore"), Message: message, Confirm: f.T("backup.restore"), OnConfirm: func() {
			s.leave()
			frame.Wait(f, f.T("backup.restore"), func(ctx context.Context, _ func(float64)) (string, error) {
				s.backups.Wait()
				return f.Catalogue.Restore(ctx, backup)
			}, s.onRestored)
		},
	})
}

func (s *shell) onRestored(kept string) {
	s.watch()
	s.startAgain(func() { s.notifyRestored(kept) })
}

// startAgain builds every screen again after a restore, since all that they hold is of the catalogue as it was.
func (s *shell) startAgain(done func()) {
	f, typed := s.frame, s.frame.Settings.OpenReceipt
	frame.Load(f, func(ctx context.Context) (sameTitle bool, _ error) {
		title, err := f.Catalogue.CodeTitle(ctx, typed.Record)
		return err == nil && title.Value == typed.Key, nil
	}, func(sameTitle bool) {
		f.ChangeSettings(func(stored *model.Settings) {
			stored.Welcomed = true // The backup may be from before the window's first start.
			stored.OpenReceipt = model.OpenReceipt{}
			if sameTitle && typed.Correcting == 0 {
				stored.OpenReceipt = typed
			}
		})
		s.rebuild(done)
	})
}

// rebuild starts again from the catalogue's settings.
func (s *shell) rebuild(done func()) {
	f := s.frame
	frame.Load(f, f.Catalogue.Settings, func(settings model.Settings) {
		s.dropScreens()
		settings.Welcomed, s.place, f.JustFinished = true, cataloguePlace, nil // Even if that could not be stored.
		f.Alerts.Resolve(frame.FailedBackup)
		f.Receiving = frame.Receiving{}
		s.load(settings, s.forcedLanguage)
		done()
	})
}

func (s *shell) notifyRestored(kept string) {
	f := s.frame
	if kept == "" {
		f.Status.Say(f.T("backup.restored"))
	} else {
		f.Notify(f.T("backup.restored"), f.T("backup.kept", kept))
	}
}
