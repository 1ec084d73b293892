package issuecode

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func ExampleMake() {
	code, _ := Make(Request{Library: "IIG", Title: "00189294", Issue: Issue{Year: "2009", Volume: "56", Number: "9", Part: "2"}})
	fmt.Println(code)
	// Output: IIG00189294200905600009--0201+6
}

// segmentOf returns one field of an issue's code, followed by the findings' codes.
func segmentOf(field Field, issue Issue) string {
	code, findings := Make(Request{Library: "IIG", Title: "RAC", Issue: issue})
	text := code[field]
	for _, f := range findings {
		text += " " + f.Code
	}
	return text
}

func TestNumberField(t *testing.T) {
	for number, want := range map[string]string{
		"": "00000", "9": "00009", "no. 9": "00009", "N° 9": "00009", "Nº9": "00009", "n.º 9": "00009", "núm. 9": "00009",
		"#9": "00009", "Heft 9": "00009", "IX": "00009", "v": "00005", "VI": "00006", "007": "00007", "12.345": "12345", "1°": "00001",
		"123456": "23456 code.number_cut", "C": "00100 code.number_roman",
		"Ene.": "ENE.-", "ENERO": "ENE.-", "nov.": "NOV.-", "nov": "NOV.-", "setiembre": "SEPT.", "sep": "SEPT.", "diciembre 2009": "DIC.-",
		"June": "JUNE-", "May": "MAY--", "Fébv.": "FEVR.", "août": "AOUT-", "janvier": "JANV.", "Oktober": "OKT.-", "Set.": "SET.-",
		"otoño": "OTO.-", "Frühling": "FRU.-", "hiver": "HIV.-", "verão": "VER.-", "outono": "OUT.-", "outubro": "OUT.-",
		"ene./mar.": "ENE./", "ene./": "ENE./", "enero a marzo": "ENE./", "mayo/junio": "MAYO/", "avril-juin": "AVRI/",
		"May–June": "MAY./", "jun-july": "JUNE/", "otoño-invierno": "OTO./", "été-automne": "ETE./",
		"3/4": "3/4--", "3 – 4": "3-4--", "nos. 3 y 4": "3-4--", "III-IV": "3-4--", "03-04": "03-04", "1-2-3": "1-2-3",
		"99-100": "99/--", "1234/1235": "1234/", "12345-12346": "2345/ code.number_cut",
		"s/n": "00000", "12 (45)": "1245- code.number_cut", "9 bis": "9BIS-", "3a-b": "3A-B-",
		"15 de enero": "15ENE", "especial": "ESPEC code.number_cut", "ñ": "N----",
		"特": " code.number_shape",
	} {
		if got := segmentOf(FieldNumber, Issue{Number: number}); got != want {
			t.Errorf("%q: got %q, want %q", number, got, want)
		}
	}
}

func TestOtherFields(t *testing.T) {
	for _, c := range []struct {
		field Field
		issue Issue
		want  string
	}{
		{FieldYear, Issue{}, "0000"},
		{FieldYear, Issue{Year: "s.f."}, "0000"},
		{FieldYear, Issue{Year: "2008-09"}, "2008"},
		{FieldYear, Issue{Year: "[1998?]"}, "1998"},
		{FieldYear, Issue{Year: "MMIX"}, "2009"},
		{FieldYear, Issue{Year: "5769"}, "5769 code.year_unlikely"},
		{FieldYear, Issue{Year: "09"}, " code.year_shape"},
		{FieldYear, Issue{Year: "20099"}, " code.year_shape"},
		{FieldVolume, Issue{Volume: "vol. LVI"}, "056"},
		{FieldVolume, Issue{Volume: "V."}, "005"},
		{FieldVolume, Issue{Volume: "Año 3"}, "003"},
		{FieldVolume, Issue{Volume: "55-56"}, "055 code.volume_cut"},
		{FieldVolume, Issue{Volume: "12A"}, "012 code.volume_cut"},
		{FieldVolume, Issue{Volume: "1204"}, "204 code.volume_cut"},
		{FieldVolume, Issue{Volume: "-3"}, " code.volume_shape"},
		{FieldVolume, Issue{Volume: "99999999999999999999"}, " code.volume_shape"},
		{FieldPart, Issue{Part: "pt. II"}, "02"},
		{FieldPart, Issue{Part: "11"}, "11 code.above_ten"},
		{FieldPart, Issue{Part: "100"}, " code.range.part"},
		{FieldKind, Issue{Kind: Offprint}, "SE"},
		{FieldKind, Issue{Kind: "other"}, " code.kind_unknown"},
		{FieldNumber, Issue{Number: "jun."}, "JUN.-"},
		{FieldNumber, Issue{Number: "jun.", Language: "en"}, "JUNE-"},
		{FieldNumber, Issue{Number: "set.", Language: "es"}, "SEPT."},
		{FieldNumber, Issue{Number: "enero", Language: "fr"}, "ENE.-"},
		{FieldNumber, Issue{Number: "outono", NumberField: "outon"}, "OUTON"},
		{FieldNumber, Issue{NumberField: "7"}, "00007"},
		{FieldNumber, Issue{NumberField: "A+B"}, " code.number_field_shape"},
	} {
		if got := segmentOf(c.field, c.issue); got != c.want {
			t.Errorf("%+v: got %q, want %q", c.issue, got, c.want)
		}
	}
}

func TestEveryMonthAndSeasonIsReadFromItsNameAndAbbreviation(t *testing.T) {
	for _, c := range calendars {
		if len(c.periods) != 16 {
			t.Fatalf("%s has %d periods", c.language, len(c.periods))
		}
		for _, p := range c.periods {
			want := padText(upper(p.abbreviation), 5)
			for _, word := range []string{p.name, p.abbreviation} {
				if got := segmentOf(FieldNumber, Issue{Number: word, Language: c.language}); got != want {
					t.Errorf("%s %q: got %q, want %q", c.language, word, got, want)
				}
			}
		}
	}
}

func TestIdentityJoinsSpellingsAndSortsIssues(t *testing.T) {
	// Each group is one issue, and the groups are in order.
	groups := [][]Issue{
		{{Year: "2008", Volume: "9", Number: "2"}, {Year: "2008/2009", Volume: "IX", Number: "no. 02"}},
		{{Year: "2008", Volume: "9", Number: "2b"}, {Year: "2008", Volume: "9", Number: "2 B"}},
		{{Year: "2008", Volume: "9", Number: "3-4"}, {Year: "2008", Volume: "9", Number: "3/4"}},
		{{Year: "2008", Volume: "9", Number: "10"}},
		{{Year: "2008", Volume: "10", Number: "outubro"}, {Year: "2008", Volume: "10", Number: "October"}},
		{{Year: "2008", Volume: "10", Number: "outono"}},
		{{Year: "2008", Volume: "1010", Number: "1"}},
		{{Year: "2009"}},
	}
	var identities []string
	for _, group := range groups {
		identities = append(identities, group[0].Identity())
		if other := group[len(group)-1]; other.Identity() != group[0].Identity() {
			t.Errorf("%+v and %+v differ", group[0], other)
		}
	}
	if !slices.IsSorted(identities) || len(slices.Compact(slices.Clone(identities))) != len(groups) {
		t.Errorf("not in strict order: %q", identities)
	}
}

func anyRequest(t *rapid.T) Request {
	number := rapid.OneOf(rapid.String(), rapid.StringMatching(`[0-9ivx]{0,7}([-/ ][0-9a-z.]{0,7})?`),
		rapid.SampledFrom([]string{"enero-marzo", "mayo/junio", "été", "207-208"}))
	return Request{
		Library: rapid.StringMatching(`[A-Za-z0-9]{3}`).Draw(t, "library"),
		Title:   rapid.StringMatching(`[A-Z0-9]{1,8}`).Draw(t, "title"),
		Issue: Issue{
			Year:   strconv.Itoa(rapid.IntRange(1000, 9999).Draw(t, "year")),
			Volume: rapid.StringMatching(`[0-9]{0,5}`).Draw(t, "volume"),
			Number: number.Draw(t, "number"),
			Kind:   rapid.SampledFrom(Kinds()).Draw(t, "kind"),
		},
		Copy:    strconv.Itoa(rapid.IntRange(1, 99).Draw(t, "copy")),
		NoCheck: rapid.Bool().Draw(t, "no check"),
	}
}

func TestEveryCodeThatIsMadeReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, findings := Make(anyRequest(t))
		if findings.Err() != nil {
			return
		}
		if read, tips, err := ReadScan(code.String()); err != nil || read != code || len(tips) > 0 {
			t.Fatalf("%s read as %s, %v, %v", code, read, tips, err)
		}
	})
}

func TestTitleKey(t *testing.T) {
	for _, c := range [][3]string{
		{"Anales de la Sociedad Científica Argentina", "", "ASCA"},
		{"Zeitschrift für Physik und Chemie", "", "ZPC"},
		{"Revue d'histoire de l’Église de France", "", "RHEF"},
		{"Rivista dell'Istituto di Studi Romani", "", "RISR"},
		{"Cadernos do Noroeste", "", "CN"},
		{"Willing's press guide", "", "WPG"},
		{"IEEE transactions on bio-medical engineering", "", "ITBE"},
		{"Science & society", "", "SS"},
		{"Ñandú", "", "NANDU"},
		{"Sur", "", "SUR"},
		{"I+D", "", "ID"},
		{"Revista del Sur", "", "RS"},
		{"U.N.A.M. hoy", "", "UH"},
		{"Uno dos tres cuatro cinco seis siete ocho nueve diez once", "", "TCCSSOND"},
		{"The Journal", "the Institution of Engineers", "JIE"},
		{"Mercado", "Editorial Coyuntura", "MERCADO"},
		{"La revista", "", "code.key_generic: La revista"},
		{"Наука", "", "code.key_no_letters: Наука"},
	} {
		got, err := TitleKey(c[0], c[1])
		if err != nil {
			got = err.Error()
		}
		if got != c[2] {
			t.Errorf("%q: got %q, want %q", c[0], got, c[2])
		}
	}
}

func TestTypedKeyCannotPassForAnISSN(t *testing.T) {
	if key, err := ParseKey("rac--"); key != "RAC" || err != nil {
		t.Errorf("got %q, %v", key, err)
	}
	for _, bad := range []string{"00189294", "", "NINEWIDEX", "A B"} {
		if key, err := ParseKey(bad); err == nil {
			t.Errorf("%q accepted as %q", bad, key)
		}
	}
}
