package access

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// articles are from MARC 21's appendix F. A doubtful one is also a common word of another language, and counts only in a record
// of its own language, or with none stated in a title that has one of its telltale words.
var articles = map[string]struct{ sure, doubtful, telltale []string }{
	"spa": {sure: list("el la los las un una unos unas"), doubtful: list("lo")},
	"eng": {sure: list("the an"), doubtful: list("a"), telltale: list("of the and for to in on with from at by guide")},
	"por": {sure: list("os um uma"), doubtful: list("o a as"), telltale: list("do da dos das em na um uma ao nas")},
	"fre": {sure: list("le la les l un une")},
	"ita": {sure: list("il la le l gli un una"), doubtful: list("i lo uno"), telltale: list("di della dei degli nel delle")},
	"ger": {sure: list("der das ein eine"), doubtful: list("die"), telltale: list("und der des von im zur zum fur")},
	"cat": {sure: list("el la els les l un una")},
}

func list(words string) []string { return strings.Fields(words) }

var (
	opening = lazy.Regexp(`^["'¿¡«“\[(. ]*(\pL{1,4})(?: +|['’])["'¿¡«“\[(. ]*([\pL\pN].*)$`)
	// places file under their article, and in phrases it is no article.
	places = lazy.Regexp(`^(?:los (?:angeles|alamos)|las (?:vegas|palmas)|el (?:salvador|paso|cairo|greco)|` +
		`la (?:habana|paz|plata|rioja|haya|serena)|le corbusier) `)
	phrases = lazy.Regexp(`^(?:lo (?:que|cual)|a (?:to|is|b)) `)
)

// AfterArticle returns a title without its first word, if that is an article in some language, and otherwise "".
func AfterArticle(title string) string {
	first, rest := firstWord(title)
	for _, of := range articles {
		if slices.Contains(of.sure, first) || slices.Contains(of.doubtful, first) {
			return rest
		}
	}
	return ""
}

func firstWord(title string) (first, rest string) {
	// Most titles open with a longer word, and this is asked of each one that is imported.
	if at := strings.IndexAny(title, " '’"); at < 0 || at > len("«[eine") || at > len("eine") && unicode.IsLetter(rune(title[0])) && title[0] < utf8.RuneSelf {
		return "", ""
	}
	if m := opening().FindStringSubmatch(title); m != nil {
		return strings.ToLower(m[1]), m[2]
	}
	return "", ""
}

// Filed returns the part of a title by which it is filed: all but its article.
func (p Points) Filed(title string) string {
	if at := strings.Index(title, p.FilesUnder); p.FilesUnder != "" && at >= 0 && len([]rune(title[:at])) <= MaxSkipped {
		return title[at:]
	}
	first, rest := firstWord(title)
	if rest == "" {
		return title
	}
	words := plain.Words(title)
	if opens := strings.Join(words, " ") + " "; phrases().MatchString(opens) || places().MatchString(opens) && unicode.IsUpper([]rune(rest)[0]) {
		return title
	}
	_, known := articles[p.Language]
	for language, of := range articles {
		shown := slices.ContainsFunc(words[1:], func(word string) bool { return slices.Contains(of.telltale, word) })
		// A title may be in another language than its text.
		if slices.Contains(of.sure, first) || slices.Contains(of.doubtful, first) && (language == p.Language || shown && !known) {
			return rest
		}
	}
	return title
}

// MaxSkipped is the most characters that MARC can leave out of a title's filing.
const MaxSkipped = 9

// FileAs notes that a title is filed by a part of it, unless that is what would be guessed.
func (p *Points) FileAs(title, part string) {
	p.FilesUnder = ""
	if guess := p.Filed(title); guess == part || plain.SortKey(part) == "" || plain.SortKey(guess) == plain.SortKey(part) {
		return
	}
	const words = 2 // One short word could be found inside the article.
	fields := strings.Fields(part)
	p.FilesUnder = strings.Join(fields[:min(len(fields), words)], " ")
}
