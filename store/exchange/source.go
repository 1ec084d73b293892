// Package exchange imports files into a catalogue, and exports its records.
package exchange

import (
	"bytes"
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/isis"
	"fasciculo/model/marc"
	"fasciculo/model/tabular"
	"fasciculo/store/exchange/fieldmap"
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
	ODS  Format = "ods"
	RIS  Format = "ris"
	// MARC21 says what a file's tags mean, as the name of a built-in map does, and leaves how it is written to be detected.
	MARC21 Format = "marc21"
)

// Source is a file whose format is known.
type Source struct {
	Path   string
	Format Format
	// Encoding is the one that was asked for, or "".
	Encoding charset.Encoding
	// Sheet is nil in a file that is not a spreadsheet. Of a workbook it is the sheet that is imported, with any in More.
	Sheet *Sheet
	// More and All are pointers, so that a Source can be compared. All has every sheet that has rows.
	More, All *[]*Sheet
	// Map, unless nil, says what the tags mean, since they are not MARC 21's.
	Map *fieldmap.Map
}

// otherFormats are files that people may try, by how they start.
var otherFormats = []struct{ start, refusal string }{
	{"\xd0\xcf\x11\xe0", "import.old_workbook"}, {"SQLite format", "import.is_catalogue"},
	{"%PDF", "import.unknown_format"}, {"\x1f\x8b", "import.unknown_format"},
}

// Imported lists the formats that can be named for a file, where its bytes would be taken for another.
func Imported() []Format {
	formats := []Format{
		Format(marc.ISO2709), Format(marc.XML), Format(marc.Mnemonic), Format(marc.ISISISO), Format(marc.ISISText), Format(marc.ISISMaster),
		JSON, CSV, XLSX, ODS, RIS, MARC21,
	}
	for _, id := range fieldmap.IDs() {
		formats = append(formats, Format(id))
	}
	return formats
}

// Open finds a file's format from its bytes. With no encoding, that is detected too.
func Open(path string, encoding charset.Encoding) (Source, error) { return OpenAs(path, encoding, "") }

// OpenAs is Open for a file of some format, unless that is empty.
func OpenAs(path string, encoding charset.Encoding, format Format) (Source, error) {
	m := fieldmap.BuiltIn(string(format))
	if m == nil && format != MARC21 {
		return open(path, encoding, format, true)
	}
	s, err := open(path, encoding, "", false)
	if err != nil {
		return s, err
	}
	return s.By(m)
}

// By returns the source as it is read by a map, or with none as MARC 21.
func (s Source) By(m *fieldmap.Map) (Source, error) {
	if s.Map = m; !s.IsTagged() || slices.Contains([]Format{CSV, XLSX, ODS, RIS}, s.Format) {
		return s, finding.Refuse("import.not_tagged", s.Path)
	}
	return s, nil
}

func open(path string, encoding charset.Encoding, format Format, withSheets bool) (Source, error) {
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
	case isis.IsCrossReference(t.start) && strings.EqualFold(filepath.Ext(path), ".xrf"):
		if path, err = partner(path, ".mst"); err != nil {
			return s, err
		}
		return open(path, encoding, Format(marc.ISISMaster), false)
	case len(trimmed) == 0:
		return s, finding.Refuse("import.empty", path)
	case format == JSON:
		s.Format = JSON
		return s, nil
	case format != "":
		if s.Format = format; !slices.Contains([]Format{CSV, XLSX, ODS, RIS}, format) {
			return s, s.recognise()
		}
	case isis.IsMaster(t.start), strings.EqualFold(filepath.Ext(path), ".mst") && bytes.Contains(t.start, []byte{0}):
		s.Format = Format(marc.ISISMaster)
		return s, s.recognise()
	case bytes.HasPrefix(start, []byte("PK\x03\x04")):
		s.Format = XLSX
	case s.Format != "":
		return s, s.recognise()
	case trimmed[0] == '{':
		s.Format = JSON
		return s, nil
	case bytes.Contains(start, []byte{0}):
		return s, finding.Refuse("import.unknown_format", path)
	case tabular.IsRIS(start):
		s.Format = RIS
	default:
		s.Format = CSV
	}
	if !withSheets {
		return s, nil
	}
	return s, s.readSheets(t)
}

// readSheets chooses the visible sheet that is most like a list.
func (s *Source) readSheets(t textFile) error {
	tabs, err := s.readTabs(t)
	if err != nil {
		return err
	}
	s.More, s.All = new([]*Sheet), new([]*Sheet)
	for _, tab := range tabs {
		*s.All = append(*s.All, newSheet(tab, s.Format))
	}
	score := func(sheet *Sheet) (n int) {
		for _, so := range []bool{sheet.Check() == nil, !sheet.Hidden, sheet.HasHeader()} {
			if n *= 2; so {
				n++
			}
		}
		return n<<24 + len(sheet.Rows)
	}
	s.Sheet = slices.MaxFunc(*s.All, func(a, b *Sheet) int { return score(a) - score(b) })
	return nil
}

func (s *Source) readTabs(t textFile) ([]tabular.Tab, error) {
	if t.size > tabular.MaxBytes {
		return nil, finding.Refuse("import.file_too_large", s.Path, strconv.Itoa(tabular.MaxBytes>>20))
	}
	var file strings.Builder
	file.Grow(int(t.size))
	if _, err := io.Copy(&file, struct{ io.Reader }{t}); err != nil {
		return nil, finding.Unreadable(s.Path, err)
	}
	if s.Format == XLSX || s.Format == ODS {
		book := []byte(file.String())
		if s.Format = XLSX; tabular.IsODS(book) {
			s.Format = ODS
		}
		return tabular.ReadWorkbook(book)
	}
	read := tabular.ReadText
	if s.Format == RIS {
		read = tabular.ReadRIS
	}
	decoded, _ := (&charset.Detector{Forced: s.Encoding}).Decode(file.String(), charset.Never)
	rows, err := read(decoded)
	if err != nil || len(rows) == 0 {
		return nil, cmp.Or[error](err, finding.Refuse("import.empty", s.Path))
	}
	return []tabular.Tab{{Rows: rows}}, nil
}

// IsWorkbook reports whether the file's sheets have names.
func (s Source) IsWorkbook() bool { return s.Sheet != nil && s.Sheet.Name != "" }

// Sheets returns all those of a spreadsheet.
func (s Source) Sheets() []*Sheet {
	if s.All == nil {
		return s.Chosen()
	}
	return *s.All
}

// Chosen returns the sheets that are imported.
func (s Source) Chosen() []*Sheet {
	if s.Sheet == nil {
		return nil
	} else if s.More == nil {
		return []*Sheet{s.Sheet}
	}
	return append([]*Sheet{s.Sheet}, *s.More...)
}

// Choosing returns the source that imports some sheets, of which there must be one at least.
func (s Source) Choosing(sheets ...*Sheet) Source {
	s.Sheet, s.More = sheets[0], new(sheets[1:])
	return s
}

// unread names the sheets that are not imported.
func (s Source) unread() (names []string) {
	for _, sheet := range s.Sheets() {
		if !slices.ContainsFunc(s.Chosen(), func(chosen *Sheet) bool { return chosen.Name == sheet.Name }) {
			names = append(names, sheet.Name)
		}
	}
	return names
}

// RowAt returns the row at the place of a problem, with its sheet, or nil.
func (s Source) RowAt(place finding.Finding) (*Sheet, []string) {
	for _, sheet := range s.Chosen() {
		if len(place.Args) == 0 || len(place.Args) > 1 && place.Args[1] != sheet.Name {
			continue
		}
		line, _ := strconv.Atoi(place.Args[0]) // Any other place finds no row.
		if at, found := slices.BinarySearchFunc(sheet.all, line, func(r tabular.Row, line int) int { return r.Line - line }); found && at != sheet.headerAt {
			return sheet, sheet.all[at].Cells
		}
	}
	return nil, nil
}
