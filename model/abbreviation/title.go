package abbreviation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"fasciculo/model/plain"
)

// languages have their articles, and the prepositions and conjunctions that ISO 4 leaves out with them.
var languages = []struct {
	tongue
	articles, others []string
}{
	{tongue{"eng", "english"}, strings.Fields("the a an"), strings.Fields("of and & for in on to at by with from or into as under about its")},
	{tongue{"spa", "spanish"}, strings.Fields("el la los las lo un una"), strings.Fields("de del y e en para por con al a sobre o u entre desde")},
	{tongue{"por", "portuguese"}, strings.Fields("o a os as um uma"), strings.Fields("de da do das dos e em na no nas nos para por com ao sobre")},
	{tongue{"fre", "french"}, strings.Fields("le la les l' un une"), strings.Fields("de d' du des et en au aux a pour sur par dans")},
	{tongue{"ger", "german"}, strings.Fields("der die das den dem des ein eine"), strings.Fields("und fur fuer in im zur zum zu von vom aus auf uber mit an am")},
	{tongue{"ita", "italian"}, strings.Fields("il lo la i gli le l'"), strings.Fields("di d' del della delle dello dei degli dell' e ed per in nel nella sul sulla all'")},
	{tongue{"dut", "dutch"}, strings.Fields("de het een"), strings.Fields("van voor en in")},
}

// token is a word, or what stands between two.
type token struct {
	text, folded string
	isWord       bool
}

var wordIn = regexp.MustCompile(`(?i)(?:\pL\.){2,}|\b(?:[ld]|dell|all)['’]|[\pL\pM\pN]+(?:['’]s\b)?|&`)

func tokens(text string) (all []token) {
	from := 0
	for _, at := range wordIn.FindAllStringIndex(text, -1) {
		if at[0] > from {
			all = append(all, token{text: text[from:at[0]]})
		}
		word := text[at[0]:at[1]]
		all, from = append(all, token{word, plain.Fold(strings.ReplaceAll(word, "’", "'")), true}), at[1]
	}
	if from < len(text) {
		all = append(all, token{text: text[from:]})
	}
	return all
}

// languageOf goes by the small words, and by the languages of the others in the list.
func (l *List) languageOf(all []token) (best tongue) {
	most := 0
	for _, language := range languages {
		score := 0
		for _, t := range all {
			if slices.Contains(language.articles, t.folded) || slices.Contains(language.others, t.folded) {
				score += 3
			} else if m, found := l.find(t.folded, tongue{}); found && t.isWord {
				if m, _ = l.find(t.folded, language.tongue); language.suits(m.entry) == 2 {
					score += 2
				}
			}
		}
		if score > most {
			best, most = language.tongue, score
		}
	}
	return best
}

// smallWord reports whether a word is an article, or any that is left out. A capital letter alone names a part.
func smallWord(all []token, at int, isFirst bool) (isArticle, isSmall bool) {
	t := all[at]
	isLast := !slices.ContainsFunc(all[at+1:], func(other token) bool { return other.isWord })
	isJoined := at > 0 && all[at-1].text == "-" || at+1 < len(all) && !strings.HasPrefix(all[at+1].text, " ") && !strings.HasSuffix(t.folded, "'") &&
		all[at+1].text != "] "
	// An article with a capital, after a preposition without one, starts a name: "de La Plata".
	isOfName := at >= 2 && all[at-1].text == " " && all[at-2].text == "de" && unicode.IsUpper([]rune(t.text)[0])
	if isLast || isJoined || isOfName || !isFirst && isCapitals(t.text) && !isCapitals(textOf(all)) {
		return false, false
	}
	for _, language := range languages {
		isArticle, isSmall = isArticle || slices.Contains(language.articles, t.folded), isSmall || slices.Contains(language.others, t.folded)
	}
	return isArticle, isArticle || isSmall
}

func isCapitals(text string) bool {
	return strings.ContainsFunc(text, unicode.IsUpper) && !strings.ContainsFunc(text, unicode.IsLower)
}

func textOf(all []token) string {
	var text strings.Builder
	for _, t := range all {
		text.WriteString(t.text)
	}
	return text.String()
}

var (
	qualified = regexp.MustCompile(`^(.+?) *\(([^()]+)\)\.?$`)
	// partWords are left out before the letter or the number of a part.
	partWords = strings.Fields("part parte partie teil section seccion secao series serie ser reihe")
	partName  = regexp.MustCompile(`^(?:[A-Z]|[IVX]+|[0-9]{1,2})$`)
)

// maxTitle is the length in bytes past which a text is no title, and is left as it is.
const maxTitle = 2000

// Abbreviate returns a key title's abbreviation. Its qualifier stays in parentheses, and is abbreviated too.
func (l *List) Abbreviate(title string) string {
	title = plain.Clean(title)
	if len(title) > maxTitle || title == "" {
		return title
	}
	language := l.languageOf(tokens(title))
	if m := qualified.FindStringSubmatch(title); m != nil {
		return l.abbreviate(tokens(m[1]), language, true) + " (" + l.abbreviate(tokens(m[2]), language, false) + ")"
	}
	return l.abbreviate(tokens(title), language, true)
}

// abbreviate leaves whole a title of one word, and that word before the name of a part or a supplement.
func (l *List) abbreviate(all []token, language tongue, isTitle bool) string {
	var out []string
	isAlone := isTitle && standsAlone(all)
	for at, isFirst := 0, true; at < len(all); at++ {
		t := all[at]
		if !t.isWord {
			out, isAlone = append(out, punctuation(all, at, out)), isAlone && !strings.ContainsAny(t.text, ".,:")
			continue
		}
		isArticle, isSmall := smallWord(all, at, isFirst)
		isPart := slices.Contains(partWords, t.folded) && !isFirst && at+2 < len(all) && partName.MatchString(all[at+2].text)
		switch phrase, length := l.phraseAt(all[at:], language); {
		case length > 0 && !isAlone:
			out, at = append(out, phrase), at+length-1
		case isPart, isSmall && (!isFirst || isArticle && isTitle):
			continue
		case isAlone, isSmall, isCapitals(t.text) && !isCapitals(textOf(all)), strings.ContainsFunc(t.text, unicode.IsDigit):
			out = append(out, t.text)
		default:
			out = append(out, l.shorten(t, language))
		}
		isFirst = false
	}
	text := strings.Join(strings.Fields(strings.NewReplacer("[]", "", " ,", ",").Replace(strings.Join(out, ""))), " ")
	if letters := []rune(text); len(letters) > 0 && isTitle && unicode.IsUpper([]rune(all[0].text)[0]) {
		text = string(unicode.ToUpper(letters[0])) + string(letters[1:])
	}
	return text
}

// standsAlone reports whether the title has one word that counts, before any part of it that only names a section or a supplement.
func standsAlone(all []token) bool {
	count := 0
	for at, t := range all {
		if !t.isWord && strings.ContainsAny(t.text, ".,:") && at+1 < len(all) && (slices.Contains(partWords, all[at+1].folded) ||
			partName.MatchString(all[at+1].text) || strings.HasPrefix(all[at+1].folded, "supl") || strings.HasPrefix(all[at+1].folded, "suppl")) {
			break
		} else if _, isSmall := smallWord(all, at, at == 0); t.isWord && !isSmall {
			count++
		}
	}
	return count == 1
}

// punctuation drops a comma, and makes one of the point between two parts. The point of an initial or an abbreviation stays.
func punctuation(all []token, at int, out []string) string {
	text := strings.ReplaceAll(strings.ReplaceAll(all[at].text, "...", " "), ",", "")
	rest, hasPoint := strings.CutPrefix(text, ".")
	switch {
	case !hasPoint || at == 0:
		return text
	case len(out) > 0 && strings.HasSuffix(out[len(out)-1], ".") && at == len(all)-1:
		return rest
	case slices.Contains(shortWords, all[at-1].folded) || len([]rune(all[at-1].text)) == 1 && at < 3:
		return text
	case at == len(all)-1:
		return rest
	}
	return "," + rest
}

var shortWords = strings.Fields("ed st dr sr no vol ser prof")

// phraseAt returns the abbreviation of a name or a set phrase that some tokens start with, and how many those are.
func (l *List) phraseAt(all []token, language tongue) (string, int) {
	const mostTokens = 9
	for length := min(mostTokens, len(all)-(len(all)+1)%2); length >= 3; length -= 2 {
		own := textOf(all[:length])
		folded := plain.Fold(own)
		entries := l.words[folded]
		for end := len(folded); len(entries) == 0 && end > len(folded)-len(all[length-1].folded)+1; end-- {
			entries = l.stems[folded[:end]]
		}
		if len(entries) == 0 || !all[length-1].isWord {
			continue
		}
		e := slices.MaxFunc(entries, func(a, b entry) int { return language.suits(a) - language.suits(b) })
		if e.short == "" {
			return own, length
		}
		return recased(own, e.short), length
	}
	return "", 0
}

// recased gives each word of an abbreviation a capital if the phrase starts with one.
func recased(phrase, short string) string {
	words := strings.Fields(short)
	for i, word := range words {
		if letters := []rune(word); unicode.IsUpper([]rune(phrase)[0]) && short == strings.ToLower(short) {
			words[i] = string(unicode.ToUpper(letters[0])) + string(letters[1:])
		}
	}
	return strings.Join(words, " ")
}

// Key returns a title key of some width that is made of the starts of an abbreviated title's words.
func Key(abbreviated string, width int) string {
	if m := qualified.FindStringSubmatch(abbreviated); m != nil {
		abbreviated = m[1]
	}
	words := slices.DeleteFunc(plain.Words(abbreviated), func(word string) bool { return !plain.IsASCII(word) })
	taken := make([]string, len(words))
	for length := 1; length <= width; length++ {
		for i, word := range words {
			if length <= len(word) && len(strings.Join(taken, "")) < width {
				taken[i] = word[:length]
			}
		}
	}
	return strings.ToUpper(strings.Join(taken, ""))
}
