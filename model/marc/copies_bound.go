package marc

import (
	"strings"

	"fasciculo/model"
)

// The details that tie a bound issue and its volume together: the volume's inventory number, and what it holds.
const boundDetail, holdsDetail = "bound", "holds"

// notForLoan returns the code of the subfield that keeps Koha from lending a bound issue beside its volume, or "".
func (l layout) notForLoan() string {
	const code = "7"
	if !l.isKoha() || strings.Contains(l.Code+l.Inventory+l.Copy+l.Issue+l.CallNumber+l.Location+l.Note+l.Library+l.Withdrawn+l.Details, code) {
		return ""
	}
	return code
}

// withBinding returns the field that a copy came in, saying how the copy is bound now.
func (w copyWriter) withBinding(f Field, c model.Copy) Field {
	said, hasDetails := w.details(f)
	if w.Details == "" || said.Get(boundDetail) == c.BoundIn && said.Get(holdsDetail) == c.Volume.Holds {
		return f
	}
	e := editOf(f)
	cited, details := w.issueOf(c)
	if hasDetails {
		e.replace(w.Details, w.isOwnDetails, details)
	} else {
		e.subfields = append(e.subfields, subfield{w.Details[0], details})
	}
	switch {
	case c.IsVolume():
		e.set(w.Issue, cited)
	case c.BoundIn == "":
		e.replace(w.notForLoan(), func(old string) bool { return old == "1" }, "0")
	case !isSet(cleanText(f, w.notForLoan())):
		e.set(w.notForLoan(), "1")
	}
	return e.field()
}

func (l layout) isOwnDetails(text string) bool {
	_, ours := l.details(newField("", "", subfield{l.Details[0], text}))
	return ours
}
