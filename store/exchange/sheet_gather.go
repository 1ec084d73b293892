package exchange

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// group is the rows of one record.
type group struct {
	rows     []rowPlace
	material isbd.Material
	// ofIssues is set where they are a serial's issues.
	ofIssues bool
	// numbers are the valid ones that it goes by, and lastNumber the ISSN of its last row, valid or not.
	numbers    []string
	lastNumber int
	// author tells serials of one title apart.
	author string
	// sharesWith, unless empty, is an earlier record's title, which has this one's first number.
	sharesWith string
}

// rowPlace is small, since a sheet may have a million rows. dated is 0, or how far up the row is that has its year.
type rowPlace struct{ sheet, row, dated int32 }

// gathering parts the rows of some sheets by their records, in the order of each one's first row.
type gathering struct {
	sheets []*reading
	groups []*group
	// byWords finds groups by what their rows say, and byNumber by a valid number and the title.
	byWords  map[string][]*group
	byNumber map[string]*group
	// titles has the first that each valid number came with.
	titles map[string]string
	// remarks are the rows that are left out, and what is said of the file as a whole.
	remarks []store.Incoming
	// inventories are the numbers that the rows give their copies, where those are digits alone.
	inventories []int
}

func (g *gathering) row(at rowPlace) row {
	sheet := g.sheets[at.sheet]
	r := row{reading: sheet, Row: &sheet.Rows[at.row]}
	if at.dated > 0 {
		r.dated = &sheet.Rows[at.row-at.dated]
	}
	return r
}

func (g *gathering) remark(r row, severity finding.Severity, code string, args ...string) {
	in := store.Incoming{Place: r.place(), Omitted: true, Warnings: []error{finding.New(severity, code, args...)}}
	if severity == finding.Error {
		in = store.Incoming{Place: r.place(), Refusal: in.Warnings[0]}
	}
	g.remarks = append(g.remarks, in)
}

func gather(ctx context.Context, sheets []*Sheet, isNamed bool) (*gathering, error) {
	g := &gathering{byWords: map[string][]*group{}, byNumber: map[string]*group{}, titles: map[string]string{}}
	for _, s := range sheets {
		if err := cmp.Or(s.Check(), ctx.Err()); err != nil {
			return nil, err
		}
		g.sheets = append(g.sheets, newReading(s, isNamed))
		g.takeSheet(ctx, int32(len(g.sheets)-1))
	}
	slices.Sort(g.inventories)
	g.byWords, g.byNumber, g.titles = nil, nil, nil
	return g, ctx.Err()
}

func (g *gathering) isReserved(number int) bool {
	_, found := slices.BinarySearch(g.inventories, number)
	return found
}

const longestQuoted = 120

func (g *gathering) takeSheet(ctx context.Context, sheet int32) {
	s := g.sheets[sheet]
	for i := range max(0, s.headerAt) {
		r := row{reading: s, Row: &s.all[i]}
		g.remark(r, finding.Tip, "import.above_header", plain.Shorten(oneLine(r.text()), longestQuoted))
	}
	var (
		above         *group
		all, previous facts
		dated, filled int32
	)
	for i := int32(0); int(i) < len(s.Rows) && (i%1024 != 0 || ctx.Err() == nil); i++ {
		at := rowPlace{sheet: sheet, row: i}
		r := g.row(at)
		if all = r.facts(all[:0]); r.Oversize > 0 && s.Columns[r.Oversize-1] != Ignored {
			g.remark(r, finding.Error, "import.cell_too_long", s.headings[r.Oversize-1], strconv.Itoa(tabular.MaxCellBytes>>20))
			above = nil
			continue
		} else if r.isFurniture(all) {
			if len(all) > 1 && (!s.HasHeader() || !slices.Equal(r.Cells, s.all[s.headerAt].Cells)) {
				g.remark(r, finding.Tip, "import.total_row", plain.Shorten(oneLine(r.text()), longestQuoted))
			}
			continue
		}
		switch isNamed := titleOf(all) != "" || s.kind == Issues && all.get(ISSN) != "" && (above == nil || !slices.Contains(previous, fact{ISSN, s.headingOf(ISSN), all.get(ISSN)})); {
		case !isNamed && above != nil && r.continues(all, above):
			if above.ofIssues && all.get(Year)+all.get(Date) == "" && dated < i {
				at.dated, filled = i-dated, filled+1
			}
		case !isNamed && !slices.ContainsFunc(all, func(f fact) bool {
			return f.column.is(Responsibility, Heading, ISBN, ISSN, Inventory, Code, Publisher, CallNumber)
		}):
			g.remark(r, finding.Error, "import.row_without_title", plain.Shorten(oneLine(r.text()), longestQuoted))
			continue
		case above == nil || !above.ofIssues || !isNamed || !sameRecord(all, previous):
			above = g.groupOf(r, all, isNamed)
			previous = append(previous[:0], all...)
			dated = int32(len(s.Rows))
		}
		if all.get(Year) != "" {
			dated = i
		}
		above.rows = append(above.rows, at)
		g.reserve(all)
	}
	if filled > 0 {
		g.remark(g.row(rowPlace{sheet: sheet}), finding.Warning, "import.year_from_above", strconv.Itoa(int(filled)))
	}
}

func (r *reading) headingOf(column Column) string { return r.headings[r.at[column][0]] }

// continues reports whether a row with no title is of the record above. People write a title once, over all its issues or copies.
func (r row) continues(all facts, above *group) bool {
	if above.ofIssues {
		return r.namesIssue(all) || all.get(Inventory)+all.get(Code) != ""
	}
	return all.get(Inventory)+all.get(Code)+all.get(CopyNumber)+all.get(Holdings) != "" &&
		!slices.ContainsFunc(all, func(f fact) bool { return f.column.tellsEditions() || f.column.is(ISBN, ISSN) })
}

// sameRecord reports whether two rows of issues say the same of their title, which spares working that out again.
func sameRecord(a, b facts) bool {
	for _, column := range [...]Column{Title, Subtitle, Responsibility, ISSN, ISBN, Material, RecordNumber, Description} {
		if a.get(column) != b.get(column) {
			return false
		}
	}
	return a.get(Material)+a.get(ISBN) == "" || a.get(Number) != "" && b.get(Number) != ""
}

func (g *gathering) reserve(all facts) {
	for _, f := range all {
		if !f.column.is(Inventory, Code) {
			continue
		}
		copies, _ := strconv.Atoi(all.get(CopyCount)) // With none, a range is one number.
		for _, number := range cell.Inventories(cell.Whole(f.text), copies) {
			if n, err := strconv.Atoi(model.InventoryKey(number)); err == nil {
				g.inventories = append(g.inventories, n)
			}
		}
	}
}

// groupOf returns the group of a row, which may be a new one. Rows join only if their titles are the same, or one has only a valid ISSN.
func (g *gathering) groupOf(r row, all facts, isNamed bool) *group {
	own := &group{material: r.materialOf(all)}
	own.ofIssues = r.kind == Issues && (own.material == isbd.Serial || r.own == Copies)
	title := plain.Mark(oneLine(titleOf(all) + " " + all.get(Subtitle)))
	for _, f := range all {
		if f.column.is(ISSN, ISBN) && own.material != store.Articles {
			for _, n := range cell.Numbers(f.text, f.column == ISSN) {
				if n.Standard != "" {
					own.numbers = append(own.numbers, n.Standard)
				}
			}
		}
	}
	own.lastNumber, _ = strconv.Atoi(strings.Replace(all.get(ISSN), "-", "", 1)) // One that ends in X cannot have been dragged.
	words := r.wordsOf(all, own, title)
	found := g.find(own, title, words, r.own != "")
	if found == nil || !isNamed || r.own == Records {
		found, g.groups = own, append(g.groups, own)
		g.byWords[words] = append(g.byWords[words], own)
		if len(own.numbers) > 0 && isNamed && r.own == "" {
			own.sharesWith = g.titles[own.numbers[0]]
			g.titles[own.numbers[0]] = cmp.Or(own.sharesWith, oneLine(titleOf(all)))
		}
	} else if len(found.numbers) == 0 {
		found.numbers = own.numbers
	}
	found.lastNumber, found.author = own.lastNumber, cmp.Or(found.author, own.author)
	for _, number := range found.numbers {
		g.byNumber[number+" "+title] = found
		if own.ofIssues && g.byNumber[number+" "] == nil {
			g.byNumber[number+" "] = found
		}
	}
	return found
}

// wordsOf returns what the rows of one record must all say.
func (r row) wordsOf(all facts, own *group, title string) string {
	if r.own != "" {
		return all.get(RecordNumber) + " " + title
	} else if own.ofIssues {
		if own.author = plain.Mark(all.get(Responsibility)); own.author == "" && isGeneric(all.get(Title)) {
			own.author = plain.Mark(all.get(Publisher))
		}
		return "issues " + title
	}
	// Titles that list nothing held may be namesakes, which only a cell with no field tells apart.
	said, isBare := []string{string(own.material)}, r.kind == Records && all.get(Holdings)+all.get(FirstDate)+all.get(FirstVolume)+all.get(CopyCount) == ""
	for _, f := range all {
		// With no copy to hold it, a volume is a record of its own.
		if f.column.tellsEditions() && f.column != Material || isBare && f.column == Kept ||
			r.kind == Records && (f.column.designates() || f.column == KeptCopy && isVolume(f.heading)) {
			said = append(said, string(f.column)+" "+plain.Mark(oneLine(cell.Whole(f.text))))
		}
	}
	slices.Sort(said)
	return strings.Join(said, "\n")
}

func isVolume(heading string) bool {
	column, _ := columnOf(heading)
	return column.is(Volume, Part)
}

// isGeneric reports whether a title is one that many bodies give their serials.
func isGeneric(title string) bool {
	r := model.Record{Description: isbd.Description{Elements: []isbd.Element{{Kind: isbd.Title, Text: title}, {Kind: isbd.Publisher, Text: "x"}}}}
	return r.Name() != r.Title()
}

// find goes by the words alone in one of this program's exports, where they have the number of the record.
func (g *gathering) find(own *group, title, words string, isExport bool) *group {
	for _, number := range own.numbers {
		if found := g.byNumber[number+" "+title]; found != nil && found.ofIssues == own.ofIssues && found.material == own.material && !isExport {
			return found
		}
	}
	for _, other := range slices.Backward(g.byWords[words]) {
		isDragged := own.ofIssues && own.lastNumber == other.lastNumber+1 && other.lastNumber != 0
		if (len(own.numbers) == 0 || len(other.numbers) == 0 || isDragged || isExport) && title != "" &&
			(own.author == other.author || own.author == "" || other.author == "") {
			return other
		}
	}
	return nil
}
