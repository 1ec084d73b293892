package isbd

import (
	"slices"
	"strings"
	"testing"
)

func wantLines(t *testing.T, d Description, layout Layout, want ...string) {
	t.Helper()
	if got := d.Plain(layout); got != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func TestParagraphLayoutEndsEachParagraphWithAPoint(t *testing.T) {
	d := Description{Elements: describe("title: Sur", "place: Lima", "date: 1931-", "extent: 3 v.", "series_title: S",
		"note: Uno", "note: Il.", "number: ISSN 0035-0478")}
	wantLines(t, d, Paragraphs, "Sur. — Lima, 1931- .", "3 v. — (S).", "Uno.", "Il.", "ISSN 0035-0478")
	wantLines(t, d, RunOn, d.Text())
}

func TestLevelsAreIndentedToAnyDepth(t *testing.T) {
	d := Description{Elements: describe("title: Typewriting"), Parts: []Part{
		{1, describe("designation: Unit 2", "title: Skill development")},
		{2, describe("title: ")},
		{3, describe("designation: Program 1", "date: 1973")},
		{1, describe("title: Index")},
	}}.Cleaned()
	wantLines(t, d, RunOn, "Typewriting", "    Unit 2: Skill development", "        Program 1. — 1973", "    Index")
	d.Profile = NOM
	wantLines(t, d, RunOn, "Typewriting", "    Unit 2 : Skill development", "        Program 1. -- 1973", "    Index")
}

func TestEachChangeOfDirectionStartsALineWithItsMarks(t *testing.T) {
	d := Description{Elements: describe(
		"title: القاموس", "responsibility: الياس", "parallel_title: Dictionnaire", "responsibility: par Elias",
		"edition: طبعة 4", "additional_edition: منقحة", "=edition: 4me éd.",
		"place: القاهرة", "place: Paris", "date: 1974")}
	wantLines(t, d, RunOn, "القاموس / الياس", "= Dictionnaire / par Elias.", "— طبعة 4، منقحة", "= 4me éd.", "— القاهرة ؛", "Paris, 1974")
	var directions []bool
	for _, line := range d.Lines(RunOn) {
		directions = append(directions, line.RightToLeft)
	}
	if !slices.Equal(directions, []bool{true, false, true, false, true, false}) {
		t.Errorf("directions are %v", directions)
	}
	wantLines(t, Description{
		Elements: describe("title: The אילוסטרציה walk", "other_title: a story"),
	}, RunOn, "The אילוסטרציה walk : a story")
}

func TestNOMsOwnForms(t *testing.T) {
	headed := describe("title: La educación en el mundo moderno", "responsibility: John Vaizey",
		"responsibility: tr. Carlos Benito Cardenal")
	headed[1].Heading = true
	for want, d := range map[string]Description{
		"John Vaizey. La educación en el mundo moderno / tr. Carlos Benito Cardenal": {Profile: NOM, Elements: headed},
		"Vaizey, John. La educación en el mundo moderno / tr. Carlos Benito Cardenal": {
			Profile: NOM, Elements: append(describe("heading: Vaizey, John"), headed...),
		},
		"La educación en el mundo moderno / John Vaizey ; tr. Carlos Benito Cardenal": {
			Profile: General, Elements: append(describe("heading: Vaizey, John"), headed...),
		},
		"Datos (5 archivos) y programas (1 archivo)": {
			Profile: NOM, Elements: describe("file_type: Datos", "file_size: 5 archivos", "file_type: programas", "file_size: 1 archivo"),
		},
		"Escala 1:300,000 - Escala 1:150,000 (zona - 25 ; eq. 1971)": {Profile: NOM, Elements: describe(
			"scale: Escala 1:300,000", "scale: Escala 1:150,000", "coordinates: zona - 25", "equinox: eq. 1971")},
		"Artículo / Ana. -- En: Sur. -- v. 3 (1983), p. 18-32": {Profile: NOM, Elements: describe(
			"title: Artículo", "responsibility: Ana", "host: Sur", "host_issue: v. 3 (1983)", "host_pages: p. 18-32")},
		"Artículo // Sur. — p. 18-32": {Elements: describe("title: Artículo", "host: Sur", "host_pages: p. 18-32")},
	} {
		wantLines(t, d, RunOn, want)
	}
}

func TestNewNoteGoesInTheNOMsOrder(t *testing.T) {
	notes := describe("note: Mensual", "note: Sin clasificar", "note: Tesis (Maestría)")
	for name, want := range map[string]int{"frequency": 0, "language": 2, "thesis": 3, "summary": 3} {
		kind := noteKinds[slices.IndexFunc(noteKinds, func(k NoteKind) bool { return k.Name == name })]
		if got := NotePosition(notes, kind); got != want {
			t.Errorf("%s goes at %d", name, got)
		}
	}
}
