package ui

import (
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

// withVolumes returns a user on Receive with the quarterly Sur chosen. Its inventory numbers 1 to 8 are
// v. 1 and v. 2, 9 to 11 are v. 3 without no. 2, and 12 is a second copy of v. 1 no. 1.
func withVolumes(t *testing.T) *user {
	t.Helper()
	sur := serial("Sur", "")
	sur.Elements = append(sur.Elements, isbd.Element{Kind: isbd.Note, Text: "Trimestral"})
	u := newUser(t, sur)
	for _, text := range strings.Fields("111 121 131 141 211 221 231 241 311 331 341 112") {
		must(u.catalogue.Receive(t.Context(), store.Receipt{
			Record: 1, Library: "IIG", Copy: text[2:], Shelving: model.Shelving{CallNumber: "H 05", Location: "Sala"},
			Issue: issuecode.Issue{Year: strconv.Itoa(2000 + int(text[0]-'0')), Volume: text[:1], Number: text[1:2]},
		}))
	}
	must(0, u.catalogue.ChangeSettings(t.Context(), func(s *model.Settings) { s.LibraryName = "Biblioteca Central" }))
	u.restart()
	u.ctrl(fyne.Key3)
	u.write("sur\n")
	return u
}

func (u *user) hasAway(want ...string) {
	u.t.Helper()
	var got []string
	for _, s := range must(u.catalogue.AtBinder(u.t.Context())) {
		got = append(got, s.Binder+": "+s.Lettering+": "+s.Extent.Holds)
	}
	u.same("the binder", got, want)
}

func (u *user) lastPDFSays(texts ...string) {
	u.t.Helper()
	pdf := strings.Join(strings.Fields(u.lastPDF()), " ")
	for _, text := range texts {
		if !strings.Contains(pdf, text) {
			u.t.Errorf("%q is not in the PDF: %s", text, pdf)
		}
	}
}

func TestReadyVolumeIsSentTakenBackLabelledAndLentByKeyboard(t *testing.T) {
	u := withVolumes(t)
	u.ctrlShift(fyne.KeyB)
	u.sees("Sur\nv. 1 (2001)\n4\nH 05\nSala\nComplete", "v. 2 (2002)")
	u.seesNo("v. 3")
	u.write("\n")
	u.sees("v. 1, no. 1 (2001)\n1 (2 held)\n000001", "<Sur / v. 1 / 2001 / H 05>")
	u.write("Pérez\tBlue cloth\n")
	u.lastPDFSays("Biblioteca Central Binding slip no. 1 Title Sur Volume v. 1 (2001) Contents 4 issues: 2001, 1 (1-4) Missing None",
		"Binder Pérez", "Notes Blue cloth", "Spine lettering Sur v. 1 2001 H 05", "v. 1, no. 4 (2001) 1 000004")
	u.sees("Sent to the binder: Sur, v. 1 (2001)")
	u.seesNo("Sur\nv. 1 (2001)")
	u.ctrl(fyne.KeyZ)
	u.sees("Sur\nv. 1 (2001)")
	u.hasAway()
	u.write("\n\n")
	u.hasAway("Pérez: Sur / v. 1 / 2001 / H 05: 2001, 1 (1-4)")
	u.press(fyne.KeyEscape)

	u.ctrlShift(fyne.KeyT)
	u.write("\n5\n")
	u.sees("<5>", "belongs to a copy")
	u.press(fyne.KeyBackspace)
	u.write("T-1\n")
	u.sees("Nothing is at the binder", "The volume has inventory number T-1")
	u.press(fyne.KeyEscape)
	u.sees("9 copies", "v. 1 (2001) · bound", "2001-2002, 1-2; 2003, 3 (1,3-4)")

	u.ctrl(fyne.Key4)
	u.sees("10 labels")
	u.write("\n")
	u.lastPDFSays("v. 1 (2001) · bound", "T-1")
	u.write("\n")
	u.sees("10 labels marked as printed")
	u.hasQueued()

	u.ctrl(fyne.Key5)
	u.ctrl(fyne.KeyP)
	u.write("Ana\t31/12/2099\n3\n")
	u.sees("Lent to Ana", "Sur · v. 1 (2001) · bound", "The scan was of v. 1, no. 3 (2001), which is bound in volume T-1")
	u.seesNo("old label")
	u.ctrl(fyne.KeyE)
	u.press(fyne.KeyRight)
	u.sees("v. 1 (2001) · bound · Sur\n0\n1")
}

func TestIncompleteVolumeIsSentAndCancelledByMouse(t *testing.T) {
	u := withVolumes(t)
	ana := must(u.catalogue.SaveBorrower(t.Context(), model.Borrower{Name: "Ana"}))
	must(u.catalogue.Serve(t.Context(), store.DeskScan{Mode: model.Lend, Text: "9", Borrower: ana, Due: "2099-12-31"}))
	u.rightClick("v. 3, no. 4 (2003) · copy 1")
	u.click("Send its volume to the binder…")
	u.sees("Sur, v. 3, no. 1 (2003) · copy 1: it is on loan until 31/12/2099")
	u.click("Go on without it")
	u.sees("Missing: 2003, 3 (2).", "<Sur / v. 3 / no. 3-4 / 2003 / H 05>")
	u.click("v. 3, no. 4 (2003)", "Leave out")
	u.sees("<Sur / v. 3 / no. 3 / 2003 / H 05>")
	u.ctrl(fyne.KeyZ)
	u.click("Send and print the slip")
	u.lastPDFSays("Missing 2003, 3 (2)")
	u.sees("at binder", "Sent to the binder: Sur, v. 3, no. 3-4 (2003)")

	u.ctrl(fyne.Key5)
	u.write("10\n")
	u.sees("! At the binder", "At the binder since")
	u.rightClick("! At the binder")
	u.click("Cancel the sending")
	u.hasAway()
	u.ctrl(fyne.KeyZ)
	u.hasAway(": Sur / v. 3 / no. 3-4 / 2003 / H 05: 2003, 3 (3-4)")
}

func TestAnotherCopyIsBoundFromTheGridAndUnbound(t *testing.T) {
	u := withVolumes(t)
	u.ctrl(fyne.KeyG)
	for range 40 {
		u.press(fyne.KeyLeft)
	}
	u.ctrl(fyne.KeyB)
	u.click("Another copy")
	u.sees("2 (2 held)\n000012")
	u.click("It is bound already…", "Enter the volume")
	u.sees("The volume has inventory number 000013")

	u.ctrl(fyne.Key1)
	u.write("000012")
	u.wait()
	u.ctrl(fyne.KeyJ)
	u.write("\n")
	u.click("Show the volume's issues…")
	u.sees("Bound volume 000013", "v. 1, no. 1 (2001)\n2\n000012")
	u.click("v. 1, no. 2 (2001)", "Take out of the volume")
	u.sees("3 issues", "Left out, though the library has it: 2001, 1 (2)")
	u.ctrl(fyne.KeyZ)
	u.sees("4 issues")
	u.press(fyne.KeyEscape)
	u.rightClick("v. 1 (2001) · bound")
	u.click("Unbind: make its issues loose")
	u.sees("12 copies", "Its 4 issues are loose again")
	u.ctrl(fyne.KeyZ)
	u.sees("9 copies", "v. 1 (2001) · bound")
}

func TestSeveralVolumesGoTogetherWithASlipEach(t *testing.T) {
	u := withVolumes(t)
	u.menu("Ready to bind…")
	u.clickWith(fyne.KeyModifierShift, 1, "v. 2 (2002)")
	u.click("Send to the binder…")
	u.sees("Send 2 volumes to the binder")
	u.write("Pérez\n")
	u.hasAway("Pérez: Sur / v. 1 / 2001 / H 05: 2001, 1 (1-4)", "Pérez: Sur / v. 2 / 2002 / H 05: 2002, 2 (1-4)")
	u.lastPDFSays("Binding slip no. 1", "Binding slip no. 2")
	u.sees("No complete volume is waiting")
	u.press(fyne.KeyEscape)
	u.menu("At the binder…")
	u.rightClick("v. 2 (2002)")
	u.click("Print the slip again")
	u.lastPDFSays("Binding slip no. 2 Title Sur Volume v. 2 (2002)")
	u.rightClick("v. 1 (2001)")
	u.click("Cancel the sending")
	u.seesNo("Sur\nv. 1 (2001)")
	u.ctrl(fyne.KeyZ)
	u.sees("v. 1 (2001)")
}

func TestVolumeIsWithdrawnOnlyByItsOwnCommand(t *testing.T) {
	u := withVolumes(t)
	must(u.catalogue.Bind(t.Context(), model.Shelving{}, 5, 6, 7, 8))
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.Key3)
	u.click("v. 3, no. 1 (2003) · copy 1")
	u.clickWith(fyne.KeyModifierShift, 1, "v. 2 (2002) · bound")
	u.rightClick("v. 2 (2002) · bound")
	u.sees("Withdraw this copy")
	u.click("Withdraw the volume, with its 4 issues")
	u.sees("2001, 1; 2003, 3 (1,3-4)")
	u.ctrl(fyne.KeyZ)
	u.sees("2001-2002, 1-2; 2003, 3 (1,3-4)")
}

func TestBoundIssueIsCorrectedFromItsVolume(t *testing.T) {
	u := withVolumes(t)
	volume := must(u.catalogue.Bind(t.Context(), model.Shelving{}, 9, 10, 11))
	u.ctrl(fyne.Key1)
	u.ctrl(fyne.Key3)
	u.rightClick("v. 3 (2003) · bound")
	u.click("Show the volume's issues…", "v. 3, no. 3 (2003)", "Correct the issue")
	u.write("\t\t2\n")
	u.same("the volume", []string{must(u.catalogue.Copy(t.Context(), volume.ID)).Volume.Holds}, []string{"2003, 3 (1-2,4)"})
	u.sees("v. 3 (2003) · bound")
}
