package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// bindAsExported binds again the volumes among a record's copies in one of our own files. ids
// has what each copy was stored as or found to be, or 0. A volume that the catalogue had is left as it is.
func (im *importer) bindAsExported(ctx context.Context, copies []model.Copy, ids []model.CopyID, warn func(error)) error {
	if !slices.ContainsFunc(copies, model.Copy.IsVolume) {
		return nil
	}
	bound := map[string][]model.CopyID{}
	for i, c := range copies {
		if key := model.InventoryKey(c.BoundIn); c.BoundIn != "" && ids[i] != 0 {
			bound[key] = append(bound[key], ids[i])
		}
	}
	for i, c := range copies {
		if !c.IsVolume() || ids[i] < im.firstCopy {
			continue
		}
		issues := bound[model.InventoryKey(c.Inventory)]
		if len(issues) > 0 && slices.Min(issues) < im.firstCopy { // A desk could lend or count an older copy meanwhile.
			if err := im.engine.HoldDesks(ctx, im.tx.on); err != nil {
				return err
			}
		}
		if err := bindImported(ctx, im.tx, ids[i], c, issues, warn); err != nil {
			return err
		}
	}
	return nil
}

func bindImported(ctx context.Context, t tx, id model.CopyID, said model.Copy, ids []model.CopyID, warn func(error)) error {
	volume, err := readCopy(ctx, t, id)
	if err != nil || volume.IsVolume() || volume.IssueID != 0 {
		return err
	}
	issues, err := list(ctx, t, scanCopy, selectCopies+` WHERE copies.id IN `+anyID, jsonList(ids))
	if err != nil {
		return err
	}
	seen := map[model.IssueID]bool{}
	issues = slices.DeleteFunc(issues, func(c model.Copy) bool {
		unfit := !c.IsLoose() || c.Due != "" || c.Withdrawn != volume.Withdrawn || seen[c.IssueID]
		if seen[c.IssueID] = true; unfit {
			warn(finding.Refuse("binding.import_loose", nameOf(c), volume.Inventory))
		}
		return unfit
	})
	switch {
	case len(issues) > 0:
		return fill(ctx, t, id, issues)
	case volume.Withdrawn:
		said.Volume.Issues = 0
		return storeExtent(ctx, t, id, said.Volume, "")
	}
	warn(finding.Refuse("binding.import_empty", volume.Inventory, said.Volume.Holds))
	return t.exec(ctx, `UPDATE copies SET note = ? WHERE id = ?`, strings.TrimSuffix(said.Volume.Holds+". "+volume.Note, ". "), id)
}

// releaseImported lets a copy go with the import that brought it, and reports whether it can.
// An issue that has been bound or sent since then stays: the library evidently has it.
func releaseImported(ctx context.Context, t tx, id model.CopyID) (bool, error) {
	h, err := holdingOf(ctx, t, id)
	isOne, failed := value[bool](ctx, t, `SELECT 1 FROM bound_volumes WHERE copy_id = ?`, id)
	if err := cmp.Or(err, failed); err != nil || h.sending != 0 {
		return false, err
	} else if !isOne && h.volume == 0 {
		return true, nil
	}
	volume := model.Copy{ID: cmp.Or(h.volume, id)}
	together, err := value[bool](ctx, t, `SELECT 1 FROM imports WHERE ? BETWEEN first_copy AND last_copy AND ? BETWEEN first_copy AND last_copy`,
		id, volume.ID)
	if err != nil || !together {
		return false, err
	}
	// Its title may be in the bin, where readCopy would not find it.
	err = t.QueryRowContext(ctx, `SELECT extent FROM bound_volumes WHERE copy_id = ?`, volume.ID).Scan((*storedExtent)(&volume.Volume))
	if err != nil {
		return false, err
	}
	return true, takeApart(ctx, t, volume)
}
