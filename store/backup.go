package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/mattn/go-sqlite3"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// The rotation keeps the latest daily backups, and of those before them the first of each month.
const dailyKept, monthlyKept = 7, 6

// Backup is a copy of a catalogue in its backups folder.
type Backup struct {
	Path string
	At   time.Time
	Kind BackupKind
	// Records is 0 in a backup that cannot be read.
	Records int
}

// BackupKind is why a backup was made. Its name is translated under "backup.kind.<name>".
type BackupKind string

// The kinds. All but Daily start the names of their files.
const (
	Daily         BackupKind = "daily"
	Manual        BackupKind = "manual"
	BeforeRestore BackupKind = "before-restore"
	BeforeUpgrade BackupKind = "format"
)

func readBackup(ctx context.Context, path string, at time.Time) Backup {
	b := Backup{Path: path, At: at, Kind: Daily}
	for _, kind := range []BackupKind{Manual, BeforeRestore, BeforeUpgrade} {
		if strings.HasPrefix(filepath.Base(path), string(kind)) {
			b.Kind = kind
		}
	}
	if db, err := openReadOnly(path); err == nil {
		b.Records, _ = value[int](ctx, db, `SELECT count(*) FROM records WHERE deleted_at IS NULL`) // Restore says what is wrong with it.
		_ = db.Close()
	}
	return b
}

// LatestBackup returns the one to offer for a damaged catalogue, and whether there
// is one. It passes over those that are empty, and the states that a restore rejected.
func LatestBackup(ctx context.Context, catalogue string) (Backup, bool) {
	for _, b := range Backups(ctx, catalogue) {
		if b.Records > 0 && b.Kind != BeforeRestore {
			return b, true
		}
	}
	return Backup{}, false
}

// BackUpByHand is BackUp that also leaves a copy among the automatic ones, in place of the last that it left.
func (c *Catalogue) BackUpByHand(ctx context.Context, path string) error {
	if err := c.BackUp(ctx, path); err != nil {
		return err
	}
	_, err := c.backUpAs(ctx, string(Manual))
	return err
}

// BackupFolder returns where the backups of the catalogue at a path are kept.
func BackupFolder(catalogue string) string { return catalogue + ".backups" }

var dailyName = regexp.MustCompile(`^[0-9]{4}-[0-9]{2}-[0-9]{2}\.db$`)

// Backups lists those of the catalogue at a path, or with "" of the usual one, the latest first.
func Backups(ctx context.Context, catalogue string) []Backup {
	catalogue, _ = Locate(catalogue)                  // With no data folder there are none.
	entries, _ := os.ReadDir(BackupFolder(catalogue)) // Nor are there before the first.
	var backups []Backup
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && filepath.Ext(entry.Name()) == ".db" {
			backups = append(backups, readBackup(ctx, filepath.Join(BackupFolder(catalogue), entry.Name()), info.ModTime()))
		}
	}
	slices.SortFunc(backups, func(a, b Backup) int { return cmp.Or(b.At.Compare(a.At), strings.Compare(b.Path, a.Path)) })
	return backups
}

// BackUp writes a copy of the catalogue that only its owner can read, whole or
// not at all. It replaces only an empty file or an earlier backup.
func (c *Catalogue) BackUp(ctx context.Context, path string) error {
	if info, err := os.Stat(path); err == nil && (!info.Mode().IsRegular() || c.Owns(path) || exists(path+"-wal") || info.Size() > 0 && !IsDatabase(path)) {
		return finding.Refuse("backup.not_over", path)
	}
	return snapshot(ctx, c.db, c.path, path)
}

const partialPrefix = ".fasciculo-backup-"

// snapshot copies an open database, as it stands at one moment, to a path.
func snapshot(ctx context.Context, db *sql.DB, from, to string) error {
	file, err := os.CreateTemp(filepath.Dir(to), partialPrefix+"*")
	if err == nil {
		defer func() { _ = os.Remove(file.Name()) }() // Gone already, unless something failed.
		var target string
		if target, err = filepath.Abs(file.Name()); err == nil {
			_, err = db.ExecContext(ctx, `VACUUM INTO ?`, dataSource(target, nil))
		}
		if isDamage(err) {
			err = explain(from, err)
		}
		if err = cmp.Or(err, file.Sync(), file.Close()); err == nil {
			err = os.Rename(file.Name(), to)
		}
	}
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err // Its path is the temporary file's.
	}
	if err == nil || isRefusal(err) || ctx.Err() != nil {
		return cmp.Or(ctx.Err(), err)
	}
	return backupFailure(to, err)
}

func backupFailure(path string, err error) error {
	var cause sqlite3.Error
	switch errors.As(err, &cause); {
	case cause.Code == sqlite3.ErrFull, finding.IsDiskFull(cause.SystemErrno), finding.IsDiskFull(err):
		return failure("backup.disk_full", err, path)
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return failure("backup.read_only", err, path)
	}
	return failure("backup.failed", err, path)
}

// backUpAs writes a backup in the backups folder.
func (c *Catalogue) backUpAs(ctx context.Context, name string) (string, error) {
	path := filepath.Join(BackupFolder(c.path), name+".db")
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return "", backupFailure(path, err)
	}
	return path, snapshot(ctx, c.db, c.path, path)
}

func stamp(now time.Time) string { return now.Format("2006-01-02-150405.000") }

// BackUpDaily makes today's backup unless there is one or the catalogue is still empty, and only then rotates the older ones.
func (c *Catalogue) BackUpDaily(ctx context.Context) error {
	today, folder := string(model.DayOf(c.now())), BackupFolder(c.path)
	if exists(filepath.Join(folder, today+".db")) {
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
		} else if info, failed := entry.Info(); failed == nil && strings.HasPrefix(entry.Name(), partialPrefix) && time.Since(info.ModTime()) > time.Hour {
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
		return backupFailure(folder, err)
	}
	return nil
}

func openReadOnly(path string) (*sql.DB, error) {
	// An immutable file gets no side files, but then its write-ahead log is not read.
	options := url.Values{"mode": {"ro"}, "_busy_timeout": {"10000"}}
	if !exists(path+"-wal") && !exists(path+"-journal") {
		options.Set("immutable", "1")
	}
	return sql.Open("sqlite3", dataSource(path, options))
}
