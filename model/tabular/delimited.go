package tabular

import "strings"

const delimiters = "\t;,|"

// ReadText reads text whose cells are separated by tabs, semicolons, commas or bars. A quotation mark
// that does not enclose a cell is part of its text. encoding/csv would refuse the file, or take the next rows for that cell.
func ReadText(text string) (rows []Row, err error) {
	if text = strings.TrimRight(text, "\x1a"); !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	s := scanner{text: text, line: 1, unquoted: strings.HasPrefix(text, "publication_title\t")} // As KBART is.
	tried := delimiters
	if first, rest, _ := strings.Cut(text, "\n"); len(strings.TrimSuffix(first, "\r")) == len("sep=;") &&
		strings.HasPrefix(first, "sep=") && strings.ContainsAny(first[4:5], delimiters) {
		tried, s.text, s.line = first[4:5], rest, 2
	}
	s.delimiter, s.width = s.findDelimiter(tried)
	rows = make([]Row, 0, min(maxRows, strings.Count(text, "\n")+1))
	for cells := []string(nil); s.text != "" && err == nil; {
		line := s.line
		cells = s.row(cells[:0])
		rows, err = appendRow(rows, line, cells)
	}
	if len(rows) == 0 {
		return nil, err
	}
	return rows, err
}

// scanner cuts rows from the front of a text.
type scanner struct {
	text      string
	line      int
	delimiter byte
	// width is the usual number of cells in a row, or 0.
	width    int
	unquoted bool
}

// findDelimiter takes the one that cuts the most of the first rows into the same number of cells.
func (s scanner) findDelimiter(tried string) (best byte, width int) {
	const sample = 30
	best, bestScore := tried[0], 0
	for _, delimiter := range []byte(tried) {
		trial, rowsOf := scanner{text: s.text[:min(len(s.text), 1<<16)], delimiter: delimiter, unquoted: s.unquoted}, map[int]int{}
		first := 0
		for i := 0; i < sample && trial.text != ""; i++ {
			cells := len(trial.row(nil))
			if rowsOf[cells]++; i == 0 {
				first = cells
			}
		}
		for cells, rows := range rowsOf {
			// In a list of one column, some titles have a comma.
			isLone := first == 1 && len(tried) > 1 && delimiter != '\t' && rows < rowsOf[1] && rowsOf[1] > 2 && cells <= 2
			if score := rows*maxColumns + min(cells, maxColumns-1); cells > 1 && score > bestScore && !isLone {
				best, width, bestScore = delimiter, cells, score
			}
		}
	}
	return best, width
}

func (s *scanner) row(cells []string) []string {
	for more := true; more; {
		cell, length := s.cell(len(cells))
		if strings.HasPrefix(cell, "'") && looksLikeFormula(cell) {
			cell = cell[1:]
		} else if len(cell) > 3 && strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell, `"`) {
			cell = cell[2 : len(cell)-1] // How people keep leading zeros.
		}
		if len(cells) <= maxColumns || strings.TrimSpace(cell) != "" && len(cells) == maxColumns+1 {
			cells = append(cells, cell)
		}
		more = length < len(s.text) && s.text[length] == s.delimiter
		s.text = s.text[min(len(s.text), length+1):]
	}
	s.line++
	return cells
}

// cell returns the text of the next one, which has some before it in its row, and its length in the file.
func (s *scanner) cell(before int) (cell string, length int) {
	if open := len(s.text) - len(strings.TrimLeft(s.text, " ")) + 1; strings.HasPrefix(s.text[open-1:], `"`) {
		if end, length := s.closing(open); end >= 0 && !s.swallows(s.text[open:end], before, length) {
			s.line += strings.Count(s.text[:end], "\n")
			return strings.ReplaceAll(s.text[open:end], `""`, `"`), length
		} else if end, length := s.careless(open); end >= 0 && !s.unquoted {
			return s.text[open:end], length
		}
	}
	for length < len(s.text) && s.text[length] != s.delimiter && s.text[length] != '\n' {
		length++
	}
	return strings.TrimSuffix(s.text[:length], "\r"), length
}

// endAfter returns where a cell ends if only blanks follow some place, and otherwise -1.
func (s *scanner) endAfter(at int) int {
	if at = len(s.text) - len(strings.TrimLeft(s.text[at:], " \r")); at < len(s.text) && s.text[at] != s.delimiter && s.text[at] != '\n' {
		return -1
	}
	return at
}

// closing returns the place of the mark that closes a cell as RFC 4180 has it, or -1, and the cell's length.
func (s *scanner) closing(at int) (end, length int) {
	for {
		next := strings.IndexByte(s.text[at:], '"')
		if at += next + 1; next < 0 {
			return -1, 0
		} else if strings.HasPrefix(s.text[at:], `"`) {
			at++
		} else if length = s.endAfter(at); length < 0 {
			return -1, 0
		} else {
			return at - 1, length
		}
	}
}

// swallows reports whether what two marks enclose is really the cells between two stray ones, such as ditto marks.
func (s *scanner) swallows(inside string, before, length int) bool {
	delimiter := string(s.delimiter)
	first, rest, isBroken := strings.Cut(inside, "\n")
	if s.unquoted { // Unless a spreadsheet has saved it again.
		return isBroken || strings.Contains(inside, delimiter) || !strings.ContainsAny(inside, `,"`)
	} else if !isBroken {
		return inside != "" && strings.Trim(inside, delimiter) == "" && before+1+s.cellsLeft(length) < s.width
	}
	last := rest[strings.LastIndexByte(rest, '\n')+1:]
	return s.width > 1 && before+1+strings.Count(first, delimiter) == s.width && strings.Count(last, delimiter)+1+s.cellsLeft(length) == s.width
}

// cellsLeft counts the delimiters from some place to the end of its line.
func (s *scanner) cellsLeft(at int) int {
	line, _, _ := strings.Cut(s.text[at:min(len(s.text), at+1<<16)], "\n")
	return strings.Count(line, string(s.delimiter))
}

// careless is closing for a cell on one line, from a program that does not double the marks inside it. The first of those opens a quotation.
func (s *scanner) careless(open int) (end, length int) {
	line, _, _ := strings.Cut(s.text[:min(len(s.text), 1<<16)], "\n")
	inner := strings.IndexByte(line[min(open, len(line)):], '"') + open
	if inner < open || inner > open && !strings.ContainsRune(" (0123456789", rune(line[inner-1])) {
		return -1, 0
	}
	for end = inner + 1; end < len(line); end++ {
		if line[end] == '"' {
			if length = s.endAfter(end + 1); length >= 0 {
				return end, length
			}
		}
	}
	return -1, 0
}
