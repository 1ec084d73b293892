package store

import (
	"cmp"
	"context"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
)

func isPrintable(number string) bool {
	_, err := model.ParseInventory(number)
	return err == nil
}

// settleNumbers leaves a copy with the numbers that can be its own, and with no inventory number if it must be given the next.
func (im *importer) settleNumbers(ctx context.Context, c model.Copy, warn func(error)) (model.Copy, error) {
	if model.InventoryKey(c.Inventory) != "" && !isPrintable(c.Inventory) &&
		(c.OtherNumber == "" || isPrintable(c.OtherNumber)) {
		if c.Inventory, c.OtherNumber = c.OtherNumber, c.Inventory; c.Inventory == "" {
			warn(finding.Refuse("import.unprintable_number", c.OtherNumber))
		}
	}
	holder, err := im.claim(ctx, c, c.OtherNumber, warn)
	if holder.ID != 0 {
		warn(finding.Refuse("import.barcode_taken", c.OtherNumber, holder.Title))
		if c.Origin.Tag == "" { // Nothing else keeps it.
			c.Note = noteWithNumber(c.Note, c.OtherNumber)
		}
		c.OtherNumber = ""
	}
	if err != nil || c.Inventory == "" {
		return c, err
	}
	if holder, err = im.claim(ctx, c, c.Inventory, warn); err != nil || holder.ID == 0 && isPrintable(c.Inventory) {
		return c, err
	}
	warn(finding.Refuse("import.new_inventory", c.Inventory))
	c.Note, c.Inventory = noteWithNumber(c.Note, c.Inventory), ""
	if isPrintable(c.OtherNumber) {
		c.Inventory, c.OtherNumber = c.OtherNumber, ""
	}
	return c, nil
}

func noteWithNumber(note, number string) string { return strings.TrimSpace(note + " [" + number + "]") }

// claim frees a number for a copy from a MARC field if it can, and otherwise returns the copy that has it. An imported copy gives up a
// number that this import made up, any number if it came withdrawn, and to a barcode an inventory number that is on no label.
func (im *importer) claim(ctx context.Context, c model.Copy, number string, warn func(error)) (model.Copy, error) {
	if number == "" {
		return model.Copy{}, nil
	}
	key := model.InventoryKey(number)
	if taken, err := value[bool](ctx, im.tx, `SELECT 1 FROM copies WHERE `+copyNumbered, key); !taken {
		return model.Copy{}, err
	}
	var printed bool
	holders, err := list(ctx, im.tx, func(row sqlRow) (model.Copy, error) { return scanCopyAnd(row, &printed) },
		copyColumns+`, EXISTS (SELECT 1 FROM print_job_items WHERE copy_id = copies.id)
		FROM copies LEFT JOIN issues ON issues.id = issue_id JOIN records ON records.id = copies.record_id WHERE `+copyNumbered, key)
	if len(holders) == 0 {
		return model.Copy{}, err
	}
	holder := holders[0]
	isInventory := model.InventoryKey(holder.Inventory) == key
	switch {
	case c.Origin.Tag == "" || holder.Origin.Tag == "" || printed || holder.Shelving != holder.Origin.Stored.Shelving:
		return holder, nil
	case isInventory && im.madeUp[holder.ID]:
	case !c.Withdrawn && holder.Withdrawn && holder.Origin.Stored.Withdrawn:
		warn(finding.Refuse("import.number_reused", number, holder.Title))
		holder.Note = noteWithNumber(holder.Note, number)
	case !c.Withdrawn && isInventory && number == c.Origin.Number && isPrintable(holder.OtherNumber):
		warn(finding.Refuse("import.barcode_is_inventory", number, holder.Title, holder.OtherNumber))
		holder.Note = noteWithNumber(holder.Note, holder.Inventory)
	default:
		return holder, nil
	}
	return model.Copy{}, im.renumber(ctx, holder, isInventory)
}

// renumber takes from a copy its inventory number or its other one. It is no change to the field that the copy came in.
func (im *importer) renumber(ctx context.Context, c model.Copy, inventory bool) (err error) {
	switch {
	case !inventory:
		c.OtherNumber = ""
	case isPrintable(c.OtherNumber):
		c.Inventory, err = model.ParseInventory(c.OtherNumber)
		c.OtherNumber = ""
	default:
		c.Inventory, err = nextInventory(ctx, im.tx)
		im.noteMadeUp(c.ID)
	}
	c.Origin.Stored.Shelving = c.Shelving
	return cmp.Or(err, im.tx.exec(ctx, `DELETE FROM copy_numbers WHERE copy_id = ?`, c.ID),
		im.tx.exec(ctx, `DELETE FROM copy_origins WHERE copy_id = ?`, c.ID),
		im.tx.exec(ctx, `UPDATE copies SET inventory = ?, inventory_key = ?, note = ? WHERE id = ?`,
			c.Inventory, model.InventoryKey(c.Inventory), c.Note, c.ID),
		addOtherNumber(ctx, im.tx, c.ID, c.OtherNumber), addOrigin(ctx, im.tx, c.ID, c.Origin))
}

func (im *importer) noteMadeUp(id model.CopyID) {
	if im.madeUp == nil {
		im.madeUp = map[model.CopyID]bool{}
	}
	im.madeUp[id] = true
}
