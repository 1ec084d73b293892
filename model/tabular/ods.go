package tabular

import (
	"bytes"
	"cmp"
)

// odsReader follows the content of an OpenDocument spreadsheet (ODF 1.3, part 3, section 9).
type odsReader struct {
	tabs []Tab
	// hidden has the styles of hidden sheets, and style the one being read.
	hidden map[string]bool
	style  string
	merges []merge

	cells                       []string
	line, column, lines, copies int
	// value is that of the cell being read, unless it is its text.
	value string
	text  cellText
	// inText counts the open paragraphs, and inNote the open comments and drawings, whose text is not the cell's.
	inText, inNote int
	// repeats is how many more cells may be made by repeating.
	repeats int
}

func readODS(p *parts) ([]Tab, error) {
	r := odsReader{hidden: map[string]bool{}, repeats: 4 * maxRows}
	err := p.walk("content.xml", visitor{start: r.start, end: r.end, text: func(text []byte) {
		if r.inText > 0 && r.inNote == 0 {
			r.text.add(text)
		}
	}})
	return r.tabs, err
}

func (r *odsReader) start(name string, a attributes) error {
	if name == "annotation" || name == "frame" || name == "custom-shape" {
		r.inNote++
	} else if r.inNote > 0 {
		return nil
	}
	switch name {
	case "style":
		r.style = a.get("name")
	case "table-properties":
		r.hidden[r.style] = a.get("display") == "false"
	case "table":
		r.tabs, r.line, r.merges = append(r.tabs, Tab{Name: a.get("name"), Hidden: r.hidden[a.get("style-name")]}), 1, nil
	case "table-row":
		r.cells, r.column, r.lines = r.cells[:0], 0, a.count("number-rows-repeated")
	case "table-cell", "covered-table-cell":
		r.copies, r.text = a.count("number-columns-repeated"), r.text[:0]
		r.value = cmp.Or(numberText(a.get("value")), isoDateText(a.get("date-value"), dayLayout))
		if truth := a.get("boolean-value"); truth != "" {
			r.value = booleanText(truth == "true")
		}
		if span := a.count("number-rows-spanned"); span > 1 {
			r.merges = append(r.merges, merge{r.column, r.line, r.line + span - 1})
		}
	case "p", "h":
		r.inText++
	case "s", "tab":
		r.text.add([]byte(" "))
	case "line-break":
		r.text.add([]byte("\n"))
	}
	return nil
}

func (r *odsReader) end(name string) (err error) {
	if name == "annotation" || name == "frame" || name == "custom-shape" {
		r.inNote--
	} else if r.inNote > 0 || len(r.tabs) == 0 {
		return nil
	}
	switch name {
	case "p", "h":
		r.inText--
		r.text.add([]byte("\n"))
	case "table-cell", "covered-table-cell":
		r.text = bytes.TrimSuffix(r.text, []byte("\n"))
		text := cmp.Or(r.value, r.text.take())
		for i := 0; i < r.copies && text != "" && err == nil; i++ {
			r.cells, err = withCell(r.cells, r.line, r.column+i, text)
		}
		r.column += r.copies
	case "table-row":
		tab := &r.tabs[len(r.tabs)-1]
		if r.repeats -= (r.lines - 1) * len(r.cells); r.repeats < 0 {
			return tooLarge(r.line)
		}
		for i := 0; i < r.lines && len(r.cells) > 0 && err == nil; i++ {
			tab.Rows, err = appendRow(tab.Rows, r.line+i, r.cells)
		}
		r.line += r.lines
	case "table":
		fillMerged(r.tabs[len(r.tabs)-1].Rows, r.merges)
	}
	return err
}
