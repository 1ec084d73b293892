package widgets

import (
	"fyne.io/fyne/v2"
)

// Count returns how many items are selected.
func (l *List[T]) Count() int { return min(l.total, len(l.selection.others)+1) }

// Places returns the indexes of the selected items, in order.
func (l *List[T]) Places() []int { return l.selection.Places(l.selected)[:l.Count()] }

// WithSelected passes on the selected items, in order, unless there are none. It waits for any that are not loaded.
func (l *List[T]) WithSelected(act func([]T)) {
	places := l.Places()
	var items []T
	for _, at := range places {
		if page := l.pages[at/pageSize]; at%pageSize < len(page) {
			items = append(items, page[at%pageSize])
		}
	}
	if len(places) == 0 {
		return
	} else if len(items) == len(places) {
		act(items)
		return
	}
	generation := l.generation
	l.source(places[0], places[len(places)-1]-places[0]+1, func(read []T, total int) {
		if generation != l.generation || total != l.total { // The places no longer name what was selected.
			l.Reload()
			return
		}
		items = nil
		for _, at := range places {
			items = append(items, read[at-places[0]])
		}
		act(items)
	})
}

// SelectAll selects every item of a list that takes several.
func (l *List[T]) SelectAll() {
	if l.Actions != nil && l.total > 0 {
		l.selection.Only(0)
		l.move(l.total-1, fyne.KeyModifierShift)
	}
}

// move takes a click or an arrow to an item.
func (l *List[T]) move(to int, keys fyne.KeyModifier) {
	if l.Actions == nil {
		keys = 0
	}
	l.show(l.selection.Move(l.selected, max(0, min(to, l.total-1)), keys))
	if l.OnMoved != nil {
		l.OnMoved()
	}
}

func (l *List[T]) onTapped(at int, keys fyne.KeyModifier, event *fyne.PointEvent) {
	second := IsSecondClick(event)
	switch {
	case second && (l.OneClick || keys != 0 || at != l.selected):
	case l.OneClick:
		l.Select(at)
		l.activate()
	case second && l.OnOpened != nil:
		if item, loaded := l.Selected(); loaded {
			l.OnOpened(item)
		}
	case second:
		l.activate()
	default:
		l.Focus()
		l.move(at, keys)
	}
}

func (l *List[T]) onMenu(at int, event *fyne.PointEvent) {
	if l.Actions == nil {
		return
	}
	l.Focus()
	if at != l.selected && !l.selection.Has(at) {
		l.Select(at)
	}
	l.WithSelected(func(items []T) { MenuAt(l, event.AbsolutePosition, l.Actions(items)) })
}
