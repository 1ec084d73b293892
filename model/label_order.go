package model

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/access"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/shelf"
)

// LabelOrder is that of a job. With the empty LabelOrder, labels stay as they were listed.
type LabelOrder string

// The orders.
const (
	// ShelfOrder goes by location, call number, title and issue.
	ShelfOrder    LabelOrder = "shelf"
	TitleOrder    LabelOrder = "title"
	ReceivedOrder LabelOrder = "received"
)

// LabelOrders lists them.
func LabelOrders() []LabelOrder { return []LabelOrder{ShelfOrder, TitleOrder, ReceivedOrder} }

// Sorted returns some items in the order.
func (o LabelOrder) Sorted(items []LabelItem) []LabelItem {
	if o == "" {
		return items
	}
	type keyed struct {
		item                *LabelItem
		shelf, title, issue string
	}
	all, callNumbers := make([]keyed, len(items)), make([]string, len(items))
	for i := range items {
		callNumbers[i] = items[i].Copy.CallNumber
	}
	keyOf := shelf.Keys(callNumbers)
	for i := range items {
		c := &items[i].Copy
		if all[i].item = &items[i]; o == ReceivedOrder {
			continue
		}
		all[i].title, all[i].issue = plain.SortKey(access.Points{}.Filed(c.Title)), c.Issue.Identity()
		if _, part := c.Part(); part > 0 {
			all[i].issue = shelf.Counting(strconv.Itoa(part))
		} else if c.IsVolume() {
			all[i].issue = issuecode.Issue{Series: c.Volume.Series, Year: c.Volume.Years, Volume: c.Volume.Volumes}.Identity()
		}
		if o == ShelfOrder {
			all[i].shelf = shelf.Key(c.Location) + "\x00" + keyOf(c.CallNumber)
		}
	}
	slices.SortStableFunc(all, func(a, b keyed) int {
		x, y := &a.item.Copy, &b.item.Copy
		if o == ReceivedOrder {
			return cmp.Compare(x.ID, y.ID)
		}
		return cmp.Or(strings.Compare(a.shelf, b.shelf), strings.Compare(a.title, b.title), cmp.Compare(x.Record, y.Record), strings.Compare(a.issue, b.issue), x.Number-y.Number)
	})
	sorted := make([]LabelItem, len(items))
	for i := range all {
		sorted[i] = *all[i].item
	}
	return sorted
}
