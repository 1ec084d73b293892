package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/isbd"
)

func readAll(file string, format Format) ([]Read, error) {
	var all []Read
	for reader := NewReader(strings.NewReader(file), format, ""); ; {
		read, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return all, nil
		} else if err != nil {
			return all, err
		}
		all = append(all, read)
	}
}

// summary gives each record's description or damage, and its warnings.
func summary(file string) string {
	all, err := readAll(file, Detect([]byte(file)))
	var texts []string
	for _, read := range all {
		text := fmt.Sprint(read.Damage)
		if read.Damage == nil {
			text = read.Describe("es").Text()
		}
		for _, warning := range read.Warnings {
			text += " " + warning.Code
		}
		texts = append(texts, text)
	}
	if err != nil {
		texts = append(texts, err.Error())
	}
	return strings.Join(texts, " | ")
}

// iso writes a record whose title is some raw bytes, under a leader/09.
func iso(coding, title string) string {
	var out bytes.Buffer
	_ = Record{
		Leader: "00000nam " + coding + "2200000   4500", Fields: []Field{{"001", "1"}, newField("245", "00", subfield{'a', title})},
	}.WriteISO2709(&out)
	return out.String()
}

func TestFieldsBecomeElements(t *testing.T) {
	for field, want := range map[string]string{
		`245  00$aÉtica$h[recurso electrónico] :$buna revista`:         "title Ética|gmd recurso electrónico|other_title una revista",
		`245  00$aAnales.$nB,$pÓptica =$bAnnals : a review /$cA ; Bo.`: "title Anales|part_number B|part_title Óptica|parallel_title Annals|other_title a review|responsibility A|responsibility Bo",
		`250  \\$a3a ed.`: "edition 3a ed.",
		`264  \1$aBerlin$aBoston$bde Gruyter$c2011`:             "place Berlin|place Boston|publisher de Gruyter|date 2011",
		`260  \\$a[S.l. :$bs.n.],$c1990$e(Lima :$fSur)`:         "place [S.l.]|publisher [s.n.]|date 1990|manufacture_place Lima|manufacturer Sur",
		`300  \\$a3 v. :$bil. ;$c24 cm. +$e1 mapa.`:             "extent 3 v.|other_details il.|dimensions 24 cm.|accompanying 1 mapa",
		`490  1\$aTemas / ONU,$x0018-9294 ;$v3`:                 "series_title Temas|series_responsibility ONU|series_issn ISSN 0018-9294|series_number 3",
		`020  \\$a0521281490 (pbk.) :$c{dollar}5`:               "number ISBN 0521281490|qualification pbk.|terms $5",
		`022  \\$a0018–9294`:                                    "number ISSN 0018-9294",
		"561\u00a0\u00a00\\$aPrivada":                           "",
		`588  1\$a2021.`:                                        "note Último número consultado: 2021",
		`785  00$tNuevo Sur$x1$w2`:                              "note Continuada por: Nuevo Sur",
		`500  \\$a{Lstrok}{acute}od{acute}z, kh{rcedil}ong {x}`: "note Łódź, kho̜ng {x}",
	} {
		all, _ := readAll("="+field, Mnemonic)
		var got []string
		for _, e := range all[0].Describe("es").Elements {
			if e.Supplied {
				e.Text = "[" + e.Text + "]"
			}
			got = append(got, string(e.Kind)+" "+e.Text)
		}
		if strings.Join(got, "|") != want {
			t.Errorf("got %q, want %s", got, want)
		}
	}
}

func TestFilesWithFaults(t *testing.T) {
	good := iso("a", "Sur")
	isis := "000830000000000610004500245001700000907000200017905000200019#00^AC\xa2mo # 1^bde#s#n##"
	for file, want := range map[string]string{
		iso(" ", "Actualizaci\xe2on \xe9cas \x1b(NmIR\x1b(B \x1b$1!0!\x1b(B H\x1bb2\x1bs &#x20AC;"): "Actualización čas Мир 一 H₂ €",
		iso(" ", "Actualización"):                                   "Actualización import.other_encoding",
		iso("a", "Actualizacio\u0301n"):                             "Actualización",
		iso(" ", "Econom\xeda y educaci\xf3n"):                      "Economía y educación import.other_encoding",
		iso(" ", "Espa\xf1a"):                                       "España import.other_encoding",
		iso("a", "Ni\xf1os"):                                        "Niños import.other_encoding",
		fmt.Sprintf("%05d", len(good)-1) + good[5:] + "\r\n" + good: "Sur import.wrong_length | Sur",
		strings.Replace(good, "Sur", "Norte", 1) + good:             "Norte import.wrong_length | Sur",
		good + good[:40] + good + good[:30]:                         "Sur | import.damaged | Sur | import.damaged",
		strings.Repeat(isis[:80]+"\r\n"+isis[80:]+"\r\n", 2):        "Cómo # 1 : de | Cómo # 1 : de",
		"!ID 1\n!v245!00^aA\xf1o.\n!v907!s\n!ID 2\n!v245!##^aDos":   "Año | Dos",
		`<o:x xmlns:m="u"><record><m:record><m:datafield tag="245"><m:subfield code="a">A & B</m:subfield></m:datafield></m:record></record><record><a`: "A & B | import.bad_xml: unexpected EOF",
		"=LDR  x\r=245  00$aA\r\r=LDR  x\r=245  00$aB\r":                                                                                    "A | B",
		"<record><datafield tag='245'><subfield code='a'>A\xf1o</subfield></datafield></record>":                                            "A\ufffdo import.bad_characters",
		"<?xml version='1.0' encoding='ISO-8859-1'?><record><datafield tag='245'><subfield code='a'>A\xf1o</subfield></datafield></record>": "Año",
		"=500  \\\\$a" + strings.Repeat("x",
			MaxFieldBytes): "import.field_too_long: 500, 1",
	} {
		if got := summary(file); got != want {
			t.Errorf("%.80q:\n got %s\nwant %s", file, got, want)
		}
	}
}

func TestLongFieldIsCutBetweenWords(t *testing.T) {
	text := strings.TrimSpace(strings.Repeat("año ", 30000))
	var joined []string
	for _, f := range newField("500", "  ", subfield{'a', text}).pieces() {
		joined = append(joined, f.Text("a"))
		if len(f.Data) >= longestField {
			t.Errorf("%d bytes", len(f.Data))
		}
	}
	if strings.Join(joined, " ") != text {
		t.Error("text was lost")
	}
}

// FuzzReaders takes whatever any reader makes of a file through the mapping and every writer.
func FuzzReaders(f *testing.F) {
	for i, seed := range []string{
		iso(" ", "\x1b$1!0! \xe2a"),
		`<record><leader>x</leader><datafield tag="260"><subfield code="a">[a : b]</subfield></datafield></record>`,
		"=LDR  x\n=245  00$aA =$b{acute}B /$cC\n=020  \\\\$a1 (x)\n=859  \\\\$p1$9year=1",
		"000420000000000370004500245000400000#^aA##\n", "!ID 1\n!v490!0#^aA ;^v1\n!v999!x",
	} {
		f.Add(uint8(i), seed)
	}
	formats := []Format{ISO2709, XML, Mnemonic, ISISISO, ISISText}
	f.Fuzz(func(t *testing.T, format uint8, file string) {
		all, _ := readAll(file, formats[int(format)%len(formats)])
		for _, read := range slices.DeleteFunc(all, func(r Read) bool { return r.Damage != nil }) {
			d := read.Describe(isbd.Language("en"))
			var out bytes.Buffer
			for _, r := range []Record{
				read.With(d).WithCopies(read.Copies(model.CatalisField), "1", model.KohaField, nil), Make(d, Origin{Number: "1"}),
			} {
				if err := errors.Join(r.WriteXML(io.Discard), r.WriteMnemonic(io.Discard), r.WriteISO2709(&out)); err != nil {
					t.Fatal(err)
				}
			}
			if back, _ := readAll(out.String(), ISO2709); len(back) < 2 || back[len(back)-1].Damage != nil {
				t.Fatalf("%q does not read back", out.String())
			}
		}
	})
}
