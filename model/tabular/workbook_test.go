package tabular

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"fasciculo/model/finding"
)

func TestCellsGiveTheirValuesAndNotTheirDisplay(t *testing.T) {
	march := time.Date(2009, time.March, 1, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		value        any
		format, want string
	}{
		{9780306406157, "0.00E+00", "9780306406157"},
		{1235, "#,##0", "1235"},
		{0.1 + 0.2, "General", "0.3"},
		{539.2, `0 "days"`, "539.2"},
		{march, "d-mmm", "2009-03-01"},
		{march, "[$-C0A]mmm\\-yy", "2009-03"},
		{march.AddDate(0, 0, 14), "mmm-yy", "2009-03-15"},
		{march.Add(90 * time.Minute), "dd/mm/yyyy hh:mm", "2009-03-01 01:30"},
		{true, "General", "TRUE"},
		{"a\nb", "@", "a\nb"},
	} {
		book := excelize.NewFile()
		must(0, errors.Join(book.SetCellValue("Sheet1", "A1", c.value),
			book.SetCellStyle("Sheet1", "A1", "A1", must(book.NewStyle(&excelize.Style{CustomNumFmt: &c.format})))))
		if got := must(ReadWorkbook(must(book.WriteToBuffer()).Bytes()))[0].Rows[0].Cells[0]; got != c.want {
			t.Errorf("%v shown as %s is %q, want %q", c.value, c.format, got, c.want)
		}
	}
}

func TestMergedCellStandsInEachOfItsRows(t *testing.T) {
	book := excelize.NewFile()
	must(book.NewSheet("Vieja"))
	must(0, errors.Join(book.SetSheetRow("Vieja", "A1", &[]string{"Sur", "1"}), book.SetCellStr("Vieja", "B2", "2"),
		book.MergeCell("Vieja", "A1", "A2"), book.SetSheetVisible("Vieja", false)))
	want := []Tab{{Name: "Vieja", Hidden: true, Rows: []Row{row(1, "Sur", "1"), row(2, "Sur", "2")}}}
	if diff := cmp.Diff(want, must(ReadWorkbook(must(book.WriteToBuffer()).Bytes()))); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func zipped(name, content string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	must(must(archive.Create(name)).Write([]byte(content)))
	must(0, archive.Close())
	return file.Bytes()
}

const odsContent = `<o:document-content><s:style s:name="ta2"><s:table-properties t:display="false"/></s:style>
<t:table t:name="Libros"><t:table-row>
  <t:table-cell t:number-rows-spanned="2"><o:annotation><x:p>nota</x:p></o:annotation><x:p>El<x:s/>faro</x:p><x:p>de sal</x:p></t:table-cell>
  <t:table-cell o:value="9780306406157"><x:p>9,78E+12</x:p></t:table-cell><t:table-cell t:number-columns-repeated="16000"/></t:table-row>
<t:table-row><t:covered-table-cell/><t:table-cell o:date-value="2009-03-15" t:number-columns-repeated="2"><x:p>15-mar</x:p></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16000"/></t:table-row></t:table>
<t:table t:name="Vieja" t:style-name="ta2"><t:table-row><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row></t:table></o:document-content>`

func TestReadODS(t *testing.T) {
	want := []Tab{
		{Name: "Libros", Rows: []Row{row(1, "El faro\nde sal", "9780306406157"), row(2, "El faro\nde sal", "2009-03-15", "2009-03-15")}},
		{Name: "Vieja", Hidden: true, Rows: []Row{row(1, "a")}},
	}
	if diff := cmp.Diff(want, must(ReadWorkbook(zipped("content.xml", odsContent)))); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	for content, refusal := range map[string]string{
		strings.Repeat("<a>", 100): "import.bad_workbook",
		`<table><table-row number-rows-repeated="999999"><table-cell number-columns-repeated="200" value="1"/></table-row></table>`: "import.sheet_too_large",
	} {
		if _, err := ReadWorkbook(zipped("content.xml", content)); !finding.Is(err, refusal) {
			t.Errorf("got %v, want %s", err, refusal)
		}
	}
}

func TestReadRIS(t *testing.T) {
	rows := must(ReadRIS("TY  - BOOK\r\nTI  - El faro\r\nAU  - Paz, Ana\r\nAU  - Ruiz, Eva\r\nER  -\r\n\r\nTY  - JOUR\r\nPY  - 2001\r\nER  - "))
	var got []string
	for _, r := range rows {
		got = append(got, strings.Join(r.Cells, "|"))
	}
	if diff := cmp.Diff([]string{"TY|TI|AU|PY", "BOOK|El faro|Paz, Ana\nRuiz, Eva", "JOUR|||2001"}, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func FuzzSheets(f *testing.F) {
	f.Add(odsContent)
	f.Add("a;\"b\n\"\"c\";d\nTY  - BOOK\nER  -")
	f.Fuzz(func(t *testing.T, content string) {
		tabs, _ := ReadWorkbook(zipped("content.xml", content))
		text, _ := ReadText(content)
		ris, _ := ReadRIS(content)
		for _, tab := range append(tabs, Tab{Rows: text}, Tab{Rows: ris}) {
			for _, r := range tab.Rows {
				if len(r.Cells) == 0 || len(r.Cells) > maxColumns {
					t.Fatalf("a row has %d cells", len(r.Cells))
				}
			}
		}
	})
}
