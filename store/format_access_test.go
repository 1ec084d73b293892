package store

import (
	"strings"
	"testing"

	"fasciculo/model/isbd"
	"fasciculo/model/marc"
)

// The fixture has nine records that release 0.2 imported from MARC, the first of them edited since.
func TestImportedRecordsGainTheirAccessPoints(t *testing.T) {
	c := open(t, fixture(t, "format-2-marc.db.gz"))
	for text, want := range map[string]string{
		"551.4": "Los ríos", "Cauces": "Los ríos", "traductor": "Los ríos", "hidrologia": "Los ríos", "9783161484100": "Los ríos", "RC": "Los ríos",
		"Война": "Voĭna i mir", "quebracho": "Boletín", "embargo": "", "donante": "",
	} {
		got := ""
		for _, r := range must(c.Search(t.Context(), Query{Text: text}, Page{})) {
			got += r.Title()
		}
		if got != want {
			t.Errorf("%s finds %q, want %q", text, got, want)
		}
	}
	edited := must(c.Whole(t.Context(), 1))
	if got := edited.MainEntry().Text; got != "Borges, Jorge Luis, 1899-1986" || edited.Language != "spa" {
		t.Errorf("the edited record has %+v", edited.Points)
	}
	if got := marc.Unpack(edited.Original).Edited(edited.Record, edited.Updated).First("100").Text("de0"); got != "1899-1986, autor. (DE-588)118513532" {
		t.Errorf("its 100 keeps %q", got)
	}
	if earlier := must(c.Versions(t.Context(), 1))[0]; earlier.MainEntry().Text != "Borges, Jorje Luis, 1899-1986" || strings.Contains(earlier.Text(), "Donante") {
		t.Errorf("its earlier version is %+v", earlier)
	}
	if got := isbd.First(must(c.Record(t.Context(), 3)).Elements, isbd.Extent); got != "3 cajas" {
		t.Errorf("the extent is %q", got)
	}
	if got := must(c.Record(t.Context(), 5)); !got.IsSerial() {
		t.Errorf("%s is a %s", got.Title(), got.Material)
	}
}
