package marc

import (
	"slices"
	"strings"

	"fasciculo/model"
)

// layout is a CopyField with what its system says beyond one. No layout reads $x, the private note, as a note.
type layout struct {
	model.CopyField
	// callParts are the codes of the call number's parts, in the order in which they are read.
	callParts string
	// lost is set to other than 0 in a copy that is lost, and reason says why one was withdrawn.
	lost, reason string
	// status may hold a word such as "lost".
	status string
	// branch and itemType are what Koha requires beside the library.
	branch, itemType string
}

// MARC 21's own fields: a location, and a piece at the location before it.
const locationTag, pieceTag = "852", "876"

var (
	locationLayout = layout{callParts: "khijlm", CopyField: model.CopyField{
		Tag: locationTag, Inventory: "p", Copy: "t", Issue: "3", CallNumber: "h", Location: "bc", Note: "z",
	}}
	pieceLayout = layout{status: "j", CopyField: model.CopyField{Tag: pieceTag, Inventory: "p", Copy: "t", Issue: "3", Note: "z"}}
)

// layoutOf gives a field the subfields that Catalis or Koha has in its tag, where the library has no other use for them.
func layoutOf(in model.CopyField) layout {
	l := layout{CopyField: in, callParts: in.CallNumber}
	unused := func(codes string) string {
		if strings.ContainsAny(in.Code+in.Inventory+in.Copy+in.Issue+in.CallNumber+in.Location+in.Note+in.Library+in.Withdrawn+in.Details, codes) {
			return ""
		}
		return codes
	}
	switch in.Tag {
	case model.CatalisField.Tag:
		if l.status = in.Copy; in.CallNumber == model.CatalisField.CallNumber {
			l.callParts = unused("k") + in.CallNumber + unused("v")
		}
		l.lost, l.reason = unused("w"), unused("j")
	case model.KohaField.Tag:
		l.lost, l.branch, l.itemType = unused("1"), unused("b"), unused("y")
	}
	return l
}

// layouts lists a library's own field, and then the others that are understood.
func layouts(own model.CopyField) []layout {
	others := []layout{catalisLayout, kohaLayout, locationLayout, pieceLayout}
	return slices.Insert(slices.DeleteFunc(others, func(l layout) bool { return l.Tag == own.Tag }), 0, layoutOf(own))
}

var catalisLayout, kohaLayout = layoutOf(model.CatalisField), layoutOf(model.KohaField)

func (l layout) isKoha() bool { return l.Tag == model.KohaField.Tag }

// isDated reports whether a withdrawal is written as its date, as Catalis does.
func (l layout) isDated() bool {
	return l.Tag == model.CatalisField.Tag && strings.HasPrefix(l.Withdrawn, "w")
}

// holdsCopy reports whether a field stands for a copy. Other systems use the same tags for notes and addresses.
func (l layout) holdsCopy(f Field) bool {
	switch {
	case f.Tag != l.Tag:
		return false
	case f.Text(l.Inventory+l.Code+l.callParts+l.Copy) != "":
		return true
	case l.isKoha():
		return f.Text("y9") != "" || f.Text("a") != "" && f.Text("b") != ""
	}
	return l.Tag == model.CatalisField.Tag && f.Text(l.Location+l.Withdrawn) != ""
}
