package remote

import "fasciculo/store/internal/private"

// Login is what a server may ask for. The zero Login is none.
type Login struct {
	User     string `json:"user"`
	Password string `json:"password"`
}

// Logins has them by their servers' addresses. They are kept in a file of their own, so that no backup or export holds one.
type Logins map[string]Login

// ReadLogins returns those of a file, which need not exist.
func ReadLogins(path string) (Logins, error) {
	var logins Logins
	err := private.Read(path, &logins)
	if logins == nil {
		logins = Logins{}
	}
	return logins, err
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
	return private.Write(path, logins)
}
