package learn

import (
	"math/rand/v2"
	"strconv"

	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

// The further kinds of sum on the issue code.
const (
	dateCodes Skill = "code_date"
	kindCodes Skill = "code_kind"
	keyCodes  Skill = "code_key"
)

func codeOf(title string, issue issuecode.Issue, number string) issuecode.Code {
	code, _ := issuecode.Make(issuecode.Request{Library: "BIB", Title: title, Issue: issue, Copy: number, NoCheck: true}) // Its parts are all valid.
	return code
}

func codeSum(random *rand.Rand) Sum {
	issn, issue := anyIssue(random)
	number := strconv.Itoa(1 + random.IntN(3))
	code := codeOf(identifier.ISSN(issn).Compact(), issue, number)
	return Sum{
		Skill: IssueCodes, Question: line("code", issn, issue.Year, issue.Volume, issue.Number, number),
		Answer: code.String(), Working: []Line{
			line("code_start", code[issuecode.FieldTitle]),
			line("code_issue", code[issuecode.FieldYear], code[issuecode.FieldVolume], code[issuecode.FieldNumber]),
			line("code_end", code[issuecode.FieldCopy]), line("result", code.String()),
		},
	}
}

// covers are what stands for a number, by the line that explains it.
var covers = []struct {
	working string
	texts   []both
}{
	{"code_month", []both{"enero|January", "febrero|February", "abril|April", "agosto|August", "octubre|October", "diciembre|December"}},
	{"code_months", []both{"enero-marzo|January-March", "abril-junio|April-June", "octubre-diciembre|October-December"}},
	{"code_season", []both{"primavera|spring", "verano|summer", "otoño|autumn", "invierno|winter"}},
	{"code_double", []both{"1-2", "3-4", "7-8", "11-12"}},
}

// titleParts make a title of one from each list.
var titleParts = [][]both{
	{"Revista de|Journal of", "Boletín de|Bulletin of", "Cuadernos de|Papers on", "Anales de|Annals of"},
	{" Historia| History", " Geología y Minas| Geology and Mining", " Medicina Rural| Rural Medicine", " Letras| Letters", " Ciencias de la Tierra| Earth Sciences"},
	{" del Norte| in the North", " de la Costa| on the Coast", " para Escuelas| for Schools", " del Valle| in the Valley"},
}

func deepCodeSum(kind Skill, language isbd.Language, random *rand.Rand) Sum {
	issn, issue := anyIssue(random)
	title := identifier.ISSN(issn).Compact()
	var question, reason Line
	switch kind {
	case dateCodes:
		cover := anyOf(random, covers)
		issue.Number, issue.Language = anyOf(random, cover.texts).in(language), issuecode.Language(both("es|en").in(language))
		question, reason = line("code_date", issn, issue.Year, issue.Volume, issue.Number), line(cover.working, codeOf(title, issue, "")[issuecode.FieldNumber])
	case kindCodes:
		issue.Kind, issue.Part = anyOf(random, issuecode.Kinds()[1:]), strconv.Itoa(1+random.IntN(3))
		code := codeOf(title, issue, "")
		question = line("code_"+string(issue.Kind), issn, issue.Year, issue.Volume, issue.Number, issue.Part)
		reason = line("code_kind_part", code[issuecode.FieldKind], code[issuecode.FieldPart])
	default:
		var name string
		for _, parts := range titleParts {
			name += anyOf(random, parts).in(language)
		}
		title, _ = issuecode.TitleKey(name, "") // It has several words.
		question, reason = line("code_key", name, issue.Year, issue.Volume, issue.Number), line("code_initials", codeOf(title, issue, "")[issuecode.FieldTitle])
	}
	code := codeOf(title, issue, "")
	return Sum{Skill: IssueCodes, Question: question, Answer: code.String(), Working: []Line{
		reason, line("code_issue", code[issuecode.FieldYear], code[issuecode.FieldVolume], code[issuecode.FieldNumber]), line("result", code.String()),
	}}
}
