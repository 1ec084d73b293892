package cli

import (
	"strings"
	"testing"

	"fasciculo/store/storetest"
)

func TestCommandsTakeAServersAddress(t *testing.T) {
	c, server := newTerminal(t), storetest.NewPostgres(t, "fsync=off")
	t.Setenv("XDG_DATA_HOME", c.folder)
	t.Setenv("PGPASSWORD", storetest.Password)
	address := server.Database(t)
	bare := strings.Replace(address, ":"+storetest.Password, "", 1)
	on := func(args ...string) result { return c.run("", append([]string{"--catalogue", bare}, args...)...) }
	c.want(c.run("", "--catalogue", address, "search", "ieee"), 1, "", "There is no catalogue at "+bare)
	c.addIEEE()
	c.want(c.run("", "backup", "--output", c.file("own.db")), 0, "", "")
	c.want(on("restore", c.file("own.db")), 0, "", "")
	receipt := []string{"receive", "--library", "IIG", "--record", "1", "--year", "2009", "--volume", "56", "--number", "9"}
	for _, args := range [][]string{receipt, {"search", "ieee"}, {"holdings", "--record", "1"}, {"export", "--format", "json"}, {"check"}} {
		want := c.run("", args...)
		c.want(on(args...), 0, want.out, want.errors)
	}
	c.want(on(receipt...), 1, "", "")
	c.want(on("backup", "--output", c.file("back.db")), 0, "", "")
	c.want(c.run("", "--catalogue", c.file("back.db"), "export", "--format", "json"), 0, on("export", "--format", "json").out, "")
}
