package exchange

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/store"
)

var stamp = regexp.MustCompile(`=005  [0-9.]{16}\r\n`)

// ofFields returns a record of some fields.
func ofFields(fields ...string) string {
	return "=LDR  00000nam a2200000 i 4500\r\n=" + strings.Join(fields, "\r\n=") + "\r\n\r\n"
}

// exported returns the fields that are exported with some tags, which are a pattern.
func (l *library) exported(tags string) []string {
	return regexp.MustCompile(`(?m)^=(?:`+tags+`)  [^\r]*`).FindAllString(l.export("mrk", ""), -1)
}

func (l *library) edit(change func(*model.Record)) {
	r := must(l.Record(l.Context(), 1))
	change(&r)
	must(l.SaveRecord(l.Context(), r))
}

func (l *library) titles(q store.Query) (titles []string) {
	for _, r := range must(l.Search(l.Context(), q, store.Page{})) {
		titles = append(titles, r.Title())
	}
	return titles
}

func retype(old, with string) func(*model.Record) {
	return func(r *model.Record) {
		for i := range r.Elements {
			r.Elements[i].Text = strings.ReplaceAll(r.Elements[i].Text, old, with)
		}
		for i := range r.Access {
			r.Access[i].Text = strings.ReplaceAll(r.Access[i].Text, old, with)
		}
	}
}

func TestEditedFieldKeepsAllElse(t *testing.T) {
	add := func(e isbd.Element) func(*model.Record) {
		return func(r *model.Record) { r.Elements = append(r.Elements, e) }
	}
	point := func(change func(*access.Point)) func(*model.Record) {
		return func(r *model.Record) { change(&r.Access[0]) }
	}
	for _, c := range []struct {
		field string
		edit  func(*model.Record)
		want  string
	}{
		{`100  1\$aBorges, Jorje,$d1899-1986,$eautor.$0(X)1$9123`, retype("Jorje", "Jorge Luis"), `100  1\$aBorges, Jorge Luis,$d1899-1986,$eautor.$0(X)1$9123`},
		{`700  1\$aPaz, Ana,$eautora.$0(X)1`, retype("Ana", "Ana, 1950-"), `700  1\$aPaz, Ana,$d1950-$eautora.$0(X)1`},
		{`700  12$iContiene:$aTwain, Mark.$tTom Sawyer.$lEspañol.$0(X)1`, retype("Twain, Mark", "Clemens, Samuel"), `700  12$iContiene:$aClemens, Samuel.$tTom Sawyer.$lEspañol.`},
		{`700  1\$aPaz, Ana.$4aut$5AR`, point(func(p *access.Point) { p.Role = "traductora" }), `700  1\$aPaz, Ana,$etraductora.$5AR`},
		{`650  \7$aHidrolojía$zChaco$vMapas.$2unesco$91`, retype("jía", "gía"), `650  \7$aHidrología$zChaco$vMapas.$2unesco$91`},
		{`650  \0$aWater$zChaco.`, retype("Chaco", "Chaco -- 20th century"), `650  \0$aWater$zChaco$y20th century.`},
		{`710  2\$aInstitute on Drug Abuse.$0(X)1`, retype("Drug Abuse", "Aging"), `710  2\$aInstitute on Aging.`},
		{`082  04$a551.4$222`, retype("551.4", "551.48"), `082  04$a551.48$222`},
		{`246  13$iEn el lomo:$aCauses`, retype("Causes", "Cauces"), `246  13$iEn el lomo:$aCauces`},
		{`505  00$tUno /$rA. Pas --$tDso /$rJ. Gil.`, func(r *model.Record) { retype("Pas", "Paz")(r); retype("Dso", "Dos")(r) }, `505  00$tUno /$rA. Paz --$tDos /$rJ. Gil.`},
		{`520  3\$aUn resumen corto.$bCon más.$5AR`, retype("resumen corto", "resumen"), `520  3\$aUn resumen.$bCon más.$5AR`},
		{`588  1\$a2021.`, retype("2021", "2022"), `588  1\$a2022.`},
		{`780  00$tRevista viej$x0018-9294$w(O)1`, retype("viej", "vieja"), `780  00$tRevista vieja$x0018-9294$w(O)1`},
		{`264  \2$31990-:$aLima :$bSur`, add(isbd.Element{Kind: isbd.Date, Text: "1990"}), `264  \2$31990-:$aLima :$bSur,$c1990.`},
		{`490  1\$6880-01$aSerie$lQA1`, add(isbd.Element{Kind: isbd.SeriesNumber, Text: "3"}), `490  1\$6880-01$aSerie ;$v3$lQA1`},
		{`300  \\$a3$fcajas ;$c30 cm`, retype("3 cajas", "4 cajas"), `300  \\$a4$fcajas ;$c30 cm`},
		{`856  41$3Índice$uhttp://a.example$zLibre`, func(r *model.Record) { r.URLs[0] = "http://b.example" }, `856  41$3Índice$uhttp://b.example$zLibre`},
	} {
		l := newLibrary(t)
		l.take(ofFields(`245  00$aRíos.`, c.field, `541  0\$aDonante`))
		l.edit(c.edit)
		l.same(stamp.ReplaceAllString(l.export("mrk", ""), ""), ofFields(`245  00$aRíos.`, c.want, `541  0\$aDonante`))
		l.expect(len(l.exported("005")), 1)
	}
}

func TestMainEntryMovesAndTakesTheHeadingAlong(t *testing.T) {
	l := newLibrary(t)
	l.take(ofFields(`100  1\$aPaz, Ana.$91`, `245  10$aRíos.`, `650  \4$aAgua.`, `700  1\$aGil, Juan.$92`))
	l.edit(func(r *model.Record) {
		r.Access[0].Main, r.Access[1].Main, r.Language, r.Access = false, true, "spa", r.Access[:2]
	})
	l.expect(l.exported("008|[1-7].."), []string{
		"=008  " + strings.Repeat("|", 35) + "spa||", `=100  1\$aGil, Juan.$92`, `=245  10$aRíos.`, `=700  1\$aPaz, Ana.$91`,
	})
	l.expect(isbd.First(must(l.Record(t.Context(), 1)).Elements, isbd.Heading), "Gil, Juan")
}

func TestUniformTitleAndOtherScriptsFollowTheMainEntry(t *testing.T) {
	l := newLibrary(t)
	l.take(ofFields(`130  0\$aDrugs.$lSpanish.`, `245  10$aDrogas.`, `700  1\$6880-01$aPaz, Ana.`, `700  1\$6880-02$aGil, Juan.`,
		`880  1\$6700-01/(N$aПас`, `880  1\$6700-02/(N$aХиль`, `049  \\$aLOCAL`))
	l.edit(func(r *model.Record) {
		r.Access[0].Main, r.Access[2].Main = true, false
		r.Access = slices.Delete(r.Access, 1, 2)
	})
	l.expect(l.exported("049|[1-8].."), []string{
		`=100  1\$6880-01$aPaz, Ana.`, `=245  10$aDrogas.`, `=730  0\$aDrugs.$lSpanish.`, `=880  1\$6100-01/(N$aПас`, `=880  1\$6700-00/(N$aХиль`, `=049  \\$aLOCAL`,
	})
}

func TestProgramThatKnowsNoAccessPointsLosesNone(t *testing.T) {
	l := newLibrary(t)
	l.take(ofFields(`020  \\$a0306406152`, `024  2\$a9790260000438`, `100  1\$aPas, Ana,$eautora.`, `245  10$aRíos.`, `541  0\$aDonante`, `650  \4$aAgua.`))
	l.edit(func(r *model.Record) { r.Points = access.Points{} })
	l.options.Duplicates = store.Replace
	l.take(`{"material":"book","elements":[{"kind":"heading","text":"Paz, Ana"},{"kind":"title","text":"Ríos"},` +
		`{"kind":"note","text":"Donante"},{"kind":"number","text":"ISBN 0306406152"}]}`)
	l.expect(l.exported("024|[156].."), []string{`=024  2\$a9790260000438`, `=100  1\$aPaz, Ana,$eautora.`, `=541  0\$aDonante`, `=650  \4$aAgua.`})
	l.expect(l.export(ISBD, ""), "Ríos. — ISBN 0306406152. — ISMN 9790260000438\n")
}

func TestAccessPointsOfANewRecordLeaveInTheirFields(t *testing.T) {
	l := newLibrary(t)
	l.take(`{"material":"music","elements":[{"kind":"title","text":"Las aguas"},{"kind":"number","text":"ISMN 979-0-2600-0043-8"}],` +
		`"language":"spa","country":"ag","urls":["http://a.example"],"access":[{"kind":"person","text":"Borges, J. L. (Jorge Luis), 1899-1986"},` +
		`{"kind":"person","text":"Homero","role":"traductor"},{"kind":"body","text":"Argentina. Ministerio de Educación","role":"isb"},` +
		`{"kind":"meeting","text":"Congreso del Agua (3º : 1990 : Lima)"},{"kind":"title","text":"Cauces"},` +
		`{"kind":"subject","text":"Agua--Perú — Siglo XX -- Congresos","source":"lemb"},{"kind":"subject","text":"Paz, Ana -- Crítica","about":"person"},` +
		`{"kind":"class","text":"551.4","source":"ddc"},{"kind":"class","text":"556","source":"udc"},{"kind":"class","text":"GB661","source":"lcc"},` +
		`{"kind":"class","text":"A-3"}]}`)
	l.expect(l.exported("0[2-9].|[1-8].."), []string{
		`=024  2\$a9790260000438`, `=050  \4$aGB661`, `=080  \\$a556`, `=082  04$a551.4`, `=090  \\$aA-3`,
		`=100  1\$aBorges, J. L.$q(Jorge Luis),$d1899-1986.`, `=245  14$aLas aguas.`, `=246  3\$aCauces`, `=600  14$aPaz, Ana$xCrítica.`,
		`=650  \7$aAgua$zPerú$ySiglo XX$vCongresos.$2lemb`, `=700  0\$aHomero,$etraductor.`, `=710  1\$aArgentina.$bMinisterio de Educación.$4isb`,
		`=711  2\$aCongreso del Agua$n(3º :$d1990 :$cLima)`, `=856  4\$uhttp://a.example`,
	})
	l.judge(l.export("marc", ""), "yaz-marcdump")
	other, points := newLibrary(t), func(l *library) access.Points {
		p := must(l.Record(t.Context(), 1)).Points
		for i := range p.Access {
			p.Access[i].Field = 0
		}
		slices.SortFunc(p.Access, func(a, b access.Point) int { return strings.Compare(a.Text, b.Text) })
		return p
	}
	other.take(l.export("marc", ""))
	other.expect(points(other), points(l))
}

func TestDatesOfANewRecord(t *testing.T) {
	for _, c := range []struct{ material, kind, text, want string }{
		{"serial", "numbering", "N.º 1001 (enero 1985)-", "c19859999"},
		{"serial", "numbering", "1990-1991-", "c19909999"},
		{"serial", "numbering", "Vol. 1 (1985)-vol. 10 (1994)", "d19851994"},
		{"serial", "numbering", "No. 1990 (1985)", "u1985uuuu"},
		{"serial", "date", "[199-?]-", "c199u9999"},
		{"book", "date", "[entre 1950 y 1960]", "q19501960"},
		{"book", "date", "1990, c1985", `s1990\\\\`},
		{"book", "date", "5750 [1990]", `s1990\\\\`},
		{"book", "date", "[19--]", `s19uu\\\\`},
		{"book", "date", "MCMXC", `s1990\\\\`},
		{"book", "date", "1990-1995", "m19901995"},
	} {
		l := newLibrary(t)
		l.take(`{"material":"` + c.material + `","elements":[{"kind":"title","text":"A"},{"kind":"` + c.kind + `","text":"` + c.text + `"}]}`)
		if got := l.exported("008")[0][12:21]; got != c.want {
			t.Errorf("%s gives %s, want %s", c.text, got, c.want)
		}
	}
}

var shelf = ofFields(`008  900101s1990\\\\ag\\\\\\\\\\\\000\0\spa\d`, `020  \\$z9783161484100`, `082  04$a551.4/8`, `100  1\$aUno, Autora.`, `245  14$aLos ríos.`,
	`246  3\$aCauces`, `260  \\$c1990`, `561  0\$aEmbargo`, `583  1\$aEncuadernar$xno avisar`, `650  \4$aHidrología`, `700  1\$aPaz, Ana.$tMares.`,
	`880  1\$6700-01$aПас`, `880  00$6245-00$a合眾國憲法`, `859  \\$p000055$hRC 90$bDepósito`) +
	ofFields(`008  900101s1990\\\\nyu\\\\\\\\\\\000\0\eng\d`, `100  1\$aJames, Henry.`, `245  14$aThe awkward age.`, `260  \\$c2001`, `600  14$aPaz, Ana.`,
		`859  \\$p7$hRC 100`) +
	ofFields(`245  00$aLos Andes : 551 vistas en 4 tomos.`, `260  \\$c1950`, `700  1\$aPaz, A.`)

const rivers, age, andes = "Los ríos", "The awkward age", "Los Andes"

func TestRecordsAreFoundAndSortedByAllOfIt(t *testing.T) {
	l := newLibrary(t)
	l.take(shelf)
	for q, want := range map[store.Query][]string{
		{}:                          {age, andes, rivers},
		{Order: store.ByAuthor}:     {age, andes, rivers},
		{Order: store.ByYear}:       {age, rivers, andes},
		{Order: store.ByCallNumber}: {rivers, age, andes},
		{Order: store.ByAddition}:   {andes, age, rivers},
		{Text: "551.4"}:             {rivers}, {Text: "551.48"}: {rivers}, {Text: "3-16-148410-X"}: {rivers}, {Text: "пас"}: {rivers}, {Text: "憲法"}: {rivers},
		{Text: "deposito uno"}: {rivers}, {Text: "rc 100"}: {age}, {Text: "0007"}: {age}, {Text: "encuadernar"}: {rivers}, {Text: "embargo"}: nil, {Text: "avisar"}: nil,
		{Text: "paz", In: store.InNames}: {andes, rivers}, {Text: "paz", In: store.InSubjects}: {age}, {Text: "paz", In: store.InTitles}: nil,
		{Text: "cauces mares", In: store.InTitles}: {rivers}, {Text: "estados", In: store.InOrigin}: {age}, {Text: "Spanish", In: store.InOrigin}: {rivers},
		{Heading: access.Heading{Text: "Paz, A."}}: {andes},
	} {
		if got := l.titles(q); !slices.Equal(got, want) {
			t.Errorf("%+v finds %q, want %q", q, got, want)
		}
	}
}

func TestSearchFollowsACopyThatIsMoved(t *testing.T) {
	l := newLibrary(t)
	l.take(shelf)
	moved := must(l.ShelveCopies(t.Context(), store.Shelf{Location: "Sala"}, must(l.FindCopy(t.Context(), "55")).ID))
	l.expect(l.titles(store.Query{Text: "sala"}), []string{rivers})
	l.expect(l.titles(store.Query{Text: "deposito"}), []string(nil))
	must(0, l.UndoReshelving(t.Context(), moved))
	l.expect(l.titles(store.Query{Text: "deposito"}), []string{rivers})
	l.expect(must(l.Record(t.Context(), 1)).Revision, int64(1))
}

func TestNamesAreMergedAcrossTheCatalogueAndComeApart(t *testing.T) {
	l := newLibrary(t)
	l.take(shelf)
	before, names := l.export("mrk", ""), must(l.Headings(t.Context(), false, "paz a"))
	l.expect(names, []store.HeadingCount{{Heading: access.Heading{Text: "Paz, A."}, Records: 1}, {Heading: access.Heading{Text: "Paz, Ana"}, Records: 1}})
	was := must(l.RenameHeadings(t.Context(), access.Forms{names[0].Heading: "Paz, Ana María", names[1].Heading: "Paz, Ana María"}))
	l.expect(l.exported("[67]00"), []string{`=700  1\$aPaz, Ana María.$tMares.`, `=600  14$aPaz, Ana.`, `=700  1\$aPaz, Ana María.`})
	l.expect(must(l.Completions(t.Context(), false, "ana p")), []access.Point{{Kind: access.Person, Text: "Paz, Ana María"}})
	must(0, l.UndoRenaming(t.Context(), was))
	l.same(l.export("mrk", ""), before)
}
