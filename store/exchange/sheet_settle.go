package exchange

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/store/exchange/internal/cell"
)

func (e evidence) turn(to Column, from ...Column) {
	for i, column := range e.Columns {
		if column.is(from...) {
			e.Columns[i] = to
		}
	}
}

// settleNumbering decides whether volumes, numbers and dates are those of issues. If they are not, they are kept with the copy.
func (e evidence) settleNumbering() {
	titles, serials := e.titleKeys(), e.speaksOfSerials()
	varied, repeats := e.of(Number, When).VariesWithin(titles)
	isRepeated := repeats > 0 && varied > 0.5 && repeated(titles) > 0.3
	if e.Each == "" && !e.has(Volume, Number, When, Holdings) && !e.speaksOfBooks() && e.of(Year, Date).Share(isRun) > 0.3 && !e.has(Date) {
		e.turn(Holdings, Year)
	}
	isIssues := e.Each == Issues || e.Each == "" && cmp.Or(e.Material, isbd.Serial) == isbd.Serial && (e.isFilled(Host) ||
		e.materialShare(isbd.Serial) > 0 || !e.speaksOfBooks() && (serials || !e.isNumberOfCopies() && (len(e.of(Number, When).Filled) > 0 ||
		e.isFilled(Volume) && !e.has(Edition, CallNumber, Class))) || e.speaksOfBooks() && serials && isRepeated)
	switch {
	case e.isFilled(Host):
	case !isIssues:
		if at := slices.Index(e.Columns, Number); at >= 0 && e.isNumberOfCopies() && !e.has(Inventory, Code) {
			e.Columns[at] = Inventory
		}
		e.turn(KeptCopy, Volume, Number, When, IssueSeries, Kind, Part)
	case !e.has(Volume) && e.of(Year).Mostly(isSmall): // "Año XII".
		e.turn(Volume, Year)
	case !e.has(Number) && e.of(Edition, CopyNumber).Mostly(cell.IsInteger) && e.hasVarying(titles, Edition, CopyNumber) && !e.speaksOfBooks():
		e.turn(Number, Edition, CopyNumber)
	}
	if dates, _ := e.of(Date).VariesWithin(titles); !e.has(Volume, Number, When) && !e.speaksOfBooks() && e.Each != Records && e.Each != Copies &&
		(e.Each == Issues || dates > 0.5 && repeated(titles) > 0.4) && !e.of(Date).Mostly(cell.IsYear) && cmp.Or(e.Material, isbd.Serial) == isbd.Serial {
		e.turn(When, Date)
	}
}

func (e evidence) hasVarying(keys []string, some ...Column) bool {
	varied, _ := e.of(some...).VariesWithin(keys)
	return varied > 0.5 && repeated(keys) > 0.3
}

// isNumberOfCopies reports whether the column of numbers gives one to each of many different titles.
func (e evidence) isNumberOfCopies() bool {
	const many = 8
	p := e.of(Number)
	return len(p.Filled) >= many && p.IsUnique() && p.Mostly(hasDigit) && repeated(e.titleKeys()) < 0.3 && !e.isFilled(Volume, When)
}

// settleCopies gives to the copies what differs between the rows of one record, and to the record all else that has no field.
func (e evidence) settleCopies() {
	if at := slices.Index(e.Columns, RecordNumber); at >= 0 {
		e.Columns[at] = KeptCopy
		if p := e.profiles[at]; !e.has(Inventory, Code) && p.IsUnique() && p.Mostly(hasDigit) && strings.Contains(cell.Bare(e.Header[at]), "registro") {
			e.Columns[at] = Inventory
		}
	}
	keys := e.titleKeys()
	if cmp.Or(e.Each, e.kind()) != Issues {
		if e.isFilled(Year) && e.of(Date).Mostly(cell.IsDate) && !e.isFilled(Host) { // It is the day of some other event.
			e.turn("", Date)
		}
		if keys = e.keys(Column.tellsEditions); e.Each != Records && e.material() != isbd.Serial {
			e.findInventory(keys)
		}
	}
	kind := cmp.Or(e.Each, e.kind())
	for i, column := range e.Columns {
		varied, repeats := e.profiles[i].VariesWithin(keys)
		switch isSparse := repeats == 0 && e.profiles[i].Fill() < 0.5; {
		case column == "" && kind != Records && (varied > 0.3 || kind == Issues && isSparse):
			e.Columns[i] = KeptCopy
		case column == "":
			e.Columns[i] = Kept
		case column == Notes && kind == Copies && (varied > 0.3 || cell.Words().Remarks.IsIn(e.Header[i])):
			e.Columns[i] = CopyNote
		case kind == Issues && varied > 0.3 && e.materialShare(isbd.Book) == 0 && column.is(Subtitle, Responsibility, Names, Extent, Subjects, URL, Edition, Kept):
			e.Columns[i] = KeptCopy
		}
	}
}
