package store

import (
	"os"
	"path/filepath"
	"runtime"

	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/postgres"
	"fasciculo/store/internal/sqlite"
)

// Locate returns the absolute form of path, or for "" the catalogue's place in
// the user's data folder. A postgres:// address has a place there too, beside which this computer keeps its backups and its settings.
func Locate(path string) (string, error) {
	if path != "" && !postgres.IsAddress(path) {
		return filepath.Abs(path)
	}
	folder, err := dataFolder()
	if err != nil {
		return "", engine.Failure("store.no_data_folder", err)
	}
	if path == "" {
		return filepath.Join(folder, "fasciculo", "catalogue.db"), nil
	}
	link, err := postgres.ReadLink(path)
	return filepath.Join(folder, "fasciculo", link.FileName()+".db"), err
}

func dataFolder() (string, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	if folder := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(folder) {
		return folder, nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}

// Named returns how a message names the catalogue at a path: by its file, or by its server's address with no password.
func Named(path string) string {
	located, link, _ := find(path) // What cannot be found has no name.
	if link != nil {
		return link.String()
	}
	return located
}

// IsDatabase reports whether a file is one of SQLite's, such as a catalogue or a backup.
func IsDatabase(path string) bool { return sqlite.IsDatabase(path) }

// Owns reports whether a path is the catalogue's file, or one that is kept beside it. Ask
// this before IsDatabase: closing a file drops the locks that the process has on it.
func (c *Catalogue) Owns(path string) bool {
	absolute, _ := filepath.Abs(path) // A shared one has no file to compare with.
	return absolute == c.path || sqlite.Owns(c.path, path) || sqlite.Owns(linkFile(c.path), path) || sqlite.Owns(c.LoginsFile(), path)
}

// LoginsFile returns the file in which this computer keeps the logins of other libraries' servers.
func (c *Catalogue) LoginsFile() string { return c.path + ".logins" }
