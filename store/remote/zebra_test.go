package remote

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/store/storetest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func clientOf(address string, o Options) *Client {
	o.Words = words.For(words.English)
	return NewClient(model.Server{Name: "Vecina", Address: address}, o)
}

func search(t *testing.T, address, text, author string) (Result, error) {
	t.Helper()
	return clientOf(address, Options{}).Search(t.Context(), must(ReadQuery(text, author)))
}

func titles(r Result) string {
	var all []string
	for _, f := range r.Found {
		all = append(all, f.Title())
	}
	return strings.Join(all, "; ")
}

func wantRefusal(t *testing.T, err error, code string) {
	t.Helper()
	if !finding.Is(err, code) {
		t.Errorf("got %v, want %s", err, code)
	}
}

func bothProtocols(t *testing.T, host string, test func(t *testing.T, address string)) {
	t.Helper()
	for _, scheme := range []string{"http", "z3950"} {
		t.Run(scheme, func(t *testing.T) { test(t, scheme+"://"+host+"/biblios") })
	}
}

func TestZebraIsSearchedByNumberAndByWords(t *testing.T) {
	bothProtocols(t, storetest.Zebra{Records: storetest.Library()}.Start(t), func(t *testing.T, address string) {
		t.Helper()
		for _, c := range []struct{ text, author, want string }{
			{"0378-1844", "", "Interciencia"}, {"9770378184008", "", "Interciencia"}, {"0031899x", "", "Cuadernos de física"},
			{"978-0-571-08989-5", "", "Historia del sur"}, {"0571089895", "", "Historia del sur"}, {"1234-5679", "", ""},
			{"historia del sur", "", "Historia del sur; La nueva historia del sur y del norte"}, {"sur : historia", "gil", "La nueva historia del sur y del norte"},
			{"", "Paz, Ana", "Historia del sur"}, {"cuadernos de física", "", "Cuadernos de física"},
			{`sur" or dc.title = "boletin`, "", ""}, {"@or sur boletin", "", ""}, {"bolet*", "", ""}, {`sur\`, "", "Historia del sur; La nueva historia del sur y del norte"},
		} {
			if got, err := search(t, address, c.text, c.author); err != nil || titles(got) != c.want {
				t.Errorf("%q, %q: got %q, %v", c.text, c.author, titles(got), err)
			}
		}
		_, err := search(t, address+"x", "0378-1844", "")
		wantRefusal(t, err, "lookup.said_database")
	})
}

func TestRecordComesWithoutItsLibrarysOwnFields(t *testing.T) {
	bothProtocols(t, storetest.Zebra{Records: storetest.Library()}.Start(t), func(t *testing.T, address string) {
		t.Helper()
		got := must(search(t, address, "0378-1844", ""))
		var tags []string
		for _, f := range got.Found[0].MARC.Fields {
			tags = append(tags, f.Tag)
		}
		if want := "001 003 008 022 082 222 245 260 300 310 650 710"; strings.Join(tags, " ") != want || strings.Contains(got.Found[0].MARC.Pack(), "417") {
			t.Errorf("got %q", got.Found[0].MARC.Pack())
		}
		want := "Interciencia : revista de ciencia y tecnología de América. — Caracas : Asociación Interciencia, 1976- . — v. : il. ; 28 cm. — Mensual. — ISSN 0378-1844 = Interciencia"
		if f := got.Found[0]; f.Text() != want || len(f.Access) != 3 || f.Final || got.Others != 2 {
			t.Errorf("got %s, %+v, and %d others", f.Text(), f.Access, got.Others)
		}
	})
}

func TestPagesAreFetchedUpToTheLimit(t *testing.T) {
	bothProtocols(t, storetest.Zebra{Records: storetest.Library()}.Start(t), func(t *testing.T, address string) {
		t.Helper()
		for most, want := range map[int][2]int{100: {60, 0}, 0: {50, 10}, 1: {1, 59}} {
			got := must(clientOf(address, Options{Most: most}).Search(t.Context(), Query{Title: "boletin"}))
			if [2]int{len(got.Found), got.Unfetched} != want {
				t.Errorf("at most %d: got %d, and %d more", most, len(got.Found), got.Unfetched)
			}
		}
	})
}

func TestEachVersionOfSRUIsSpoken(t *testing.T) {
	address := "http://" + storetest.Zebra{Records: storetest.Library()}.Start(t) + "/biblios"
	for _, version := range builtIn().Tried.Versions {
		client := NewClient(model.Server{Address: address, Version: version}, Options{})
		if got := must(client.Search(t.Context(), Query{Title: "boletin"})); len(got.Found) != usualMost || client.session.(*sru).versions[0] != version {
			t.Errorf("%s: got %d", version, len(got.Found))
		}
	}
}

func TestUNIMARCIsConverted(t *testing.T) {
	record := storetest.ISO2709("nas  ", "001 u1", "011   $a0378-1844", "100   $a19900101a19769999k  y0frey50      ba", "101 0 $afre",
		"200 1 $a\u0098Les \u009cCahiers d'été$erevue d'histoire", "210   $aParis$cSeuil$d1976-", "606   $aHistoire", "995   $f00042$kP 1")
	bothProtocols(t, storetest.Zebra{Records: record, IsUNIMARC: true}.Start(t), func(t *testing.T, address string) {
		t.Helper()
		f := must(search(t, address, "0378-1844", "")).Found[0]
		if !f.IsSerial() || f.Text() != "Les Cahiers d'été : revue d'histoire. — Paris : Seuil, 1976- . — ISSN 0378-1844" ||
			f.Language != "fre" || len(f.Access) != 1 || strings.Contains(f.MARC.Pack(), "00042") {
			t.Errorf("got %s, %q", f.Text(), f.MARC.Pack())
		}
	})
}

func TestLoginIsSentAndNeverShown(t *testing.T) {
	bothProtocols(t, storetest.Zebra{Records: storetest.Library(), Login: "ana:secreta"}.Start(t), func(t *testing.T, address string) {
		t.Helper()
		for login, want := range map[Login]string{{"ana", "secreta"}: "Interciencia", {"ana", "errada"}: "", {}: ""} {
			got, err := clientOf(address, Options{Logins: Logins{address: login}}).Search(t.Context(), Query{ISSN: "0378-1844"})
			if titles(got) != want || want == "" && (!finding.Is(err, "lookup.said_login") || strings.Contains(err.Error(), "errada")) {
				t.Errorf("%v: got %q, %v", login, titles(got), err)
			}
		}
	})
}

func TestZtestPagesDelaysAndFails(t *testing.T) {
	host := storetest.FreeAddress(t)
	storetest.Serve(t, exec.Command("yaz-ztest", "-T", "tcp:"+host), host)
	// A number is taken for the count of hits, over Z39.50 alone.
	if got := must(search(t, "z3950://"+host+"/Default", "23", "")); len(got.Found) != 23 {
		t.Errorf("got %d, and %d unread", len(got.Found), got.Unread)
	}
	for _, scheme := range []string{"http://", "z3950://"} {
		if got, _ := search(t, scheme+host+"/Default", "0378-1844", ""); len(got.Found) > 0 {
			t.Errorf("%s: records without the number are offered: %s", scheme, titles(got))
		}
		_, err := search(t, scheme+host+"/Nada", "sur", "")
		wantRefusal(t, err, "lookup.said_database")
	}
	_, err := clientOf("z3950://"+host+"/Default?search-delay=30", Options{Patience: 200 * time.Millisecond}).Search(t.Context(), Query{Title: "24"})
	wantRefusal(t, err, "lookup.slow")
}

// agreesWithZoomsh checks that as many records are found as YAZ's client finds, and that each one offered is among those that it is sent.
func agreesWithZoomsh(t *testing.T, host string, q Query, prefixQuery string) (offered int) {
	t.Helper()
	out := must(exec.Command("zoomsh", "set preferredRecordSyntax usmarc", "set elementSetName F", "connect "+host+"/biblios",
		"search "+prefixQuery, "show 0 200", "quit").Output())
	hits := must(strconv.Atoi(string(regexp.MustCompile(`([0-9]+) hits`).FindSubmatch(out)[1])))
	for _, scheme := range []string{"http://", "z3950://"} {
		got := must(clientOf(scheme+host+"/biblios", Options{Most: 200}).Search(t.Context(), q))
		if offered = len(got.Found); offered+got.Others+got.Unfetched != hits {
			t.Errorf("%s%v: got %d and %d others, and zoomsh %d", scheme, q, offered, got.Others, hits)
		}
		for _, f := range got.Found {
			if !bytes.Contains(out, []byte("001 "+f.MARC.First("001").Data)) {
				t.Errorf("%s%v: zoomsh has no %s", scheme, q, f.Title())
			}
		}
	}
	return offered
}

func TestZoomshFindsTheSame(t *testing.T) {
	host := storetest.Zebra{Records: storetest.Library()}.Start(t)
	agreesWithZoomsh(t, host, Query{ISSN: "0378-1844"}, "@attr 1=8 0378-1844")
	agreesWithZoomsh(t, host, Query{Title: "boletin zona"}, "@and @attr 1=4 boletin @attr 1=4 zona")
}

func TestRealSerialsAreFoundByTheirISSNs(t *testing.T) {
	records, err := os.ReadFile(filepath.Join(os.Getenv("FASCICULO_SAMPLES"), "marc", "gpo-serials.mrc"))
	if err != nil {
		t.Skip("FASCICULO_SAMPLES does not name the samples")
	}
	host, reader, sought := storetest.Zebra{Records: records}.Start(t), marc.NewReader(bytes.NewReader(records), marc.ISO2709, ""), 0
	for read, err := reader.Next(); err == nil && sought < 100; read, err = reader.Next() {
		if issn, _ := isbd.ISSN(read.Describe("").Elements); issn != "" {
			if sought++; agreesWithZoomsh(t, host, Query{ISSN: issn}, "@attr 1=8 "+string(issn)) == 0 {
				t.Errorf("%s is not found", issn)
			}
		}
	}
}

func TestHyphenatedISBNAndCaptionsOfAnotherLanguage(t *testing.T) {
	record := storetest.ISO2709("nam a", "020   $a0-571-08989-5", "245 04$aThe south.", "588 1 $a2016.", "780 00$tSur")
	found := must(search(t, "z3950://"+storetest.Zebra{Records: record}.Start(t)+"/biblios", "978-0-571-08989-5", "")).Found[0]
	for _, language := range []isbd.Language{"es", "en"} {
		if got := found.Differences(found.MARC.Catalogued(language)); len(got) > 0 {
			t.Errorf("%s: got %+v", language, got)
		}
	}
}
