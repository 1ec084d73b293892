package exchange

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
)

// someTitles differ, if only just.
var someTitles = []string{"Sur", "Sur 2", "El sur", "Historia del sur", "Boletín", "C", "C++", "1984"}

// someColumns have what each may hold, sound and not. "*" stands for a word that no other cell has.
var someColumns = [][]string{
	{"Autor", "Paz, Ana", "Eva Ruiz; Luis Mar", "*"},
	{"Editorial", "Junco", "*"},
	{"Año", "1999", "2001", "20009", "s.f.", "2002 *", "1990-1995", "*"},
	{"Fecha", "1999-03-15", "marzo 1999", "*"},
	{"ISBN", "9780306406157", "9780306406158", "9,78841E+12", "0000000000", "*"},
	{"ISSN", "1234-5679", "1234-5680", "0000-0000", "*"},
	{"Núm.", "1", "2", "3-4", "3-abr", "5 *", "*"},
	{"Vol.", "7", "IV", "*"},
	{"Mes", "enero", "*"},
	{"Inventario", "501", "502", "503, 504", "ñ*", "*"},
	{"Ejemplares", "1", "2", "2 *", "*"},
	{"Signatura", "863 PAZ", "*"},
	{"Clasificación", "863", "863 A*", "*"},
	{"Materia", "Faros", "*"},
	{"Existencias", "1990-1995", "1990 *", "*"},
	{"Idioma", "español", "*"},
	{"Tipo", "libro", "revista", "*"},
	{"Observaciones", "*"},
	{"Precio", "12", "*"},
	{"Cualquiera", "*"},
	{"", "*"},
}

// madeSheet is a file, with the titles of its rows and the words that only one cell has.
type madeSheet struct {
	file          string
	titles, words []string
}

func drawSheet(t *rapid.T) (s madeSheet) {
	columns := rapid.SliceOfNDistinct(rapid.SampledFrom(someColumns), 1, 7, func(c []string) string { return c[0] }).Draw(t, "columns")
	header, rows := []tabular.Column{{Name: "Título"}}, make([][]string, rapid.IntRange(1, 7).Draw(t, "rows"))
	for _, column := range columns {
		header = append(header, tabular.Column{Name: column[0]})
	}
	for i := range rows {
		rows[i] = []string{rapid.SampledFrom(someTitles).Draw(t, "title")}
		s.titles = append(s.titles, rows[i][0])
		for _, column := range columns {
			text := rapid.SampledFrom(append([]string{""}, column[1:]...)).Draw(t, column[0])
			if word := fmt.Sprintf("zq%c%cz", 'a'+len(s.words)/26, 'a'+len(s.words)%26); strings.Contains(text, "*") {
				text, s.words = strings.Replace(text, "*", word, 1), append(s.words, word)
			}
			rows[i] = append(rows[i], text)
		}
	}
	var file strings.Builder
	must(0, tabular.WriteCSV(&file, header, slices.Values(rows)))
	s.file = file.String()
	return s
}

// TestSheetsKeepTheThreeRules holds that no cell is lost, that no titles merge, that a second import adds nothing, and that no row is refused.
func TestSheetsKeepTheThreeRules(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		s, l := drawSheet(rt), newLibrary(t)
		result := l.take(s.file)
		stored := l.export(JSON, "")
		var titles []string
		for _, w := range l.wholes() {
			titles = append(titles, w.Title())
		}
		for _, word := range s.words {
			if !strings.Contains(plain.Fold(stored), word) {
				rt.Fatalf("%s is lost from\n%s\nin\n%s", word, s.file, stored)
			}
		}
		if result.Damaged > 0 || slices.ContainsFunc(s.titles, func(title string) bool { return !slices.Contains(titles, title) }) {
			rt.Fatalf("the titles are %q, of\n%s\n%q", titles, s.file, l.problems)
		}
		if l.take(s.file); l.export(JSON, "") != stored {
			rt.Fatalf("a second import of\n%s\nmakes\n%s\nof\n%s", s.file, l.export(JSON, ""), stored)
		}
	})
}

func TestRowsThatDifferOnlyInTheirCopysDataAreOneRecord(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		l, copies := newLibrary(t), map[string]int{}
		files := [2]string{}
		for i, title := range rapid.SliceOfN(rapid.SampledFrom(someTitles), 1, 12).Draw(rt, "titles") {
			copies[title]++
			files[rapid.IntRange(0, 1).Draw(rt, "file")] += fmt.Sprintf("%s;Paz, Ana;1999;%d;%s\n", title, 700+3*i, rapid.SampledFrom([]string{"", "Sala", "B2"}).Draw(rt, "place"))
		}
		for _, rows := range files {
			if rows != "" {
				l.take("Título;Autor;Año;Inventario;Ubicación\n" + rows)
			}
		}
		all := l.wholes()
		if len(all) != len(copies) || slices.ContainsFunc(all, func(w store.Whole) bool { return len(w.Copies) != copies[w.Title()] }) {
			rt.Fatalf("got %q of %q", l.outline(), files)
		}
	})
}

func TestATitleInFiguresIsStillATitle(t *testing.T) {
	l := newLibrary(t)
	l.take("Título,Autor,Inventario\n1984,Orwell,1\n1984,Orwell,2\n1984,Orwell,3\n")
	l.same(l.wholes()[0].Title(), "1984")
}
