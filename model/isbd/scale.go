package isbd

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

const quantity = `([0-9]+(?:[.,/][0-9]+)*|una?|one|an?)`

var (
	ratio       = lazy.Regexp(`^(?:escala|scale)? ?:? ?(\[)?(ca\.|aprox\.?|approx\.?)? ?1 ?[:/] ?([0-9][0-9., ]*)\]?$`)
	verbalScale = lazy.Regexp(`^(?:escala|scale)? ?:? ?` + quantity +
		` ?([a-z]+)\.? ?(?:=|:|a|por|equivale a|representa|to|equals|represents)(?: the| cada)? ?` + quantity + `? ?([a-z]+)\.?$`)
	// metres gives each unit's length by the start of its names.
	metres = []struct {
		names  *regexp.Regexp
		length float64
	}{
		{regexp.MustCompile(`^(?:mm|mill?imet)`), 0.001}, {regexp.MustCompile(`^(?:cm|centimet)`), 0.01},
		{regexp.MustCompile(`^(?:km|kilomet)`), 1000},
		{regexp.MustCompile(`^(?:in$|inch|pulg)`), 0.0254}, {regexp.MustCompile(`^(?:ft$|foot|feet|pies?$)`), 0.3048},
		{regexp.MustCompile(`^(?:mi$|miles?$|millas?$)`), 1609.344}, {regexp.MustCompile(`^(?:m$|met[re])`), 1},
	}
	groupedThousands = lazy.Regexp(`^[1-9][0-9]{0,2}(?:[.,][0-9]{3})+$`)
)

// inMetres reads a quantity and its unit as metres, or returns 0.
func inMetres(amount, unit string) float64 {
	if groupedThousands().MatchString(amount) {
		amount = strings.NewReplacer(".", "", ",", "").Replace(amount)
	}
	above, below, isFraction := strings.Cut(strings.ReplaceAll(amount, ",", "."), "/")
	value, err := strconv.ParseFloat(above, 64)
	if err != nil {
		value = 1 // "un", "one", or nothing, as in "one inch to the mile".
	}
	if divisor, _ := strconv.ParseFloat(below, 64); isFraction && divisor > 0 {
		value /= divisor
	}
	for _, known := range metres {
		if known.names.MatchString(unit) {
			return value * known.length
		}
	}
	return 0
}

// ScaleStatement returns the statement of a scale given as a ratio or in words.
// One worked out from words goes in brackets: "1 cm = 5 km" is "Escala [1:500,000]" (NOM 3.1.1).
func (p Profile) ScaleStatement(text string, language Language) (string, error) {
	var (
		denominator     float64
		bracket, around bool
	)
	folded := plain.Fold(text)
	if m := ratio().FindStringSubmatch(folded); m != nil {
		denominator, _ = strconv.ParseFloat(strings.NewReplacer(".", "", ",", "", " ", "").Replace(m[3]), 64)
		bracket, around = m[1] != "" || m[2] != "", m[2] != ""
	} else if m := verbalScale().FindStringSubmatch(folded); m != nil {
		onMap, onGround := inMetres(m[1], m[2]), inMetres(m[3], m[4])
		if onMap > 0 && onGround > 0 {
			denominator, bracket = max(onMap, onGround)/min(onMap, onGround), true
		}
	}
	if denominator < 1 || denominator > 1e12 {
		return "", finding.Refuse("isbd.scale_unreadable")
	}
	separator := language.pick(".", ",")
	if p == NOM {
		separator = ","
	}
	digits := strconv.FormatFloat(math.Round(denominator), 'f', 0, 64)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + separator + digits[at:]
	}
	statement := "1:" + digits
	if around {
		statement = "ca. " + statement
	}
	if bracket {
		statement = "[" + statement + "]"
	}
	return language.pick("Escala ", "Scale ") + statement, nil
}
