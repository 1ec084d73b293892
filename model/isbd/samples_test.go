package isbd

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fasciculo/model/plain"
)

// sampleField is the subfields of one MARC field, each starting with its code.
type sampleField []string

func sampleFields(record []byte) map[string]sampleField {
	fields := map[string]sampleField{}
	base, _ := strconv.Atoi(string(record[12:17]))
	for entry := range slices.Chunk(record[24:base-1], 12) {
		length, _ := strconv.Atoi(string(entry[3:7]))
		start, _ := strconv.Atoi(string(entry[7:]))
		if tag := strings.Replace(string(entry[:3]), "264", "260", 1); fields[tag] == nil {
			fields[tag] = strings.Split(string(record[base+start:][:length-1]), "\x1f")[1:]
		}
	}
	return fields
}

func (f sampleField) text() string {
	var texts []string
	for _, subfield := range f {
		if subfield != "" && subfield[0] > '9' {
			texts = append(texts, subfield[1:])
		}
	}
	return plain.Clean(strings.Join(texts, " "))
}

func (f sampleField) first(code byte) string {
	if at := slices.IndexFunc(f, func(s string) bool { return s != "" && s[0] == code }); at >= 0 {
		return f[at][1:]
	}
	return ""
}

// TestRealRecordsParse puts descriptions together from the 245, 250, 260 or 264
// and 300 fields of real records. One is right when its title, place, publisher,
// date and extent all have the letters and digits of their subfields.
func TestRealRecordsParse(t *testing.T) {
	folder := os.Getenv("FASCICULO_SAMPLES")
	if folder == "" {
		t.Skip("FASCICULO_SAMPLES does not name a folder of sample records")
	}
	files, _ := filepath.Glob(filepath.Join(folder, "marc", "*.mrc"))
	twins, _ := filepath.Glob(filepath.Join(folder, "marc8", "*.utf8.mrc"))
	var total, right, same int
	for _, file := range append(files, twins...) {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for record := range bytes.SplitSeq(bytes.TrimSuffix(data, []byte{0x1d}), []byte{0x1d}) {
			fields := sampleFields(record)
			if fields["245"] == nil {
				continue
			}
			var text string
			for _, tag := range []string{"245", "250", "260", "300"} {
				if area := fields[tag].text(); area != "" && text != "" {
					text += General.fit(text, General.areaMark()) + area
				} else {
					text += area
				}
			}
			parsed := General.Read(text).Elements
			wrong := func(kind Kind, tag string, code byte) bool {
				return lettersAndDigits(First(parsed, kind)) != lettersAndDigits(fields[tag].first(code))
			}
			total++
			if General.Text(parsed) == text {
				same++
			} else if testing.Verbose() {
				t.Logf("CHANGED %s\n  %s", text, General.Text(parsed))
			}
			if !wrong(Title, "245", 'a') && !wrong(Place, "260", 'a') && !wrong(Publisher, "260", 'b') &&
				!wrong(Date, "260", 'c') && !wrong(Extent, "300", 'a') {
				right++
			} else if testing.Verbose() {
				t.Logf("WRONG %v %v %v %v %v %s\n  %s", wrong(Title, "245", 'a'), wrong(Place, "260", 'a'), wrong(Publisher, "260", 'b'),
					wrong(Date, "260", 'c'), wrong(Extent, "300", 'a'), text, outline(parsed))
			}
		}
	}
	t.Logf("%d descriptions: %d right (%.1f%%), %d rendered back unchanged", total, right, 100*float64(right)/float64(total), same)
	if right*100 < total*97 || total == 0 {
		t.Errorf("only %d of %d are right", right, total)
	}
}
