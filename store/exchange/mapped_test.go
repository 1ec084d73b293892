package exchange

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/charset"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/store/exchange/fieldmap"
)

// idFile returns CDS/ISIS's text form of records, each given as "tag text" parted by " | ".
func idFile(records ...string) (file string) {
	for i, record := range records {
		file += fmt.Sprintf("!ID %07d\n", i+1)
		for field := range strings.SplitSeq(record, " | ") {
			tag, text, _ := strings.Cut(field, " ")
			file += "!v" + tag + "!" + text + "\n"
		}
	}
	return file
}

func (l *library) exportBy(m Mapped) string {
	var out bytes.Buffer
	m.Lost = func(record string, reason error) { l.problems = append(l.problems, fmt.Sprint(record, " ", reason)) }
	must(0, Export{
		Mapped: &m, Words: words.For("es"), Cite: func(i issuecode.Issue) string { return i.Number }, Progress: func(float64) {},
	}.Write(l.Context(), l.Catalogue, &out))
	return out.String()
}

// written returns a file's records as idFile takes them.
func (l *library) written(path string) (records []string) {
	source := must(Open(path, ""))
	must(0, source.eachAsWritten(func(read marc.Read, _ int, _ func() float64) bool {
		var fields []string
		for _, f := range new(fieldmap.Map).Fields(read.Record) {
			fields = append(fields, f.Tag+" "+strings.TrimSpace(strings.ReplaceAll(f.Data, "\x1f", "^")))
		}
		records = append(records, strings.Join(fields, " | "))
		return true
	}))
	return records
}

func (l *library) leaves(id string) []string {
	return l.written(l.file(l.exportBy(Mapped{Map: fieldmap.BuiltIn(id)})))
}

// told returns all that the catalogue has of a record, a line for each part.
func (l *library) told(id model.RecordID) string {
	w := must(l.Whole(l.Context(), id))
	lines := []string{w.Text()}
	for _, p := range w.Access {
		lines = append(lines, strings.Join(strings.Fields(fmt.Sprint(map[bool]string{true: "main "}[p.Main], p.Kind, " ", p.Source, " ", p.Text, " ", p.Role)), " "))
	}
	lines = append(lines, strings.TrimSpace(w.Language+" "+w.Country+" "+w.Abbreviated), w.Run.Statement(), strings.TrimSpace(w.Shelf.CallNumber+" "+w.Shelf.Location))
	for _, cell := range w.Kept.All() {
		lines = append(lines, cell.Heading+": "+cell.Text)
	}
	for _, c := range w.Copies {
		lines = append(lines, strings.Join(strings.Fields(fmt.Sprint("copy ", c.Number, " ", c.Barcode(), " ", c.CallNumber, " ", c.Location, " ", c.Note)), " "))
	}
	return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")
}

const (
	aSerial = "001 00000007 | 005 S | 015 0378-1844 | 035 ^tRío abierto^cRosario | 036 ^t<El> río abierto^srevista de hidráulica^xsuelto | " +
		"037 ^tRío abierto^cRosario | 039 ^eInstituto del Agua^sIA | 045 ^d1967^vD^h1999 | 046 ^ctrimes^n4^v1 | 047 ^eLitoral^lRosario | 048 AR | 050 ^les | " +
		"057 ^rCont. de^tAguas^iISSN 0018-9294 | 058 ^rRelacionada con^tCauces | 060 626 | 065 <RIOS><PUERTOS> | 075 ^c626/00/1 | 076 ABC | 077 P 12 | " +
		"080 ^d1967-68 | 080 ^d1969^v3(1-2) | 096 Dep | 123 propio"
	aBook = "001 00000010 | 005 m | 024 ^tPuentes de madera / Ana Ruiz | 028 ^aRuiz^bAna | 044 /2a. ed./ | 045 1980 | 047 ^eUNT^lTucumán | " +
		"052 ^e120 p.^ifig.  22 cm.  (Cuadernos) | 010 0306406152 | 062 PUENTES | 065 MADERA | 075 ^c624^lR934p | 076 ABC | 077 500"
	aChild = "001 00000011 | 005 X00000010 | 076 ABC | 077 501 | 078 Ej. 2 | 095 $20"
)

func TestEachFormatIsRecognisedAndRead(t *testing.T) {
	for _, c := range []struct{ format, file, want string }{
		{"birev", idFile(aSerial), `
El río abierto : revista de hidráulica / Instituto del Agua. — Rosario : Litoral, 1967-1999. — Trimestral. — Relacionada con: Cauces. — Continuación de: Aguas. — ISSN 0378-1844 = Río abierto (Rosario)
body Instituto del Agua
subject RIOS
subject PUERTOS
class udc 626
class 626/00/1
spa ag Río abierto (Rosario)
1967-1968; 1969, 3 (1-2)
626/00/1 Dep
Campo 036: ^xsuelto
Campo 039: ^sIA
N.º de inventario (077): P 12
Ubicación (096): Dep
Campo 123: propio`},
		{"bibun", idFile(aChild, aBook), `
Puentes de madera / Ana Ruiz. — [2a. ed.]. — Tucumán : UNT, 1980. — 120 p. : fig. ; 22 cm. — (Cuadernos). — ISBN 0306406152
main person Ruiz, Ana
subject PUENTES
subject MADERA
copy 1 500 624 R934p
copy 2 501 624 R934p`},
		{"cepal", idFile("002 1 | 004 S | 006 as | 010 Paz, Luis | 012 Precios: una nota | 014 pp. 3-9 | 030 Economía andina | 031 4 | 032 2 | 035 0378-1844 | " +
			"043 jun. 1990 | 044 19900600 | 064 Español | 076 <PRECIOS><AGRO> | 003 H 12"), `
Precios : una nota / Luis Paz // Economía andina. — vol. 4, no. 2 (jun. 1990), pp. 3-9
main person Paz, Luis
subject PRECIOS
subject AGRO
class H 12
spa
ISSN (035): 0378-1844`},
		{"cepal", idFile("002 2 | 004 M | 006 am | 010 Paz, Luis | 012 Un capítulo | 014 10-20 | 016 Sosa^bEva | 018 El libro | 038 Siglo | 039 Lima | 043 1991"), `
Un capítulo / Luis Paz // Sosa, Eva. El libro. — Lima : Siglo, 1991, p. 10-20
main person Paz, Luis
person Sosa, Eva`},
		{"cepal", idFile("004 S | 006 s | 029 Banco del Sur | 030 Boletín | 033 Mensual | 034 1987, (1988), 1989-1990 | 040 PE"), `
Boletín / Banco del Sur. — Mensual
body Banco del Sur
pe
1987; 1988 (incompleto); 1989-1990`},
		{"lilacs", idFile("001 BR1.1 | 002 9 | 003 BR1.1^a614^bS586 | 005 MS | 006 ms | 007 25/2006 ex.1 | 007 26/2006 ex.2 | 016 Silva, Rui^rcoord^pBrasil | " +
			"018 Saúde rural | 020 80 | 030 Série Textos | 032 7 | 038 tab | 040 Pt | 040 En | 062 Fiocruz | 064 2004 | 066 Rio de Janeiro | 067 Brasil | 087 ^dSaúde^sorg"), `
Saúde rural / Rui Silva. — Rio de Janeiro : Fiocruz, 2004. — 80 p. : tab. — (Série Textos ; 7)
person Silva, Rui pbd
subject Saúde -- org
por bl
Campo 003: BR1.1
Tipo de literatura (005): MS
Campo 016: ^pBrasil
copy 1 25/2006 614 S586
copy 2 26/2006 614 S586`},
		{"secs", idFile("030 5 | 006 F | 911 1975 | 912 3 | 913 1 | 914 P | 915 2", "030 5 | 006 F | 911 1975 | 912 3 | 913 2 | 914 A | 915 0",
			"030 5 | 006 s | 100 Anales médicos | 301 1973 | 302 1 | 380 Q | 490 Lima | 610 Anales ^i0018-9294", "030 5 | 970 1973-74 1-2"), `
Anales médicos. — Vol. 1 (1973)- . — Lima, 1973- . — Trimestral. — Continuación de: Anales
1973-1974, 1-2; 1975, 3 (1)
copy 1 IIGAM------197500300001--0001+4
copy 2 IIGAM------197500300001--0002+1`},
		{"cds", idFile("024 <The> Deltas | 026 ^aParis^bUnesco^c1966 | 030 ^a20 p.^billus. | 069 <deltas><rice> | 070 Roy, A. | 072 Symposium on Deltas^pDacca^d1964"), `
The Deltas / A. Roy. — Paris : Unesco, 1966. — 20 p. : illus.
main person Roy, A.
meeting Symposium on Deltas (1964 : Dacca)
subject deltas
subject rice`},
		{"unimarc", "=LDR  00000nam0 2200000   450 \n=001  8\n=010  \\\\$a0-306-40615-2\n=101  0\\$afre\n=200  1\\$a\u0098Le \u009cpont$eroman$fJean Roy$gtrad. Eva Sol\n" +
			"=210  \\\\$aParis$cSeuil$d1990\n=225  2\\$aLes |points$v4\n=606  \\\\$aPonts$yFrance\n=700  \\1$aRoy$bJean$f1950-$4070\n=702  \\1$aSol$bEva$4730\n=995  \\\\$f0077$kR ROY$aBDP\n" +
			"=214  \\\\$aParis$cSeuil$d1990\n=996  \\\\$f0077$vSala\n", `
Le pont : roman / Jean Roy ; trad. Eva Sol. — Paris : Seuil, 1990. — (Les points ; 4). — ISBN 0306406152
main person Roy, Jean, 1950- aut
person Sol, Eva trl
subject Ponts -- France
fre
copy 1 0077 R ROY Sala`},
		{"unimarc", `<unimarc><notice><rs>n</rs><dt>a</dt><bl>s</bl><f c="001">24</f><f c="100"><s c="a">20040101u        u  u0frey0103    ba</s></f>
			<f c="010"><s c="a">0378-1844</s></f><f c="200" ind="1 "><s c="a">Géo</s></f><f c="430"><s c="1">2001 </s><s c="a">Terre</s></f>
			<f c="950"><s c="b">2001-2003</s><s c="f">PER 4</s></f></notice>
			<notice><bl>a</bl><f c="001">1-bull</f><f c="200"><s c="a">Notice de bulletin</s></f><f c="463"><s c="0">24</s><s c="d">2004-08-04</s><s c="v">277</s></f>
			<f c="995"><s c="f">9001</s></f></notice>
			<notice><bl>s</bl><f c="001">60</f><f c="200"><s c="a">277</s><s c="h">277</s></f><f c="300"><s c="a">Épuisé</s></f>
			<f c="461"><s c="0">24</s><s c="9">type_lnk:b</s></f></notice></unimarc>`, `
Géo. — Continuación de: Terre. — ISSN 0378-1844
class PER 4
2001-2003; 2004 (277)
PER 4
Campo 100: ^a20040101u u u0frey0103 ba
Campo 430: ^12001
no. 277: Épuisé
copy 1 IIG03781844200400000277--0001+1 PER 4`},
	} {
		l := newLibrary(t)
		l.same(string(must(Open(l.file(c.file), "")).Named()), c.format)
		l.expect(l.take(c.file).Added, 1)
		l.same("\n"+l.told(1), c.want)
		l.same(l.judge(l.export("marc", ""), "perl", "-e", lint), "")
		again := l.take(c.file)
		l.expect([]int{again.Added, again.Copies}, []int{0, 0})
	}
}

func TestRecordLeavesWithItsOwnFieldsAndItsEdits(t *testing.T) {
	l := newLibrary(t)
	l.take(idFile(aSerial))
	l.expect(l.leaves("birev"), []string{aSerial})
	r := must(l.Record(t.Context(), 1))
	r.Elements[slices.IndexFunc(r.Elements, func(e isbd.Element) bool { return e.Kind == isbd.OtherTitle })].Text = "revista del agua"
	r.Elements = append(r.Elements, isbd.Element{Kind: isbd.Note, Text: "Con mapas"})
	r.Access = slices.DeleteFunc(r.Access, func(p access.Point) bool { return p.Text == "PUERTOS" })
	r.Access, r.Abbreviated = append(r.Access, access.Point{Kind: access.Subject, Text: "DIQUES"}), "Río abto."
	must(l.SaveRecord(t.Context(), r))
	must(l.Receive(t.Context(), store.Receipt{Record: 1, Library: "IIG", Issue: issuecode.Issue{Year: "1969", Volume: "3", Number: "4"}}))
	l.expect(l.leaves("birev"), []string{strings.NewReplacer(
		"^t<El> río abierto^srevista de hidráulica", "^tEl río abierto^srevista del agua", "037 ^tRío abierto^cRosario", "037 ^tRío abto.",
		"<PUERTOS>", "<DIQUES>", "060 626", "059 Con mapas | 060 626", "3(1-2)", "3(1-2,4)",
		"123 propio", "123 propio | 859 IIG03781844196900300004--0001+3^34^bDep^h626/00/1^t1^p000001^9number=4&volume=3&year=1969^2fasciculo",
	).Replace(aSerial)})
}

func TestCopiesLeaveAsChildRecords(t *testing.T) {
	l := newLibrary(t)
	l.take(idFile(aBook, aChild))
	withoutCodes := func() (records []string) {
		for _, r := range l.leaves("bibun") {
			own, _, _ := strings.Cut(r, " | 859")
			records = append(records, own)
		}
		return records
	}
	l.expect(withoutCodes(), []string{aBook, aChild})
	must(0, l.Withdraw(t.Context(), must(l.FindCopy(t.Context(), "501")).ID))
	must(l.AddCopy(t.Context(), 1, model.Shelving{Inventory: "777", CallNumber: "624 R934p"}))
	l.expect(withoutCodes(), []string{aBook, "001 777 | 005 X00000010 | 077 777 | 078 Ej. 3"})
}

func TestCodesComeBackFromEveryFormat(t *testing.T) {
	from := ownLibrary(t, "1990-2009") // More than one record of a master file holds.
	copies := func(l *library) (all []string) {
		for w, err := range l.Each(t.Context(), store.Query{}, func(float64) {}) {
			for _, c := range must(w, err).Copies {
				all = append(all, fmt.Sprint(w.Title(), c.Barcode(), c.Issue, c.Shelving, c.Withdrawn))
			}
		}
		return all
	}
	for i, id := range fieldmap.Written() {
		to := newLibrary(t)
		got := to.take(from.exportBy(Mapped{Map: fieldmap.BuiltIn(id), CodeTag: []string{"", "901"}[i%2], Encoding: charset.Written()[i%3]}))
		to.expect([]int{got.Added, got.Damaged}, []int{len(must(from.Search(t.Context(), store.Query{}, store.Page{}))), 0})
		to.expect(copies(to), copies(from))
	}
}

func TestHoldingsLeaveInTheFormatsNotation(t *testing.T) {
	l := newLibrary(t)
	r := must(l.SaveRecord(t.Context(), model.Record{Description: isbd.Description{Elements: []isbd.Element{
		{Kind: isbd.Title, Text: "Łąka ^ Ñandú"}, {Kind: isbd.Note, Text: "Semestral"},
	}}}))
	must(l.State(t.Context(), r.ID, holdings.Statement{Text: "1990-1991, 1-2; 1992, 3 (1)"}))
	l.expect([]string{l.leaves("birev")[0], l.leaves("cepal")[0], l.leaves("lilacs")[0], l.problems[0]}, []string{
		"001 90000001 | 005 s | 006 s | 036 ^t?aka ˆ Ñandú | 046 ^csemes | 080 ^d1990-91^v1-2 | 080 ^d1992^v3(1)",
		"002 90000001 | 004 S | 006 s | 030 ?aka ˆ Ñandú | 033 Semestral | 034 1990-1991, (1992)",
		"002 90000001 | 005 S | 006 s | 030 ?aka ˆ Ñandú | 500 Semestral | 500 Existencias: 1990-1991, 1-2; 1992, 3 (1)",
		"1 (Łąka ^ Ñandú) field.lacks_characters: Windows-1252, ^ ą Ł",
	})
}

func TestIssuesAndHoldingsJoinTheTitlesOfTheCatalogue(t *testing.T) {
	l := newLibrary(t)
	const issue = "030 5 | 006 F | 911 1975 | 912 3 | 913 1 | 914 P | 920 "
	issues, held := l.file(idFile(issue+"1", issue+"2", "030 6 | 006 F | 911 1980 | 913 1 | 914 P")), l.file(idFile("030 5 | 970 1973-74 1-2"))
	titles := l.file(idFile("030 5 | 006 s | 100 Anales"))
	l.take("=001  6\n=245  00$aOtra con ese número.\n")
	for _, path := range InTurn([]string{issues, held, titles}, func(string) bool { return false }) {
		must(l.importPath(t.Context(), path))
	}
	l.same(l.told(2), "Anales\n1973-1974, 1-2; 1975, 3 (1)\ncopy 1 IIGANALES--197500300001--0001+9")
	l.expect(l.problems[:2], []string{"import.at_record: 3, 17 field.orphan: 6", "import.at_record: 1, 1 field.repeated: 1"})
}

func TestUsersOwnMapReadsAndWrites(t *testing.T) {
	l, m := newLibrary(t), &fieldmap.Map{Name: "Mía"}
	const record = "010 Sur^bletras | 020 Ocampo, Victoria | 030 7 | 040 secreto | 050 azul"
	source := must(Open(l.file(idFile(record)), ""))
	if _, err := Import(t.Context(), l.Catalogue, source, l.options); fmt.Sprint(err) != "import.not_marc" {
		t.Fatalf("with no map: %v", err)
	}
	found := must(source.Census(t.Context()))
	for i, to := range []fieldmap.Target{"title", "subtitle", "person", "inventory", "ignored"} {
		m.Set(found[i].Tag, found[i].Code, fieldmap.Destination{To: to})
	}
	m.Names = map[string]string{"050": "Color"}
	m = must(fieldmap.Parse(m.Text(), ""))
	must(Import(t.Context(), l.Catalogue, must(source.By(m)), l.options))
	l.same(l.told(1), "Sur : letras / Victoria Ocampo\nmain person Ocampo, Victoria\nColor (050): azul\ncopy 1 7")
	l.expect(l.problems, []string{"import.at_record: 1, 1 field.kept: 050", "import.at_record: 1, 1 field.left_out: 040"})
	l.expect(l.written(l.file(l.exportBy(Mapped{Map: m}))), []string{strings.Replace(record, "040 secreto | ", "", 1) + " | 859 7^t1^p7^2fasciculo"})
}

func TestBuiltInMapsAreSoundAndBadOnesRefused(t *testing.T) {
	l := newLibrary(t)
	for _, id := range fieldmap.IDs() {
		text := fieldmap.BuiltIn(id).Text()
		l.same(must(fieldmap.Parse(text, id)).Text(), text)
	}
	for _, d := range fieldmap.Destinations() {
		l.expect(strings.Contains(d.Name(words.For("es")), "field."), false)
	}
	for _, f := range serial.Frequencies() {
		for _, language := range []string{"es", "en"} {
			note := words.For(language).T("field.frequency." + f.Name)
			l.expect([]any{serial.NewRun(nil, note, nil).Pattern.PerYear, isbd.Frequency([]isbd.Element{{Kind: isbd.Note, Text: note}})}, []any{f.PerYear, note})
		}
	}
	for text, want := range map[string]string{
		"Título;Año":                              "field.bad_map",
		"name = 'x'":                              "field.no_rules",
		"rules = [{tag = '1', to = 'titel'}]":     `field.unknown_word: m, 1: to = "titel"`,
		"rules = [{tag = '1', too = 'title'}]":    "field.unknown_word: m, rules.too",
		"rules = [{tag = '1', match = '('}]":      "field.bad_map",
		"rules = " + strings.Repeat("[", 100_000): "field.bad_map",
	} {
		if _, err := fieldmap.Parse(text, "m"); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%.40s gives %v, want %s", text, err, want)
		}
	}
}

// iso2709 returns a record whose directory entries each end in what follows the tag of their field.
func iso2709(entryMap string, fields ...[2]string) string {
	var directory, data string
	for _, f := range fields {
		directory, data = directory+fmt.Sprintf("%s%04d%05d%s", f[0][:3], len(f[1])+1, len(data), f[0][3:]), data+f[1]+"\x1e"
	}
	return fmt.Sprintf("%05dnam  22%05d   %s%s\x1e%s\x1d", 26+len(directory)+len(data), 25+len(directory), entryMap, directory, data)
}

func TestDirectoryOfCCFAndCharactersOfUNIMARC(t *testing.T) {
	l := newLibrary(t)
	ccf := iso2709("4520", [2]string{"20000", "00\x1fAEl artículo"}, [2]string{"30000", "11\x1fARuiz, Ana"}, [2]string{"20010", "00\x1fALa revista"})
	must(Import(t.Context(), l.Catalogue, must(OpenAs(l.file(ccf), "", "ccf")), l.options))
	l.same(l.told(1), "El artículo / Ana Ruiz\nmain person Ruiz, Ana\nCampo 1200: ^aLa revista")
	l.same(l.problems[0], "import.at_byte: 1, 0 field.untried: CCF")
	for i, title := range []string{"\x88L'\x89\xc2ecole et l'\xfauvre", "L'\xe9cole et l'\x9cuvre", "L'Ã©cole et l'Å\u0093uvre"} {
		l.options.Duplicates = store.Keep
		l.take(iso2709("450 ", [2]string{"100", "  \x1fa19900101d1990    m  y0frey0103    ba"}, [2]string{"200", "1 \x1fa" + title}))
		l.same(must(l.Record(t.Context(), model.RecordID(2+i))).Title(), "L'école et l'œuvre")
	}
}

func FuzzMappedRecords(f *testing.F) {
	f.Add(idFile(aSerial, aBook, aChild))
	f.Add(idFile("006 ams | 012 <El> a: b | 018 c | 030 d | 031 1 | 101 ^n1^l2 | 034 1987-", "030 5 | 006 F | 911 1975 | 914 P | 915 2"))
	f.Add(idFile("200 1 ^a<Le >x^ay^ez | 3007 a | 463 ^ta^v1 | 430 ^1200^ab | 995 ^f1^kA | 700 ^bx^ay^4070"))
	f.Fuzz(func(t *testing.T, file string) {
		for _, id := range fieldmap.IDs() {
			c := fieldmap.NewConverter(fieldmap.BuiltIn(id), words.For("es"))
			var records [][]marc.Field
			for reader := marc.NewReader(strings.NewReader(file), marc.ISISText, "").AsWritten(); len(records) < 4; {
				read, err := reader.Next()
				if err != nil {
					break
				}
				records = append(records, c.Fields(read.Record))
			}
			if len(records) == 0 {
				return
			}
			made := c.Convert(records[0], records[1:])
			for _, imported := range []marc.Record{made.MARC, marc.Unpack("")} {
				out := c.Write(fieldmap.Outgoing{Now: made.MARC.WithoutSources(), Imported: imported, Run: serial.NewRun(nil, "", nil), Tag: "859"})
				if len(out.Records) == 0 {
					t.Errorf("%s writes no record", id)
				}
			}
		}
	})
}

func TestMadeUpNumbersLeaveTheFilesOwnFree(t *testing.T) {
	l := newLibrary(t)
	l.take(idFile("002 1 | 004 M | 006 m | 018 Uno | 003 A 1 | 038 Sur | 039 Lima | 083 UY", "002 2 | 004 M | 006 m | 039 Lima | 018 Dos | 038 Sur | 101 1"))
	l.same(l.told(1)+"\n"+l.told(2), "Uno. — Lima : Sur\nsubject Uruguay\ncopy 1 000002 A 1\nDos. — Lima : Sur\ncopy 1 1")
}
