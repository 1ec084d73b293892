package isbd

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// nomChecks are the rules that the NOM adds to ISBD(G).
func nomChecks() []elementCheck {
	return []elementCheck{
		on(checkScript),
		on(checkFirstFiveWords, Title, ParallelTitle, OtherTitle),
		on(checkPrintedDesignation, GMD),
		on(checkOutsideResponsibility, Responsibility),
		on(checkArabicNumerals, Edition, AdditionalEdition, Date, SeriesNumber, Extent, FileSize),
		on(checkSpanishAbbreviations, Edition, AdditionalEdition, Function, Extent, OtherDetails, Accompanying),
		on(checkMonographDetails, Scale, FileType, Numbering),
		on(checkEquinox, Equinox),
		on(checkDoubtfulPlace, Place),
		on(checkCompanyForm, Publisher),
		on(checkPagination, Extent, HostPages),
		on(checkRoundedUp, Dimensions),
		on(checkGenericSeries, SeriesTitle),
		on(checkTitleSource, Title),
	}
}

var (
	companyForm = lazy.Regexp(`(?i)(?:,? (?:S\. ?A\.?(?: ?B\.| ?P\. ?I\.| ?C\. ?I\.(?: ?F\.)?| ?S\.| ?U\.)?|S\. de R\. ?L\.|S\. ?R\. ?L\.?|S\. ?L\.(?: ?U\.)?|S\. ?C\.|S\. en C\.|` +
		`(?-i:SA|SRL|SL|AG|LLC)|Ltda\.?|Ltd\.?|Inc\.?|GmbH|plc|S\.p\.A\.|Sociedad Anónima))+(?:,? de (?:C\. ?V\.?|CV))?$`)
	centimetres  = lazy.Regexp(`[0-9]+(?:[.,][0-9]+)?(?: ?[x×] ?[0-9]+(?:[.,][0-9]+)?)* ?cm\b`)
	decimal      = lazy.Regexp(`[0-9]+[.,][0-9]+`)
	sequences    = lazy.Regexp(`^((?:\[?[0-9ivxlcdm]+\]?, ?){3,}\[?[0-9ivxlcdm]+\]?) ?p\.`)
	pageSpan     = lazy.Regexp(`^p\. ?([0-9]+)-([0-9]+)$`)
	pagesFromOne = lazy.Regexp(`^1-([0-9]+ ?p\.)`)
	leadingWord  = lazy.Regexp(`^(\pL+)( .+)?$`)
	romanNumber  = lazy.Regexp(`^((?:\pL+\.? )?)([IVXLCDM]+)$`)
	foreignWords = []struct {
		words   *regexp.Regexp
		spanish string
	}{
		{regexp.MustCompile(`\b(?:ill\.|illus\.|illustrations)`), "il."},
		{regexp.MustCompile(`\b(?:pp\.|p[aá]gs?\.|pages\b)`), "p."},
		{regexp.MustCompile(`\bleaves\b`), "hojas"},
		{regexp.MustCompile(`\bmaps\b`), "mapas"},
		{regexp.MustCompile(`\bdistributor\b`), "distribuidor"},
		{regexp.MustCompile(`\b([0-9]+)(?:st|nd|rd|th)\b\.?`), "${1}a."},
	}
	cardinals    = strings.Fields("un dos tres cuatro cinco seis siete ocho nueve diez")
	ordinals     = strings.Fields("primera segunda tercera cuarta quinta sexta septima octava novena decima")
	genericWords = lazy.Regexp(`^(?:cuaderno|documento|publicacion|boletin|informe|monografia|serie|coleccion|special paper|paper|report|bulletin|publication)(?:s|es)?$`)
)

func checkScript(s subject) Findings {
	if !hasNonRoman(s.Text) {
		return nil
	}
	if latin := transliterate(s.Text); latin != s.Text {
		return s.rewrite(s.report(finding.Warning, "isbd.cyrillic", "0.14", latin), latin)
	}
	return Findings{s.report(finding.Warning, "isbd.non_roman", "0.14")}
}

func checkFirstFiveWords(s subject) Findings {
	kept := omission().ReplaceAllString(s.Text, "")
	if kept == s.Text || len(strings.Fields(kept)) >= 5 {
		return nil
	}
	return Findings{s.report(finding.Warning, "isbd.five_words", s.row.Rule)}
}

func checkPrintedDesignation(s subject) Findings {
	if !slices.Contains([]string{"texto", "texto impreso", "impreso", "libro", "text", "printed text"}, plain.Fold(s.Text)) {
		return nil
	}
	return s.replace(s.report(finding.Warning, "isbd.gmd_printed", "1.2"))
}

func checkOutsideResponsibility(s subject) Findings {
	if !s.Supplied {
		return nil
	}
	return s.replace(s.report(finding.Warning, "isbd.responsibility_to_note", "1.5.2"), Element{Kind: Note, Text: Capitalise(s.Text)})
}

// checkArabicNumerals applies 2.1, 3.2.2, 4.14, 5.1.5 and 6.6.
func checkArabicNumerals(s subject) Findings {
	fixed, rule := s.Text, s.row.Rule
	if m := romanNumber().FindStringSubmatch(s.Text); m != nil && (s.Kind == Date || s.Kind == SeriesNumber) {
		if n, ok := numeral.Roman(strings.ToLower(m[2])); ok && (len(m[2]) > 1 || strings.ContainsAny(m[2], "IVX")) {
			fixed = m[1] + strconv.Itoa(n)
		}
	} else if m := leadingWord().FindStringSubmatch(s.Text); m != nil && m[2] != "" {
		word := plain.Fold(m[1])
		if s.row.Area == AreaEdition {
			if n := slices.Index(ordinals, word) + 1; n > 0 {
				fixed = strconv.Itoa(n) + "a." + m[2]
			} else if n, ok := numeral.Roman(word); ok && m[1] == strings.ToUpper(m[1]) {
				fixed = strconv.Itoa(n) + "a." + m[2]
			}
		} else if n := slices.Index(cardinals, strings.Replace(word, "una", "un", 1)) + 1; n > 0 {
			fixed = strconv.Itoa(n) + m[2]
		}
	}
	if fixed == s.Text {
		return nil
	}
	if s.Kind == Date {
		rule = "4.14"
	}
	return s.rewrite(s.report(finding.Tip, "isbd.arabic_numerals", rule), fixed)
}

func checkSpanishAbbreviations(s subject) Findings {
	fixed := s.Text
	for _, foreign := range foreignWords {
		fixed = foreign.words.ReplaceAllString(fixed, foreign.spanish)
	}
	if fixed == s.Text {
		return nil
	}
	f := s.report(finding.Tip, "isbd.spanish_abbreviations", "", fixed)
	f.Rule = "0.10" // The NOM's own, and not ISBD(G)'s of that number.
	return s.rewrite(f, fixed)
}

func checkMonographDetails(s subject) Findings {
	if s.description.Material != Book || s.description.Level == SerialLevel {
		return nil
	}
	return Findings{s.report(finding.Tip, "isbd.monograph_details", "3")}
}

func checkEquinox(s subject) Findings {
	if strings.HasPrefix(s.Text, "eq") || s.Text[0] > '9' {
		return nil
	}
	return s.rewrite(s.report(finding.Tip, "isbd.equinox", "3.1.3"), "eq. "+s.Text)
}

func checkDoubtfulPlace(s subject) Findings {
	if s.Supplied || !strings.HasSuffix(s.Text, "?") {
		return nil
	}
	s.Supplied = true
	return s.replace(s.report(finding.Warning, "isbd.guess_supplied", "4.4"), s.Element)
}

func checkCompanyForm(s subject) Findings {
	form := companyForm().FindString(s.Text)
	if form == "" {
		return nil
	}
	return s.rewrite(s.report(finding.Warning, "isbd.company_form", "4.7", strings.TrimLeft(form, ", ")), strings.TrimSuffix(s.Text, form))
}

func checkPagination(s subject) Findings {
	if m := sequences().FindStringSubmatch(s.Text); m != nil {
		total := 0
		for _, word := range plain.Words(m[1]) {
			pages, _ := numeral.Integer(word)
			total += pages
		}
		fixed := strconv.Itoa(total) + " p. en paginación múltiple"
		return s.rewrite(s.report(finding.Warning, "isbd.many_sequences", "5.1.1.3", fixed), fixed+s.Text[len(m[0]):])
	}
	if m := pageSpan().FindStringSubmatch(s.Text); m != nil && len(m[1]) == len(m[2]) && m[1] > m[2] {
		return s.rewrite(s.report(finding.Warning, "isbd.page_order", "5.1.1.5"), "p. "+m[2]+"-"+m[1])
	}
	if pagesFromOne().MatchString(s.Text) {
		return s.rewrite(s.report(finding.Tip, "isbd.last_page", "5.1.1.2"), s.Text[len("1-"):])
	}
	if _, err := strconv.Atoi(s.Text); err == nil && s.Kind == Extent {
		return s.rewrite(s.report(finding.Tip, "isbd.extent_unit", "5.1.1"), s.Text+" p.")
	}
	return nil
}

func checkRoundedUp(s subject) Findings {
	fixed := centimetres().ReplaceAllStringFunc(s.Text, func(size string) string {
		return decimal().ReplaceAllStringFunc(size, func(number string) string {
			value, _ := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
			return strconv.FormatFloat(math.Ceil(value), 'f', 0, 64)
		})
	})
	if fixed == s.Text {
		return nil
	}
	return s.rewrite(s.report(finding.Warning, "isbd.round_up", "5.3", fixed), fixed)
}

func checkGenericSeries(s subject) Findings {
	if !genericWords().MatchString(plain.Fold(s.Text)) {
		return nil
	}
	for _, e := range s.shown[s.at+1:] {
		if e.Kind == SeriesResponsibility {
			return nil
		} else if e.row.opens {
			break
		}
	}
	return s.replace(s.report(finding.Warning, "isbd.generic_series", "6.4"), s.Element, Element{Kind: SeriesResponsibility})
}

// checkTitleSource asks where a computer file's title came from, if not from the file.
func checkTitleSource(s subject) Findings {
	if !s.Supplied || s.description.Material != ComputerFile ||
		slices.ContainsFunc(s.shown, func(e placed) bool { return e.Kind == Note && strings.HasPrefix(plain.Fold(e.Text), "tit") }) {
		return nil
	}
	return Findings{s.report(finding.Tip, "isbd.title_source", "0.8.3")}
}

// checkNoteOrder puts the frequency first (7.0.1), and other notes in the order of chapter 7.
func (l *level) checkNoteOrder() Findings {
	var (
		findings Findings
		notes    []placed
		ranks    []int
	)
	for _, e := range l.shown {
		if e.Kind != Note || e.Parallel {
			continue
		}
		s, rank := subject{placed: e, level: l}, noteRank(e.Text)
		if later := slices.IndexFunc(ranks, func(other int) bool { return other > rank }); rank == 0 && len(notes) > 0 && ranks[0] != 0 {
			findings = append(findings, s.move(s.report(finding.Warning, "isbd.frequency_first", "7.0.1"), notes[0])...)
		} else if rank > 0 && later >= 0 {
			findings = append(findings, s.move(s.report(finding.Tip, "isbd.note_order", noteKinds[rank].Rule), notes[later])...)
		}
		notes, ranks = append(notes, e), append(ranks, rank)
	}
	return findings
}
