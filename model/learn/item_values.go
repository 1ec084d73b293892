package learn

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/numeral"
)

// drawing chooses the values of one item.
type drawing struct {
	stock
	language isbd.Language
	random   *rand.Rand
	pairs    []string
}

func (d *drawing) set(name, value string) string {
	d.pairs = append(d.pairs, "{"+name+"}", value, "{"+strings.ToUpper(name)+"}", strings.ToUpper(value), "{"+isbd.Capitalise(name)+"}", isbd.Capitalise(value))
	return value
}

// draw sets one of some texts, which may hold the values that have been set.
func (d *drawing) draw(name string, some ...both) string {
	return d.set(name, strings.NewReplacer(d.pairs...).Replace(anyOf(d.random, some).in(d.language)))
}

func (d *drawing) number(name string, n int) int {
	d.set(name, strconv.Itoa(n))
	return n
}

func (s stock) values(language isbd.Language, random *rand.Rand) *strings.Replacer {
	d := drawing{stock: s, language: language, random: random}
	d.titles()
	d.people()
	d.imprint()
	d.measures()
	return strings.NewReplacer(d.pairs...)
}

func (d *drawing) titles() {
	f, other := anyOf(d.random, d.Fields), isbd.Language(both("en|es").in(d.language))
	heads, region := d.random.Perm(len(f.Heads)), anyOf(d.random, d.Regions)
	head, where := []rune(d.draw("head", f.Heads[heads[0]])), d.draw("region", region)
	title := d.set("title", string(head)+" "+where)
	d.set("title_cased", string(head)+" "+isbd.Capitalise(where))
	d.set("other_title", f.Heads[heads[0]].in(other)+" "+region.in(other))
	d.set("other_book", f.Heads[heads[1]].in(d.language)+" "+where)
	d.set("misprint", misprinted(head))
	d.draw("subject", f.Subject)
	d.draw("subtitle", f.Subtitles...)
	d.draw("series", f.Series...)
	d.draw("body", f.Body)
	d.draw("serial_about", f.About)
	d.set("title_lower", strings.ToLower(title))
	d.set("serial_lower", strings.ToLower(d.draw("serial", d.SerialForms...)))
	d.set("map_lower", strings.ToLower(d.draw("map", d.MapForms...)))
	d.draw("motto", d.Mottoes...)
}

// misprinted swaps two letters after the first.
func misprinted(word []rune) string {
	at := 1
	for word[at] == word[at+1] {
		at++
	}
	return string(word[:at]) + string(word[at+1]) + string(word[at]) + string(word[at+2:])
}

func (d *drawing) people() {
	surnames := d.random.Perm(len(d.Surnames))
	for i, role := range []string{"author", "second", "third", "fourth"} {
		names, titles, article := d.Men, d.MenTitles, "el"
		if d.random.IntN(2) == 0 {
			names, titles, article = d.Women, d.WomenTitles, "la"
		}
		given, surname := anyOf(d.random, names).in(d.language), d.Surnames[surnames[i]].in(d.language)
		if d.set(role, given+" "+surname); i == 0 {
			d.set("inverted", surname+", "+given)
			d.set("the", article)
			d.draw("honorific", titles...)
		}
	}
	d.draw("surveyors", d.Surveyors...)
}

func (d *drawing) imprint() {
	cities, edition := d.random.Perm(len(d.Cities)), d.random.IntN(len(d.Editions))
	d.draw("city", d.Cities[cities[0]])
	d.draw("other_city", d.Cities[cities[1]])
	d.draw("house_short", d.Houses...)
	d.draw("house", d.HouseForms...)
	d.draw("company", d.Companies...)
	d.draw("printer_short", d.Printers...)
	d.draw("printer", "Imprenta {printer_short}|{printer_short} Printing")
	d.draw("street", d.Streets...)
	d.draw("edition_word", d.Editions[edition])
	d.set("edition_digit", d.draw("edition", d.Ordinals[edition])[:1])
	d.draw("frequency", d.Frequencies...)
	d.set("month_short", d.draw("month", d.Months...)[:len("ene")]+".")
	year := d.number("year", 1975+d.random.IntN(30))
	d.set("year_roman", numeral.InRoman(year))
	d.number("year_off", year+anyOf(d.random, []int{-10, 10, 20}))
	d.number("year_misprinted", year-100)
	d.number("earlier", year-3-d.random.IntN(12))
	stem := both("84|0").in(d.language) + "-9999" + digits(d.random, 1) + "-"
	stem += digits(d.random, len("84-99999-99")-len(stem))
	d.set("isbn", stem+"-"+weighted("", "", strings.ReplaceAll(stem, "-", ""), 11, func(i int) int { return 10 - i }).Answer)
	issn := issnSum("9" + digits(d.random, 6))
	d.set("issn", issn.Question.Args[0]+issn.Answer)
}

func (d *drawing) measures() {
	d.number("pages", 48+2*d.random.IntN(200))
	d.number("series_number", 1+d.random.IntN(60))
	d.set("volume_roman", numeral.InRoman(d.number("volume", 1+d.random.IntN(9))))
	lower := d.number("height_down", d.number("height", 18+d.random.IntN(11))-1)
	d.set("exact", strconv.Itoa(lower)+both(",|.").in(d.language)+strconv.Itoa(1+d.random.IntN(4)))
	d.number("map_width", d.number("map_height", 40+d.random.IntN(40))+5+d.random.IntN(30))
	hundreds := strconv.Itoa(100 * d.number("kilometres", anyOf(d.random, []int{1, 2, 4, 5})))
	d.set("scale", hundreds+both(".|,").in(d.language)+"000")
	d.set("scale_other", hundreds+both(",|").in(d.language)+"000")
	d.set("scale_spaced", hundreds+" 000")
	d.draw("projection", d.Projections...)
}
