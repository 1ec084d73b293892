package fieldmap

import "fasciculo/assets/words"

// Target is what a subfield holds. Its name is translated under "field.to.".
type Target string

// The targets. Kept goes with its record or copy as other data.
const (
	Kept           Target = "kept"
	Ignored        Target = "ignored"
	title          Target = "title"
	subtitle       Target = "subtitle"
	parallelTitle  Target = "parallel_title"
	partNumber     Target = "part_number"
	partTitle      Target = "part_title"
	responsibility Target = "responsibility"
	keyTitle       Target = "key_title"
	abbreviated    Target = "abbreviated_title"
	otherTitle     Target = "other_title"
	person         Target = "person"
	body           Target = "body"
	role           Target = "role"
	meeting        Target = "meeting"
	meetingPlace   Target = "meeting_place"
	meetingDate    Target = "meeting_date"
	edition        Target = "edition"
	place          Target = "place"
	publisher      Target = "publisher"
	date           Target = "date"
	fullDate       Target = "full_date"
	extent         Target = "extent"
	illustrations  Target = "illustrations"
	size           Target = "size"
	accompanying   Target = "accompanying"
	series         Target = "series"
	seriesNumber   Target = "series_number"
	volume         Target = "volume"
	number         Target = "number"
	pages          Target = "pages"
	isbn           Target = "isbn"
	issn           Target = "issn"
	note           Target = "note"
	contents       Target = "contents"
	abstract       Target = "abstract"
	subject        Target = "subject"
	class          Target = "class"
	language       Target = "language"
	country        Target = "country"
	url            Target = "url"
	numbering      Target = "numbering"
	since          Target = "since"
	until          Target = "until"
	lastVolume     Target = "last_volume"
	lastNumber     Target = "last_number"
	ceased         Target = "ceased"
	frequency      Target = "frequency"
	perVolume      Target = "per_volume"
	volumesAYear   Target = "volumes_a_year"
	earlier        Target = "earlier"
	later          Target = "later"
	relation       Target = "relation"
	relatedISSN    Target = "related_issn"
	held           Target = "holdings"
	callNumber     Target = "call_number"
	location       Target = "location"
	inventory      Target = "inventory"
	code           Target = "code"
	copyName       Target = "copy"
	copyNote       Target = "copy_note"
	copyCount      Target = "copy_count"
	withdrawn      Target = "withdrawn"
	presence       Target = "presence"
	issueKind      Target = "issue_kind"
	recordNumber   Target = "record_number"
	parent         Target = "parent"
	child          Target = "child"
	library        Target = "library"
	level          Target = "level"
	levels         Target = "levels"
	hostLevel      Target = "host_level"
	literature     Target = "literature"
	material       Target = "material"
	deleted        Target = "deleted"
)

var targets = []Target{
	Kept, Ignored, title, subtitle, parallelTitle, partNumber, partTitle, responsibility, keyTitle, abbreviated, otherTitle, person, body, role,
	meeting, meetingPlace, meetingDate, edition, place, publisher, date, fullDate, extent, illustrations, size, accompanying, series,
	seriesNumber, volume, number, pages, isbn, issn, note, contents, abstract, subject, class, language, country, url, numbering, since, until,
	lastVolume, lastNumber, ceased, frequency, perVolume, volumesAYear, earlier, later, relation, relatedISSN, held, callNumber, location,
	inventory, code, copyName, copyNote, copyCount, withdrawn, presence, issueKind, recordNumber, parent, child, library, level, levels,
	hostLevel, literature, material, deleted,
}

// Level says whose a title or a name is, in a record that describes both a thing and what it is part of. The empty Level is the record's own.
type Level string

// The levels, by the letters that CDS/ISIS formats give them. That of an issue is in a record of its own.
const (
	analytic    Level = "a"
	monographic Level = "m"
	collection  Level = "c"
	serialLevel Level = "s"
	issueLevel  Level = "i"
)

// described are in order from the part to the whole.
var described = []Level{analytic, monographic, collection, serialLevel}

// Destination is where the user sends a subfield.
type Destination struct {
	To    Target
	Level Level
}

// Destinations lists those that are offered.
func Destinations() (all []Destination) {
	for _, to := range targets {
		if all = append(all, Destination{To: to}); to.hasLevels() {
			for _, l := range described {
				all = append(all, Destination{to, l})
			}
		}
	}
	return all
}

func (t Target) hasLevels() bool { return t == title || t == person || t == body }

// Name says it in words.
func (d Destination) Name(tr *words.Translator) string {
	if d.Level == "" {
		return tr.T("field.to." + string(d.To))
	}
	return tr.T("field.level."+string(d.Level), tr.T("field.to."+string(d.To)))
}

// family is a set of the parts of a record that change as one.
type family uint32

const (
	ofTitle family = 1 << iota
	ofKeyTitle
	ofAbbreviated
	ofEdition
	ofImprint
	ofDate
	ofPhysical
	ofSeries
	ofFrequency
	ofLanguage
	ofCountry
	ofLevel
	ofShelf
	ofHoldings
	ofCopies
	ofControl
	// From here on each is a list, whose items come and go one by one.
	ofNames
	ofOtherTitles
	ofSubjects
	ofNotes
	ofRelated
	ofNumbers
	ofURLs

	lists = ofNames | ofOtherTitles | ofSubjects | ofNotes | ofRelated | ofNumbers | ofURLs
)
