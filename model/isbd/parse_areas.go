package isbd

import (
	"math"
	"slices"
	"strings"

	"fasciculo/model/identifier"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// The signs of each area, in folded text.
var (
	contentWords = lazy.Regexp(`^(?:texto?|imagen?|musica?|objeto?|programa?|sonidos?|sounds?|dataset|conjunto de datos|movimiento|movement|` +
		`palabra hablada|spoken word|multiples? )[^/]* : `)
	editionWords       = lazy.Regexp(`(?:^|[ \[.0-9])(?:eds?\b|edn\b|edi[ctzs]|versi[oa]|rev\b|revis|reimpr|repr\b|reprint|impression|aufl|ausg|izd|изд|wyd|release|draft|updated)`)
	abbreviatedEdition = lazy.Regexp(`^\S+ ed\.`)
	scaleWords         = lazy.Regexp(`^\[?(?:escalas?|scales?|sin escala|not drawn to scale|reproduccion, escala)\b`)
	fileWords          = lazy.Regexp(`^(?:(?:computer|electronic) )?(?:datos|data|programas?|programs?|sistema operativo|banco de datos)(?: (?:y|and|en) [a-z]+)?(?:\(s\))?(?: \(|$)`)
	musicWords         = lazy.Regexp(`^(?:partitura|partes|(?:full |miniature |vocal |orchestral )?score|partitur)\b[^:]*$`)
	numbered           = lazy.Regexp(`^\[?(?:vol|v|t|tomo|ano|n[or°]?|nro|num|numero|bd|jahrg|[0-9]+a\.? epoca|nueva serie)\.?,? ?[0-9ivx]+\b`)
	extentWords        = lazy.Regexp(`^(?:ca\. |ms\. |manuscrito |approximately )?[\[<]?(?:[0-9]+|[ivxlc]+\b)(?:[0-9ivxlc,\[\]<> -]|por|i\.e\.)*(?:unnumbered )?(?:pp?|v|vols?|h|t|f|l|s|leaves|pages?|paginas?|hojas?|columnas|columns|volumes?|volumen(?:es)?|tomos?)\b|^p\. ?[0-9a-z]+(?:-[0-9a-z]+)?$`)
	carrierWords       = lazy.Regexp(`\b(?:online resources?|recursos? en linea|volumes|volumenes|mapas?|maps?|atlas|dis[ck]\w*|disquetes?|cd-roms?|dvd\w*|video\w*|cass?ett?es?|microfi\w+|sheets?|folletos?|carpetas?|diapositivas?|slides?|globos?|carretes?|rollos?|cintas?|cartuchos?|posters?|pages)\b`)
	countedUnits       = lazy.Regexp(`^[0-9]{1,3} \pL|^v\.(?:$| [:;(<+])`)
	measures           = lazy.Regexp(`; [^;]*[0-9] ?(?:cm|mm|in\.|pulgadas)|[0-9] cm\.?$|: (?:html|il\b|ill\b|illus|col\b|color|digital|b&w|sound|sonido|mapas|maps)`)
	priceWords         = lazy.Regexp(`^(?:grat[ui]|free\b|d\. ?l\.|deposito legal|ismn|isrc|doi\b)|(?:^|: )(?:[$£€] ?[0-9]|[0-9.,]+ ?(?:[$£€]|ptas|pesos|eur|usd))`)
	opensWithCaption   = lazy.Regexp(`^\p{Lu}[\p{Ll} ]*\p{Ll}: `)
	unknownPlace       = lazy.Regexp(`^\[(?:s\. ?l\.|place of publication|lugar de publicacion)`)
)

// affinities scores a segment as each area. A note scores 0, being anything at all.
func (p Profile) affinities(segment string, first, alone bool) [AreaHost]float64 {
	const impossible = -1000
	s := plain.Fold(segment)
	score := [AreaHost]float64{
		AreaContent: impossible, AreaTitle: -6, AreaEdition: -0.6, AreaMaterial: -1.5,
		AreaPublication: -0.5, AreaPhysical: -1, AreaSeries: impossible, AreaNumbers: -1,
	}
	add := func(area Area, points float64, when bool) {
		if when {
			score[area] += points
		}
	}
	hasColon, dated := strings.Contains(s, " : "), endsInDate(s)
	head, _, _ := strings.Cut(s, " : ")
	add(AreaContent, 1020, p == Consolidated && first && contentWords().MatchString(s))
	add(AreaEdition, 3, editionWords().MatchString(head) && !isDate(s) && !strings.HasPrefix(s, "[s."))
	add(AreaEdition, 1, !hasColon && strings.Contains(s, " / "))
	add(AreaMaterial, 7, scaleWords().MatchString(s) || fileWords().MatchString(s) || musicWords().MatchString(s))
	add(AreaMaterial, 4.5, numbered().MatchString(s) && !measures().MatchString(s))
	add(AreaMaterial, 1.8, !hasColon && (strings.HasSuffix(s, "-") || isDate(s)))
	add(AreaPublication, 2, hasColon)
	add(AreaPublication, 2.5, dated && !numbered().MatchString(s))
	add(AreaPublication, 4, unknownPlace().MatchString(s))
	add(AreaPhysical, 6, extentWords().MatchString(s) || countedUnits().MatchString(s) && carrierWords().MatchString(head))
	add(AreaPhysical, 2.5, countedUnits().MatchString(s) || len(head) < 40 && carrierWords().MatchString(head))
	add(AreaPhysical, 1, countedUnits().MatchString(s) && strings.Contains(s, ": ") && !dated)
	add(AreaNotes, 3.5, !extentWords().MatchString(s) && !carrierWords().MatchString(s) && opensWithCaption().MatchString(segment) && !dated)
	add(AreaPhysical, 4, measures().MatchString(s))
	add(AreaSeries, 1008, parenthesised(segment) != nil)
	add(AreaNotes, 3, noteRank(segment) >= 0)
	add(AreaNumbers, 12, identifier.Labelled(segment))
	add(AreaNumbers, 5, priceWords().MatchString(s) || !dated && identifier.Detect(segment) != identifier.TypeUnknown)
	if first {
		// A description starts with its title, unless it is plainly a fragment.
		score[AreaTitle] = 9.5
		if alone && (score[AreaSeries] > 0 || !strings.Contains(s, " / ") && !strings.HasSuffix(head, "]")) {
			score[AreaTitle] = 3.9
		}
		add(AreaEdition, 2, alone && abbreviatedEdition().MatchString(head))
	}
	return score
}

// opensExtent reports whether a text starts as a physical description does.
func opensExtent(text string) bool {
	folded := plain.Fold(text[:min(len(text), lookAhead)])
	return extentWords().MatchString(folded) || folded[:min(1, len(folded))] == "v" && countedUnits().MatchString(folded)
}

// showsArea reports whether a segment has clear signs of some area after the title.
func (p Profile) showsArea(segment string) bool {
	score := p.affinities(segment, false, false)
	return slices.Max(score[AreaEdition:]) >= clearSigns
}

// clearSigns is the score above which a segment's area is more than a guess.
const clearSigns = 1.5

// classify gives each segment the area that makes the best description, areas
// coming in order. It also reports which segments show clear signs of theirs.
func (p Profile) classify(segments []string, isTitled bool) (areas []Area, sure []bool) {
	type step struct {
		total float64
		from  Area
	}
	steps := make([][AreaHost]step, len(segments))
	scores := p.scored(segments, isTitled)
	for i := range segments {
		for area := range AreaHost {
			best := step{total: math.Inf(-1)}
			for from := Area(0); i > 0 && from <= area; from++ {
				if total := steps[i-1][from].total - repeatCost(from, area); total > best.total {
					best = step{total: total, from: from}
				}
			}
			if i == 0 {
				best.total = 0
			}
			best.total += scores[i][area]
			steps[i][area] = best
		}
	}
	areas, sure = make([]Area, len(segments)), make([]bool, len(segments))
	var area Area
	for i := len(segments) - 1; i >= 0; i-- {
		if i == len(segments)-1 {
			for candidate, s := range steps[i] {
				if s.total > steps[i][area].total {
					area = Area(candidate)
				}
			}
		}
		// What follows the publication or physical description is a note if it is nothing else.
		areas[i] = area
		sure[i] = scores[i][area] >= clearSigns && (i > 0 || area <= AreaTitle) ||
			area == AreaNotes && steps[i][area].from >= AreaPublication
		area = steps[i][area].from
	}
	return areas, sure
}

func (p Profile) scored(segments []string, isTitled bool) [][AreaHost]float64 {
	scores := make([][AreaHost]float64, len(segments))
	for i, segment := range segments {
		scores[i] = p.affinities(segment, i == 0 || i == 1 && scores[0][AreaContent] > 0, len(segments) == 1)
		if i == 0 && isTitled {
			scores[i][AreaTitle] = math.MaxInt16
		}
	}
	return scores
}

// repeatCost weighs against repeating an area that is seldom repeated.
func repeatCost(from, to Area) float64 {
	switch {
	case from != to, to == AreaMaterial, to >= AreaNotes:
		return 0
	case to == AreaSeries:
		return 1e6 // Two statements run together, and would not give their mark back.
	}
	return 3
}

// firstKind returns the kind of the element that opens a segment.
func (p Profile) firstKind(segment string, area Area) Kind {
	switch s := plain.Fold(segment); {
	case area == AreaTitle:
		return Title
	case area == AreaMaterial && fileWords().MatchString(s):
		return FileType
	case area == AreaMaterial && musicWords().MatchString(s):
		return MusicFormat
	case area == AreaMaterial && !scaleWords().MatchString(s):
		return Numbering
	case area == AreaPublication && isDate(untilMark(s)):
		return Date
	case area == AreaNumbers && priceWords().MatchString(untilMark(s)) && !strings.HasPrefix(s, "d") && !strings.HasPrefix(s, "is"):
		return Terms
	}
	return p.Rows(area)[0].Kind
}
