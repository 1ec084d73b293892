package store

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"fasciculo/model"
	"fasciculo/store/internal/sqlite"
)

// The rotation keeps the latest daily backups, and of those before them the first of each month.
const dailyKept, monthlyKept = 7, 6

var dailyName = regexp.MustCompile(`^[0-9]{4}-[0-9]{2}-[0-9]{2}\.db$`)

// BackUpDaily makes today's backup unless there is one or the catalogue is still empty, and only then rotates the older ones.
func (c *Catalogue) BackUpDaily(ctx context.Context) error {
	today, folder := string(model.DayOf(c.now())), BackupFolder(c.path)
	if sqlite.Exists(filepath.Join(folder, today+".db")) {
		return nil
	}
	if used, err := value[bool](ctx, c.db, `SELECT EXISTS (SELECT 1 FROM records UNION ALL SELECT 1 FROM students)`); err != nil || !used {
		return c.explain(err)
	}
	if _, err := c.backUpAs(ctx, today); err != nil {
		return err
	}
	entries, err := os.ReadDir(folder)
	var daily []string
	for _, entry := range slices.Backward(entries) {
		if dailyName.MatchString(entry.Name()) {
			daily = append(daily, entry.Name())
		} else if info, failed := entry.Info(); failed == nil && strings.HasPrefix(entry.Name(), partialPrefix) &&
			time.Since(info.ModTime()) > time.Hour {
			err = errors.Join(err, os.Remove(filepath.Join(folder, entry.Name()))) // The program was killed while writing it.
		}
	}
	const month = len("2006-01")
	months := 0
	for i, name := range daily {
		firstOfMonth := i == len(daily)-1 || daily[i+1][:month] != name[:month]
		if i >= dailyKept && firstOfMonth && months < monthlyKept {
			months++
		} else if i >= dailyKept {
			err = errors.Join(err, os.Remove(filepath.Join(folder, name)))
		}
	}
	if err != nil {
		return sqlite.BackupFailure(folder, err)
	}
	return nil
}
