package store

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// Release 0.2 imported an 866 and then received an issue, and imported a holdings record with 853 and 863.
func TestStatementsThatWereImportedAreRead(t *testing.T) {
	var got []string
	for _, title := range must(open(t, fixture(t, "format-2-holdings.db.gz")).HeldTitles(t.Context(), Query{}, "", noProgress)) {
		got = append(got, title.Holdings)
	}
	if diff := cmp.Diff([]string{"1990-2019, 1-30; 2020, 31 (1)", "1970-1972, 1-3; 1974, 5 (2)"}, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

// The fixture of format 6 is that of format 5, and a title with what format 6 adds.
func TestFormat6OpensWhole(t *testing.T) {
	ctx, path := t.Context(), fixture(t, "format-6.db.gz")
	c := open(t, path)
	volume := must(c.FindCopy(ctx, "IIGZONA----199000100002--0001"))
	record, title := must(c.Record(ctx, volume.Record)), must(c.Serial(ctx, volume.Record))
	type content struct {
		Holdings, Volume, Binder, Address string
		Indexes                           holdings.Statement
		Ends                              model.Day
		GivenUp                           serial.State
		Estimated                         int
		Damage                            []string
	}
	got := content{
		Holdings: title.Run.Statement(), Volume: volume.Inventory, Indexes: title.Stated.Of(issuecode.Index), Ends: title.Ends,
		Binder:  must(c.SendingOf(ctx, must(c.FindCopy(ctx, "IIGZONA----199100200001--0001")))).Binder,
		GivenUp: must(c.ClaimsOf(ctx, record))[0].State, Damage: must(Check(ctx, path)),
		Estimated: len(title.Run.Itemising(issuecode.Span{}, nil, 2026).Years),
	}
	for _, supplier := range must(c.Suppliers(ctx)) {
		got.Address += supplier.Address
	}
	want := content{
		Holdings: "1990-1992, 1-3; 1993, 4 (2); ^d1994^v(?)", Volume: "T-1", Binder: "Taller", Address: "Calle 1",
		Indexes: holdings.Statement{Text: "1991 (1)", Notation: holdings.SeCS, Kind: issuecode.Index}, Ends: "1994-12-31", GivenUp: serial.NotComing, Estimated: 1,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

// The fixture of format 7 is that of format 6, and a book from a spreadsheet.
func TestFormat7OpensWhole(t *testing.T) {
	ctx, path := t.Context(), fixture(t, "format-7.db.gz")
	c := open(t, path)
	held := must(c.FindCopy(ctx, "H-71"))
	got := slices.Concat(held.Kept.Texts("Precio"), must(c.Record(ctx, held.Record)).Kept.Texts("Año"),
		[]string{must(c.Doubts(ctx, held.Record))[0].Code, must(c.SheetMapping(ctx, "obra|color"))}, must(Check(ctx, path)))
	if diff := cmp.Diff([]string{"12", "20001", "import.not_a_year", `{"columns":["title","ignored"],"material":"book"}`}, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

// The fixture of format 8 is that of format 7, and a batch of labels.
func TestFormat8OpensWhole(t *testing.T) {
	b := must(open(t, fixture(t, "format-8.db.gz")).Batch(t.Context(), "Sala"))
	if len(b.Items) != 1 || b.Order != model.ShelfOrder || b.Items[0].Count != 2 || b.Items[0].Copy.Inventory != "H-71" {
		t.Errorf("got %+v", b)
	}
}

// The fixture of format 9 is that of format 8, and a test that was left after one answer.
func TestFormat9OpensWhole(t *testing.T) {
	all := must(open(t, fixture(t, "format-9.db.gz")).Attempts(t.Context(), "Inés"))
	if len(all) != 1 || all[0].IsFinished() || all[0].Marked().Score != 1 {
		t.Errorf("got %+v", all)
	}
}

// The fixture of format 10 is that of format 9, indexed anew.
func TestFormats9And10AreSearchedAlike(t *testing.T) {
	for _, name := range []string{"format-9.db.gz", "format-10.db.gz"} {
		if got := titlesFound(t, open(t, fixture(t, name)), Query{Text: "caras y c"}); got != "Caras y caretas" {
			t.Errorf("%s: got %q", name, got)
		}
	}
}
