package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"fasciculo/model"
)

func nextInventory(ctx context.Context, t tx) (string, error) {
	numbers, err := nextInventories(ctx, t, 1)
	return cmp.Or(numbers...), err
}

func lastInventory(ctx context.Context, t tx) (int, error) {
	return value[int](ctx, t, `SELECT last_inventory FROM settings`)
}

// nextInventories counts on past any number that a library has given by hand, or that a file being imported has further on.
func nextInventories(ctx context.Context, t tx, wanted int) (numbers []string, err error) {
	if wanted == 0 {
		return nil, nil
	}
	last, err := lastInventory(ctx, t)
	for len(numbers) < wanted && err == nil {
		var tried, keys []string
		for len(numbers)+len(tried) < wanted {
			if last++; t.reserved == nil || !t.reserved(last) {
				tried = append(tried, fmt.Sprintf("%06d", last))
				keys = append(keys, model.InventoryKey(tried[len(tried)-1]))
			}
		}
		var taken map[string]bool
		taken, err = takenKeys(ctx, t, keys)
		numbers = append(numbers, slices.DeleteFunc(tried, func(number string) bool { return taken[model.InventoryKey(number)] })...)
	}
	if err != nil {
		return nil, err
	}
	return numbers, t.exec(ctx, `UPDATE settings SET last_inventory = ?`, last)
}

// takenKeys returns those of some inventory keys that find a copy.
func takenKeys(ctx context.Context, t tx, keys []string) (map[string]bool, error) {
	taken := map[string]bool{}
	if len(keys) == 0 {
		return taken, nil
	}
	found, err := list(ctx, t, scanValue[string], `SELECT value FROM json_each(?)
		WHERE EXISTS (SELECT 1 FROM copies WHERE inventory_key = value) OR EXISTS (SELECT 1 FROM copy_numbers WHERE number_key = value)`, jsonList(keys))
	for _, key := range found {
		taken[key] = true
	}
	return taken, err
}
