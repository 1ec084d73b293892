package remote

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"fasciculo/assets"
)

func TestAddressesAreReadAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"koha.example:9998/biblios\t": "z3950://koha.example:9998/biblios", "tcp:koha.example:210/b": "z3950://koha.example:210/b",
		"Z3950://ana:clave@koha.example/b": "z3950://koha.example:210/b", "https://ana:clave@koha.example/sru?operation=explain&key=1": "https://koha.example/sru?key=1",
		"koha.example/sru": "", "koha.example:210": "", "file:///etc/passwd": "", "http://ana:clave@": "", "": "",
	} {
		got, login, err := ReadAddress(text)
		if got != want || (err != nil) != (want == "") || err != nil && strings.Contains(err.Error(), "clave") ||
			err == nil && strings.Contains(text, "@") && login != (Login{"ana", "clave"}) {
			t.Errorf("%q: got %q, %v, %v", text, got, login, err)
		}
	}
}

func TestQueriesAreNumbersOrWords(t *testing.T) {
	for text, want := range map[string]Query{
		"ISSN 0378-1844": {ISSN: "0378-1844"}, "977037818400805": {ISSN: "0378-1844"}, "ISBN 0-571-08989-5": {ISBN: "0-571-08989-5"},
		"1984": {Title: "1984"}, "1914-1918": {Title: "1914-1918"}, " Sur :  revista ": {Title: "Sur revista"},
		"0378-1845": {}, "9780571089896": {}, "123456789": {}, " ? ": {},
	} {
		if got, err := ReadQuery(text, ""); got != want || (err != nil) != (want == Query{}) {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
}

func TestBuiltInListIsSoundAndCanBeReplaced(t *testing.T) {
	var list serverList
	read := must(toml.Decode(assets.Servers, &list))
	if unknown := read.Undecoded(); len(unknown) > 0 || len(list.Servers) == 0 {
		t.Errorf("%d servers, and the unknown keys %v", len(list.Servers), unknown)
	}
	for _, server := range list.Servers {
		if address, _, err := ReadAddress(server.Address); address != server.Address {
			t.Errorf("%s: %v", server.Address, err)
		}
	}
	t.Setenv("FASCICULO_SERVERS", os.DevNull)
	if got := must(Servers()); len(got) > 0 {
		t.Errorf("got %v", got)
	}
}

func TestLoginsAreKeptPrivately(t *testing.T) {
	path := filepath.Join(t.TempDir(), "logins")
	must(0, SetLogin(path, "a", Login{"ana", "clave"}))
	must(0, SetLogin(path, "b", Login{"eva", "otra"}))
	must(0, SetLogin(path, "a", Login{}))
	if got, mode := must(ReadLogins(path)), must(os.Stat(path)).Mode(); len(got) != 1 || got["b"].Password != "otra" || mode != 0o600 && runtime.GOOS != "windows" {
		t.Errorf("got %v in a file of mode %v", got, mode)
	}
}
