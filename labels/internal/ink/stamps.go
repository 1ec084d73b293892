package ink

import (
	"fmt"
	"strconv"

	"github.com/jung-kurt/gofpdf"
)

// stamps names the Code 39 characters of a PDF. Each is drawn once, as a form
// XObject, which makes the file a third of the size.
type stamps map[[Code39Bars]Run]string

// appendUses adds the operators that draw a symbol, character by character.
func (s stamps) appendUses(out []byte, runs []Run) []byte {
	var origin int32
	for ; len(runs) > 0; runs = runs[Code39Bars:] {
		character, start := [Code39Bars]Run(runs), runs[0].Column
		for i := range character {
			character[i].Column -= start
		}
		name, known := s[character]
		if !known {
			name = "/B" + strconv.Itoa(len(s))
			s[character] = name
		}
		out = strconv.AppendInt(append(out, "1 0 0 1 "...), int64(start-origin), 10)
		out = append(append(append(out, " 0 cm"...), name...), " Do\n"...)
		origin = start
	}
	return out
}

// addTo writes the characters through gofpdf's door for imported objects.
func (s stamps) addTo(pdf *gofpdf.Fpdf) {
	for character, name := range s {
		bars := appendRuns(nil, character[:])
		const form = "<< /Type /XObject /Subtype /Form /BBox [-100 -1 400 2] /Resources << >> /Length %d >>\nstream\n%s\nendstream\nendobj"
		pdf.ImportObjects(map[string][]byte{name: fmt.Appendf(nil, form, len(bars), bars)})
		pdf.ImportTemplates(map[string]string{name: name})
	}
}
