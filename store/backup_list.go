package store

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fasciculo/model/finding"
	"fasciculo/store/internal/sqlite"
)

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
	// BeforeSharing is this computer's own catalogue, from when it began to use a server's.
	BeforeSharing BackupKind = "before-sharing"
)

func readBackup(ctx context.Context, path string, at time.Time) Backup {
	b := Backup{Path: path, At: at, Kind: Daily}
	for _, kind := range []BackupKind{Manual, BeforeRestore, BeforeUpgrade, BeforeSharing} {
		if strings.HasPrefix(filepath.Base(path), string(kind)) {
			b.Kind = kind
		}
	}
	if file, err := sqlite.OpenReadOnly(path); err == nil {
		b.Records, _ = value[int](ctx, file.DB(), `SELECT count(*) FROM records WHERE deleted_at IS NULL`) // Restore says what is wrong with it.
		_ = file.Close()
	}
	return b
}

// LatestBackup returns the one to offer for a damaged catalogue, and whether there
// is one. It passes over those that are empty, and the states that a restore or a server replaced.
func LatestBackup(ctx context.Context, catalogue string) (Backup, bool) {
	for _, b := range Backups(ctx, catalogue) {
		if b.Records > 0 && b.Kind != BeforeRestore && b.Kind != BeforeSharing {
			return b, true
		}
	}
	return Backup{}, false
}

// BackupFolder returns where the backups of the catalogue at a path are kept.
func BackupFolder(catalogue string) string { return catalogue + ".backups" }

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

// Vanished returns a refusal if the catalogue has never held a record and yet a backup of it has
// some, which is how it looks once its file has been deleted or emptied.
func (c *Catalogue) Vanished(ctx context.Context) error {
	used, err := value[bool](ctx, c.db, `SELECT `+lastOf("records")+` > 0`)
	if err != nil || used {
		return c.explain(err)
	}
	if latest, found := LatestBackup(ctx, c.path); found {
		return finding.Refuse("store.vanished", c.Name(), latest.Path)
	}
	return nil
}
