package frame

import (
	"context"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/ui/internal/work"
)

// Fields are the text fields of a dialog, with a place for what is wrong with them.
type Fields struct {
	frame   *Frame
	entries []*widgets.Entry
	Hints   *widgets.Hints
	// OnChanged, unless nil, follows each change of any field.
	OnChanged func()
}

// NewFields returns a set with no fields yet.
func (f *Frame) NewFields() *Fields { return &Fields{frame: f, Hints: widgets.NewHints()} }

// Add returns a new field, and the same under its caption. An example, if one is
// translated under the caption's key and "_hint", stands in it while it is empty.
func (s *Fields) Add(caption, text string) (*widgets.Entry, fyne.CanvasObject) {
	entry := widgets.NewEntry()
	entry.Overtype = true
	entry.Load(text)
	for _, hint := range s.frame.Words.List(caption + "_hint") {
		entry.SetPlaceHolder(hint)
	}
	entry.OnChanged = func(string) {
		s.Hints.Set()
		if s.OnChanged != nil {
			s.OnChanged()
		}
	}
	s.entries = append(s.entries, entry)
	return entry, widgets.Captioned(s.frame.T(caption), entry)
}

// Focus gives the keyboard to the first field.
func (s *Fields) Focus() { widgets.Focus(s.entries[0]) }

// Accept shows an error under the fields, and reports whether there was none.
func (s *Fields) Accept(err error) bool {
	if err != nil {
		s.Hints.Set(widgets.Hint{Severity: finding.Error, Text: s.frame.Words.Error(err)})
	}
	return err == nil
}

// Confirm answers the dialog on top as its main button does.
func (f *Frame) Confirm() { f.DialogKey(&fyne.KeyEvent{Name: fyne.KeyReturn}) }

// Submit shows a dialog whose answer goes to the catalogue. It stays open, with
// the reason, if that refuses. prepare runs on the UI thread and returns the job.
// If the dialog has a Valid that reports true, there is no job, and its OnConfirm is all that follows.
func Submit[T any](s *Fields, d Dialog, prepare func() func(context.Context) (T, error), done func(T)) {
	var (
		closeDialog func()
		sent        bool
	)
	needsNoJob := d.Valid
	d.Valid = func() bool {
		if !sent && needsNoJob != nil && needsNoJob() {
			return true
		} else if !sent {
			sent = true
			release := s.frame.Hold()
			work.Do(s.frame.Work, prepare(), func(result T, err error) {
				sent = false
				release()
				if s.Accept(err) {
					closeDialog()
					s.frame.Status.forget()
					done(result)
				}
			})
		}
		return false
	}
	closeDialog = s.Ask(d)
}

// Ask shows a dialog whose content holds the fields.
func (s *Fields) Ask(d Dialog) (closeDialog func()) {
	// Room for two lines keeps the dialog from jumping when a hint appears.
	d.Foot = widgets.Tall(40, s.Hints)
	if d.Focus == nil {
		d.Focus = s.Focus
	}
	return s.frame.Ask(d)
}
