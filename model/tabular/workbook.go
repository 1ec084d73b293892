package tabular

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
)

// ReadWorkbook reads the sheets of an .xlsx or .ods file that have any rows. There is at least one.
// A cell gives its value and not its display: a number in full, and a date as 2009-03-15, or as 2009-03 if only its month is shown.
// One that is merged over several rows stands in each.
func ReadWorkbook(file []byte) (tabs []Tab, err error) {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err == nil {
		p := &parts{archive: archive, left: maxUnzipped}
		if IsODS(file) {
			tabs, err = readODS(p)
		} else {
			tabs, err = readXLSX(p)
		}
	}
	tabs = slices.DeleteFunc(tabs, func(tab Tab) bool { return len(tab.Rows) == 0 })
	if finding.Is(err, "import.sheet_too_large") {
		return nil, err
	} else if err != nil || len(tabs) == 0 {
		return nil, finding.Refuse("import.bad_workbook")
	}
	return tabs, nil
}

// IsODS reports whether a zip file is an OpenDocument spreadsheet.
func IsODS(file []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	return err == nil && slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "content.xml" })
}

// parts are the files in a workbook, and how many more bytes of them may be read.
type parts struct {
	archive *zip.Reader
	left    uint64
}

var errBadPart = errors.New("a part of the workbook is missing, too large or too deep")

// visitor is told of the pieces of an XML file. Names have no prefix.
type visitor struct {
	start func(name string, attributes attributes) error
	text  func([]byte)
	end   func(name string) error
}

type attributes []xml.Attr

func (all attributes) get(name string) string {
	for i := range all {
		if all[i].Name.Local == name {
			return all[i].Value
		}
	}
	return ""
}

// count returns a number, or 1 where there is none.
func (all attributes) count(name string) int {
	n, _ := strconv.Atoi(all.get(name)) // One that is too large is the largest.
	return min(max(1, n), maxRows+1)
}

func (p *parts) find(name string) *zip.File {
	if at := slices.IndexFunc(p.archive.File, func(f *zip.File) bool { return strings.EqualFold(strings.ReplaceAll(f.Name, `\`, "/"), name) }); at >= 0 {
		return p.archive.File[at]
	}
	return nil
}

func (p *parts) walk(name string, v visitor) error {
	const deepest = 64
	part := p.find(name)
	if part == nil || part.UncompressedSize64 > p.left { // The zip reader fails on more than that size.
		return errBadPart
	}
	p.left -= part.UncompressedSize64
	file, err := part.Open()
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // It was only read.
	for decoder, depth := xml.NewDecoder(file), 0; err == nil && depth <= deepest; {
		var token xml.Token
		token, err = decoder.RawToken()
		switch t := token.(type) {
		case xml.StartElement:
			depth, err = depth+1, v.start(t.Name.Local, t.Attr)
		case xml.CharData:
			if v.text != nil {
				v.text(t)
			}
		case xml.EndElement:
			if depth--; v.end != nil {
				err = v.end(t.Name.Local)
			}
		}
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		}
	}
	return errors.Join(err, errBadPart)
}

// cellText gathers a cell's text, and no more of it than shows that it is too long.
type cellText []byte

func (c *cellText) add(text []byte) {
	*c = append(*c, text[:min(len(text), MaxCellBytes+1-len(*c))]...)
}

func (c *cellText) take() string {
	text := string(*c)
	*c = (*c)[:0]
	return text
}

// numberText writes a stored number in full, to the fifteen digits that a spreadsheet has.
func numberText(stored string) string {
	if !strings.ContainsAny(stored, ".eE") {
		return stored
	}
	n, err := strconv.ParseFloat(stored, 64)
	if err != nil || n > 1e30 || n < -1e30 {
		return stored
	}
	n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64) // It has just been written.
	return strconv.FormatFloat(n, 'f', -1, 64)
}

// merge is a cell that reaches from its own line down to another. Columns count from 0.
type merge struct{ column, line, lastLine int }

// fillMerged repeats each merged cell in the rows that it covers.
func fillMerged(rows []Row, merges []merge) {
	budget := 8 * maxRows // Merges do not overlap in a sound file.
	for _, m := range merges {
		at, found := slices.BinarySearchFunc(rows, m.line, func(row Row, line int) int { return row.Line - line })
		if !found || m.column >= len(rows[at].Cells) {
			continue
		}
		for next := at + 1; next < len(rows) && rows[next].Line <= m.lastLine && budget > 0; next++ {
			cells := rows[next].Cells
			cells = append(cells, make([]string, max(0, m.column+1-len(cells)))...)
			if budget--; cells[m.column] == "" {
				cells[m.column] = rows[at].Cells[m.column]
			}
			rows[next].Cells = cells
		}
	}
}
