package exchange

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/unicode/norm"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/charset"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/store"
)

// sample returns a file of the real records that FASCICULO_SAMPLES names. They are not ours to distribute.
func sample(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("FASCICULO_SAMPLES")
	if folder == "" {
		t.Skip("FASCICULO_SAMPLES is not set")
	}
	return filepath.Join(folder, name)
}

func imported(t *testing.T, path string) *library {
	t.Helper()
	l := newLibrary(t)
	l.options.Duplicates = store.Keep
	must(l.importPath(t.Context(), path))
	return l
}

func TestRealRecordsLeaveAsTheyCame(t *testing.T) {
	for _, path := range must(filepath.Glob(sample(t, "marc/[gl]*.mrc"))) {
		l := imported(t, path)
		isDeleted := func(record string) bool { return len(record) > 5 && record[5] == 'd' }
		live := slices.DeleteFunc(strings.SplitAfter(string(must(os.ReadFile(path))), "\x1d"), isDeleted)
		l.same(l.judge(l.export("marc", ""), "yaz-marcdump"), l.judge(strings.Join(live, ""), "yaz-marcdump"))
		l.judge(l.export("marcxml", ""), "xmllint", "--noout", "--schema", sample(t, "xml/MARC21slim.xsd"))
		// A save that changes nothing goes through the mapping and back.
		before := l.export("mrk", "")
		for _, record := range must(l.Search(t.Context(), store.Query{}, store.Page{Limit: 300})) {
			record.Final = false
			must(l.SaveRecord(t.Context(), record))
		}
		l.same(l.export("mrk", ""), before)
	}
}

func TestRealTwinsAreEqual(t *testing.T) {
	leader := regexp.MustCompile(`=LDR.*`)
	for _, twins := range [][2]string{
		{"marc8/gpo-twins.marc8.mrc", "marc8/gpo-twins.utf8.mrc"}, {"xml/lc-multiscript.xml", "marc/lc-multiscript.mrc"},
	} {
		a, b := imported(t, sample(t, twins[0])), imported(t, sample(t, twins[1]))
		a.same(norm.NFC.String(leader.ReplaceAllString(a.export("mrk", ""), "")),
			norm.NFC.String(leader.ReplaceAllString(b.export("mrk", ""), "")))
	}
	want := strings.Split(norm.NFC.String(string(must(os.ReadFile(sample(t, "marc8/pymarc-lines.utf8.txt"))))), "\n")
	for i, line := range strings.Split(string(must(os.ReadFile(sample(t, "marc8/pymarc-lines.marc8.txt")))), "\n") {
		if got := charset.MARC8.Decode(line); got != want[i] {
			t.Errorf("line %d is %+q, want %+q", i+1, got, want[i])
		}
	}
}

func TestRealAccessPointsFindTheirRecords(t *testing.T) {
	for _, path := range append(must(filepath.Glob(sample(t, "marc/[gl]*.mrc"))), sample(t, "isis/catalis-demo.id"), sample(t, "isis/abcd-marc.iso")) {
		l, tried := imported(t, path), 0
		for w, err := range l.Each(t.Context(), store.Query{}, func(float64) {}) {
			for _, f := range marc.Unpack(must(w, err).Original).Fields {
				text := f.Text("at")
				if !strings.ContainsAny(f.Tag[:1], "167") || len(plain.Words(text)) == 0 || w.ID > 400 && !*everyRecord {
					continue
				}
				if tried++; must(l.Count(t.Context(), store.Query{Text: text, Only: store.Chosen(w.ID)})) != 1 {
					t.Errorf("%s: %s does not find record %d", filepath.Base(path), f.Mnemonic(), w.ID)
				}
			}
		}
		t.Logf("%s: %d fields", filepath.Base(path), tried)
	}
}

var everyRecord = flag.Bool("every-record", false, "try all the real records, and not only the first of each file")

// A letter is added to the last word of each element and access point in turn, and must be all that changes.
func TestRealTypoIsMendedInPlace(t *testing.T) {
	tried, inPlace := 0, 0
	lines := func(r marc.Record) string {
		var out strings.Builder
		must(0, r.WriteMnemonic(&out))
		return norm.NFC.String(out.String())
	}
	for _, path := range append(must(filepath.Glob(sample(t, "marc/[gl]*.mrc"))), sample(t, "isis/catalis-demo.id")) {
		for w, err := range imported(t, path).Each(t.Context(), store.Query{}, func(float64) {}) {
			if must(w, err).ID > 15 && !*everyRecord || w.ID > 200 {
				break
			}
			original := marc.Unpack(w.Original)
			for _, text := range textsOf(w.Record) {
				was, words := *text, lastWord.FindStringIndex(*text)
				if words == nil {
					continue
				}
				*text = was[:words[0]+2] + "ʭ" + was[words[0]+2:]
				got := lines(original.Edited(w.Record, time.Time{}))
				if tried++; strings.Count(got, "ʭ") != 1 {
					t.Errorf("%s is lost from %s", *text, got)
				} else if strings.Replace(got, "ʭ", "", 1) == lines(original) {
					inPlace++
				} else {
					t.Logf("%s", cmp.Diff(strings.Split(lines(original), "\n"), strings.Split(got, "\n")))
				}
				*text = was
			}
		}
	}
	if t.Logf("%d of %d in place", inPlace, tried); inPlace < tried*99/100 {
		t.Fail()
	}
}

func textsOf(r model.Record) (texts []*string) {
	for i, e := range r.Elements {
		if e.Kind != isbd.Heading && e.Kind != isbd.Number {
			texts = append(texts, &r.Elements[i].Text)
		}
	}
	for i := range r.Access {
		texts = append(texts, &r.Access[i].Text)
	}
	return texts
}

// proposedSurnames returns a record's statements of responsibility and the surnames that are proposed from them, all folded.
func proposedSurnames(r model.Record) (said string, surnames []string) {
	for _, e := range r.Elements {
		if e.Kind == isbd.Responsibility {
			said += " " + plain.SortKey(e.Text)
			for _, p := range access.Propose(e.Text, r.Language) {
				surname, _, _ := strings.Cut(p.Text, ",")
				surnames = append(surnames, plain.SortKey(surname))
			}
		}
	}
	return said, surnames
}

var lastWord = regexp.MustCompile(`[a-z]{4,}[^a-z]*$`)

// Each person whom a cataloguer entered, and whose surname the statement of responsibility has, should be proposed under that surname.
func TestRealNamesAreProposed(t *testing.T) {
	for _, name := range []string{"isis/catalis-demo.id", "isis/abcd-marc.iso", "marc/gpo-spa-por.mrc", "marc/gpo-serials.mrc"} {
		entered, proposed := 0, 0
		for w, err := range imported(t, sample(t, name)).Each(t.Context(), store.Query{}, func(float64) {}) {
			said, surnames := proposedSurnames(must(w, err).Record)
			for _, p := range w.Access {
				if surname, _, _ := strings.Cut(p.Text, ","); p.Kind == access.Person && strings.Contains(said, " "+plain.SortKey(surname)) {
					if entered++; slices.Contains(surnames, plain.SortKey(surname)) {
						proposed++
					} else {
						t.Logf("%s in%s: %q", p.Text, said, surnames)
					}
				}
			}
		}
		if t.Logf("%s: %d of %d", name, proposed, entered); proposed < entered*8/10 {
			t.Fail()
		}
	}
}
