package isbd

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"fasciculo/model/plain"
)

// outline lists the kinds of some elements, written as describe reads them,
// with "?" after each doubtful one.
func outline(elements []Element) string {
	kinds := make([]string, len(elements))
	for i, e := range elements {
		mark := func(on bool, sign string) string { return map[bool]string{true: sign}[on] }
		kinds[i] = mark(e.Supplied, "[") + mark(e.Parallel, "=") + mark(e.Repeat, "+") + string(e.Kind) + mark(e.Doubtful, "?")
	}
	return strings.Join(kinds, " ")
}

func ExampleProfile_Parse() {
	for _, e := range General.Parse("Sur : revista. -- [Buenos Aires : s.n.], 1931- . - v. ; 24 cm") {
		fmt.Println(e.Kind, e.Text, e.Supplied)
	}
	// Output:
	// title Sur false
	// other_title revista false
	// place Buenos Aires true
	// publisher s.n. true
	// date 1931- false
	// extent v. false
	// dimensions 24 cm false
}

func TestExamplesParseIntoTheirElements(t *testing.T) {
	// Nothing in these fragments says which area they are of.
	unplaceable := []string{"Para convertir a diapositivas", "Berlin : [s.n.]", "K 56334", "4.40 £"}
	for _, e := range examples(t) {
		got := e.Profile.Parse(e.Text)
		if again := e.Profile.Text(got); again != e.Text {
			t.Errorf("%s\ncame back as\n%s", e.Text, again)
		}
		for i := range got {
			got[i].Doubtful = false
		}
		if !slices.Equal(got, e.Elements) &&
			!slices.ContainsFunc(unplaceable, func(s string) bool { return strings.HasPrefix(e.Text, s) }) {
			t.Errorf("%s\n got %v\nwant %v", e.Text, got, e.Elements)
		}
	}
}

func TestTheStandardsOtherExamplesParse(t *testing.T) {
	const general, nom = "— ", "-- "
	for _, c := range [][2]string{
		{"The Wilson papers [DGM]. The Cole-Hatt papers", "title gmd next_work"},
		{
			"Baby Doll [DGM] : the script for the film ; Something unspoken ; Suddenly last summer / Tennessee Williams",
			"title gmd other_title next_title next_title responsibility",
		},
		{
			"Familias norte-americanas [DGM] : los Di Stefano / colaborador de educación Beryl L. Bailey = American families : the Di Stefanos / educational collaborator Beryl L. Bailey",
			"title gmd other_title responsibility parallel_title other_title responsibility",
		},
		{
			"Further experiences of an Irish R.M. [DGM] / E. OE. Somerville and Martin Ross ; illustrated by R.A. Prime",
			"title gmd responsibility responsibility",
		},
		{"Universal decimal classification [DGM]. — English full ed., 4th international ed.", "title gmd edition additional_edition"},
		{
			"T. — London : Educational Records, 1973 ; Beckenham : Edward Patterson [distribuidor], 1975",
			"title place publisher date place publisher function date",
		},
		{"T. — Paris : Chez Testu, an IX [1801]", "title place publisher date"},
		{"T. — Баку : [б.и.]. — [80] h.", "title place [publisher extent"},
		{
			"T. — Washington, D.C. — 1 globo : col., relieve por plancha metálica ; 23 cm diám.",
			"title place? extent other_details dimensions",
		},
		{
			"T. — London : Arts Council of Great Britain, 1976 (Twickenham : CTD Printers, 1974)",
			"title place publisher date manufacture_place manufacturer manufacture_date",
		},
		{"T. — 1 mapa en 4 h. ; 25 × 38 cm + manual (10 p. ; 30 cm)", "title extent dimensions accompanying"},
		{"T. — 47 diapositivas : col. ; 5 × 5 cm + 1 casete (25 min.) : mono.", "title extent other_details dimensions accompanying"},
		{"T. — (Dunántúli tudományos gyűjtemény. Series historica ; 5)", "title series_title subseries_title series_number"},
		{
			"T. — (A century of French romance / edited by Edmund Gosse ; with portrait notes by Octave Uzanne)",
			"title series_title series_responsibility series_responsibility",
		},
		{"T. — 3 v. — Tít. del código. — Información de 1945-1960", "title extent note note"},
		{"T. — ISSN 0002-9769 : 20.00 $ (Gratis para los miembros de la Asociación)", "title number terms qualification"},
		{
			"T. — 1 disco. — K 56334 (estéreo) : 3.25 £. — K 56334M (mono.) : 3.00 £",
			"title extent number qualification terms number qualification terms",
		},
		{"T. — 1 mapa. — 4.40 £ (colección completa). — 0.55 £ (hojas sueltas)", "title extent terms qualification +terms qualification"},
		{
			"Carte topographique, 1:25.000 : [de la France] [GMD] / Institut géographique national. — Scale 1:25.000 ; proj. conique conforme de Lambert. — Paris : I.G.N., 1978- . — 1 map in 2024 sheets : col. ; folded to 23 × 12 cm",
			"title [other_title gmd responsibility scale projection place publisher date extent other_details dimensions",
		},
		{
			"Estructura del libro [Audiovisual] / CERALAL. -- Bogotá, Colombia : CERALAL [Centro Regional del Libro para América Latina], 1984 ?. -- 71 diapositivas : color ; 5x5 cm. + 1 casete sonoro (10 min.)",
			"title gmd responsibility place publisher date extent other_details dimensions accompanying",
		},
		{
			"Diccionario de términos filológicos / Fernando Lázaro Carreter. -- 3a. ed. corr., 5a. reimpresión. -- Madrid : Gredos, 1981. -- 443 p. -- (Biblioteca románica hispánica. III, Manuales ; 6)",
			"title responsibility edition additional_edition place publisher date extent series_title subseries_number subseries_title series_number",
		},
		{
			"T. -- datos (1 archivo: 750 registros, 6200 bytes) y programa (1 archivo: 2530 bytes). -- [s.l.] : [s.n.], [197- ?]",
			"title file_type file_size file_type file_size [place publisher [date",
		},
		{
			"T. -- Escala 1 : 1,000,000 (O 74 50' - O 74 40' / N 45 05' - 45 00' ; eq. 1971). -- México, etc. : McGraw-Hill, c. 1967",
			"title scale coordinates equinox place publisher date",
		},
		{
			"T. -- México, 1932. -- xiv, 923 [por 329] p. -- Requerimientos del sistema: Wang; 128K ; MS-DOS. -- ISBN 0-85020-025-3 (Tela)", "title place date extent note number qualification",
		},
		{"Artículo / Ana. -- En: Sur. -- p. 18-32", "title responsibility host"},
		{"T. — Algo sin señas", "title note?"},
	} {
		profile := General
		if strings.Contains(c[0], nom) && !strings.Contains(c[0], general) {
			profile = NOM
		}
		if got := profile.Parse(c[0]); outline(got) != c[1] || profile.Text(got) != c[0] {
			t.Errorf("%s\n got %s\nwant %s\nback %s", c[0], outline(got), c[1], profile.Text(got))
		}
	}
}

func TestAnyUsualDashOrLineBreakSeparatesAreas(t *testing.T) {
	const want = "Sur. — 2a ed. — Lima : Sol, 1990. — 30 p."
	for _, mark := range []string{". -- ", ". - ", ". – ", ".— ", ".--", " . -- ", ".\n", ".\r\n\r\n", " — "} {
		text := strings.ReplaceAll(strings.Join([]string{"Sur", "2a ed.", "Lima :\nSol, 1990", "30 p."}, mark), "..", ".")
		if got := General.Parse(text); General.Text(got) != want || outline(got) != "title edition place publisher date extent" {
			t.Errorf("%q gave %v", text, got)
		}
	}
}

func TestWhatIsRenderedParsesBackToTheSameText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		profile := rapid.SampledFrom(Profiles()).Draw(t, "profile")
		text := profile.Text(anyDescription(t))
		if parsed := profile.Parse(text); profile.Text(parsed) != text {
			t.Fatalf("%q came back as %q from %v", text, profile.Text(parsed), parsed)
		}
	})
}

func lettersAndDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, plain.Clean(text))
}

func FuzzParse(f *testing.F) {
	f.Add("A [Mapa] = B : c / d ; e. F / g. — 2a ed., reimpr. — Escala 1:5 (E 1-E 2/N 2-N 1). — [S.l. : s.n.], 1974 (L : M, 1975). — 3 v. : il. ; 2 cm + x. — (S. 1, T ; 2) (U). — ISBN 0-571-08989-5 (x) : $5 // H")
	f.Add("]([ . -- . — ) = \xff")
	f.Fuzz(func(t *testing.T, text string) {
		for _, profile := range Profiles() {
			d := Description{Profile: profile, Elements: profile.Parse(text)}
			if got := d.Text(); lettersAndDigits(got) != lettersAndDigits(text) {
				t.Errorf("%s: %q came back as %q", profile, text, got)
			}
			if got := profile.Read(text).Plain(RunOn); lettersAndDigits(got) != lettersAndDigits(text) {
				t.Errorf("%s: %q was read as %q", profile, text, got)
			}
			d.Check(Options{})
			d.Lines(Paragraphs)
		}
	})
}
