package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
)

// guess tries each option in turn until an exercise of steps has ended.
func (u *user) guess() {
	for n := 0; !strings.Contains(u.screen(), "Next exercise"); n++ {
		u.write(string(rune('1'+n%4)) + "\n")
	}
}

func TestPracticeOnARecordMarksHintsAndLeavesItAlone(t *testing.T) {
	record := serial("Sur", "ISSN 0018-9294")
	record.Elements = append(record.Elements, isbd.Element{Kind: isbd.OtherTitle, Text: "revista"})
	u := newUser(t, record)
	u.ctrl(fyne.Key6)
	u.ctrl(fyne.KeyU)
	u.write("Inés\n")
	u.press(fyne.KeyEnd, fyne.KeyUp, fyne.KeyUp)
	u.write("\n\n")
	for range 3 {
		u.guess()
		u.write("\n")
	}
	u.sees("There are 2 mistakes")
	u.ctrl(fyne.KeyR)
	u.sees("does not count as solved")
	u.write("\n")
	u.ctrl(fyne.KeyH)
	u.sees("The areas, in order")
	u.write("Sur: revista. -- ISSN 0018-9294\n")
	u.sees("Sur:␣revista", "check the spaces", "ISBD(G) 1.4")
	u.write("\n")
	u.sees("A space is missing before the mark")
	u.press(fyne.KeyHome, fyne.KeyRight, fyne.KeyRight, fyne.KeyRight)
	u.write(" \n")
	u.sees("Correct now")
	u.hasStored("Sur : revista. — ISSN 0018-9294")
	if progress := must(u.catalogue.Progress(t.Context(), "Inés")); progress.Skills["1.4"].Owed == 0 ||
		len(must(u.catalogue.Progress(t.Context(), "")).Skills) > 0 {
		t.Errorf("got %+v", progress)
	}
}

// onlyFile returns the one of a name in the output folder.
func (u *user) onlyFile(pattern string) string {
	return must(filepath.Glob(filepath.Join(filepath.Dir(u.opened[0]), pattern)))[0]
}

func TestASetGoesFromTheTeacherToTheStudentsAndBack(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.ctrl(fyne.KeyP)
	u.write("Parcial\t5\n")
	if text := u.lastPDF(); !strings.Contains(text, "5. Write the description") || !strings.Contains(text, "With the item in hand") || strings.Contains(text, "Key") {
		t.Fatalf("the worksheet says %s", text)
	}
	u.opened = append(u.opened, u.onlyFile("key*.pdf"))
	u.lastPDFSays("Key: Parcial")
	file := u.onlyFile("exercises*.json")
	set := must(learn.ReadSet(must(os.ReadFile(file))))
	u.press(fyne.KeyEscape, fyne.KeyEnd)
	u.write("\n" + file + "\nInés\n")
	u.write(string(rune('1'+set.Exercises[0].Steps()[0].Right)) + "\n")
	u.seesNo("✓")
	for range 4 {
		u.ctrl(fyne.KeyR)
	}
	u.write(set.Exercises[4].Answer() + "\n")
	u.sees("Parcial · Inés", "In part", "Skipped", "✓ Right")
	u.click("Hand in…")

	folder := t.TempDir()
	must(0, os.Rename(u.onlyFile("hand-in*ines.json"), filepath.Join(folder, "ines.json")))
	left := learn.Begin(set, "Ines", time.Now())
	left.Answers = []learn.Answer{{Choices: []int{(set.Exercises[0].Steps()[0].Right + 1) % 2}}}
	for name, content := range map[string][]byte{"otra.json": must(learn.HandIn([]learn.Attempt{left})), "rota.json": []byte(`{"format":`), "foto.jpg": nil} {
		must(0, os.WriteFile(filepath.Join(folder, name), content, 0o600))
	}
	teacher := newUser(t)
	teacher.ctrl(fyne.Key6)
	teacher.shell.onDropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(folder)})
	teacher.settle()
	teacher.sees("2 files could not be read", "2 new results", "rota.json: It is damaged", "foto.jpg: It is not a hand-in")
	teacher.press(fyne.KeyEscape)
	teacher.sees("Inés", "Finished", "Abandoned at no. 2")
	teacher.click("Students…", "Ines", "Rename")
	teacher.write("Inés\n")
	teacher.click("Join them")
	teacher.press(fyne.KeyEscape)
	teacher.click("By rule")
	teacher.write("\t\t\n")
	teacher.lastPDFSays("Who missed it", "Inés")
	if names := must(teacher.catalogue.Students(t.Context())); len(names) != 1 {
		t.Errorf("the students are %q", names)
	}
}

func TestAnItemIsDescribedAndEachAspectMarked(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.press(slices.Repeat([]fyne.KeyName{fyne.KeyDown}, 14)...)
	u.sees("The map’s panel", "With the item in hand")
	u.write("\n")
	for range 4 {
		u.ctrl(fyne.KeyR)
		u.write("\n")
	}
	u.write("Zeta\n")
	u.sees("Choice: ", "Transcription: ", "Order: ", "Punctuation: ")
	u.ctrl(fyne.KeyR)
	u.sees("You had written: Zeta", "Scale 1:")
}

func TestExploreShowsWhatItMended(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.ctrl(fyne.KeyE)
	u.write("Sur.- Lima: Sol, 1998. 230 p.: il.")
	u.sees("4 marks were mended", "Lima: Sol,   →   Lima : Sol,", "“␣:␣” announces the element “Other physical details”")
}

func TestExploreAndTheLessonOnAField(t *testing.T) {
	u := describing(t, isbd.General, isbd.Book)
	u.nextAreas(3)
	u.ctrlShift(fyne.KeyA)
	u.sees("Where, who and when")
	u.ctrl(fyne.KeyE)
	u.write("Sur / Ocampo")
	u.sees("Ocampo  →  “␣/␣” announces the element “Statement of responsibility”")
}

func TestLongLessonIsReadToItsEndByKeyboard(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.write("\t\t")
	reader, focused := u.canvas().Focused().(*widgets.Reader)
	if !focused {
		t.Fatalf("the keyboard is in a %T", u.canvas().Focused())
	}
	scroll := test.WidgetRenderer(reader).Objects()[0].(*fyne.Container).Objects[0].(*container.Scroll)
	u.press(fyne.KeyPageDown, fyne.KeyPageDown)
	if end := scroll.Content.MinSize().Height - scroll.Size().Height; end <= 0 || scroll.Offset.Y != end {
		t.Errorf("it is at %v of %v", scroll.Offset.Y, end)
	}
}

func TestTestIsNotLostToAStrayKey(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.press(fyne.KeyEnd, fyne.KeyUp, fyne.KeyReturn)
	u.ctrl(fyne.KeyU)
	u.write("Inés\n")
	u.ctrl(fyne.KeyE)
	u.write("\n")
	u.press(fyne.KeyEscape, fyne.KeyReturn)
	u.sees("1 of 10")
	for range 10 {
		u.ctrl(fyne.KeyR)
	}
	u.sees("Inés", "0 of 10")
	u.restart()
	u.ctrl(fyne.Key6)
	u.ctrl(fyne.KeyT)
	u.sees("Inés", "0 of 10")
}

func TestAnAbandonedTestIsReportedWithoutItsAnswers(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.press(fyne.KeyEnd, fyne.KeyUp, fyne.KeyReturn)
	u.ctrl(fyne.KeyR)
	u.press(fyne.KeyEscape)
	u.click("Leave the test")
	u.sees("Abandoned at no. 2")
	u.seesNo("Right answer")
}
