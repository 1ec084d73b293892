package frame

import (
	"fasciculo/assets"
	"fasciculo/model/abbreviation"
)

// WithTitleWords passes on the list that the user has loaded, or else the built-in one. It is read when it is first needed, since the LTWA is large.
func (f *Frame) WithTitleWords(use func(list *abbreviation.List, isLoaded bool)) {
	if f.titleWords != nil {
		use(f.titleWords, f.hasLTWA)
		return
	}
	Load(f, f.Catalogue.TitleWords, func(list *abbreviation.List) {
		f.SetTitleWords(list)
		use(f.titleWords, f.hasLTWA)
	})
}

// SetTitleWords takes the list that the catalogue now has, or nil.
func (f *Frame) SetTitleWords(list *abbreviation.List) {
	if f.titleWords, f.hasLTWA = list, list != nil; list == nil {
		f.titleWords = abbreviation.ParseBrief(assets.Abbreviations)
	}
}

// ForgetTitleWords has them read again, as after a restore.
func (f *Frame) ForgetTitleWords() { f.titleWords = nil }
