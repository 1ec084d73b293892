package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"time"

	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// BindingOrder is one volume to be bound.
type BindingOrder struct {
	Copies []model.CopyID
	model.Instructions
}

// SendToBinder sends some volumes, all or none. Their copies stay held, and cannot be lent.
func (c *Catalogue) SendToBinder(ctx context.Context, orders ...BindingOrder) (sent []model.Sending, err error) {
	err = c.write(ctx, func(t tx) error {
		for _, order := range orders {
			copies, err := readLoose(ctx, t, order.Copies)
			if err != nil {
				return err
			}
			id, err := value[model.SendingID](ctx, t, `INSERT INTO sendings SELECT coalesce(max(id), 0) + 1, ?, ?, ?, ? FROM sendings RETURNING id`,
				plain.Clean(order.Binder), plain.Clean(order.Lettering), plain.Clean(order.Note), t.now)
			if err == nil {
				err = holding{sending: id}.add(ctx, t, copies...)
			}
			if err != nil {
				return err
			}
			stored, err := readSendings(ctx, t, c.now(), `id = ?`, id)
			if sent = append(sent, stored...); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return sent, nil
}

// AtBinder returns what is at the binder, of all titles, in the order in which it was sent.
func (c *Catalogue) AtBinder(ctx context.Context) ([]model.Sending, error) {
	sendings, err := readSendings(ctx, c.db, c.now(), `id IN (SELECT sending_id FROM bound_issues WHERE sending_id IS NOT NULL)`)
	return sendings, c.explain(err)
}

// Sending returns a sending that has not ended.
func (c *Catalogue) Sending(ctx context.Context, id model.SendingID) (model.Sending, error) {
	sendings, err := readSendings(ctx, c.db, c.now(), `id = ?`, id)
	if len(sendings) == 0 {
		return model.Sending{}, c.explain(cmp.Or(err, outdatedSending(id)))
	}
	return sendings[0], nil
}

func outdatedSending(id model.SendingID) error {
	return outdated("binding.outdated_sending", strconv.FormatInt(int64(id), 10))
}

// SendingOf returns the sending that a copy is at the binder in.
func (c *Catalogue) SendingOf(ctx context.Context, of model.Copy) (model.Sending, error) {
	sendings, err := readSendings(ctx, c.db, c.now(), `id = (SELECT sending_id FROM bound_issues WHERE copy_id = ?)`, of.ID)
	if len(sendings) == 0 {
		return model.Sending{}, c.explain(cmp.Or(err, outdated("binding.not_away", nameOf(of))))
	}
	return sendings[0], c.explain(err)
}

// readSendings leaves out those that have ended, and those of a deleted title.
func readSendings(ctx context.Context, q querier, today time.Time, condition string, args ...any) ([]model.Sending, error) {
	sendings, err := list(ctx, q, func(row sqlRow) (s model.Sending, err error) {
		var at instant
		err = row.Scan(&s.ID, &s.Binder, &s.Lettering, &s.Note, &at)
		s.Sent = model.DayOf(time.Time(at))
		return s, err
	}, `SELECT id, binder, lettering, note, sent_at FROM sendings WHERE `+condition+` ORDER BY id`, args...)
	if err != nil {
		return nil, err
	}
	gatherers := map[model.RecordID]serial.Gatherer{}
	for i, s := range sendings {
		copies, err := holding{sending: s.ID}.issues(ctx, q)
		if err != nil {
			return nil, err
		} else if len(copies) == 0 {
			continue
		}
		title := copies[0].Record
		if _, known := gatherers[title]; !known {
			run, err := readRun(ctx, q, title)
			if err != nil {
				return nil, err
			}
			gatherers[title] = run.Gatherer(today)
		}
		sendings[i].Gathering = gather(gatherers[title], copies)
	}
	return slices.DeleteFunc(sendings, func(s model.Sending) bool { return len(s.Copies) == 0 }), nil
}

// endSending makes a sending's copies loose, unless they are no longer those that were read.
func endSending(ctx context.Context, t tx, read model.Sending) error {
	away := holding{sending: read.ID}
	copies, err := away.issues(ctx, t)
	if err != nil {
		return err
	} else if !slices.Equal(slices.Sorted(slices.Values(model.CopyIDs(copies))), slices.Sorted(slices.Values(model.CopyIDs(read.Copies)))) {
		return outdatedSending(read.ID)
	}
	return away.empty(ctx, t)
}

func resend(ctx context.Context, t tx, s model.Sending) error {
	copies, err := readLoose(ctx, t, model.CopyIDs(s.Copies))
	if err != nil {
		return err
	}
	return holding{sending: s.ID}.add(ctx, t, copies...)
}

// CancelSendings makes the copies of some sendings loose again. If one has changed since it was read, its error wraps ErrOutdated.
func (c *Catalogue) CancelSendings(ctx context.Context, sendings ...model.Sending) error {
	return eachSending(ctx, c, sendings, endSending)
}

// Resend undoes CancelSendings. The sendings keep their numbers and their dates.
func (c *Catalogue) Resend(ctx context.Context, sendings ...model.Sending) error {
	return eachSending(ctx, c, sendings, resend)
}

func eachSending(ctx context.Context, c *Catalogue, sendings []model.Sending, change func(context.Context, tx, model.Sending) error) error {
	return c.write(ctx, func(t tx) (err error) {
		for i := 0; i < len(sendings) && err == nil; i++ {
			err = change(ctx, t, sendings[i])
		}
		return err
	})
}

// TakeBack is Bind for the copies of a sending. If that has changed since it was read, its error wraps ErrOutdated.
func (c *Catalogue) TakeBack(ctx context.Context, s model.Sending, shelving model.Shelving) (volume model.Copy, err error) {
	err = c.write(ctx, func(t tx) error {
		if err = endSending(ctx, t, s); err == nil {
			volume, err = bind(ctx, t, model.CopyIDs(s.Copies), model.Copy{Shelving: shelving, Queued: true})
		}
		return err
	})
	return volume, err
}

// UndoTakeBack unbinds a volume, and has the copies of its sending at the binder again.
func (c *Catalogue) UndoTakeBack(ctx context.Context, s model.Sending, volume model.CopyID) error {
	return c.write(ctx, func(t tx) error {
		if _, err := unbind(ctx, t, volume); err != nil {
			return err
		}
		return resend(ctx, t, s)
	})
}
