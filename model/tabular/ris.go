package tabular

import (
	"regexp"
	"slices"
	"strings"
)

var (
	risStart = regexp.MustCompile(`(?m)^TY {1,2}- `)
	risLine  = regexp.MustCompile(`^([A-Z][A-Z0-9]) {1,2}-(?:\s|$)`)
)

// IsRIS reports whether a text starts as a file of references does, perhaps after a few lines about itself.
func IsRIS(start []byte) bool { return risStart.Match(start[:min(len(start), 400)]) }

// ReadRIS reads references as a table: a row of their tags, and then one for each. A repeated tag gives a cell of several lines.
func ReadRIS(text string) (rows []Row, err error) {
	var (
		tags        []string
		cells       [][]string
		first, line int
		column      = -1
	)
	finish := func() {
		joined := make([]string, len(cells))
		for i, pieces := range cells {
			joined[i] = strings.Join(pieces, "")
		}
		rows, err = appendRow(rows, first, joined)
		cells, column = nil, -1
	}
	for piece := range strings.Lines(text) {
		line++
		m := risLine.FindStringSubmatch(piece[:min(len(piece), len("TY  - "))])
		if m != nil && (m[1] == "TY" || m[1] == "ER") {
			if finish(); err != nil {
				return nil, err
			}
		}
		switch {
		case m == nil && column >= 0: // The line goes on from the one before.
			cells[column] = append(cells[column], " ", strings.TrimSpace(piece))
		case m != nil && m[1] != "ER":
			if column = slices.Index(tags, m[1]); column < 0 {
				column, tags = len(tags), append(tags, m[1])
			}
			if len(cells) == 0 {
				first = line
			}
			cells = append(cells, make([][]string, max(0, column+1-len(cells)))...)
			if len(cells[column]) > 0 {
				cells[column] = append(cells[column], "\n")
			}
			cells[column] = append(cells[column], strings.TrimSpace(piece[len(m[0]):]))
		}
	}
	if finish(); err != nil || len(rows) == 0 {
		return nil, err
	}
	return slices.Insert(rows, 0, Row{Cells: tags}), nil
}
