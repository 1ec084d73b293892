package isbd

import (
	"strings"
	"unicode"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// abbreviations are those common in descriptions in Spanish and English, folded.
// Words that more often end a title in full ("mar", "man", "map") are left out.
var abbreviations = func() map[string]bool {
	known := map[string]bool{}
	for word := range strings.FieldsSeq(`
		ed eds edn rev corr aum ampl enl act reimpr repr impr facs facsim trad tr comp coord dir intro introd prol aufl izd
		pp pag pags vol vols no nos num nums nro nr pt pts pte ser supl suppl fasc cap sec sect bd ca etc al cf vs
		il ill ils illus ilus col cols lam lams port ports retr fot fig figs diagr diagrs graf tab pl ms mss min seg hr hrs
		op mono sd son si diam pleg fold rust pbk enc ft proj proy eq
		jr sr sra srta dr dra mr mrs prof lic ing mt st sta sto gral gen hon sen rep lt capt adm hno hnos cia co corp inc ltd ltda bros
		dept dpto depto univ inst assn asoc soc govt gov print off publ pub distr supt docs div bur natl intl admin fed res rept doc cong sess
		ene feb abr jun jul ago sep sept oct nov dic jan apr aug dec
		ala ariz ark calif colo conn fla ga ind kan ky md mass mich minn mo mont neb nev mex okla pa tenn tex va vt wash wis wyo`) {
		known[word] = true
	}
	return known
}()

var dottedInitials = lazy.Regexp(`^(?:\pL\pM*|(?:\pL{1,3}\.-?)+\pL{1,3})$`)

// endsInAbbreviation reports whether a point after text would be that of an
// abbreviation or an initial, as in "3a ed" or "Borges, Jorge L", and so part of it.
func endsInAbbreviation(text string) bool {
	word := text[strings.LastIndexAny(text, " ([/")+1:]
	if word == "in" { // Inches.
		return strings.ContainsFunc(text, unicode.IsDigit) && strings.ContainsAny(text[max(0, len(text)-4):], "0123456789")
	}
	mayBeInitials := len(word) == 1 || !plain.IsASCII(word) || strings.Contains(word, ".")
	return strings.HasSuffix(text, "..") || mayBeInitials && dottedInitials().MatchString(word) ||
		abbreviations[plain.Fold(strings.TrimLeft(word, "0123456789"))]
}

// WithoutFinalPoint returns text without a closing point that belongs to no abbreviation.
func WithoutFinalPoint(text string) string {
	if body, found := strings.CutSuffix(strings.TrimSpace(text), "."); found && !endsInAbbreviation(body) {
		return strings.TrimRight(body, " ")
	}
	return text
}
