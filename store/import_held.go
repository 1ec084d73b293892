package store

import (
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// heldCopies are those that a record has, among which an import looks for the ones that it brings.
type heldCopies struct {
	copies []model.Copy
	// byKey, byIssue and byField give places in copies.
	byKey, byIssue, byField map[string][]int
	// matched marks the copies that are known to be one of the file's.
	matched []bool
}

func issueKey(c model.Copy) string { return c.Issue.Identity() + strconv.Itoa(max(1, c.Number)) }

// newHeldCopies takes the copies from an id on for those of this import, which only a number can show to be repeated.
func newHeldCopies(copies []model.Copy, firstNew model.CopyID) heldCopies {
	h := heldCopies{
		copies: copies, byKey: map[string][]int{}, byIssue: map[string][]int{}, byField: map[string][]int{}, matched: make([]bool, len(copies)),
	}
	for at, c := range copies {
		for _, key := range c.Keys() {
			h.byKey[key] = append(h.byKey[key], at)
		}
		h.byIssue[issueKey(c)] = append(h.byIssue[issueKey(c)], at)
		if c.Origin.Tag != "" {
			h.byField[c.Origin.Data] = append(h.byField[c.Origin.Data], at)
		}
		h.matched[at] = c.ID >= firstNew
	}
	return h
}

// find returns the held copy that one of a file is.
func (h heldCopies) find(c model.Copy) (model.Copy, bool) {
	if len(h.copies) == 0 {
		return model.Copy{}, false
	}
	at := h.place(c)
	if at < 0 {
		return model.Copy{}, false
	}
	h.matched[at] = true
	return h.copies[at], true
}

func (h heldCopies) place(c model.Copy) int {
	first := func(places []int, is func(at int) bool) int {
		if i := slices.IndexFunc(places, is); i >= 0 {
			return places[i]
		}
		return -1
	}
	if at := first(h.byField[c.Origin.Data], func(at int) bool { return !h.matched[at] }); at >= 0 {
		return at
	}
	for _, key := range c.Keys() {
		// Two barcodes are two copies, whatever inventory number they share.
		if at := first(h.byKey[key], func(at int) bool {
			held := h.copies[at]
			return c.OtherNumber == "" || held.OtherNumber == "" || slices.Contains(held.Keys(), model.InventoryKey(c.OtherNumber))
		}); at >= 0 {
			return at
		}
	}
	d := c.Issue.Read()
	sameIssue := func(at int) bool { held := h.copies[at].Issue.Read(); return held.IsSameAs(&d) }
	switch {
	case c.Origin.Tag == "" || c.Code != issuecode.Code{}:
		if isOfIssue(c) || c.Inventory == "" {
			return first(h.byIssue[issueKey(c)], sameIssue)
		}
	case c.Origin.Number == "":
		for at, held := range h.copies {
			if !h.matched[at] && held.Origin.Number == "" && sameIssue(at) && (c.Number == 0 || c.Number == held.Number) {
				return at
			}
		}
	}
	return -1
}
