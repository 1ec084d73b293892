package isbd

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// describe builds elements from "kind: text" items. A kind may be preceded by
// "[" for supplied, "=" for parallel and "+" for repeat.
func describe(items ...string) []Element {
	elements := make([]Element, len(items))
	for i, item := range items {
		head, text, _ := strings.Cut(item, ":")
		elements[i] = Element{
			Kind: Kind(strings.TrimLeft(head, "[=+")), Text: strings.TrimPrefix(text, " "),
			Supplied: strings.Contains(head, "["), Parallel: strings.Contains(head, "="), Repeat: strings.Contains(head, "+"),
		}
	}
	return elements
}

// example is one line of testdata/descriptions.jsonl. The lines are
// model-labelled; those of origin "standard" are examples of the standards.
type example struct {
	Profile  Profile
	Rule     string
	Elements []Element
	Text     string
}

func examples(t *testing.T) []example {
	t.Helper()
	data, err := os.ReadFile("testdata/descriptions.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	var all []example
	for line := range bytes.Lines(data) {
		var e example
		if err := json.Unmarshal(line, &e); err != nil {
			t.Fatal(err)
		}
		all = append(all, e)
	}
	return all
}

func ExampleProfile_Text() {
	fmt.Println(General.Text([]Element{
		{Kind: Title, Text: "Sur"},
		{Kind: Place, Text: "S.l.", Supplied: true},
		{Kind: Publisher, Text: "s.n.", Supplied: true},
		{Kind: Date, Text: "1931-"},
		{Kind: Extent, Text: "v."},
	}))
	// Output: Sur. — [S.l. : s.n.], 1931- . — v.
}

func TestExamplesRender(t *testing.T) {
	for _, e := range examples(t) {
		if got := e.Profile.Text(e.Elements); got != e.Text {
			t.Errorf("%s %s:\n got %s\nwant %s", e.Profile, e.Rule, got, e.Text)
		}
	}
}

func TestPunctuationAtTheEdgesOfTheRules(t *testing.T) {
	for want, elements := range map[string][]Element{
		"":                                  describe("title: ", "place:  "),
		"[Mapa de Entre Ríos] [Mapa] : [b]": describe("[title: Mapa de Entre Ríos", "[gmd: Mapa", "[other_title: b"),
		"[T]. — [2a ed.]. — [1990]":         describe("[title: T", "[edition: 2a ed.", "[date: 1990"),
		"[1974] ([Salta] : Imprenta)":       describe("[date: 1974", "[manufacture_place: Salta", "manufacturer: Imprenta"),
		"T. — (Lima ; Cuzco : I, 1990)": describe("title: T", "manufacture_place: Lima",
			"manufacture_place: Cuzco", "manufacturer: I", "manufacture_date: 1990"),
		"A : B [distribuidor], 1973": describe("place: A", "publisher: B", "[function: distribuidor", "date: 1973"),
		"([Serie] ; 3) (Otra = Other)": describe("[series_title: Serie",
			"series_number: 3", "series_title: Otra", "=series_title: Other"),
		"T / Jr. Obra":                    describe("title: T", "responsibility: Jr.", "next_work: Obra"),
		"T. — Lima. — 3 v. — Nota":        describe("note: Nota", "extent: 3 v.", "place: Lima", "title: T"),
		"Escala 1:5. — No. 1- ; n.s., 1-": describe("scale: Escala 1:5", "numbering: No. 1-", "numbering: n.s., 1-"),
		"A. — B":                          describe("place: A", "+place: ", "publisher: B"),
		"A = B":                           describe("place: A", "=place: ", "publisher: B"),
		"Nota = Note":                     describe("note: Nota", "=note: Note"),
		"Año uno : Ética":                 describe("title: An\u0303o\tuno\r\n", "other_title: Ética", "unknown: x"),
	} {
		if got := General.Text(elements); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func anyDescription(t *rapid.T) []Element {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Element {
		flag := rapid.SampledFrom([]bool{false, false, false, true})
		return Element{
			Kind: rapid.SampledFrom(table).Draw(t, "row").Kind, Text: rapid.StringMatching(`([a-zñ]{1,5}[.-]?)?`).Draw(t, "text"),
			Supplied: flag.Draw(t, "supplied"), Parallel: flag.Draw(t, "parallel"), Repeat: flag.Draw(t, "repeat"),
		}
	}), 0, 25).Draw(t, "elements")
}

func TestAnyDescriptionKeepsItsTextsAndClosesItsBrackets(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		profile, elements := rapid.SampledFrom(Profiles()).Draw(t, "profile"), anyDescription(t)
		texts := 0
		for _, span := range profile.Render(elements) {
			if !span.Punctuation {
				texts++
				if span.Text != elements[span.Element].Text {
					t.Fatalf("span %+v is not its element", span)
				}
			}
		}
		text := profile.Text(elements)
		if texts != len(profile.shown(elements)) || strings.Contains(text, "  ") ||
			checkBalance(subject{placed: placed{Element: Element{Text: text}}, level: &level{}}) != nil {
			t.Fatalf("malformed: %q", text)
		}
		if cleaned := profile.Text(Clean(elements)); cleaned != text {
			t.Fatalf("stored as %q, shown as %q", cleaned, text)
		}
	})
}

func TestMarkBesideEachField(t *testing.T) {
	elements := describe("title:", "gmd:", "responsibility:", "responsibility:", "=responsibility:",
		"place:", "manufacture_place:", "manufacturer:", "series_title:", "note:", "note:")
	var got []string
	for i := range elements {
		got = append(got, General.Mark(elements, i))
	}
	if want := []string{"", "[ ]", "/", ";", "=", ". —", "( )", ":", "( )", ". —", ". —"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestNewElementGoesWhereItFits(t *testing.T) {
	for _, c := range []struct {
		area       []Element
		kind       Kind
		near, want int
	}{
		{describe("title:", "other_title:", "responsibility:"), GMD, 2, 1},
		{describe("title:", "other_title:", "responsibility:"), ParallelTitle, 0, 1},
		{describe("title:", "other_title:", "responsibility:"), Responsibility, 0, 2},
		{describe("place:", "publisher:", "date:"), Place, 0, 1},
		{describe("place:", "publisher:", "date:"), Place, 2, 3},
		{describe("place:", "publisher:", "date:"), Manufacturer, 0, 3},
		{describe("series_title:", "series_number:"), SeriesTitle, 0, 2},
		{describe("number:", "terms:"), Qualification, 0, 1},
		{describe("number:", "key_title:", "terms:"), Number, 0, 3},
		{nil, Note, 0, 0},
	} {
		if got := General.Position(c.area, c.kind, c.near); got != c.want {
			t.Errorf("%s near %d of %v: got %d, want %d", c.kind, c.near, c.area, got, c.want)
		}
	}
}

func TestTitleProperTakesDependentTitlesOnly(t *testing.T) {
	elements := describe("[title: Acta", "part_number: B", "part_title: Física",
		"gmd: Texto", "parallel_title: Acts", "part_title: Physics")
	if got := TitleProper(elements); got != "Acta. B, Física" {
		t.Errorf("got %q", got)
	}
}
