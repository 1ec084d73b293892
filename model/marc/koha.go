package marc

import (
	"cmp"
	"strings"

	"fasciculo/model"
	"fasciculo/model/isbd"
)

// kohaRecordTag has, in $c, the item type of a whole record.
const kohaRecordTag = "942"

// kohaTypes are the item types with which Koha is installed.
var kohaTypes = map[isbd.Material]string{
	isbd.Book: model.DefaultKohaItemType, isbd.Manuscript: model.DefaultKohaItemType, isbd.Serial: model.DefaultKohaSerialType,
	isbd.Map: "MP", isbd.ComputerFile: "CF", isbd.Sound: "MU", isbd.Music: "MU", isbd.Video: "VM",
}

// kohaCodes returns the codes for the record's new items, with their type in ItemType. A record that
// came from Koha keeps its type, and its branch unless one was chosen.
func (r Record) kohaCodes(chosen model.KohaCodes) model.KohaCodes {
	item, material := r.First(model.KohaField.Tag), r.material()
	if !kohaLayout.holdsCopy(item) {
		item = Field{}
	}
	ofMaterial := map[isbd.Material]string{isbd.Book: chosen.ItemType, isbd.Serial: chosen.SerialType}[material]
	chosen.Branch = cmp.Or(chosen.Branch, item.Text("a"))
	chosen.ItemType = cmp.Or(r.First(kohaRecordTag).Text("c"), item.Text("y"), ofMaterial, kohaTypes[material], "MX")
	return chosen
}

// isMadeHere reports whether a catalogue of this program gave the record its number.
func (r Record) isMadeHere() bool { return strings.HasPrefix(r.First("003").Data, "Fasc-") }
