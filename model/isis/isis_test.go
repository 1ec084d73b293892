package isis

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model/charset"
	"fasciculo/model/marc"
)

// database returns a master file in a layout, and its cross-reference file. Each record has a tag 24, and one with no text is deleted.
func database(l layout, shift int, texts ...string) (mst, xrf []byte) {
	mst, xrf = make([]byte, 64), make([]byte, blockBytes*(1+len(texts)/pointersInBlock))
	order.PutUint32(mst[4:], uint32(len(texts)+1))
	order.PutUint32(mst[8:], 1)
	mst[15] = byte(shift)
	put := func(at []byte, n int) {
		if order.PutUint16(at, uint16(n)); l.wide == 4 {
			order.PutUint32(at, uint32(n))
		}
	}
	for i, text := range texts {
		for range 2 { // The first is an older version.
			mst = append(mst, make([]byte, -len(mst)&(1<<shift-1))...)
			pointer := (len(mst)/blockBytes+1)<<(11-shift) | len(mst)%blockBytes>>shift
			if text == "" {
				pointer = -pointer
			}
			order.PutUint32(xrf[i/pointersInBlock*blockBytes+4+i%pointersInBlock*4:], uint32(pointer))
			head := make([]byte, l.head+l.entry)
			order.PutUint32(head, uint32(i+1))
			put(head[4:], len(head)+len(text))
			put(head[l.baseAt:], len(head))
			order.PutUint16(head[l.head-4:], 1)
			order.PutUint16(head[l.head:], 24)
			put(head[l.head+l.placeAt+l.wide:], len(text))
			mst = append(append(mst, head...), text...)
		}
	}
	return mst, xrf
}

func readAll(mst, xrf []byte) (all []string) {
	section := func(b []byte) *io.SectionReader { return io.NewSectionReader(bytes.NewReader(b), 0, int64(len(b))) }
	m, err := NewMaster(section(mst), section(xrf))
	for err == nil {
		var read marc.Read
		if read, err = m.Next(); read.Damage != nil {
			all = append(all, fmt.Sprint(read.Line, " ", read.Damage))
		} else if err == nil {
			all = append(all, fmt.Sprint(read.Line, " ", read.Fields))
		}
	}
	if !errors.Is(err, io.EOF) {
		all = append(all, err.Error())
	}
	return all
}

func TestEachLayoutGivesTheLiveRecords(t *testing.T) {
	texts := append([]string{"Sur", ""}, strings.Fields(strings.Repeat("Norte ", 200))...)
	for _, l := range layouts {
		for _, shift := range []int{0, 3, 6} {
			got := readAll(database(l, shift, texts...))
			if len(got) != 201 || got[0] != "1 [{024 Sur}]" || got[200] != "202 [{024 Norte}]" {
				t.Errorf("%v, shifted %d, gives %d, from %q", l, shift, len(got), got[:1])
			}
		}
	}
}

func TestDamageIsReportedWithItsRecord(t *testing.T) {
	const second = 64 + 3*(24+3) // The live version of the second record.
	for want, damage := range map[string]func(mst, xrf []byte) ([]byte, []byte){
		"2 import.bad_pointer":  func(mst, xrf []byte) ([]byte, []byte) { order.PutUint32(xrf[8:], 1<<30); return mst, xrf },
		"2 import.bad_pointer ": func(mst, xrf []byte) ([]byte, []byte) { copy(xrf[8:12], xrf[4:]); return mst, xrf },
		"2 import.bad_length":   func(mst, xrf []byte) ([]byte, []byte) { order.PutUint16(mst[second+4:], 30000); return mst, xrf },
		"2 import.bad_length ":  func(mst, xrf []byte) ([]byte, []byte) { order.PutUint16(mst[second+22:], 4); return mst, xrf },
	} {
		got := readAll(damage(database(layouts[0], 0, "Sur", "Luz", "Mar")))
		if len(got) != 3 || !strings.HasPrefix(got[1], strings.TrimSpace(want)) || got[2] != "3 [{024 Mar}]" {
			t.Errorf("got %q, want %s", got, want)
		}
	}
	mst, xrf := database(layouts[0], 0, "Sur", "Luz", "Mar")
	if got := readAll(mst, xrf[:8]); len(got) != 2 || got[1] != "2 import.xrf_short: 2, 3" {
		t.Errorf("a short .xrf gives %q", got)
	}
}

func FuzzMaster(f *testing.F) {
	for _, l := range layouts {
		mst, xrf := database(l, 0, "Sur", "", "^aLuz")
		f.Add(mst, xrf[:16])
	}
	f.Fuzz(func(t *testing.T, mst, xrf []byte) {
		if got := readAll(mst, xrf); len(got) > len(xrf)/4+1 || len(strings.Join(got, "")) > 20*len(mst)+100*(len(got)+1) {
			t.Errorf("%d bytes give %d records", len(mst), len(got))
		}
	})
}

func TestFieldTablesOfWinISISAndABCD(t *testing.T) {
	got := ReadNames("W:LIBRO\r\nF:LIBRO\r\n***\r\n" + fmt.Sprintf("%-30s%-20s%s\r\n", "18-Título del año 2", "abc", "18 250 0 1") +
		fmt.Sprintf("%-30s%-20s%s\r\n", "Fecha", "99999999", "44 8 3 0") + "T|101|Inventario|0|1|nl||\nS||Número|0|0|n\nH||Cabecera|\nF|3|Signatura|0|\n")
	if diff := cmp.Diff(Names{"018": "Título del año 2", "044": "Fecha", "101": "Inventario", "003": "Signatura"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestWrittenFileIsReadBack(t *testing.T) {
	long := strings.TrimSpace(strings.Repeat("año # ", 2500))
	for encoding, want := range map[charset.Encoding]string{charset.UTF8: "Łódź xˆ2 ß", charset.Windows1252: "?ódz xˆ2 ß", charset.CP850: "?ódz x?2 ß"} {
		var file bytes.Buffer
		lost, err := WriteISO(&file, []marc.Field{{Tag: "024", Data: "\x1ftŁódź x^2 ß"}, {Tag: "1101", Data: "x"}, {Tag: "069", Data: long}}, encoding)
		read, failed := marc.NewReader(&file, marc.Detect(file.Bytes()), encoding).AsWritten().Next()
		if err != nil || failed != nil || read.Damage != nil {
			t.Fatal(err, failed, read.Damage)
		}
		got := []string{read.Fields[0].Data, read.Fields[1].Data + " " + read.Fields[2].Data, strings.Join(lost.Tags, "")}
		if diff := cmp.Diff([]string{"\x1ft" + want, long, "1101"}, got); diff != "" || (string(lost.Characters) == "^") != (encoding == charset.UTF8) {
			t.Errorf("%s lacks %q\n%s", encoding, lost.Characters, diff)
		}
	}
}
