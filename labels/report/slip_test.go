package report

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model/stationery"
	"fasciculo/model/tabular"
)

func TestEachSlipStartsAPageAndLosesNoIssue(t *testing.T) {
	slip := func(heading string, issues int) Slip {
		s := Slip{
			Library: "Biblioteca", Heading: heading, Facts: []Fact{{Name: "Título", Value: "Sur"}}, Spine: "Lomo",
			Lettering: []string{strings.Repeat("Anales ", 30), "2008"}, Signatures: []string{"Entregó", "Recibió"},
			Issues: tabular.Table{Columns: []tabular.Column{{Name: "Fascículo", Share: 1}}},
		}
		for n := range issues {
			s.Issues.Rows = append(s.Issues.Rows, []string{fmt.Sprint("no. ", n)})
		}
		return s
	}
	type page struct {
		Heading                       string
		Issues, Lettering, Signatures int
	}
	var got []page
	for text := range strings.SplitSeq(strings.TrimSuffix(read(t, Slips(stationery.A4, slip("Orden 1", 60), slip("Orden 2", 2)), "pdftotext", "-", "-"), "\f"), "\f") {
		got = append(got, page{
			Heading: regexp.MustCompile(`Orden \d`).FindString(text), Issues: strings.Count(text, "no. "),
			Lettering: strings.Count(text, "Anales"), Signatures: strings.Count(text, "Recibió"),
		})
	}
	want := []page{
		{Heading: "Orden 1", Issues: got[0].Issues, Lettering: 30}, {Heading: "Orden 1", Issues: 60 - got[0].Issues, Signatures: 1},
		{Heading: "Orden 2", Issues: 2, Lettering: 30, Signatures: 1},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}
