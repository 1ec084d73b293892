package access

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fasciculo/model/lazy"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

var (
	datedName = lazy.Regexp(`, (?:ca\. |[nmbd]\. )?[0-9]{3,4}`)
	omitted   = lazy.Regexp(`(?i)\s*(?:\.\.\.|…)?\s*(?:\[(?:et al|y otr|and other|e outr)[^\]]*\]|\bet al\.?|\by otros\b).*$|\s*(?:\.\.\.|…).*$`)
)

// KindOf guesses whether a name, in either order, is a person's, a body's or a meeting's.
func KindOf(name string) Kind {
	words := plain.Words(name)
	has := func(some []string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(some, word) })
	}
	before, after, inverted := strings.Cut(name, ", ")
	switch {
	case len(words) == 0, datedName().MatchString(name) && !has(meetingWords):
		return Person
	case inverted && len(strings.Fields(before)) <= 2 && isGiven(strings.Fields(after + " -")[0]):
		return Person // Whatever else the surname means.
	case numberedMeeting(name) != "":
		return Meeting
	case slices.Contains(meetingWords, words[0]) && !has(parliaments), len(words) > 1 && slices.Contains(meetingWords, words[1]) && !has(parliaments) && !has(bodyWords):
		return Meeting
	case has(bodyWords), has(parliaments), has(meetingWords), isJurisdiction(name):
		return Body
	case len(words) == 1 && name == strings.ToUpper(name):
		return Body
	}
	return Person
}

var ordinal = lazy.Regexp(`^([IVXL]+|[0-9]{1,3})(?:\.?[ºª°]|[a-z]{1,3}\.?)? (.+)$`)

// numberedMeeting returns "V Congreso de Física" as "Congreso de Física (5)", and any other name as "".
func numberedMeeting(name string) string {
	m := ordinal().FindStringSubmatch(name)
	if m == nil || !slices.ContainsFunc(plain.Words(m[2]), func(word string) bool { return slices.Contains(meetingWords, word) }) {
		return ""
	}
	n, ok := numeral.Integer(strings.ToLower(m[1]))
	if !ok || !strings.HasPrefix(name, m[1]+" ") && m[1][0] > '9' {
		return ""
	}
	return m[2] + " (" + strconv.Itoa(n) + ")"
}

// isJurisdiction reports whether a name is a country's, or starts with one and a point.
func isJurisdiction(name string) bool {
	first, _, _ := strings.Cut(name, ". ")
	return IsCountry(first)
}

func isGiven(word string) bool {
	folded := plain.Fold(word)
	return isInitial(word) || slices.Contains(spanishGiven, folded) || slices.Contains(portugueseGiven, folded) || slices.Contains(otherGiven, folded)
}

func isInitial(word string) bool {
	letters := []rune(word)
	return len(letters) >= 2 && letters[1] == '.' && unicode.IsUpper(letters[0])
}

func isParticle(word string) bool { return slices.Contains(particles, plain.Fold(word)) }

// Inverted returns a person's name with the surname first (AACR2 22.5C and 22.5D): a Spanish one by its
// first surname, and any other by its last. The language is that of the item, and settles what the name leaves open.
func Inverted(name, language string) string {
	words := strings.Fields(name)
	for len(words) > 2 && slices.Contains(honorifics, strings.TrimSuffix(plain.Fold(words[0]), ".")) {
		words = words[1:]
	}
	// A script without capitals has customs of its own.
	if len(words) < 2 || strings.Contains(name, ",") || !strings.ContainsFunc(name, unicode.IsUpper) || isInitial(words[len(words)-1]) && len(words) == 2 {
		return name
	}
	at := len(words) - 1
	for at > 1 && slices.Contains(kinship, strings.TrimSuffix(plain.Fold(words[at]), ".")) {
		at--
	}
	if isSpanish(words, language) {
		at = firstSurname(words)
	}
	// An article, and what is joined to the surname with a capital, go with it: "Las Heras", "Van Dijk", "San Martín".
	for at > 1 && isParticle(words[at-1]) && unicode.IsUpper([]rune(words[at-1])[0]) {
		at--
	}
	return strings.Join(words[at:], " ") + ", " + strings.Join(words[:at], " ")
}

func isSpanish(words []string, language string) bool {
	folded := plain.Words(strings.Join(words, " "))
	has := func(some ...string) bool {
		return slices.ContainsFunc(folded, func(word string) bool { return slices.Contains(some, word) })
	}
	last := len(folded) - 1
	switch {
	case last < 1:
		return false
	case has("y"), slices.ContainsFunc(folded[1:], isSpanishSurname) && !strings.ContainsAny(strings.Join(words, ""), "ãõçêô") && !has("da", "do", "dos", "das"):
		return true
	case language == "por", has("da", "do", "dos", "das", "filho", "neto", "junior"), has(portugueseGiven...), has(portugueseSurnames...) && language != "spa",
		strings.ContainsAny(strings.Join(words, ""), "ãõçêô"):
		return false
	}
	return !slices.Contains(otherGiven, folded[0]) && (slices.Contains(spanishGiven, folded[0]) || language == "spa" && !isInitial(words[0]))
}

func isSpanishSurname(word string) bool {
	return len(word) > 4 && strings.HasSuffix(word, "ez") || slices.Contains(spanishSurnames, word)
}

// firstSurname returns the place of the word that follows the given names and any preposition.
func firstSurname(words []string) int {
	var names []int // A particle is no name, and "y" joins two surnames.
	for at, word := range words {
		if word == "y" && len(names) > 1 {
			return names[len(names)-1]
		} else if !isParticle(word) || at == 0 {
			names = append(names, at)
		}
	}
	for i, at := range names[1:] {
		// With two words left and one given name so far, the first may be a second given name.
		left := len(names) - 1 - i
		if !isGiven(words[at]) && left <= 3 || left == 1 || left == 2 && i > 0 && !isInitial(words[at]) && slices.Contains(alsoSurnames, plain.Fold(words[at])) {
			return at
		}
	}
	return len(words) - 1
}

// IsInverted reports whether a text is one person's name with the surname first, and not two names.
func IsInverted(text string) bool {
	if at := datedName().FindStringIndex(text); at != nil {
		return !strings.Contains(text[at[1]:], ",")
	}
	surname, given, found := strings.Cut(text, ", ")
	before, after := strings.Fields(surname), strings.Fields(given)
	if !found || len(before) == 0 || len(after) == 0 || strings.ContainsAny(given, ",:") || conjunction().MatchString(given) || KindOf(text) != Person {
		return false
	}
	isTitled := slices.Contains(honorifics, strings.TrimSuffix(plain.Fold(before[0]), "."))
	return isCapital(given) && (len(before) == 1 || len(after) == 1 || !isGiven(before[0]) && !isInitial(before[0]) && !isTitled)
}

// IsPersonal reports whether a text starts as a person's name does, in either order.
func IsPersonal(text string) bool {
	const longest = 5
	first, _, _ := strings.Cut(text, ";")
	words := strings.Fields(first)
	return len(words) > 1 && len(words) <= longest && !strings.ContainsAny(first, "0123456789") && (IsInverted(first) || isGiven(words[0]) || isInitial(words[0]))
}
