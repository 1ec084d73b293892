package access

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"fasciculo/model/plain"
)

// Code is a language or a country in MARC's lists, with its names.
type Code struct{ Code, Spanish, English string }

// Name returns the name in Spanish for "es", and otherwise in English.
func (c Code) Name(language string) string {
	if language == "es" {
		return c.Spanish
	}
	return c.English
}

// Codes is a list of languages or of countries.
type Codes []Code

// Languages and Countries are those that are offered by name. Any other code is kept, and shown as it is.
var (
	Languages = Codes{
		{"spa", "Español", "Spanish"}, {"eng", "Inglés", "English"}, {"por", "Portugués", "Portuguese"},
		{"fre", "Francés", "French"}, {"ger", "Alemán", "German"}, {"ita", "Italiano", "Italian"}, {"cat", "Catalán", "Catalan"},
		{"glg", "Gallego", "Galician"}, {"baq", "Euskera", "Basque"}, {"lat", "Latín", "Latin"},
		{"grc", "Griego antiguo", "Ancient Greek"}, {"gre", "Griego moderno", "Modern Greek"}, {"que", "Quechua", "Quechua"},
		{"aym", "Aimara", "Aymara"}, {"grn", "Guaraní", "Guarani"}, {"arn", "Mapudungun", "Mapuche"}, {"nah", "Náhuatl", "Nahuatl"},
		{"myn", "Lenguas mayas", "Mayan languages"}, {"zap", "Zapoteco", "Zapotec"}, {"hat", "Criollo haitiano", "Haitian Creole"},
		{"dut", "Neerlandés", "Dutch"}, {"swe", "Sueco", "Swedish"}, {"pol", "Polaco", "Polish"}, {"rum", "Rumano", "Romanian"},
		{"rus", "Ruso", "Russian"}, {"ukr", "Ucraniano", "Ukrainian"}, {"ara", "Árabe", "Arabic"}, {"heb", "Hebreo", "Hebrew"},
		{"per", "Persa", "Persian"}, {"hin", "Hindi", "Hindi"}, {"chi", "Chino", "Chinese"}, {"jpn", "Japonés", "Japanese"},
		{"kor", "Coreano", "Korean"}, {"vie", "Vietnamita", "Vietnamese"}, {"mul", "Varios idiomas", "Several languages"},
		{"zxx", "Sin texto", "No text"},
	}
	Countries = Codes{
		{"ag", "Argentina", "Argentina"}, {"bo", "Bolivia", "Bolivia"}, {"bl", "Brasil", "Brazil"}, {"cl", "Chile", "Chile"},
		{"ck", "Colombia", "Colombia"}, {"cr", "Costa Rica", "Costa Rica"}, {"cu", "Cuba", "Cuba"}, {"ec", "Ecuador", "Ecuador"},
		{"es", "El Salvador", "El Salvador"}, {"sp", "España", "Spain"}, {"xxu", "Estados Unidos", "United States"},
		{"gt", "Guatemala", "Guatemala"}, {"ht", "Haití", "Haiti"}, {"ho", "Honduras", "Honduras"}, {"mx", "México", "Mexico"},
		{"nq", "Nicaragua", "Nicaragua"}, {"pn", "Panamá", "Panama"}, {"py", "Paraguay", "Paraguay"}, {"pe", "Perú", "Peru"},
		{"po", "Portugal", "Portugal"}, {"pr", "Puerto Rico", "Puerto Rico"}, {"dr", "República Dominicana", "Dominican Republic"},
		{"uy", "Uruguay", "Uruguay"}, {"ve", "Venezuela", "Venezuela"}, {"gw", "Alemania", "Germany"},
		{"at", "Australia", "Australia"}, {"au", "Austria", "Austria"}, {"be", "Bélgica", "Belgium"}, {"xxc", "Canadá", "Canada"},
		{"cc", "China", "China"}, {"ko", "Corea del Sur", "South Korea"}, {"dk", "Dinamarca", "Denmark"}, {"ua", "Egipto", "Egypt"},
		{"fi", "Finlandia", "Finland"}, {"fr", "Francia", "France"}, {"gr", "Grecia", "Greece"}, {"hu", "Hungría", "Hungary"},
		{"ii", "India", "India"}, {"ir", "Irán", "Iran"}, {"ie", "Irlanda", "Ireland"}, {"is", "Israel", "Israel"},
		{"it", "Italia", "Italy"}, {"ja", "Japón", "Japan"}, {"no", "Noruega", "Norway"}, {"ne", "Países Bajos", "Netherlands"},
		{"pl", "Polonia", "Poland"}, {"xxk", "Reino Unido", "United Kingdom"}, {"xr", "República Checa", "Czech Republic"},
		{"rm", "Rumania", "Romania"}, {"ru", "Rusia", "Russia"}, {"sa", "Sudáfrica", "South Africa"}, {"sw", "Suecia", "Sweden"},
		{"sz", "Suiza", "Switzerland"}, {"vc", "Vaticano", "Vatican City"},
	}
)

// Of returns what a code stands for.
func (codes Codes) Of(code string) Code {
	if at := slices.IndexFunc(codes, func(c Code) bool { return c.Code == code }); at >= 0 {
		return codes[at]
	}
	return Code{code, code, code}
}

// Named returns the codes that some text is, or of whose names it is the start.
func (codes Codes) Named(text string) []string {
	text = plain.Fold(text)
	found := []string{text}
	for _, c := range codes {
		if strings.HasPrefix(plain.Fold(c.Spanish), text) || strings.HasPrefix(plain.Fold(c.English), text) {
			found = append(found, c.Code)
		}
	}
	return found
}

// Nation returns the country of a code, which may be that of a state of the United States, Canada, the United Kingdom or Australia.
func Nation(code string) string {
	switch {
	case len(code) != len("xxu"):
		return code
	case code[2] == 'a':
		return "at"
	case strings.IndexByte("uck", code[2]) >= 0:
		return "xx" + code[2:]
	}
	return code
}

// IsCountry reports whether a name is that of one of the Countries.
func IsCountry(name string) bool {
	name = plain.Fold(name)
	return slices.ContainsFunc(Countries, func(c Code) bool { return plain.Fold(c.Spanish) == name || plain.Fold(c.English) == name })
}

// regions are the continents and their parts, and the provinces of Argentina and states of Mexico whose names mean nothing else, folded.
var regions = strings.Split(`africa|america|america central|america del norte|america del sur|america latina|antartida|asia|caribe|europa|europe|`+
	`central america|latin america|north america|south america|oceania|patagonia|buenos aires|catamarca|chaco|chubut|cordoba|corrientes|entre rios|`+
	`formosa|jujuy|la pampa|la rioja|mendoza|neuquen|rio negro|salta|san juan|san luis|santa cruz|santa fe|santiago del estero|tierra del fuego|`+
	`tucuman|aguascalientes|baja california|campeche|chiapas|chihuahua|ciudad de mexico|coahuila|colima|durango|guanajuato|jalisco|michoacan|nayarit|`+
	`nuevo leon|oaxaca|puebla|queretaro|quintana roo|san luis potosi|sinaloa|sonora|tabasco|tamaulipas|tlaxcala|veracruz|yucatan|zacatecas`, "|")

// IsPlace reports whether a name is that of a country or a well-known region, or is qualified by one.
func IsPlace(name string) bool {
	parts := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune("(),:", r) })
	return slices.ContainsFunc(parts, func(part string) bool { return IsCountry(part) || slices.Contains(regions, plain.Fold(part)) })
}

// Exactly returns the code that a text names in full, or that it is if codes count, or "". A language may go by its two letters.
func (codes Codes) Exactly(text string, byCode bool) string {
	folded := plain.Fold(text)
	if tag, err := language.Parse(folded); err == nil && byCode && len(codes) > 0 && codes[0] == Languages[0] {
		base, _ := tag.Base() // A parsed tag has one.
		folded = cmp.Or(bibliographic[base.ISO3()], base.ISO3())
	}
	for _, c := range codes {
		if byCode && c.Code == folded || plain.Fold(c.Spanish) == folded || plain.Fold(c.English) == folded {
			return c.Code
		}
	}
	return ""
}

// bibliographic has the codes of languages in which MARC differs from ISO 639-3.
var bibliographic = map[string]string{
	"fra": "fre", "deu": "ger", "eus": "baq", "ell": "gre", "nld": "dut", "ron": "rum", "fas": "per", "zho": "chi",
}

// isoCountries pairs each of the Countries with its code in ISO 3166.
const isoCountries = " AR=ag BO=bo BR=bl CL=cl CO=ck CR=cr CU=cu EC=ec SV=es ES=sp US=xxu GT=gt HT=ht HN=ho MX=mx NI=nq PA=pn PY=py PE=pe PT=po PR=pr" +
	" DO=dr UY=uy VE=ve DE=gw AU=at AT=au BE=be CA=xxc CN=cc KR=ko DK=dk EG=ua FI=fi FR=fr GR=gr HU=hu IN=ii IR=ir IE=ie IL=is IT=it JP=ja NO=no NL=ne" +
	" PL=pl GB=xxk CZ=xr RO=rm RU=ru ZA=sa SE=sw CH=sz VA=vc UK=xxk "

// CountryOf returns MARC's code of a country that is given by its name or by the two letters of ISO 3166, or "".
func CountryOf(text string) string {
	if _, rest, found := strings.Cut(isoCountries, " "+strings.ToUpper(text)+"="); found && len(text) == len("AR") {
		return rest[:strings.IndexByte(rest, ' ')]
	}
	return Countries.Exactly(text, false)
}

// ISOCountry returns the two letters of ISO 3166 for MARC's code, or "".
func ISOCountry(code string) string {
	if at := strings.Index(isoCountries, "="+Nation(code)+" "); at >= 0 {
		return isoCountries[at-len("AR") : at]
	}
	return ""
}

// ISOLanguage returns the two letters of ISO 639 for MARC's code, or that code where there are none.
func ISOLanguage(code string) string {
	for other, own := range bibliographic {
		if own == code {
			code = other
		}
	}
	if base, err := language.ParseBase(code); err == nil {
		return base.String()
	}
	return code
}
