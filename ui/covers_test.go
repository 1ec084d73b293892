package ui

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	run "fasciculo/model/serial"
	"fasciculo/store"
)

// receivingA returns a user on Receive, with a title of some frequency chosen.
func receivingA(t *testing.T, frequency string) *user {
	t.Helper()
	record := serial("Sur", "")
	record.Elements = append(record.Elements, isbd.Element{Kind: isbd.Note, Text: frequency})
	u := newUser(t, record)
	u.ctrl(fyne.Key3)
	u.write("sur\n")
	return u
}

func (u *user) paste(text string) {
	clipboard := fyne.CurrentApp().Clipboard()
	clipboard.SetContent(text)
	u.canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
	u.settle()
}

func (u *user) seesIssue(series, year, volume, number, when string) {
	u.t.Helper()
	u.sees("Series\n<" + series + ">\nYear\n<" + year + ">\nVolume\n<" + volume + ">\nNumber\n<" + number + ">\nMonth, season or date\n<" + when + ">")
}

// showing returns the first visible object that a test accepts.
func (u *user) showing(accepts func(fyne.CanvasObject) bool) fyne.CanvasObject {
	u.t.Helper()
	for objects := []fyne.CanvasObject{u.canvas().Content()}; len(objects) > 0; objects = objects[1:] {
		switch o := objects[0]; {
		case !o.Visible():
		case accepts(o):
			return o
		default:
			if c, ok := o.(*fyne.Container); ok {
				objects = append(objects, c.Objects...)
			} else if w, ok := o.(fyne.Widget); ok {
				objects = append(objects, test.WidgetRenderer(w).Objects()...)
			}
		}
	}
	u.t.Fatalf("it is not on the screen:\n%s", u.screen())
	return nil
}

func TestACoverFallsIntoItsFieldsAndTheNextIsOffered(t *testing.T) {
	const cover = "2.ª época, año 12, n.º 140, mayo de 2024"
	for _, enter := range []func(*user){func(u *user) { u.paste(cover) }, func(u *user) { u.write("\t\t" + cover + "\n") }} {
		u := receivingA(t, "Mensual")
		enter(u)
		u.seesIssue("2.ª época", "2024", "año 12", "n.º 140", "mayo")
		u.hasQueued()
		u.write("\n")
		u.seesIssue("2.ª época", "2024", "año 12", "141", "junio")
		u.write("149")
		u.seesIssue("2.ª época", "2025", "año 13", "149", "febrero")
		u.write("\n")
		u.hasQueued("IIGSUR-----202401200140--0001", "IIGSUR-----202501300149--0001")
		u.sees("Received: 2.ª época, año 13, n.º 149 (febrero 2025)", "2.ª época: 2024, 12 (140); 2025, 13 (149)")
		u.write("7")
		u.seesIssue("2.ª época", "2025", "año 13", "7", "")
	}
}

func TestWhatIsNotUnderstoodIsSaidBeforeACodeIsGiven(t *testing.T) {
	u := receivingA(t, "Mensual")
	u.write("2024\t\t7, mayo, homenaje")
	u.sees("“homenaje” is not understood")
	u.write("\n")
	u.hasQueued()
	u.seesIssue("", "2024", "", "7", "mayo «homenaje»")
	u.write("\n")
	u.sees("Received: no. 7, homenaje (mayo 2024)")
	u.paste("n.º 8, junio de 2024, precio 10 pesos")
	u.ctrl(fyne.KeyM)
	u.seesIssue("", "2024", "", "n.º 8", "junio")
}

func TestADailyGoesByItsDates(t *testing.T) {
	u := receivingA(t, "Diario")
	u.paste("30/01/2020")
	u.write("\n\n2/2\n")
	u.hasQueued("IIGSUR-----202000030ENE--0001", "IIGSUR-----202000031ENE--0001", "IIGSUR-----20200002FEB---0001")
	u.seesIssue("", "2020", "", "", "3/2")
	u.sees("Feb. 2020", "2020 (30-31 ene., 2 feb.)")
	u.ctrl(fyne.KeyG)
	u.press(fyne.KeyLeft, fyne.KeyLeft)
	u.sees("1/2/2020 · missing")

	u.ctrl(fyne.KeyE)
	u.write("\t\t\t\tSaturdays and Mondays")
	u.sees("4/2/2020\n5/2/2020")
	u.write("\n")
	u.sees("2020 (30 ene.-2 feb.)")
}

func TestNumberingThatGoesBackwardsIsAskedAbout(t *testing.T) {
	for answer, want := range map[string]string{"\n": "series 2", "\t\t\n": ""} {
		u := receivingA(t, "Trimestral")
		u.write("2024\t12\t47\n\n")
		u.paste("v. 1, no. 1, 2025")
		u.sees("The numbering goes backwards")
		u.write("\n")
		u.sees("Has a new series begun?")
		u.press(fyne.KeyEscape)
		u.hasQueued("IIGSUR-----202401200047--0001", "IIGSUR-----202401200048--0001")
		u.write("\n" + answer + "\n")
		u.seesIssue(want, "2025", "v. 1", "3", "")
	}
}

func TestADoubleClickChoosesOrReceivesOnce(t *testing.T) {
	u := newUser(t, serial("Sur", ""))
	u.ctrl(fyne.Key3)
	u.click("Sur")
	u.write("2024\t\t1")
	u.clickWith(0, 2, "Receive")
	u.hasQueued("IIGSUR-----202400000001--0001")
}

func TestATitleIsShelvedOnceForAllItsCopies(t *testing.T) {
	u := receivingA(t, "Mensual")
	u.write("2024\t\t1\n\n")
	u.ctrl(fyne.KeyU)
	u.sees("Also apply them to its 2 copies")
	u.write("H 05\tSala\n")
	u.sees("2 copies were changed")
	u.write("\n")
	for _, c := range must(u.catalogue.HeldCopies(t.Context(), 1, issuecode.Range{})) {
		if c.CallNumber != "H 05" || c.Location != "Sala" {
			t.Errorf("number %s is at %+v", c.Issue.Number, c.Shelving)
		}
	}
	u.sees("3 copies")
}

func TestABackRunTakesExceptionsAsPeopleWriteThem(t *testing.T) {
	u := receivingA(t, "Mensual")
	u.paste("año 60, n.º 241, enero de 2010")
	u.write("\n")
	u.ctrl(fyne.KeyR)
	u.write("enero 2007 - diciembre 2009\t57-59\t\t\t\t\t\t\t205-240\t215, 222")
	u.sees("34 issues", "From año 57, n.º 205 (enero 2007)", "2 are left out:\n2007, 57 (215); 2008, 58 (222)")
	u.write("\n")
	u.sees("2007, 57 (205-214,216); 2008, 58 (217-221,223-228); 2009, 59 (229-240); 2010, 60 (241)")
}

func TestAChangeOfLanguageKeepsTheTitleAndTheIssue(t *testing.T) {
	for typed, want := range map[string]string{"": "<2>", "9": "<9>"} {
		u := receivingA(t, "Mensual")
		u.write("2024\t\t1\n" + typed)
		u.ctrl(fyne.Key1)
		u.shell.frame.ChangeSettings(func(s *model.Settings) { s.Language = "es" })
		u.shell.restyle()
		u.ctrl(fyne.Key3)
		u.sees("<Sur>", "Número\n"+want)
	}
}

func TestARefusalIsInViewInTheSmallestWindow(t *testing.T) {
	u := receivingA(t, "Mensual")
	u.shell.frame.Window.Resize(fyne.NewSize(1014, 600))
	u.write("2024\t\t1\n1\n")
	top := func(o fyne.CanvasObject) float32 { return fyne.CurrentApp().Driver().AbsolutePositionForObject(o).Y }
	hints := u.showing(func(o fyne.CanvasObject) bool {
		_, isHints := o.(*widgets.Hints)
		return isHints
	})
	box := u.showing(func(o fyne.CanvasObject) bool {
		_, isCheck := o.(*widgets.Check)
		return isCheck
	})
	if end := top(hints) + hints.MinSize().Height; end > top(box) || hints.Size().Height < hints.MinSize().Height {
		t.Errorf("the hints end at %v, and the buttons start at %v", end, top(box))
	}
}

func TestABackRunOfADailyKeepsItsNeverDays(t *testing.T) {
	u := receivingA(t, "Diario")
	u.paste("30/12/2019")
	u.write("\n")
	u.ctrl(fyne.KeyR)
	u.write("20/12/2019 - 29/12/2019\t\t\t\t\tSundays, 25 December\n")
	u.sees("7 issues", "2019 (20-30 dic.)")
}

func BenchmarkReceivingADailyOf20000(b *testing.B) {
	u := newUser(b, serial("Sur", ""))
	issues := must(run.BackRun{
		Pattern: run.Pattern{Naming: run.Continuous, PerYear: 365, Closed: []time.Weekday{time.Sunday}},
		Years:   "1/1/1961 - 31/12/2025", Volumes: "1-65", Except: "marzo de 1980; v. 30; 15 de junio de 1999",
	}.Issues())
	must(u.catalogue.ReceiveRun(b.Context(), store.Receipt{Record: 1, Library: "IIG"}, issues, false, func(float64) {}))
	u.ctrl(fyne.Key3)
	u.write("sur\n")
	b.Run("key", func(b *testing.B) { // With the catalogue's answer.
		for n := 0; b.Loop(); n++ {
			if n%5 == 0 {
				u.canvas().Focused().(*widgets.Entry).SelectAll()
			}
			u.write("20123"[n%5 : n%5+1])
		}
	})
	b.Run("enter", func(b *testing.B) { // Until the next issue is offered.
		u.ctrl(fyne.KeyF)
		u.write("sur\n")
		for b.Loop() {
			u.hurried = true
			u.write("\n")
			b.StopTimer()
			u.hurried = false
			u.settle()
			b.StartTimer()
		}
	})
	b.Run("grid", func(b *testing.B) { // From the issues to the cells in view.
		grid := forms.NewGrid()
		grid.Resize(fyne.NewSize(800, 200))
		for b.Loop() {
			grid.Set(run.NewRun(issues, "Diario", nil).Cells(time.Now()))
		}
	})
	b.Run("title", func(b *testing.B) { // From the file to the whole screen.
		for b.Loop() {
			u.shell.show(receivePlace)
			u.settle()
		}
	})
}
