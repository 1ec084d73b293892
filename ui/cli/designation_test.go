package cli

import (
	"os"
	"strings"
	"testing"
)

// withMonthly imports one monthly, as record 1.
func withMonthly(t *testing.T) terminal {
	t.Helper()
	c := newTerminal(t)
	must(0, os.WriteFile(c.file("titles.csv"), []byte("Title,Frequency\nSur,Monthly\n"), 0o600))
	c.run("", "import", c.file("titles.csv"))
	return c
}

func (c terminal) receive(flags ...string) result {
	return c.run("", append([]string{"receive", "--record", "1", "--library", "IIG", "--no-check"}, flags...)...)
}

func TestDesignationPrintsOneNormalFormForEachLine(t *testing.T) {
	c := newTerminal(t)
	c.want(c.run("2.ª época, año 12, n.º 140, mayo de 2024\r\n\nhola\n", "designation"), 0,
		`{"series":"2","volume":"12","number":"140","year":"2024","month":"5"}`+"\n\n"+`{"unread":"hola"}`+"\n", "")
}

func TestCodeMakeTakesAWholeDesignation(t *testing.T) {
	c := newTerminal(t)
	code := func(flags ...string) result {
		return c.run("", append([]string{"code", "make", "--library", "IIG", "--key", "SUR", "--no-check"}, flags...)...)
	}
	c.want(code("--issue", "año 12, n.º 140, mayo de 2024, supl. 2"), 0, "IIGSUR-----202401200140SU0201\n", "")
	c.want(code("--issue", "año 12, n.º 140, 2024", "--number", "141"), 0, "IIGSUR-----202401200141--0001\n", "")
	c.want(code("--when", "15/12/2026", "--series", "2"), 0, "IIGSUR-----202600015DIC--0001\n", "")
	c.want(code("--issue", "n.º 7, 2020, homenaje"), 0, "IIGSUR-----202000000007--0001\n", "“homenaje” is not understood")
	c.want(code("--series", "otra"), 1, "", "“otra” is not a number")
}

func TestIssuesEndsWithTheFirstExpected(t *testing.T) {
	c := withMonthly(t)
	c.receive("--issue", "n.º 140, mayo 2024")
	c.receive("--year", "2024", "--number", "142", "--when", "julio")
	c.want(c.run("", "issues", "--record", "1", "--today", "2024-10-15"), 0, strings.Join([]string{
		`{"number":"140","year":"2024","month":"5","status":"held"}`,
		`{"number":"141","year":"2024","month":"6","status":"missing"}`,
		`{"number":"142","year":"2024","month":"7","status":"held"}`,
		`{"number":"143","year":"2024","month":"8","status":"late"}`,
		`{"number":"144","year":"2024","month":"9","status":"expected"}`, "",
	}, "\n"), "")
	c.want(c.run("", "issues", "--record", "1", "--today", "15/10/2024"), 2, "", "YYYY-MM-DD")
}

func TestReceiveGivesTheWindowsWarnings(t *testing.T) {
	c := withMonthly(t)
	c.receive("--issue", "v. 12, no. 3-4, 2024")
	c.want(c.receive("--issue", "v. 12, no. 4, 2024"), 0, "IIGSUR-----202401200004--0001\n", "3-4")
	c.want(c.receive("--issue", "v. 12, no. 60, 2024"), 0, "IIGSUR-----202401200060--0001\n", "usually has 12")
	c.want(c.receive("--year", "2024", "--volume", "12", "--number", "hola"), 0, "IIGSUR-----2024012HOLA---0001\n", "“hola” is not a number")
	if named := c.receive("--issue", "v. 1, no. 1, 2025", "--series", "2"); named.errors != "" {
		t.Errorf("got %+v", named)
	}
	c = withMonthly(t)
	c.receive("--issue", "v. 12, no. 3-4, 2024")
	c.want(c.receive("--issue", "v. 1, no. 1, 2025"), 0, "IIGSUR-----202500100001--0001\n", "goes backwards")
}

func TestSeriesAndDatesOutlastEveryExport(t *testing.T) {
	from := withMonthly(t)
	from.receive("--issue", "2.ª época, año 12, n.º 140, mayo de 2024")
	from.receive("--issue", "2.ª época, año 12, n.º 142, 15/7/2024")
	issues := []string{"issues", "--record", "1", "--today", "2024-07-20"}
	want := from.run("", issues...).out
	for _, format := range []string{"json", "marcxml", "csv"} {
		to := newTerminal(t)
		from.want(from.run("", "export", "--format", format, "--rows", "copies", "--output", to.file("all")), 0, "", "")
		to.run("", "import", to.file("all"))
		to.want(to.run("", issues...), 0, want, "")
	}
}

func TestImportedIssuesKeepTheirNumbersAndDates(t *testing.T) {
	for sheet, want := range map[string]string{
		"Revista;Año;Mes;Número\nSur;2019;enero;41\nSur;2019;2;42":                          "41,1 42,2 43,3",
		"Título;Año;Número\nSur;2020;18/02/2020\nSur;2020;18/01/2020\nSur;2020;31 de enero": ",1,18 ,1,31 ,2,18 ,2,19",
		"Título;Fecha;Número\nSur;mayo de 2020;7\nSur;junio de 2020;7":                      "7,5 7,6 8,7",
	} {
		c := newTerminal(t)
		must(0, os.WriteFile(c.file("issues.csv"), []byte(sheet), 0o600))
		c.run("", "import", c.file("issues.csv"))
		var got []string
		for line := range strings.Lines(c.run("", "issues", "--record", "1", "--today", "2000-01-01").out) {
			issue := must(fromJSON[issueLine](line))
			got = append(got, strings.TrimSuffix(issue.Number+","+issue.Month+","+issue.Day, ","))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %s", sheet, got, want)
		}
	}
}
