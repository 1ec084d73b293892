package isbd

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fasciculo/model/finding"
)

// checkCase is a description with one fault: the finding's code and severity,
// and how the description reads once the fix, if there is one, is applied.
type checkCase struct {
	elements []string
	code     string
	severity finding.Severity
	fixed    string
}

// run checks the elements after a title, unless they have their own.
func (c checkCase) run(t *testing.T, profile Profile) {
	t.Helper()
	elements := describe(c.elements...)
	if !slices.ContainsFunc(elements, func(e Element) bool { return e.Kind == Title }) {
		elements = append(describe("title: T"), elements...)
	}
	findings := Description{Profile: profile, Material: ComputerFile, Elements: elements}.Check(Options{})
	findings = slices.DeleteFunc(findings, func(f Finding) bool { return f.Rule == "0.5.1" })
	at := slices.IndexFunc(findings, func(f Finding) bool { return f.Code == c.code })
	if c.code == "" && len(findings) == 0 {
		return
	}
	if at < 0 || findings[at].Severity != c.severity {
		t.Errorf("%q: got %+v, want %s at severity %d", c.elements, findings, c.code, c.severity)
		return
	}
	fixed := ""
	if f := findings[at]; f.Fix != nil {
		fixed = profile.Text(slices.Replace(elements, f.Fix.From, f.Fix.To, f.Fix.With...))
	}
	if fixed != c.fixed {
		t.Errorf("%q: fixed to %q, want %q", c.elements, fixed, c.fixed)
	}
}

const tip, warning, refusal = finding.Tip, finding.Warning, finding.Error

func one(element string) []string { return []string{element} }

func TestChecksFindAndFixSlips(t *testing.T) {
	for _, c := range []checkCase{
		{[]string{"title: ", "place: Lima"}, "isbd.missing.title", refusal, ""},
		{one("number: ISSN 0018-9295"), "identifier.issn_check", refusal, ""},
		{one("number: ISBN 0-330-23501-9"), "identifier.isbn_check", refusal, ""},
		{one("number: ISBN 0-330"), "identifier.isbn_shape", refusal, ""},
		{one("number: 0018-9295"), "identifier.issn_check", refusal, ""},
		{one("number: 00189295"), "identifier.issn_check", warning, ""},
		{[]string{"number: ISBN 0-330-23501-9", "qualification: erróneo"}, "", 0, ""},
		{[]string{"series_title: S", "series_issn: 0305-3742"}, "identifier.issn_check", refusal, ""},
		{one("number: 0031899x"), "isbd.number_form", tip, "T. — ISSN 0031-899X"},
		{one("number: 90 70002 34 5"), "isbd.number_form", tip, "T. — ISBN 90-70002-34-5"},
		{one("number: ISBN 0521281490 (pbk.)"), "isbd.typed_inner_mark", warning, "T. — ISBN 0521281490 (pbk.)"},
		{one("number: K 56334"), "", 0, ""},
		{one("title: Sur :"), "isbd.typed_mark", warning, "Sur"},
		{one("responsibility: / por Ana"), "isbd.typed_mark", warning, "T / por Ana"},
		{one("place: . — Lima"), "isbd.typed_mark", warning, "T. — Lima"},
		{one("publisher: Eudeba,"), "isbd.typed_mark", warning, "T. — Eudeba"},
		{one("gmd: [Mapa]"), "isbd.typed_mark", warning, "T [Mapa]"},
		{one("series_title: (Austral)"), "isbd.typed_mark", warning, "T. — (Austral)"},
		{[]string{"place: [S.l.]", "[publisher: s.n."}, "isbd.typed_brackets", warning, "T. — [S.l. : s.n.]"},
		{one("title: Sur : revista / Ocampo"), "isbd.typed_inner_mark", warning, "Sur : revista / Ocampo"},
		{one("title: Sur. — Buenos Aires"), "isbd.typed_area_mark", warning, "Sur. — Buenos Aires"},
		{one("title: C++"), "", 0, ""},
		{one("note: Véase: Sur : revista / Ocampo"), "", 0, ""},
		{one("date: 1963 [i.e. 1971]"), "", 0, ""},
		{one("date: [1963"), "isbd.unclosed", refusal, "T. — [1963]"},
		{one("place: Lima (Perú"), "isbd.unclosed", warning, "T. — Lima (Perú)"},
		{one("date: 1963]"), "isbd.unopened", refusal, ""},
		{one("note: Uno ([dos)]"), "isbd.unopened", warning, ""},
		{[]string{"responsibility: Ana", "other_title: b"}, "isbd.order", warning, ""},
		{[]string{"part_title: P", "responsibility: Ana", "gmd: Mapa"}, "isbd.gmd_after_title", warning, "T. P [Mapa] / Ana"},
		{
			[]string{"numbering: No. 1-", "scale: Escala 1:5", "projection: p"},
			"isbd.material_order", warning, "T. — Escala 1:5 ; p. — No. 1-",
		},
		{one("place: sin lugar"), "isbd.unknown_form", warning, "T. — [S.l.]"},
		{one("publisher: s.e."), "isbd.unknown_form", warning, "T. — [s.n.]"},
		{one("date: 197-?"), "isbd.guess_supplied", warning, "T. — [197-?]"},
		{one("date: s.f."), "isbd.no_date", tip, ""},
		{one("date: 1990-1980"), "isbd.date_order", warning, "T. — 1980-1990"},
		{one("date: 1992."), "isbd.final_point", tip, "T. — 1992"},
		{one("responsibility: M. Mumblow et al."), "isbd.et_al", tip, "T / M. Mumblow ... [et al.]"},
		{one("title: Looser (sic)"), "isbd.erratum", tip, "Looser [sic]"},
		{one("date: 1657 [por 1957]"), "isbd.erratum", tip, "T. — 1657 [i.e. 1957]"},
		{one("title: ¿qué es?"), "isbd.capital", tip, "¿Qué es?"},
		{one("title: Don Juan, oder, die Liebe"), "isbd.capital", tip, "Don Juan, oder, Die Liebe"},
		{one("parallel_title: the world"), "isbd.capital", tip, "T = The world"},
		{one("title: EL LLANO EN LLAMAS"), "isbd.all_capitals", tip, "El llano en llamas"},
		{[]string{"title: eLife", "other_title: a journal", "extent: xii, 30 p."}, "", 0, ""},
		{one("[note: Nota"), "isbd.never_supplied", tip, "T. — Nota"},
		{one("content_form: Texto"), "isbd.unused", tip, "T"},
		{[]string{"number: ISBN 0-571-08989-5", "key_title: Sur"}, "isbd.key_title_issn", warning, ""},
		{one("number: ISBN 0571089895"), "isbd.isbn_unhyphenated", tip, ""},
		{one("number: ISBN 05-71-08989-5"), "identifier.isbn_group_hyphen", warning, ""},
		{one("number: 9772434561006 05"), "isbd.number_form", tip, "T. — ISSN 2434-561X"},
		{one("number: CODEN ATLVBX"), "identifier.coden_check", refusal, ""},
		{one("number: SICI 0015-6914(19960101)157:1<>1.0.TX;2-W"), "identifier.sici_check", warning, ""},
		{one("number: BIBLID [0211-9536 (2005) 25; 49-57]"), "isbd.number_form", tip, "T. — BIBLID 0211-9536(2005)25p.49-57"},
		{one("scale: 1:50000"), "isbd.scale_ratio", warning, "T. — Escala 1:50.000"},
		{one("scale: grande"), "isbd.scale_unreadable", tip, ""},
		{one("coordinates: W 58°--W 60°/S 33°--S 31°"), "isbd.coordinates_order", warning, "T. — (O 60°-O 58°/S 31°-S 33°)"},
		{one("coordinates: E 170°-W 170°/N 10°-S 10°"), "", 0, ""},
		{one("coordinates: E 10°-E 20°/N 95°-N 10°"), "isbd.angle", warning, ""},
		{one("key_title: Sur"), "isbd.order_start", warning, ""},
		{one("=edition: 2a ed."), "isbd.parallel_first", warning, "T. — 2a ed."},
		{one("note: " + strings.Repeat("a", maxTextLength+1)), "isbd.too_long", refusal, ""},
		{slices.Repeat(one("note: N"), maxElements), "isbd.too_many", refusal, ""},
	} {
		c.run(t, General)
	}
}

func TestTypedMarkIsSplitIntoTheElementItAnnounces(t *testing.T) {
	for item, want := range map[string]Element{
		"title: A : b":              {Kind: OtherTitle, Text: "b"},
		"title: A = B":              {Kind: ParallelTitle, Text: "B"},
		"title: A ; B":              {Kind: NextTitle, Text: "B"},
		"responsibility: A ; B":     {Kind: Responsibility, Text: "B"},
		"responsibility: A = B":     {Kind: Responsibility, Text: "B", Parallel: true},
		"place: A: B":               {Kind: Publisher, Text: "B"},
		"place: A : B":              {Kind: Publisher, Text: "B"},
		"manufacture_place: A : B":  {Kind: Manufacturer, Text: "B"},
		"extent: 3 v. ; 28 cm":      {Kind: Dimensions, Text: "28 cm"},
		"series_title: Austral ; 3": {Kind: SeriesNumber, Text: "3"},
	} {
		findings := Description{Elements: describe(item)}.Check(Options{})
		at := slices.IndexFunc(findings, func(f Finding) bool { return f.Code == "isbd.typed_inner_mark" })
		if at < 0 || findings[at].Fix.With[1] != want {
			t.Errorf("%q: got %+v", item, findings)
		}
	}
}

func TestTheStandardsOwnExamplesAreNotWarnedOf(t *testing.T) {
	for _, e := range examples(t) {
		for _, f := range (Description{Profile: e.Profile, Elements: e.Elements}).Check(Options{}) {
			if f.Severity > finding.Tip && !strings.HasPrefix(f.Code, "isbd.missing.") {
				t.Errorf("%s: %v on %s", e.Text, f, f.Kind)
			}
		}
	}
}

func TestNOMChecksFindAndFixSlips(t *testing.T) {
	for _, c := range []checkCase{
		{one("[place: S.l."), "isbd.unknown_form", warning, "T. -- [s.l.]"},
		{[]string{"[place: s.l.", "publisher: [s.n.]"}, "", 0, ""},
		{one("place: Madrid ?"), "isbd.guess_supplied", warning, "T. -- [Madrid ?]"},
		{one("date: 1697 [i.e. 1967]"), "isbd.erratum", tip, "T. -- 1697 [por 1967]"},
		{one("date: MCMLXIX"), "isbd.arabic_numerals", tip, "T. -- 1969"},
		{one("edition: Tercera ed."), "isbd.arabic_numerals", tip, "T. -- 3a. ed."},
		{one("extent: una carpeta"), "isbd.arabic_numerals", tip, "T. -- 1 carpeta"},
		{[]string{"series_title: Breviarios", "series_number: v. IX"}, "isbd.arabic_numerals", tip, "T. -- (Breviarios ; v. 9)"},
		{one("edition: 5th ed."), "isbd.spanish_abbreviations", tip, "T. -- 5a. ed."},
		{one("extent: 329 págs."), "isbd.spanish_abbreviations", tip, "T. -- 329 p."},
		{one("publisher: Cajica, S.A."), "isbd.company_form", warning, "T. -- Cajica"},
		{one("publisher: Trillas S. A. de C. V."), "isbd.company_form", warning, "T. -- Trillas"},
		{one("publisher: Editorial Rosa"), "", 0, ""},
		{one("dimensions: 17.2 cm."), "isbd.round_up", warning, "T. -- 18 cm."},
		{one("dimensions: 20,5 x 29,1 cm"), "isbd.round_up", warning, "T. -- 21 x 30 cm"},
		{one("extent: 48, 10, 12, 31, 50, 75, 25 p."), "isbd.many_sequences", warning, "T. -- 251 p. en paginación múltiple"},
		{one("extent: iv, 8, 329 p."), "", 0, ""},
		{one("extent: p. 32-18"), "isbd.page_order", warning, "T. -- p. 18-32"},
		{one("extent: 1-329 p."), "isbd.last_page", tip, "T. -- 329 p."},
		{one("extent: 329"), "isbd.extent_unit", tip, "T. -- 329 p."},
		{one("title: Historia de las ... Indias"), "isbd.five_words", warning, ""},
		{one("title: Historia general de las cosas ..."), "", 0, ""},
		{[]string{"note: Incluye índice", "note: Mensual"}, "isbd.frequency_first", warning, "T. -- Mensual. -- Incluye índice"},
		{
			[]string{"note: Tesis (Maestría)", "note: Otra", "note: Texto en latín"}, "isbd.note_order",
			tip, "T. -- Texto en latín. -- Tesis (Maestría). -- Otra",
		},
		{one("number: ISBN 0-340-26427-1"), "isbd.corrected", tip, ""},
		{one("title: Щедрое ЖИТЬЁ, объём"), "isbd.cyrillic", warning, "Ŝedroe ŽITʹË, obʺëm"},
		{one("title: Ελλάς"), "isbd.non_roman", warning, ""},
		{one("title: Žitʹë"), "", 0, ""},
		{one("gmd: Texto impreso"), "isbd.gmd_printed", warning, "T"},
		{[]string{"gmd: Disco", "next_title: U", "responsibility: A"}, "isbd.gmd_after_titles", warning, "T ; U [Disco] / A"},
		{
			[]string{"gmd: Disco", "responsibility: A", "next_work: U", "responsibility: B"},
			"isbd.gmd_after_responsibility", warning, "T / A. U / B [Disco]",
		},
		{one("[responsibility: atribuido a Swift"), "isbd.responsibility_to_note", warning, "T. -- Atribuido a Swift"},
		{one("series_title: Cuaderno"), "isbd.generic_series", warning, "T. -- (Cuaderno)"},
		{one("[title: Finanzas"), "isbd.title_source", tip, ""},
		{one("scale: 1 centímetro = 5 kilómetros"), "isbd.scale_ratio", warning, "T. -- Escala [1:500,000]"},
		{one("scale: Escala 1 : 1,000,000"), "", 0, ""},
		{one("equinox: 1971"), "isbd.equinox", tip, "T. -- (eq. 1971)"},
		{
			one("coordinates: O 74 50' - O 74 40' / N 45 05' - 45"), "isbd.coordinates_precision",
			warning, "T. -- (O 74°50' - O 74°40' / N 45°05' - N 45°00')",
		},
		{[]string{"scale: Sin escala", "coordinates: zona + 30 , 2 hr. 18 min."}, "", 0, ""},
	} {
		c.run(t, NOM)
	}
}

func TestReducedRecordNeedsItsEssentialsOrANoteOfTheirAbsence(t *testing.T) {
	d := Description{Profile: NOM, Material: Book, Reduced: true, Elements: describe(
		"title: T", "other_title: b", "edition: 2a. ed.", "place:", "date: 1990", "extent: 3 p.", "dimensions: 20 cm", "note: Sin autor")}
	var got []string
	for _, f := range d.Check(Options{}) {
		if f.Severity == refusal {
			got = append(got, f.Code)
		}
	}
	if want := []string{"isbd.missing.place", "isbd.missing.publisher"}; !slices.Equal(got, want) || d.Text() != "T. -- 1990. -- 3 p. -- Sin autor" {
		t.Errorf("%s: got %q", d.Text(), got)
	}
}

func TestAnalyticNeedsItsHostAndAPartOnlyItsDesignation(t *testing.T) {
	d := Description{
		Level: Analytic, Elements: describe("title: T"), Parts: []Part{{1, describe("designation: Vol. 1")}, {1, describe("date: 1990")}},
	}
	findings := d.Check(Options{})
	if len(findings) != 2 || findings[0].Code != "isbd.missing.host" || findings[1].Code != "isbd.missing.title" || findings[1].Level != 2 {
		t.Errorf("got %+v", findings)
	}
}

func TestEveryFixOfAnyDescriptionStaysInsideIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := Description{Profile: rapid.SampledFrom(Profiles()).Draw(t, "profile"), Elements: anyDescription(t)}
		for _, f := range d.Check(Options{}) {
			if fix := f.Fix; f.Element >= len(d.Elements) ||
				fix != nil && (fix.From < 0 || fix.From >= fix.To || fix.To > len(d.Elements)) {
				t.Fatalf("%+v", f)
			}
		}
	})
}

func TestGuidedStatements(t *testing.T) {
	say := func(text string, err error) string {
		if err != nil {
			return err.Error()
		}
		return text
	}
	for _, c := range [][2]string{
		{say(General.ScaleStatement("one inch to the mile", "en")), "Scale [1:63,360]"},
		{say(General.ScaleStatement("1 pulgada = 2 millas", "es")), "Escala [1:126.720]"},
		{say(NOM.ScaleStatement("2,5 km por 1 cm", "es")), "Escala [1:250,000]"},
		{say(NOM.ScaleStatement("ca. 1:320 000", "es")), "Escala [ca. 1:320,000]"},
		{say(NOM.ScaleStatement("1 cm = 0 km", "es")), "isbd.scale_unreadable"},
		{say(NOM.CoordinatesStatement("E 86", "E 79", "N 12", "N 20", "es")), "E 79° - E 86° / N 20° - N 12°"},
		{say(General.CoordinatesStatement("-60.5", "58°15'W", "-31", "33 S", "en")), `W 60°30'00"-W 58°15'00"/S 31°00'00"-S 33°00'00"`},
		{say(NOM.CoordinatesStatement("E 10 75", "E 1", "N 1", "N 2", "es")), "isbd.angle: E 10 75"},
		{say(FileSizeStatement("1", "750", "", "6200", "es")), "1 archivo : 750 registros, 6200 bytes"},
		{say(FileSizeStatement("", "ca. 3000 a 4000", "", "", "es")), "ca. 3000 a 4000 registros"},
		{say(FileSizeStatement("dos", "", "", "", "es")), "isbd.count: dos"},
		{Inverted("por John Vaizey"), "Vaizey, John"},
		{Inverted("Maurice Dobb ... [et al.]"), "Dobb, Maurice ... [et al.]"},
		{Inverted("Banco de México"), "Banco de México"},
		{SentenceCase("Informe De La UNESCO"), "Informe de la UNESCO"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
