package isbd

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// angle is a longitude or latitude, east and north being positive.
type angle struct {
	seconds  int
	latitude bool
	// fields is 1 for degrees, 2 with minutes and 3 with seconds.
	fields int
}

var (
	anglePattern = lazy.Regexp(`^(?:([nseow])[a-z]*\.? ?)?(-)?([0-9]{1,3})(?:[.,]([0-9]+))?(?: ?[°o⁰] ?| |$|\b)(?:([0-9]{1,2})(?: ?['′ʹ] ?| |$|\b))?(?:([0-9]{1,2})(?: ?(?:"|″|′′|ʺ|ʹʹ|''))?)? ?(?:([nseow])[a-z]*)?$`)
	limitsMark   = lazy.Regexp(` ?(?:/|--?) ?`)
)

// readAngle reads `O 74 50'`, `74°50'W` or `-74.8333`. Without a letter it is of the given axis.
func readAngle(text string, latitude bool) (angle, bool) {
	m := anglePattern().FindStringSubmatch(plain.Fold(strings.ReplaceAll(text, "º", "°")))
	if m == nil {
		return angle{}, false
	}
	a := angle{latitude: latitude, fields: 1}
	letter := m[1] + m[7]
	if letter != "" {
		a.latitude = strings.ContainsAny(letter, "ns")
	}
	for i, digits := range []string{m[3], m[5], m[6]} {
		value, _ := strconv.Atoi(digits)
		if i > 0 && value >= 60 {
			return angle{}, false
		}
		a.seconds = a.seconds*60 + value
		if digits != "" {
			a.fields = i + 1
		}
	}
	if fraction, err := strconv.ParseFloat("0."+m[4], 64); m[4] != "" && err == nil {
		a.seconds, a.fields = a.seconds+int(math.Round(fraction*3600)), 3
	}
	if a.seconds > 180*3600 || a.latitude && a.seconds > 90*3600 {
		return angle{}, false
	}
	if m[2] != "" || strings.ContainsAny(letter, "ows") {
		a.seconds = -a.seconds
	}
	return a, true
}

func (a angle) format(fields int, language Language) string {
	letters := "E" + language.pick("O", "W")
	if a.latitude {
		letters = "NS"
	}
	letter, seconds := letters[:1], a.seconds
	if seconds < 0 {
		letter, seconds = letters[1:], -seconds
	}
	pieces := []string{fmt.Sprintf("%s %d°", letter, seconds/3600), fmt.Sprintf("%02d'", seconds/60%60), fmt.Sprintf(`%02d"`, seconds%60)}
	return strings.Join(pieces[:fields], "")
}

// limits are a map's west, east, north and south.
type limits [4]angle

// readLimits reads four angles, and puts them in that order whatever theirs was.
func readLimits(texts []string) (l limits, inOrder bool, err error) {
	var longitudes, latitudes []angle
	var given limits
	for i, text := range texts {
		a, ok := readAngle(text, i >= 2)
		if !ok {
			return l, false, finding.Refuse("isbd.angle", plain.Clean(text))
		}
		given[i] = a
		if a.latitude {
			latitudes = append(latitudes, a)
		} else {
			longitudes = append(longitudes, a)
		}
	}
	if len(latitudes) != 2 {
		return l, false, finding.Refuse("isbd.coordinates_four")
	}
	l = limits{longitudes[0], longitudes[1], latitudes[0], latitudes[1]}
	// A map that crosses the 180th meridian starts east of Greenwich and ends west of it.
	if span := l[0].seconds - l[1].seconds; span > 0 && span < 180*3600 {
		l[0], l[1] = l[1], l[0]
	}
	if l[2].seconds < l[3].seconds {
		l[2], l[3] = l[3], l[2]
	}
	return l, l == given, nil
}

func (l limits) fields() int { return max(l[0].fields, l[1].fields, l[2].fields, l[3].fields) }

func (p Profile) formatLimits(l limits, language Language) string {
	pattern := "%s-%s/%s-%s"
	if p == NOM {
		pattern = "%s - %s / %s - %s"
	}
	n := l.fields()
	return fmt.Sprintf(pattern, l[0].format(n, language), l[1].format(n, language), l[2].format(n, language), l[3].format(n, language))
}

// CoordinatesStatement returns a map's four limits in the prescribed order, all
// to the same precision (NOM 3.1.3).
func (p Profile) CoordinatesStatement(west, east, north, south string, language Language) (string, error) {
	l, _, err := readLimits([]string{west, east, north, south})
	if err != nil {
		return "", err
	}
	return p.formatLimits(l, language), nil
}
