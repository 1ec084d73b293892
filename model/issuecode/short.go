package issuecode

import (
	"cmp"
	"strings"
)

// BareName returns the number, or else its date, without its kind or part. It may be empty.
func (d *Designation) BareName() string {
	switch n := d.Number; n.Form {
	case Numeric:
		return cmp.Or(span(n.First, n.Last, "-"), "0")
	case FreeText:
		_, number, _ := d.Text.Shown()
		return number
	default:
		return d.When.Short()
	}
}

// ShortName returns the issue as a statement lists it in its volume: "4", "4pt.1",
// or "4S", "4SE" and "4IN" for a supplement, an offprint and an index.
func (d *Designation) ShortName() string {
	name := d.BareName()
	if d.Kind != Ordinary && strings.TrimRight(name, "0123456789") == name && name != "" {
		name += " " // "mayo S"
	}
	name += map[Kind]string{Supplement: "S", Offprint: "SE", Index: "IN"}[d.Kind]
	if d.Part != 0 {
		name += "pt." + span(d.Part, 0, "")
	}
	return cmp.Or(name, "s/n")
}
