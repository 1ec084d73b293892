package phrase

import (
	"strings"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange"
)

// Problem says where in a file a problem is, and what.
func Problem(tr *words.Translator, p store.Problem) string {
	place := tr.Error(p.Place)
	if p.Title != "" {
		place += " (" + plain.Shorten(p.Title, 40) + ")"
	}
	if p.LeftOut {
		return tr.T("import.left_out", place, tr.Error(p.Reason))
	}
	return place + ": " + tr.Error(p.Reason)
}

// Export returns an export of everything, worded in a language.
func Export(tr *words.Translator, settings model.Settings) exchange.Export {
	field := settings.MARCCopies()
	field.Koha.Library = settings.LibraryCode
	return exchange.Export{
		CopyField: field, Words: tr, Cite: func(issue issuecode.Issue) string { return Issue(tr, issue) },
		Progress: func(float64) {},
	}
}

// Import returns the options of an import that the settings and a language give.
func Import(tr *words.Translator, settings model.Settings) exchange.Options {
	return exchange.Options{
		ImportOptions: store.ImportOptions{Library: settings.LibraryCode, NoCheck: settings.NoCheckDigit},
		Language:      settings.Profile.Language(tr.Language()), CopyField: settings.MARCCopies(), Progress: func(float64) {},
	}
}

// Kept lists cells after their headings.
func Kept(cells model.Cells) string {
	var texts []string
	for _, cell := range cells.All() {
		texts = append(texts, cell.Heading+": "+cell.Text)
	}
	return strings.Join(texts, "  ·  ")
}
