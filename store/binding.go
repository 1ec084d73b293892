package store

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// All of these are for a query that has its row of copies.
const (
	// bindingColumns are a copy's Volume, BoundIn and AtBinder.
	bindingColumns = `(SELECT v.extent FROM bound_volumes AS v WHERE v.copy_id = copies.id),
		coalesce((SELECT v.inventory FROM bound_issues AS b JOIN copies AS v ON v.id = b.volume_id WHERE b.copy_id = copies.id), ''),
		` + isAtBinder

	isAtBinder = `EXISTS (SELECT 1 FROM bound_issues AS b WHERE b.copy_id = copies.id AND b.sending_id IS NOT NULL)`
	isInVolume = `EXISTS (SELECT 1 FROM bound_issues AS b WHERE b.copy_id = copies.id AND b.volume_id IS NOT NULL)`
	isGathered = `EXISTS (SELECT 1 FROM bound_issues AS b WHERE b.copy_id = copies.id)`
	isVolume   = `EXISTS (SELECT 1 FROM bound_volumes AS v WHERE v.copy_id = copies.id)`

	// shelfID is the id of what stands on the shelf for a copy: its volume, or itself.
	shelfID = `coalesce((SELECT b.volume_id FROM bound_issues AS b WHERE b.copy_id = copies.id), copies.id)`

	// listedAs is the identity among which a copy is listed. It needs the copy's row of issues too.
	listedAs = `coalesce(identity, (SELECT v.last_issue FROM bound_volumes AS v WHERE v.copy_id = copies.id), '')`
)

// storedExtent reads a stored extent, or none from NULL.
type storedExtent issuecode.Extent

// Scan implements sql.Scanner.
func (e *storedExtent) Scan(stored any) error {
	if text, _ := stored.(string); text != "" {
		return json.Unmarshal([]byte(text), e)
	}
	return nil
}

// holding is where a copy of an issue is: at most one of the two is not 0.
type holding struct {
	sending model.SendingID
	volume  model.CopyID
}

func holdingOf(ctx context.Context, q querier, id model.CopyID) (holding, error) {
	found, err := list(ctx, q, func(row sqlRow) (h holding, err error) {
		err = row.Scan(&h.sending, &h.volume)
		return h, err
	}, `SELECT coalesce(sending_id, 0), coalesce(volume_id, 0) FROM bound_issues WHERE copy_id = ?`, id)
	if len(found) == 0 {
		return holding{}, err
	}
	return found[0], err
}

// issues returns the copies that are there, in no particular order.
func (h holding) issues(ctx context.Context, q querier) ([]model.Copy, error) {
	return list(ctx, q, scanCopy, selectCopies+` WHERE copies.id IN (SELECT copy_id FROM bound_issues WHERE sending_id = ?
		UNION ALL SELECT copy_id FROM bound_issues WHERE volume_id = ?) ORDER BY identity, copies.number`, h.sending, h.volume)
}

func (h holding) add(ctx context.Context, t tx, copies ...model.Copy) (err error) {
	for i := 0; i < len(copies) && err == nil; i++ {
		err = t.exec(ctx, `INSERT INTO bound_issues VALUES (?, nullif(?, 0), nullif(?, 0))`, copies[i].ID, h.sending, h.volume)
	}
	return err
}

// empty makes all that is there loose.
func (h holding) empty(ctx context.Context, t tx) error {
	if h.volume != 0 {
		return t.exec(ctx, `DELETE FROM bound_issues WHERE volume_id = ?`, h.volume)
	}
	return t.exec(ctx, `DELETE FROM bound_issues WHERE sending_id = ?`, h.sending)
}

// onShelf returns the volume that a copy is bound in, or else the copy.
func onShelf(ctx context.Context, q querier, c model.Copy) (model.Copy, error) {
	if c.BoundIn == "" {
		return c, nil
	}
	h, err := holdingOf(ctx, q, c.ID)
	if err != nil {
		return c, err
	}
	return readCopy(ctx, q, h.volume)
}

// nameOf names a copy in a refusal.
func nameOf(c model.Copy) string {
	if c.IssueID == 0 {
		return strings.TrimSpace(c.Volume.Holds + " [" + c.Inventory + "]")
	}
	d := c.Captioned().Read()
	return d.String() + " [" + c.Inventory + "]"
}

// refuseGathered refuses a copy that is in a volume or at the binder.
func refuseGathered(c model.Copy) error {
	switch {
	case c.BoundIn != "":
		return finding.Refuse("binding.is_bound", nameOf(c), c.BoundIn)
	case c.AtBinder:
		return finding.Refuse("binding.is_away", nameOf(c))
	}
	return nil
}

// refuseAbsent refuses a copy that is not in the library.
func refuseAbsent(c model.Copy) error {
	switch {
	case c.Withdrawn:
		return finding.Refuse("binding.is_withdrawn", nameOf(c))
	case c.Due != "":
		return finding.Refuse("binding.is_lent", nameOf(c))
	}
	return nil
}

// readLoose reads some copies as they stand, and refuses them unless they can make one volume.
func readLoose(ctx context.Context, q querier, ids []model.CopyID) ([]model.Copy, error) {
	if len(ids) == 0 {
		return nil, finding.Refuse("binding.nothing")
	}
	copies, seen := make([]model.Copy, 0, len(ids)), map[model.IssueID]bool{}
	for _, id := range ids {
		c, err := readCopy(ctx, q, id)
		switch copies = append(copies, c); {
		case err != nil:
		case c.IssueID == 0:
			err = finding.Refuse("binding.not_issue", nameOf(c))
		case c.Record != copies[0].Record:
			err = finding.Refuse("binding.two_titles", copies[0].Title, c.Title)
		case seen[c.IssueID]:
			err = finding.Refuse("binding.twice", nameOf(c))
		case !c.IsLoose():
			err = refuseGathered(c)
		default:
			err = refuseAbsent(c)
		}
		if seen[c.IssueID] = true; err != nil {
			return nil, err
		}
	}
	return copies, nil
}

func readRun(ctx context.Context, q querier, id model.RecordID) (serial.Run, error) {
	record, err := readRecord(ctx, q, id)
	if err != nil {
		return serial.Run{}, err
	}
	s, err := readSerial(ctx, q, record)
	return s.Run, err
}

// gather takes one copy or more as a volume.
func gather(g serial.Gatherer, copies []model.Copy) model.Gathering {
	issues := make([]issuecode.Issue, len(copies))
	for i, c := range copies {
		issues[i] = c.Issue
	}
	gathered := g.Gather(issues)
	gathering := model.Gathering{Copies: slices.Clone(copies), Extent: gathered.Extent, Missing: gathered.Missing, LeftOut: gathered.LeftOut}
	for i, at := range gathered.Order {
		gathering.Copies[i] = copies[at]
	}
	return gathering
}

// readGathering is gather with the run of the copies' title as it stands.
func readGathering(ctx context.Context, q querier, copies []model.Copy, today time.Time) (model.Gathering, error) {
	run, err := readRun(ctx, q, copies[0].Record)
	if err != nil {
		return model.Gathering{}, err
	}
	return gather(run.Gatherer(today), copies), nil
}
