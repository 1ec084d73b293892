package exchange

import (
	"bufio"
	"bytes"
	"io"
	"os"
	"strconv"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"fasciculo/model/finding"
)

// maxFileBytes is the size of the largest file that is imported.
const maxFileBytes = 4 << 30

// textFile is an open file, past any byte-order mark and out of any UTF-16.
type textFile struct {
	*bufio.Reader
	file *os.File
	size int64
	// start is the first bytes, as they are.
	start []byte
}

func openText(path string) (textFile, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return textFile{}, finding.Unreadable(path, err)
	case !info.Mode().IsRegular():
		return textFile{}, finding.Refuse("import.not_a_file", path)
	case info.Size() > maxFileBytes:
		return textFile{}, finding.Refuse("import.file_too_large", path, strconv.Itoa(maxFileBytes>>20))
	}
	file, err := os.Open(path)
	if err != nil {
		return textFile{}, finding.Unreadable(path, err)
	}
	const buffer = 1 << 17
	t := textFile{Reader: bufio.NewReaderSize(file, buffer), file: file, size: info.Size()}
	start, _ := t.Peek(1024) // A short file gives what it has.
	t.start, start = bytes.Clone(start), start[:min(len(start), 64)]
	zeros := func(from int) (n int) {
		for i := from; i < len(start); i += 2 {
			if start[i] == 0 {
				n++
			}
		}
		return n
	}
	decodeUTF16 := func(order unicode.Endianness) {
		t.Reader = bufio.NewReaderSize(transform.NewReader(t.Reader, unicode.UTF16(order, unicode.UseBOM).NewDecoder()), buffer)
	}
	switch {
	case bytes.HasPrefix(start, []byte("\ufeff")):
		_, _ = t.Discard(len("\ufeff")) // They have been read.
	case bytes.HasPrefix(start, []byte("\xff\xfe")), zeros(1) > len(start)/3 && zeros(0) == 0:
		decodeUTF16(unicode.LittleEndian)
	case bytes.HasPrefix(start, []byte("\xfe\xff")), zeros(0) > len(start)/3 && zeros(1) == 0:
		decodeUTF16(unicode.BigEndian)
	}
	return t, nil
}

func (t textFile) close() { _ = t.file.Close() } // It was only read.

func (t textFile) share() float64 {
	at, _ := t.file.Seek(0, io.SeekCurrent) // It only moves a progress bar.
	return float64(at) / float64(max(1, t.size))
}
