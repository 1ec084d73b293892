package report

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/labels/internal/ink"
	"fasciculo/model"
	"fasciculo/model/stationery"
)

func TestEachLetterStartsAPageAndStaysInsideItsMargins(t *testing.T) {
	short := model.Letter{
		From: "Biblioteca Ñ\nCalle 7", Date: "2 de mayo de 2026", To: model.Supplier{Name: "Kiosco", Address: "Av. 1\nLa Plata"},
		Subject: "Reclamación", Opening: "Hola:\n\nFaltan:", Closing: "Gracias,", Items: []model.LetterItem{{Heading: "Sur", Lines: []string{"n.º 2"}}},
	}
	long := short
	long.Items = slices.Repeat([]model.LetterItem{{Heading: "Anales", Lines: []string{strings.Repeat("2020 (1-5); ", 12)}}}, 15)
	document := Letters(stationery.Letter, long, short)
	for _, page := range ink.PagesOf(document) {
		for _, text := range page.Texts {
			if text.X < 25 || text.X+new(ink.Typesetter).Width(text.Text, text.Size) > stationery.Letter.Width-24.9 {
				t.Errorf("%+v is out of place", text)
			}
		}
	}
	pages := strings.Split(strings.TrimSuffix(read(t, document, "pdftotext", "-layout", "-", "-"), "\f"), "\f")
	type content struct {
		Pages, Items int
		Last         string
	}
	got := content{Pages: len(pages), Items: strings.Count(strings.Join(pages, ""), "Anales"), Last: strings.Join(strings.Fields(pages[len(pages)-1]), " ")}
	want := content{Pages: 3, Items: 15, Last: "Biblioteca Ñ Calle 7 2 de mayo de 2026 Kiosco Av. 1 La Plata Reclamación Hola: Faltan: Sur – n.º 2 Gracias, Biblioteca Ñ"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}
