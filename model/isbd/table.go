package isbd

// Kind names a row of the element table.
type Kind string

// The kinds of element, area by area.
const (
	ContentForm          Kind = "content_form"
	ContentQualification Kind = "content_qualification"
	MediaType            Kind = "media_type"

	Heading        Kind = "heading"
	Designation    Kind = "designation"
	Title          Kind = "title"
	PartNumber     Kind = "part_number"
	PartTitle      Kind = "part_title"
	GMD            Kind = "gmd"
	ParallelTitle  Kind = "parallel_title"
	OtherTitle     Kind = "other_title"
	Responsibility Kind = "responsibility"
	NextTitle      Kind = "next_title"
	NextWork       Kind = "next_work"
	WorkEdition    Kind = "work_edition"

	Edition               Kind = "edition"
	EditionResponsibility Kind = "edition_responsibility"
	AdditionalEdition     Kind = "additional_edition"

	Scale       Kind = "scale"
	Projection  Kind = "projection"
	Coordinates Kind = "coordinates"
	Equinox     Kind = "equinox"
	FileType    Kind = "file_type"
	FileSize    Kind = "file_size"
	MusicFormat Kind = "music_format"
	Numbering   Kind = "numbering"

	Place            Kind = "place"
	Publisher        Kind = "publisher"
	Function         Kind = "function"
	Date             Kind = "date"
	ManufacturePlace Kind = "manufacture_place"
	Manufacturer     Kind = "manufacturer"
	ManufactureDate  Kind = "manufacture_date"

	Extent       Kind = "extent"
	OtherDetails Kind = "other_details"
	Dimensions   Kind = "dimensions"
	Accompanying Kind = "accompanying"

	SeriesTitle          Kind = "series_title"
	SubseriesNumber      Kind = "subseries_number"
	SubseriesTitle       Kind = "subseries_title"
	SeriesParallelTitle  Kind = "series_parallel_title"
	SeriesOtherTitle     Kind = "series_other_title"
	SeriesResponsibility Kind = "series_responsibility"
	SeriesISSN           Kind = "series_issn"
	SeriesNumber         Kind = "series_number"

	Note Kind = "note"

	Number        Kind = "number"
	KeyTitle      Kind = "key_title"
	Terms         Kind = "terms"
	Qualification Kind = "qualification"

	Host      Kind = "host"
	HostIssue Kind = "host_issue"
	HostPages Kind = "host_pages"
)

// Need says how much a description wants an element.
type Need int

// The degrees of need.
const (
	Optional Need = iota
	Recommended
	Essential
)

// Row describes one kind of element. Its label, help and example are translated
// under "element.<kind>".
type Row struct {
	Kind Kind
	Area Area
	// Rule is the element's section in the profile's standard.
	Rule    string
	Need    Need
	Repeats bool

	// mark precedes the element; instead replaces it after the kind `after`.
	mark, instead string
	after         Kind
	// enclosure is "[]" or "()". Neighbours that are both grouped share one pair.
	enclosure string
	grouped   bool
	// opens is set where the element always starts a new occurrence of its area.
	opens bool
	// follows lists what may come straight before the element, with "" for the
	// start of the area. Nil allows anything.
	follows []Kind
}

const (
	brackets    = "[]"
	parentheses = "()"
)

var (
	titles       = []Kind{Title, PartNumber, PartTitle, ParallelTitle, NextTitle, NextWork}
	titlesOrMore = append([]Kind{GMD, OtherTitle}, titles...)
	titleArea    = append([]Kind{Designation, Responsibility, WorkEdition}, titlesOrMore...)
	publication  = []Kind{"", Place, Publisher, Function, Date}
	seriesTitles = []Kind{SeriesTitle, SubseriesNumber, SubseriesTitle, SeriesParallelTitle, SeriesOtherTitle, SeriesResponsibility}
	seriesArea   = append([]Kind{SeriesISSN, SeriesNumber}, seriesTitles...)
)

// table is ISBD(G)'s outline (0.3), in the usual order of the elements. Area 3
// follows the specialised ISBDs, and area 0 the consolidated edition.
var table = []Row{
	{Kind: ContentForm, Area: 0, Rule: "ISBD 0.1", Need: Recommended, Repeats: true, mark: ". ", instead: " + ", after: MediaType},
	{Kind: ContentQualification, Area: 0, Rule: "ISBD 0.1.1", Repeats: true, mark: " ; ", enclosure: parentheses, grouped: true, follows: []Kind{ContentForm, ContentQualification}},
	{Kind: MediaType, Area: 0, Rule: "ISBD 0.2", Need: Recommended, Repeats: true, mark: " : ", follows: []Kind{ContentForm, ContentQualification}},

	{Kind: Heading, Area: 1, Rule: "0.1.3", mark: ". ", follows: []Kind{""}},
	{Kind: Designation, Area: 1, Rule: "A", mark: ". ", follows: []Kind{"", Heading}},
	{Kind: Title, Area: 1, Rule: "1.1", Need: Essential, mark: ". ", instead: ": ", after: Designation, follows: []Kind{"", Heading, Designation}},
	{Kind: PartNumber, Area: 1, Rule: "1.1", Repeats: true, mark: ". ", follows: titles},
	{Kind: PartTitle, Area: 1, Rule: "1.1", Repeats: true, mark: ". ", instead: ", ", after: PartNumber, follows: titles},
	{Kind: GMD, Area: 1, Rule: "1.2", enclosure: brackets, follows: []Kind{Title, PartNumber, PartTitle}},
	{Kind: ParallelTitle, Area: 1, Rule: "1.3", Repeats: true, mark: " = ", follows: titleArea},
	{Kind: OtherTitle, Area: 1, Rule: "1.4", Repeats: true, mark: " : ", follows: titlesOrMore},
	{Kind: Responsibility, Area: 1, Rule: "1.5", Need: Recommended, Repeats: true, mark: " / ", instead: " ; ", after: Responsibility, follows: titleArea},
	{Kind: NextTitle, Area: 1, Rule: "1.6", Repeats: true, mark: " ; ", follows: titlesOrMore},
	{Kind: NextWork, Area: 1, Rule: "1.6", Repeats: true, mark: ". ", follows: titleArea},
	{Kind: WorkEdition, Area: 1, Rule: "NOM 2.6", Repeats: true, mark: ". ", follows: titleArea},

	{Kind: Edition, Area: 2, Rule: "2.1", mark: ", ", follows: []Kind{""}},
	{Kind: EditionResponsibility, Area: 2, Rule: "2.3", Repeats: true, mark: " / ", instead: " ; ", after: EditionResponsibility, follows: []Kind{Edition, EditionResponsibility, AdditionalEdition}},
	{Kind: AdditionalEdition, Area: 2, Rule: "2.4", Repeats: true, mark: ", ", follows: []Kind{Edition, EditionResponsibility, AdditionalEdition}},

	{Kind: Scale, Area: 3, Rule: "3", Repeats: true, opens: true},
	{Kind: Projection, Area: 3, Rule: "3", mark: " ; ", follows: []Kind{"", Scale}},
	{Kind: Coordinates, Area: 3, Rule: "3", mark: " ; ", enclosure: parentheses, grouped: true, follows: []Kind{"", Scale, Projection}},
	{Kind: Equinox, Area: 3, Rule: "3", mark: " ; ", enclosure: parentheses, grouped: true, follows: []Kind{"", Scale, Projection, Coordinates}},
	{Kind: FileType, Area: 3, Rule: "3", Repeats: true, opens: true},
	{Kind: FileSize, Area: 3, Rule: "3", enclosure: parentheses, follows: []Kind{FileType}},
	{Kind: MusicFormat, Area: 3, Rule: "3", opens: true},
	{Kind: Numbering, Area: 3, Rule: "3", Repeats: true, opens: true, instead: " ; ", after: Numbering},

	{Kind: Place, Area: 4, Rule: "4.1", Need: Recommended, Repeats: true, mark: " ; ", follows: publication},
	{Kind: Publisher, Area: 4, Rule: "4.2", Need: Recommended, Repeats: true, mark: " : ", follows: []Kind{"", Place, Publisher, Function}},
	{Kind: Function, Area: 4, Rule: "4.3", Repeats: true, enclosure: brackets, follows: []Kind{Publisher}},
	{Kind: Date, Area: 4, Rule: "4.4", Need: Recommended, Repeats: true, mark: ", ", follows: publication},
	{Kind: ManufacturePlace, Area: 4, Rule: "4.5", Repeats: true, mark: " ; ", enclosure: parentheses, grouped: true},
	{Kind: Manufacturer, Area: 4, Rule: "4.6", Repeats: true, mark: " : ", enclosure: parentheses, grouped: true, follows: append([]Kind{ManufacturePlace, Manufacturer}, publication...)},
	{Kind: ManufactureDate, Area: 4, Rule: "4.7", mark: ", ", enclosure: parentheses, grouped: true},

	{Kind: Extent, Area: 5, Rule: "5.1", Need: Recommended, Repeats: true, opens: true},
	{Kind: OtherDetails, Area: 5, Rule: "5.2", mark: " : ", follows: []Kind{"", Extent, Accompanying}},
	{Kind: Dimensions, Area: 5, Rule: "5.3", mark: " ; ", follows: []Kind{"", Extent, OtherDetails, Accompanying}},
	{Kind: Accompanying, Area: 5, Rule: "5.4", Repeats: true, mark: " + "},

	{Kind: SeriesTitle, Area: 6, Rule: "6.1", Repeats: true, opens: true},
	{Kind: SubseriesNumber, Area: 6, Rule: "6.1", Repeats: true, mark: ". ", follows: seriesArea},
	{Kind: SubseriesTitle, Area: 6, Rule: "6.1", Repeats: true, mark: ". ", instead: ", ", after: SubseriesNumber, follows: seriesArea},
	{Kind: SeriesParallelTitle, Area: 6, Rule: "6.2", Repeats: true, mark: " = ", follows: seriesArea},
	{Kind: SeriesOtherTitle, Area: 6, Rule: "6.3", Repeats: true, mark: " : ", follows: []Kind{SeriesTitle, SubseriesNumber, SubseriesTitle, SeriesParallelTitle, SeriesOtherTitle}},
	{Kind: SeriesResponsibility, Area: 6, Rule: "6.4", Repeats: true, mark: " / ", instead: " ; ", after: SeriesResponsibility, follows: seriesTitles},
	{Kind: SeriesISSN, Area: 6, Rule: "6.5", mark: ", ", follows: seriesTitles},
	{Kind: SeriesNumber, Area: 6, Rule: "6.6", Repeats: true, mark: " ; ", follows: seriesArea},

	{Kind: Note, Area: 7, Rule: "7", Repeats: true, opens: true},

	{Kind: Number, Area: 8, Rule: "8.1", Repeats: true, opens: true},
	{Kind: KeyTitle, Area: 8, Rule: "8.2", mark: " = ", follows: []Kind{Number, Qualification}},
	{Kind: Terms, Area: 8, Rule: "8.3", Repeats: true, mark: " : "},
	{Kind: Qualification, Area: 8, Rule: "8.4", Repeats: true, enclosure: parentheses, follows: []Kind{Number, KeyTitle, Terms, Qualification}},

	{Kind: Host, Area: AreaHost, Rule: "A", opens: true},
	{Kind: HostIssue, Area: AreaHost, Rule: "A", opens: true},
	{Kind: HostPages, Area: AreaHost, Rule: "A", opens: true, instead: ", ", after: HostIssue},
}

// tableOrder gives each kind's place in the table.
var tableOrder = func() map[Kind]int {
	order := make(map[Kind]int, len(table))
	for i, row := range table {
		order[row.Kind] = i
	}
	return order
}()
