package store

import (
	"fmt"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

func setToday(c *Catalogue, day model.Day) {
	c.now = func() time.Time {
		return must(time.ParseInLocation(time.DateOnly, string(day), time.Local)).Add(12 * time.Hour)
	}
}

func monthlyRecord(title string) model.Record {
	return model.Record{Description: isbd.Description{Material: isbd.Serial, Elements: []isbd.Element{{Kind: isbd.Title, Text: title}}}}
}

// addMonthly stores a monthly title from a supplier, with some numbers of a year.
func addMonthly(t *testing.T, c *Catalogue, title, supplier, year string, numbers ...string) model.Record {
	t.Helper()
	record := must(c.SaveRecord(t.Context(), monthlyRecord(title)))
	check(c.SetSubscription(t.Context(), record.ID, Subscription{Supplier: supplier, Pattern: &serial.Pattern{Naming: serial.Restarting, PerYear: 12}}))
	for _, number := range numbers {
		must(c.Receive(t.Context(), Receipt{Record: record.ID, Library: "IIG", Issue: issuecode.Issue{Year: year, Number: number}}))
	}
	return record
}

// claimFor names some numbers of 2026.
func claimFor(record model.Record, numbers ...string) Claim {
	claim := Claim{Record: record}
	for _, number := range numbers {
		claim.Issues = append(claim.Issues, issuecode.Issue{Year: "2026", Number: number})
	}
	return claim
}

type claimLine struct {
	Issues string
	State  serial.State
	Days   []model.Day
	Old    bool
}

func wantClaims(t *testing.T, c *Catalogue, want ...claimLine) {
	t.Helper()
	var got []claimLine
	for _, claim := range must(c.AllClaims(t.Context(), func(float64) {})) {
		got = append(got, claimLine{Issues: claim.Statement, State: claim.State, Days: claim.Days, Old: claim.Old})
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func setEnd(t *testing.T, c *Catalogue, id model.RecordID, end model.Day) {
	t.Helper()
	s := must(c.Serial(t.Context(), id)).Subscription
	s.Ends = end
	check(c.SetSubscription(t.Context(), id, s))
}

func TestClaimsAreCountedOnceADayAndTakenBackOneByOne(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	sur := addMonthly(t, c, "Sur", "", "2026", "1", "4")
	setToday(c, "2026-05-02")
	must(c.FollowUp(ctx, ClaimToday, claimFor(sur, "2")))
	check(c.Reverse(ctx, must(c.FollowUp(ctx, ClaimToday, claimFor(sur, "2"))))) // It added nothing, and takes nothing away.
	setToday(c, "2026-06-03")
	second := must(c.FollowUp(ctx, ClaimToday, claimFor(sur, "2", "3")))
	both := []claimLine{
		{Issues: "2026 (2)", State: serial.Missing, Days: []model.Day{"2026-05-02", "2026-06-03"}},
		{Issues: "2026 (3)", State: serial.Missing, Days: []model.Day{"2026-06-03"}},
	}
	first := []claimLine{{Issues: "2026 (2)", State: serial.Missing, Days: []model.Day{"2026-05-02"}}, {Issues: "2026 (3)", State: serial.Missing}}
	wantClaims(t, c, both...)
	dropped := must(c.FollowUp(ctx, DropLastClaim, claimFor(sur, "2", "3")))
	wantClaims(t, c, first...)
	check(c.Reverse(ctx, dropped))
	wantClaims(t, c, both...)
	check(c.Reverse(ctx, second))
	wantClaims(t, c, first...)
}

func TestSetClaimedGivesTheDayThatClaimsThenReports(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-04-20")
	claim := claimFor(addMonthly(t, c, "Sur", "", "2026", "1", "3"), "2")
	for _, day := range []model.Day{"2026-04-01", "2026-04-15", "2026-04-01", ""} {
		claim.Claimed = day
		check(c.SetClaimed(ctx, claim))
		if got := must(c.Claims(ctx, func(float64) {}))[0].Claimed; got != day {
			t.Errorf("it was claimed on %q, want %q", got, day)
		}
	}
}

func TestEndingIsTakenBackOrOverriddenByTheIssue(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-05-02")
	sur := addMonthly(t, c, "Sur", "", "2026", "1", "4")
	two, claimed := claimFor(sur, "2"), []model.Day{"2026-05-02"}
	three, notComing := claimLine{Issues: "2026 (3)", State: serial.Missing}, claimLine{Issues: "2026 (2)", State: serial.NotComing, Days: claimed}
	must(c.FollowUp(ctx, ClaimToday, two))
	must(c.FollowUp(ctx, EndAsNotComing, two))
	changed := must(c.FollowUp(ctx, EndAsUnpublished, two))
	wantClaims(t, c, three, claimLine{Issues: "2026 (2)", State: serial.Unpublished, Days: claimed})
	if open := must(c.Claims(ctx, func(float64) {})); len(open) != 1 || open[0].Statement != three.Issues {
		t.Errorf("the open claims are %+v", open)
	}
	check(c.Reverse(ctx, changed))
	wantClaims(t, c, three, notComing)

	for _, number := range []string{"2", "2-3"} {
		came := must(c.Receive(ctx, Receipt{Record: sur.ID, Library: "IIG", Issue: issuecode.Issue{Year: "2026", Number: number}}))
		if number == "2" {
			wantClaims(t, c, three)
		} else {
			wantClaims(t, c)
		}
		check(c.UndoReceipts(ctx, came.ID))
		wantClaims(t, c, three, notComing)
	}
	must(c.FollowUp(ctx, AwaitAgain, two))
	wantClaims(t, c, claimLine{Issues: "2026 (2)", State: serial.Missing, Days: claimed}, three)
}

func TestCorrectedIssueTakesTheEndedOnesPlace(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-05-02")
	sur := addMonthly(t, c, "Sur", "", "2026", "1", "3", "4")
	must(c.FollowUp(ctx, EndAsUnpublished, claimFor(sur, "2")))
	check(c.CorrectIssue(ctx, must(c.FindCopy(ctx, "2")).IssueID, issuecode.Issue{Year: "2026", Number: "2"}))
	wantClaims(t, c, claimLine{Issues: "2026 (3)", State: serial.Missing})
}

func TestOldGapsAreApartAndNothingIsLateAfterTheEnd(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-12-21")
	sur := addMonthly(t, c, "Sur", "", "2024", "10")
	must(c.Receive(ctx, Receipt{Record: sur.ID, Library: "IIG", Issue: issuecode.Issue{Year: "2025", Number: "3"}}))
	setEnd(t, c, sur.ID, "2025-06-30")
	wantClaims(t, c, claimLine{Issues: "2024 (11-12)", State: serial.Missing, Old: true},
		claimLine{Issues: "2025 (1-2)", State: serial.Missing}, claimLine{Issues: "2025 (4-6)", State: serial.Late})
	wantRefusal(t, c.SetSubscription(ctx, sur.ID, Subscription{Ends: "junio"}), "desk.bad_date: junio")
}

func TestSubscriptionsAboutToEndAreListedAndExtended(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2027-01-15")
	for title, end := range map[string]model.Day{"Anales": "", "Boletos": "2027-02-28", "Caras": "2026-12-31", "Diario": "2027-12-31", "Ecos": "2020-12-31"} {
		setEnd(t, c, addMonthly(t, c, title, "Kiosco", "").ID, end)
	}
	want := []Term{
		{Title: "Ecos", Ends: "2020-12-31"}, {Title: "Caras", Ends: "2026-12-31", Ending: true}, {Title: "Boletos", Ends: "2027-02-28", Ending: true},
		{Title: "Diario", Ends: "2027-12-31"}, {Title: "Anales"},
	}
	wantTerms := func() {
		t.Helper()
		if diff := cmp.Diff(want, must(c.Terms(ctx)), cmpopts.IgnoreFields(Term{}, "Record", "Supplier")); diff != "" {
			t.Errorf("(-want +got)\n%s", diff)
		}
	}
	terms := must(c.Terms(ctx))
	_, err := c.ExtendTerms(ctx, terms[2], terms[4])
	wantRefusal(t, err, "subscriptions.no_end: Anales")
	wantTerms()
	extended := must(c.ExtendTerms(ctx, terms[2]))
	if end := must(c.Serial(ctx, terms[2].Record)).Ends; end != "2028-02-29" {
		t.Errorf("it ends on %s", end)
	}
	_, err = c.ExtendTerms(ctx, terms[2])
	wantRefusal(t, err, "subscriptions.changed: Boletos")
	check(c.Reverse(ctx, extended))
	wantTerms()
}

func TestDueTitlesAreThoseWhoseTimeHasCome(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-06-10")
	addMonthly(t, c, "Al día", "", "2026", "4", "6")
	behind, dormant := addMonthly(t, c, "Boletos", "", "2026", "2"), addMonthly(t, c, "Caras", "", "2023", "11")
	setEnd(t, c, behind.ID, "2026-06-30")
	setEnd(t, c, dormant.ID, "2023-12-31")
	must(c.FollowUp(ctx, EndAsUnpublished, claimFor(behind, "3")))
	check(c.DeleteRecord(ctx, addMonthly(t, c, "Descartada", "", "2026", "1").ID))
	want := []DueTitle{
		{Record: behind.ID, First: issuecode.Issue{Year: "2026", Number: "4"}, Late: 1, Due: 2, Ending: "2026-06-30"},
		{Record: dormant.ID, First: issuecode.Issue{Year: "2023", Number: "12"}, Late: 1, Dormant: true},
	}
	if diff := cmp.Diff(want, must(c.DueTitles(ctx, must(c.SerialIDs(ctx))))); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestClaimsFollowTheirRecordToTheBinAndAreErasedWithAnImport(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	setToday(c, "2026-05-02")
	imported := must(c.Import(ctx, func(yield func(Incoming, error) bool) {
		yield(Incoming{Record: monthlyRecord("Sur"), Copies: []model.Copy{
			{Issue: issuecode.Issue{Year: "2026", Number: "1"}}, {Issue: issuecode.Issue{Year: "2026", Number: "2"}},
			{Issue: issuecode.Issue{Year: "2026", Number: "4"}},
		}}, nil)
	}, ImportOptions{Library: "IIG", Report: func(p Problem) { t.Error(p.Reason) }}))
	three := claimFor(must(c.Record(ctx, 1)), "3")
	must(c.FollowUp(ctx, ClaimToday, three))
	must(c.FollowUp(ctx, EndAsNotComing, three))
	check(c.DeleteRecord(ctx, 1))
	wantClaims(t, c)
	check(c.RestoreRecord(ctx, 1))
	wantClaims(t, c, claimLine{Issues: "2026 (3)", State: serial.NotComing, Days: []model.Day{"2026-05-02"}})

	check(c.UndoImport(ctx, imported.ID))
	wantClaims(t, c)
	left := must(value[int](ctx, c.db, `SELECT (SELECT count(*) FROM claims) + (SELECT count(*) FROM issue_endings) + (SELECT count(*) FROM records)`))
	if faults := must(Check(ctx, c.Path())); left != 0 || len(faults) > 0 {
		t.Errorf("%d rows are left, and the faults are %q", left, faults)
	}
}

func TestEarlierSuppliersAndClaimsAreKept(t *testing.T) {
	for format := 1; format <= 5; format++ {
		ctx, c := t.Context(), open(t, fixture(t, fmt.Sprintf("format-%d.db.gz", format)))
		setToday(c, "2026-12-21")
		wantSuppliers(t, c, ListedSupplier{Supplier: model.Supplier{Name: "Kiosco"}, Titles: 1})
		record := must(c.Record(ctx, 1))
		must(c.FollowUp(ctx, ClaimToday, must(c.ClaimsOf(ctx, record))[0]))
		if diff := cmp.Diff([]model.Day{"2026-12-01", "2026-12-21"}, must(c.ClaimsOf(ctx, record))[0].Days); diff != "" {
			t.Errorf("format %d (-want +got)\n%s", format, diff)
		}
	}
}

// BenchmarkDueTitles has 3,000 monthlies with three years of issues each.
func BenchmarkDueTitles(b *testing.B) {
	ctx, c := b.Context(), open(b, filepath.Join(b.TempDir(), "catalogue.db"))
	setToday(c, "2026-12-21")
	must(c.Import(ctx, func(yield func(Incoming, error) bool) {
		for n := range 3000 {
			in := Incoming{Record: monthlyRecord("Revista " + strconv.Itoa(n))}
			digits := fmt.Sprintf("1%06d", n)
			sum := 0
			for i, digit := range digits {
				sum += int(digit-'0') * (8 - i)
			}
			issn := digits[:4] + "-" + digits[4:] + string("0123456789X"[(11-sum%11)%11])
			in.Record.Elements = append(in.Record.Elements, isbd.Element{Kind: isbd.Number, Text: "ISSN " + issn})
			for i := range 36 - n%6 {
				in.Copies = append(in.Copies, model.Copy{Issue: issuecode.Issue{Year: strconv.Itoa(2024 + i/12), Number: strconv.Itoa(1 + i%12)}})
			}
			yield(in, nil)
		}
	}, ImportOptions{Library: "IIG", Report: func(p Problem) { b.Fatal(p.Reason) }}))
	ids := must(c.SerialIDs(ctx))
	for name, job := range map[string]func() int{
		"first 50":  func() int { return len(must(c.DueTitles(ctx, must(c.SerialIDs(ctx))[:50]))) },
		"all":       func() int { return len(must(c.DueTitles(ctx, ids))) },
		"to claims": func() int { return len(must(c.AllClaims(ctx, func(float64) {}))) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(job()), "found")
			}
		})
	}
}
