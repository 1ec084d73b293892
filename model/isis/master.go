// Package isis reads the master files and field tables of CDS/ISIS, and writes its exchange files.
package isis

import (
	"encoding/binary"
	"fmt"
	"io"
	"strconv"

	"fasciculo/model/finding"
	"fasciculo/model/marc"
)

const (
	blockBytes      = 512
	pointersInBlock = 127
	controlBytes    = 16
	smallestFile    = 32
)

var order = binary.LittleEndian

// IsMaster reports whether a file starts with a master file's control record: MFN 0, the next MFN, and the block and offset of the end.
func IsMaster(start []byte) bool {
	return len(start) >= smallestFile && order.Uint32(start) == 0 && int32(order.Uint32(start[4:])) > 0 &&
		int32(order.Uint32(start[8:])) > 0 && order.Uint16(start[12:]) <= blockBytes && start[14] <= 1
}

// IsCrossReference reports whether a file starts with the first block of an .xrf, whose number is negative if it is the last too.
func IsCrossReference(start []byte) bool {
	return len(start) >= blockBytes && len(start)%blockBytes == 0 &&
		(int32(order.Uint32(start)) == -1 || order.Uint32(start) == 1 && len(start) > blockBytes && abs(int32(order.Uint32(start[blockBytes:]))) == 2)
}

func abs(n int32) int32 { return max(n, -n) }

// Master reads the live records of a master file, through its cross-reference file. Older versions of them stay in the first, unseen.
type Master struct {
	mst, xrf *io.SectionReader
	// shift is the bits of a block's offset that a large file's pointers leave out.
	shift     int
	mfn, last int
	// left is how many bytes may yet be read, so that pointers cannot multiply a small file.
	left int64
}

// NewMaster refuses a file whose control record is not one.
func NewMaster(mst, xrf *io.SectionReader) (*Master, error) {
	const mostShift = 6
	start := make([]byte, smallestFile)
	if _, err := mst.ReadAt(start, 0); err != nil || !IsMaster(start) || start[controlBytes-1] > mostShift {
		return nil, finding.Refuse("import.bad_master")
	}
	return &Master{mst: mst, xrf: xrf, shift: int(start[controlBytes-1]), last: int(order.Uint32(start[4:])) - 1, left: mst.Size()}, nil
}

// Share returns how much has been read.
func (m *Master) Share() float64 { return float64(m.mfn) / float64(max(1, m.last)) }

// Next returns the next record, with its MFN for a line and its bytes as they are, or io.EOF.
func (m *Master) Next() (marc.Read, error) {
	var pointer [4]byte
	for m.mfn < m.last {
		at := int64(m.mfn/pointersInBlock*blockBytes + (1+m.mfn%pointersInBlock)*len(pointer))
		m.mfn++
		if n, _ := m.xrf.ReadAt(pointer[:], at); n < len(pointer) {
			read := marc.Read{Line: m.mfn, Damage: finding.Refuse("import.xrf_short", strconv.Itoa(m.mfn), strconv.Itoa(m.last))}
			m.mfn = m.last
			return read, nil
		} else if p := int64(int32(order.Uint32(pointer[:]))); p > 0 { // Any other is of a deleted record.
			if read, isLive := m.record((p>>(11-m.shift)-1)*blockBytes + p<<m.shift&(blockBytes-1)); isLive {
				return read, nil
			}
		}
	}
	return marc.Read{}, io.EOF
}

// layout is where a record's head has its numbers. Its lengths and offsets are of two bytes, or of four in CISIS's files for large records.
type layout struct {
	head, baseAt, wide int
	// entry is the size of one of the directory, and placeAt where in it the offset is, with the length after it.
	entry, placeAt int
}

// The layouts of DOS and Windows, of Linux, and of each with large records.
var layouts = []layout{{18, 12, 2, 6, 2}, {20, 14, 2, 6, 2}, {22, 14, 4, 10, 2}, {24, 16, 4, 12, 4}}

// number reads a length, which is negative while its record is locked.
func (l layout) number(at []byte) int {
	if l.wide == 2 {
		return int(order.Uint16(at))
	}
	return int(abs(int32(order.Uint32(at))))
}

func (m *Master) record(offset int64) (read marc.Read, isLive bool) {
	damaged := func(code string) (marc.Read, bool) { return marc.Read{Line: m.mfn, Damage: finding.Refuse(code)}, true }
	head := make([]byte, layouts[len(layouts)-1].head)
	if n, _ := m.mst.ReadAt(head, max(0, offset)); offset < smallestFile || n < layouts[0].head || int(order.Uint32(head)) != m.mfn {
		return damaged("import.bad_pointer")
	}
	for _, l := range layouts {
		base, count, length := l.number(head[l.baseAt:]), int(order.Uint16(head[l.head-4:])), l.number(head[4:])
		if l.wide == 2 {
			length = int(abs(int32(int16(length))))
		}
		if base != l.head+l.entry*count {
			continue
		}
		if order.Uint16(head[l.head-2:]) != 0 || count == 0 {
			return read, false
		} else if length < base || length > marc.MaxRecordBytes || int64(length) > min(m.left, m.mst.Size()-offset) {
			break
		}
		whole := make([]byte, length)
		if _, err := m.mst.ReadAt(whole, offset); err != nil {
			break
		}
		if m.left -= int64(length); l.fields(whole, base, &read) {
			read.Line = m.mfn
			return read, true
		}
		break
	}
	return damaged("import.bad_length")
}

// fields reports whether they all lie within the record, and together are no longer.
func (l layout) fields(whole []byte, base int, read *marc.Read) bool {
	data, total := whole[base:], 0
	for entry := whole[l.head:base]; len(entry) > 0; entry = entry[l.entry:] {
		from, length := l.number(entry[l.placeAt:]), l.number(entry[l.placeAt+l.wide:])
		if total += length; from < 0 || length < 0 || from+length > len(data) || total > len(data) {
			return false
		}
		read.Fields = append(read.Fields, marc.Field{Tag: fmt.Sprintf("%03d", order.Uint16(entry)), Data: string(data[from : from+length])})
	}
	return true
}
