package learn

import (
	"fasciculo/model/plain"
)

// token is a word with the gap before it. A text's last token has only a gap.
type token struct {
	gap, word, folded string
	// at is the offset of the gap.
	at int
}

func (t token) wordAt() int { return t.at + len(t.gap) }

func (t token) end() int { return t.wordAt() + len(t.word) }

func tokenise(text string) []token {
	var tokens []token
	at := 0
	for _, m := range word.FindAllStringIndex(text, -1) {
		tokens = append(tokens, token{gap: text[at:m[0]], word: text[m[0]:m[1]], folded: plain.Fold(text[m[0]:m[1]]), at: at})
		at = m[1]
	}
	return append(tokens, token{gap: text[at:], at: at})
}

// pair is a word of the right answer and the one that the student wrote for it.
type pair struct{ want, got int }

// align pairs equal words in order. Opening a difference costs more than
// lengthening it, so a missing element is one difference even where its words occur nearby.
func align(want, got []token) []pair {
	const opening = 1
	n, m := len(want)-1, len(got)-1
	// cost[s][at(i, j)] is that of the rest from words i and j, with s 1 inside a difference.
	cost := [2][]int32{make([]int32, (n+1)*(m+1)), make([]int32, (n+1)*(m+1))}
	at := func(i, j int) int { return i*(m+1) + j }
	skip := func(i, j int) (int32, bool) {
		if j == m || i < n && cost[1][at(i+1, j)] <= cost[1][at(i, j+1)] {
			return cost[1][at(i+1, j)] + 1, true
		}
		return cost[1][at(i, j+1)] + 1, false
	}
	equal := func(i, j int) bool { return i < n && j < m && want[i].folded == got[j].folded }
	for i := n; i >= 0; i-- {
		for j := m; j >= 0; j-- {
			if i == n && j == m {
				continue
			}
			skipped, _ := skip(i, j)
			cost[0][at(i, j)], cost[1][at(i, j)] = skipped+opening, skipped
			for s := 0; s < 2 && equal(i, j); s++ {
				cost[s][at(i, j)] = min(cost[s][at(i, j)], cost[0][at(i+1, j+1)])
			}
		}
	}
	var pairs []pair
	for i, j, s := 0, 0, 0; i < n || j < m; {
		if equal(i, j) && cost[s][at(i, j)] == cost[0][at(i+1, j+1)] {
			pairs, i, j, s = append(pairs, pair{i, j}), i+1, j+1, 0
		} else if _, wanted := skip(i, j); wanted {
			i, s = i+1, 1
		} else {
			j, s = j+1, 1
		}
	}
	return append(pairs, pair{n, m})
}
