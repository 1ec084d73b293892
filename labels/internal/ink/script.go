package ink

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"fasciculo/model/plain"
)

// arabicForms gives each Arabic letter, and lam with each alef, its shapes alone,
// final, initial and medial. Unicode lists them in that order, and one that does
// not join the next letter has only the first two.
var arabicForms = sync.OnceValue(func() map[string][]rune {
	forms := map[string][]rune{}
	for _, block := range [][2]rune{{0xFB52, 0xFBA9}, {0xFBFC, 0xFBFF}, {0xFE80, 0xFEFC}} {
		for shape := block[0]; shape <= block[1]; shape++ {
			letter := norm.NFKC.String(string(shape))
			forms[letter] = append(forms[letter], shape)
		}
	}
	return forms
})

// shape gives Arabic letters their joined shapes, which gofpdf cannot.
func shape(text string) string {
	if !strings.ContainsFunc(text, plain.IsRightToLeft) {
		return text
	}
	var (
		chars  = []rune(text)
		shaped []rune
		// joining is the previous letter if it can join this one, with its place and shape.
		joining    []rune
		at, chosen int
	)
	for i := 0; i < len(chars); i++ {
		forms := arabicForms()[string(chars[i])]
		if ligature := arabicForms()[string(chars[i:min(i+2, len(chars))])]; i+1 < len(chars) && ligature != nil {
			forms, i = ligature, i+1
		}
		if forms == nil {
			shaped = append(shaped, chars[i])
			if !unicode.IsMark(chars[i]) {
				joining = nil
			}
			continue
		}
		form := 0
		if len(joining) == 4 && len(forms) > 1 {
			shaped[at], form = joining[chosen+2], 1
		}
		joining, at, chosen = forms, len(shaped), form
		shaped = append(shaped, forms[form])
	}
	return string(shaped)
}

// Visual returns a line as it is drawn from the left.
func Visual(line string, rightToLeft bool) string {
	if !strings.ContainsFunc(line, plain.IsRightToLeft) {
		return line
	}
	var drawn strings.Builder
	chars := []rune(line)
	for _, stretch := range plain.VisualOrder(chars, rightToLeft) {
		text := string(chars[stretch.Start:stretch.End])
		if stretch.RightToLeft {
			text = plain.Mirrored(text)
		}
		drawn.WriteString(text)
	}
	return drawn.String()
}
