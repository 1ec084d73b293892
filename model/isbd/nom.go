package isbd

import (
	"slices"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// nomRules gives the NOM's section for each element whose number differs from ISBD(G)'s.
var nomRules = map[Kind]string{
	Heading: "0.4.1", Designation: "9", NextTitle: "1.5.12", NextWork: "1.5.13", WorkEdition: "2.6",
	Scale: "3.1.1", Projection: "3.1.2", Coordinates: "3.1.3", Equinox: "3.1.3", FileType: "3.2.1", FileSize: "3.2.2",
	Publisher: "4.7", Function: "4.11", Date: "4.13", ManufacturePlace: "4.16", Manufacturer: "4.16", ManufactureDate: "4.17",
	SubseriesNumber: "6.7", SubseriesTitle: "6.7", Qualification: "8.1", Host: "0.5", HostIssue: "0.5", HostPages: "5.1.1.5",
}

// nomTable is the table with the NOM's own sections, marks and needs.
var nomTable = func() []Row {
	rows := slices.Clone(table)
	for i := range rows {
		row := &rows[i]
		if rule, differs := nomRules[row.Kind]; differs {
			row.Rule = rule
		}
		switch row.Kind {
		case Title:
			row.instead = " : " // 9
		case GMD:
			row.follows = titleArea // 1.2
		case Scale:
			row.after, row.instead = Scale, " - " // 3.1.1
		case FileType:
			row.after, row.instead = FileSize, " y " // 3.2.2
		case Responsibility, Place, Publisher, Date, Extent:
			row.Need = Essential // 0.5.1
		}
	}
	return rows
}()

// nomGeneralRules gives the NOM's section for each of ISBD(G)'s general ones.
var nomGeneralRules = map[string]string{
	"0.4.1": "0.7.1", "0.4.2": "0.7.1", "0.4.3": "0.7.1", "0.4.7": "0.7.1", "0.4.8": "0.7.1", "0.4.9": "0.7.1",
	"0.6": "0.8", "0.8": "0.12", "0.10": "0.11",
}

// generalRule returns the profile's section for one of ISBD(G)'s chapter 0.
func (p Profile) generalRule(rule string) string {
	if own, differs := nomGeneralRules[rule]; differs && p == NOM {
		return own
	}
	return rule
}

// reducedKinds are what a reduced record keeps (NOM 0.5.1).
var reducedKinds = []Kind{
	Heading, Designation, Title, PartNumber, PartTitle, NextTitle, NextWork, Responsibility, Place, Publisher, Date,
	Extent, Host, HostIssue, HostPages,
}

// keptWhenReduced adds the physical details by which other than printed matter is known.
func (m Material) keptWhenReduced(kind Kind) bool {
	printed := m == Serial || m == Book
	return slices.Contains(reducedKinds, kind) || !printed && (kind == GMD || kind == OtherDetails || kind == Dimensions)
}

// absences are the words of the note that stands for an essential element (0.5.1).
var absences = map[Kind][]string{
	Responsibility: {"sin autor", "anonim"}, Place: {"sin lugar", "sin pie de imprenta"}, Publisher: {"sin editor", "sin pie de imprenta"},
	Date: {"sin fecha", "sin pie de imprenta"}, Extent: {"sin pagina"},
}

func tellsAbsence(e Element, of Kind) bool {
	return e.Kind == Note && slices.ContainsFunc(absences[of], func(words string) bool { return strings.Contains(plain.Fold(e.Text), words) })
}

// isRequiredNote reports whether even a reduced record has it: it tells of an absence, or of where the description was taken from (0.8).
func isRequiredNote(e Element) bool {
	return e.Kind == Note && (slices.ContainsFunc(reducedKinds, func(kind Kind) bool { return tellsAbsence(e, kind) }) || sourceNote().MatchString(plain.Fold(e.Text)))
}

var sourceNote = lazy.Regexp(`^(?:citado (?:por|en)|cited (?:by|in)|tit(?:ulo|\.) (?:tomado|de|del|en) |title from)`)
