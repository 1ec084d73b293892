package access

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestNamesAreProposedFromStatements(t *testing.T) {
	for statement, want := range map[string]string{
		"Gabriel García Márquez":                            "García Márquez, Gabriel",
		"por Luis Cardoza y Aragón":                         "Cardoza y Aragón, Luis",
		"Jorge Luis Borges y Adolfo Bioy Casares":           "Borges, Jorge Luis | Bioy Casares, Adolfo",
		"José Ortega y Gasset":                              "Ortega y Gasset, José",
		"Miguel de Cervantes Saavedra":                      "Cervantes Saavedra, Miguel de",
		"María del Carmen Ruiz Castañeda":                   "Ruiz Castañeda, María del Carmen",
		"Ramón Gómez de la Serna":                           "Gómez de la Serna, Ramón",
		"Bartolomé de las Casas":                            "Casas, Bartolomé de las",
		"José de San Martín":                                "San Martín, José de",
		"Dr. Tulio Halperín Donghi":                         "Halperín Donghi, Tulio",
		"Domingo F. Sarmiento":                              "Sarmiento, Domingo F.",
		"Carlos Drummond de Andrade":                        "Andrade, Carlos Drummond de",
		"João Guimarães Rosa":                               "Rosa, João Guimarães",
		"Manuel Bergström Lourenço Filho":                   "Lourenço Filho, Manuel Bergström",
		"Euclides da Cunha":                                 "Cunha, Euclides da",
		"by John Maynard Keynes":                            "Keynes, John Maynard",
		"Teun A. Van Dijk":                                  "Van Dijk, Teun A.",
		"Maurice Dobb ... [et al.]":                         "Dobb, Maurice",
		"Ana Paz, Juan Gil y Eva Sosa":                      "Paz, Ana | Gil, Juan | Sosa, Eva",
		"Ana Paz, Juan Gil (comps.)":                        "Paz, Ana com | Gil, Juan com",
		"Homero ; traducción de Luis Segalá":                "Homero | Segalá, Luis trl",
		"Prólogo y notas de Ana Paz":                        "Paz, Ana wpr",
		"[edited by] Mary Jones and Tom Lee":                "Jones, Mary edt | Lee, Tom edt",
		"Naciones Unidas":                                   "body Naciones Unidas",
		"Instituto de Ciencia, Tecnología y Sociedad":       "body Instituto de Ciencia, Tecnología y Sociedad",
		"editado por la Academia Argentina de Letras":       "body Academia Argentina de Letras edt",
		"Dirección General de Estadística":                  "body Dirección General de Estadística",
		"Ana Paz, Banco de México":                          "Paz, Ana | body Banco de México",
		"III Congreso Argentino de Bibliotecarios":          "meeting Congreso Argentino de Bibliotecarios (3)",
		"Congreso de la Nación":                             "body Congreso de la Nación",
		"Gustavo Mejía [ed.]":                               "Mejía, Gustavo edt",
		"विजय तेंडूलकर":                                     "विजय तेंडूलकर",
		"V Congreso Nacional de Ciencia Política":           "meeting Congreso Nacional de Ciencia Política (5)",
		"Universidad de Chile, Instituto de Estética":       "body Universidad de Chile. Instituto de Estética",
		"Fondo de Cultura Económica y El Colegio de México": "body Fondo de Cultura Económica | body Colegio de México",
		"CEPAL":              "body CEPAL",
		"por varios autores": "",
		"":                   "",
	} {
		var got []string
		for _, p := range Propose(statement, "") {
			got = append(got, strings.TrimSpace(strings.TrimPrefix(fmt.Sprint(p.Kind, " ", p.Text, " ", p.Role), "person")))
		}
		if strings.Join(got, " | ") != want {
			t.Errorf("%s: got %q, want %s", statement, got, want)
		}
	}
}

func TestTitlesFileWithoutTheirArticle(t *testing.T) {
	for _, c := range []struct{ title, language, want string }{
		{title: "La Nación", want: "Nación"},
		{title: "The awkward embrace", want: "awkward embrace"},
		{title: "L'étranger", want: "étranger"},
		{title: "«El Aleph»", want: "Aleph»"},
		{title: "La paz perpetua", want: "paz perpetua"},
		{title: "A history of Peru", want: "history of Peru"},
		{title: "A moreninha", language: "por", want: "moreninha"},
		{title: "A sangre fría"},
		{title: "A sangre fría", language: "spa"},
		{title: "Los Ángeles"},
		{title: "La Plata y su gente"},
		{title: "Lo que el viento se llevó", language: "spa"},
		{title: "Die hard"},
		{title: "As de copas"},
		{title: "Un, dos, tres"},
		{title: "La"},
	} {
		if c.want == "" {
			c.want = c.title
		}
		if got := (Points{Language: c.language}).Filed(c.title); got != c.want {
			t.Errorf("%s files as %q, want %q", c.title, got, c.want)
		}
	}
}

func TestFilingCanBeOverruledEitherWay(t *testing.T) {
	for title, part := range map[string]string{"El Dorado": "El Dorado", "Het achterhuis": "achterhuis", "A a z": "a z"} {
		var p Points
		if p.FileAs(title, part); p.Filed(title) != part {
			t.Errorf("%s files as %q", title, p.Filed(title))
		}
		if got := p.Filed("La otra"); got != "otra" {
			t.Errorf("after a change of title it files as %q", got)
		}
	}
}

func TestMergedFormsLeaveOnePointButRepeatedOnesStay(t *testing.T) {
	p := Points{Access: []Point{
		{Kind: Person, Text: "Paz, A.", Field: 4}, {Kind: Person, Text: "Paz, Ana", Main: true, Field: 2}, {Kind: Subject, Text: "Paz, A."},
		{Kind: Body, Text: "ONU", Field: 5}, {Kind: Body, Text: "ONU", Field: 6},
	}}
	got := p.Renamed(Forms{{Text: "Paz, A."}: "Paz, Ana"}).Access
	if diff := cmp.Diff(p.Access[1:], got); diff != "" {
		t.Error(diff)
	}
}

func FuzzPropose(f *testing.F) {
	f.Add("por José de la y Ana, y ; [et al.]", "spa")
	f.Fuzz(func(t *testing.T, text, language string) {
		for _, p := range Propose(text, language) {
			if p.Text == "" {
				t.Errorf("%q gives an empty name", text)
			}
		}
		if filed := (Points{Language: language}).Filed(text); !strings.HasSuffix(text, filed) {
			t.Errorf("%q files as %q", text, filed)
		}
	})
}
