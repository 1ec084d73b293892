package ui

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
)

func book(title string, points ...access.Point) model.Record {
	r := serial(title, "")
	r.Material, r.Access = isbd.Book, points
	return r
}

func person(name string) access.Point {
	return access.Point{Kind: access.Person, Text: name, Main: true}
}

func subject(text string) access.Point { return access.Point{Kind: access.Subject, Text: text} }

func (u *user) hasPoints(id model.RecordID, want ...access.Point) {
	u.t.Helper()
	u.wait()
	if diff := cmp.Diff(want, must(u.catalogue.Record(u.t.Context(), id)).Access); diff != "" {
		u.t.Fatalf("(-want +got)\n%s", diff)
	}
}

// clickLink follows a link of the selected record.
func (u *user) clickLink(text string) {
	u.t.Helper()
	u.ctrl(fyne.KeyG)
	u.click(text)
}

func TestNamesAreProposedAndCompletedAndLeaveTheDescriptionAlone(t *testing.T) {
	u := newUser(t, book("Cien años", person("García Márquez, Gabriel, 1927-2014"), access.Point{Kind: access.Subject, Text: "Novela colombiana", Source: "lemb"}))
	u.click("New record", "Book")
	u.write("El coronel\n\nGabriel García Márquez ; translated by Ana Paz")
	u.ctrl(fyne.KeyU)
	u.sees("From the statement of responsibility: García Márquez, Gabriel", "File the title without “El”")
	u.ctrl(fyne.KeyM)
	u.sees("In the catalogue: García Márquez, Gabriel, 1927-2014")
	u.ctrl(fyne.KeyM)
	u.ctrl(fyne.KeyM)
	u.write("\ncolomb")
	u.click("Use it (Ctrl+M)")
	u.write("\n863\n\n")
	u.hasPoints(2, person("García Márquez, Gabriel, 1927-2014"), access.Point{Kind: access.Person, Text: "Paz, Ana", Role: "translator"},
		access.Point{Kind: access.Subject, Text: "Novela colombiana", Source: "lemb"}, access.Point{Kind: access.Class, Text: "863", Source: access.Dewey})
	u.hasStored("Cien años", "El coronel / Gabriel García Márquez ; translated by Ana Paz")
}

func TestLastPointIsRemovedAndComesBack(t *testing.T) {
	u := newUser(t, book("Ríos", subject("Agua")))
	u.write("\n")
	u.ctrl(fyne.KeyU)
	u.press(fyne.KeyDown)
	u.ctrlShift(fyne.KeyDelete)
	u.hasPoints(1)
	u.ctrl(fyne.KeyZ)
	u.hasPoints(1, subject("Agua"))
}

func TestHeadingAndMainNameFollowEachOther(t *testing.T) {
	u := describing(t, isbd.NOM, isbd.Book)
	u.write("Ríos\n\nJuan Gil Paz")
	u.ctrl(fyne.KeyH)
	u.write(" A.")
	u.hasPoints(1, person("Gil Paz, Juan A."))
	u.ctrl(fyne.KeyU)
	u.write(", 1950-")
	u.sees("Gil Paz, Juan A., 1950-")
	u.wait()
	if got := isbd.First(u.records()[0].Elements, isbd.Heading); got != "Gil Paz, Juan A., 1950-" {
		t.Errorf("the heading is %q", got)
	}
}

func TestNameIsALinkAndItsFormsAreMerged(t *testing.T) {
	u := newUser(t, book("Mares", person("Paz, A.")), book("Ríos", person("Paz, Ana")), book("Sierras", person("Paz, Ana")))
	u.clickLink("Paz, A.")
	u.sees("1 record")
	u.click("Names and subjects…", "Paz, A.")
	u.clickWith(withCtrl, 1, "Paz, Ana")
	u.click("Merge these 2…")
	u.sees("Paz, A.  (1 record)", "<Paz, Ana>")
	u.write("\n")
	u.sees("3 records")
	u.hasPoints(1, person("Paz, Ana"))
	u.ctrl(fyne.KeyZ)
	u.hasPoints(1, person("Paz, A."))
	u.click("Paz, A.", "Rename…")
	u.press(fyne.KeyBackspace)
	u.write("na")
	u.sees("2 other records have that form already")
}

func TestEarlierTitleIsFollowed(t *testing.T) {
	later := serial("Anales", "")
	later.Elements = append(later.Elements, isbd.Element{Kind: isbd.Note, Text: "Continuación de: La Revista vieja"})
	u := newUser(t, later, serial("La revista vieja", ""), serial("Revista vieja y nueva", ""))
	u.clickLink("La Revista vieja")
	u.sees("1 record", "Record 2")
	u.press(fyne.KeyEscape)
	u.sees("3 records")
}

func TestArticleIsCataloguedInItsIssueAndIsNoSerial(t *testing.T) {
	u := receiving(t)
	u.write("2009\t3\t1\n")
	u.rightClick("v. 3, no. 1 (2009) · copy 1")
	u.click("Catalogue an article in it")
	u.wait()
	u.hasStored("Anales", "Sur")
	u.write("Los ríos")
	u.click("Finish")
	u.hasStored("Anales", "Los ríos // Sur. — v. 3, no. 1 (2009)", "Sur")
	u.ctrl(fyne.Key3)
	u.ctrl(fyne.KeyF)
	u.write("ríos")
	u.sees("No serial matches")
}

func TestRecordStartsAsACopyOfAnother(t *testing.T) {
	u := newUser(t, book("Ríos", subject("Agua")))
	u.click("New record", "A copy of another record…", "Choose")
	u.write(" 2")
	u.hasPoints(2, subject("Agua"))
}

func TestCardsHaveTracingsAndOneForEachPoint(t *testing.T) {
	u := newUser(t, book("Los ríos", person("Paz, Ana"), access.Point{Kind: access.Person, Text: "Gil, Juan"}, subject("Agua -- Perú")))
	u.click("Print…", "Cards, one to a page")
	u.write("\t \n")
	u.wait()
	const main = "Paz, Ana Los ríos"
	want := "Agua -- Perú " + main + " Gil, Juan " + main + " " + main + " 1. Agua -- Perú. I. Gil, Juan. II. Title. Los ríos " + main
	if got := strings.Join(strings.Fields(strings.ReplaceAll(u.lastPDF(), "ríos.", "ríos")), " "); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestCopyOnLoanSaysSoAndAGenericTitleNamesItsBody(t *testing.T) {
	bulletin := serial("Boletín", "")
	bulletin.Elements = append(bulletin.Elements, isbd.Element{Kind: isbd.Responsibility, Text: "Academia de Letras"})
	u := newUser(t, bulletin)
	u.ctrl(fyne.KeyR)
	u.write("2009\t\t1\n3\n")
	u.ctrl(fyne.KeyL)
	u.sees("Boletín (Academia de Letras)")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.Key5)
	u.ctrl(fyne.KeyP)
	u.write("Ana\n1\n")
	u.sees("Boletín (Academia de Letras)")
	u.ctrl(fyne.Key1)
	u.write("1")
	u.sees("on loan")
}

func TestAreaThreeAndNoteTemplatesSuitTheRecord(t *testing.T) {
	u := describing(t, isbd.General, isbd.Serial)
	u.nextAreas(2)
	u.seesNo("+ Scale")
	u.nextAreas(4)
	u.write("Continues: ")
	u.seesNo("Leave out")
}

func TestSubjectIsRenamedWithItsSubdivisionsAndUndoneByMouse(t *testing.T) {
	u := newUser(t, book("Ríos", subject("Agua"), subject("Agua -- Perú"), subject("Aguacate")))
	u.click("Names and subjects…", "Subjects", "Rename…")
	u.sees("Also change 1 form with subdivisions")
	u.write("s\n")
	u.hasPoints(1, subject("Aguas"), subject("Aguas -- Perú"), subject("Aguacate"))
	u.click("Undo (Ctrl+Z)")
	u.hasPoints(1, subject("Agua"), subject("Agua -- Perú"), subject("Aguacate"))
}

func TestListShowsWhatItIsSortedByAndTypingEndsALink(t *testing.T) {
	u := newUser(t, book("Mares", subject("Agua")), book("Ríos", person("Paz, Ana")))
	must(u.catalogue.AddCopy(t.Context(), 2, model.Shelving{CallNumber: "551 P3"}))
	u.clickLink("Agua")
	u.write("ríos")
	u.click("By title", "By call number")
	u.sees("551 P3  ·  ")
	u.click("Print…", "Cards, one to a page", "Prepare")
	if u.wait(); !strings.Contains(u.lastPDF(), "551 P3") {
		t.Error("the card has no call number")
	}
}
