package widgets

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Selection is the places that are selected in a list or a grid besides the current one.
type Selection struct {
	others map[int]bool
	// anchor is the place from which Shift extends it.
	anchor int
}

// Has reports whether a place other than the current one is selected.
func (s *Selection) Has(at int) bool { return s.others[at] }

// IsSeveral reports whether more than the current place is selected.
func (s *Selection) IsSeveral() bool { return len(s.others) > 0 }

// Only leaves just one place selected.
func (s *Selection) Only(at int) { s.others, s.anchor = nil, at }

// Places returns all that are selected, in order.
func (s *Selection) Places(current int) []int {
	places := slices.AppendSeq([]int{current}, maps.Keys(s.others))
	slices.Sort(places)
	return slices.Compact(places)
}

// Move takes a click or an arrow from the current place to another, and returns the place that is then current.
// With Shift it selects a range, with Ctrl it adds the place or takes it away, and otherwise it selects that alone.
func (s *Selection) Move(current, to int, keys fyne.KeyModifier) int {
	switch {
	case keys&fyne.KeyModifierShift != 0:
		s.others = map[int]bool{}
		for at := min(s.anchor, to); at <= max(s.anchor, to); at++ {
			s.others[at] = true
		}
	case keys&fyne.KeyModifierShortcutDefault == 0:
		s.Only(to)
	case to != current && !s.others[to]:
		s.others, s.anchor = maps.Collect(maps.All(s.others)), to
		s.others[current] = true
	default:
		rest := slices.DeleteFunc(s.Places(current), func(at int) bool { return at == to })
		if delete(s.others, to); to != current || len(rest) == 0 {
			return current
		}
		to, s.anchor = rest[0], rest[0]
	}
	delete(s.others, to)
	return to
}

// HeldKeys returns the modifiers that are down, which Fyne does not give with an arrow.
func HeldKeys() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}
