package store

import (
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

func coverOf(record model.Record, cover string) Receipt {
	return Receipt{Record: record.ID, Library: "IIG", Issue: issuecode.ParseIssue(cover, "")}
}

func cited(c model.Copy) string {
	d := c.Captioned().Read()
	return d.String() + " #" + strconv.Itoa(c.Number)
}

func TestANumberWithAndWithoutItsMonthIsOneIssue(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	first := must(c.Receive(ctx, coverOf(record, "año 12, n.º 140, 2024")))
	again := coverOf(record, "v. 12, no. 140, mayo 2024")
	_, err := c.Receive(ctx, again)
	wantClash(t, err, "store.already_held", issuecode.FieldCopy, "2")
	again.Copy = "2"
	must(c.Receive(ctx, again))
	if got := cited(must(c.Copy(ctx, first.ID))); got != "año 12, n.º 140 (mayo 2024) #1" {
		t.Errorf("the first copy is %s", got)
	}

	other := coverOf(record, "12(140), junio 2024")
	_, err = c.Receive(ctx, other)
	wantClash(t, err, "store.other_issue", issuecode.FieldNumber, "")
	other.Issue.NumberField = "140B"
	if june := must(c.Receive(ctx, other)); june.IssueID == first.IssueID || cited(june) != "año 12, n.º 140 (junio 2024) #1" {
		t.Errorf("June's is %s, of issue %d", cited(june), june.IssueID)
	}
}

func TestACodeIsFreeUntilItHasLeft(t *testing.T) {
	for name, leave := range map[string]func(*Catalogue, model.Copy) error{
		"": func(c *Catalogue, mistake model.Copy) error { return c.DropLabels(t.Context(), mistake.ID) },
		"printed": func(c *Catalogue, mistake model.Copy) error {
			return c.AddPrintJob(t.Context(), "sheet", model.IssueLabel, []model.LabelItem{{Copy: mistake, Count: 1}})
		},
		"exported": func(c *Catalogue, _ model.Copy) error { return c.PublishAll(t.Context(), Query{Text: "sur"}) },
		"given":    func(c *Catalogue, mistake model.Copy) error { return c.Publish(t.Context(), mistake) },
	} {
		for _, undone := range []bool{false, true} {
			ctx, c := t.Context(), newCatalogue(t)
			record := addSerial(t, c, "Sur", "")
			mistake := must(c.Receive(ctx, receiptOf(record, "248", "")))
			check(leave(c, mistake))
			if undone {
				check(c.UndoReceipts(ctx, mistake.ID))
			} else {
				must(c.CorrectCopy(ctx, mistake.ID, receiptOf(record, "247", "")))
			}
			found := must(c.Scan(ctx, mistake.Code.String())).Copy.ID == mistake.ID
			if _, err := c.Receive(ctx, receiptOf(record, "248", "")); (err == nil) != (name == "") || found != (name != "") {
				t.Errorf("%q, undone %t: the old code finds its copy %t, and the real 248 gets %v", name, undone, found, err)
			}
		}
	}
}

func TestALabelPrintedDuringACorrectionKeepsItsCode(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	read := must(c.Receive(ctx, receiptOf(record, "248", "")))
	must(c.CorrectCopy(ctx, read.ID, receiptOf(record, "247", "")))
	check(c.AddPrintJob(ctx, "sheet", model.IssueLabel, []model.LabelItem{{Copy: read, Count: 1}}))
	if got := must(c.FindCopy(ctx, read.Code.String())).Issue.Number; got != "247" {
		t.Errorf("the label finds number %s", got)
	}
}

func TestUndoingTheOnlyReceiptFreesItsKey(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	receipt := receiptOf(addSerial(t, c, "Sur", ""), "1", "")
	receipt.Key = "SRU"
	check(c.UndoReceipts(ctx, must(c.Receive(ctx, receipt)).ID))
	if title := must(c.CodeTitle(ctx, receipt.Record)); title.Fixed || title.Value != "SUR" {
		t.Errorf("got %+v", title)
	}
}

func TestATitlesShelfGoesToItsNewIssuesOrToAll(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	want := func(when string, shelves ...Shelf) {
		t.Helper()
		var got []Shelf
		for _, held := range must(c.HeldCopies(ctx, record.ID, issuecode.Range{})) {
			got = append(got, Shelf{held.CallNumber, held.Location})
		}
		if diff := cmp.Diff(shelves, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", when, diff)
		}
	}
	must(c.Receive(ctx, receiptOf(record, "1", "")))
	must(c.SetTitleShelf(ctx, record.ID, Shelf{" H 05 ", "Sala"}, false))
	stored := receiptOf(record, "2", "")
	stored.Shelving.Location = "Depósito"
	must(c.Receive(ctx, stored))
	must(c.Receive(ctx, receiptOf(record, "3", "")))
	want("for new issues", Shelf{}, Shelf{"H 05", "Depósito"}, Shelf{"H 05", "Sala"})

	was := must(c.SetTitleShelf(ctx, record.ID, Shelf{CallNumber: "H 06"}, true))
	want("for all", Shelf{"H 06", ""}, Shelf{"H 06", "Depósito"}, Shelf{"H 06", "Sala"})
	check(c.UndoReshelving(ctx, was))
	must(c.Receive(ctx, receiptOf(record, "4", "")))
	want("undone", Shelf{}, Shelf{"H 05", "Depósito"}, Shelf{"H 05", "Sala"}, Shelf{"H 05", "Sala"})
}

// The fixture has covers as format 2 took them, with their months and dates in the number.
func TestCoversOfFormat2AreReadAnew(t *testing.T) {
	ctx, c := t.Context(), open(t, fixture(t, "format-2-covers.db.gz"))
	for code, want := range map[string]string{
		"IIG037818442024012140MA--0001+5": "año 12, n.º 140 (mayo 2024) #1",
		"IIG03781844202401200140--0001+1": "año 12, n.º 140 (mayo 2024) #2",
		"IIG037818442024012141JU--0001+2": "año 12, n.º 141 (junio 2024) #1",
		"IIG037818442024012143SE--0001+7": "año 12, n.º 143 (septiembre 2024) #1",
		"IIGDE------202600015/----0001+1": "15/12/2026 #1",
		"IIGDE------202600016DIC--0001+0": "16 de diciembre (2026) #1",
		"IIGDE------20260002026/--0001+1": "16 de diciembre (2026) #2",
		"IIGDE------202600018/----0001+8": "18/12/2026 #1",
	} {
		if found := must(c.Scan(ctx, code)).Copy; found.Code.String() != code || cited(found) != want {
			t.Errorf("%s finds %s, %s, want %s", code, found.Code, cited(found), want)
		}
	}
	for id, want := range map[model.RecordID]string{1: "2024, 12 (140-141,143)", 2: "2026 (15-16 dic., 18 dic.)", 3: "2014; 2018; 2020"} {
		if got := must(c.Serial(ctx, id)).Run.Statement(); got != want {
			t.Errorf("the holdings of record %d are %s, want %s", id, got, want)
		}
	}
	// Nothing says whether an earlier format's code has left the program.
	old := must(c.FindCopy(ctx, "IIGAE------202000000000--0001+0"))
	check(c.CorrectIssue(ctx, old.IssueID, issuecode.Issue{Year: "2019"}))
	if got := must(c.FindCopy(ctx, old.Code.String())).Issue.Year; got != "2019" {
		t.Errorf("the old code finds %s", got)
	}
	must(c.Receive(ctx, Receipt{Record: 2, Library: "IIG", Issue: issuecode.Issue{Number: "15/11/2026"}}))
	if problems := must(Check(ctx, c.Path())); len(problems) > 0 {
		t.Errorf("got %q", problems)
	}
}

// The fixture of format 3 is that of format 2, with what format 3 adds.
func TestFormat3OpensWhole(t *testing.T) {
	ctx, c := t.Context(), open(t, fixture(t, "format-3.db.gz"))
	wantFormat1Content(t, c)
	title := must(c.FindCopy(ctx, "IIGCC------202401200140--0001"))
	next := must(c.Receive(ctx, Receipt{Record: title.Record, Library: "IIG", Issue: must(c.Serial(ctx, title.Record)).Run.Expected(1)[0]}))
	if cited(next) != "2.ª época, año 12, n.º 141 (6 de mayo de 2024) #1" || next.CallNumber != "H 05" || next.Location != "Hemeroteca" {
		t.Errorf("got %s at %+v", cited(next), next.Shelving)
	}
	pattern := must(c.Serial(ctx, title.Record)).Pattern
	want := &serial.Pattern{Naming: serial.Continuous, PerYear: 365, Closed: []time.Weekday{time.Sunday}, Holidays: []serial.Holiday{{Month: 5, Day: 1}, {}}}
	if diff := cmp.Diff(want, pattern); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestAnIssueCorrectedIntoAHeldOneJoinsItOnceAsked(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	must(c.Receive(ctx, receiptOf(record, "7", "")))
	correction := Correction{Of: must(c.Receive(ctx, receiptOf(record, "8", ""))), WholeIssue: true, Receipt: receiptOf(record, "7", "1")}
	second := must(c.Receive(ctx, receiptOf(record, "8", "2")))
	_, err := c.Correct(ctx, correction)
	wantClash(t, err, "store.already_held", issuecode.FieldCopy, "2")
	correction.Receipt.Copy = "2"
	if got := cited(must(c.Correct(ctx, correction))) + ", " + cited(must(c.Copy(ctx, second.ID))); got != "v. 56, no. 7 (2009) #2, v. 56, no. 7 (2009) #3" {
		t.Errorf("got %s", got)
	}
}
