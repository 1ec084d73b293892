package ui

import (
	"errors"
	"fmt"
	"net/url"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	runs "fasciculo/model/serial"
	"fasciculo/store"
)

func inDays(days int) model.Day { return model.DayOf(time.Now()).Plus(days) }

// lastYear has gaps that are not old, whenever the tests are run.
var lastYear = strconv.Itoa(time.Now().Year() - 1)

// subscribe adds a monthly title, with some numbers of a year.
func (u *user) subscribe(title string, s store.Subscription, year string, numbers ...string) {
	ctx := u.t.Context()
	record := must(u.catalogue.SaveRecord(ctx, serial(title, "")))
	s.Pattern = &runs.Pattern{Naming: runs.Restarting, PerYear: 12}
	must(0, u.catalogue.SetSubscription(ctx, record.ID, s))
	for _, number := range numbers {
		must(u.catalogue.Receive(ctx, store.Receipt{Record: record.ID, Library: "IIG", Issue: issuecode.Issue{Year: year, Number: number}}))
	}
}

// claiming returns a user on Receive. Sur lacks nos. 2 and 3 of last year, Anales no. 10, and Caras has a gap in 2009.
func claiming(t *testing.T) *user {
	t.Helper()
	u, ended := newUser(t), model.Day(lastYear+"-12-31")
	u.subscribe("Sur", store.Subscription{Supplier: "Kiosco", Ends: model.Day(lastYear + "-04-30")}, lastYear, "1", "4")
	u.subscribe("Anales", store.Subscription{Supplier: "Libros & Cía.", Ends: ended}, lastYear, "9", "11", "12")
	u.subscribe("Caras", store.Subscription{Supplier: "Kiosco", Ends: "2009-03-31"}, "2009", "1", "3")
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.LibraryName = "Biblioteca Ñ" }))
	u.ctrl(fyne.Key3)
	return u
}

func (u *user) hasClaims(want ...string) {
	u.t.Helper()
	var got []string
	for _, c := range must(u.catalogue.AllClaims(u.t.Context(), func(float64) {})) {
		if !c.Old {
			got = append(got, fmt.Sprintf("%s %s %s ×%d", c.Record.Title(), strings.TrimPrefix(c.Statement, lastYear+" "), c.State, len(c.Days)))
		}
	}
	u.same("the list of claims", got, want)
}

// mailer is a desktop that notes the addresses that it is asked to open.
type mailer struct {
	fyne.App
	opened  []*url.URL
	failure error
}

func (m *mailer) OpenURL(address *url.URL) error {
	m.opened = append(m.opened, address)
	return m.failure
}

func newMailer() *mailer {
	m := &mailer{App: fyne.CurrentApp()}
	fyne.SetCurrentApp(m)
	return m
}

func TestClaimIsNotedCountedAndKeptApartFromOldGaps(t *testing.T) {
	u := claiming(t)
	u.ctrl(fyne.KeyL)
	u.seesNo("Caras")
	u.write("\n")
	u.sees("missing\n1\n" + inDays(0).Shown())
	u.hasClaims("Sur (2-3) missing ×1", "Anales (10) missing ×0")
	u.write("\n")
	u.hasClaims("Sur (2-3) missing ×0", "Anales (10) missing ×0")
	u.ctrl(fyne.KeyZ)
	u.hasClaims("Sur (2-3) missing ×1", "Anales (10) missing ×0")
	u.click("Old gaps")
	u.sees("Caras\n\n2009 (2)")
	u.seesNo("Anales")
}

func TestOneIssueOfALineIsGivenUpAndWaitedForAgain(t *testing.T) {
	u := claiming(t)
	u.ctrl(fyne.KeyL)
	u.rightClick("Sur")
	u.click("Never published…")
	u.press(fyne.KeyDown, fyne.KeyReturn)
	u.hasClaims("Sur (2) missing ×0", "Sur (3) unpublished ×0", "Anales (10) missing ×0")
	u.click("Given up")
	u.sees(lastYear + " (3)\nnever published")
	u.click("Actions", "Wait for it again")
	u.hasClaims("Sur (2-3) missing ×0", "Anales (10) missing ×0")
	u.ctrl(fyne.KeyZ)
	u.sees("never published\n")
}

func TestGridGivesAnIssueUpAndDoesNotClaimAfterTheEnd(t *testing.T) {
	u := claiming(t)
	u.write("sur\n")
	u.seesNo("\n5\n")
	u.rightClick("3")
	u.sees("Note it as claimed today")
	u.click("It will not come")
	u.hasClaims("Sur (2) missing ×0", "Sur (3) not_coming ×0", "Anales (10) missing ×0")
	u.ctrl(fyne.KeyZ)
	u.hasClaims("Sur (2-3) missing ×0", "Anales (10) missing ×0")
}

func TestLettersArePrintedInTheLibrarysWordsAndNoted(t *testing.T) {
	u := claiming(t)
	u.ctrl(fyne.KeyL)
	u.click("Letters…", "Wording…")
	u.write("\tCalle 7\nLa Plata\tFaltantes")
	u.click("Save")
	u.sees("Faltantes\n\nDear Sir or Madam,", "Sur\n- no. 2 ("+lastYear+")\n- no. 3", "Biblioteca Ñ\nCalle 7\nLa Plata")
	if diff := cmp.Diff(model.Wording{Address: "Calle 7\nLa Plata", Subject: "Faltantes"}, must(u.catalogue.Settings(t.Context())).ClaimWording); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	u.click("Print all 2")
	pages := strings.Split(string(must(exec.Command("pdftotext", u.opened[0], "-").Output())), "\f")
	for i, want := range [][]string{{"Biblioteca Ñ", "Kiosco", "Faltantes", "Sur", "no. 3"}, {"La Plata", "Libros & Cía.", "Anales", "no. 10"}} {
		for _, text := range want {
			if !strings.Contains(pages[i], text) || strings.Contains(pages[i], "Caras") {
				t.Errorf("page %d should have %q and no old gap:\n%s", i+1, text, pages[i])
			}
		}
	}
	u.hasClaims("Sur (2-3) missing ×1", "Anales (10) missing ×1")
	u.press(fyne.KeyEscape)
	u.sees(inDays(0).Shown())
	u.ctrl(fyne.KeyZ)
	u.hasClaims("Sur (2-3) missing ×0", "Anales (10) missing ×0")
}

func TestLetterIsHandedToTheMailProgramOrCopied(t *testing.T) {
	u := claiming(t)
	desktop := newMailer()
	u.ctrl(fyne.KeyL)
	u.press(fyne.KeyDown)
	u.click("Letters…", "Supplier…")
	u.write("ventas\n")
	u.sees("“ventas” is not an e-mail address", "<ventas>")
	u.write("@example.org\n")

	desktop.failure = errors.New("no handler")
	u.click("E-mail")
	u.sees("could not be opened (no handler)")
	u.press(fyne.KeyEscape)
	u.hasClaims("Sur (2-3) missing ×0", "Anales (10) missing ×0")
	desktop.failure = nil
	u.click("E-mail")
	if address := desktop.opened[1]; address.Opaque != "ventas@example.org" || !strings.Contains(address.Query().Get("body"), "Anales\r\n- no. 10") {
		t.Errorf("it opened %s", address)
	}
	u.hasClaims("Sur (2-3) missing ×0", "Anales (10) missing ×1")

	u.press(fyne.KeyEscape)
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.ClaimWording.Closing = strings.Repeat("Gracias. ", 200) }))
	u.click("Letters…", "E-mail")
	u.sees("too long")
	u.write("\n")
	if copied := desktop.Clipboard().Content(); desktop.opened[2].Query().Has("body") || strings.Count(copied, "Gracias.") != 200 {
		t.Errorf("it opened %s and copied %q", desktop.opened[2], copied)
	}
}

func TestSuppliersAreRenamedAndMerged(t *testing.T) {
	u := claiming(t)
	u.ctrl(fyne.KeyL)
	u.click("Suppliers…")
	u.sees("Kiosco", "2 titles")
	u.write("\n")
	u.canvas().FocusPrevious()
	u.write("libros & cia.\n")
	u.sees("There is a supplier called “Libros & Cía.” already")
	u.press(fyne.KeyEscape)
	u.click("Actions")
	u.press(fyne.KeyDown, fyne.KeyRight, fyne.KeyReturn)
	u.sees("3 titles")
	u.press(fyne.KeyEscape)
	u.seesNo("Kiosco")
	u.ctrl(fyne.KeyZ)
	u.sees("Kiosco\nSur")
}

func TestSubscriptionIsGivenAnEndListedAndRenewed(t *testing.T) {
	u := newUser(t)
	u.subscribe("Anales", store.Subscription{Supplier: "Librería Sur"}, "")
	u.subscribe("Sur", store.Subscription{}, "")
	u.ctrl(fyne.Key3)
	u.write("sur\n")
	u.ctrl(fyne.KeyE)
	u.write("\t\t\t\t\t\t\tlibreria sur\t\tpronto\n")
	u.sees("Subscribed until: “pronto” is not a date", "<libreria sur>")
	u.canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	u.write(inDays(10).Shown() + "\n")
	u.ctrl(fyne.KeyL)
	u.click("Subscriptions (1)…")
	u.sees("Sur\nLibrería Sur\n" + inDays(10).Shown() + "\nabout to end")
	u.click("Renew for a year")
	u.sees("None ends in the next 60 days", "“Sur” is renewed for a year.")
	u.click("Undo (Ctrl+Z)")
	u.write("\n")
	u.sees("<Sur>", "No issues yet")
	if end := must(u.catalogue.Serial(t.Context(), 2)).Ends; end != inDays(10) {
		t.Errorf("it ends on %s", end)
	}
}

func TestReceiveOpensOnWhatIsDueOrLate(t *testing.T) {
	u := newUser(t)
	for n := range 120 {
		must(u.catalogue.SaveRecord(t.Context(), serial(fmt.Sprintf("Boletos %03d", n), "")))
	}
	u.subscribe("Anales", store.Subscription{Ends: "2009-03-31"}, "2009", "1")
	u.subscribe("Sur", store.Subscription{Ends: model.Day(lastYear + "-04-30")}, lastYear, "3")
	u.ctrl(fyne.Key3)
	u.sees("Sur\n1 late\nWaiting for no. 4 (" + lastYear + ")\nAnales\n2 late\nWaiting for no. 2 (2009) and 1 more\nBoletos 000")
	u.write("\n\n")
	u.sees("<Sur>", lastYear+" (3-4)")
	u.ctrl(fyne.KeyF)
	u.seesNo("1 late")

	u.hurried = true
	u.ctrl(fyne.KeyF)
	u.writeAhead("boletos 119\n")
	u.sees("<Boletos 119>")
}

func TestTitlesFoundLaterDoNotMoveTheSelection(t *testing.T) {
	u := newUser(t)
	for n := range 120 {
		must(u.catalogue.SaveRecord(t.Context(), serial(fmt.Sprintf("Boletos %03d", n), "")))
	}
	u.subscribe("Sur", store.Subscription{}, "2009", "3")
	u.hurried = true
	u.ctrl(fyne.Key3)
	u.press(fyne.KeyDown, fyne.KeyDown)
	u.hurried = false
	u.settle()
	u.write("\n")
	u.sees("<Boletos 002>")
}

func TestClaimsDialogsFitTheSmallestWindowInBothLanguages(t *testing.T) {
	u := claiming(t)
	u.subscribe("Ecos", store.Subscription{Supplier: strings.Repeat("Distribuidora ", 9)}, lastYear, "1", "3")
	for _, language := range []string{"es", "en"} {
		must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.Language = language }))
		u.restart()
		u.resize(snugSize)
		u.ctrl(fyne.Key3)
		u.ctrl(fyne.KeyL)
		u.fits()
		for _, key := range []string{"letter.command", "letter.wording"} {
			u.click(u.shell.frame.T(key))
			u.fits()
		}
	}
}

// fits checks that the dialog on top is whole without scrolling.
func (u *user) fits() {
	u.t.Helper()
	for _, s := range u.texts() {
		for _, holder := range s.holders {
			if scroll, ok := holder.(*container.Scroll); ok {
				if needs := scroll.Content.MinSize(); needs.Max(scroll.Size()) != scroll.Size() {
					u.t.Fatalf("the dialog with %q needs %v and has %v", s.text, needs, scroll.Size())
				}
			}
		}
	}
}
