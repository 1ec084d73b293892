package sheets

import (
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// numbers are fields that each hold a length or a count.
type numbers struct {
	frame   *frame.Frame
	fields  *frame.Fields
	grid    *fyne.Container
	entries []*widgets.Entry
	keys    []string
}

func newNumbers(f *frame.Frame, fields *frame.Fields) *numbers {
	return &numbers{frame: f, fields: fields, grid: container.NewGridWithColumns(2)}
}

func (n *numbers) add(key string, value float64) {
	entry, field := n.fields.Add(key, phrase.Length(n.frame.Words, value))
	n.entries, n.keys = append(n.entries, entry), append(n.keys, key)
	n.grid.Add(field)
}

// read returns the numbers in order. Either decimal sign will do.
func (n *numbers) read() ([]float64, error) {
	values := make([]float64, len(n.entries))
	for i, entry := range n.entries {
		value, isNumber := readNumber(entry.Text)
		if !isNumber {
			return nil, finding.Refuse("sheet.not_number", n.frame.T(n.keys[i]))
		}
		values[i] = value
	}
	return values, nil
}

func readNumber(text string) (float64, bool) {
	value, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(strings.TrimSuffix(plain.Fold(text), "mm")), ",", ".", 1), 64)
	return value, err == nil && value >= 0 && !math.IsInf(value, 0)
}
