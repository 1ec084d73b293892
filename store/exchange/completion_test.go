package exchange

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/storetest"
)

// Each record completes a brief one. Nothing of ours is lost, nothing is left to take, and the MARC that leaves says the same.
func TestBriefRecordsAreCompletedWholly(t *testing.T) {
	records := storetest.Library()
	for _, name := range []string{"gpo-spa-por.mrc", "lc-multiscript.mrc", "gpo-video.mrc"} {
		sample, _ := os.ReadFile(filepath.Join(os.Getenv("FASCICULO_SAMPLES"), "marc", name)) // Without them there are only the made-up ones.
		records = append(records, sample...)
	}
	ctx, c := t.Context(), must(store.Open(t.Context(), filepath.Join(t.TempDir(), "catalogue.db")))
	defer func() { must(0, c.Close()) }()
	reader := marc.NewReader(bytes.NewReader(records), marc.ISO2709, "")
	for read, err := reader.Next(); err == nil; read, err = reader.Next() {
		source := read.ForAnyLibrary(false)
		theirs, ours := source.Catalogued(""), model.Record{}
		ours.Material, ours.Access = theirs.Material, []access.Point{{Kind: access.Subject, Text: "Fondo local"}}
		ours.Elements = []isbd.Element{{Kind: isbd.Title, Text: isbd.First(theirs.Elements, isbd.Title)}, {Kind: isbd.Note, Text: "Canje"}}
		ours = must(c.SaveRecord(ctx, ours))
		must(c.Complete(ctx, "", []store.Copied{{Record: ours.Completed(ours.Differences(theirs)), MARC: source}}))
		whole := must(c.Whole(ctx, ours.ID))
		leaving := ToMARC(whole, model.CatalisField, nil).Catalogued("")
		for _, r := range []model.Record{whole.Record, leaving} {
			if left := slices.DeleteFunc(append(r.Differences(theirs), r.Differences(ours)...), func(d model.Difference) bool {
				return !d.Take || plain.Mark(d.Ours) == plain.Mark(d.Theirs)
			}); len(left) > 0 {
				t.Errorf("%s lacks %+v", r.Title(), left)
			}
		}
	}
}

func TestARecordThatChangedMeanwhileIsLeftAlone(t *testing.T) {
	ctx, c := t.Context(), must(store.Open(t.Context(), filepath.Join(t.TempDir(), "catalogue.db")))
	defer func() { must(0, c.Close()) }()
	read := must(c.SaveRecord(ctx, model.Record{Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: "Sur"}}}}))
	must(c.SaveRecord(ctx, read))
	read.Language = "spa"
	if got := must(c.Complete(ctx, "", []store.Copied{{Record: read}})); got.Completed != 0 || !slices.Equal(got.Outdated, []string{"Sur"}) ||
		must(c.Record(ctx, read.ID)).Language != "" || len(must(c.Imports(ctx))) > 0 {
		t.Errorf("got %+v", got)
	}
}
