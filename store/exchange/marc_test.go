package exchange

import (
	"fmt"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
)

func TestOneControlNumberMergesOnlyLikeTitles(t *testing.T) {
	for _, c := range []struct {
		first, second string
		merged        bool
	}{
		{first: "Álgebra", second: "ALGEBRA.", merged: true},
		{first: "Algebar lineal", second: "Álgebra lineal", merged: true},
		{first: "Anales de la sierra", second: "Anales de la sierra y el llano", merged: true},
		{first: "Álgebra", second: "Geometría"},
		{first: "Biología", second: "Geología"},
		{first: "Física I", second: "Física II"},
		{first: "Historia de Chile", second: "Historia de Perú"},
		{first: "Historia", second: "Historia del arte moderno"},
	} {
		l := newLibrary(t)
		l.options.Duplicates = store.Replace
		l.take(mrk(bookLeader, "17", c.first, "020 $a0306406152"))
		if got := l.take(mrk(bookLeader, "17", c.second, "020 $a0306406152")); (got.Replaced == 1) != c.merged || (got.Warnings == 0) != c.merged {
			t.Errorf("%s, %s: %+v", c.first, c.second, got)
		}
	}
}

func TestEverySkippedRecordIsNamed(t *testing.T) {
	l := newLibrary(t)
	var skipped []string
	l.options.Skipped = func(p store.Problem) { skipped = append(skipped, fmt.Sprint(p.Title, " ", p.Reason)) }
	file := mrk(bookLeader, "17", "Microeconomía") + mrk(bookLeader, "17", "Macroeconomía")
	l.expect(l.take(file+mrk(bookLeader, "17", "Macroeconomía")).Added, 2)
	record := must(l.Record(t.Context(), 1))
	record.Elements = []isbd.Element{{Kind: isbd.Title, Text: "Precios"}}
	must(l.SaveRecord(t.Context(), record))
	l.expect(l.take(file).Skipped, 2)
	l.expect(skipped, []string{
		"Macroeconomía import.repeated: Macroeconomía", "Microeconomía import.duplicate: 1, Precios",
		"Macroeconomía import.duplicate: 2, Macroeconomía",
	})
}

func TestDeletedRecordIsLeftOutByName(t *testing.T) {
	l := newLibrary(t)
	deleted := mrk(strings.Replace(bookLeader, "nam", "dam", 1), "n6", "Borrado", "952 $p1")
	l.expect(l.take(deleted), store.Imported{ID: 1, Warnings: 1})
	l.expect(l.take(deleted+mrk(bookLeader, "n7", "Vivo")), store.Imported{ID: 2, Added: 1, Warnings: 1})
	l.expect(l.problems[0], "import.at_record: 1, 1 import.deleted: n6")
}

func TestEncodingIsNoticedOnceWithACount(t *testing.T) {
	l := newLibrary(t)
	l.take("00052nam  2200037 a 4500245001400000\x1e00\x1faLos ríos\x1e\x1d00051nam  2200037 a 4500245001300000\x1e00\x1faEl café\x1e\x1d")
	l.expect(l.problems, []string{"import.at_byte: 1, 0 import.other_encoding: UTF-8, 2"})
}

func holdingsRecord(links string) string {
	return holdingsLeader + links + "\n=852  \\\\$bSala$p7\n=866  \\0$av. 7\n\n"
}

func TestHoldingsFindTheirRecord(t *testing.T) {
	one, two := mrk(serialLeader, "b1", "Uno", "901 $ax500"), mrk(serialLeader, "b2", "Dos")
	const guessed = "import.holdings_guessed"
	for _, c := range []struct {
		name         string
		files, warns []string
		want         string
	}{
		{name: "after it", files: []string{one + holdingsRecord("=004  b1") + two}, want: "v. 7 [7]| []"},
		{name: "after another", files: []string{one + two + holdingsRecord("=004  b1")}, want: "v. 7 [7]| []"},
		{name: "before it", files: []string{holdingsRecord("=004  b2") + one + two}, want: " []|v. 7 [7]"},
		{
			name: "in another file, twice", want: " []|v. 7 [7]",
			files: []string{one + two, holdingsRecord("=004  b2"), holdingsRecord("=004  b2")},
		},
		{name: "no 004, named by it", files: []string{one + holdingsRecord("=001  x500") + two}, want: "v. 7 [7]| []"},
		{name: "no 004", files: []string{one + two + holdingsRecord("=001  h")}, want: " []|v. 7 [7]", warns: []string{guessed}},
		{name: "no 004, its 001", files: []string{one + two + holdingsRecord("=001  b1")}, want: "v. 7 [7]| []", warns: []string{guessed}},
		{name: "of none", files: []string{one + two + holdingsRecord("=004  b3")}, want: " []| []", warns: []string{"import.holdings_record"}},
		{
			name: "of two", files: []string{one + mrk(serialLeader, "b1", "Dos"), holdingsRecord("=004  b1")}, want: " []| []",
			warns: []string{"import.same_control", "import.holdings_ambiguous"},
		},
		{
			name: "coded with no captions", files: []string{one + holdingsLeader + "=004  b1\n=863  40$a1-5\n\n" + two + holdingsLeader + "=004  b2\n=863  40$a1\n"},
			want: "$a 1-5 []|$a 1 []", warns: []string{"import.holdings_unread"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			l := newLibrary(t)
			for _, file := range c.files {
				l.take(file)
			}
			var got []string
			for id := range model.RecordID(2) {
				got = append(got, fmt.Sprint(Statement(must(l.Whole(t.Context(), id+1))), " ", strings.Fields(strings.ReplaceAll(
					strings.Join(l.shelf(id+1), " "), "|||Sala", ""))))
			}
			l.expect(strings.Join(got, "|"), c.want)
			l.expect(l.warned(), c.warns)
		})
	}
}

func TestJoiningHoldingsCanBeUndone(t *testing.T) {
	l := newLibrary(t)
	l.take(mrk(serialLeader, "b1", "Uno"))
	before := l.export("mrk", "")
	shelved := holdingsLeader + "=004  b1\n=852  \\\\$h860\n\n"
	result := l.take(holdingsRecord("=004  b1") + shelved + shelved)
	l.expect(result, store.Imported{ID: 2, Joined: 3, Copies: 3})
	l.expect(l.fields("852"), []string{"852 $bSala$p7", "852 $h860", "852 $h860"})
	must(0, l.UndoImport(t.Context(), result.ID))
	l.same(l.export("mrk", ""), before)
}
