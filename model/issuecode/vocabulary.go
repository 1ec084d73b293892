package issuecode

import (
	"strings"
	"sync"
)

// role is what a word or phrase does in a designation.
type role uint8

const (
	noRole role = iota
	seriesCaption
	volumeCaption
	// ageCaption counts the years of a serial's life, unless a calendar year follows it.
	ageCaption
	numberCaption
	partCaption
	yearCaption
	newSeries
	supplementWord
	offprintWord
	indexWord
	// absence says that there is no number or no date.
	absence
	// specialWord names an issue in place of a number.
	specialWord
	// filler adds nothing to what is around it.
	filler
)

// The words are folded, and those of a phrase are joined by "_".
var roleWords = map[role]string{
	seriesCaption: "epoca epoque ep serie series ser folge reihe fase etapa",
	volumeCaption: "volumen volumenes volume volumes vol vols v tomo tomos tome tomes tom t band bande bd",
	ageCaption:    "ano anos anno annee annees year yr jahrgang jahrg jg",
	numberCaption: "numero numeros number numbers nummer num nums nro nros no nos nr nrs n n_o n_os n_ro # issue issues iss issue_no " +
		"heft hefte h fasciculo fasciculos fascicule fasc entrega cuaderno cahier livraison edicion edicao edition ed ausgabe edicion_n edicao_n",
	partCaption:    "parte partie part pte pt teil",
	yearCaption:    "fy fiscal_year fiscal_years calendar_year calendar_years school_year water_year years ejercicio exercice exercicio curso ano_fiscal gestion jahr",
	newSeries:      "n_s ns n_f n_ser nueva_serie nueva_epoca nueva_etapa new_series new_ser nouvelle_serie nouv_ser neue_folge nova_serie nova_fase",
	supplementWord: "suplemento suplementos supl supplement suppl supp sup beiheft beilage",
	offprintWord:   "separata offprint sonderdruck tire_a_part",
	indexWord:      "indice indices index register",
	absence:        "s_/_n s_n sin_numero sin_numerar sem_numero unnumbered s_/_f s_f s_d n_d sin_fecha sem_data undated",
	specialWord:    "especial extra extraordinario monografico special speciale hors_serie hors_-_serie sonderheft sondernummer",
	filler: "de del du da do of the for vom den el le al a au to mes meses month correspondiente " +
		"lunes martes miercoles jueves viernes sabado domingo monday tuesday wednesday thursday friday saturday sunday " +
		"lundi mardi mercredi jeudi vendredi samedi dimanche montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag " +
		"lun mie jue vie sab dom mon tue tues wed thu thur thurs fri sat sun " +
		"segunda_-_feira terca_-_feira quarta_-_feira quinta_-_feira sexta_-_feira",
}

// longestPhrase is in tokens.
const longestPhrase = 3

// ordinalWords and cardinalWords count from 1.
var (
	ordinalWords = []string{
		"primero primera primer first premier premiere unieme erste erster erstes primeiro primeira",
		"segundo segunda second seconde deuxieme zweite zweiter zweites",
		"tercero tercera tercer third troisieme dritte dritter drittes terceiro terceira",
		"cuarto cuarta fourth quatrieme vierte vierter viertes quarto quarta",
		"quinto quinta fifth cinquieme funfte funfter",
		"sexto sexta sixth sixieme sechste sechster",
		"septimo septima seventh septieme siebte siebter setimo setima",
		"octavo octava eighth huitieme achte achter oitavo oitava",
		"noveno novena ninth neuvieme neunte neunter nono nona",
		"decimo decima tenth dixieme zehnte zehnter",
		"undecimo undecima decimoprimero decimoprimer eleventh onzieme elfter",
		"duodecimo duodecima decimosegundo twelfth douzieme zwolfter",
		"decimotercero decimotercer thirteenth treizieme", "decimocuarto fourteenth quatorzieme", "decimoquinto fifteenth quinzieme",
		"decimosexto sixteenth seizieme", "decimoseptimo seventeenth", "decimoctavo eighteenth", "decimonoveno nineteenth",
	}
	cardinalWords = []string{
		"uno one un eins um", "dos two deux zwei dois", "tres three trois drei", "cuatro four quatre vier quatro", "cinco five cinq funf",
		"seis six sechs", "siete seven sieben sete", "ocho eight huit acht oito", "nueve nine neuf neun", "diez ten zehn",
	}
	// tensWords count from 10, and are added to a unit that follows.
	tensWords = []string{
		"decimo decima dix", "vigesimo vigesima twenty twentieth vingt vingtieme", "trigesimo trigesima thirty thirtieth trente trentieme",
		"cuadragesimo cuadragesima quadragesimo forty fortieth quarante quarantieme", "quincuagesimo quinquagesimo fifty fiftieth cinquante cinquantieme",
		"sexagesimo sixty sixtieth soixante soixantieme", "septuagesimo seventy seventieth", "octogesimo eighty eightieth", "nonagesimo ninety ninetieth",
	}
	ordinalEndings = strings.Fields("st nd rd th er re ere eme me ro ra do da to ta mo ma vo va na era ero")
	// joiners stand between the ends of a range, and listers between the items of a list.
	joiners = strings.Fields("- / a al to through thru bis au ate hasta")
	listers = strings.Fields(", & + y e et and und")
)

// shareMonths gives the months in each share of a year that an issue may be named after.
var shareMonths = map[string]int{
	"bimestre": 2, "trimestre": 3, "trim": 3, "quarter": 3, "qtr": 3, "q": 3, "quartal": 3, "cuatrimestre": 4, "quadrimestre": 4,
	"semestre": 6, "sem": 6, "semester": 6, "half": 6, "halbjahr": 6,
}

// shareLanguages names the language of those words that are not Spanish.
var shareLanguages = map[string]Language{
	"quarter": "en", "qtr": "en", "q": "en", "semester": "en", "half": "en", "quartal": "de", "halbjahr": "de", "quadrimestre": "pt",
}

// meaning is all that the vocabulary says of a word.
type meaning struct {
	role role
	// opensPhrase is set where a longer entry starts with it.
	opensPhrase, ordinal, period bool
	count                        int
	tens                         bool
}

var vocabulary = sync.OnceValue(func() map[string]meaning {
	known := map[string]meaning{}
	learn := func(words string, change func(*meaning)) {
		for w := range strings.FieldsSeq(words) {
			m := known[w]
			change(&m)
			known[w] = m
		}
	}
	for role, words := range roleWords {
		learn(words, func(m *meaning) { m.role = role })
		for phrase := range strings.FieldsSeq(words) {
			if first, _, several := strings.Cut(phrase, "_"); several {
				learn(first, func(m *meaning) { m.opensPhrase = true })
			}
		}
	}
	for i, words := range ordinalWords {
		learn(words, func(m *meaning) { m.count, m.ordinal = i+1, true })
	}
	for i, words := range cardinalWords {
		learn(words, func(m *meaning) { m.count = i + 1 })
	}
	for i, words := range tensWords {
		learn(words, func(m *meaning) { m.count, m.ordinal, m.tens = 10*(i+1), true, true })
	}
	for _, c := range calendars {
		for _, start := range c.starts() {
			learn(start, func(m *meaning) { m.period = true })
		}
	}
	return known
})
