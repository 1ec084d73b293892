package exchange

import (
	"iter"
	"slices"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// copiesAtOnce bounds the copies that are held in memory for one record.
const copiesAtOnce = 1000

// records yields each record with its copies, in parts if those are many, and last the remarks.
func (g *gathering) records(o Options) iter.Seq2[store.Incoming, error] {
	return func(yield func(store.Incoming, error) bool) {
		done, all := 0, 0
		for _, group := range g.groups {
			all += len(group.rows)
		}
		for _, group := range g.groups {
			b := builder{gathering: g, group: group, language: o.Language}
			in := b.record()
			for i, at := range group.rows {
				if done++; done%256 == 1 {
					o.Progress(float64(done) / float64(all))
				}
				b.addCopies(&in, g.row(at))
				if len(in.Copies) >= copiesAtOnce && in.Rows != nil && i < len(group.rows)-1 {
					if !yield(b.placed(in), nil) {
						return
					}
					in = store.Incoming{Place: in.Place, Rows: &store.Rows{Continues: true}, Copies: make([]model.Copy, 0, copiesAtOnce)}
				}
			}
			if !yield(b.placed(in), nil) {
				return
			}
		}
		yieldAll(yield, g.remarks)
	}
}

// builder makes a record and its copies of a group's rows.
type builder struct {
	*gathering
	*group
	language isbd.Language
	// said is what the rows say of the record, each thing once.
	said facts
	// rowsOf has the row of each copy in hand.
	rowsOf []row
	buffer facts
}

func (b *builder) placed(in store.Incoming) store.Incoming {
	if rows := b.rowsOf; in.Rows != nil {
		in.Rows.PlaceOf = func(index int) finding.Finding { return rows[index].place() }
	}
	b.rowsOf = nil
	return in
}

// isOfRecord reports whether a fact of a row speaks of the record. All do in a row that makes no copy.
func (b *builder) isOfRecord(f fact, makesCopy bool) bool {
	return !makesCopy || !f.column.isOfCopy() && (!b.ofIssues || !f.column.designates() && f.column != Notes) &&
		(b.material == store.Articles || b.ofIssues || !f.column.is(Volume, Number, When, IssueSeries, Kind, Part))
}

// isSaid reports whether the record has a fact, however it is spelt.
func (b *builder) isSaid(f fact) bool {
	return slices.Contains(b.said, f) || slices.ContainsFunc(b.said, func(other fact) bool {
		return other.column == f.column && (!f.column.is(Kept, KeptCopy) || other.heading == f.heading) && plain.Mark(other.text) == plain.Mark(f.text)
	})
}

// record gathers what the rows say of it. Where they differ in a field that cannot repeat, the first counts, and the others stay with their copies.
func (b *builder) record() store.Incoming {
	const mostFacts = 500 // Past these, what a row says stays with its copy.
	var warnings []error
	for _, at := range b.rows {
		r := b.row(at)
		b.buffer = r.facts(b.buffer[:0])
		all, makesCopy := b.buffer, b.makesCopy(r, b.buffer)
		if run := b.runOf(r, all); run != "" {
			all = append(slices.DeleteFunc(all, func(f fact) bool { return f.column.is(Year, Volume) }), fact{Holdings, r.headingOf(Year), run})
			for i := range all {
				if all[i].column.designates() {
					all[i].column = Kept
				}
			}
		}
		if coverage := coverageOf(all); coverage != "" {
			all = append(all, fact{Holdings, string(Holdings), coverage})
		}
		for _, f := range all {
			switch isFirst := b.said.get(f.column) == ""; {
			case !b.isOfRecord(f, makesCopy) || !isFirst && b.isSaid(f):
			case f.column == ISSN && b.ofIssues && makesCopy && len(b.numbers) > 0 && !b.hasNumberIn(f):
				warnings = append(warnings, r.warning("import.other_issn", f.text, b.numbers[0]))
			case isFirst, f.column.repeats() && (len(b.said) < mostFacts || !makesCopy) && (f.column != Responsibility || at == b.rows[0]):
				b.said = append(b.said, f)
			case !makesCopy:
				b.said = append(b.said, fact{Kept, f.heading, f.text})
			}
		}
	}
	first := b.row(b.rows[0])
	in := b.describe(first)
	in.Warnings = append(in.Warnings, warnings...)
	b.doubt(&in, first)
	return in
}

// doubt warns of what may be wrong in how the rows make a record.
func (b *builder) doubt(in *store.Incoming, first row) {
	if len(b.rows) > 1 && first.kind == Records && len(in.Stated) == 0 && !b.makesCopy(first, first.facts(nil)) {
		in.Warnings = append(in.Warnings, b.row(b.rows[1]).warning("import.repeated_row", first.place().Args[0]))
	}
	if len(b.rows) == 1 && first.kind != Records && first.isFull && len(first.facts(nil)) == 1 && titleOf(b.said) != "" {
		in.Warnings = append(in.Warnings, first.warning("import.title_alone"))
	}
	for _, f := range b.said {
		if f.column == Kept && len(in.Stated) > 0 && cell.SaysGone(f.heading) {
			in.Warnings = append(in.Warnings, first.warning("import.gaps_apart", plain.Shorten(oneLine(f.text), longestQuoted), f.heading))
		}
	}
	if b.sharesWith != "" {
		in.Warnings = append(in.Warnings, first.warning("import.number_of_other", b.numbers[0], b.sharesWith))
	}
}
