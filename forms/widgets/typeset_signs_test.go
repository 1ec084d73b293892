package widgets

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font/sfnt"
)

func TestMessagesNeedNoFontOfTheSystem(t *testing.T) {
	has := func(file fyne.Resource) func(rune) bool {
		font, err := sfnt.Parse(file.Content())
		if err != nil {
			t.Fatal(err)
		}
		return func(char rune) bool {
			glyph, _ := font.GlyphIndex(nil, char)
			return glyph != 0
		}
	}
	inText, inMonospace := has(theme.DefaultTextFont()), has(theme.DefaultTextMonospaceFont())
	files, _ := filepath.Glob("../../assets/words/translations/*.toml")
	for _, file := range append(files, "../../assets/course/lessons.toml", "typeset_signs.go") {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, char := range string(text) {
			if char > '~' && !inText(char) && (!strings.ContainsRune(signs, char) || !inMonospace(char)) {
				t.Errorf("%s: no font has %c", file, char)
			}
		}
	}
}
