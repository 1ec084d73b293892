package exchange

import (
	"cmp"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

var columnKinds = []struct {
	column Column
	kind   isbd.Kind
}{
	{Heading, isbd.Heading}, {Title, isbd.Title}, {Subtitle, isbd.OtherTitle},
	{Responsibility, isbd.Responsibility}, {Edition, isbd.Edition}, {Numbering, isbd.Numbering},
	{Place, isbd.Place}, {Publisher, isbd.Publisher}, {Year, isbd.Date}, {Date, isbd.Date}, {Extent, isbd.Extent},
	{Series, isbd.SeriesTitle}, {Frequency, isbd.Note}, {Notes, isbd.Note}, {ISSN, isbd.Number}, {ISBN, isbd.Number},
}

// draft is a record that is being made of some facts. Each goes to a field, or is kept, or both where the field takes only a part of it.
type draft struct {
	store.Incoming
	facts
	row row
	// said has the texts as they were placed.
	said model.Cells
}

func (d *draft) keep(f fact) {
	d.Record.Kept, d.said = d.Record.Kept.With(f.heading, f.text), d.said.With(f.heading, f.text)
}

func (d *draft) add(f fact, kind isbd.Kind, text string) {
	if e := (isbd.Element{Kind: kind, Text: oneLine(text)}); !slices.Contains(d.Record.Elements, e) {
		d.Record.Elements, d.said = append(d.Record.Elements, e), d.said.With(f.heading, text)
	}
}

func (d *draft) doubt(f fact, code string) {
	d.keep(f)
	d.Warnings = append(d.Warnings, finding.New(finding.Warning, code, plain.Shorten(oneLine(f.text), longestQuoted), f.heading))
}

func (b *builder) describe(first row) store.Incoming {
	d := draft{facts: slices.Clone(b.said), row: first, Incoming: store.Incoming{Place: first.place(), AddsCopies: b.ofIssues, Rows: &store.Rows{}}}
	d.Record.Final, d.Record.Material, d.Record.Profile = true, b.material, isbd.General
	if b.material == store.Articles {
		d.takeHost()
	}
	for _, c := range columnKinds {
		for _, f := range d.facts {
			if f.column == c.column {
				d.takeElement(f, c.kind)
			}
		}
	}
	d.takeOrigin(b.language)
	for _, f := range d.facts {
		d.takeOther(f, b.language)
	}
	d.takeDescription()
	d.Record.Description = d.Record.Cleaned()
	switch first.own {
	case "":
		d.Rows.Said = d.said
	case Copies:
		d.Rows = nil
	default:
	}
	return d.Incoming
}

// takeHost makes the record an article's, and takes the facts that say where that is.
func (d *draft) takeHost() {
	d.Record.Level, d.Record.Material = isbd.Analytic, isbd.Serial
	if d.get(Volume)+d.get(Number)+d.get(ISSN) == "" && hasNumber(false)(d.get(ISBN)) {
		d.Record.Material = isbd.Book
	}
	var issue []string
	for _, part := range []struct {
		column  Column
		caption string
	}{{Volume, "v. "}, {Number, "no. "}} {
		if text := cell.Whole(d.get(part.column)); text != "" {
			issue = append(issue, part.caption+text)
		}
	}
	year := cell.Year(cmp.Or(d.get(Year), d.get(Date)))
	if year != "" {
		issue = []string{strings.TrimSpace(strings.Join(issue, ", ") + " (" + year + ")")}
	}
	d.add(fact{}, isbd.HostIssue, strings.Join(issue, ", "))
	d.facts = slices.DeleteFunc(d.facts, func(f fact) bool {
		switch {
		case f.column == Host:
			d.add(f, isbd.Host, f.text)
		case f.column == Extent && strings.Trim(f.text, "0123456789-– ") == "":
			d.add(f, isbd.HostPages, "p. "+f.text)
		case f.column.is(Year, Date) && cell.Ungrouped(f.text) != year, f.column.is(ISSN, ISBN, Extent, Publisher, Place):
			d.keep(f)
		default:
			return f.column.is(Volume, Number, Year, Date)
		}
		return true
	})
}

func (d *draft) takeElement(f fact, kind isbd.Kind) {
	switch text := cell.Whole(f.text); f.column {
	case Responsibility:
		names, sign := cell.Split(f.text), ", "
		if strings.Contains(f.text, ",") || d.row.own != "" {
			sign = " ; "
		}
		for text := range strings.SplitSeq(strings.Join(names, sign), " ; ") {
			d.add(f, kind, text)
		}
	case Date, Year:
		d.takeDate(f)
	case Extent:
		if cell.IsInteger(text) && d.Record.Material == isbd.Book {
			text += " p."
		}
		d.add(f, kind, text)
	case Edition:
		if cell.IsInteger(text) && d.row.own == "" {
			text += ". ed."
		}
		d.add(f, kind, text)
	case Frequency:
		if word := serial.FrequencyInFull(text); word != "" {
			text = word
		}
		d.add(f, kind, text)
	case Notes:
		for note := range strings.SplitSeq(f.text, " | ") {
			d.add(f, kind, note)
		}
	case ISSN, ISBN:
		d.takeNumbers(f)
	default:
		d.add(f, kind, f.text)
	}
}

// takeDate gives the description the year of a date in figures. Of a year and a date, the year is the description's.
func (d *draft) takeDate(f fact) {
	text, own := cell.Ungrouped(f.text), isbd.First(d.Record.Elements, isbd.Date)
	if cell.IsDate(text) || own != "" && own != text {
		d.keep(f)
		text = cell.Year(text)
	} else if cell.IsInteger(text) && !cell.IsYear(text) {
		d.doubt(f, "import.not_a_year")
		return
	}
	if own == "" && text != "" {
		d.add(f, isbd.Date, text)
	}
}

func (d *draft) takeNumbers(f fact) {
	for _, n := range cell.Numbers(f.text, f.column == ISSN) {
		switch typed := (fact{f.column, f.heading, n.Typed}); {
		case n.Text != "":
			d.add(f, isbd.Number, n.Text)
		case cell.Words().NoNumber.Has(n.Typed):
			d.keep(typed)
		default:
			d.doubt(typed, "import.not_a_number")
		}
	}
}

// takeOrigin reads the language and the country, by name or by code.
func (d *draft) takeOrigin(language isbd.Language) {
	for _, f := range d.facts {
		codes, to := access.Languages, &d.Record.Language
		if f.column == Country {
			codes, to = access.Countries, &d.Record.Country
		} else if f.column != Language {
			continue
		}
		if *to = codes.Exactly(f.text, f.column == Language || d.row.own != ""); *to == "" && d.row.own != "" {
			*to = f.text
		} else if code := codes.Of(*to); *to == "" || !slices.Contains([]string{code.Code, plain.Fold(code.Name(string(language)))}, plain.Fold(f.text)) {
			d.keep(f)
		}
	}
}

func (d *draft) point(f fact, p access.Point) {
	if !slices.ContainsFunc(d.Record.Access, func(other access.Point) bool {
		return other.Kind == p.Kind && plain.Mark(other.Text) == plain.Mark(p.Text)
	}) {
		d.Record.Access, d.said = append(d.Record.Access, p.Tidied()), d.said.With(f.heading, p.Text)
	}
}

// takeOther takes what is no element of the description.
func (d *draft) takeOther(f fact, language isbd.Language) {
	switch f.column {
	case Responsibility, Names:
		d.takeNames(f, language)
	case Subjects:
		for _, subject := range cell.Subjects(f.text, cell.Words().CommaLists.IsIn(f.heading)) {
			d.point(f, access.Point{Kind: access.Subject, Text: subject})
		}
	case Class:
		d.takeClass(f)
	case URL:
		for _, address := range strings.Fields(strings.NewReplacer("; ", " ", " | ", " ").Replace(f.text)) {
			d.Record.URLs, d.said = append(d.Record.URLs, address), d.said.With(f.heading, address)
		}
	case Holdings:
		restate(&d.Incoming, []holdings.Statement{{Text: cell.Whole(f.text)}})
		d.said = d.said.With(f.heading, cell.Whole(f.text))
	case Material:
		if !slices.ContainsFunc(materialNames(d.Record.Material), func(name string) bool { return cell.Bare(name) == cell.Bare(f.text) }) {
			d.keep(f)
		}
	case CallNumber, Location:
		if d.keep(f); d.Record.IsSerial() && f.column == CallNumber {
			d.Shelf.CallNumber = cmp.Or(d.Shelf.CallNumber, plain.Clean(f.text))
		} else if d.Record.IsSerial() {
			d.Shelf.Location = cmp.Or(d.Shelf.Location, plain.Clean(f.text))
		}
	case KeptCopy: // A row's number changes from file to file, and is no news of a record.
		d.Record.Kept = d.Record.Kept.With(f.heading, f.text)
	case Kept, Host, Volume, Number, When, IssueSeries, Kind, Part, Inventory, Code, CopyCount, CopyNumber, CopyNote, Withdrawn, BoundIn, BoundIssues,
		FirstDate, FirstVolume, FirstIssue, LastDate, LastVolume, LastIssue:
		d.keep(f)
	case RecordNumber:
		if d.row.own == "" {
			d.keep(f)
		}
	default:
	}
}

// takeNames makes the first author the main entry. A column of other names gives them its heading for a role, if that is one.
func (d *draft) takeNames(f fact, language isbd.Language) {
	if d.row.own != "" {
		for _, name := range strings.Split(f.text, " | ") {
			if f.column == Names {
				d.point(f, access.Point{Kind: access.KindOf(name), Text: name})
			}
		}
		return
	}
	if language := cmp.Or(d.Record.Language, map[isbd.Language]string{"es": "spa"}[language]); f.column == Names || d.get(Heading) == "" || len(cell.Split(f.text)) > 1 {
		names := cell.Names(f.text, language)
		for _, p := range names {
			if role := access.RoleIn(f.heading); f.column == Names && role != "" && role != access.Author {
				p.Role = cmp.Or(p.Role, strings.ToLower(f.heading))
			}
			p.Main = f.column == Responsibility && d.get(Heading) == "" && d.Record.MainEntry().Text == "" && access.MayBeMain(p.Role) && !d.Record.IsSerial()
			d.point(f, p)
		}
		if f.column == Names && !hasAllWords(names, f.text) {
			d.keep(f)
		}
	}
}

func hasAllWords(points []access.Point, text string) bool {
	var words []string
	for _, p := range points {
		words = append(words, plain.Words(p.Text+" "+p.Role)...)
	}
	return !slices.ContainsFunc(plain.Words(text), func(word string) bool { return len(word) > 1 && !slices.Contains(words, word) })
}

// takeClass gives a class number the scheme that its heading names. One with an author's mark after it is a call number too.
func (d *draft) takeClass(f fact) {
	p := access.Point{Kind: access.Class}
	for scheme, names := range cell.Words().Schemes {
		if names.IsIn(f.heading) {
			p.Source = scheme
		}
	}
	if class := cell.ClassOf(f.text); class != "" && d.row.own == "" {
		if p.Text = class; d.row.has(CallNumber) || d.row.kind == Records || d.row.kind == Issues && class != f.text {
			d.keep(f)
		}
		d.point(f, p)
		return
	}
	for _, p.Text = range cell.Split(f.text) {
		d.point(f, p)
	}
}

// takeDescription takes a whole description in place of the other cells, unless they have been edited since it was exported.
func (d *draft) takeDescription() {
	at := slices.IndexFunc(d.facts, func(f fact) bool { return f.column == Description })
	if at < 0 {
		return
	}
	whole := oneLine(d.facts[at].text)
	bare := cell.Bare(whole)
	switch {
	case !slices.ContainsFunc(d.Record.Elements, func(e isbd.Element) bool { return e.Kind != isbd.Heading && !strings.Contains(bare, cell.Bare(e.Text)) }):
		d.Record.Elements = append([]isbd.Element{{Kind: isbd.Heading, Text: d.get(Heading)}}, isbd.General.Parse(whole)...)
	case d.get(Title) == "":
		d.Record.Elements = append(isbd.General.Parse(whole), d.Record.Elements...)
	case !strings.Contains(whole, ". — "):
		d.add(d.facts[at], isbd.Note, whole)
	default:
		d.keep(d.facts[at])
	}
}
