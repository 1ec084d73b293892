package cli

import (
	"strings"
	"testing"

	"fasciculo/store/storetest"
)

func TestLookupPrintsAsExportDoesAndAddsOnce(t *testing.T) {
	c, host := newTerminal(t), storetest.Zebra{Records: storetest.Library(), Login: "ana:secreta"}.Start(t)
	lookup := func(scheme string, args ...string) result {
		return c.run("", append([]string{"lookup", "--server", scheme + "://ana:secreta@" + host + "/biblios"}, args...)...)
	}
	added := lookup("http", "--issn", "03781844", "--add")
	c.want(c.run("", "export", "--format", "json"), 0, added.out, "")
	c.want(lookup("z3950", "--issn", "0378-1844", "--add"), 0, strings.Replace(added.out, `"id":1,`, "", 1), "has it already")
	c.want(lookup("z3950", "--isbn", "9780306406157"), 0, "", "")
	if got := lookup("http", "--title", "boletin", "--limit", "3", "--add"); strings.Count(got.out, "\n") != 3 ||
		!strings.Contains(got.errors, "57 more") || !strings.Contains(got.errors, "None was added") {
		t.Errorf("got %+v", got)
	}
	c.want(c.run("", "export", "--format", "json"), 0, added.out, "")
	c.want(lookup("http", "--issn", "0378-1845"), 1, "", "fails its check")
	c.want(lookup("http", "--issn", "0378-1844", "--title", "sur"), 2, "", "Give --issn")
	got := c.run("", "lookup", "--server", "z3950://ana:errada@"+host+"/biblios", "--title", "sur")
	if c.want(got, 1, "", host+": It asks for a user"); strings.Contains(got.errors, "errada") {
		t.Errorf("got %+v", got)
	}
}
