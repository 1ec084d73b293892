package store

import (
	"hash/maphash"
	"strings"
	"unicode"
	"unicode/utf8"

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
	// seen has the hashes of recent words. One that is forgotten is only added again.
	seen [1024]uint64
}

var wordSeed = maphash.MakeSeed()

func (w *wordList) add(texts ...string) {
	for _, text := range texts {
		for _, number := range decimalsIn(text) {
			w.text = append(append(w.text, number...), ' ')
		}
		if !plain.IsASCII(text) {
			text = foldedWhereNeeded(text)
		}
		start := len(w.text)
		for i := 0; i <= len(text); i++ {
			c := byte(' ')
			if i < len(text) {
				c = text[i]
			}
			switch {
			case c >= 'a' && c <= 'z', c >= '0' && c <= '9', c >= 0x80:
				w.text = append(w.text, c)
			case c >= 'A' && c <= 'Z':
				w.text = append(w.text, c-'A'+'a')
			case len(w.text) > start:
				hash := maphash.Bytes(wordSeed, w.text[start:])
				if slot := &w.seen[hash%uint64(len(w.seen))]; *slot == hash {
					w.text = w.text[:start]
				} else {
					*slot, w.text = hash, append(w.text, ' ')
					start = len(w.text)
				}
			}
		}
	}
}

// foldedWhereNeeded leaves alone the words that are ASCII, which is several times quicker.
func foldedWhereNeeded(text string) string {
	words := strings.Split(text, " ")
	for i, word := range words {
		if !plain.IsASCII(word) {
			words[i] = strings.Join(plain.Words(word), " ")
		}
	}
	return strings.Join(words, " ")
}

// take returns the words so far. Those of a column that is searched by itself must not be left out for being in another.
func (w *wordList) take() string {
	text := string(w.text)
	w.text = w.text[:0]
	clear(w.seen[:])
	return text
}
