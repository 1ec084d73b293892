// Package storetest starts real servers on loopback for the tests of several packages. It is no part of the released interface.
package storetest

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// FreeAddress returns one of loopback on which nothing listens.
func FreeAddress(tb testing.TB) string {
	tb.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(tb, err)
	check(tb, listener.Close())
	return listener.Addr().String()
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatalf("%v (`make test` installs the servers)", err)
	}
}

// Serve runs a server until the test ends, and returns once it takes connections at an address.
func Serve(tb testing.TB, server *exec.Cmd, address string) {
	tb.Helper()
	check(tb, server.Start())
	tb.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(10 * time.Millisecond) {
		connection, err := net.Dial("tcp", address)
		if err == nil {
			check(tb, connection.Close())
			return
		} else if time.Now().After(deadline) {
			check(tb, err)
		}
	}
}

// Zebra is a catalogue on Koha's search server, whose database is "biblios".
type Zebra struct {
	// Records are in ISO 2709.
	Records   []byte
	IsUNIMARC bool
	// Login, unless empty, is the "user:password" that it asks for.
	Login string
}

const zebraServer = `<yazgfs><listen id="l">tcp:%s</listen><server listenref="l">
<config>zebra.cfg</config><cql2rpn>/usr/share/yaz/etc/pqf.properties</cql2rpn><retrievalinfo>
<retrieval syntax="%[2]s" name="F"/><retrieval syntax="%[2]s" name="B"/>
<retrieval syntax="xml" name="marcxml" identifier="info:srw/schema/1/marcxml-v1.1"><backend syntax="%[2]s" name="F">
<marc inputformat="marc" outputformat="marcxml" inputcharset="utf-8"/></backend></retrieval></retrievalinfo></server></yazgfs>`

// Start returns the host and port on which it answers both SRU and Z39.50. As in Koha, a record is also found by the numbers that it only mentions.
func (z Zebra) Start(tb testing.TB) string {
	tb.Helper()
	folder, address := tb.TempDir(), FreeAddress(tb)
	syntax, indexes := "usmarc", "020$a ISBN,020$z ISBN,022$a ISSN,773$x ISSN,776$x ISSN,245 title,100 author,700 author"
	if z.IsUNIMARC {
		syntax, indexes = "unimarc", "010$a ISBN,011$a ISSN,200 title,700 author"
	}
	settings := "profilePath: .:/usr/share/idzebra-2.0/tab\nattset: bib1.att\nrecordType: grs.marcxml.records\nencoding: utf-8\nstoreData: 1\n"
	if z.Login != "" {
		user, _, _ := strings.Cut(z.Login, ":")
		settings += "passwd: logins\nperm." + user + ": r\n"
	}
	for name, text := range map[string]string{
		"zebra.cfg": settings, "logins": z.Login + "\n", "server.xml": fmt.Sprintf(zebraServer, address, syntax), "records.mrc": string(z.Records),
		"records.mar": "name records\nreference " + syntax + "\n",
		"records.abs": "name records\nattset bib1.att\nmarc records.mar\nencoding utf-8\nesetname F @\nesetname B @\nxpath disable\nall any\nmelm " +
			strings.ReplaceAll(indexes, ",", "\nmelm ") + "\n",
	} {
		check(tb, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	index, server := exec.Command("zebraidx", "-c", "zebra.cfg", "-d", "biblios", "update", "records.mrc"), exec.Command("zebrasrv", "-T", "-f", "server.xml")
	index.Dir, server.Dir = folder, folder
	check(tb, index.Run())
	Serve(tb, server, address)
	return address
}
