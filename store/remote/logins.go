package remote

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"fasciculo/model/finding"
)

// Login is what a server may ask for. The zero Login is none.
type Login struct {
	User     string `json:"user"`
	Password string `json:"password"`
}

// Logins has them by their servers' addresses. They are kept in a file of their own, so that no backup or export holds one.
type Logins map[string]Login

// ReadLogins returns those of a file, which need not exist.
func ReadLogins(path string) (Logins, error) {
	logins := Logins{}
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return logins, finding.Unreadable(path, err)
	} else if err == nil && (json.Unmarshal(text, &logins) != nil || logins == nil) {
		return Logins{}, finding.Refuse("lookup.bad_logins", path)
	}
	return logins, nil
}

// SetLogin replaces or removes one in such a file, which only its owner can read.
func SetLogin(path, address string, login Login) error {
	logins, err := ReadLogins(path)
	if err != nil || logins[address] == login {
		return err
	}
	if logins[address] = login; login == (Login{}) {
		delete(logins, address)
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".logins")
	if err != nil {
		return finding.Unwritable(path, err)
	}
	if err = errors.Join(json.NewEncoder(file).Encode(logins), file.Sync(), file.Close()); err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		_ = os.Remove(file.Name()) // The first failure is the one to tell.
		return finding.Unwritable(path, err)
	}
	return nil
}
