package tabular

import (
	"cmp"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// xlsxBook is what the sheets of a workbook share. The parts are walked here because
// excelize, when it streams, tells neither which cells are dates nor which are merged.
type xlsxBook struct {
	*parts
	shared []string
	// styles has the layout in which each style's dates are written, or "" if it is not of dates.
	styles []string
	is1904 bool
}

func readXLSX(p *parts) (tabs []Tab, err error) {
	book, targets, ids := xlsxBook{parts: p}, map[string]string{}, []string(nil)
	err = cmp.Or(p.walk("xl/workbook.xml", visitor{start: func(name string, a attributes) error {
		switch name {
		case "sheet":
			tabs, ids = append(tabs, Tab{Name: a.get("name"), Hidden: cmp.Or(a.get("state"), "visible") != "visible"}), append(ids, a.get("id"))
		case "workbookPr":
			book.is1904 = book.is1904 || a.get("date1904") == "1" || a.get("date1904") == "true"
		}
		return nil
	}}), p.walk("xl/_rels/workbook.xml.rels", visitor{start: func(_ string, a attributes) error {
		target, isWhole := strings.CutPrefix(a.get("Target"), "/")
		if !isWhole {
			target = path.Join("xl", target)
		}
		targets[a.get("Id")], targets[path.Base(a.get("Type"))] = target, target
		return nil
	}}))
	if name := cmp.Or(targets["sharedStrings"], "xl/sharedStrings.xml"); err == nil && p.find(name) != nil {
		err = book.readShared(name)
	}
	if name := cmp.Or(targets["styles"], "xl/styles.xml"); err == nil && p.find(name) != nil {
		err = book.readStyles(name)
	}
	for i := 0; i < len(tabs) && err == nil; i++ {
		tabs[i].Rows, err = book.readSheet(targets[ids[i]])
	}
	return tabs, err
}

// richText gathers the runs of a text, without their phonetic guides, or a cell's value.
type richText struct {
	cellText
	inText, inGuide bool
}

func (r *richText) mark(name string, opens bool) {
	switch name {
	case "t", "v":
		r.inText = opens
	case "rPh":
		r.inGuide = opens
	}
}

func (r *richText) write(text []byte) {
	if r.inText && !r.inGuide {
		r.add(text)
	}
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescaped(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(found string) string {
		n, _ := strconv.ParseUint(found[2:6], 16, 16) // They are hexadecimal digits.
		return string(rune(n))
	})
}

func (b *xlsxBook) readShared(part string) error {
	var text richText
	return b.walk(part, visitor{
		start: func(name string, _ attributes) error { text.mark(name, true); return nil }, text: text.write,
		end: func(name string) error {
			if text.mark(name, false); name == "si" {
				b.shared = append(b.shared, unescaped(text.take()))
			}
			return nil
		},
	})
}

func (b *xlsxBook) readStyles(part string) error {
	codes, inCells := map[int]string{}, false
	return b.walk(part, visitor{start: func(name string, a attributes) error {
		id, _ := strconv.Atoi(a.get("numFmtId")) // With none it is the general format.
		if _, known := codes[id]; name == "numFmt" && !known {
			codes[id] = a.get("formatCode")
		} else if name == "xf" && inCells {
			b.styles = append(b.styles, dateLayout(id, codes[id]))
		}
		inCells = inCells || name == "cellXfs"
		return nil
	}, end: func(name string) error { inCells = inCells && name != "cellXfs"; return nil }})
}

func (b *xlsxBook) readSheet(part string) (rows []Row, err error) {
	var (
		text         richText
		cells        []string
		merges       []merge
		line, column int
		kind, layout string
	)
	err = b.walk(part, visitor{text: text.write, start: func(name string, a attributes) error {
		switch text.mark(name, true); name {
		case "row":
			line, cells = max(line+1, a.count("r")), cells[:0]
			column = 0
		case "c":
			at, _ := cellPlace(a.get("r"))
			column, kind, layout = max(column+1, at), a.get("t"), ""
			if style, err := strconv.Atoi(a.get("s")); err == nil && style >= 0 && style < len(b.styles) {
				layout = b.styles[style]
			}
		case "mergeCell":
			from, to, _ := strings.Cut(a.get("ref"), ":")
			first, top := cellPlace(from)
			if _, bottom := cellPlace(to); bottom > top && first > 0 {
				merges = append(merges, merge{first - 1, top, bottom})
			}
		}
		return nil
	}, end: func(name string) (err error) {
		if text.mark(name, false); name == "row" {
			rows, err = appendRow(rows, line, cells)
		} else if name == "c" {
			cells, err = withCell(cells, line, column-1, b.value(text.take(), kind, layout))
		}
		return err
	}})
	fillMerged(rows, merges)
	return rows, err
}

// cellPlace reads a reference such as "B7". Both count from 1, and are 0 if it is none.
func cellPlace(reference string) (column, line int) {
	column, line, err := excelize.CellNameToCoordinates(reference)
	if err != nil {
		return 0, 0
	}
	return column, line
}

func (b *xlsxBook) value(stored, kind, layout string) string {
	switch kind {
	case "s":
		if at, err := strconv.Atoi(strings.TrimSpace(stored)); err == nil && at >= 0 && at < len(b.shared) {
			return b.shared[at]
		}
	case "b":
		return booleanText(stored == "1")
	case "d":
		return isoDateText(stored, cmp.Or(layout, dayLayout))
	case "", "n":
		return serialText(strings.TrimSpace(stored), layout, b.is1904)
	}
	return unescaped(stored)
}
