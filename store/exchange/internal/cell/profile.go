package cell

import (
	"slices"
	"strings"
)

// Profile is the cells of a column in the first rows of a sheet.
type Profile struct {
	// Cells has one for each row, and Filled those that are not blank.
	Cells, Filled []string
}

// NewProfile takes a cell of each row.
func NewProfile(cells []string) Profile {
	for i, text := range cells {
		if cells[i] = Whole(text); IsBlank(text) {
			cells[i] = ""
		}
	}
	return Profile{Cells: cells, Filled: slices.DeleteFunc(slices.Clone(cells), func(text string) bool { return text == "" })}
}

// Fill returns the share of the rows that have something.
func (p Profile) Fill() float64 { return share(len(p.Filled), len(p.Cells)) }

func share(some, all int) float64 { return float64(some) / float64(max(1, all)) }

// Share returns that of the filled cells that pass a test, of some hundreds spread over them.
func (p Profile) Share(is func(string) bool) float64 {
	const enough = 200
	passed, tried := 0, 0
	for i := 0; i < len(p.Filled); i += 1 + len(p.Filled)/enough {
		if tried++; is(p.Filled[i]) {
			passed++
		}
	}
	return share(passed, tried)
}

// Mostly reports whether most of the filled cells pass a test.
func (p Profile) Mostly(is func(string) bool) bool { return p.Share(is) > 0.6 }

// Distinct returns the share of the filled cells that repeat no other.
func (p Profile) Distinct() float64 {
	return share(len(slices.Compact(slices.Sorted(slices.Values(p.Filled)))), len(p.Filled))
}

// IsUnique reports whether hardly any filled cell repeats another.
func (p Profile) IsUnique() bool { return p.Distinct() >= 0.9 }

// Words returns the mean number of words in a filled cell.
func (p Profile) Words() float64 {
	words := 0
	for _, text := range p.Filled {
		words += len(strings.Fields(text))
	}
	return share(words, len(p.Filled))
}

// Counts reports whether the cells count the rows, whatever another column says: nearly each is one more than the one before.
// With some titles, it must also do so wherever the title changes, since the numbers of one title count its rows too.
func (p Profile) Counts(titles Profile) bool {
	steps, changes, stepsAtChanges, last, title := 0, 0, 0, "", ""
	for i, text := range p.Cells {
		if text = strings.TrimRight(text, ".-)"); text == "" {
			continue
		}
		isStep := IsInteger(text) && IsInteger(last) && atoi(text) == atoi(last)+1
		if isStep {
			steps++
		}
		if i < len(titles.Cells) && titles.Cells[i] != "" && titles.Cells[i] != title {
			if title = titles.Cells[i]; last != "" {
				if changes++; isStep {
					stepsAtChanges++
				}
			}
		}
		last = text
	}
	return len(p.Filled) >= 2 && share(steps, len(p.Filled)-1) >= 0.8 && (titles.Cells == nil || changes > 0 && share(stepsAtChanges, changes) >= 0.8)
}

// VariesWithin returns the share of the rows with the same key as the row before in which this column differs, and how many those are.
func (p Profile) VariesWithin(keys []string) (varied float64, repeats int) {
	differ, last := 0, map[string]string{}
	for i, text := range p.Cells {
		if before, seen := last[keys[i]]; seen && text != "" {
			if repeats++; before != text {
				differ++
			}
		}
		if text != "" {
			last[keys[i]] = text
		}
	}
	return share(differ, repeats), repeats
}
