package remote

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/store/exchange/fieldmap"
)

// Found is a draft made of another library's record.
type Found struct {
	model.Record
	// MARC is what it was made of, in MARC 21, without that library's copies and local fields.
	MARC marc.Record
	// Source is the server's name.
	Source    string
	IsUNIMARC bool
	// IsGarbled is set where some of its characters could not be read.
	IsGarbled bool
	isDeleted bool
	// likeness is how well it answers a search by words, and fullness how much it says.
	likeness, fullness int
}

// delivered is a record as it came, in ISO 2709 or XML, or the reason why it did not.
type delivered struct {
	data []byte
	// isUTF8 is set once its text has been decoded.
	isUTF8  bool
	refusal error
}

func (d delivered) reader(forced charset.Encoding) *marc.Reader {
	format := marc.ISO2709
	if bytes.HasPrefix(bytes.TrimSpace(d.data), []byte("<")) {
		format = marc.XML
	}
	if d.isUTF8 {
		forced = charset.UTF8
	}
	return marc.NewReader(bytes.NewReader(d.data), format, forced)
}

// read goes by what the record is, whatever it was asked or said to be.
func (d delivered) read(from model.Server, o Options) (Found, error) {
	if d.refusal != nil {
		return Found{}, d.refusal
	}
	read, err := d.reader(from.Encoding).Next()
	if err != nil || read.Damage != nil {
		return Found{}, finding.Refuse("lookup.not_marc")
	}
	f := Found{Source: from.Name, IsUNIMARC: finding.Is(read.Foreign(), "import.unimarc"), isDeleted: read.IsDeleted()}
	switch {
	case f.IsUNIMARC:
		read, _ = d.reader(from.Encoding).AsWritten().Next() // It was read a moment ago.
		converter := fieldmap.NewConverter(fieldmap.BuiltIn("unimarc"), o.Words)
		f.MARC = converter.Convert(converter.Fields(read.ForAnyLibrary(true)), nil).MARC
	case read.Foreign() == nil:
		f.MARC = read.ForAnyLibrary(false)
	default:
		return Found{}, finding.Refuse("lookup.not_marc")
	}
	if f.Record = f.MARC.Catalogued(o.Language); f.Title() == "" {
		return Found{}, finding.Refuse("lookup.not_marc")
	}
	f.IsGarbled = slices.ContainsFunc(read.Warnings, func(w finding.Finding) bool { return w.Code == "import.bad_characters" })
	return f, nil
}

// HasTitle reports whether a title is the record's, with or without its subtitle, but for case, accents and marks.
func (f Found) HasTitle(title string) bool {
	own := isbd.First(f.Elements, isbd.Title)
	return slices.ContainsFunc([]string{own, f.Title(), f.Filed(own), own + " " + isbd.First(f.Elements, isbd.OtherTitle)},
		func(form string) bool { return plain.Mark(form) == plain.Mark(title) })
}

// HasNumberOf reports whether a record has any ISSN or ISBN of this one's.
func (f Found) HasNumberOf(r model.Record) bool {
	return slices.ContainsFunc(r.Elements, func(e isbd.Element) bool {
		q, _ := ReadQuery(e.Text, "") // What is no number is none of this one's.
		return e.Kind == isbd.Number && q.Number() != "" && q.isMetBy(f.Record)
	})
}

// IsLike reports whether a record's title may be this one's: it has none, or but for an article its words are all in this one's title and subtitle.
func (f Found) IsLike(r model.Record) bool {
	whole := func(r model.Record) string { return r.Title() + " " + isbd.First(r.Elements, isbd.OtherTitle) }
	own := isbd.First(r.Elements, isbd.Title)
	return r.IsUntitled() || hasWords(whole(f.Record), cmp.Or(access.AfterArticle(own), own)) || f.HasTitle(whole(r))
}

// Differences are those of a record of ours from this one. Some notes gain a caption as they are read, and ours may have been read in another language.
func (f Found) Differences(ours model.Record) []model.Difference {
	fewest := ours.Differences(f.Record)
	for _, language := range []isbd.Language{"es", "en"} {
		if other := ours.Differences(f.MARC.Catalogued(language)); len(other) < len(fewest) {
			fewest = other
		}
	}
	return fewest
}

func (f *Found) rank(q Query) {
	const enough = 40
	title, asked := " "+plain.SortKey(f.Title())+" ", plain.SortKey(q.Title)
	for _, sign := range []bool{
		f.HasTitle(q.Title), strings.HasPrefix(title, " "+asked+" "), strings.Contains(title, " "+asked+" "), hasWords(title, asked),
		hasWords(f.MainEntry().Text+" "+isbd.First(f.Elements, isbd.Responsibility), q.Author), f.Level != isbd.Analytic,
		!f.IsGarbled, !f.isReproduction(),
	} {
		if f.likeness *= 2; sign {
			f.likeness++
		}
	}
	f.fullness = min(enough, len(f.Elements)+len(f.Access))
}

// isReproduction reports whether the form of the item, in 008, is a microform or online. What is scanned at a desk is in print.
func (f Found) isReproduction() bool {
	const formAt = 23
	fixed := f.MARC.First("008").Data
	return (f.Material == isbd.Serial || f.Material == isbd.Book) && len(fixed) > formAt && strings.IndexByte("abcoqs", fixed[formAt]) >= 0
}

func hasWords(text, words string) bool {
	have := plain.Words(text)
	return !slices.ContainsFunc(plain.Words(words), func(word string) bool { return !slices.Contains(have, word) })
}

// Better orders the answers to one query, from any servers, with the best first.
func Better(a, b Found) int { return cmp.Or(b.likeness-a.likeness, b.fullness-a.fullness) }
