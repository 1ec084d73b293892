package exchange

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"fasciculo/assets/words"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// sampleRows is how many rows a guess is made from.
const sampleRows = 3000

func profileOf(rows []tabular.Row, column int) cell.Profile {
	cells := make([]string, min(len(rows), sampleRows))
	for i := range cells {
		cells[i] = cellAt(rows[i], column)
	}
	return cell.NewProfile(cells)
}

// evidence is a sheet, with what its first rows show under its present columns.
type evidence struct {
	*Sheet
	profiles []cell.Profile
}

func (s *Sheet) evidence() evidence {
	e := evidence{Sheet: s, profiles: make([]cell.Profile, max(len(s.Header), len(s.Columns)))}
	for i := range e.profiles {
		e.profiles[i] = profileOf(s.Rows, i)
	}
	return e
}

// of returns the best filled column of some kinds, or the zero Profile.
func (e evidence) of(some ...Column) (best cell.Profile) {
	for i, column := range e.Columns {
		if column.is(some...) && len(e.profiles[i].Filled) > len(best.Filled) {
			best = e.profiles[i]
		}
	}
	return best
}

func (e evidence) isFilled(some ...Column) bool { return e.of(some...).Fill() >= 0.3 }

// keys returns what each row says in the columns that pass a test. One that says nothing goes with the row above.
func (e evidence) keys(counts func(Column) bool) []string {
	keys := make([]string, min(len(e.Rows), sampleRows))
	for row := range keys {
		for i, column := range e.Columns {
			if text := e.profiles[i].Cells[row]; counts(column) && text != "" {
				keys[row] += plain.Mark(text) + "\n"
			}
		}
		if keys[row] == "" && row > 0 {
			keys[row] = keys[row-1]
		}
	}
	return keys
}

func (e evidence) titleKeys() []string { return e.keys(func(c Column) bool { return c == Title }) }

// repeated returns the share of the rows that say the same as an earlier one.
func repeated(keys []string) float64 { return 1 - cell.Profile{Filled: keys}.Distinct() }

func hasNumber(isISSN bool) func(string) bool {
	return func(text string) bool {
		return slices.ContainsFunc(cell.Numbers(text, isISSN), func(n cell.Number) bool {
			return n.Standard != "" && strings.HasPrefix(n.Text, "ISSN") == isISSN
		})
	}
}

func isPerson(text string) bool { return access.KindOf(strings.ToLower(text)) == access.Person }

func isOurCode(text string) bool {
	_, _, err := issuecode.ReadScan(text)
	return err == nil
}

var materials = sync.OnceValue(func() map[string]isbd.Material {
	known := map[string]isbd.Material{}
	for _, material := range append(isbd.Materials(), store.Articles) {
		for _, name := range slices.Concat(materialNames(material), cell.Words().Materials[string(material)].Items) {
			known[cell.Bare(name)] = material
		}
	}
	return known
})

func materialNames(m isbd.Material) []string {
	key := "material." + string(m)
	return []string{string(m), words.For(words.Spanish).T(key), words.For(words.English).T(key)}
}

// materialOf returns what a cell names, which may be store.Articles, or "".
func materialOf(text string) isbd.Material { return materials()[cell.Bare(text)] }

// materialShare returns the share of the rows that say that they are of a material.
func (e evidence) materialShare(m isbd.Material) float64 {
	p := e.of(Material)
	return p.Fill() * p.Share(func(text string) bool { return materialOf(text) == m })
}

func (e evidence) hasAuthors() bool {
	return e.isFilled(Responsibility, Heading) && e.of(Responsibility, Heading).Mostly(isPerson)
}

// speaksOfSerials reports whether anything but numbering says that the sheet is of serials.
func (e evidence) speaksOfSerials() bool {
	title, numbers := slices.Index(e.Columns, Title), e.of(ISSN, ISBN)
	return title >= 0 && cell.Words().Serial.IsIn(e.Heading(title)) || e.materialShare(isbd.Serial) > 0.5 ||
		numbers.Fill()*numbers.Share(hasNumber(true)) >= 0.2 && numbers.Share(hasNumber(true)) >= numbers.Share(hasNumber(false)) && !e.has(Host) ||
		e.isFilled(Frequency, Holdings, Numbering, FirstDate, FirstVolume) || !e.hasAuthors() && (cell.Words().Serial.IsIn(e.Name) || e.has(ISSN) && !e.has(ISBN))
}

// speaksOfBooks reports whether the rows have authors or ISBNs, or say that they are no serials.
func (e evidence) speaksOfBooks() bool {
	return e.hasAuthors() || e.of(ISBN).Fill() >= 0.3 && e.of(ISBN).Share(hasNumber(true)) < 0.5 || e.isFilled(Host) ||
		e.materialShare(isbd.Book)+e.materialShare(store.Articles) > 0.5
}

func (e evidence) kind() Rows {
	switch {
	case e.isFilled(Host):
		return Records
	case len(e.of(Volume, Number, When).Filled) > 0 && cmp.Or(e.Material, isbd.Serial) == isbd.Serial, e.of(Code).Mostly(isOurCode):
		return Issues
	case e.of(CopyCount).Share(func(text string) bool { return text != "1" }) > 0 && !e.has(Inventory, Code), e.isRIS:
		return Records
	case len(e.of(Inventory, Code, CopyNumber).Filled) > 0:
		return Copies
	case e.material() != isbd.Serial && (len(e.of(CallNumber, Location).Filled) > 0 || repeated(e.keys(Column.tellsEditions)) > 0 && len(e.Rows) > 1):
		return Copies
	}
	return Records
}

// material takes a list with no sign of either for one of serials.
func (e evidence) material() isbd.Material {
	switch {
	case e.Material != "":
		return e.Material
	case e.Each == Issues, e.own != "", e.speaksOfSerials() && !e.speaksOfBooks(), e.isFilled(Frequency, Holdings, FirstDate):
		return isbd.Serial
	case e.Each == "" && len(e.of(Volume, Number, When).Filled) > 0 && !e.isFilled(Host) && e.materialShare(isbd.Book) == 0:
		return isbd.Serial
	case e.speaksOfBooks(), len(e.of(Responsibility, Edition, Inventory, Code, CallNumber, Class, Extent, CopyCount, Series).Filled) > 0,
		e.of(Year, Date).Mostly(func(text string) bool { return cell.IsYear(text) || cell.IsDate(text) }):
		return isbd.Book
	}
	return isbd.Serial
}
