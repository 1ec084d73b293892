package ui

import (
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"

	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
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
	u.sees("Sur:␣revista", "A space is missing before the mark", "ISBD(G) 1.4")
	u.press(fyne.KeyHome, fyne.KeyRight, fyne.KeyRight, fyne.KeyRight)
	u.write(" \n")
	u.sees("Correct now")
	u.hasStored("Sur : revista. — ISSN 0018-9294")
	if progress := must(u.catalogue.Progress(t.Context(), "Inés")); progress.Skills["1.4"].Owed == 0 ||
		len(must(u.catalogue.Progress(t.Context(), "")).Skills) > 0 {
		t.Errorf("got %+v", progress)
	}
}

func TestTeachersSetIsTakenAndReported(t *testing.T) {
	u := newUser(t)
	u.ctrl(fyne.Key6)
	u.ctrl(fyne.KeyP)
	u.write("\t5\n")
	if text := u.lastPDF(); !strings.Contains(text, "5. Write the description") || !strings.Contains(text, "Key: The general rules") {
		t.Fatalf("the worksheet says %s", text)
	}
	u.sees(".pdf, the worksheet and its key", ".json, for students")
	u.press(fyne.KeyEscape, fyne.KeyEnd)
	u.write("\n" + must(filepath.Glob(filepath.Dir(u.opened[0]) + "/*.json"))[0] + "\n")
	for range 5 {
		u.ctrl(fyne.KeyR)
		u.write("\n")
	}
	u.write("\t\n")
	if text := u.lastPDF(); !strings.Contains(text, "0 of 5") || strings.Count(text, "Skipped") != 5 {
		t.Errorf("the report says %s", text)
	}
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
		u.write("\n")
	}
	u.write("\n")
	u.sees("Inés", "0 of 10")
	u.press(fyne.KeyEscape)
	u.ctrl(fyne.KeyT)
	u.sees("Inés", "0 of 10")
}
