package widgets

import (
	"reflect"
	"slices"
)

// Follow reads the source again after a change that the user did not make. The selection stays on the same item, wherever that now
// is, and no key waits. It does nothing while several are selected, since their places might then name others.
func (l *List[T]) Follow(isSame func(a, b T) bool) {
	if l.source == nil || l.stale || l.selection.IsSeveral() {
		return
	}
	const pagesRead = 3
	generation, first := l.generation, max(0, l.selected/pageSize-1)
	was, hadOne := l.Selected() // Now, since a source in memory may change what its pages hold.
	at := l.selected
	l.source(first*pageSize, pagesRead*pageSize, func(items []T, total int) {
		if generation != l.generation || l.selection.IsSeveral() {
			return
		} else if at != l.selected {
			l.Follow(isSame)
			return
		}
		l.generation++
		l.pages, l.total = map[int][]T{}, total
		for i, page := range slices.Collect(slices.Chunk(items, pageSize)) {
			l.pages[first+i] = page
		}
		if found := slices.IndexFunc(items, func(item T) bool { return hadOne && isSame(item, was) }); found >= 0 {
			at = first*pageSize + found
		}
		Show(l.empty, total == 0)
		if l.rows.Refresh(); l.OnLoaded != nil {
			l.OnLoaded(total)
		}
		if now, _ := l.item(at); at != l.selected || !reflect.DeepEqual(now, was) {
			l.Select(at)
		}
	})
}
