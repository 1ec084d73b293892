package tabular

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// The limits of a spreadsheet that is read.
const (
	MaxBytes    = 64 << 20
	maxUnzipped = 512 << 20
	maxColumns  = 256
	maxRows     = 1 << 20
)

// Row is a row that is not blank, with its cells cleaned.
type Row struct {
	// Line is its number in the file, from 1.
	Line  int
	Cells []string
}

func appendRow(rows []Row, line int, cells []string) ([]Row, error) {
	for len(cells) > 0 && strings.TrimSpace(cells[len(cells)-1]) == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) == 0 {
		return rows, nil
	}
	if len(cells) > maxColumns || len(rows) == maxRows {
		return nil, finding.Refuse("import.sheet_too_large", strconv.Itoa(line), strconv.Itoa(maxColumns), strconv.Itoa(maxRows))
	}
	row := Row{Line: line, Cells: make([]string, len(cells))}
	for i, cell := range cells {
		row.Cells[i] = plain.Clean(cell)
	}
	return append(rows, row), nil
}

// Tab is one sheet of a workbook.
type Tab struct {
	Name string
	Rows []Row
}

// ReadXLSX reads the sheets of a workbook that have any rows. There is at least one.
func ReadXLSX(file []byte) (tabs []Tab, err error) {
	defer func() { // excelize panics on some damaged workbooks.
		if recover() != nil {
			tabs, err = nil, finding.Refuse("import.bad_workbook")
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(file), excelize.Options{UnzipSizeLimit: maxUnzipped, ShortDatePattern: "yyyy-mm-dd"})
	if err != nil {
		return nil, finding.Refuse("import.bad_workbook")
	}
	defer func() { _ = book.Close() }() // It was only read.
	for _, name := range book.GetSheetList() {
		var rows []Row
		sheet, err := book.Rows(name)
		for line := 1; err == nil && line <= maxRows && sheet.Next(); line++ {
			var cells []string
			if cells, err = sheet.Columns(); err == nil {
				if rows, err = appendRow(rows, line, cells); err != nil {
					return nil, err
				}
			}
		}
		if err != nil || errors.Join(sheet.Error(), sheet.Close()) != nil {
			return nil, finding.Refuse("import.bad_workbook")
		} else if len(rows) > 0 {
			tabs = append(tabs, Tab{Name: name, Rows: rows})
		}
	}
	if len(tabs) == 0 {
		return nil, finding.Refuse("import.bad_workbook")
	}
	return tabs, nil
}

// ReadDelimited reads text whose cells are separated by tabs, semicolons, commas or bars.
func ReadDelimited(text string) ([]Row, error) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\x1a", "").Replace(text)
	delimiter := findDelimiter(text)
	if first, rest, _ := strings.Cut(text, "\n"); len(first) == len("sep=;") &&
		strings.HasPrefix(first, "sep=") && strings.ContainsAny(first[4:], delimiters) {
		delimiter, text = rune(first[4]), "\n"+rest
	}
	rows, err := readCSV(text, delimiter, false)
	var bad *csv.ParseError
	switch {
	case !errors.As(err, &bad) && !strings.HasPrefix(text, "publication_title\t"):
		return rows, err
	case delimiter == '\t': // Its quotation marks are then just text, as they always are in KBART.
		rows, err = nil, nil
		for i, line := range strings.Split(text, "\n") {
			if rows, err = appendRow(rows, i+1, strings.Split(line, "\t")); err != nil {
				break
			}
		}
		return rows, err
	case errors.Is(err, csv.ErrBareQuote):
		return readCSV(text, delimiter, true)
	}
	return nil, finding.Refuse("import.open_quote", strconv.Itoa(bad.StartLine))
}

const delimiters = "\t;,|"

func newCSVReader(text string, delimiter rune, lazy bool) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = delimiter, -1, lazy, delimiter != '\t'
	return reader
}

// findDelimiter takes the one that cuts the most of the first rows into the same number of cells.
func findDelimiter(text string) rune {
	const sample = 30
	best, bestScore := '\t', 0
	for _, delimiter := range delimiters {
		reader, rowsOf := newCSVReader(text[:min(len(text), 1<<16)], delimiter, true), map[int]int{}
		for range sample {
			if cells, err := reader.Read(); err == nil && len(cells) > 1 {
				rowsOf[len(cells)]++
			}
		}
		for cells, rows := range rowsOf {
			if score := rows*maxColumns + min(cells, maxColumns-1); score > bestScore {
				best, bestScore = delimiter, score
			}
		}
	}
	return best
}

func readCSV(text string, delimiter rune, lazy bool) ([]Row, error) {
	var rows []Row
	for reader := newCSVReader(text, delimiter, lazy); ; {
		start := reader.InputOffset()
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		for i, cell := range cells {
			if lazy && swallowsLines(cell, text[start:reader.InputOffset()]) {
				return nil, finding.Refuse("import.open_quote", strconv.Itoa(line))
			}
			if strings.HasPrefix(cell, "'") && looksLikeFormula(cell) {
				cells[i] = cell[1:]
			} else if len(cell) > 3 && strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell, `"`) {
				cells[i] = cell[2 : len(cell)-1] // How people keep leading zeros.
			}
		}
		if rows, err = appendRow(rows, line, cells); err != nil {
			return nil, err
		}
	}
}

// swallowsLines reports whether a cell has several lines without being well quoted in its row's text.
func swallowsLines(cell, row string) bool {
	return strings.Contains(strings.TrimSpace(cell), "\n") && !strings.Contains(row, `"`+strings.ReplaceAll(cell, `"`, `""`)+`"`)
}
