package exchange

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"fasciculo/assets"
	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/learn"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/store/storetest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// library is a catalogue under test, with the problems of its imports.
type library struct {
	testing.TB
	*store.Catalogue
	options  Options
	problems []string
}

func newLibrary(tb testing.TB) *library {
	tb.Helper()
	l := &library{TB: tb, Catalogue: must(store.Open(tb.Context(), filepath.Join(tb.TempDir(), "c.db")))}
	if storetest.Server != nil {
		must(0, l.Share(tb.Context(), must(store.ReadLink(storetest.Server.Database(tb)))))
	}
	l.options = Options{
		CopyField: model.CatalisField, Language: "es", Progress: func(float64) {},
		ImportOptions: store.ImportOptions{Library: "IIG", Report: func(p store.Problem) {
			l.problems = append(l.problems, fmt.Sprint(p.Place, " ", p.Reason))
		}},
	}
	tb.Cleanup(func() { must(0, l.Close()) })
	return l
}

func (l *library) file(content string) string {
	path := filepath.Join(l.TempDir(), "file")
	must(0, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func (l *library) importPath(ctx context.Context, path string) (store.Imported, error) {
	source, err := Open(path, "")
	if err != nil {
		return store.Imported{}, err
	}
	return Import(ctx, l.Catalogue, source, l.options)
}

func (l *library) take(content string) store.Imported {
	return must(l.importPath(l.Context(), l.file(content)))
}

func (l *library) export(format Format, rows Rows) string {
	var out bytes.Buffer
	cite := func(i issuecode.Issue) string { return i.Number }
	must(0, Export{
		Format: format, Rows: rows, CopyField: l.options.CopyField, Words: words.For("es"), Cite: cite, Progress: func(float64) {},
	}.Write(l.Context(), l.Catalogue, &out))
	return out.String()
}

func (l *library) same(got, want string) {
	l.Helper()
	lines := strings.Split(want+"\n(end)", "\n")
	for i, line := range strings.Split(got+"\n(end)", "\n") {
		if line != lines[i] {
			l.Fatalf("line %d is\n%q, want\n%q\n%q", i+1, line, lines[i], l.problems)
		}
	}
}

func (l *library) expect(got, want any) {
	l.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		l.Fatalf("(-want +got)\n%s\n%q", diff, l.problems)
	}
}

func (l *library) judge(content, name string, args ...string) string {
	out, err := exec.Command(name, append(args, l.file(content))...).CombinedOutput()
	if err != nil {
		l.Fatalf("%s: %v: %s", name, err, out[:min(len(out), 2000)])
	}
	return string(out)
}

const lint = `use MARC::Batch; use MARC::Lint; my $batch = MARC::Batch->new("USMARC", $ARGV[0]); my $lint = MARC::Lint->new;
	while (my $r = $batch->next) { $lint->check_record($r); print $r->title, ": $_\n" for $r->warnings, $lint->warnings }`

// ownLibrary has the course's records, and of the first some issues and copies.
func ownLibrary(t *testing.T, years string) *library {
	t.Helper()
	l := newLibrary(t)
	for _, d := range must(learn.ReadCourse(nil, assets.Sources)).Sources {
		d.Parts = nil
		for i, e := range d.Elements {
			if strings.HasPrefix(e.Text, "ISBN") {
				d.Elements[i].Text = strings.ReplaceAll(e.Text, "-", "") // As MARC 21 writes it.
			}
		}
		must(l.SaveRecord(t.Context(), model.Record{Description: d, Final: true}))
	}
	issues := must(serial.BackRun{
		Pattern: serial.Pattern{Naming: serial.Restarting, PerYear: 52}, Years: years, Except: "2009 (3)",
	}.Issues())
	issues = append(issues, issuecode.Issue{
		Year: "2009-2010", Volume: "IV", Number: "Especial: 25 años & $más", Kind: issuecode.Supplement, Part: "2",
	})
	r := store.Receipt{Record: 1, Library: "IIG", Shelving: model.Shelving{CallNumber: "H 05", Location: "Sala", Note: "=1+1"}}
	ids := must(l.ReceiveRun(t.Context(), r, issues, false, func(float64) {}))
	must(0, l.Withdraw(t.Context(), ids[0]))
	must(l.Receive(t.Context(), store.Receipt{Record: 3, Library: "IIG", Issue: issuecode.Issue{Year: "1910", Number: "enero"}}))
	must(l.AddCopy(t.Context(), 29, model.Shelving{Inventory: "L-7"}))
	return l
}

func TestOwnExportsImportBackWithTheirCopies(t *testing.T) {
	from := ownLibrary(t, "1990-2009") // More than one ISO 2709 record holds.
	for i, format := range []Format{"marc", "marc", "marcxml", "mrk", JSON} {
		from.options.CopyField = model.CatalisField
		if i == 1 {
			from.options.CopyField = model.KohaField
		}
		to, file := newLibrary(t), from.export(format, "")
		to.options.CopyField = from.options.CopyField
		to.take(file)
		to.same(to.export(CSV, Copies), from.export(CSV, Copies))
		to.same(to.export(ISBD, ""), from.export(ISBD, ""))
		if format != JSON {
			to.same(to.export(format, ""), file)
		}
		if again := from.take(file); again.Added+again.Copies+len(to.problems) > 0 {
			t.Errorf("%s: %+v, %q", format, again, to.problems)
		}
	}
}

func TestOwnSpreadsheetsImportBack(t *testing.T) {
	from := ownLibrary(t, "2009")
	for _, format := range []Format{CSV, XLSX} {
		to := newLibrary(t)
		to.take(from.export(format, Records))
		to.take(from.export(format, Copies))
		to.same(to.export(ISBD, ""), from.export(ISBD, ""))
		to.same(to.export(CSV, Copies), from.export(CSV, Copies))
	}
	if csv := from.export(CSV, Copies); !strings.Contains(csv, ",'=1+1,") {
		t.Error("a formula is not kept as text")
	}
}

func TestOutsideToolsAcceptRecordsMadeHere(t *testing.T) {
	l := ownLibrary(t, "1990-2009")
	file := l.export("marc", "")
	l.same(l.judge(file, "yaz-marcdump", "-n"), "")
	l.same(l.judge(file, "perl", "-e", lint), "")
	dump := l.judge(l.export("marcxml", ""), "yaz-marcdump", "-i", "marcxml")
	for _, want := range []string{
		"nas a22", "c19849999xx fr ||||||||   |||und d\n", "245 03 $a La gaceta del puerto : $b semanario de comercio y navegación.\n",
		"260    $a [S.l. : $b s.n.], $c 1919-1921.\n", "490 0  $a Clásicos del aula ; $v 14\n", "866  7 $8 0 $a 1910 (ene.)",
	} {
		if !strings.Contains(dump, want) {
			t.Errorf("no record has %q", want)
		}
	}
}

const ethics = "=LDR  00000nas a2200000 i 4500\r\n=001  7\r\n=003  AR\r\n=022  0\\$a0018-9294$l0018-9294\r\n=100  1\\$aBorges, Jorge L.$eautor\r\n" +
	"=245  10$6880-01$aÉtica$h[recurso electrónico] :$buna revista.\r\n=264  \\1$aLima :$bSur,$c1999-\r\n=504  \\\\$aBibliografía.\r\n=650  \\4$aÉtica.\r\n" +
	"=859  \\\\$p12$h170$iE84$bSala$q?\r\n=866  \\0$80$a1974, 13 (2-13)\r\n\r\n"

func TestEditChangesOnlyItsOwnFields(t *testing.T) {
	l := newLibrary(t)
	l.take(ethics)
	l.same(l.export("mrk", ""), ethics)
	record := must(l.Record(t.Context(), 1))
	record.Elements[slices.IndexFunc(record.Elements, func(e isbd.Element) bool { return e.Kind == isbd.Place })].Text = "Quito"
	record.Elements = append(record.Elements, isbd.Element{Kind: isbd.Note, Text: "Con índice"})
	must(l.SaveRecord(t.Context(), record))
	l.same(stamp.ReplaceAllString(l.export("mrk", ""), ""), strings.NewReplacer("Lima", "Quito", "=504", "=500  \\\\$aCon índice.\r\n=504").Replace(ethics))
	if w := must(l.Whole(t.Context(), 1)); Statement(w) != "1974, 13 (2-13)" || w.Copies[0].CallNumber != "170 E84" ||
		isbd.First(w.Elements, isbd.Heading) != "Borges, Jorge L." {
		t.Errorf("got %+v", w)
	}
}

func TestDuplicatesAndUndo(t *testing.T) {
	l := newLibrary(t)
	l.take(ethics)
	before, changed := l.export("mrk", ""), strings.NewReplacer("Lima", "Cusco", "=001  7", "=001  8", "$p12", "$p13").Replace(ethics)
	type counts struct{ Records, Changed, Copies int }
	for duplicates, want := range map[store.Duplicates]counts{
		store.Skip:    {Records: 1, Changed: 0, Copies: 1},
		store.Replace: {Records: 1, Changed: 1, Copies: 2},
		store.Keep:    {Records: 2, Changed: 1, Copies: 2},
	} {
		l.options.Duplicates = duplicates
		result := l.take(changed)
		text := l.export(ISBD, "")
		l.expect(counts{
			Records: strings.Count(text, "\n"), Changed: strings.Count(text, "Cusco"), Copies: strings.Count(l.export(CSV, Copies), "Sala"),
		}, want)
		must(0, l.UndoImport(t.Context(), result.ID))
		l.same(l.export("mrk", ""), before)
	}
}

func TestTrialAndCancelStoreNothing(t *testing.T) {
	l := newLibrary(t)
	ctx, cancel := context.WithCancel(t.Context())
	l.options.Duplicates, l.options.Progress = store.Keep, func(float64) { cancel() }
	if _, err := l.importPath(ctx, l.file(strings.Repeat(ethics, 2000))); err == nil {
		t.Error("the import was not cancelled")
	}
	l.options.Trial = true
	type trial struct {
		Added  int
		Stored string
	}
	l.expect(trial{Added: l.take(ethics).Added, Stored: l.export(ISBD, "")}, trial{Added: 1, Stored: ""})
}

func TestSpreadsheetsAsPeopleSaveThem(t *testing.T) {
	const clean = "Título,ISSN,Año,Vol.,Núm.\nEnergía,0018-9294,2009,56,1\n\"Sur, hoy\",,2010,,enero\nEnergía,0018-9294,2009,56,3-4\n"
	messy := "Hemeroteca;;;;\r\n\r\nTITULO; issn ;AÑO;VOL;N°\r\nEnergía;189294;2009;56.0;1\r\n;;2009;56;3-4\r\n;;;;\r\nSur, hoy;;2.010;;enero\r\nTotal;;;;3\r\n"
	type outcome struct {
		Copies, Records string
		AddedAgain      int
		Problems        int
	}
	holdings := func(content string) outcome {
		l := newLibrary(t)
		l.take(content)
		o := outcome{Copies: l.export(CSV, Copies), Records: l.export(ISBD, ""), AddedAgain: l.take(content).Copies}
		o.Problems = len(slices.DeleteFunc(l.problems, func(p string) bool { return strings.Contains(p, "above_header") || strings.Contains(p, "total_row") }))
		return o
	}
	want := holdings(clean)
	if !strings.Contains(want.Copies, "IIG0018929420090563-4----0001") {
		t.Errorf("the double issue is not among\n%s", want.Copies)
	}
	for _, content := range []string{
		"\ufeff" + clean, must(charmap.Windows1252.NewEncoder().String(messy)), must(charmap.CodePage850.NewEncoder().String(messy)),
		must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(messy, ";", "\t"))),
	} {
		if diff := cmp.Diff(want, holdings(content)); diff != "" {
			t.Errorf("%q (-want +got)\n%s", content, diff)
		}
	}
}

func TestIssuesWaitForTheLibrarysCode(t *testing.T) {
	l := newLibrary(t)
	l.options.Library = ""
	result := l.take("Journal\tYear\tIssue\nSur\t2009\t1\nSur\t20009\t2\nSur\t2009\t3\n")
	held := must(l.Serial(t.Context(), 1)).Run.Statement()
	coded, _, err := l.CodeWaitingIssues(t.Context(), "ABC", true)
	type outcome struct {
		Waiting, Coded int
		Holdings       string
		Problems       []string
	}
	l.expect(outcome{Waiting: result.Waiting, Coded: must(coded, err), Holdings: held, Problems: l.problems},
		outcome{Waiting: 3, Coded: 3, Holdings: "s.f. (2); 2009 (1,3)", Problems: []string{"import.at_line: 3 import.no_year: 20009, Year, "}})
	must(l.FindCopy(t.Context(), "ABCSUR-----200900000003--0001"))
}

func TestOtherFilesAreRefusedByName(t *testing.T) {
	l := newLibrary(t)
	for content, want := range map[string]string{
		"!ID 1\n!v001!BR1.1\n!v012!Salud^ies\n!v010!Silva, A\n": "import.not_marc",
		"\n ":                      "import.empty",
		"<html><p>x</p></html>":    "import.empty",
		"a,b\n1,2\n":               "import.no_title_column",
		"\xd0\xcf\x11\xe0":         "import.old_workbook",
		"PK\x03\x04xx":             "import.bad_workbook",
		strings.Repeat("<a>", 1e5): "import.too_deep",
	} {
		if _, err := l.importPath(t.Context(), l.file(content)); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzOpenAndReadSheets(f *testing.F) {
	f.Add("Título;Vol.;Ejemplares;ISSN\n\"Sur\";1;2;189294\n;2\n")
	f.Add(`{"elements":[{"kind":"title","text":"x"}],"copies":[{"issue":{"year":"2009"}}]}`)
	f.Fuzz(func(t *testing.T, content string) {
		l := newLibrary(t)
		if _, err := l.importPath(t.Context(), l.file(content)); strings.Contains(fmt.Sprint(err), "store.") {
			t.Fatal(err)
		}
	})
}

func TestWorkbookIsReadFromItsSheetOfTitles(t *testing.T) {
	l, book := newLibrary(t), excelize.NewFile()
	must(book.NewSheet("Revistas"))
	must(0, errors.Join(book.SetCellStr("Sheet1", "A1", "Léame"), book.SetSheetCol("Revistas", "B2", &[]string{"Título", "Sur"}),
		book.SetCellStr("Revistas", "C2", "ISSN"), book.SetCellInt("Revistas", "C3", 189294)))
	l.take(must(book.WriteToBuffer()).String())
	l.same(l.export(ISBD, ""), "Sur. — ISSN 0018-9294\n")
	l.expect(l.problems, []string{"import.at_sheet: 1, Revistas import.other_sheets: Sheet1"})
}

func TestMain(m *testing.M) { os.Exit(storetest.OnBothEngines(m)) }
