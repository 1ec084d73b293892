package ui

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/store/storetest"
)

const interciencia = "Interciencia : revista de ciencia y tecnología de América. — Caracas : Asociación Interciencia, 1976- . — " +
	"v. : il. ; 28 cm. — Mensual. — ISSN 0378-1844 = Interciencia"

// until answers what comes from other queues, such as those of servers, until a text is shown.
func (u *user) until(text string) {
	u.t.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(u.screen(), text) && time.Now().Before(deadline); u.settle() {
		time.Sleep(time.Millisecond)
	}
	u.sees(text)
}

// withNeighbour has a Zebra as its one built-in server.
func withNeighbour(tb testing.TB, records ...model.Record) *user {
	tb.Helper()
	u := newUser(tb, records...)
	u.shell.frame.Servers = []model.Server{{Name: "Vecina", Usual: true, Address: "z3950://" + storetest.Zebra{Records: storetest.Library()}.Start(tb) + "/biblios"}}
	return u
}

func (u *user) marcOf(id model.RecordID) string {
	var text strings.Builder
	must(0, exchange.ToMARC(must(u.catalogue.Whole(u.t.Context(), id)), model.CatalisField, nil).WriteMnemonic(&text))
	return text.String()
}

func TestAScanBecomesADraftAndThenAReceipt(t *testing.T) {
	u := withNeighbour(t)
	u.ctrl(fyne.Key2)
	u.click("Look it up…")
	u.sees("These will be asked: Vecina.")
	u.write("9770378184008\n")
	u.until("1 record. 2 that are not the one sought were left out.")
	u.sees("Ciencia -- Publicaciones periódicas")
	u.hasStored()
	u.write("\n")
	u.sees("Copied from Vecina.", "<Interciencia>")
	u.hasStored("*" + interciencia)
	u.ctrl(fyne.KeyReturn)
	if u.hasStored(interciencia); u.shell.place != receivePlace {
		t.Errorf("it went to %s", u.shell.place.name)
	}
	if got := u.marcOf(1); !strings.Contains(got, "=082  04$a505") || !strings.Contains(got, "=001  s1") || strings.Contains(got, "VEC$") {
		t.Errorf("got %s", got)
	}
}

func TestAnUnknownCoverIsLookedUpWhereverItIsScanned(t *testing.T) {
	u := withNeighbour(t)
	for key, want := range map[fyne.KeyName]*place{fyne.Key1: describePlace, fyne.Key3: receivePlace, fyne.Key5: receivePlace} {
		u.ctrl(key)
		u.seesNo("Look it up…")
		u.write("9770378184008\n")
		u.click("Look it up…")
		u.until("1 record.")
		u.click("Use this record")
		if u.hasStored("*" + interciencia); u.shell.place != want {
			t.Errorf("from screen %s it went to %s", key, u.shell.place.name)
		}
		u.ctrl(fyne.KeyZ)
		u.hasStored()
	}
}

func TestOneThatWeHoldIsSaidSoAndCompleted(t *testing.T) {
	ours := serial("Interciencia", "ISSN 0378-1844")
	ours.Elements = append(ours.Elements, isbd.Element{Kind: isbd.Place, Text: "Mérida"}, isbd.Element{Kind: isbd.Note, Text: "Canje"})
	u := withNeighbour(t, ours)
	u.ctrl(fyne.Key3)
	u.write("inter\n2009\t34\t1\n")
	u.ctrl(fyne.Key1)
	u.ctrlShift(fyne.KeyF)
	u.write("0378-1844\n")
	u.until("We have it")
	u.write("\n")
	u.click("Complete ours…")
	u.sees("Mérida", "Caracas : Asociación Interciencia, 1976-")
	u.click("Class number", "Complete")
	u.sees("1 record was completed.")
	u.hasStored("Interciencia : revista de ciencia y tecnología de América. — Mérida. — v. : il. ; 28 cm. — Canje. — Mensual. — ISSN 0378-1844 = Interciencia")
	u.hasQueued("IIG03781844200903400001--0001")
	r := u.records()[0]
	if got := exchange.ToMARC(store.Whole{Record: r, Original: must(u.catalogue.Original(t.Context(), 1))}, model.CatalisField, nil).Pack(); len(r.Access) != 2 ||
		!strings.Contains(got, "(VEC)s1") || !strings.Contains(got, "310  \x1faMensual") || strings.Contains(got, "Caracas") || strings.Contains(got, "505") {
		t.Errorf("got %q", got)
	}
	u.ctrl(fyne.KeyZ)
	if u.hasStored("Interciencia. — Mérida. — Canje. — ISSN 0378-1844"); must(u.catalogue.Original(t.Context(), 1)) != "" {
		t.Error("the other library's MARC stays")
	}
}

func TestWhatIsTypedInDescribeIsCompletedInPlace(t *testing.T) {
	u := withNeighbour(t)
	u.ctrl(fyne.Key2)
	u.write("9780571089895")
	u.ctrlShift(fyne.KeyF)
	u.until("1 record.")
	u.write("\n\n")
	u.sees("<Historia del sur>")
	u.hasStored("*Historia del sur / Ana Paz. — Bogotá : Oveja, 1981. — 156 p. ; 21 cm. — ISBN 0571089895")
	if r := u.records()[0]; r.Material != isbd.Book || r.MainEntry().Text != "Paz, Ana, 1950-" {
		t.Errorf("got %+v", r)
	}
	u.ctrlShift(fyne.KeyF)
	u.write("0031-899X\n") // Another cover is another record.
	u.until("Cuadernos de física")
	u.write("\n")
	if got := len(u.records()); got != 2 {
		t.Errorf("there are %d records", got)
	}
}

func TestAnotherWorkIsNeverMergedUnawares(t *testing.T) {
	u := withNeighbour(t, serial("Otra revista", "ISSN 0031-899X"))
	u.menu("Complete from another library…")
	u.until("1 record.")
	u.write("\n")
	u.sees("The record that was found has a different title.")
	u.write("\n")
	if u.hasStored("Otra revista. — Lima : Sol, 1976- . — ISSN 0031-899X"); must(u.catalogue.Original(t.Context(), 1)) != "" {
		t.Error("the other title's MARC was kept")
	}
	u.menu("Complete from another library…")
	u.write("historia del sur\n")
	u.until("2 records.")
	u.write("\n")
	u.sees("It seems to be another work")
	if u.write("\n"); len(u.records()) != 2 {
		t.Errorf("got %v", u.records())
	}
}

func TestASpreadsheetOfNumbersIsCompletedAfterAReview(t *testing.T) {
	u := withNeighbour(t, serial("Otra revista", "ISSN 0031-899X"), serial("Boletín de la zona 7", ""))
	u.drop("ISSN\n0378-1844\n1234-5679\n")
	u.click("Import")
	u.sees("Look up those with no title")
	u.click("Close")
	u.menu("Complete many from other libraries…")
	u.click("Search")
	u.until("1 record will be completed. 2 are doubtful, and are left out unless you include them. 1 was not found.")
	u.sees("Found by its title alone.", "The record that was found has a different title.")
	before := []string{"Boletín de la zona 7", "Otra revista. — ISSN 0031-899X", "*ISSN 0378-1844", "*ISSN 1234-5679"}
	u.hasStored(before...)
	u.write(" ")
	u.click("Complete")
	u.sees("2 records were completed.")
	u.hasStored(before[0], interciencia, before[1], before[3])
	if r := u.records()[0]; r.Language != "spa" || len(must(u.catalogue.Doubts(t.Context(), 3))) > 0 {
		t.Errorf("got %+v", r)
	}
	u.menu("Undo an import…")
	u.sees("Vecina (records completed)")
	u.write("\n")
	u.sees("Copies do not change.")
	u.write("\n")
	u.hasStored(before...)
	u.sees("2 imported records to review")
}

func TestASlowServerHoldsUpNeitherTheWindowNorTheOthers(t *testing.T) {
	var asked atomic.Int32
	slow := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		asked.Add(1)
		<-r.Context().Done()
	}))
	defer slow.Close() // It waits for each request to have been abandoned.
	u := withNeighbour(t, serial("Cuadernos de física", "ISSN 0031-899X"), serial("Sur", "ISSN 1234-5679"))
	f := u.shell.frame
	f.Servers = append(f.Servers, model.Server{Name: "Lenta", Usual: true, Address: slow.URL}, model.Server{Name: "Caída", Usual: true, Address: "http://" + storetest.FreeAddress(t)})
	u.ctrlShift(fyne.KeyF)
	if u.write("historia del sur"); asked.Load() > 0 {
		t.Error("something was sent before it was asked for")
	}
	u.write("\n")
	u.until("Vecina: 2 records.")
	u.until("Caída: Could not connect.")
	u.sees("Lenta: Waiting for its answer…")
	u.press(fyne.KeyEscape)
	u.menu("Complete many from other libraries…")
	u.click("Search")
	u.until("2 of 2: Sur")
	u.click("Cancel")
	u.sees("1 record will be completed. 1 was not sought.")
}

func TestOwnServerIsTestedAndItsLoginIsInNoBackup(t *testing.T) {
	u, host := newUser(t), storetest.Zebra{Records: storetest.Library(), Login: "ana:secreta"}.Start(t)
	u.ctrl(fyne.Key7)
	u.menu("Other libraries’ catalogues…")
	u.click("Add a catalogue…")
	u.write("biblios\n")
	u.sees("The address should be like")
	u.press(fyne.KeyHome)
	u.write(host + "/\tKoha\t\tana\tsecreta")
	u.click("Test")
	u.until("It works. It sent “Historia del sur”")
	u.click("Save", "Test")
	u.until("It works.")
	u.click("Close")
	u.restart()
	u.ctrlShift(fyne.KeyF)
	u.write("0378-1844\n")
	u.until("Koha: 1 record.")
	backup := filepath.Join(t.TempDir(), "backup.db")
	must(0, u.catalogue.BackUp(t.Context(), backup))
	if file := must(os.ReadFile(backup)); bytes.Contains(file, []byte("secreta")) || !bytes.Contains(file, []byte(host)) {
		t.Error("the backup should have the server, and not its login")
	}
	u.click("Catalogues…", "Edit…", "Remove from the list", "Remove from the list", "Close")
	if u.sees("No catalogue is chosen."); bytes.Contains(must(os.ReadFile(u.catalogue.LoginsFile())), []byte("secreta")) {
		t.Error("the login is still kept")
	}
}

// BenchmarkScanToDraft goes from the scanner's Enter to the draft in Describe, with a Zebra on loopback.
func BenchmarkScanToDraft(b *testing.B) {
	u := withNeighbour(b)
	u.ctrl(fyne.Key2)
	for b.Loop() {
		b.StopTimer()
		u.ctrlShift(fyne.KeyF)
		u.write("9770378184008")
		b.StartTimer()
		u.write("\n")
		u.until("1 record.")
		u.write("\n")
		b.StopTimer()
		u.sees("<Interciencia>")
		u.ctrl(fyne.KeyZ)
		b.StartTimer()
	}
}
