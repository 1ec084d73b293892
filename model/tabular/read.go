package tabular

import (
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// The limits of a spreadsheet that is read.
const (
	MaxBytes     = 64 << 20
	MaxCellBytes = 1 << 20
	maxUnzipped  = 512 << 20
	maxColumns   = 256
	maxRows      = 1 << 20
)

// Row is a row that is not blank, with its cells cleaned.
type Row struct {
	// Line is its number in the file, from 1.
	Line  int
	Cells []string
	// Oversize, unless 0, is the column, from 1, of a cell longer than MaxCellBytes. Only its start is in Cells.
	Oversize int
}

// Tab is one sheet of a workbook.
type Tab struct {
	Name   string
	Rows   []Row
	Hidden bool
}

// appendRow copies the cells, which keep their line breaks.
func appendRow(rows []Row, line int, cells []string) ([]Row, error) {
	const start = 60
	for len(cells) > 0 && strings.TrimSpace(cells[len(cells)-1]) == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) == 0 {
		return rows, nil
	}
	if len(cells) > maxColumns || len(rows) == maxRows {
		return nil, tooLarge(line)
	}
	row := Row{Line: line, Cells: make([]string, len(cells))}
	for i, cell := range cells {
		if len(cell) > MaxCellBytes {
			row.Oversize, cell = i+1, strings.ToValidUTF8(cell[:start], "")+"…"
		}
		row.Cells[i] = cleanLines(cell)
	}
	return append(rows, row), nil
}

func tooLarge(line int) error {
	return finding.Refuse("import.sheet_too_large", strconv.Itoa(line), strconv.Itoa(maxColumns), strconv.Itoa(maxRows))
}

func cleanLines(cell string) string {
	if !strings.ContainsAny(cell, "\r\n") {
		return plain.Clean(cell)
	}
	var lines []string
	for line := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == '\r' || r == '\n' }) {
		if line = plain.Clean(line); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// flatten makes each cell one line.
func flatten(rows []Row) {
	for _, row := range rows {
		for i, cell := range row.Cells {
			row.Cells[i] = strings.ReplaceAll(cell, "\n", " ")
		}
	}
}

// ReadDelimited is ReadText with each cell on one line.
func ReadDelimited(text string) ([]Row, error) {
	rows, err := ReadText(text)
	flatten(rows)
	return rows, err
}

// ReadXLSX is ReadWorkbook with each cell on one line.
func ReadXLSX(file []byte) (tabs []Tab, err error) {
	tabs, err = ReadWorkbook(file)
	for _, tab := range tabs {
		flatten(tab.Rows)
	}
	return tabs, err
}
