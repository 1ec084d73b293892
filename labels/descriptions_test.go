package labels

import (
	"slices"
	"strings"
	"testing"

	"fasciculo/model/isbd"
	"fasciculo/model/stationery"
)

func TestArabicIsJoinedAndRightToLeftTextTurnedRound(t *testing.T) {
	if got, want := visual(shape("لاب 12"), true), "12 \ufe8f\ufefb"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
	if got, want := shape("كتب"), "\ufedb\ufe98\ufe90"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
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
	path := savePDF(t, cards)
	if info := string(tool(t, "pdfinfo", path)); !strings.Contains(info, "354.33 x 212.6") || len(cards.pages) != 3 {
		t.Errorf("%d cards: %s", len(cards.pages), info)
	}
	text := string(tool(t, "pdftotext", "-layout", path, "-"))
	if !strings.Contains(text, "2/2") || strings.Count(text, "Una nota") != 15 ||
		strings.Count(text, "x") != 300 || !strings.HasPrefix(text, "Rulfo, Juan\n") {
		t.Errorf("the cards say %q", text)
	}
	if sheet := must(Cards(descriptions, stationery.A4)); len(sheet.pages) != 1 || len(sheet.pages[0].Rules) != 12 {
		t.Errorf("%d sheets", len(sheet.pages))
	}
}

func TestBibliographyKeepsEveryEntryInsideItsMargins(t *testing.T) {
	document := must(Bibliography("Bibliografía", slices.Repeat([]isbd.Description{describe("Pedro Páramo", 20)}, 30), stationery.Letter))
	for _, page := range document.pages {
		for _, text := range page.Texts[1:] {
			if text.X < 22 || text.Y > stationery.Letter.Height-22 ||
				text.X+document.text.width(text.Text, text.Size) > stationery.Letter.Width-21 {
				t.Fatalf("%+v is out of place", text)
			}
		}
	}
	if text := string(tool(t, "pdftotext", savePDF(t, document), "-")); strings.Count(text, "Pedro Páramo") != 30 ||
		len(document.pages) < 3 {
		t.Errorf("%d pages: %q", len(document.pages), text)
	}
}
