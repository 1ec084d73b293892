package postgres

import (
	"errors"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"fasciculo/model/finding"
	"fasciculo/store/storetest"
)

// The server is on loopback, and is treated as if it were not.
func TestAnotherComputerIsReachedOnlyWithTLSAndAKnownCertificate(t *testing.T) {
	server := storetest.NewPostgres(t, "fsync=off")
	address := server.Database(t)
	try := func(address string) (refusal finding.Finding) {
		link, _ := ReadLink(address)
		s, err := open(t.Context(), link, false, nil)
		if errors.As(err, &refusal); err == nil {
			var isEncrypted bool
			if err = errors.Join(s.db.QueryRow(`SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()`).Scan(&isEncrypted), s.Close()); !isEncrypted {
				t.Errorf("it is not encrypted: %v", err)
			}
		}
		return refusal
	}
	unknown := try(address + "?sslmode=disable")
	if unknown.Code != "share.unknown_certificate" {
		t.Fatalf("got %v", unknown)
	}
	for address, want := range map[string]string{
		address + "?fingerprint=" + unknown.Args[1]: "", address + "?sslrootcert=" + server.Certificate: "",
		address + "?fingerprint=" + unknown.Args[1][32:] + unknown.Args[1][:32]: "share.other_certificate",
		storetest.NewRelay(t, address, false).Address:                           "share.no_tls",
	} {
		if got := try(address); got.Code != want {
			t.Errorf("got %v, want %q", got, want)
		}
	}
}

func TestOnlyLoopbackIsLocal(t *testing.T) {
	for text, want := range map[string]bool{
		"localhost": true, "127.0.0.1:5433": true, "[::1]": true, "postgres:///b?host=/run/postgresql": true, "biblioteca.example": false, "localhost.example": false, "192.0.2.1": false,
	} {
		if link, err := ReadLink(text); err != nil || link.isLocal() != want {
			t.Errorf("%s: got %v, %v", text, link, err)
		}
	}
}

func TestStatementsAreTranslated(t *testing.T) {
	got := translate(`SELECT '? CROSS JOIN', ?2, ?, ?1 FROM a INDEXED BY b CROSS JOIN json_each(?) ON ?`)
	if want := `SELECT '? CROSS JOIN', $2, $3, $1 FROM a JOIN json_array_elements_text(CAST($4 AS json)) ON $5`; got != want {
		t.Errorf("got %s", got)
	}
}

func TestAnyBytesBecomeTextAndComeBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := ""
		for _, piece := range rapid.SliceOf(rapid.SampledFrom([]string{"\x00", "\xff", "\xef", "\xb7", "\x90", escape, "4", "ñ", "\ufffd"})).Draw(t, "pieces") {
			text += piece
		}
		if sent := escaped(text); !utf8.ValidString(sent) || unescaped(sent) != text {
			t.Fatalf("%q is sent as %q", text, sent)
		}
	})
}
