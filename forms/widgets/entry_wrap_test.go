package widgets

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func TestWhatIsTypedIsKeptAtEveryWidth(t *testing.T) {
	const text = "Sur : revista. — Año 1, no. 1 (enero 1908)- . — Lima\nSemanal, con suplementos"
	test.NewTempApp(t)
	for width := float32(90); width < 330; width += 3 {
		for _, rest := range []string{"", "\nNota"} {
			e := NewWrappingEntry(4)
			e.Resize(fyne.NewSize(width, 200))
			e.LoadAtTop(rest)
			for _, char := range strings.ReplaceAll(text, " ", " x\b") {
				if char == '\b' {
					e.TypedKey(&fyne.KeyEvent{Name: fyne.KeyBackspace})
				} else {
					e.TypedRune(char)
				}
			}
			if e.Text != text+rest {
				t.Fatalf("at %v it is %q", width, e.Text)
			}
		}
	}
}
