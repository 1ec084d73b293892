package store

import (
	"errors"
	"fmt"

	"fasciculo/model/finding"
)

func (c *Catalogue) explain(err error) error { return c.engine.Explain(err) }

// ErrOutdated is wrapped by the error for saving something that someone else has
// changed or deleted since it was read.
var ErrOutdated = errors.New("outdated record")

func outdated(code string, args ...string) error {
	return fmt.Errorf("%w: %w", finding.Refuse(code, args...), ErrOutdated)
}
