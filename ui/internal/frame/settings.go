package frame

import (
	"context"

	"fasciculo/model"
	"fasciculo/ui/internal/work"
)

// settingsStore follows the changes of the settings on their way to the catalogue.
type settingsStore struct {
	// changes counts them, and failing is set while the last could not be stored.
	changes int
	failing bool
	// unstored belongs to the work queue, and holds those that have failed, in order.
	unstored []func(*model.Settings)
}

// ChangeSettings changes the settings at once, and stores the change in the background, trying until it can.
func (f *Frame) ChangeSettings(change func(*model.Settings)) {
	known, s := f.Settings, &f.storing
	change(&f.Settings)
	s.changes++
	changes := s.changes
	work.Do(f.Work, func(ctx context.Context) (replaced string, err error) {
		err = f.Catalogue.ChangeSettings(ctx, func(stored *model.Settings) {
			for _, earlier := range s.unstored {
				earlier(stored)
			}
			found := *stored
			change(stored)
			replaced = replacedText(known, found, *stored)
		})
		if err != nil {
			s.unstored = append(s.unstored, change)
		} else {
			s.unstored = nil
		}
		return replaced, err
	}, func(replaced string, err error) {
		f.onSettingsStored(changes, replaced, err)
	})
}

func (f *Frame) onSettingsStored(changes int, replaced string, err error) {
	s := &f.storing
	wasFailing := s.failing
	s.failing = err != nil
	if err == nil {
		f.Alerts.Resolve(UnsavedSettings)
		if replaced != "" {
			f.Alerts.Raise(ChangedElsewhere, f.T("settings.replaced", replaced))
		}
		return
	}
	if !wasFailing {
		f.Alerts.Raise(UnsavedSettings, f.Explain(err))
	}
	f.Work.Later(RetryDelay, func() {
		if s.changes == changes {
			f.ChangeSettings(func(*model.Settings) {})
		}
	})
}

// replacedText returns what another window had typed in a setting that a change has replaced, or "".
func replacedText(known, found, changed model.Settings) string {
	typed := func(s model.Settings) [3]string { return [3]string{s.LibraryName, s.LibraryCode, s.OutputFolder} }
	for i, text := range typed(found) {
		if text != typed(known)[i] && text != typed(changed)[i] {
			return text
		}
	}
	return ""
}

// RefreshSettings takes up what another window has made of the library's settings,
// before the answer to any job that is queued after it. How this one looks, and what it has open, stay its own.
func (f *Frame) RefreshSettings() {
	changes := f.storing.changes
	work.Do(f.Work, f.Catalogue.Settings, func(stored model.Settings, err error) {
		if err != nil || f.storing.changes != changes || f.storing.failing {
			return
		}
		s := &f.Settings
		s.LibraryName, s.LibraryCode, s.NoCheckDigit = stored.LibraryName, stored.LibraryCode, stored.NoCheckDigit
		s.Profile, s.CopyField, s.LoanDays = stored.Profile, stored.CopyField, stored.LoanDays
		s.Servers, s.ClaimWording, s.ListNotation = stored.Servers, stored.ClaimWording, stored.ListNotation
		s.Labelling, s.OutputFolder, s.LetterPaper = stored.Labelling, stored.OutputFolder, stored.LetterPaper
	})
}
