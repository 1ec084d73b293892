package exchange

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/tabular"
	"fasciculo/store"
)

func keptText(cells model.Cells) (text string) {
	for _, c := range cells.All() {
		text += " {" + c.Heading + ": " + c.Text + "}"
	}
	return text
}

func (l *library) wholes() (all []store.Whole) {
	for id := range must(l.Count(l.Context(), store.Query{})) {
		all = append(all, must(l.Whole(l.Context(), model.RecordID(id+1))))
	}
	return all
}

// outline has a line for each record, with its access points after "@" and its holdings after "=", and one for each copy.
func (l *library) outline() (lines []string) {
	for _, w := range l.wholes() {
		line := string(w.Material) + ": " + w.Text()
		for _, p := range w.Access {
			line += " @" + p.Text
		}
		if held := Statement(w); held != "" {
			line += " = " + held
		}
		lines = append(lines, line+keptText(w.Kept))
		for _, c := range w.Copies {
			lines = append(lines, "- "+strings.Join(strings.Fields(strings.Join([]string{c.Inventory, c.CallNumber, c.Location, c.Issue.When, c.Note}, " ")), " ")+keptText(c.Kept))
		}
	}
	return lines
}

func (l *library) codes() (codes []string) {
	for _, p := range l.problems {
		_, reason, _ := strings.Cut(p, " import.")
		code, _, _ := strings.Cut(reason, ":")
		codes = append(codes, code)
	}
	return codes
}

func TestSheetsAreReadAsTheyWereMeant(t *testing.T) {
	for _, c := range sheetCases {
		t.Run(c.name, func(t *testing.T) {
			l := newLibrary(t)
			l.take(c.file)
			l.expect(l.outline(), strings.Split(c.want, "\n"))
			l.expect(strings.Join(l.codes(), " "), c.warnings)
			l.take(c.file)
			l.expect(l.outline(), strings.Split(c.want, "\n"))
		})
	}
}

func (l *library) open(content string) Source { return must(Open(l.file(content), "")) }

func (l *library) takeSource(s Source) {
	must(Import(l.Context(), l.Catalogue, s, l.options))
}

func TestDatesAreMendedOnlyWhenAsked(t *testing.T) {
	l := newLibrary(t)
	s := l.open("Título;Núm.;Año\nSur;2;2001\nSur;3-abr;2001\nSur;5;2001\n")
	s.Sheet.MendDates = true
	l.takeSource(s)
	l.expect(l.outline(), []string{"serial: Sur = 2001 (2-5)", "- 000001", "- 000002 {Núm.: 3-abr}", "- 000003"})
}

func TestColumnThatIsLeftOutIsNamedAndRemembered(t *testing.T) {
	l := newLibrary(t)
	s := l.open("Título;Autor;Precio\nSur;Paz, Ana;12\n")
	s.Sheet.Columns[2] = Ignored
	must(0, s.Sheet.Remember(t.Context(), l.Catalogue))
	next := l.open("TITULO,autor,precio\nNorte,\"Paz, Ana\",9\n")
	l.expect(must(next.Sheet.Recall(t.Context(), l.Catalogue)), true)
	l.takeSource(next)
	l.expect(l.outline(), []string{"book: Norte / Paz, Ana @Paz, Ana"})
	l.expect(l.problems, []string{"import.at_line: 1 import.columns_left_out: precio"})
	l.expect(must(l.open("Título;Autor\nSur;Paz\n").Sheet.Recall(t.Context(), l.Catalogue)), false)
}

func TestLaterSheetAddsCopiesToTheCataloguesRecord(t *testing.T) {
	l := newLibrary(t)
	l.take("Título;Autor;Año;Inventario\nSur;Paz, Ana;2001;7\n")
	l.take("Inventario;Título;Autor;Año;Color\n7;Sur;Paz, Ana;2001;\n8;SUR;Paz, Ana;2001;rojo\n9;Sur;Paz, Ana;2005;\n")
	l.expect(l.outline(), []string{
		"book: Sur / Paz, Ana. — 2001 @Paz, Ana {Color: rojo}", "- 7", "- 8", "book: Sur / Paz, Ana. — 2005 @Paz, Ana", "- 9",
	})
}

func TestKeptCellsAreFoundAndSurviveExports(t *testing.T) {
	from := newLibrary(t)
	from.take("Título;Autor;Inventario;Donante;Premio\nSur;Paz, Ana;7;Quiroga;Nadal\nSur;Paz, Ana;8;Ibarbourou;Nadal\n")
	for _, word := range []string{"nadal", "ibarbourou"} {
		from.expect(must(from.Count(t.Context(), store.Query{Text: word})), 1)
	}
	for _, files := range [][]string{{from.export(JSON, "")}, {from.export("mrk", "")}, {from.export(XLSX, Records), from.export(XLSX, Copies)}} {
		to := newLibrary(t)
		for _, file := range files {
			to.take(file)
		}
		if got := to.export(JSON, "") + to.export("mrk", ""); slices.ContainsFunc([]string{"Nadal", "Quiroga", "Ibarbourou", "Donante"}, func(text string) bool {
			return !strings.Contains(got, text)
		}) {
			t.Errorf("a cell is missing from\n%s", got)
		}
	}
}

func TestRowWithAHugeCellIsLeftOut(t *testing.T) {
	l := newLibrary(t)
	result := l.take("Título;Año\n" + strings.Repeat("x", tabular.MaxCellBytes+1) + ";2001\nSur;2002\n")
	l.expect([]int{result.Added, result.Damaged}, []int{1, 1})
	l.expect(l.problems, []string{"import.at_line: 2 import.cell_too_long: Título, 1"})
}

func TestWarnedRecordsAreListedUntilReviewed(t *testing.T) {
	l, toReview := newLibrary(t), store.Query{ToReview: true}
	l.take("Título;Autor;Año\nSur;Paz, Ana;20001\nNorte;Paz, Ana;2001\n")
	l.expect(must(l.Doubts(t.Context(), 1))[0].Code, "import.not_a_year")
	l.expect(must(l.Count(t.Context(), toReview)), 1)
	must(l.MarkReviewed(t.Context(), 1))
	l.expect(must(l.Count(t.Context(), toReview)), 0)
}

func TestTemplatesAreUnderstoodInEachLanguage(t *testing.T) {
	for _, template := range Templates() {
		for _, language := range []string{"es", "en"} {
			var book strings.Builder
			must(0, template.Write(words.For(language), &book))
			var got []Column
			for _, heading := range must(tabular.ReadWorkbook([]byte(book.String())))[0].Rows[0].Cells {
				column, _ := columnOf(heading)
				got = append(got, column)
			}
			if diff := cmp.Diff(template.columns, got); diff != "" {
				t.Errorf("%s in %s (-want +got)\n%s", template.Name, language, diff)
			}
		}
	}
}

func TestRealSheetsHaveTheirTrueCounts(t *testing.T) {
	for name, want := range map[string]string{
		"ucm-revistas.csv": "9 serial, 0 others, 0 copies", "viva-acervo.csv": "69 book, 0 others, 69 copies",
		"biblivre-exemplares.csv": "19 book, 0 others, 19 copies", "utn.xlsx": "355 book, 22 others, 777 copies",
	} {
		l, path := newLibrary(t), sample(t, filepath.Join("sheets", name))
		result := must(l.importPath(t.Context(), path))
		all := l.wholes()
		same := slices.DeleteFunc(slices.Clone(all), func(w store.Whole) bool { return w.Material != all[0].Material })
		l.expect(fmt.Sprintf("%d %s, %d others, %d copies", len(same), all[0].Material, len(all)-len(same), result.Copies), want)
		again := must(l.importPath(t.Context(), path))
		l.expect(again.Added+again.Copies, 0)
	}
}
