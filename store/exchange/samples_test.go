package exchange

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"fasciculo/model/charset"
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
