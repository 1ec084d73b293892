package receive

import (
	"context"
	"reflect"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// titleState is what the catalogue knows of a title.
type titleState struct {
	record    model.Record
	title     store.CodeTitle
	serial    store.Serial
	cells     []serial.Cell
	statement string
}

// keyIsGiven reports whether a title's place in its codes is not the operator's to type.
func keyIsGiven(title store.CodeTitle) bool { return title.Fixed || title.IsISSN && !title.Shared }

func (s *Screen) reloadTitle() { s.loadTitle(s.record.ID, func(titleState) {}) }

// loadTitle reads a title afresh, keeping the issue that is in the form.
func (s *Screen) loadTitle(id model.RecordID, then func(titleState)) {
	catalogue := s.frame.Catalogue
	s.frame.RefreshSettings()
	work.DoUnless(s.loading.Next(), s.frame.Work, func(ctx context.Context) (state titleState, err error) {
		if state.record, err = catalogue.Record(ctx, id); err != nil {
			return state, err
		}
		if state.title, err = catalogue.CodeTitle(ctx, id); err != nil {
			return state, err
		}
		state.serial, err = catalogue.Serial(ctx, id)
		state.cells, state.statement = state.serial.Run.CellsUntil(time.Now(), state.serial.Ends.Time()), state.serial.Run.Statement()
		return state, err
	}, func(state titleState, err error) {
		if finding.Is(err, "store.no_record") {
			s.record, s.frame.Receiving = model.Record{}, frame.Receiving{}
			s.dropDraft()
			s.picker.begin()
			return
		} else if err != nil {
			s.frame.Fail(err)
			return
		}
		request := s.form.Request()
		if request.Title == s.title.Value || keyIsGiven(state.title) {
			request.Title = state.title.Value
		}
		if library := s.frame.Settings.LibraryCode; library != "" && s.correction == nil {
			request.Library = library
		}
		s.record, s.title, s.serial = state.record, state.title, state.serial
		s.kardex.show(state)
		s.kardex.grid.Point(request.Issue)
		s.showTitle()
		s.form.LoadHeader(request.Library, request.Title)
		s.lock()
		s.copies.Show(id)
		s.preview()
		then(state)
	})
}

// Follow implements frame.Follower. It reads the title again only if it has changed, and leaves the issue that is in the form.
func (s *Screen) Follow() {
	id, f := s.record.ID, s.frame
	switch {
	case s.picker.list.Visible() && s.picker.entry.Text != "":
		s.picker.list.Follow()
	case s.picker.list.Visible():
		s.picker.due.follow()
	case s.unanswered == 0:
		s.copies.Follow()
		known, revision := s.serial, s.record.Revision
		work.Do(f.Work, func(ctx context.Context) (bool, error) {
			record, err := f.Catalogue.Record(ctx, id)
			now, failed := f.Catalogue.Serial(ctx, id)
			return err != nil || record.Revision != revision || !reflect.DeepEqual(now, known), failed
		}, func(changed bool, _ error) {
			if changed && id == s.record.ID && s.unanswered == 0 && !s.picker.list.Visible() {
				s.reloadTitle()
			}
		})
	}
}
