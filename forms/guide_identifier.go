package forms

import (
	"cmp"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
)

// explanation is an identifier in its standard form, and each of its parts.
type explanation struct {
	standard string
	parts    [][2]string
}

func explainIdentifier(tr *words.Translator, text string, ranges *identifier.Ranges) (explanation, []finding.Finding, error) {
	kind, value, err := identifier.Read(text)
	if err != nil {
		return explanation{}, nil, err
	}
	var (
		e        explanation
		warnings []finding.Finding
		article  identifier.Article
	)
	part := func(key, value string) {
		if value != "" {
			e.parts = append(e.parts, [2]string{tr.T(key), value})
		}
	}
	switch kind {
	case identifier.TypeISBN:
		var parts identifier.ISBNParts
		parts, warnings, _ = identifier.SplitISBN(text, ranges)
		value = parts.String()
		part("parts.prefix", parts.Prefix)
		group := parts.Group
		if name := cmp.Or(strings.Join(tr.List("isbn_group."+cmp.Or(parts.Prefix, "978")+"."+group), ""), parts.Agency); name != "" {
			group += " (" + name + ")"
		}
		part("parts.group", group)
		part("parts.publisher", parts.Publisher)
		if parts.Publisher == "" {
			part("parts.publisher_and_title", parts.Title)
		} else {
			part("parts.title", parts.Title)
		}
		part("parts.check", parts.Check)
		if other, has := parts.Converted(); has {
			part("parts.other_length", other.String())
		} else {
			part("parts.other_length", tr.T("parts.no_ten"))
		}
	case identifier.TypeISSN:
		part("parts.check", value[len(value)-1:])
		part("parts.barcode", identifier.ISSN(value).Barcode())
	case identifier.TypeISMN:
		part("parts.check", value[len(value)-1:])
	case identifier.TypeISRC:
		for i, text := range strings.Split(value, "-") {
			part([]string{"parts.country", "parts.registrant", "parts.year", "parts.recording"}[i], text)
		}
	case identifier.TypeCODEN:
		part("parts.title", value[:5])
		part("parts.check", value[5:])
	case identifier.TypeSICI:
		article = identifier.SICI(value).Article()
	default:
		article, _ = identifier.ParseBIBLID(value)
	}
	part("guide.citation.number.label", article.Number)
	part("guide.citation.date.label", article.Date)
	part("guide.citation.volume.label", article.Volume)
	part("guide.citation.issue.label", article.Issue)
	part("guide.citation.part.label", article.Part)
	if article.Discontinuous {
		article.Pages += " (" + strings.ToLower(tr.T("guide.citation.discontinuous")) + ")"
	}
	part("guide.citation.pages.label", article.Pages)
	part("parts.title_code", article.TitleCode)
	e.standard = strings.ToUpper(string(kind)) + " " + value
	return e, warnings, nil
}

func (e explanation) runs(separator string) []widgets.Run {
	runs := []widgets.Run{widgets.Bold(e.standard + "\n")}
	for i, part := range e.parts {
		if i > 0 {
			runs = append(runs, widgets.Muted(separator))
		}
		runs = append(runs, widgets.Muted(part[0]+": "), widgets.Run{Text: part[1]})
	}
	return runs
}

// NewIdentifierGuide returns a guide that checks and explains any identifier.
// Its answer is the standard form. ranges may be nil.
func NewIdentifierGuide(tr *words.Translator, ranges *identifier.Ranges) *Guide {
	g := newGuide(tr, "guide.identifier")
	entry, field := g.entry("guide.identifier.text", "")
	return g.finish(field, 210, func() guided {
		e, warnings, err := explainIdentifier(tr, entry.Text, ranges)
		if err != nil {
			return guided{err: err}
		}
		return guided{answer: e.standard, shown: e.runs("\n"), warnings: warnings}
	})
}
