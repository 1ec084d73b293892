package exchange

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// mostCopies is the most that one row is taken to stand for.
const mostCopies = 999

// makesCopy reports whether a row stands for any. That of a title does if it numbers or counts them, or shelves what is no serial.
func (b *builder) makesCopy(r row, all facts) bool {
	switch count := cell.Whole(all.get(CopyCount)); {
	case count == "0" && all.get(Inventory)+all.get(Code) == "", b.runOf(r, all) != "":
		return false
	case count != "" || all.get(Inventory)+all.get(Code) != "":
		return true
	case b.ofIssues:
		return r.namesIssue(all)
	case b.material == isbd.Serial || b.material == store.Articles:
		return r.kind == Copies
	}
	return r.kind != Records || all.get(CallNumber)+all.get(Location)+all.get(CopyNumber)+all.get(CopyNote) != ""
}

func (b *builder) hasNumberIn(f fact) bool {
	return slices.ContainsFunc(cell.Numbers(f.text, f.column == ISSN), func(n cell.Number) bool { return slices.Contains(b.numbers, n.Standard) }) ||
		len(b.rows) > 0 && b.said.get(ISSN) != "" && !slices.ContainsFunc(b.said, func(other fact) bool { return other.column == ISSN && other.heading == f.heading })
}

// copyDraft is the copy that a row stands for, or the first of several.
type copyDraft struct {
	model.Copy
	row      row
	warnings []error
}

func (c *copyDraft) keep(f fact) { c.Kept = c.Kept.With(f.heading, f.text) }

func (c *copyDraft) doubt(f fact, code string, more ...string) {
	c.keep(f)
	c.warnings = append(c.warnings, c.row.warning(code, append([]string{plain.Shorten(oneLine(f.text), longestQuoted), f.heading}, more...)...))
}

func appended(first, sign, second string) string {
	if first == "" {
		return oneLine(second)
	}
	return first + sign + oneLine(second)
}

// draftCopy takes what a row says of its copies, but for their issues and numbers, and how many it says that they are.
func (b *builder) draftCopy(r row, all facts) (copyDraft, int) {
	c, count := copyDraft{row: r}, 0
	for _, f := range all {
		switch {
		case f.column == CopyCount:
			count = c.takeCount(f)
		case !b.isOfRecord(f, true):
			c.take(f, b.ofIssues)
		case !b.isSaid(f):
			c.keep(f)
		}
		if f.column.is(CopyNote, Notes, KeptCopy, Kept, Location, CallNumber) && !c.Withdrawn && r.own == "" && cell.SaysGone(f.text) {
			c.Withdrawn, c.warnings = true, append(c.warnings, r.warning("import.row_gone", oneLine(f.text), f.heading))
		}
	}
	if class := all.get(Class); !r.has(CallNumber) && hasDigit(class) && r.own == "" {
		c.CallNumber = oneLine(class)
	}
	return c, count
}

func (b *builder) addCopies(in *store.Incoming, r row) {
	b.buffer = r.facts(b.buffer[:0])
	all := b.buffer
	if !b.makesCopy(r, all) {
		return
	}
	c, count := b.draftCopy(r, all)
	issues := []issuecode.Issue{{}}
	if b.ofIssues {
		issues = c.takeIssues(all)
	}
	inventories, barcodes := c.takeNumbers(all, Inventory, count), c.takeNumbers(all, Code, count)
	if len(inventories) == 0 {
		inventories, barcodes = barcodes, nil
	}
	numbered := max(len(inventories), len(barcodes))
	if len(issues) > 1 && count == len(issues) { // It counts the issues, and not the copies of each.
		count = 1
	}
	if all.get(CopyNumber) != "" && r.own == "" || numbered == 1 && count > 1 && r.kind != Records && b.countsTitle(count) {
		count = 1
	}
	for i := range max(len(issues)*max(1, count), numbered) {
		one := c.Copy
		if one.Issue = issues[i%len(issues)]; i > 0 {
			one.Code = issuecode.Code{}
		}
		if i >= len(issues) && r.own != "" {
			one.Number = max(1, one.Number) + i
		} else if i >= len(issues) {
			one.Number = 0
		}
		if i < len(inventories) {
			one.Inventory = inventories[i]
		}
		if i < len(barcodes) && model.InventoryKey(barcodes[i]) != model.InventoryKey(one.Inventory) {
			one.OtherNumber = barcodes[i]
		}
		in.Copies, b.rowsOf = append(in.Copies, one), append(b.rowsOf, r)
	}
	in.Warnings = append(in.Warnings, c.warnings...)
}

// countsTitle reports whether a count that a row gives beside one inventory number is that of all the record's rows.
func (b *builder) countsTitle(count int) bool { return count == len(b.rows) }

func (c *copyDraft) takeCount(f fact) int {
	text := cell.Whole(f.text)
	digits := text[:len(text)-len(strings.TrimLeft(text, "0123456789"))]
	count, err := strconv.Atoi(digits)
	if err != nil || count > mostCopies || c.row.kind == Issues && count > issuecode.MaxCopy || hasDigit(text[len(digits):]) {
		c.doubt(f, "import.bad_count")
		return 0
	} else if digits != text || count == 0 {
		c.keep(f)
	}
	return count
}

func (c *copyDraft) take(f fact, ofIssue bool) {
	switch f.column {
	case CallNumber:
		c.CallNumber = oneLine(f.text)
	case Location:
		c.Location = appended(c.Location, " · ", f.text)
	case CopyNote, Notes:
		c.Note = appended(c.Note, " | ", f.text)
	case BoundIn, BoundIssues:
		c.takeBinding(f)
	case CopyNumber:
		if n, err := strconv.Atoi(cell.Whole(f.text)); err == nil && n > 0 && n <= issuecode.MaxCopy {
			c.Number = n
		} else {
			c.keep(f)
		}
	case Withdrawn:
		if c.Withdrawn = !cell.Words().No.Has(f.text); c.Withdrawn && !cell.Words().Yes.Has(f.text) {
			c.keep(f)
		}
	case Inventory, Code:
	default:
		if (!ofIssue || !f.column.designates()) && (f.column != RecordNumber || c.row.own == "") {
			c.keep(f)
		}
	}
}

// takeBinding keeps what any other sheet says: only an export has all that is needed to bind again.
func (c *copyDraft) takeBinding(f fact) {
	switch {
	case c.row.own == "":
		c.keep(f)
	case f.column == BoundIn:
		c.BoundIn = f.text
	default:
		c.Volume.Holds = f.text
	}
}

// takeNumbers returns the inventory numbers or the barcodes of a row. One of this program's codes is the copy's own.
func (c *copyDraft) takeNumbers(all facts, column Column, count int) []string {
	at := slices.IndexFunc(all, func(f fact) bool { return f.column == column })
	if at < 0 {
		return nil
	}
	f := all[at]
	if column == Code && c.row.kind == Issues {
		if code, _, notOurs := issuecode.ReadScan(f.text); notOurs == nil {
			c.Code = code
			return nil
		}
	}
	numbers := cell.Inventories(cell.Whole(f.text), count)
	if len(numbers) > mostCopies || strings.Contains(strings.ToUpper(f.text), "E+") {
		c.doubt(f, "import.not_an_inventory")
		return nil
	} else if len(numbers) == 0 || len(numbers) > 1 && len(numbers) < len(cell.Split(f.text)) {
		c.keep(f)
	}
	return slices.DeleteFunc(numbers, func(number string) bool {
		if model.InventoryKey(number) != "" {
			return false
		}
		c.keep(fact{heading: f.heading, text: cmp.Or(number, f.text)})
		return true
	})
}
