package ink

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
)

// fontFile is the TrueType font in which labels are measured and printed.
var fontFile = dejavusanscondensed.TTF

// Face returns the labels' font with an em of so many pixels, for previews.
func Face(pixels float64) font.Face {
	face, _ := opentype.NewFace(parsedFont(), &opentype.FaceOptions{Size: pixels, DPI: 72}) // It has no failing case.
	return face
}

var parsedFont = sync.OnceValue(func() *sfnt.Font {
	parsed, err := sfnt.Parse(fontFile)
	if err != nil {
		panic("label font: " + err.Error())
	}
	return parsed
})
