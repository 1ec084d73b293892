package isbd

import (
	"fmt"
	"slices"
	"testing"
)

func TestMarksAreReadAsPeopleTypeThem(t *testing.T) {
	for _, c := range []struct {
		profile              Profile
		text, want, elements string
	}{
		{
			General, "Historia del sur: 1810-1910 / por Ana Paz.- 2a ed. - Lima: Sol, 1998. 230 p.: il.; 23 cm",
			"Historia del sur : 1810-1910 / por Ana Paz. — 2a ed. — Lima : Sol, 1998. — 230 p. : il. ; 23 cm",
			"title other_title responsibility edition place publisher date extent other_details dimensions",
		},
		{General, "Ríos: agua y riego. — Lima : Sol, 1998", "", "title? place publisher date"},
		{General, "Sur. — Lima, 1931- .\nv. ; 24 cm.\nMensual", "Sur. — Lima, 1931- . — v. ; 24 cm. — Mensual", "title place date extent dimensions note"},
		{General, "Sur. — 90 p. — (Lecturas ; 7).", "Sur. — 90 p. — (Lecturas ; 7)", "title extent series_title series_number"},
		{General, "Part 1. — Lima : Sol, 1978— . — 90 p.", "Part 1. — Lima : Sol, 1978- . — 90 p.", "designation place publisher date extent"},
		{General, "Sur. — Lima : Sol, 1978— . —", "Sur. — Lima : Sol, 1978-", "title place publisher date"},
		{NOM, "Sur / Eva Gil. -- 2a. ed. --", "Sur / Eva Gil. -- 2a. ed.", "title responsibility edition"},
		{NOM, "Sur / Eva Gil...[et al.] --", "Sur / Eva Gil...[et al.]", "title responsibility"},
		{NOM, "Sur. -- 90 p. -- (C.E. 81 / DT 7)", "", "title extent series_title?"},
		{NOM, "Uno : Dos ; Tres / Eva Gil", "", "title other_title? next_title responsibility"},
		{NOM, "Sur. -- 2a. ed. de 1973, por Luis Rey Editor", "", "title edition"},
		{General, "Sur. — 2nd ed. / rev. by Ana Gil = 2a ed. / rev. por Ana Gil", "", "title edition edition_responsibility =edition edition_responsibility"},
		{NOM, "Paz y Gil, Ana, Faros del sur. -- 90 p.", "Paz y Gil, Ana. Faros del sur. -- 90 p.", "heading? title extent"},
		{NOM, "Faros ; su historia / Eva Gil ... [et al.] - 2a. ed.", "Faros : su historia / Eva Gil ... [et al.]. -- 2a. ed.", "title other_title responsibility edition"},
		{General, "Vol. 2: Costa y sierra. — 1968", "", "designation title date"},
		{General, "Sur. — 1 maqueta : cartón. — Tamaño con su base: 40 × 35 cm", "", "title extent other_details note"},
		{NOM, "Paz, Ana M. El valle. -- Lima: Sol, 1978", "Paz, Ana M. El valle. -- Lima : Sol, 1978", "heading title place publisher date"},
		{NOM, "Gil, Eva...[et al.] Faros / tr. Luis Rey", "Gil, Eva...[et al.]. Faros / tr. Luis Rey", "heading title responsibility"},
		{NOM, "Lima, Perú. Guía / por Eva Gil", "", "heading? title responsibility"},
		{NOM, "Uno; Dos / Eva Gil; tr. Luis Rey", "Uno ; Dos / Eva Gil ; tr. Luis Rey", "title next_title responsibility responsibility"},
		{NOM, "Uno / Eva Gil. 2a. ed. Dos / Luis Rey", "", "title responsibility work_edition next_work responsibility"},
		{NOM, "Sur. -- (Obras/ Eva Gil; v. 9). -- (Temas;35)", "Sur. -- (Obras / Eva Gil ; v. 9) (Temas ; 35)", "title series_title series_responsibility series_number series_title series_number"},
		{NOM, "Sur. -- Lima : Sol; Luna [editor], 1985", "Sur. -- Lima : Sol ; Luna [editor], 1985", "title place publisher place? date"},
	} {
		got := c.profile.Read(c.text)
		if c.want == "" {
			c.want = c.text
		}
		if got.Text() != c.want || outline(got.Elements) != c.elements {
			t.Errorf("%s\n got %s\n%s", c.text, got.Text(), outline(got.Elements))
		}
	}
	if got := fmt.Sprint(General.Read("Sur.- Lima: Sol, 1998").Mends); got != "[{Sur.- Lima: Sur. — Lima:} {Lima: Sol, Lima : Sol,}]" {
		t.Errorf("the mends are %s", got)
	}
}

func TestLowerLevelsAreReadBack(t *testing.T) {
	for _, profile := range Profiles() {
		d := Description{Profile: profile, Elements: describe("title: Historia", "place: Lima", "date: 1990", "extent: 2 v."), Parts: []Part{
			{1, describe("designation: T. 1", "title: La costa", "extent: 90 p.")}, {2, describe("designation: Parte 1", "title: Puertos")},
			{1, describe("designation: T. 2", "title: La sierra")},
		}}
		for _, layout := range []Layout{RunOn, Paragraphs} {
			if got := profile.Read(d.Plain(layout)); got.Plain(RunOn) != d.Plain(RunOn) || len(got.Parts) != 3 {
				t.Errorf("%s came back as\n%s", d.Plain(layout), got.Plain(RunOn))
			}
		}
	}
}

func TestLooselySpacedMarksAreHintedUntilAllAreCut(t *testing.T) {
	for typed, want := range map[string]string{
		"extent: 120 p.: il.; 24 cm": "extent other_details dimensions", "series_title: Breviarios; 357": "series_title series_number",
		"publisher: Siglo XXI, 1985": "publisher date", "title: Revista: estudios regionales/Junta de Estudios": "title other_title responsibility",
		"responsibility: narrador: Luis Rey": "responsibility", "title: Entrada y/o salida a las 10:30": "title",
	} {
		elements := describe(typed)
		for again := true; again; {
			findings := Description{Elements: elements}.Check(Options{})
			at := slices.IndexFunc(findings, func(f Finding) bool { return f.Code == "isbd.typed_inner_mark" })
			if again = at >= 0; again {
				elements = slices.Replace(elements, findings[at].Fix.From, findings[at].Fix.To, findings[at].Fix.With...)
			}
		}
		if outline(elements) != want {
			t.Errorf("%s gives %v", typed, elements)
		}
	}
}

func TestHeadingsPutTheRightSurnameFirst(t *testing.T) {
	for name, want := range map[string]string{
		"Gabriel García Márquez": "García Márquez, Gabriel", "Naciones Unidas": "Naciones Unidas", "Luis Cardoza y Aragón": "Cardoza y Aragón, Luis",
		"Ana Gil y Luis Rey": "Ana Gil y Luis Rey",
	} {
		if got := Inverted(name); got != want {
			t.Errorf("%s gives %s", name, got)
		}
	}
}

func TestTheNOMCitesItsOwnRuleAndTakesItsOwnOmissions(t *testing.T) {
	var got []string
	for _, f := range (Description{Profile: NOM, Elements: describe("title: Obra", "responsibility: Ana Gil... [et al.]", "extent: 120 págs.")}).Check(Options{}) {
		if f.Element >= 0 {
			got = append(got, f.Code+" "+f.Rule)
		}
	}
	if !slices.Equal(got, []string{"isbd.spanish_abbreviations 0.10"}) {
		t.Errorf("got %q", got)
	}
}
