package ui

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model/isbd"
)

// describing returns a user with a new record of a material, in a profile.
func describing(t *testing.T, profile isbd.Profile, material isbd.Material) *user {
	t.Helper()
	u := newUser(t)
	u.shell.frame.Settings.Profile = profile
	u.ctrlShift(fyne.KeyN)
	u.choose(slices.Index(isbd.Materials(), material))
	return u
}

// insert takes the nth helper of the current field, counting from 0.
func (u *user) insert(n int) {
	u.ctrl(fyne.KeyI)
	u.choose(n)
}

func TestMaterialChoosesFieldsTermsAndSources(t *testing.T) {
	u := describing(t, isbd.NOM, isbd.Map)
	u.sees("Source: the map itself")
	u.write("Carta\n")
	u.insert(0)
	u.nextAreas(2)
	u.insert(0)
	u.write("1 cm = 5 km")
	u.sees("Escala [1:500,000]")
	u.write("\n\n\n")
	u.insert(0)
	u.write("E 86\tE 79\tN 12\tN 20 30\n\n")
	u.insert(0)
	u.write("\nCajica, S.A.")
	u.sees("Leave out the company form", "NOM\u00a04.7")
	u.ctrl(fyne.KeyM)
	u.write("\n1975")
	u.insert(3)
	u.sees("Carta [Mapa]. -- Escala [1:500,000] (E 79°00' - E 86°00' / N 20°30' - N 12°00'). -- [s.l.] : Cajica, [197-?]\n")
}

func TestHeadingTakesItsElementAndReducedRecordAsksForEssentials(t *testing.T) {
	u := describing(t, isbd.NOM, isbd.Book)
	u.write("La educación\nensayo\nJohn Vaizey")
	u.ctrl(fyne.KeyH)
	u.sees("Vaizey, John. La educación : ensayo\n")
	u.ctrlShift(fyne.KeyG)
	u.sees("Vaizey, John. La educación\n")
	u.ctrl(fyne.KeyReturn)
	u.sees("The place is essential")
	u.ctrl(fyne.KeyM)
	u.write("\nSol\n1990\n30 p.")
	u.ctrl(fyne.KeyReturn)
	u.hasStored("Vaizey, John. La educación. -- [s.l.] : Sol, 1990. -- 30 p.")
	if kept := isbd.First(u.records()[0].Elements, isbd.OtherTitle); kept != "ensayo" {
		t.Errorf("the subtitle is now %q", kept)
	}
}

func TestNoteTemplatesGoInTheirOrder(t *testing.T) {
	u := describing(t, isbd.NOM, isbd.Book)
	u.write("T")
	u.nextAreas(6)
	u.write("Tesis (Maestría)")
	u.insert(1)
	u.write("latín")
	u.sees("T. -- Texto en latín. -- Tesis (Maestría)\n")
}

func TestLevelsAreAddedMovedAndFoundBySearch(t *testing.T) {
	u := describing(t, isbd.General, isbd.Book)
	u.write("Obra")
	u.ctrl(fyne.KeyB)
	u.write("Vol. 2\nDos")
	u.ctrl(fyne.KeyB)
	u.write("Part 1\nHondo")
	u.ctrl(fyne.KeyPageUp)
	u.ctrlShift(fyne.KeyB)
	u.write("Vol. 1\nUno")
	u.ctrlShift(fyne.KeyPageUp)
	u.ctrl(fyne.KeyReturn)
	u.ctrl(fyne.Key1)
	u.write("hondo")
	u.ctrlShift(fyne.KeyC)
	if got := fyne.CurrentApp().Clipboard().Content(); got != "Obra\n    Vol. 1: Uno\n    Vol. 2: Dos\n        Part 1: Hondo" {
		t.Errorf("copied %q", got)
	}
}

func TestArticleTakesItsHostAndBIBLIDFromTheCatalogue(t *testing.T) {
	u := newUser(t, serial("Anales", "ISSN 0272-1716"))
	u.ctrl(fyne.KeyR)
	u.write("1983\nIII\n3\n")
	u.ctrl(fyne.KeyN)
	u.write("Un artículo")
	u.ctrl(fyne.KeyT)
	u.write("\ta\n")
	u.nextAreas(8)
	u.insert(0)
	u.write("anal\n\n\np. 68-70")
	u.insert(0)
	u.sees("BIBLID 0272-1716(1983)3:3p.68-70")
	u.write("\n")
	u.ctrl(fyne.KeyReturn)
	u.hasStored("Anales. — ISSN 0272-1716", "Un artículo. — BIBLID 0272-1716(1983)3:3p.68-70 // Anales. — v. III, no. 3 (1983), p. 68-70")
}

func TestPastedDescriptionHasItsDoubtsMarkedAndMended(t *testing.T) {
	u := describing(t, isbd.General, isbd.Serial)
	fyne.CurrentApp().Clipboard().SetContent("Hola. Adiós / Ana. -- Eudeba. -- 30 p. -- (Austral ; 2).\n")
	u.ctrlShift(fyne.KeyV)
	u.sees("2 cuts are doubtful", "This cut is a guess", "Book")
	u.ctrl(fyne.KeyJ)
	u.sees("<Hola. Adiós>")
	u.nextAreas(3)
	u.ctrlShift(fyne.KeyE)
	u.press(fyne.KeyDown, fyne.KeyDown, fyne.KeyDown, fyne.KeyRight, fyne.KeyDown, fyne.KeyReturn)
	u.ctrl(fyne.KeyReturn)
	u.hasStored("Hola. Adiós / Ana. — Eudeba. — 30 p. — (Austral ; 2)")
	if got := u.records()[0].Elements[2]; got.Kind != isbd.Publisher {
		t.Errorf("got %+v", got)
	}
}

func TestISBNIsExplainedConvertedAndHyphenatedOnceRangesAreLoaded(t *testing.T) {
	u := describing(t, isbd.General, isbd.Book)
	u.nextAreas(7)
	u.write("9681200322")
	u.sees("Group: 968 (Mexico)", "Publisher and title: 120032")
	path := filepath.Join(t.TempDir(), "RangeMessage.xml")
	must(0, os.WriteFile(path, []byte(`<ISBNRangeMessage><RegistrationGroups><Group><Prefix>978-968</Prefix>
		<Rules><Rule><Range>0000000-9999999</Range><Length>2</Length></Rule></Rules></Group></RegistrationGroups></ISBNRangeMessage>`), 0o600))
	u.ctrl(fyne.Key7)
	u.write("\t\t\t\t\t\t\t\t\n" + path + "\n")
	u.restart()
	u.ctrl(fyne.Key2)
	u.nextAreas(7)
	u.insert(0)
	u.sees("<ISBN 978-968-12-0032-9>")
	u.ctrlShift(fyne.KeyI)
	u.write("9772434561006")
	u.sees("ISSN 2434-561X")
}

func TestMarkedRecordsPrintAsCards(t *testing.T) {
	u := newUser(t, serial("Anales", ""), serial("Boletín", ""), serial("Cuadernos", ""))
	u.ctrl(fyne.KeyM)
	u.press(fyne.KeyDown, fyne.KeyDown)
	u.ctrl(fyne.KeyM)
	u.ctrl(fyne.KeyP)
	u.write("\t")
	u.press(fyne.KeyRight, fyne.KeyRight, fyne.KeyReturn)
	if got := strings.Fields(string(must(exec.Command("pdftotext", u.opened[0], "-").Output()))); !slices.Equal(got,
		[]string{"Anales", "Cuadernos"}) {
		t.Errorf("the cards say %q", got)
	}
}

// BenchmarkKeystroke times a key from the field to the preview and the hints, in a record of 200 elements.
func BenchmarkKeystroke(b *testing.B) {
	for _, profile := range []isbd.Profile{isbd.General, isbd.NOM} {
		b.Run(string(profile), func(b *testing.B) {
			record := serial("Revista de ejemplo", "ISSN 0018-9294")
			record.Profile = profile
			kinds := []isbd.Kind{isbd.Responsibility, isbd.Place, isbd.Publisher, isbd.SeriesTitle, isbd.Note, isbd.Note}
			for i := range 198 {
				record.Elements = append(record.Elements, isbd.Element{
					Kind: kinds[i%len(kinds)], Text: "Texto del elemento número " + strconv.Itoa(i),
				})
			}
			u := newUser(b, record)
			u.press(fyne.KeyReturn)
			u.hurried = true
			for i := 0; b.Loop(); i++ {
				if i%20 < 10 {
					u.write("a")
				} else {
					u.press(fyne.KeyBackspace)
				}
			}
		})
	}
}
