package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
)

const paperCode = "IIG00189294200905600009--0201+6"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type result struct {
	status      int
	out, errors string
}

// terminal runs commands in English, on a catalogue in a folder of its own.
type terminal struct {
	t      *testing.T
	folder string
}

func newTerminal(t *testing.T) terminal {
	t.Helper()
	return terminal{t: t, folder: t.TempDir()}
}

func (c terminal) file(name string) string { return filepath.Join(c.folder, name) }

func (c terminal) run(stdin string, args ...string) result {
	var out, errors bytes.Buffer
	program := Program{Version: "1.2.3", Stdin: strings.NewReader(stdin), Stdout: &out, Stderr: &errors}
	status := program.Run(c.t.Context(), append([]string{"--language", "en", "--catalogue", c.file("catalogue.db")}, args...))
	return result{status: status, out: out.String(), errors: errors.String()}
}

// want checks the status, all of the output, and part of the messages.
func (c terminal) want(got result, status int, out, message string) {
	c.t.Helper()
	if got.status != status || got.out != out || !strings.Contains(got.errors, message) {
		c.t.Errorf("got %+v\nwant status %d, output %q and a message with %q", got, status, out, message)
	}
}

func (c terminal) add(elements ...isbd.Element) {
	catalogue := must(store.Open(c.t.Context(), c.file("catalogue.db")))
	must(catalogue.SaveRecord(c.t.Context(), model.Record{Description: isbd.Description{Elements: elements}}))
	must(0, catalogue.Close())
}

func (c terminal) addIEEE() {
	c.add(isbd.Element{
		Kind: isbd.Title, Text: "IEEE transactions on bio-medical engineering",
	}, isbd.Element{Kind: isbd.Number, Text: "ISSN 0018-9294"})
}

func (c terminal) pdfText(name string) string {
	return string(must(exec.Command("pdftotext", "-layout", c.file(name), "-").Output()))
}

// cases reads a file of model-labelled cases, one JSON object a line.
func cases[T any](name string) []T {
	var all []T
	for line := range bytes.Lines(must(os.ReadFile(filepath.Join("testdata", name)))) {
		var c T
		must(0, json.Unmarshal(line, &c))
		all = append(all, c)
	}
	return all
}

func TestCodeMakeGivesEachCaseItsCodeAndNoCatalogue(t *testing.T) {
	c := newTerminal(t)
	for _, e := range cases[struct {
		Args          []string
		Code, Refused string
	}]("issue-codes.jsonl") {
		got := c.run("", append([]string{"code", "make"}, e.Args...)...)
		if e.Refused != "" {
			c.want(got, statusRefused, "", ".")
		} else {
			c.want(got, statusDone, e.Code+"\n", "")
		}
	}
	if files := must(os.ReadDir(c.folder)); len(files) > 0 {
		t.Errorf("created %v", files)
	}
}

func TestCodeMakeWarnsInTheChosenLanguage(t *testing.T) {
	c := newTerminal(t)
	c.want(c.run("", "code", "make", "--library", "IIG", "--key", "sur", "--volume", "1204", "--no-check", "--language=es"),
		statusDone, "IIGSUR-----000020400000--0001\n", "Aviso: Del volumen «1204» solo cabe 204")
}

func TestCodeRead(t *testing.T) {
	c := newTerminal(t)
	c.want(c.run("", "code", "read", "IIG00189294200905600009''0201¿6"), statusDone,
		`{"code":"`+paperCode+
			`","library":"IIG","title":"00189294","year":"2009","volume":"056","number":"00009","kind":"--","part":"02","copy":"01"}`+"\n",
		"US keyboard")
	c.want(c.run("", "code", "read", paperCode[:30]+"7"), statusRefused, "", "should be 6")
}

func TestWrongUsageExitsWithTwo(t *testing.T) {
	c := newTerminal(t)
	for line, message := range map[string]string{
		"frobnicate":                 "not a command",
		"code":                       "one of its commands",
		"code read":                  "CODE is required",
		"code make --issn 0018-9294": "--library is required",
		"code make --library IIG":    "--issn, --title",
		"code make --library IIG --issn 0018-9294 --title Sur":   "only one",
		"code make --library IIG --title Sur --kind extra":       "supplement, offprint, index",
		"code make --library IIG --title Sur --issue-language x": "es, en, fr, de, pt",
		"code make --colour":            "no option “colour”",
		"code make --year":              "--year needs a value",
		"isbd render --profile rda":     "isbd, nom, consolidated",
		"labels":                        "--output is required",
		"labels --output x --start uno": "not a valid value for --start",
		"receive --year 2009":           "--issn, --record",
		"search":                        "WORDS… is required",
	} {
		c.want(c.run("", strings.Fields(line)...), statusUsage, "", message)
	}
}

func TestHelpAndVersion(t *testing.T) {
	c := newTerminal(t)
	c.want(c.run("", "--version"), statusDone, "Fascículo 1.2.3\n", "")
	if got := c.run("", "code", "make", "--help", "--language", "es"); got.status != statusDone ||
		!strings.Contains(got.out, "Opciones:\n  --copy ") {
		t.Errorf("got %+v", got)
	}
}

func TestRenderAnswersEachLineInOrder(t *testing.T) {
	c := newTerminal(t)
	const elements = `"elements": [{"kind": "title", "text": "Año"}, {"kind": "date", "text": "1990", "supplied": true}]`
	input := "{" + elements + `, "other": 1}` + "\r\n{oops\n\n" + `{"elements": [{"kind": "tittle"}]}` +
		"\n" + `{"profile": "isbd", ` + elements + "}"
	const want = "Año. -- [1990]\n\n\n\nAño. — [1990]\n"
	for _, stdin := range []string{
		input, "\ufeff" + input, must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(input)),
	} {
		got := c.run(stdin, "isbd", "render", "--profile", "nom")
		c.want(got, statusRefused, want, "Line 2: This is not valid JSON")
		c.want(got, statusRefused, want, "Line 4: Element 1 is of an unknown kind, “tittle”")
	}
	c.want(c.run("{\"elements\": \"A\xf1o\"}", "isbd", "render"), statusRefused, "\n", "Line 1: The text is not UTF-8")
	c.want(c.run(strings.Repeat("[", maxLine+1), "isbd", "render"), statusRefused, "", "Line 1 is longer than")
}

func TestReceiveSearchAndPrintTheQueue(t *testing.T) {
	c := newTerminal(t)
	receive := strings.Fields("receive --library IIG --issn 0018-9294 --year 2009 --volume 56 --number 9 --part 2")
	c.addIEEE()
	c.want(c.run("", "receive", "--issn", "2434-561X", "--year", "2009"), statusRefused, "", "No record has the ISSN 2434-561X")
	c.want(c.run("", "receive", "--record", "1", "--year", "2009"), statusRefused, "", "library's code is missing")
	c.want(c.run("", receive...), statusDone, paperCode+"\n", "")
	c.want(c.run("", receive...), statusRefused, "", "already held. The next copy number is 2")
	c.want(c.run("", "search", "ENGINEERING", "ieee"), statusDone,
		"1\tIEEE transactions on bio-medical engineering. — ISSN 0018-9294\n", "")
	c.want(c.run("", "holdings", "--issn", "0018-9294"), statusDone, "2009, 56 (9pt.2)\n", "")
	c.want(c.run("", "scan", "IIG00189294200905600009''0201¿6"), statusDone,
		`{"code":"`+paperCode+
			`","title":"IEEE transactions on bio-medical engineering","issue":"v. 56, no. 9, pt. 2 (2009)","status":"held"}`+"\n",
		"keyboard")
	c.want(c.run("", "scan", "IIG00189294200905600009--0201+5"), statusRefused, "", "check digit")
	c.want(c.run("", "search", "nothing"), statusDone, "", "")
	for _, source := range []string{"--queue", "--issn=00189294", "--record=1"} {
		c.want(c.run("", "labels", source, "--output", c.file("out.pdf")), statusDone, "", "")
		if text := c.pdfText("out.pdf"); !strings.Contains(text, "v. 56, no. 9, pt. 2 (2009) · copy 1") ||
			!strings.Contains(text, paperCode) {
			t.Errorf("%s: the label says %q", source, text)
		}
	}
}

func TestLabelsFromLinesAreAllOrNothing(t *testing.T) {
	c := newTerminal(t)
	labels := []string{"labels", "--output", c.file("out.pdf")}
	c.want(c.run(paperCode+"\tPrimera leyenda\r\n\r\n", labels...), statusDone, "", "")
	c.want(c.run(paperCode+"\tOtra\nIIG\n", labels...), statusRefused, "", "Line 2: An issue code has 29 characters")
	c.want(c.run("", labels...), statusRefused, "", "no labels")
	c.want(c.run(paperCode, append(labels, "--sheet", "avery-l7160")...), statusRefused, "", "avery-l7163")
	if text := c.pdfText("out.pdf"); !strings.Contains(text, "Primera leyenda") {
		t.Errorf("the earlier PDF now says %q", text)
	}
}

func TestLabelsGoInShelfOrderAndKeepAGivenMargin(t *testing.T) {
	c := newTerminal(t)
	labels := []string{"labels", "--output", c.file("out.pdf")}
	c.want(c.run("QA76 B\nQA9 A\n", append(labels, "--kind", "spine", "--order", "shelf", "--sheet", "roll-57x32")...), statusDone, "", "")
	if text := strings.Join(strings.Fields(c.pdfText("out.pdf")), " "); text != "QA 9 A QA 76 B" {
		t.Errorf("the labels say %q", text)
	}
	narrow := []string{"labels", "--output", c.file("out.pdf"), "--sheet", "zweckform-3474", "--symbology", "code128", "--margin"}
	c.want(c.run(paperCode, append(narrow, "4,2")...), statusDone, "", "")
	c.want(c.run(paperCode, append(narrow, "20")...), statusRefused, "", "would be unreadable")
	c.want(c.run(paperCode, append(narrow, "-1")...), statusUsage, "", "--margin")
}

func TestIDAnswersEachCase(t *testing.T) {
	c := newTerminal(t)
	for _, want := range cases[struct {
		Input string
		identifierLine
	}]("identifiers.jsonl") {
		var got identifierLine
		answer := c.run(want.Input, "id")
		must(0, json.Unmarshal([]byte(answer.out), &got))
		want.Problem = got.Problem
		if got != want.identifierLine || got.Valid != (got.Problem == "") || answer.status != statusDone {
			t.Errorf("%s: got %+v", want.Input, answer)
		}
	}
}

func TestBIBLID(t *testing.T) {
	c := newTerminal(t)
	run := func(line string) result { return c.run("", strings.Fields("biblid "+line)...) }
	c.want(run("--issn 0006-7539 --year 1984 --number 4090 --part 3 --pages 1996-2003 --discontinuous"),
		statusDone, "BIBLID 0006-7539(1984)4090;3p.1996/2003\n", "")
	c.want(run("--issn 0006-7539 --isbn 0860000028 --pages 154-172"), statusDone, "BIBLID 0860000028()p.154-172\n", "with the hyphens")
	c.want(run("--issn 0006-7538 --pages 1"), statusRefused, "", "would end in 9")
	c.want(run("--issn 0006-7539"), statusUsage, "", "--pages is required")
}

func TestWhatParsePrintsRenders(t *testing.T) {
	c := newTerminal(t)
	const text = "Sur. Serie nueva. -- [s.l.] : Sol & Mar, 1931-\n\n"
	parsed := c.run(text, "isbd", "parse", "--profile", "nom")
	if !strings.Contains(parsed.out, `"text":"Sol & Mar"`) || !strings.Contains(parsed.out, `"doubtful":[1]`) {
		t.Errorf("got %+v", parsed)
	}
	c.want(c.run(parsed.out, "isbd", "render"), statusDone, text, "")
}

func TestNarrowSheetTakesTheShortCodeFromTheCatalogue(t *testing.T) {
	c := newTerminal(t)
	c.addIEEE()
	for _, number := range []string{"1", "2", "3"} {
		c.run("", "receive", "--library", "IIG", "--record", "1", "--year", "2009", "--number", number)
	}
	c.want(c.run("", "labels", "--record", "1", "--numbers", "2-", "--each", "2", "--lines",
		"issue", "--sheet", "avery-l7160", "--output", c.file("out.pdf")),
		statusDone, "", "the bars hold the inventory number")
	if text := c.pdfText("out.pdf"); strings.Count(text, "000002 ") != 2 ||
		strings.Contains(text, "no. 1") || strings.Contains(text, "IEEE") {
		t.Errorf("the labels say %q", text)
	}
	c.want(c.run("", "labels", "--queue", "--kind", "spine", "--output", c.file("out.pdf")), statusRefused, "", "has no call number")
}

func TestSheetsSaysWhichTakeTheFullCode(t *testing.T) {
	c := newTerminal(t)
	got := c.run("", "sheets").out
	if !strings.HasPrefix(got, "avery-l7163\tA4 · 2 × 7 · 99.1 × 38.1 mm\tFull Code 39 fits\n") ||
		!strings.Contains(got, "12.7 mm\tFull Code 39 does not fit\n") {
		t.Errorf("got %s", got)
	}
	if files := must(os.ReadDir(c.folder)); len(files) > 0 {
		t.Errorf("created %v", files)
	}
}

func TestMark(t *testing.T) {
	c := newTerminal(t)
	const question = `{"elements": [{"kind": "title", "text": "Sur"}, {"kind": "place", "text": "Lima"}], "answer": "Sur%s Lima"}` + "\n"
	c.want(c.run(fmt.Sprintf(question, ". --"), "isbd", "mark"), statusDone, `{"correct":true,"mistakes":[]}`+"\n", "")
	if got := c.run(fmt.Sprintf(question, " :"), "isbd", "mark").out; !strings.HasPrefix(got,
		`{"correct":false,"mistakes":[{"rule":"0.4.3","message":"The mark here is “.␣—␣” (point, dash)`) {
		t.Errorf("got %s", got)
	}
}

const nothingImported = `{"imported":0,"skipped":0,"warnings":0,"copies":0,"format":"","unused_columns":[]}` + "\n"

func TestImportAndExport(t *testing.T) {
	c := newTerminal(t)
	must(0, os.WriteFile(c.file("a.csv"), []byte("x,y\nSur,0018-9295\n"), 0o600))
	c.want(c.run("", "import", c.file("a.csv")), statusRefused,
		nothingImported, "No column is known")
	c.want(c.run("", "import", "--columns=title,issn", c.file("a.csv")), statusDone,
		`{"imported":2,"skipped":0,"warnings":2,"copies":0,"format":"csv","rows":"records","row_count":2,"unused_columns":[]}`+"\n", "Line 2 (Sur): ")
	c.want(c.run("", "export", "--format=isbd", "--search=sur"), statusDone, "Sur. — ISSN 0018-9295\n", "")
	c.want(c.run("", "export", "--format=pdf", "--output", c.file("a.pdf")), statusDone, "", "")
	c.want(c.run("", "export", "--format=marc", "--output", c.file("catalogue.db")), statusRefused, "", "never overwritten")
	c.want(c.run("", "export"), statusUsage, "", "--format")
	if text := c.pdfText("a.pdf"); !strings.Contains(text, "Sur") {
		t.Errorf("the PDF says %q", text)
	}
}

func TestBackupRestoreAndCheck(t *testing.T) {
	c := newTerminal(t)
	c.want(c.run("", "backup", "--output", c.file("b.db")), statusRefused, "", "There is no catalogue")
	c.addIEEE()
	c.want(c.run("", "backup", "--output", c.file("b.db")), statusDone, "", "")
	must(0, os.WriteFile(c.file("catalogue.db"), bytes.Repeat([]byte("?"), 5000), 0o600))
	c.want(c.run("", "check"), statusRefused, "", "not a Fascículo catalogue")
	c.want(c.run("", "restore", c.file("b.db")), statusDone, "", "catalogue.db.damaged-")
	c.want(c.run("", "check"), statusDone, "The catalogue is sound.\n", "")
	c.want(c.run("", "holdings", "--record=1"), statusDone, "\n", "")
}

func TestMistypedCatalogueIsRefusedAndNotMade(t *testing.T) {
	c := newTerminal(t)
	for _, command := range []string{"search sur", "scan 1", "export --format json", "holdings --record 1", "receive --record 1 --year 2009"} {
		c.want(c.run("", strings.Fields(command)...), statusRefused, "", "There is no catalogue at")
	}
	if left := must(os.ReadDir(c.folder)); len(left) > 0 {
		t.Errorf("%s was made", left[0].Name())
	}
	c.addIEEE()
	c.want(c.run("", "import", c.file("catalogue.db")), statusRefused,
		nothingImported, "is the catalogue that is open")
}

func TestDatabaseIsImportedAndExportedByItsFormatOrAMap(t *testing.T) {
	c := newTerminal(t)
	must(0, os.WriteFile(c.file("a.id"), []byte("!ID 1\n!v036!^tSur\n!v080!^d1950^v(1-2)\n!v200!Łódź\n"), 0o600))
	must(0, os.WriteFile(c.file("m.toml"), []byte("like = 'birev'\nrules = [{ tag = '200', to = 'note' }]\n"), 0o600))
	c.want(c.run("", "import", c.file("a.id"), "--map", c.file("m.toml")), statusDone,
		`{"imported":1,"skipped":0,"warnings":0,"copies":0,"format":"birev","unused_columns":[]}`+"\n", "")
	c.want(c.run("", "export", "--format=isbd"), statusDone, "Sur. — Łódź\n", "")
	c.want(c.run("", "export", "--format=cepal", "--encoding=cp850", "--output", c.file("a.iso")), statusDone, "", "CP850 lacks these characters")
	c.want(c.run("", "import", "--dry-run", "--duplicates=keep", c.file("a.iso")), statusDone,
		`{"imported":1,"skipped":0,"warnings":0,"copies":0,"format":"cepal","unused_columns":[]}`+"\n", "it is read as CEPAL")
	c.want(c.run("", "export", "--format=birev", "--code-tag=1000"), statusUsage, "", "--code-tag")
	c.want(c.run("", "export", "--format=birev", "--code-tag=36"), statusRefused, "", "another use for field 036")
	c.want(c.run("", "export", "--format=marc", "--code-tag=900"), statusUsage, "", "only for the formats of CDS/ISIS")
	c.want(c.run("Revista de física\n\nSur\n", "abbreviate"), statusDone, "Rev. fís.\n\nSur\n", "")
	c.want(c.run("Sur\n", "abbreviate", "--list", c.file("a.id")), statusRefused, "", "is not the LTWA")
}
