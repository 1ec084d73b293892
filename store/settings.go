package store

import (
	"context"
	"encoding/json"

	"fasciculo/model"
)

// Settings returns the catalogue's settings.
func (c *Catalogue) Settings(ctx context.Context) (model.Settings, error) {
	settings, err := readSettings(ctx, c.db)
	return settings, c.explain(err)
}

func readSettings(ctx context.Context, q querier) (model.Settings, error) {
	var settings model.Settings
	text, err := value[[]byte](ctx, q, `SELECT json FROM settings`)
	if err == nil {
		err = json.Unmarshal(text, &settings)
	}
	return settings, err
}

// ChangeSettings applies a change to the settings as they stand in the file, so
// that another window's changes to other settings are kept.
func (c *Catalogue) ChangeSettings(ctx context.Context, change func(*model.Settings)) error {
	return c.write(ctx, func(t tx) error { return changeSettings(ctx, t, change) })
}

func changeSettings(ctx context.Context, t tx, change func(*model.Settings)) error {
	settings, err := readSettings(ctx, t)
	if err != nil {
		return err
	}
	change(&settings)
	text, err := json.Marshal(settings)
	if err != nil {
		return err
	}
	return t.exec(ctx, `UPDATE settings SET json = ?`, string(text))
}
