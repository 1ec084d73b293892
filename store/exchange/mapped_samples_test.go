package exchange

import (
	"slices"
	"strings"
	"testing"

	"fasciculo/model/charset"
	"fasciculo/store"
	"fasciculo/store/exchange/fieldmap"
)

func TestRealDatabasesComeInWhole(t *testing.T) {
	for _, c := range []struct {
		files, format            string
		records, copies, leftOut int
	}{
		{"legacy/birev-fiuba.mrc", "birev", 1537, 0, 0},
		{"legacy/bibun-facet.id", "bibun", 348, 392, 15},
		{"legacy/cepal-abcd.mst", "cepal", 224, 254, 0},
		{"legacy/lilacs-abcd.mst", "lilacs", 203, 145, 0},
		{"legacy/secs-title.id legacy/secs-facic.mst legacy/secs-holdings.xrf", "secs", 178, 327, 0},
		{"isis/unesco-cds.iso", "cds", 150, 0, 0},
		{"legacy/unimarc-abcd.mst legacy/unimarc-bnr-books.mrc other/pymarc-unimarc.mrc", "unimarc", 29, 0, 0},
	} {
		l, all, paths := newLibrary(t), store.Imported{}, strings.Fields(c.files)
		for i := range paths {
			paths[i] = sample(t, paths[i])
			l.same(string(must(Open(paths[i], "")).Named()), c.format)
			one := must(l.importPath(t.Context(), paths[i]))
			all.Added, all.Copies, all.Damaged = all.Added+one.Added, all.Copies+one.Copies, all.Damaged+one.Damaged
		}
		l.problems = nil
		l.expect([]int{all.Added, all.Copies, all.Damaged}, []int{c.records, c.copies, c.leftOut})
		// MARC::Lint knows the articles of fewer languages.
		l.expect(slices.DeleteFunc(strings.Split(l.judge(l.export("marc", ""), "perl", "-e", lint), "\n"), func(line string) bool {
			return line == "" || strings.Contains(line, "an article")
		}), []string{})
		if !slices.Contains(fieldmap.Written(), c.format) {
			continue
		}
		exported, came := l.file(l.exportBy(Mapped{Map: fieldmap.BuiltIn(c.format), Encoding: charset.UTF8})), l.written(paths[0])
		left := l.written(exported)
		l.expect(len(came)-len(left), c.leftOut)
		for _, record := range left {
			own := slices.DeleteFunc(strings.Split(record, " | "), func(field string) bool { return strings.HasPrefix(field, "859 ") })
			if !slices.ContainsFunc(came, func(other string) bool { return strings.HasPrefix(other, strings.Join(own, " | ")) }) {
				t.Fatalf("no record of %s is %s", c.files, record)
			}
		}
		back := newLibrary(t)
		l.expect(must(back.importPath(t.Context(), exported)).Copies, c.copies)
		l.same(back.export(ISBD, ""), l.export(ISBD, ""))
	}
}

func TestMasterFilesEqualTheirTwins(t *testing.T) {
	l := newLibrary(t)
	for _, name := range []string{"cepal-abcd", "lilacs-abcd", "secs-facic", "secs-holdings"} {
		spaced := func(ending string) string {
			return strings.Join(strings.Fields(strings.Join(l.written(sample(t, "legacy/"+name+ending)), " ¶ ")), " ")
		}
		l.same(strings.ReplaceAll(spaced(".mst"), "¶", "\n"), strings.ReplaceAll(spaced(".id"), "¶", "\n"))
	}
	names := must(fieldmap.ReadNames(sample(t, "legacy/cepal-libri.fdt")))
	l.expect([]string{names["018"], names["044"], names["366"]}, []string{"TITULO [M]", "FECHA NORMALIZADA ISO", "VOLUMENES EXISTENTES"})
}
