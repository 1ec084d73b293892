package marc

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/lazy"
)

// Format is a way of writing MARC records in a file.
type Format string

// The formats. Their names are translated under "import.format.<name>".
const (
	ISO2709  Format = "marc"
	XML      Format = "marcxml"
	Mnemonic Format = "mrk"
	ISISISO  Format = "isis"
	ISISText Format = "isis_id"
	// ISISMaster is read by package isis, since it takes two files.
	ISISMaster Format = "mst"
)

var (
	isisStart     = lazy.Regexp(`^[0-9]{5}(?:0{7}|.{7})[0-9]{5}.{7}[0-9]{12}[0-9\r\n]*#|^[0-9]{5}0{7}[0-9]{5}0004500`)
	isoStart      = lazy.Regexp(`^[0-9 ]{5}.{7}[0-9]{5}.{7}[0-9A-Za-z]{3}[0-9]{9}`)
	mnemonicStart = lazy.Regexp(`(?m)^=(?:LDR|[0-9]{3})  `)
)

// Detect returns the format of a file that starts with some bytes, or "".
func Detect(start []byte) Format {
	start = bytes.TrimLeft(start, " \t\r\n")
	switch {
	case bytes.HasPrefix(start, []byte("<")):
		return XML
	case bytes.HasPrefix(start, []byte("!ID ")):
		return ISISText
	case isisStart().Match(start):
		return ISISISO
	case isoStart().Match(start),
		bytes.Contains(start, []byte(fieldEnd+recordEnd)) && bytes.Contains(start, []byte(subfieldMark+"a")) &&
			!bytes.HasPrefix(start, []byte("PK")):
		return ISO2709
	case mnemonicStart().Match(start):
		return Mnemonic
	}
	return ""
}

// Read is one record of a file, or the reason why it cannot be had.
type Read struct {
	Record
	// Line is where the record starts in a file of lines, and otherwise Offset is, in bytes.
	Line   int
	Offset int64
	// Damage, unless nil, says why there is no Record.
	Damage   error
	Warnings []finding.Finding
	Encoding charset.Encoding
}

func (r *Read) warn(code string, args ...string) {
	r.Warnings = append(r.Warnings, finding.New(finding.Warning, code, args...))
}

// Reader reads one record at a time.
type Reader struct {
	in       *bufio.Reader
	detector charset.Detector
	next     func() (Read, error)
	// offset and line count what has been read, and held is the part of it that belongs to the next record.
	offset  int64
	line    int
	held    string
	lineEnd byte
	// asWritten is set for a file that need not be MARC 21.
	asWritten bool
}

// NewReader returns a reader of a format. With no encoding, that of each record is detected.
func NewReader(in io.Reader, format Format, encoding charset.Encoding) *Reader {
	r := &Reader{in: bufio.NewReaderSize(in, 1<<17), detector: charset.Detector{Forced: encoding}, lineEnd: '\n'}
	if start, _ := r.in.Peek(1 << 16); !bytes.Contains(start, []byte("\n")) && bytes.Contains(start, []byte("\r")) {
		r.lineEnd = '\r' // As old Macs save text.
	}
	switch format {
	case XML:
		r.next = newXMLReader(r.in, encoding).next
	case Mnemonic:
		r.next = r.nextMnemonic
	case ISISISO:
		r.next = r.nextISIS
	case ISISText:
		r.next = r.nextISISText
	default:
		r.next = r.nextISO
	}
	return r
}

// Next returns the next record, or io.EOF. After any other error the file cannot be read further.
func (r *Reader) Next() (Read, error) {
	read, err := r.next()
	if r.asWritten && err == nil {
		undouble(&read)
	}
	for _, f := range read.Fields {
		if len(f.Data) > MaxFieldBytes {
			read.Damage = finding.Refuse("import.field_too_long", f.Tag, strconv.Itoa(MaxFieldBytes>>20))
		}
	}
	return read, err
}

func tooLong() error {
	return finding.Refuse("import.record_too_long", strconv.Itoa(MaxRecordBytes>>20))
}

// until reads up to a byte, or to the end. It returns io.EOF only with no text.
func (r *Reader) until(end byte) (string, error) {
	var long []byte
	for {
		part, err := r.in.ReadSlice(end)
		r.offset += int64(len(part))
		switch {
		case len(long)+len(part) > MaxRecordBytes:
			return "", tooLong()
		case errors.Is(err, bufio.ErrBufferFull):
			long = append(long, part...)
		case err != nil && (!errors.Is(err, io.EOF) || len(long)+len(part) == 0):
			return "", err
		default:
			return string(long) + string(part), nil
		}
	}
}

// lineRules say how a format's lines make records.
type lineRules struct {
	// starts is given a line, the one before it, and those of the record so far, which are never none.
	starts func(line, previous string, lines []string) bool
	// comment, unless empty, opens a line that is passed over.
	comment string
	// wrapped lines are cut anywhere, so one of blanks is data.
	wrapped bool
}

// paragraph returns the lines of one record, which ends before the next line that starts another.
func (r *Reader) paragraph(rules lineRules) (lines []string, first int, err error) {
	size, previous := 0, ""
	for {
		line := r.held
		r.held = ""
		if line == "" {
			line, err = r.until(r.lineEnd)
			if errors.Is(err, io.EOF) && len(lines) > 0 {
				return lines, first, nil
			} else if err != nil {
				return nil, 0, err
			}
			r.line++
		}
		text := strings.TrimRight(line, "\r\n\x1a")
		if rules.comment != "" && strings.HasPrefix(strings.TrimLeft(text, " \t"), rules.comment) {
			continue
		} else if len(lines) > 0 && rules.starts(text, previous, lines) {
			r.held = line
			return lines, first, nil
		}
		previous = text
		if text == "" || strings.TrimSpace(text) == "" && (!rules.wrapped || len(lines) == 0) {
			continue
		} else if len(lines) == 0 {
			first = r.line
		}
		lines, size = append(lines, text), size+len(line)
		if size > MaxRecordBytes {
			return nil, 0, tooLong()
		}
	}
}

// decode turns a record of raw bytes into UTF-8.
func (r *Reader) decode(read *Read, marc8 charset.Odds) {
	raw := Record{Fields: read.Fields}.Pack()
	text, encoding := r.detector.Decode(raw, marc8)
	read.Encoding = encoding
	if encoding == "" && marc8 != charset.Never {
		text = charset.ExpandReferences(text)
	}
	if text != raw {
		read.Fields = Unpack(blankLeader + text).Fields
		if strings.Contains(text, "\ufffd") {
			read.warn("import.bad_characters", string(encoding))
		}
	}
}
