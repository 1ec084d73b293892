package report

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/isbd"
	"fasciculo/model/stationery"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// read gives a document to one of Poppler's programs, which `make test` installs, and returns what that prints.
func read(t *testing.T, document *Document, program string, args ...string) string {
	t.Helper()
	command := exec.Command(program, args...)
	command.Stdin = bytes.NewReader(must(document.PDF(t.Context(), nil)))
	return string(must(command.Output()))
}

func describe(title string, notes int) isbd.Description {
	elements := []isbd.Element{
		{Kind: isbd.Heading, Text: "Rulfo, Juan"}, {Kind: isbd.Title, Text: title}, {Kind: isbd.Extent, Text: "151 p."},
	}
	return isbd.Description{Elements: append(elements, slices.Repeat([]isbd.Element{{Kind: isbd.Note, Text: "Una nota"}}, notes)...)}
}

func TestLongDescriptionGoesOnToAnotherCard(t *testing.T) {
	descriptions := []isbd.Description{describe("El llano en llamas", 15), describe(strings.Repeat("x", 300), 0)}
	cards := must(Cards(descriptions, stationery.Card))
	if info := read(t, cards, "pdfinfo", "-"); !strings.Contains(info, "354.33 x 212.6") || len(ink.PagesOf(cards)) != 3 {
		t.Errorf("%d cards: %s", len(ink.PagesOf(cards)), info)
	}
	text := read(t, cards, "pdftotext", "-layout", "-", "-")
	if !strings.Contains(text, "2/2") || strings.Count(text, "Una nota") != 15 ||
		strings.Count(text, "x") != 300 || !strings.HasPrefix(text, "Rulfo, Juan\n") {
		t.Errorf("the cards say %q", text)
	}
	if sheet := must(Cards(descriptions, stationery.A4)); len(ink.PagesOf(sheet)) != 1 || len(ink.PagesOf(sheet)[0].Rules) != 12 {
		t.Errorf("%d sheets", len(ink.PagesOf(sheet)))
	}
}

func TestBibliographyKeepsEveryEntryInsideItsMargins(t *testing.T) {
	document := must(Bibliography("Bibliografía", slices.Repeat([]isbd.Description{describe("Pedro Páramo", 20)}, 30), stationery.Letter))
	for _, page := range ink.PagesOf(document) {
		for _, text := range page.Texts[1:] {
			if text.X < 22 || text.Y > stationery.Letter.Height-22 ||
				text.X+new(ink.Typesetter).Width(text.Text, text.Size) > stationery.Letter.Width-21 {
				t.Fatalf("%+v is out of place", text)
			}
		}
	}
	if text := read(t, document, "pdftotext", "-", "-"); strings.Count(text, "Pedro Páramo") != 30 ||
		len(ink.PagesOf(document)) < 3 {
		t.Errorf("%d pages: %q", len(ink.PagesOf(document)), text)
	}
}
