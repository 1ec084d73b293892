package store

import (
	"context"
	"encoding/json"
	"reflect"

	"fasciculo/model"
	"fasciculo/store/internal/private"
	"fasciculo/store/internal/sqlite"
)

// deskFile is where a computer keeps those settings of a shared catalogue that are its own.
func deskFile(path string) string { return path + ".desk" }

// Settings returns the catalogue's settings. With a shared one, those that belong to a desk are this computer's.
func (c *Catalogue) Settings(ctx context.Context) (model.Settings, error) {
	settings, err := readSettings(ctx, c.db)
	if c.server != nil {
		settings = settings.AtDesk(deskSettings(c.path))
	}
	return settings, c.explain(err)
}

func deskSettings(path string) model.Settings {
	desk := model.Settings{Welcomed: !sqlite.Exists(deskFile(path))} // The library has had its first start.
	_ = private.Read(deskFile(path), &desk)                          // They are then the usual ones, which is no reason not to work.
	return desk
}

func readSettings(ctx context.Context, q querier) (model.Settings, error) {
	var settings model.Settings
	text, err := value[[]byte](ctx, q, `SELECT json FROM settings`)
	if err == nil {
		err = json.Unmarshal(text, &settings)
	}
	return settings, err
}

// ChangeSettings applies a change to the settings as they stand, so that another window's
// changes to other settings are kept. It may apply it to more than one copy of them.
func (c *Catalogue) ChangeSettings(ctx context.Context, change func(*model.Settings)) error {
	if c.server == nil {
		return c.write(ctx, func(t tx) error { return changeSettings(ctx, t, change) })
	}
	before, err := c.Settings(ctx)
	if err != nil {
		return err
	}
	var after model.Settings
	text, _ := json.Marshal(before)  // It was read from JSON.
	_ = json.Unmarshal(text, &after) // The copy shares no list with it.
	if change(&after); !reflect.DeepEqual(after.AtDesk(before), before) {
		err = c.write(ctx, func(t tx) error {
			return changeSettings(ctx, t, func(s *model.Settings) {
				stored := *s
				*s = s.AtDesk(before)
				change(s)
				*s = s.AtDesk(stored)
			})
		})
	}
	if err != nil {
		return err
	}
	return c.changeDesk(func(desk *model.Settings) { *desk = desk.AtDesk(after) })
}

func (c *Catalogue) changeDesk(change func(*model.Settings)) error {
	before, desk := deskSettings(c.path), deskSettings(c.path)
	if change(&desk); reflect.DeepEqual(before, desk) {
		return nil
	}
	return private.Write(deskFile(c.path), desk)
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
