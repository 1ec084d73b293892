package store

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
)

// VolumeShelf returns where a volume of some copies would go: under their call number, and with the title's last bound volume or else where they are.
func (c *Catalogue) VolumeShelf(ctx context.Context, g model.Gathering) (Shelf, error) {
	var own Shelf
	for _, issue := range g.Copies {
		own = Shelf{cmp.Or(own.CallNumber, issue.CallNumber), cmp.Or(own.Location, issue.Location)}
	}
	title, _, err := titleShelf(ctx, c.db, g.Copies[0].Record)
	location, failed := value[string](ctx, c.db, `SELECT location FROM copies WHERE record_id = ? AND withdrawn_at IS NULL AND `+isVolume+`
		ORDER BY id DESC LIMIT 1`, g.Copies[0].Record)
	return Shelf{cmp.Or(own.CallNumber, title.CallNumber), cmp.Or(location, own.Location, title.Location)}, c.explain(cmp.Or(err, failed))
}

// Bind makes one volume of some loose copies, and queues its labels. Without an inventory
// number it is given the next. It may take that of a volume of the title that was unbound.
func (c *Catalogue) Bind(ctx context.Context, shelving model.Shelving, ids ...model.CopyID) (volume model.Copy, err error) {
	err = c.write(ctx, func(t tx) error {
		volume, err = bind(ctx, t, ids, model.Copy{Shelving: shelving, Queued: true})
		return err
	})
	return volume, err
}

// bind gives the volume the shelving, the number and the place in the queue of a copy.
func bind(ctx context.Context, t tx, ids []model.CopyID, like model.Copy) (model.Copy, error) {
	issues, err := readLoose(ctx, t, ids)
	if err != nil {
		return model.Copy{}, err
	}
	like.Record = issues[0].Record
	id, err := storeVolume(ctx, t, like)
	if err == nil {
		err = fill(ctx, t, id, issues)
	}
	if err == nil && like.Queued {
		err = queueLabel(ctx, t, id)
	}
	if err != nil {
		return model.Copy{}, err
	}
	return readCopy(ctx, t, id)
}

// storeVolume stores a copy, or brings back the unbound volume that has its inventory number.
func storeVolume(ctx context.Context, t tx, like model.Copy) (model.CopyID, error) {
	former, err := list(ctx, t, scanCopy, selectCopies+` WHERE inventory_key = ? AND copies.record_id = ?`, model.InventoryKey(like.Inventory), like.Record)
	if err != nil {
		return 0, err
	} else if like.Inventory == "" || len(former) == 0 || !former[0].IsUnbound() {
		return insertCopy(ctx, t, model.Copy{Record: like.Record, Number: like.Number, Shelving: like.Shelving})
	}
	id := former[0].ID
	return id, cmp.Or(setShelving(ctx, t, former[0], like.Shelving), t.exec(ctx, `UPDATE copies SET withdrawn_at = NULL WHERE id = ?`, id))
}

// fill makes a copy the volume of some loose issues. If a stocktake has counted any of them, it has counted the volume instead.
func fill(ctx context.Context, t tx, volume model.CopyID, issues []model.Copy) error {
	const own = ` IN (SELECT copy_id FROM bound_issues WHERE volume_id = ?1)`
	err := describeVolume(ctx, t, volume, issues)
	if err == nil {
		err = holding{volume: volume}.add(ctx, t, issues...)
	}
	if err == nil {
		err = t.exec(ctx, `UPDATE stocktake SET copy_id = ?1 WHERE id = (SELECT max(id) FROM stocktake WHERE copy_id`+own+`)
			AND NOT EXISTS (SELECT 1 FROM stocktake WHERE copy_id = ?1)`, volume)
	}
	return cmp.Or(err, t.exec(ctx, `DELETE FROM stocktake WHERE copy_id`+own, volume))
}

// describeVolume stores what is derived from a volume's issues.
func describeVolume(ctx context.Context, t tx, volume model.CopyID, issues []model.Copy) error {
	g, err := readGathering(ctx, t, issues, t.today.Time())
	if err != nil {
		return err
	}
	last := ""
	for _, c := range issues {
		last = max(last, c.Issue.Identity())
	}
	return storeExtent(ctx, t, volume, g.Extent, last)
}

func storeExtent(ctx context.Context, t tx, volume model.CopyID, extent issuecode.Extent, lastIssue string) error {
	text, _ := json.Marshal(extent) // It holds only texts and numbers.
	return t.exec(ctx, `INSERT INTO bound_volumes VALUES (?, ?, ?) ON CONFLICT (copy_id) DO UPDATE
		SET extent = excluded.extent, last_issue = coalesce(nullif(excluded.last_issue, ''), bound_volumes.last_issue)`, volume, string(text), lastIssue)
}

// redescribe follows a change of a volume's issues, and queues its labels if they would now say something else.
func redescribe(ctx context.Context, t tx, volume model.CopyID) error {
	was, err := readCopy(ctx, t, volume)
	issues, failed := holding{volume: volume}.issues(ctx, t)
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	err = describeVolume(ctx, t, volume, issues)
	now, failed := readCopy(ctx, t, volume)
	if err := cmp.Or(err, failed); err != nil || now.Volume.AsIssue() == was.Volume.AsIssue() {
		return err
	}
	return queueLabel(ctx, t, volume)
}

// VolumeIssues returns what a volume holds.
func (c *Catalogue) VolumeIssues(ctx context.Context, volume model.Copy) (model.Gathering, error) {
	issues, err := holding{volume: volume.ID}.issues(ctx, c.db)
	if err != nil || len(issues) == 0 {
		return model.Gathering{}, c.explain(cmp.Or[error](err, finding.Refuse("binding.is_unbound", nameOf(volume))))
	}
	g, err := readGathering(ctx, c.db, issues, c.now())
	return g, c.explain(err)
}

// Unbound is a volume and its issues as they were before Unbind.
type Unbound struct {
	Volume model.Copy
	Issues []model.CopyID
}

// Unbind makes a volume's issues loose, each with the shelving that it had. The volume is gone, unless it has
// been labelled, used or imported: then it stays as withdrawn, so that its number finds what became of it.
func (c *Catalogue) Unbind(ctx context.Context, volume model.CopyID) (was Unbound, err error) {
	err = c.write(ctx, func(t tx) error {
		was, err = unbind(ctx, t, volume)
		return err
	})
	return was, err
}

func unbind(ctx context.Context, t tx, id model.CopyID) (Unbound, error) {
	volume, err := readCopy(ctx, t, id)
	issues, failed := holding{volume: id}.issues(ctx, t)
	if err = cmp.Or(err, failed); err == nil && len(issues) == 0 {
		err = finding.Refuse("binding.is_unbound", nameOf(volume))
	}
	if err = cmp.Or(err, refuseAbsent(volume)); err == nil {
		err = takeApart(ctx, t, volume)
	}
	if err == nil && volume.Origin.Tag != "" {
		err = withdraw(ctx, t, id) // Its field would stay in the record, and say that it is held.
	} else if err == nil {
		err = unreceive(ctx, t, id, atHome)
	}
	return Unbound{Volume: volume, Issues: model.CopyIDs(issues)}, err
}

// takeApart leaves a volume with no issues. If a stocktake has counted it, it has counted them instead.
func takeApart(ctx context.Context, t tx, volume model.Copy) error {
	volume.Volume.Issues = 0
	return errors.Join(t.exec(ctx, `INSERT INTO stocktake (scanned, copy_id, location, scanned_at) SELECT scanned, b.copy_id, location, scanned_at
			FROM stocktake JOIN bound_issues AS b ON b.volume_id = stocktake.copy_id WHERE stocktake.copy_id = ?`, volume.ID),
		t.exec(ctx, `DELETE FROM stocktake WHERE copy_id = ?`, volume.ID), holding{volume: volume.ID}.empty(ctx, t),
		unqueueLabel(ctx, t, volume.ID), storeExtent(ctx, t, volume.ID, volume.Volume, ""))
}

// Rebind undoes Unbind, and returns the volume.
func (c *Catalogue) Rebind(ctx context.Context, was Unbound) (volume model.Copy, err error) {
	err = c.write(ctx, func(t tx) error {
		if volume, err = bind(ctx, t, was.Issues, was.Volume); err != nil {
			return err
		}
		return addOtherNumber(ctx, t, volume.ID, was.Volume.OtherNumber)
	})
	return volume, err
}

// TakenOut is a copy that TakeOut made loose, and where it was.
type TakenOut struct {
	copy model.CopyID
	from holding
}

// TakeOut makes loose one issue of a volume or a sending that has others.
func (c *Catalogue) TakeOut(ctx context.Context, id model.CopyID) (TakenOut, error) {
	taken := TakenOut{copy: id}
	err := c.write(ctx, func(t tx) error {
		issue, err := readCopy(ctx, t, id)
		if err == nil {
			taken.from, err = holdingOf(ctx, t, id)
		}
		all, failed := taken.from.issues(ctx, t)
		whole, unread := onShelf(ctx, t, issue)
		switch err := cmp.Or(err, failed, unread, refuseAbsent(whole)); {
		case err != nil:
			return err
		case len(all) == 0:
			return outdated("binding.is_loose", nameOf(issue))
		case len(all) == 1:
			return finding.Refuse("binding.only_issue", nameOf(issue))
		}
		if err := t.exec(ctx, `DELETE FROM bound_issues WHERE copy_id = ?`, id); err != nil || taken.from.volume == 0 {
			return err
		}
		return redescribe(ctx, t, taken.from.volume)
	})
	return taken, err
}

// UndoTakeOut puts an issue back where it was, if that is still there.
func (c *Catalogue) UndoTakeOut(ctx context.Context, taken TakenOut) error {
	return c.write(ctx, func(t tx) error {
		issues, err := readLoose(ctx, t, []model.CopyID{taken.copy})
		others, failed := taken.from.issues(ctx, t)
		if err := cmp.Or(err, failed); err != nil {
			return err
		} else if len(others) == 0 || others[0].Withdrawn {
			return outdated("binding.no_way_back", nameOf(issues[0]))
		}
		if err := taken.from.add(ctx, t, issues...); err != nil || taken.from.volume == 0 {
			return err
		}
		return redescribe(ctx, t, taken.from.volume)
	})
}
