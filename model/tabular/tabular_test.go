package tabular

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"fasciculo/model/finding"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func row(line int, cells ...string) Row { return Row{Line: line, Cells: cells} }

var columns = []Column{{Name: "Title", Share: 2}, {Name: "Copies", Count: true}}

func TestReadDelimited(t *testing.T) {
	for _, c := range []struct {
		name, text, refusal string
		want                []Row
	}{
		{name: "nothing", text: " \n,,\n"},
		{name: "one column", text: "Sur\nNorte", want: []Row{row(1, "Sur"), row(2, "Norte")}},
		{name: "bars", text: "a|b", want: []Row{row(1, "a", "b")}},
		{name: "commas among semicolons", text: "a;b\nc, d, e;f", want: []Row{row(1, "a", "b"), row(2, "c, d, e", "f")}},
		{name: "named delimiter", text: "sep=;\r\na,b,c;d", want: []Row{row(2, "a,b,c", "d")}},
		{name: "old line ends", text: "a,b\rc,d\r\x1a", want: []Row{row(1, "a", "b"), row(2, "c", "d")}},
		{name: "blanks", text: "\n,\n, a  b ,,\n", want: []Row{row(3, "", "a b")}},
		{name: "empty cell between tabs", text: "a\t\tb", want: []Row{row(1, "a", "", "b")}},
		{name: "cell of two lines", text: "\"a\nb\",c\nd,e", want: []Row{row(1, "a b", "c"), row(3, "d", "e")}},
		{name: "bare quote", text: `disco de 5",b`, want: []Row{row(1, `disco de 5"`, "b")}},
		{name: "open quote among tabs", text: "a\tb\n\"Sur\t1", want: []Row{row(1, "a", "b"), row(2, `"Sur`, "1")}},
		{name: "guarded formula", text: "'=1,'t Hooft", want: []Row{row(1, "=1", "'t Hooft")}},
		{name: "kept zeros", text: `="007",b`, want: []Row{row(1, "007", "b")}},
		{name: "widest", text: strings.Repeat("a,", 256), want: []Row{row(1, slices.Repeat([]string{"a"}, 256)...)}},
		{name: "too wide", text: "a,b\n" + strings.Repeat("a,", 257), refusal: "import.sheet_too_large: 2, 256, 1048576"},
		{name: "open quote", text: "a,b\n\"Sur,1\nc,d", want: []Row{row(1, "a", "b"), row(2, `"Sur`, "1"), row(3, "c", "d")}},
		{name: "two lines after a bare quote", text: "a,5\"\n\"b\n\"\"c\",d", want: []Row{row(1, "a", `5"`), row(2, `b "c`, "d")}},
		{name: "open quote closed by a later cell", text: "a,5\"\n\"Sur,1\nc,\"d\"", want: []Row{row(1, "a", `5"`), row(2, `"Sur`, "1"), row(3, "c", "d")}},
		{name: "stray quotes rows apart", text: "a;b\ne;f\n\"Sur;1\nc;5\"", want: []Row{row(1, "a", "b"), row(2, "e", "f"), row(3, `"Sur`, "1"), row(4, "c", `5"`)}},
		{name: "undoubled quotes", text: `"On "Sur"","b"`, want: []Row{row(1, `On "Sur"`, "b")}},
		{name: "quotations in a bare cell", text: `"Sur" y "Norte";b`, want: []Row{row(1, `"Sur" y "Norte"`, "b")}},
		{name: "ditto marks", text: "a;b;c\nd;e;f\n\";\";5", want: []Row{row(1, "a", "b", "c"), row(2, "d", "e", "f"), row(3, `"`, `"`, "5")}},
		{name: "a comma in a lone column", text: "a\nb\nc, d\ne", want: []Row{row(1, "a"), row(2, "b"), row(3, "c, d"), row(4, "e")}},
		{name: "KBART", text: "publication_title\tb\n\"Sur\"\t\"c, d\"", want: []Row{row(1, "publication_title", "b"), row(2, `"Sur"`, "c, d")}},
		{name: "huge cell", text: "a," + strings.Repeat("b", MaxCellBytes+1), want: []Row{{Line: 1, Cells: []string{"a", strings.Repeat("b", 60) + "…"}, Oversize: 2}}},
	} {
		got, err := ReadDelimited(c.text)
		refusal := ""
		if err != nil {
			refusal = err.Error()
		}
		if diff := cmp.Diff(c.want, got); diff != "" || refusal != c.refusal {
			t.Errorf("%s: refusal %q, want %q; rows (-want +got)\n%s", c.name, refusal, c.refusal, diff)
		}
	}
}

func TestRowsAreLimited(t *testing.T) {
	full := make([]Row, maxRows)
	if _, err := appendRow(full[:maxRows-1], maxRows, []string{"a"}); err != nil {
		t.Errorf("the last row: %v", err)
	}
	if _, err := appendRow(full, maxRows+1, []string{""}); err != nil {
		t.Errorf("a blank row after it: %v", err)
	}
	if _, err := appendRow(full, maxRows+1, []string{"a"}); !finding.Is(err, "import.sheet_too_large") {
		t.Errorf("one row more: %v", err)
	}
}

func TestCSVSuitsExcelAndRunsNoFormula(t *testing.T) {
	var out strings.Builder
	rows := [][]string{{`Sur, "hoy"`, "2"}, {"=A1", "-1"}, {"'@a", "'t"}}
	must(0, WriteCSV(&out, columns, slices.Values(rows)))
	if diff := cmp.Diff("\ufeffTitle,Copies\r\n\"Sur, \"\"hoy\"\"\",2\r\n'=A1,'-1\r\n''@a,'t\r\n", out.String()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	if rows[1][0] != "=A1" {
		t.Errorf("the caller's cell is now %q", rows[1][0])
	}
}

func TestWorkbookHasNumbersOnlyInCounts(t *testing.T) {
	type cell struct {
		Text   string
		Number bool
	}
	var out bytes.Buffer
	rows := [][]string{{"007", "12"}, {"=1+1", "n/a"}, {strings.Repeat("ñ", 40000), ""}}
	must(0, WriteXLSX(&out, columns, slices.Values(rows)))
	book := must(excelize.OpenReader(&out))
	for place, want := range map[string]cell{
		"B1": {Text: "Copies"},
		"A2": {Text: "007"},
		"B2": {Text: "12", Number: true},
		"A3": {Text: "=1+1"},
		"B3": {Text: "n/a"},
		"A4": {Text: strings.Repeat("ñ", excelize.TotalCellChars-1) + "…"},
	} {
		got := cell{Text: must(book.GetCellValue("Sheet1", place)), Number: must(book.GetCellType("Sheet1", place)) == excelize.CellTypeUnset}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got)\n%s", place, diff)
		}
	}
}

func TestWritersReportAFailedWrite(t *testing.T) {
	reader, closed := io.Pipe()
	must(0, reader.Close())
	rows := slices.Values([][]string{{"Sur", "1"}})
	for format, err := range map[string]error{"CSV": WriteCSV(closed, columns, rows), "xlsx": WriteXLSX(closed, columns, rows)} {
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: got %v", format, err)
		}
	}
}

// workbook returns one with an empty first sheet, and a second with text in some cells.
func workbook(cells map[string]string) []byte {
	book := excelize.NewFile()
	must(book.NewSheet("Revistas"))
	for place, text := range cells {
		must(0, book.SetCellStr("Revistas", place, text))
	}
	return must(book.WriteToBuffer()).Bytes()
}

func TestReadXLSX(t *testing.T) {
	good := workbook(map[string]string{"B2": " Sur ", "C2": " ", "A5": "Norte"})
	for _, c := range []struct {
		name, refusal string
		file          []byte
		want          []Tab
	}{
		{name: "scattered cells", file: good, want: []Tab{{Name: "Revistas", Rows: []Row{row(2, "", "Sur"), row(5, "Norte")}}}},
		{name: "no rows", file: workbook(nil), refusal: "import.bad_workbook"},
		{name: "cut short", file: good[:len(good)/2], refusal: "import.bad_workbook"},
		{name: "no bytes", refusal: "import.bad_workbook"},
		{name: "too wide", file: workbook(map[string]string{"IW1": "a"}), refusal: "import.sheet_too_large"},
	} {
		got, err := ReadXLSX(c.file)
		if diff := cmp.Diff(c.want, got); diff != "" || err != nil && !finding.Is(err, c.refusal) || err == nil && c.refusal != "" {
			t.Errorf("%s: error %v, want %q; sheets (-want +got)\n%s", c.name, err, c.refusal, diff)
		}
	}
}

func TestWrittenTablesAreReadBack(t *testing.T) {
	cell := rapid.StringMatching(`[a-cñ0-2'"=+@,;|<&-]{1,6}( [a-c])?`)
	rapid.Check(t, func(t *rapid.T) {
		columns := []Column{{Name: "A"}, {Name: "B"}, {Name: "C"}}
		rows := rapid.SliceOfN(rapid.SliceOfN(cell, 3, 3), 0, 5).Draw(t, "rows")
		want := []Row{row(1, Names(columns)...)}
		for i, cells := range rows {
			want = append(want, row(i+2, cells...))
		}
		var text, book bytes.Buffer
		must(0, errors.Join(WriteCSV(&text, columns, slices.Values(rows)), WriteXLSX(&book, columns, slices.Values(rows))))
		if diff := cmp.Diff(want, must(ReadDelimited(text.String()))); diff != "" {
			t.Fatalf("CSV (-want +got)\n%s", diff)
		}
		if diff := cmp.Diff(want, must(ReadXLSX(book.Bytes()))[0].Rows); diff != "" {
			t.Fatalf("xlsx (-want +got)\n%s", diff)
		}
	})
}
