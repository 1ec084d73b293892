package holdings

import (
	"strings"

	"fasciculo/model/issuecode"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// caption is what a word before a number makes of it.
type caption int

const (
	noCaption caption = iota
	volumeCaption
	numberCaption
)

// moreCaptions are met in holdings, and are not of the languages in which covers are read.
var moreCaptions = map[string]caption{"jaarg": volumeCaption, "arg": volumeCaption, "roc": volumeCaption, "vyp": numberCaption}

const captionPattern = `(\pL{1,12}\.?[º°]?\.?|#)`

var (
	leadingCaption = lazy.Regexp(`^` + captionPattern + ` ?[0-9]`)
	kindWord       = lazy.Regexp(`(?i)^(?:(?:cumulative|master|general) )?(?:[ií]ndices?|index(?:es)?|supl(?:\.|ementos?)?|suppl?(?:\.|ements?)?)(?: general(?:es)?| acumulativos?)?(?:[ :]+|$)|` +
		`[ :](?:[ií]ndice|index|supl\.?|suplemento|suppl?\.?|supplement)$`)
)

func captionOf(word string) caption {
	if c, known := moreCaptions[strings.Trim(plain.Fold(word), ".")]; known {
		return c
	}
	switch d := issuecode.ParseIssue(word+" 7", "").Read(); {
	case d.Unread != "" || !d.When.IsZero() || d.Kind != issuecode.Ordinary:
		return noCaption
	case d.Volume == 7:
		return volumeCaption
	case d.Number.Form == issuecode.Numeric && d.Number.First == 7 && d.Captions().Number != "":
		return numberCaption
	}
	return noCaption
}

// withoutCaption takes one of a kind from before the number that opens a text.
func withoutCaption(text string, kind caption) string {
	if text == "" || text[0] >= '0' && text[0] <= '9' {
		return text
	} else if m := leadingCaption().FindStringSubmatch(text); m != nil && captionOf(m[1]) == kind {
		return text[len(m[0])-1:]
	}
	return text
}
