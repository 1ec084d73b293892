package remote

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"html"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	ber "github.com/go-asn1-ber/asn1-ber"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/store/storetest"
)

func httpServer(t *testing.T, handle http.HandlerFunc) string {
	t.Helper()
	server := httptest.NewServer(handle)
	t.Cleanup(server.Close)
	return server.URL + "/sru"
}

func tcpServer(t *testing.T, handle func(net.Conn)) string {
	t.Helper()
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	t.Cleanup(func() { _ = listener.Close() })
	go func() {
		for connection, err := listener.Accept(); err == nil; connection, err = listener.Accept() {
			go func() {
				handle(connection)
				_ = connection.Close()
			}()
		}
	}()
	return listener.Addr().String()
}

func send(to io.Writer, text string) bool {
	_, err := io.WriteString(to, text)
	return err == nil
}

func xmlRecord(title string) string {
	return `<m:record xmlns:m="http://www.loc.gov/MARC21/slim"><m:leader>00000nas a2200000 a 4500</m:leader>` +
		`<m:datafield tag="245" ind1="0" ind2="0"><m:subfield code="a">` + title + `</m:subfield></m:datafield></m:record>`
}

func sruPage(hits int, records ...string) string {
	page := `<z:searchRetrieveResponse xmlns:z="http://www.loc.gov/zing/srw/"><z:numberOfRecords>` + strconv.Itoa(hits) + `</z:numberOfRecords><z:records>`
	for _, record := range records {
		page += `<z:record><z:recordData>` + record + `</z:recordData></z:record>`
	}
	return page + `</z:records></z:searchRetrieveResponse>`
}

func sruDiagnosticOf(number int, details string) string {
	return fmt.Sprintf(`<diagnostic><uri>info:srw/diagnostic/1/%d</uri><details>%s</details></diagnostic>`, number, details)
}

func sruRefusal(number int, details string) string {
	return `<searchRetrieveResponse><diagnostics>` + sruDiagnosticOf(number, details) + `</diagnostics></searchRetrieveResponse>`
}

func TestSRUAnswersOfEveryKind(t *testing.T) {
	for _, c := range []struct{ name, body, want, refusal string }{
		{"packed as a string", sruPage(1, html.EscapeString(xmlRecord("Sur &amp; norte"))), "Sur & norte", ""},
		{"declared Latin-2", `<?xml version="1.0" encoding="ISO-8859-2"?>` + sruPage(1, xmlRecord("\xa3\xf3d\xbc")), "Łódź", ""},
		{"Latin-1 that says UTF-8", `<?xml version="1.0" encoding="UTF-8"?>` + sruPage(1, xmlRecord("Espa\xf1a")), "España", ""},
		{"a control character", "\ufeff" + sruPage(1, xmlRecord("Sur\x1b")), "Sur", ""},
		{"one record refused", sruPage(3, sruDiagnosticOf(64, ""), "", xmlRecord("Sur")), "Sur", ""},
		{"the same page for ever", sruPage(1<<40, xmlRecord("Sur")), "Sur", ""},
		{"no hits, said as a diagnostic", sruRefusal(61, ""), "", ""},
		{"hits that never come", sruPage(5), "", "lookup.withheld"},
		{"Dublin Core", sruPage(1, `<dc><title>Sur</title></dc>`), "", "lookup.not_marc"},
		{"no schema", sruRefusal(66, ""), "", "lookup.not_marc"},
		{"no index", sruRefusal(16, ""), "", "lookup.said_index"},
		{"an unknown diagnostic", sruRefusal(999, ""), "", "lookup.said_other"},
		{"a web page", `<!DOCTYPE html><html><body><p>Hola</body></html>`, "", "lookup.nonsense"},
		{"nothing", "", "", "lookup.nonsense"},
		{"cut short", sruPage(1, xmlRecord("Sur"))[:200], "", "lookup.nonsense"},
		{"nested", sruPage(1, strings.Repeat("<a>", 100_000)+strings.Repeat("</a>", 100_000)), "", "lookup.not_marc"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := search(t, httpServer(t, func(w http.ResponseWriter, _ *http.Request) { send(w, c.body) }), "sur", "")
			if titles(got) != c.want || c.refusal == "" && err != nil {
				t.Errorf("got %q, %v", titles(got), err)
			} else if c.refusal != "" {
				wantRefusal(t, err, c.refusal)
			}
		})
	}
}

func TestFailuresOfHTTPAreWorded(t *testing.T) {
	for want, handle := range map[string]http.HandlerFunc{
		"lookup.said_busy":   func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusTooManyRequests) },
		"lookup.said_failed": func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) },
		"lookup.moved": func(w http.ResponseWriter, r *http.Request) {
			http.Redirect(w, r, "http://127.0.0.2:1/", http.StatusFound)
		},
		"lookup.cut": func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Content-Length", "100") },
		"lookup.too_long": func(w http.ResponseWriter, _ *http.Request) {
			for i := 0; i < 100 && send(w, strings.Repeat("<a/>", 1<<16)); i++ {
				continue
			}
		},
	} {
		_, err := search(t, httpServer(t, handle), "sur", "")
		wantRefusal(t, err, want)
	}
	untrusted := httptest.NewTLSServer(http.NotFoundHandler())
	defer untrusted.Close()
	_, err := search(t, untrusted.URL, "sur", "")
	wantRefusal(t, err, "lookup.certificate")
}

func TestSRUFindsTheWayThatAServerWantsAndKeepsIt(t *testing.T) {
	var requests atomic.Int32
	client := clientOf(httpServer(t, func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		switch q := r.URL.Query(); {
		case q.Has("operation"):
			send(w, sruRefusal(5, "2.0"))
		case !strings.HasPrefix(q.Get("query"), "alma."):
			send(w, sruRefusal(15, ""))
		case q.Get("recordSchema") != "MARC21-xml":
			send(w, sruPage(1, sruDiagnosticOf(66, "")))
		case q.Get("query") != `alma.title all "a\"b\\ c\* \^d\?"` || q.Get("key") != "k" || len(q) != 6:
			send(w, sruRefusal(10, q.Encode()))
		default: // It sends two records at a time, whatever it is asked for.
			from := must(strconv.Atoi(q.Get("startRecord")))
			send(w, sruPage(4, xmlRecord(fmt.Sprint("T", from)), xmlRecord(fmt.Sprint("T", from+1))))
		}
	})+"?key=k&operation=explain", Options{})
	for _, want := range []int32{7, 9} {
		if got := must(client.Search(t.Context(), Query{Title: `a"b\ c* ^d?`})); titles(got) != "T1; T2; T3; T4" || requests.Load() != want {
			t.Errorf("got %q after %d requests", titles(got), requests.Load())
		}
	}
}

func TestWhatAServerRepeatsOfALoginIsHidden(t *testing.T) {
	address := httpServer(t, func(w http.ResponseWriter, r *http.Request) {
		user, password, _ := r.BasicAuth()
		send(w, sruRefusal(1, user+"/"+password+strings.Repeat(" y más", 1000)))
	})
	_, err := clientOf(address, Options{Logins: Logins{address: {"ines", "secreta"}}}).Search(t.Context(), Query{Title: "sur"})
	if text := words.For(words.English).Error(err); strings.Contains(text, "secreta") || strings.Contains(text, "ines") || len(text) > 200 {
		t.Errorf("got %s", text)
	}
}

func TestSilentAndAbsentServersEndInAMessage(t *testing.T) {
	silent := tcpServer(t, func(c net.Conn) { _, _ = io.Copy(io.Discard, c) })
	for _, scheme := range []string{"http://", "z3950://"} {
		_, err := clientOf(scheme+silent+"/b", Options{Patience: 100 * time.Millisecond}).Search(t.Context(), Query{Title: "sur"})
		wantRefusal(t, err, "lookup.slow")
		_, err = search(t, scheme+storetest.FreeAddress(t)+"/b", "sur", "")
		wantRefusal(t, err, "lookup.down")
		ctx, cancel := context.WithCancel(t.Context())
		time.AfterFunc(20*time.Millisecond, cancel)
		if _, err = clientOf(scheme+silent+"/b", Options{Patience: time.Hour}).Search(ctx, Query{Title: "sur"}); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}

func TestZ3950NonsenseIsRefused(t *testing.T) {
	for answer, want := range map[string]string{
		"HTTP/1.1 400 Bad Request\r\n\r\n": "lookup.nonsense", "": "lookup.cut", "\xb5\x20\x83": "lookup.cut",
		string(group(searchAnswerTag).Bytes()):                          "lookup.nonsense",
		string(closeRequest().Bytes()):                                  "lookup.cut",
		strings.Repeat("\xb5\x80", 1000):                                "lookup.nonsense",
		"\xb5\x80" + strings.Repeat("\x81\x00", 1<<20):                  "lookup.too_long",
		"\xb5\x80\x81\x84\x10\x00\x00\x00" + strings.Repeat("x", 5<<20): "lookup.too_long",
	} {
		_, err := search(t, "z3950://"+tcpServer(t, func(c net.Conn) {
			_, _ = ber.ReadPacket(c)
			send(c, answer)
		})+"/b", "sur", "")
		wantRefusal(t, err, want)
	}
}

// indefinite writes a message with no lengths on what is constructed, as some servers do.
func indefinite(p *ber.Packet) []byte {
	if p.TagType == ber.TypePrimitive {
		return p.Bytes()
	}
	out := ber.Encode(p.ClassType, p.TagType, p.Tag, nil, "").Bytes()
	out[len(out)-1] = 0x80
	for _, c := range p.Children {
		out = append(out, indefinite(c)...)
	}
	return append(out, 0, 0)
}

func presentAnswer(record []byte) *ber.Packet {
	external := holding(ber.Encode(ber.ClassUniversal, ber.TypeConstructed, ber.TagExternal, nil, ""),
		universal(ber.TagObjectIdentifier, recordSyntaxes[0]), octets(1, string(record)))
	return group(presentAnswerTag, integer(24, 1), integer(27, 0), group(28, sequence(octets(0, "b"), group(1, group(1, external)))), group(201))
}

func TestZ3950RecordsInTheirEncodings(t *testing.T) {
	unimarc := "100   $a19900101a19769999k  y0spay0103    ba"
	for _, c := range []struct {
		record   []byte
		encoding charset.Encoding
		term     string
	}{
		{storetest.ISO2709("nas  ", "245 00$aEspa\xe4na m\xe2agica."), "", "España"},
		{storetest.ISO2709("nas a", "245 00$aEspan\u0303a ma\u0301gica."), "", "España"},
		{storetest.ISO2709("nas  ", "245 00$aEspa\xf1a m\xe1gica."), "", "España"},
		{storetest.ISO2709("nas  ", "245 00$aEspa\xf1a m\xe1gica."), charset.Windows1252, "Espa\xf1a"},
		{storetest.ISO2709("nas  ", unimarc, "200 1 $aEspa\xc4na m\xc2agica"), "", "España"},
		{storetest.ISO2709("nas  ", unimarc, "200 1 $aEspaña mágica"), "", "España"},
		{[]byte(xmlRecord("España mágica")), "", "España"},
	} {
		address := "z3950://" + tcpServer(t, func(connection net.Conn) {
			for request, err := ber.ReadPacket(connection); err == nil && request.Tag != closeTag; request, err = ber.ReadPacket(connection) {
				answer := presentAnswer(c.record)
				switch request.Tag {
				case initTag: // It takes only a login in one text.
					answer = group(initAnswerTag, integer(12, bytes.Count(request.Bytes(), []byte("ana/clave"))))
				case searchTag:
					answer = group(searchAnswerTag, integer(23, bytes.Count(request.Bytes(), []byte(c.term))), integer(22, 1))
				}
				send(connection, string(indefinite(answer)))
			}
		}) + "/b"
		o := Options{Words: words.For(words.English), Logins: Logins{address: {"ana", "clave"}}}
		if got, err := NewClient(model.Server{Address: address, Encoding: c.encoding}, o).Search(t.Context(), Query{Title: "España"}); titles(got) != "España mágica" {
			t.Errorf("%q: got %q, %v", c.record, titles(got), err)
		}
	}
}

func TestBothProtocolsGoThroughAProxy(t *testing.T) {
	var passed atomic.Int32
	zebra := storetest.Zebra{Records: storetest.Library()}.Start(t)
	proxy := tcpServer(t, func(c net.Conn) {
		request, err := http.ReadRequest(bufio.NewReader(c))
		if err != nil || request.Host != zebra || request.Header.Get("Proxy-Authorization") == "" {
			send(c, "HTTP/1.1 407 No\r\nContent-Length: 0\r\n\r\n")
			return
		}
		passed.Add(1)
		server := must(net.Dial("tcp", zebra))
		defer func() { _ = server.Close() }()
		if request.Method == http.MethodConnect {
			send(c, "HTTP/1.1 200 OK\r\n\r\n")
		} else {
			_ = request.Write(server)
		}
		go func() { _, _ = io.Copy(c, server) }()
		_, _ = io.Copy(server, c)
	})
	bothProtocols(t, zebra, func(t *testing.T, address string) {
		t.Helper()
		through := func(user string) (Result, error) {
			return clientOf(address, Options{proxy: func(*url.URL) (*url.URL, error) { return url.Parse("http://" + user + proxy) }}).
				Search(t.Context(), Query{ISSN: "0378-1844"})
		}
		if got := must(through("u:p@")); titles(got) != "Interciencia" || passed.Swap(0) != 1 {
			t.Errorf("got %q", titles(got))
		}
		_, err := through("")
		wantRefusal(t, err, "lookup.proxy")
	})
}

func TestBatchPausesAndGivesUpAFailingServer(t *testing.T) {
	const pause = 20 * time.Millisecond
	var failed, spared atomic.Int32
	var asked []time.Time
	batch := NewBatch([]model.Server{
		{Name: "Caída", Address: httpServer(t, func(w http.ResponseWriter, _ *http.Request) {
			failed.Add(1)
			w.WriteHeader(http.StatusServiceUnavailable)
		})},
		{Address: httpServer(t, func(w http.ResponseWriter, _ *http.Request) {
			asked = append(asked, time.Now())
			send(w, sruPage(2, xmlRecord("Sur y norte"), xmlRecord("Sur")))
		})},
		{Address: httpServer(t, func(http.ResponseWriter, *http.Request) { spared.Add(1) })},
	}, Options{Pause: pause})
	for i := range 5 {
		got := must(batch.Find(t.Context(), Query{Title: "sur"}))
		if titles(Result{Found: got.Found}) != "Sur" || len(got.Failures) != 1 || got.Failures[0].Server != "Caída" || i > 0 && asked[i].Sub(asked[i-1]) < pause {
			t.Errorf("got %+v at %v", got, asked)
		}
	}
	if failed.Load() != 3 || spared.Load() != 0 {
		t.Errorf("the failing one was asked %d times, and the last %d", failed.Load(), spared.Load())
	}
}

func readAll(t *testing.T, records []delivered) {
	t.Helper()
	for _, d := range records {
		if found, err := d.read(model.Server{}, Options{Words: words.For(words.English)}); err == nil && found.Title() == "" {
			t.Errorf("%q is offered with no title", d.data)
		}
	}
}

func FuzzSRU(f *testing.F) {
	for _, seed := range []string{sruPage(2, xmlRecord("Sur"), html.EscapeString(xmlRecord("Norte"))), sruRefusal(10, "x"), sruPage(1, sruDiagnosticOf(64, ""))} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		answer, err := readSRU(body, "")
		if readAll(t, answer.records); err == nil && answer.hits < len(answer.records) {
			t.Errorf("%d hits for %d records", answer.hits, len(answer.records))
		}
	})
}

func FuzzZ3950(f *testing.F) {
	f.Add(presentAnswer(storetest.ISO2709("nas a", "022   $a0378-1844", "245 00$aSur.")).Bytes())
	f.Add(indefinite(presentAnswer(storetest.ISO2709("nas  ", "101 0 $afre", "200 1 $aSud$fAna", "700  1$aPaz$bAna"))))
	f.Add(group(presentAnswerTag, integer(23, 1), group(130, universal(ber.TagObjectIdentifier, z3950OID), universal(ber.TagInteger, "\x0d"))).Bytes())
	f.Fuzz(func(t *testing.T, message []byte) {
		if answer, err := readMessage(bufio.NewReader(bytes.NewReader(message)), presentAnswerTag); err == nil {
			records, _ := readPresent(answer)
			readAll(t, records)
			if hits, _ := readSearch(answer); hits < 0 {
				t.Errorf("%d hits", hits)
			}
		}
	})
}
