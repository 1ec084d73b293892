// Package exchange imports files into a catalogue, and exports its records.
package exchange

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strconv"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/marc"
	"fasciculo/model/tabular"
)

// Format is a format of files: a marc.Format or one of those below.
type Format string

// The formats that are not MARC.
const (
	ISBD Format = "isbd"
	JSON Format = "json"
	CSV  Format = "csv"
	XLSX Format = "xlsx"
	PDF  Format = "pdf"
)

// Source is a file whose format is known.
type Source struct {
	Path   string
	Format Format
	// Encoding is the one that was asked for, or "".
	Encoding charset.Encoding
	// Sheet is nil in a file that is not a spreadsheet.
	Sheet *Sheet
}

// otherFormats are files that people may try, by how they start.
var otherFormats = []struct{ start, refusal string }{
	{"\xd0\xcf\x11\xe0", "import.old_workbook"}, {"SQLite format", "import.is_catalogue"},
	{"%PDF", "import.unknown_format"}, {"\x1f\x8b", "import.unknown_format"},
}

// Open finds a file's format from its bytes. With no encoding, that is detected too.
func Open(path string, encoding charset.Encoding) (Source, error) {
	t, err := openText(path)
	if err != nil {
		return Source{}, err
	}
	defer t.close()
	start, _ := t.Peek(1 << 16) // A short file gives what it has.
	s := Source{Path: path, Encoding: encoding, Format: Format(marc.Detect(start))}
	for _, other := range otherFormats {
		if bytes.HasPrefix(start, []byte(other.start)) {
			return s, finding.Refuse(other.refusal, path)
		}
	}
	switch trimmed := bytes.TrimSpace(start); {
	case len(trimmed) == 0:
		return s, finding.Refuse("import.empty", path)
	case bytes.HasPrefix(start, []byte("PK\x03\x04")):
		s.Format = XLSX
	case s.Format != "":
		return s, nil
	case trimmed[0] == '{':
		s.Format = JSON
		return s, nil
	case bytes.Contains(start, []byte{0}):
		return s, finding.Refuse("import.unknown_format", path)
	default:
		s.Format = CSV
	}
	s.Sheet, err = s.readSheet(t)
	return s, err
}

func (s Source) readSheet(t textFile) (*Sheet, error) {
	if t.size > tabular.MaxBytes {
		return nil, finding.Refuse("import.file_too_large", s.Path, strconv.Itoa(tabular.MaxBytes>>20))
	}
	file, err := io.ReadAll(t)
	if err != nil {
		return nil, finding.Unreadable(s.Path, err)
	}
	if s.Format == XLSX {
		return readWorkbook(file)
	}
	decoded, _ := (&charset.Detector{Forced: s.Encoding}).Decode(string(file), charset.Never)
	rows, err := tabular.ReadDelimited(decoded)
	if err != nil || len(rows) == 0 {
		return nil, cmp.Or[error](err, finding.Refuse("import.empty", s.Path))
	}
	return newSheet(rows), nil
}

// readWorkbook takes the first sheet that has a column of titles, or else the first.
func readWorkbook(file []byte) (*Sheet, error) {
	tabs, err := tabular.ReadXLSX(file)
	if err != nil {
		return nil, err
	}
	at := max(0, slices.IndexFunc(tabs, func(tab tabular.Tab) bool { return newSheet(slices.Clone(tab.Rows)).Check() == nil }))
	sheet := newSheet(tabs[at].Rows)
	for i, tab := range tabs {
		if i != at {
			sheet.unread = append(sheet.unread, tab.Name)
		}
	}
	return sheet, nil
}
