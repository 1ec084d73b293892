package store

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
)

func TestEarlierImportsGainWhatTheirFieldsSay(t *testing.T) {
	for _, c := range []struct {
		name, field string
		// stored is the copy as format 3 has it.
		stored         model.Shelving
		want, exported string
	}{
		{name: "lost, with two numbers", field: "952$11$i12$p39001$xprivada", stored: model.Shelving{Inventory: "39001"}, want: "39001|12|||true"},
		{
			name: "unprintable", field: "952$pLIB_3", stored: model.Shelving{Inventory: "000001", Note: "[LIB_3]"},
			want: "000001|LIB_3||[LIB_3]|false",
		},
		{
			name: "Catalis", field: "859$kR$h539$iA35$p74$zEn sala$w20100702", stored: model.Shelving{Inventory: "74", CallNumber: "539 A35"},
			want: "74||R 539 A35|En sala|true",
		},
		{
			name: "edited", field: "859$kR$h539$iA35$p74", stored: model.Shelving{Inventory: "74", CallNumber: "540 A35"},
			want: "74||540 A35||false", exported: "859$h540$iA35$p74",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			fieldOf := func(text string) marc.Field {
				return marc.Field{Tag: text[:3], Data: "  " + strings.ReplaceAll(text[3:], "$", "\x1f")}
			}
			catalogue, original := newCatalogue(t), marc.Unpack("")
			original.Insert(fieldOf(c.field))
			record := must(catalogue.SaveRecord(t.Context(), model.Record{
				Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: "Sur"}}},
			}))
			must(catalogue.AddCopy(t.Context(), record.ID, c.stored))
			check(catalogue.write(t.Context(), func(tx tx) error {
				check(tx.exec(t.Context(), `INSERT INTO originals (record_id, control, marc) VALUES (?, '', ?)`, record.ID, original.Pack()))
				return traceCopies(t.Context(), tx)
			}))
			got := must(catalogue.FindCopy(t.Context(), c.stored.Inventory))
			if text := fmt.Sprint(got.Inventory, "|", got.OtherNumber, "|", got.CallNumber, "|", got.Note, "|", got.Withdrawn); text != c.want {
				t.Errorf("got %s, want %s", text, c.want)
			}
			want := fieldOf(c.field)
			if c.exported != "" {
				want = fieldOf(c.exported)
			}
			if diff := cmp.Diff(want, original.WithCopies([]model.Copy{got}, "", model.CatalisField, nil).First(want.Tag)); diff != "" {
				t.Errorf("(-want +got)\n%s", diff)
			}
		})
	}
}
