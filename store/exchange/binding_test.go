package exchange

import (
	"regexp"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

// boundLibrary has nos. 1 to 7 of Sur: 1-2 bound as T-1, 3-4 as T-2 and withdrawn, 5-6 loose after being T-3, and 7 loose.
func boundLibrary(t *testing.T) *library {
	t.Helper()
	l, ctx := newLibrary(t), t.Context()
	r := must(l.SaveRecord(ctx, model.Record{Final: true, Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: "Sur"}}}}))
	for _, number := range "1234567" {
		must(l.Receive(ctx, store.Receipt{Record: r.ID, Library: "IIG", Issue: issuecode.Issue{Year: "2008", Volume: "1", Number: string(number)}}))
	}
	must(l.Bind(ctx, model.Shelving{Inventory: "T-1", CallNumber: "H 05"}, 1, 2))
	must(0, l.Withdraw(ctx, must(l.Bind(ctx, model.Shelving{Inventory: "T-2"}, 3, 4)).ID))
	unbound := must(l.Bind(ctx, model.Shelving{Inventory: "T-3"}, 5, 6))
	must(l.Serve(ctx, store.DeskScan{Mode: model.Consult, Text: "T-3"}))
	must(l.Unbind(ctx, unbound.ID))
	return l
}

func TestVolumesImportBackFromEveryFormat(t *testing.T) {
	from := boundLibrary(t)
	for _, c := range []struct {
		format Format
		field  model.CopyField
	}{
		{"marc", model.CatalisField}, {"marcxml", model.KohaField}, {JSON, model.CatalisField}, {CSV, model.CatalisField}, {XLSX, model.CatalisField},
	} {
		to := newLibrary(t)
		from.options.CopyField, to.options.CopyField = c.field, c.field
		file := from.export(c.format, Copies)
		imported := to.take(file)
		to.same(to.export(CSV, Copies), from.export(CSV, Copies))
		to.expect(must(to.Scan(t.Context(), "2")).Copy.Volume, must(from.Scan(t.Context(), "2")).Copy.Volume)
		to.expect(must(to.Scan(t.Context(), "T-3")).Copy.IsUnbound(), true)
		to.expect(len(must(store.Check(t.Context(), to.Path()))), 0)
		if again := from.take(file); again.Added+again.Copies+len(to.problems) > 0 {
			t.Errorf("%s: %+v, %q", c.format, again, to.problems)
		}
		must(0, to.UndoImport(t.Context(), imported.ID))
		to.expect(must(to.Scan(t.Context(), "T-1")).Status, model.StatusUnknown)
		to.expect(must(to.Count(t.Context(), store.Query{})), 0)
	}
	from.same(from.export(CSV, Issues)[strings.Index(from.export(CSV, Issues), "\n")+1:], strings.Join([]string{
		"1,Sur,,2008,1,1,,,1,,", "1,Sur,,2008,1,2,,,1,,", "1,Sur,,2008,1,5,,,1,,", "1,Sur,,2008,1,6,,,1,,", "1,Sur,,2008,1,7,,,1,,", "",
	}, "\r\n"))
}

func TestKohasItemsSayHowTheyAreBoundNow(t *testing.T) {
	l, ctx := newLibrary(t), t.Context()
	l.options.CopyField = model.KohaField
	file := mrk(serialLeader, "1", "Sur", "952 $aMAIN$hv. 1, no. 1 (2008)$pA1$xprivada", "952 $aMAIN$hv. 1, no. 2 (2008)$pA2")
	imported := l.take(file)
	items := func() string {
		return strings.Join(regexp.MustCompile(`=952[^\r\n]*`).FindAllString(l.export("mrk", ""), -1), "\n")
	}
	loose := items()
	volume := must(l.Bind(ctx, model.Shelving{Inventory: "T-1"}, 1, 2))
	l.same(items(), strings.Join([]string{
		`=952  \\$aMAIN$hv. 1, no. 1 (2008)$pA1$xprivada$xbound=T-1&number=no.+1&volume=v.+1&year=2008$71`,
		`=952  \\$aMAIN$hv. 1, no. 2 (2008)$pA2$xbound=T-1&number=no.+2&volume=v.+1&year=2008$71`,
		`=952  \\$aMAIN$bMAIN$h2008, 1 (1-2)$t1$iT-1$pT-1$xholds=2008%2C+1+%281-2%29&year=$yCR`,
	}, "\n"))

	again := newLibrary(t)
	again.options.CopyField = model.KohaField
	again.take(l.export("mrk", ""))
	must(again.Unbind(ctx, must(again.FindCopy(ctx, "A1")).ID))
	if text := again.export("mrk", ""); strings.Contains(text, "bound=") || strings.Contains(text, "$71") || !strings.Contains(text, "$yCR$01") {
		t.Errorf("once unbound:\n%s", text)
	}

	was := must(l.Unbind(ctx, volume.ID))
	l.same(items(), loose)
	must(l.Rebind(ctx, was))
	must(0, l.UndoImport(ctx, imported.ID))
	must(0, l.RestoreRecord(ctx, 1))
	l.expect(must(l.FindCopy(ctx, "A2")).Volume.Issues, 2) // What was bound here outlasts its import.
}

func TestVolumeWithoutItsIssuesIsKeptWithANote(t *testing.T) {
	l := newLibrary(t)
	l.take(l.export(CSV, Copies) + "1,Sur,,,,,,,,1,,T-9,,,,,,,,\"2008, 1 (1-4)\"\n")
	l.expect(l.shelf(1), []string{"T-9||||2008, 1 (1-4)"})
	l.expect(len(l.problems), 1)
}
