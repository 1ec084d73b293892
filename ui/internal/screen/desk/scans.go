package desk

import (
	"cmp"
	"context"
	"slices"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/binding"
	"fasciculo/ui/internal/work"
)

// scanLine is one of the scans so far.
type scanLine struct {
	store.Served
	// failure is set where the catalogue could not answer.
	failure error
	undone  bool
}

func (l *scanLine) canUndo() bool { return l.CanUndo() && !l.undone }

// unknownNumber returns the ISSN or ISBN that was scanned, by itself or in an issue's code, if no record has it, or else "".
func (l *scanLine) unknownNumber() string {
	if l.Scanned.Copy.Record != 0 || l.failure != nil {
		return ""
	}
	repaired, _ := issuecode.RepairScan(l.Text)
	if number := cmp.Or(l.Scanned.Code[issuecode.FieldTitle], repaired); model.StandardNumber(number) != "" {
		return number
	}
	return ""
}

// serve deals with some scans in order, and lists them. They are undone together.
func (s *screen) serve(scans ...store.DeskScan) {
	const kept = 5000
	var lines []*scanLine
	s.unanswered += len(scans)
	s.frame.Work.Later(frame.SlowSave, func() {
		if s.unanswered > 0 {
			s.result.wait(s.unanswered)
		}
	})
	for _, request := range scans {
		work.Do(s.frame.Work, func(ctx context.Context) (store.Served, error) {
			return s.frame.Catalogue.Serve(ctx, request)
		}, func(served store.Served, err error) {
			s.unanswered--
			l := &scanLine{Served: served, failure: err}
			if err != nil {
				l.Served = store.Served{DeskScan: request}
			}
			s.lines = slices.Insert(s.lines[:min(len(s.lines), kept)], 0, l)
			s.count(l, 1)
			s.list.Reload()
			s.list.Select(0)
			if lines = append(lines, l); l.canUndo() {
				s.frame.Status.CanUndo(func() { s.undoScans(lines) })
			}
		})
	}
}

func (s *screen) count(l *scanLine, by int) {
	if l.Mode == model.Stocktake && l.CanUndo() {
		s.counted += by
		s.showTask()
	}
}

func (s *screen) onUndo() {
	s.Enter()
	s.list.WithSelected(s.undoScans)
}

func (s *screen) undoScans(lines []*scanLine) {
	for _, l := range lines {
		if !l.canUndo() {
			continue
		}
		s.frame.Change(func(ctx context.Context) error { return s.frame.Catalogue.UndoScan(ctx, l.Served) }, func() {
			if !l.undone {
				l.undone = true
				s.count(l, -1)
				s.list.Reload()
			}
		})
	}
}

func (s *screen) scanActions(lines []*scanLine) []widgets.Command {
	f := s.frame
	undo := widgets.Command{Label: f.Words.N("desk.undo_some", len(lines))}
	if slices.ContainsFunc(lines, (*scanLine).canUndo) {
		undo.Run = s.onUndo
	}
	switch l := lines[0]; {
	case len(lines) > 1:
	case l.Scanned.Status == model.StatusNotReceived:
		return []widgets.Command{undo, {Label: f.T("desk.receive"), Run: s.onReceive}}
	case l.unknownNumber() != "":
		return []widgets.Command{undo, f.LookUpCommand(s.onLookUp)}
	case l.Scanned.Status == model.StatusAtBinder:
		return slices.Concat([]widgets.Command{undo, {Label: f.T("copies.show"), Run: func() { s.openScan(l) }}, {}},
			binding.New(f, func(model.Copy) { s.Enter() }).AwayActions(l.Scanned.Copy))
	case l.Scanned.Copy.ID != 0:
		return []widgets.Command{undo, {Label: f.T("copies.show"), Run: func() { s.openScan(l) }}}
	}
	return []widgets.Command{undo}
}

func (s *screen) openScan(l *scanLine) {
	if l.Scanned.Copy.ID != 0 {
		s.frame.ShowCopy(l.Scanned.Copy)
	} else {
		s.onReceive()
	}
}
