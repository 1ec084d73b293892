package issuecode

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/plain"
)

// functionWords are the articles, prepositions and conjunctions, folded, of
// Spanish, English, French, German, Portuguese and Italian, a line or two each.
// Those that are commoner in titles as nouns or adjectives of another of the
// six ("bajo", "car", "vers") are left out.
var functionWords = strings.Fields(`
	el la lo los las un una unos unas al del a ante con contra de desde durante en entre hacia hasta mediante
	para por segun sin sobre tras y e ni o u pero sino que
	the an about across after against among around as at before between beyond by during for from in into of on
	onto over through to toward towards under upon versus with within without and but nor or
	le les une des du au aux apres avant avec chez contre dans depuis par parmi pendant pour sans selon sous sur
	et ou mais
	der die das den dem ein eine einer eines einem einen am ans auf aus bei beim bis durch fur fuer gegen im ins mit nach
	ohne uber ueber um unter vom von vor zu zum zur zwischen und oder aber sowie
	os uma umas uns ao aos da do dos na nas no nos num numa pela pelas pelo pelos com em ate sem sob nem
	il i gli uno di dei degli della delle dello dal dai dagli dalla dalle dallo ad ai agli alla alle allo
	nel nei negli nella nelle nello su sul sui sugli sulla sulle sullo col per tra fra senza ed od ma`)

// genericTitles are Boletín and Revista in the same six languages.
var genericTitles = strings.Fields(`boletin revista bulletin journal magazine review revue
	zeitschrift mitteilungsblatt boletim bollettino rivista`)

var (
	// A hyphenated compound, a possessive and an acronym with points are each one word.
	titleWord   = regexp.MustCompile(`(?:[a-z]\.){2,}|[a-z0-9]+(?:['+-][a-z0-9]+)*`)
	elision     = regexp.MustCompile(`^(?:l|d|qu|un|dell|dall|all|nell|sull|degl|gl)'`)
	withinWords = strings.NewReplacer("'", "", "-", "", "+", "", ".", "")
)

// significantWords returns the words that count for a key. The last word always
// does: no title ends in an article, but some end in "Sur" or in a section's "A".
func significantWords(text string) []string {
	var significant []string
	words := titleWord.FindAllString(plain.Fold(text), -1)
	for i, word := range words {
		word = elision.ReplaceAllString(word, "")
		if i == len(words)-1 || !slices.Contains(functionWords, word) {
			significant = append(significant, withinWords.Replace(word))
		}
	}
	return significant
}

// TitleKey derives the key that stands for a title without an ISSN. The
// statement of responsibility is used only for a generic title.
func TitleKey(title, responsibility string) (string, error) {
	words := significantWords(title)
	if len(words) == 0 {
		return "", finding.Refuse("code.key_no_letters", plain.Clean(title))
	}
	if len(words) == 1 && slices.Contains(genericTitles, words[0]) {
		words = append(words, significantWords(responsibility)...)
		if len(words) == 1 {
			return "", finding.Refuse("code.key_generic", plain.Clean(title))
		}
	}
	key := words[0]
	if len(words) > 1 {
		key = ""
		for _, word := range words {
			key += word[:1]
		}
	}
	return strings.ToUpper(key[:min(len(key), FieldTitle.Width())]), nil
}

// ParseKey returns a key typed by the operator in its stored form. A key may
// not be a valid ISSN, which could belong to another title.
func ParseKey(s string) (string, error) {
	segment, noticed := titleSegment(s)
	if len(noticed) > 0 {
		return "", noticed[0]
	}
	if _, err := identifier.ParseISSN(segment); err == nil {
		return "", finding.Refuse("code.key_is_issn", segment)
	}
	return strings.TrimRight(segment, "-"), nil
}

// NumberedKey returns the key to try in place of one that is taken: RAC gives
// RAC2, RAC3 and so on.
func NumberedKey(key string, n int) string {
	suffix := strconv.Itoa(n)
	return key[:min(len(key), FieldTitle.Width()-len(suffix))] + suffix
}
