package ink

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// typeface is a TrueType font in which text is measured and printed.
type typeface struct {
	file   []byte
	parsed func() *sfnt.Font
}

func newTypeface(file []byte) typeface {
	return typeface{file, sync.OnceValue(func() *sfnt.Font {
		parsed, err := sfnt.Parse(file)
		if err != nil {
			panic("label font: " + err.Error())
		}
		return parsed
	})}
}

var regular, bold = newTypeface(dejavusanscondensed.TTF), newTypeface(dejavusanscondensedbold.TTF)

func typefaceOf(isBold bool) typeface {
	if isBold {
		return bold
	}
	return regular
}

// Face returns the labels' font with an em of so many pixels.
func Face(pixels float64, isBold bool) font.Face {
	face, _ := opentype.NewFace(typefaceOf(isBold).parsed(), &opentype.FaceOptions{Size: pixels, DPI: 72}) // It has no failing case.
	return unkerned{face}
}

// unkerned sets letters as the PDF does. The library's kerning ignores the size, and makes small letters overprint.
type unkerned struct{ font.Face }

func (unkerned) Kern(_, _ rune) fixed.Int26_6 { return 0 }
