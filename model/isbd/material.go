package isbd

import "slices"

// Material is the kind of thing being described. It chooses the usual fields.
type Material string

// The kinds of material.
const (
	Serial        Material = "serial"
	Book          Material = "book"
	Map           Material = "map"
	ComputerFile  Material = "computer_file"
	Sound         Material = "sound"
	Video         Material = "video"
	Music         Material = "music"
	Manuscript    Material = "manuscript"
	OtherMaterial Material = "other"
)

// Materials lists every kind of material.
func Materials() []Material {
	return []Material{Serial, Book, Map, ComputerFile, Sound, Video, Music, Manuscript, OtherMaterial}
}

// Usual returns the kinds of element with which a new form opens.
func (m Material) Usual() []Kind {
	kinds := []Kind{
		ContentForm, MediaType, Title, OtherTitle, Responsibility, Edition, Place, Publisher, Date,
		Extent, OtherDetails, Dimensions, SeriesTitle, SeriesNumber, Note, Number, Terms,
	}
	switch m {
	case Serial:
		return append(kinds, Numbering, KeyTitle)
	case Book:
		return append(kinds, Qualification)
	case Map:
		return append(kinds, GMD, Scale, Projection, Coordinates)
	case ComputerFile:
		return append(kinds, GMD, FileType, FileSize, Accompanying)
	case Music:
		return append(kinds, GMD, MusicFormat)
	case Manuscript:
		unpublished := []Kind{Edition, Publisher, SeriesTitle, SeriesNumber, Number, Terms}
		return append(slices.DeleteFunc(kinds, func(k Kind) bool { return slices.Contains(unpublished, k) }), GMD)
	default:
		return append(kinds, GMD, Accompanying)
	}
}
