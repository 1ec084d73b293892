// Package exchange imports files into a catalogue, and exports its records.
package exchange

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"io"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/tabular"
	"fasciculo/store"
)

// maxFileBytes is the size of the largest file that is imported.
const maxFileBytes = 4 << 30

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

// text is an open file, past any byte-order mark and out of any UTF-16.
type text struct {
	*bufio.Reader
	file *os.File
	size int64
}

func openText(path string) (text, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return text{}, finding.Unreadable(path, err)
	case !info.Mode().IsRegular():
		return text{}, finding.Refuse("import.not_a_file", path)
	case info.Size() > maxFileBytes:
		return text{}, finding.Refuse("import.file_too_large", path, strconv.Itoa(maxFileBytes>>20))
	}
	file, err := os.Open(path)
	if err != nil {
		return text{}, finding.Unreadable(path, err)
	}
	const buffer = 1 << 17
	t := text{Reader: bufio.NewReaderSize(file, buffer), file: file, size: info.Size()}
	start, _ := t.Peek(64) // A short file gives what it has.
	zeros := func(from int) (n int) {
		for i := from; i < len(start); i += 2 {
			n += min(1, int(start[i])) ^ 1
		}
		return n
	}
	switch {
	case bytes.HasPrefix(start, []byte("\ufeff")):
		_, _ = t.Discard(len("\ufeff")) // They have been read.
	case bytes.HasPrefix(start, []byte("\xff\xfe")), zeros(1) > len(start)/3 && zeros(0) == 0:
		t.Reader = bufio.NewReaderSize(transform.NewReader(t.Reader, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder()), buffer)
	case bytes.HasPrefix(start, []byte("\xfe\xff")), zeros(0) > len(start)/3 && zeros(1) == 0:
		t.Reader = bufio.NewReaderSize(transform.NewReader(t.Reader, unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder()), buffer)
	}
	return t, nil
}

func (t text) close() { _ = t.file.Close() } // It was only read.

func (t text) share() float64 {
	at, _ := t.file.Seek(0, io.SeekCurrent) // It only moves a progress bar.
	return float64(at) / float64(max(1, t.size))
}

// otherFormats are files that people may try, by how they start.
var otherFormats = [][2]string{
	{"\xd0\xcf\x11\xe0", "import.old_workbook"}, {"SQLite format", "import.is_catalogue"}, {"%PDF", "import.unknown_format"}, {"\x1f\x8b", "import.unknown_format"},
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
		if bytes.HasPrefix(start, []byte(other[0])) {
			return s, finding.Refuse(other[1], path)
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

func (s Source) readSheet(t text) (*Sheet, error) {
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

// Options say how a source is imported.
type Options struct {
	store.ImportOptions
	// Language is that of the words that open a note about another title.
	Language  isbd.Language
	CopyField model.CopyField
	Progress  func(float64)
	// Seen, unless nil, is shown each record as it is read, on another goroutine.
	Seen func(model.Record)
}

// Import stores a source's records in a catalogue, all or none.
func Import(ctx context.Context, catalogue *store.Catalogue, s Source, o Options) (store.Imported, error) {
	var records iter.Seq2[store.Incoming, error]
	if s.Sheet != nil {
		records = s.Sheet.records(o)
	} else {
		t, err := openText(s.Path)
		if err != nil {
			return store.Imported{}, err
		}
		defer t.close()
		if records = marcRecords(t, s, o); s.Format == JSON {
			records = jsonRecords(t, s.Encoding, o)
		}
	}
	o.File = filepath.Base(s.Path)
	return catalogue.Import(ctx, func(yield func(store.Incoming, error) bool) {
		empty := true
		for in, err := range records {
			if empty = false; err == nil && in.Refusal == nil {
				vet(&in)
				if o.Seen != nil {
					o.Seen(in.Record)
				}
			}
			if !yield(in, err) || err != nil {
				return
			}
		}
		if empty {
			yield(store.Incoming{}, finding.Refuse("import.empty", s.Path))
		}
	}, o.ImportOptions)
}

// vet leaves a record as a draft, with a warning, if it has no title or a wrong number.
func vet(in *store.Incoming) {
	for _, e := range in.Record.Elements {
		if in.Original == "" && strings.Contains(e.Text, "\ufffd") {
			in.Warnings = append(in.Warnings, finding.Refuse("import.bad_characters", string(charset.UTF8)))
		}
		if e.Kind != isbd.Number {
			continue
		}
		if kind, _, err := identifier.Read(e.Text); err != nil && kind != identifier.TypeUnknown {
			in.Warnings, in.Record.Final = append(in.Warnings, err), false
		}
	}
	if isbd.First(in.Record.Elements, isbd.Title) == "" {
		in.Warnings, in.Record.Final = append(in.Warnings, finding.Refuse("import.no_title")), false
	}
}

func atLine(line int) finding.Finding {
	return finding.New(finding.Tip, "import.at_line", strconv.Itoa(line))
}
