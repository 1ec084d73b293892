package ui

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/store/storetest"
)

// soon is until for what also needs time to pass.
func (u *user) soon(text string) {
	u.t.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(u.screen(), text) && time.Now().Before(deadline); u.drain(&u.posted) {
		time.Sleep(5 * time.Millisecond)
		u.drain(&u.timers)
	}
	u.sees(text)
}

// alone starts with a catalogue of its own in a file, whichever engine the tests are on.
func alone(t *testing.T, welcomed bool, records ...model.Record) *user {
	t.Helper()
	u := newUserAt(t, filepath.Join(t.TempDir(), "catalogue.db"), true)
	for _, record := range records {
		must(u.catalogue.SaveRecord(t.Context(), record))
	}
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.Welcomed, s.LibraryCode = welcomed, "IIG" }))
	u.restart()
	return u
}

func otherDesk(t *testing.T, address string) *store.Catalogue {
	t.Helper()
	t.Setenv("XDG_DATA_HOME", t.TempDir())
	c := must(store.Open(t.Context(), address))
	t.Cleanup(func() { must(0, c.Close()) })
	return c
}

func (u *user) share(address string) {
	u.t.Helper()
	u.ctrl(fyne.Key7)
	u.menu("Share this catalogue…")
	u.write(address + "\n")
	u.until("The catalogue is now at")
	u.write("\n")
}

func TestCatalogueIsSharedJoinedAndLeft(t *testing.T) {
	address := storetest.OnlyOnServer(t)
	second := alone(t, false)
	second.click("Join a shared catalogue…")
	second.write(strings.Replace(address, storetest.Password, "errada", 1) + "\n")
	second.until("does not accept that user and password")
	second.seesNo("errada@")
	second.write("\t" + storetest.Password + "\n")
	second.until("has no catalogue yet")
	second.shell.stop()

	first := alone(t, true, serial("Sur", ""))
	first.share(address)
	first.sees("Sur")
	first.shell.stop()

	third := alone(t, true, serial("Norte", ""))
	third.ctrl(fyne.Key7)
	third.menu("Join a shared catalogue…")
	third.write(address + "\n")
	third.until("1 record of its own")
	third.write("\n\n")
	third.hasStored("Sur")
	third.ctrl(fyne.Key7)
	third.seesNo(storetest.Password)
	third.menu("Leave the shared catalogue…")
	third.click("Go on alone")
	if third.hasStored("Sur"); third.catalogue.IsShared() {
		t.Error("it is still shared")
	}
}

func TestAnotherDesksChangesShowAndMoveNoSelection(t *testing.T) {
	address, u := storetest.OnlyOnServer(t), alone(t, true, serial("Norte", ""), serial("Sur", "ISSN 0378-1844"))
	u.share(address)
	other := otherDesk(t, address)
	receive := func(number string) {
		must(other.Receive(t.Context(), store.Receipt{Record: 2, Library: "IIG", Issue: issuecode.Issue{Year: "2009", Number: number}}))
	}
	u.press(fyne.KeyDown)
	must(other.SaveRecord(t.Context(), serial("Este", "")))
	receive("1")
	u.soon("3 records")
	u.soon("1 copy")
	u.sees("Record 2 ·")
	u.ctrl(fyne.KeyR)
	receive("2")
	u.soon("2 copies")
	u.ctrl(fyne.Key4)
	receive("3")
	u.soon("3 labels")
	queue, _, err := other.LabelQueue(t.Context(), store.Page{Limit: 1})
	must(other.ClaimLabels(t.Context(), []model.LabelItem{{Copy: must(queue, err)[0], Count: 1}}, "", false))
	u.ctrl(fyne.KeyP)
	if u.sees("began to print the label of 1 of these copies"); len(u.opened) > 0 {
		t.Errorf("%v was printed", u.opened)
	}
}

func TestScansOutlastALostServer(t *testing.T) {
	relay, u := storetest.NewRelay(t, storetest.OnlyOnServer(t), true), alone(t, true, serial("Sur", "ISSN 0378-1844"))
	u.share(relay.Address)
	u.ctrl(fyne.Key5)
	u.ctrl(fyne.KeyU)
	relay.IsDown.Store(true)
	relay.Cut()
	u.hurried = true
	u.write("0378-1844\n0378-1844\n")
	u.soon("No connection. You can go on typing")
	u.soon("2 scans wait for their answers")
	u.ctrl(fyne.KeyQ)
	u.sees("will be lost if you quit now")
	u.press(fyne.KeyEscape)
	relay.IsDown.Store(false)
	u.hurried = false
	u.soon("The connection is back.")
	u.settle()
	if u.seesNo("No connection"); must(u.catalogue.Statistics(t.Context(), store.ByTitle, ""))[0].Consultations != 2 {
		t.Error("a scan was lost")
	}
}

func TestALoanInAnOutageGoesToTheBorrowerWhoIsKnown(t *testing.T) {
	relay, u := storetest.NewRelay(t, storetest.OnlyOnServer(t), true), alone(t, true, serial("Sur", "ISSN 0378-1844"))
	received := must(u.catalogue.Receive(t.Context(), store.Receipt{Record: 1, Library: "IIG", Issue: issuecode.Issue{Year: "2009", Number: "1"}}))
	must(u.catalogue.SaveBorrower(t.Context(), model.Borrower{Name: "Bob"}))
	u.share(relay.Address)
	u.ctrl(fyne.Key5)
	relay.IsDown.Store(true)
	relay.Cut()
	u.hurried = true
	u.ctrl(fyne.KeyP)
	u.write("Bob\n" + received.Inventory + "\n")
	u.soon("1 scan waits")
	relay.IsDown.Store(false)
	u.hurried = false
	u.settle()
	if all := must(u.catalogue.Borrowers(t.Context())); len(all) != 1 || all[0].Loans != 1 {
		t.Errorf("got %+v", all)
	}
}

func TestAnotherDesksRestoreIsTold(t *testing.T) {
	address, u, backup := storetest.OnlyOnServer(t), alone(t, true, serial("Sur", "")), filepath.Join(t.TempDir(), "backup.db")
	u.share(address)
	other := otherDesk(t, address)
	must(0, other.BackUpByHand(t.Context(), backup))
	must(other.SaveRecord(t.Context(), serial("Norte", "")))
	u.soon("Norte")
	must(other.Restore(t.Context(), backup))
	u.soon("Another desk has restored a backup")
	u.settle()
	u.seesNo("Norte")
}

func TestAReceiptIsNotUndoneWhileItsCopyIsOnLoan(t *testing.T) {
	u := receiving(t)
	u.write("2009\t56")
	u.ctrl(fyne.KeyReturn)
	bob := must(u.catalogue.SaveBorrower(t.Context(), model.Borrower{Name: "Bob"}))
	must(u.catalogue.Serve(t.Context(), store.DeskScan{Mode: model.Lend, Text: "000001", Borrower: bob, Due: "2999-01-01"}))
	u.ctrl(fyne.KeyZ)
	u.sees("Copy 000001 is on loan")
}
