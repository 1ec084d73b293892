package isbd

import (
	"slices"
	"strings"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

var (
	functionWords   = lazy.Regexp(`^(?:distribu|editor|publisher|produc|vended|impresor)[a-z ]*$`)
	workEdition     = lazy.Regexp(`^(?:[0-9]+(?:a|st|nd|rd|th)\.?|Nueva|New|Rev\.) ed\.(?: \p{Ll}+\.)*(?:$| \p{Lu})`)
	seriesNumbering = lazy.Regexp(`^(?:(?:v|vol|t|no?|nro|num)\. ?)?[0-9]+(?:$|[ ,.-])`)
	numberedWork    = lazy.Regexp(`\b(?i:no|op|vol)\. [0-9]`)
	// documentSymbol is the rest of one such as "A/12 / Rev. 1", which names no one.
	documentSymbol = lazy.Regexp(`^\pL{0,4}[./ -]*[0-9][^\p{Ll}]*$`)
	madeWords      = lazy.Regexp(`print|impr|tirada`)
	sectionWords   = lazy.Regexp(`^(?:(?i:part|pt\.|parte|series?|section|sección|seção|module|módulo|reihe|teil|volume|vol\.|tomo|book|title|chapter|supplement|suplemento|no\.|level|unit) [\pL0-9]{1,4}|[0-9]{1,3}[A-Za-z]?|[A-Z]|[IVX]+)(?:, |$|\. | [=:/;\[])`)
)

// enclosed returns the element that brackets or parentheses hold, unless they are part of the text.
func (c *cutter) enclosed(mark, inside, rest string) Element {
	kind, folded := c.current.Kind, plain.Fold(inside)
	ends := rest == "" || slices.ContainsFunc(cuts, func(cut string) bool { return strings.HasPrefix(rest, cut) })
	switch {
	case !ends || inside == "":
	case mark == " [" && slices.Contains(titleArea, kind) && c.profile != Consolidated &&
		(isDesignation(inside) || kind == Title && isDesignation(strings.Split(inside, " de ")[0])):
		return Element{Kind: GMD}
	case mark == " [" && kind == Publisher && functionWords().MatchString(folded):
		return Element{Kind: Function}
	case mark == " [":
	case kind == ContentForm:
		return Element{Kind: ContentQualification}
	case kind == FileType:
		return Element{Kind: FileSize}
	case (kind == Scale || kind == Projection) && strings.HasPrefix(folded, "eq"):
		return Element{Kind: Equinox}
	case (kind == Scale || kind == Projection) && rest == "":
		return Element{Kind: Coordinates}
	case kind == Number && !strings.ContainsAny(rest, "<"), kind == Terms, kind == Qualification:
		return Element{Kind: Qualification}
	case rest != "" || !slices.Contains(publication, kind):
	case kind == Date && !strings.Contains(inside, " : ") && (madeWords().MatchString(folded) || isDate(folded)):
		return Element{Kind: ManufactureDate}
	case kind == Date || strings.Contains(inside, " : "):
		return Element{Kind: ManufacturePlace}
	}
	return Element{}
}

// announced returns the element that a mark announces, unless the mark is part of the text.
func (c *cutter) announced(mark, before, rest string) Element {
	kind := c.current.Kind
	if rest == "" {
		return Element{}
	}
	if special, decided := c.byWords(mark, before, rest); decided {
		return special
	}
	if kind == Note || kind == Accompanying && mark != " + " || kind == Coordinates && mark != " ; " {
		return Element{}
	}
	// A title in another language is told from a statement in one by what follows it.
	if beyond := rest[len(untilMark(rest)):]; mark == " = " && kind == Responsibility &&
		(strings.HasPrefix(beyond, " / ") || strings.HasPrefix(beyond, " : ")) {
		return Element{Kind: ParallelTitle}
	}
	if mark == " = " && kind == EditionResponsibility && strings.HasPrefix(rest[len(untilMark(rest)):], " / ") {
		return Element{Kind: Edition, Parallel: true}
	}
	if mark == " = " && (kind == Publisher || kind == Date) && strings.HasPrefix(rest[len(untilMark(rest)):], " : ") {
		return Element{Kind: Place, Parallel: true}
	}
	next, ok := c.profile.elementAfter(c.profile.place(c.current).row, mark)
	if !ok || next.Parallel && c.start < 0 {
		return Element{}
	}
	return next
}

// byWords decides the marks that ordinary text has too, by the words around them.
func (c *cutter) byWords(mark, before, rest string) (Element, bool) {
	kind, area := c.current.Kind, c.profile.place(c.current).row.Area
	switch mark {
	case ". ":
		return c.afterPoint(before, rest), true
	case " - ", " y ":
		folded := plain.Fold(rest)
		if c.profile == NOM && mark == " - " && kind == Scale && scaleWords().MatchString(folded) {
			return Element{Kind: Scale}, true
		} else if c.profile == NOM && mark == " y " && kind == FileSize {
			return Element{Kind: FileType}, true
		}
		return Element{}, true
	case " ; ":
		return Element{Kind: SeriesNumber}, kind == SeriesResponsibility && seriesNumbering().MatchString(plain.Fold(rest))
	case " / ":
		return Element{}, area == AreaSeries && documentSymbol().MatchString(untilMark(rest))
	case " : ":
		if kind == ContentQualification {
			return Element{Kind: MediaType}, true
		}
		// "Escala 1 : 50,000" is one ratio.
		return Element{}, kind == Scale
	case ", ":
	default:
		return Element{}, false
	}
	piece := plain.Fold(untilMark(rest))
	switch {
	case kind == PartNumber:
		return Element{Kind: PartTitle}, true
	case kind == SubseriesNumber && !strings.HasPrefix(piece, "issn"):
		return Element{Kind: SubseriesTitle}, true
	case area == AreaSeries && strings.HasPrefix(piece, "issn"):
		return Element{Kind: SeriesISSN}, true
	case area == AreaEdition:
		clause, _, _ := strings.Cut(piece, ", ")
		if (editionWords().MatchString(clause) || strings.Contains(clause, " impr")) && !strings.HasPrefix(clause, "por ") && !strings.HasPrefix(clause, "by ") &&
			(kind != EditionResponsibility || !strings.Contains(clause, " by ") && !strings.Contains(clause, " por ")) {
			return Element{Kind: AdditionalEdition, Doubtful: kind == EditionResponsibility}, true
		}
	case area != AreaPublication || kind == Date || kind == ManufactureDate || !isDate(piece):
	case kind == Place && (strings.HasPrefix(rest[len(untilMark(rest)):], " : ") || rest[0] == 'N' || rest[0] == 'S') &&
		!strings.ContainsAny(piece, "0123456789"):
		// "Bismarck, N.D." is not "n.d.".
	case kind == ManufacturePlace || kind == Manufacturer:
		return Element{Kind: ManufactureDate}, true
	default:
		return Element{Kind: Date}, true
	}
	return Element{}, true
}

// afterPoint tells a section, a subseries or another work from the end of an abbreviation.
func (c *cutter) afterPoint(before, rest string) Element {
	kind := c.current.Kind
	designated := sectionWords().MatchString(rest)
	anotherWork := strings.HasPrefix(rest[len(untilMark(rest)):], " / ") && !strings.Contains(numberedWork().ReplaceAllString(untilMark(rest), ""), ". ")
	switch {
	case kind == Responsibility && workEdition().MatchString(rest):
		return Element{Kind: WorkEdition}
	case kind == WorkEdition && anotherWork && Capitalise(rest) == rest:
		return Element{Kind: NextWork}
	case c.start >= 0 && endsInAbbreviation(before) && (!designated || rest[0] <= '9' || len(untilMark(rest)) < 4 || rest[1] == '.'),
		Capitalise(rest) != rest:
	case kind == ContentForm || kind == ContentQualification:
		return Element{Kind: ContentForm}
	case kind == GMD || kind == Responsibility && anotherWork:
		return Element{Kind: NextWork, Doubtful: kind != GMD}
	case slices.Contains(titles, kind) && designated:
		return Element{Kind: PartNumber}
	case slices.Contains(titles, kind) && kind != PartNumber:
		return Element{Kind: PartTitle, Doubtful: true}
	case !slices.Contains(seriesArea, kind) || kind == SeriesResponsibility || kind == SubseriesNumber:
	case designated:
		return Element{Kind: SubseriesNumber}
	case kind != SeriesNumber:
		return Element{Kind: SubseriesTitle}
	}
	return Element{}
}
