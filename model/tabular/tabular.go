// Package tabular holds tables of text, and writes them for spreadsheets.
package tabular

import (
	"encoding/csv"
	"errors"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Column is one column of a table.
type Column struct {
	Name string
	// Share is its width beside the others.
	Share float32
	// Count is set where its cells are numbers to add up. All others stay text.
	Count bool
}

// Table is a report.
type Table struct {
	// Title and Note head a printed table.
	Title, Note string
	Columns     []Column
	Rows        [][]string
}

// Names returns the names of some columns.
func Names(columns []Column) []string {
	names := make([]string, len(columns))
	for i, column := range columns {
		names[i] = column.Name
	}
	return names
}

// formulaStarts are the characters with which a spreadsheet takes a CSV cell for a formula.
const formulaStarts = "=+-@\t\r"

func looksLikeFormula(cell string) bool {
	cell = strings.TrimLeft(cell, "'")
	return cell != "" && strings.ContainsRune(formulaStarts, rune(cell[0]))
}

// WriteCSV writes rows under their columns' names, in UTF-8 with the byte-order
// mark that Excel needs. An apostrophe keeps a cell from being taken for a formula.
func WriteCSV(w io.Writer, columns []Column, rows iter.Seq[[]string]) error {
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	_ = out.Write(Names(columns)) // Error reports any failure.
	for row := range rows {
		row = slices.Clone(row)
		for i, cell := range row {
			if looksLikeFormula(cell) {
				row[i] = "'" + cell
			}
		}
		_ = out.Write(row)
	}
	out.Flush()
	return out.Error()
}

// WriteXLSX writes rows under their columns' names as a workbook.
func WriteXLSX(w io.Writer, columns []Column, rows iter.Seq[[]string]) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	sheet, err := book.NewStreamWriter(book.GetSheetName(0))
	if err != nil {
		return err
	}
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	header := make([]any, len(columns))
	for i, column := range columns {
		err = errors.Join(err, sheet.SetColWidth(i+1, i+1, 8+8*float64(column.Share)))
		header[i] = excelize.Cell{StyleID: bold, Value: column.Name}
	}
	if err := errors.Join(err, sheet.SetRow("A1", header)); err != nil {
		return err
	}
	number := 1
	for row := range rows {
		number++
		if number > excelize.TotalRows {
			return finding.Refuse("table.too_long", strconv.Itoa(excelize.TotalRows))
		}
		cells := make([]any, len(row))
		for i, text := range row {
			if n, err := strconv.Atoi(text); err == nil && columns[i].Count {
				cells[i] = n
			} else if len(text) > excelize.TotalCellChars {
				cells[i] = plain.Shorten(text, excelize.TotalCellChars)
			} else if text != "" {
				cells[i] = text
			}
		}
		if err := sheet.SetRow("A"+strconv.Itoa(number), cells); err != nil {
			return err
		}
	}
	if err := sheet.Flush(); err != nil {
		return err
	}
	return book.Write(w)
}

// Letter returns the name that a spreadsheet gives a column, which counts from 0.
func Letter(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1) // No sheet that is read is too wide.
	return name
}
