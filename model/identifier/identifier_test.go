package identifier

import (
	"fmt"
	"testing"

	"fasciculo/model/finding"
)

// outcome is the value, or the finding's code and arguments.
func outcome[T ~string](value T, err error) string {
	if err != nil {
		return err.Error()
	}
	return string(value)
}

func ExampleParseISSN() {
	fmt.Println(ParseISSN("issn 0031899x"))
	// Output: 0031-899X <nil>
}

func TestISSNIsReadInAnyOrdinarySpelling(t *testing.T) {
	for input, want := range map[string]string{
		"0096-8250":              "0096-8250",
		"ISSN: 0018 9294":        "0018-9294",
		"e-ISSN 0018–9294":       "0018-9294",
		"ISSN-L 0031-899X":       "0031-899X",
		"ISSN 1045-9227":         "1045-9227",
		"ISSN 0018-9294 (print)": "0018-9294",
		"0018-9295":              "identifier.issn_check: 0018-9295, 4",
		"0031-8990":              "identifier.issn_check: 0031-8990, X",
		"0018-929":               "identifier.issn_shape: 0018-929",
		"0018-9294b":             "identifier.issn_shape: 0018-9294b",
		"":                       "identifier.issn_shape: ",
	} {
		if got := outcome(ParseISSN(input)); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}

func TestISBNIsReadInAnyOrdinarySpelling(t *testing.T) {
	for input, want := range map[string]string{
		"ISBN 0-571-08989-5":         "0571089895",
		"90 70002 34 5":              "9070002345",
		"91-970326-2-x":              "919703262X",
		"0521281490 (pbk.)":          "0521281490",
		"ISBN-13: 978-0-571-08989-5": "9780571089895",
		"ISBN-10 0571089895":         "0571089895",
		"979-10-90636-07-1":          "9791090636071",
		"978-0-571-08989-4":          "identifier.isbn_check: 978-0-571-08989-4, 5",
		"ISBN 0-330-23501-9":         "identifier.isbn_check: 0-330-23501-9, X",
		"9772434561006":              "identifier.isbn_prefix: 9772434561006",
		"0-571":                      "identifier.isbn_shape: 0-571",
	} {
		if got := outcome(ParseISBN(input)); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}

func TestReadTellsTheTypeAndGivesTheStandardForm(t *testing.T) {
	for input, want := range map[string]string{
		"I.S.B.N. 84-88716-07-9":                       "isbn 8488716079",
		"978057108989551299":                           "isbn 9780571089895",
		"urn:issn:0018-9294":                           "issn 0018-9294",
		"ISSN (online): 2434-561X":                     "issn 2434-561X",
		"977 2434 561 00 6 05":                         "issn 2434-561X",
		"9772434561007":                                "issn identifier.barcode_check: 9772434561007, 6",
		"coden: natu as":                               "coden NATUAS",
		"natuas":                                       "coden NATUAS",
		"NATUAT":                                       "coden identifier.coden_check: NATUAT, S",
		"banana":                                       "unknown identifier.unknown: banana",
		"12345":                                        "unknown identifier.unknown: 12345",
		"sici 0916-6564(199503)55<>1.0.tx;2-g":         "sici 0916-6564(199503)55<>1.0.TX;2-G",
		"0916-6565(199503)55<>1.0.TX;2-G":              "sici identifier.issn_check: 0916-6565, 4",
		"0272-1716(1983)3:3p.68-70":                    "biblid 0272-1716(1983)3:3p.68-70",
		"BIBLID 3 8007 1317 9 (1983) p. 158-170.":      "biblid 3-8007-1317-9(1983)p.158-170",
		"biblid 0271-4159()VII:primaverap.82":          "biblid 0271-4159()7:PRIMp.82",
		"BIBLID 0272-1716(19830315)3:3;2;1p.S1/S9":     "biblid 0272-1716(19830315)3:3;2;1p.S1/S9",
		"[0211-9536 (2005), 25: 2; pp. 49-57]":         "biblid 0211-9536(2005)25:2p.49-57",
		"BIBLID [(0211-9536) 25, 2005, 49-57]":         "biblid 0211-9536(2005)25p.49-57",
		"BIBLID [0211-9536 (2005-2006) 25-26; 149-57]": "biblid 0211-9536(2005)25-26p.149-157",
		"BIBLID 0272-1716(1983)3:3p.70-68":             "biblid identifier.page_order: 70-68",
		"BIBLID 0272-1716(83)3p.1":                     "biblid identifier.date: 83",
		"BIBLID 0-8600-0002-8(1972)3p.1":               "biblid identifier.book_levels",
		"BIBLID 0272-1716":                             "biblid identifier.biblid_shape: BIBLID 0272-1716",
	} {
		kind, value, err := Read(input)
		if got := string(kind) + " " + outcome(value, err); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}

func TestBIBLIDFollowsEachRuleOfItsStandard(t *testing.T) {
	for want, article := range map[string]Article{
		"0172-9926(1984)12:6;2p.7-26": {
			Number: "ISSN 01729926", Date: "1984/85", Volume: "vol. XII", Issue: "n.º 6", Part: "parte 2", Pages: "pp. 7–26",
		},
		"0006-7539(1984)4090;3p.1996/2003": {
			Number: "0006-7539", Date: "1984", Issue: "4090", Part: "3", Pages: "1996-2003", Discontinuous: true,
		},
		"0271-4159()7:PRIMp.82": {Number: "0271-4159", Volume: "VII", Issue: "primavera", Pages: "82-82", Discontinuous: true},
		"0271-4159(19870301)OTONp.iv-x:ECDL": {
			Number: "0271-4159", Date: "1987-03-01", Issue: "Otoño", Pages: "IV-X", Title: "«El código» de la biblioteca",
		},
		"91-970326-2-X()p.117-121":  {Number: "ISBN 91 970326 2 x", Pages: "117-121"},
		"identifier.date: 19870231": {Number: "0271-4159", Date: "19870231", Pages: "1"},
		"identifier.pages: ":        {Number: "0271-4159"},
	} {
		if got := outcome(article.BIBLID()); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSICIOfAnIssueAndOfAnArticle(t *testing.T) {
	article := Article{Number: "0363-0277", Date: "1995-03-15", Volume: "120", Issue: "5", Pages: "32-35", Title: "Interview: art? Always"}
	if got := outcome(article.SICI()); got != "0363-0277(19950315)120:5<32:IAA>2.0.TX;2-0" {
		t.Errorf("got %s", got)
	}
	sici, err := Article{Number: "0163-5808", Date: "1992", Volume: "XXI", Issue: "2-3"}.SICI()
	if read, _ := parseSICI(string(sici)); err != nil || read != sici ||
		sici.Article() != (Article{Number: "0163-5808", Date: "1992", Volume: "21", Issue: "2/3"}) {
		t.Errorf("got %s, %v", sici, err)
	}
}

// madeUpRanges has the shape of the agency's file, and ranges invented for the test.
const madeUpRanges = `<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE ISBNRangeMessage [<!ELEMENT Range (#PCDATA)>]>
<ISBNRangeMessage><MessageDate>today</MessageDate><RegistrationGroups>
<Group><Prefix>978-0</Prefix><Agency>Ingl` + "\xe9" + `s</Agency><Rules>
<Rule><Range>0000000-4999999</Range><Length>0</Length></Rule><Rule><Range>5000000-9999999</Range><Length>3</Length></Rule>
</Rules></Group></RegistrationGroups></ISBNRangeMessage>`

func TestISBNIsSplitByRangesOrByTheTypist(t *testing.T) {
	ranges, err := ParseRanges([]byte(madeUpRanges))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		input  string
		ranges *Ranges
		want   string
	}{
		{"0571089895", nil, "0571089895 0  []"},
		{"90 70002 34 5", nil, "90-70002-34-5 90  []"},
		{"978-968-12-0032-9", nil, "978-968-12-0032-9 968  []"},
		{"9-070002-34-5", nil, "9070002345 90  [identifier.isbn_group_hyphen: 90]"},
		{"978-0571089895", ranges, "978-0-571-08989-5 0 Inglés []"},
		{"0-57-108989-5", ranges, "0-571-08989-5 0 Inglés [identifier.isbn_hyphens: 0-571-08989-5]"},
		{"0-00-211202-7", ranges, "0-00-211202-7 0  [identifier.isbn_unassigned]"},
	} {
		parts, warnings, err := SplitISBN(c.input, c.ranges)
		if got := fmt.Sprint(parts, " ", parts.Group, " ", parts.Agency, " ", warnings); got != c.want || err != nil {
			t.Errorf("%s: got %q, %v", c.input, got, err)
		}
	}
}

func TestISBNConvertsBothWays(t *testing.T) {
	ten, _, _ := SplitISBN("91-970326-2-X", nil)
	thirteen, _ := ten.Converted()
	back, _ := thirteen.Converted()
	french, _, _ := SplitISBN("979-10-90636-07-1", nil)
	if _, has := french.Converted(); has || thirteen.String() != "978-91-970326-2-9" || back != ten {
		t.Errorf("got %s and %s", thirteen, back)
	}
}

func TestOtherFilesAreNotTakenForRanges(t *testing.T) {
	for data, want := range map[string]string{
		"<html/>": "identifier.ranges_foreign", "%PDF": "identifier.ranges_foreign",
		madeUpRanges[:len(madeUpRanges)-25]: "identifier.ranges_damaged: 5",
	} {
		if _, err := ParseRanges([]byte(data)); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"ISBN 0-571-08989-5", "9772434561006", "NATUAS", "BIBLID [0211-9536 (2005) 25; 49-57]", "0916-6564(199503)55<>1.0.TX;2-G",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		kind, value, err := Read(input)
		if err != nil {
			return
		}
		if _, again, err := Read(string(kind) + " " + value); again != value {
			t.Errorf("%q gave %s, which reads as %s, %v", input, value, again, err)
		}
		_, _, _ = SplitISBN(input, nil)
	})
}

func FuzzParseRanges(f *testing.F) {
	f.Add([]byte(madeUpRanges))
	f.Fuzz(func(t *testing.T, data []byte) {
		if ranges, err := ParseRanges(data); err == nil {
			if parts, _, _ := SplitISBN("0571089895", ranges); separators.Replace(parts.String()) != "0571089895" {
				t.Errorf("split as %s", parts)
			}
		}
	})
}

func TestISMNIsNotAnISBN(t *testing.T) {
	for _, c := range []struct {
		text, value, problem string
		kind                 Type
	}{
		{text: "979-0-2600-0043-8", kind: TypeISMN, value: "9790260000438"},
		{text: "ISMN M-2306-7118-7", kind: TypeISMN, value: "9790230671187"},
		{text: "ISMN 979-0-2600-0043-9", kind: TypeISMN, problem: "identifier.ismn_check"},
		{text: "ISMN 978-0-306-40615-7", kind: TypeISMN, problem: "identifier.ismn_shape"},
		{text: "ISBN 979-0-2600-0043-8", kind: TypeISBN, problem: "identifier.isbn_music"},
	} {
		if kind, value, err := Read(c.text); kind != c.kind || value != c.value || (err != nil || c.problem != "") && !finding.Is(err, c.problem) {
			t.Errorf("%s: got %s %q, %v", c.text, kind, value, err)
		}
	}
}
