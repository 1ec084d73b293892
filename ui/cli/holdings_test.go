package cli

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func (c terminal) holdings(flags ...string) result {
	return c.run("", append([]string{"holdings", "--record", "1"}, flags...)...)
}

func TestAStatementIsStoredListedAndItemised(t *testing.T) {
	c := withMonthly(t)
	const statement = "1980-1984, 12-16; 1986, 18 (1,3); 1987-1988 (20-21); 1989, 21 (2)"
	c.want(c.holdings("--state", "^d1980-84^v12-16%^d1986^v18(1,3)%^d1987-88^v(20-21)%^d1989^v21(2)%^d1990^v(?)", "--notation", "birev"), 0,
		statement+"; ^d1990^v(?)\n", "“^d1990^v(?)” is not understood")
	c.want(c.holdings("--state", statement), 0, statement+"\n", "")
	c.want(c.holdings("--notation", "cepal"), 0, "1980-1984, (1986), (1987), (1988), (1989)\n", "")
	c.want(c.receive("--stated", "--years", "1980-1987"), 0, "IIGSUR-----198601800001--0001\nIIGSUR-----198601800003--0001\n",
		"1980-1984, 12-16; 1987-1988 (20-21)")
	c.want(c.receive("--stated", "--years", "1986"), 0, "", "No stated holdings are left")
	c.want(c.holdings(), 0, statement+"\n", "")
	issues := c.run("", "issues", "--record", "1", "--today", "2026-01-01").out
	for line, count := range map[string]int{
		`{"volume":"18","number":"1","year":"1986","status":"held"}`: 1, `{"volume":"18","number":"2","year":"1986","status":"missing"}`: 1,
		`{"number":"20","status":"stated"}`: 1, `{"volume":"21","number":"2","year":"1989","status":"stated"}`: 1,
		`"year":"1984"`: 0, `"year":"1985"`: 0, `"year":"1987"`: 0, `"late"`: 0, `"expected"`: 1,
	} {
		if strings.Count(issues, line) != count {
			t.Errorf("%s is not %d times in\n%s", line, count, issues)
		}
	}
	c.want(c.holdings("--state", ""), 0, "1986, 18 (1,3)\n", "")
}

func TestAStatementThatIsRefusedChangesNothing(t *testing.T) {
	c := withMonthly(t)
	c.holdings("--state", "1990")
	c.want(c.holdings("--state", "1991 (1-999999)"), 1, "", "more than 100000 issues")
	c.want(c.holdings("--state", "1991", "--notation", "marc"), 2, "", "z39.71")
	c.want(c.receive("--stated", "--number", "3"), 2, "", "--stated")
	c.want(c.holdings(), 0, "1990\n", "")
}

func TestTheListIsASheetOrAPDF(t *testing.T) {
	c := newTerminal(t)
	must(0, os.WriteFile(c.file("titles.csv"), []byte("Title,ISSN,Call number,Holdings\nSur,0035-0478,H 12,1990-91 1-2\nAnales,,,\n=Caras,,,1901 (1-3)\n"), 0o600))
	c.run("", "import", c.file("titles.csv"))
	c.want(c.run("", "holdings", "--list", "--output", c.file("list.csv"), "--notation", "z39.71"), 0, "", "")
	const want = "\ufeffTitle,ISSN,Call number,Holdings\r\n'=Caras,,,no.1-3 (1901)\r\nSur,0035-0478,H 12,v.1-2 (1990-1991)\r\n"
	if got := string(must(os.ReadFile(c.file("list.csv")))); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	c.want(c.run("", "holdings", "--list", "--output", c.file("list.pdf")), 0, "", "")
	if text := string(must(exec.Command("pdftotext", "-layout", c.file("list.pdf"), "-").Output())); !strings.Contains(strings.Join(strings.Fields(text), " "), "Sur 0035-0478 H 12 1990-1991, 1-2") {
		t.Errorf("the PDF says\n%s", text)
	}
	c.want(c.run("", "holdings", "--list", "--output", c.file("list.txt")), 2, "", ".xlsx")
}
