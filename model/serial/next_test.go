package serial

import (
	"testing"

	"fasciculo/model/issuecode"
)

func TestNext(t *testing.T) {
	for issue, want := range map[issuecode.Issue]issuecode.Issue{
		{Year: "2009", Volume: "56", Number: "9", Part: "2"}:       {Year: "2009", Volume: "56", Number: "10"},
		{Year: "2009", Number: "207-208"}:                          {Year: "2009", Number: "209"},
		{Year: "2009", Number: "Ene."}:                             {Year: "2009", Number: "febrero"},
		{Year: "2009", Volume: "v. 3", Number: "October-December"}: {Year: "2010", Volume: "4", Number: "January-March"},
		{Year: "2009", Number: "hiver"}:                            {Year: "2009", Number: "printemps"},
		{Year: "2009", Volume: "7"}:                                {Year: "2010", Volume: "8"},
	} {
		if got := Next(issue); got != want {
			t.Errorf("after %+v: got %+v, want %+v", issue, got, want)
		}
	}
}
