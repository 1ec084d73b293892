package fieldmap

import (
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/marc"
)

// tellCopies brings the format's own fields of copies up to date, and returns the records of further ones. Issues have only their codes.
func (w *writing) tellCopies(number string) (further [][]marc.Field) {
	left := slices.DeleteFunc(slices.Clone(w.Copies), func(c model.Copy) bool { return c.IssueID != 0 || c.IsVolume() })
	isHeld := w.matchCopies(&left)
	hasOwn := false
	for i, c := range w.source.own {
		hasOwn = hasOwn || isHeld[&w.source.own[i]]
		for _, at := range c.fields {
			w.dropped[at] = w.dropped[at] || !isHeld[&w.source.own[i]]
		}
	}
	for _, a := range w.annexes {
		if len(a.own) == 0 || a.level == issueLevel || isHeld[&a.own[0]] {
			further = append(further, a.fields)
		}
	}
	for _, c := range left {
		switch {
		case c.Withdrawn || w.level == serialLevel || !w.canWrite(inventory, w.level):
		case hasOwn && w.canWrite(parent, w.level):
			t := telling{level: w.level}
			t.say(recordNumber, c.Inventory)
			t.say(parent, number)
			t.say(library, w.Library)
			w.tellCopy(&t, c)
			fields, _ := w.fieldsOf(t.facts)
			further = append(further, fields)
		default:
			w.tellCopy(w.telling, c)
			hasOwn = true
		}
	}
	return further
}

func (w *writing) tellCopy(t *telling, c model.Copy) {
	t.start(ofCopies)
	if t.say(inventory, c.Inventory); c.Number > 1 && w.canWrite(copyName, t.level) {
		t.say(copyName, strconv.Itoa(c.Number))
	}
	if r := w.firstRule(location); r != nil && w.source.isOfCopy(r.Tag) {
		t.say(location, c.Location)
	}
}

// matchCopies takes from some copies those that the record came with, and reports which of these need no change: they are not withdrawn
// since, nor gone. One that came with no number that it could keep is any that is left.
func (w *writing) matchCopies(left *[]model.Copy) map[*listed]bool {
	var came []*listed
	for _, r := range append([]*reading{w.source}, w.annexes...) {
		for i := range r.own {
			came = append(came, &r.own[i])
		}
	}
	isHeld := map[*listed]bool{}
	for _, byNumber := range []bool{true, false} {
		came = slices.DeleteFunc(came, func(was *listed) bool {
			at := slices.IndexFunc(*left, func(c model.Copy) bool { return bears(c, was.Inventory) || !byNumber && was.Inventory == "" })
			if at >= 0 {
				isHeld[was], *left = !(*left)[at].Withdrawn || was.Withdrawn, slices.Delete(*left, at, at+1)
			}
			return at >= 0
		})
	}
	return isHeld
}
