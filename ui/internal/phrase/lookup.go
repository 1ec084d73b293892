package phrase

import (
	"strconv"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/store/remote"
)

// Lookup returns how servers are asked, but for their logins.
func Lookup(tr *words.Translator, settings model.Settings) remote.Options {
	return remote.Options{Words: tr, Language: settings.Profile.Language(tr.Language())}
}

// Remarks says what a server had besides the records that are offered.
func Remarks(tr *words.Translator, r remote.Result) (remarks []string) {
	for i, count := range []int{r.Unfetched, r.Others, r.Unread} {
		if count > 0 {
			remarks = append(remarks, tr.N([]string{"lookup.unfetched", "lookup.others", "lookup.unread"}[i], count))
		}
	}
	return remarks
}

// Difference returns the name of its field, and its two sides in words.
func Difference(tr *words.Translator, d model.Difference) (name, ours, theirs string) {
	worded := func(text string) string { return text }
	switch name = tr.T("complete.in_" + string(d.Aspect)); d.Aspect {
	case model.InArea:
		name = tr.List("complete.area_"+strconv.Itoa(int(d.Area)), "area."+strconv.Itoa(int(d.Area))+".short")[0]
	case model.InPoint:
		name = tr.T("complete.point_" + string(d.Kind))
	case model.InMaterial:
		worded = func(material string) string { return tr.T("material." + material) }
	case model.InLanguage:
		worded = func(code string) string { return access.Languages.Of(code).Name(tr.Language()) }
	case model.InCountry:
		worded = func(code string) string { return access.Countries.Of(access.Nation(code)).Name(tr.Language()) }
	default:
	}
	if d.Ours != "" {
		ours = worded(d.Ours)
	}
	return name, ours, worded(d.Theirs)
}
