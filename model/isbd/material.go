package isbd

import (
	"slices"
	"strings"
)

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
		Host, HostIssue, HostPages, ContentForm, MediaType, Title, OtherTitle, Responsibility, Edition, Place, Publisher, Date,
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

// Source names the prescribed source of an area's information (NOM 0.8.2 to
// 0.8.5), as the end of its message key. What comes from elsewhere is supplied.
func (m Material) Source(area Area) string {
	printed := m == Serial || m == Book || m == Music
	switch {
	case area == AreaContent || area >= AreaNotes, m == ComputerFile && area == AreaMaterial, !printed && area == AreaPhysical:
		return "anywhere"
	case m == ComputerFile:
		return "screen"
	case m == Map:
		return "map"
	case !printed:
		return "item"
	case area == AreaPhysical || area == AreaSeries:
		return "publication"
	case m == Serial:
		return "first_issue"
	case area == AreaPublication:
		return "preliminaries"
	}
	return "title_page"
}

// MaterialOf returns the material that some elements show, or else a usual one.
func MaterialOf(elements []Element, usual Material) Material {
	issn, _ := ISSN(elements)
	switch {
	case First(elements, Scale) != "":
		return Map
	case First(elements, FileType) != "":
		return ComputerFile
	case First(elements, MusicFormat) != "":
		return Music
	case issn != "" || First(elements, Numbering) != "" || strings.HasSuffix(First(elements, Date), "-"):
		return Serial
	case ISBN(elements) != "" || strings.Contains(First(elements, Extent), " p"):
		return Book
	}
	return usual
}
