package store

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

func noProgress(float64) {}

func addStated(tb testing.TB, c *Catalogue, title, statement string) model.Record {
	tb.Helper()
	record := must(c.SaveRecord(tb.Context(), model.Record{Final: true, Description: isbd.Description{
		Elements: []isbd.Element{{Kind: isbd.Title, Text: title}, {Kind: isbd.Note, Text: "Semestral"}},
	}}))
	must(c.State(tb.Context(), record.ID, holdings.Statement{Text: statement}))
	return record
}

func TestItemisingManyTitlesIsOneStepThatCanBeUndone(t *testing.T) {
	c, ctx := newCatalogue(t), t.Context()
	addStated(t, c, "Sur", "1990-1992, 1-3; 1993, 4 (2)")
	addStated(t, c, "Anales", "1991 (1); 1992 (incompleto)")
	addStated(t, c, "Sur", "1991 (1)")
	type state struct {
		Holdings []string
		Queued   int
	}
	now := func() (s state) {
		for _, title := range must(c.HeldTitles(ctx, Query{}, "", noProgress)) {
			s.Holdings = append(s.Holdings, title.Holdings)
		}
		_, s.Queued, _ = c.LabelQueue(ctx, Page{})
		return s
	}
	before := now()
	plans := must(c.Itemisings(ctx, Query{}, issuecode.Span{From: 1991, To: 1993}, noProgress))
	if len(plans) != 3 || plans[2].Notice == nil || plans[2].Notice.Code != "holdings.same_key" {
		t.Fatalf("two titles would share a key: %+v", plans)
	}
	plans[1].Estimated = plans[1].Estimated[1:] // The shelf lacks one.
	done := must(c.Itemise(ctx, Receipt{Library: "IIG"}, plans[:2], noProgress))
	want := state{Holdings: []string{"1991 (1); 1992 (incompleto)", "1990, 1; 1991, 2 (2); 1992, 3; 1993, 4 (2)", "1991 (1)"}, Queued: 5}
	if diff := cmp.Diff(want, now()); diff != "" {
		t.Errorf("itemised (-want +got)\n%s", diff)
	}
	check(c.UndoItemising(ctx, done))
	if diff := cmp.Diff(before, now()); diff != "" {
		t.Errorf("undone (-want +got)\n%s", diff)
	}
}

func TestOnlyTheGapsThatAStatementShowsAreClaimed(t *testing.T) {
	c := newCatalogue(t)
	addStated(t, c, "Sur", "1980-1984, 1-5; 1986, 7 (2); 1990, 11 (1-2)")
	claims := must(c.Claims(t.Context(), noProgress))
	if len(claims) != 1 || claims[0].Statement != "1986, 7 (1)" || !claims[0].Old {
		t.Errorf("%+v", claims)
	}
	if due := must(c.DueTitles(t.Context(), []model.RecordID{1})); len(due) != 0 {
		t.Errorf("a title that ended long ago is due: %+v", due)
	}
}

func TestAStatementCanBeTakenBack(t *testing.T) {
	c, ctx := newCatalogue(t), t.Context()
	record := addStated(t, c, "Sur", "1990")
	check(c.Reverse(ctx, must(c.State(ctx, record.ID, holdings.Statement{Text: "1991"}, holdings.Statement{Text: "1992", Kind: issuecode.Index}))))
	if diff := cmp.Diff([]holdings.Statement{{Text: "1990"}}, must(c.Serial(ctx, record.ID)).Stated.All()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

// BenchmarkHeldTitles lists 3,000 titles, each with 20 whole years and 60 named issues.
func BenchmarkHeldTitles(b *testing.B) {
	c := open(b, filepath.Join(b.TempDir(), "c.db"))
	for n := range 3000 {
		statement := "^d1950-69^v1-20"
		for year := 1970; year < 1976; year++ {
			statement += fmt.Sprintf("%%^d%d^v%d(1-4,6-9,11-12)", year, year-1949)
		}
		addStated(b, c, fmt.Sprint("Revista ", n), statement)
	}
	for b.Loop() {
		must(c.HeldTitles(b.Context(), Query{}, holdings.Z3971, noProgress))
	}
}
