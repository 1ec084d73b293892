package store

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// decimalPoint joins the parts of a number such as 551.4 into one word, since SQLite takes any character outside ASCII for a letter.
const decimalPoint = "·"

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// decimalsIn returns each such number that starts a word.
func decimalsIn(text string) (words []string) {
	for at := 0; at < len(text); at++ {
		end := at
		for end < len(text) && (isDigit(text[end]) || text[end] == '.' && end > at && end+1 < len(text) && isDigit(text[end+1])) {
			end++
		}
		if end == at {
			continue
		}
		if before, _ := utf8.DecodeLastRuneInString(text[:at]); !unicode.IsLetter(before) && strings.Contains(text[at:end], ".") {
			words = append(words, strings.ReplaceAll(text[at:end], ".", decimalPoint))
		}
		at = end
	}
	return words
}

// wordList collects folded words, mostly once each. Indexing takes half of an import's time, and most of a record's words are repeats.
type wordList struct {
	text []byte
	// seen has the hashes of recent words, and column that in which each was last. One that is forgotten is only added again.
	seen   [1024]uint64
	column [1024]uint8
	// current counts the columns. The last, which is only searched with the others, takes no word that they have.
	current uint8
	isLast  bool
	// initials has those of the current column's words.
	initials initials
	folded   map[string]string
}

// initials is a set of ASCII letters and digits. A search for one tests a bit of each record, where the index would merge thousands of lists.
type initials int64

const initialSigns = "0123456789abcdefghijklmnopqrstuvwxyz"

var initialOf = func() (table [256]initials) {
	for i := range len(initialSigns) {
		table[initialSigns[i]] = 1 << i
	}
	return table
}()

var wordLists = sync.Pool{New: func() any { return new(wordList) }}

// inWord gives each byte of a word as it is indexed, and 0 for any other.
var inWord = func() (table [256]byte) {
	for c := range table {
		if c >= utf8.RuneSelf || unicode.IsLetter(rune(c)) || isDigit(byte(c)) {
			table[c] = byte(c)
		}
		if c >= 'A' && c <= 'Z' {
			table[c] = byte(c - 'A' + 'a')
		}
	}
	return table
}()

func (w *wordList) add(texts ...string) {
	for _, text := range texts {
		if plain.IsASCII(text) {
			w.addFolded(text, text)
		} else {
			w.addFolded(w.foldedWhereNeeded(text), text)
		}
		if !w.isLast && (strings.Contains(text, "'") || strings.Contains(text, "’")) {
			w.addElided(text)
		}
	}
}

func (w *wordList) addFolded(text, original string) {
	const prime = 1099511628211 // Of the FNV hash.
	out, hasDecimal := slices.Grow(w.text, len(text)+1), false
	for i := 0; i < len(text); i++ {
		start, hash := len(out), uint64(0)
		for ; i < len(text) && inWord[text[i]] != 0; i++ {
			out, hash = append(out, inWord[text[i]]), (hash^uint64(inWord[text[i]]))*prime
		}
		if len(out) == start {
			continue
		}
		hasDecimal = hasDecimal || isDigit(out[start]) && i+1 < len(text) && isDigit(text[i+1])
		w.initials |= initialOf[out[start]]
		if slot := hash % uint64(len(w.seen)); len(out) == start+1 || w.seen[slot] == hash && (w.isLast || w.column[slot] == w.current) {
			out = out[:start]
		} else {
			w.seen[slot], w.column[slot], out = hash, w.current, append(out, ' ')
		}
	}
	if w.text = out; hasDecimal {
		for _, number := range decimalsIn(original) {
			w.text = append(append(w.text, number...), ' ')
		}
	}
}

// foldedWhereNeeded leaves alone the words that are ASCII, which is several times quicker, and remembers the others.
func (w *wordList) foldedWhereNeeded(text string) string {
	const remembered = 1 << 13
	if w.folded == nil || len(w.folded) > remembered {
		w.folded = map[string]string{}
	}
	words := strings.Split(text, " ")
	for i, word := range words {
		if plain.IsASCII(word) {
			continue
		}
		folded, known := w.folded[word]
		if !known {
			folded = strings.Join(unjoined(plain.Words(word)), " ")
			w.folded[strings.Clone(word)] = folded
		}
		words[i] = folded
	}
	return strings.Join(words, " ")
}

// unjoined makes a word of each character of Chinese and Japanese, which put no spaces between theirs.
func unjoined(words []string) []string {
	isWord := func(r rune) bool {
		return r > '\u2e7f' && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
	}
	text := strings.Join(words, " ")
	if !strings.ContainsFunc(text, isWord) {
		return words
	}
	var spaced []rune
	for _, r := range text {
		if isWord(r) {
			spaced = append(spaced, ' ', r, ' ')
		} else {
			spaced = append(spaced, r)
		}
	}
	return strings.Fields(string(spaced))
}

// take ends a column, and returns its words and their initials.
func (w *wordList) take() (string, initials) {
	text, set := string(w.text), w.initials
	w.text, w.current, w.initials = w.text[:0], w.current+1, 0
	return text, set
}

// elided matches a letter that an apostrophe joins to a word.
var elided = lazy.Regexp(`(?:^|\PL)(\pL)['’](\pL{2,})`)

// addElided lets odonnell find O'Donnell.
func (w *wordList) addElided(text string) {
	for _, m := range elided().FindAllStringSubmatch(text, -1) {
		w.add(m[1] + m[2])
	}
}
