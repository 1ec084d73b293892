package store

import (
	"cmp"
	"context"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
)

// namesake is a record that has the control number of one that comes in.
type namesake struct {
	id             model.RecordID
	title, sortKey string
}

func scanNamesake(row sqlRow) (n namesake, err error) {
	err = row.Scan(&n.id, &n.title, &n.sortKey)
	return n, err
}

// sameWork returns the namesake that a record is, or 0. In one file their titles must be equal.
// One from before may have, or have had, a title that is only alike.
func (im *importer) sameWork(ctx context.Context, in arrival, namesakes []namesake) (model.RecordID, error) {
	if at := slices.IndexFunc(namesakes, func(n namesake) bool { return n.sortKey == in.derived.sortKey }); at >= 0 {
		return namesakes[at].id, nil
	}
	for _, n := range namesakes {
		if n.id >= im.firstRecord || im.links.rewritten[n.id] {
			continue
		}
		titles, err := formerTitles(ctx, im.tx, n.id)
		isAlike := func(title string) bool { return title != "" && areAlike(title, in.derived.title) }
		if err != nil {
			return 0, err
		} else if n.title == "" || slices.ContainsFunc(append(titles, n.title), isAlike) {
			return n.id, nil
		}
	}
	return 0, nil
}

// formerTitles returns those of a record's versions, and the one that it was imported with.
func formerTitles(ctx context.Context, q querier, id model.RecordID) ([]string, error) {
	titles, err := list(ctx, q, func(row sqlRow) (string, error) {
		var content recordContent
		text, err := scanValue[[]byte](row)
		err = cmp.Or(err, json.Unmarshal(text, &content))
		return model.Record{Description: content.Description}.Title(), err
	}, `SELECT content FROM versions WHERE record_id = ?`, id)
	packed, failed := readOriginal(ctx, q, id)
	return append(titles, model.Record{Description: marc.Unpack(packed).Describe("es")}.Title()), cmp.Or(err, failed)
}

var numberWord = regexp.MustCompile(`^(?:[0-9]+|[ivx]+)$`)

// areAlike reports whether one title could be a correction of another: it has the same numbers, and
// either the other's words with no more than as many again, or no more than a slip in each word.
func areAlike(a, b string) bool {
	short, long := plain.Words(strings.ToLower(a)), plain.Words(strings.ToLower(b))
	if len(short) > len(long) {
		short, long = long, short
	}
	numbers := func(words []string) []string {
		return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !numberWord.MatchString(word) })
	}
	if !slices.Equal(numbers(short), numbers(long)) {
		return false
	}
	rest := short
	for _, word := range long {
		if len(rest) > 0 && plain.IsSlip(rest[0], word) {
			rest = rest[1:]
		}
	}
	return len(rest) == 0 && len(long) <= 2*len(short) || strings.Join(short, "") == strings.Join(long, "")
}
