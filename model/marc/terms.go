package marc

import (
	"strings"

	"fasciculo/model/access"
)

// Terms are the texts of a record that neither its description nor its access points show, and by which it is found all the same.
type Terms struct {
	Titles, Names, Subjects, Others []string
	// Numbers are cancelled, wrong or of another kind than those of area 8.
	Numbers []string
}

// Terms returns those of other scripts, of works and related items, of series and of cancelled numbers.
func (r Record) Terms() (t Terms) {
	const wordCodes = "abcdfgklmnpqrstv"
	add := func(to *[]string, text string) {
		if text != "" {
			*to = append(*to, text)
		}
	}
	for _, f := range r.Fields {
		switch tag := f.Tag; {
		case tag == "020" || tag == "022" || tag == "024":
			for code, value := range f.subfields() {
				if strings.IndexByte("myz", code) >= 0 || tag == "024" && code == 'a' && !f.isISMN() {
					add(&t.Numbers, value)
				}
			}
		case tag == "210":
			add(&t.Titles, f.Text("ab"))
		case tag == "880" && !f.isPrivate():
			linked, _, _ := strings.Cut(f.Text("6"), "-")
			add(t.ofScript(linked), f.Text(wordCodes+"xyz"))
		case tag < "700" || tag > "830", tag == "773", (tag == "780" || tag == "785") && f.indicator(1) != '1':
		case pointFieldOf[tag] == nil:
			add(&t.Others, f.Text("abcdgnpst"))
		case pointFieldOf[tag].kind.IsName():
			add(&t.Titles, f.Text("tp"))
		}
	}
	return t
}

func (t *Terms) ofScript(tag string) *[]string {
	switch row := pointFieldOf[tag]; {
	case tag == "245", row != nil && row.kind == access.Title:
		return &t.Titles
	case row != nil && row.kind.IsName():
		return &t.Names
	case row != nil && row.kind == access.Subject:
		return &t.Subjects
	}
	return &t.Others
}
