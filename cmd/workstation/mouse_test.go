package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRecordsAreWorkedByMouseInTheRealWindowWhichKeepsItsSize(t *testing.T) {
	d := newDesktop(t, "es_AR.UTF-8")
	titles := filepath.Join(d.home, "titles.csv")
	must(0, os.WriteFile(titles, []byte("Título\nTomo A\nTomo B\nTomo C\nTomo D\n"), 0o600))
	d.workstation("import", titles)
	d.start()
	d.press("Return", "Return", "Return")
	d.pause()
	d.onWindow("windowsize --sync 1014 600")

	onRow := func(row int, actions string) {
		const first, step = 185, 49
		d.onWindow("mousemove --window %%1 300 %d sleep 0.3 %s", first+row*step, actions)
	}
	has := func(want ...string) {
		t.Helper()
		d.waitFor(strings.Join(want, ", "), func() bool { return d.workstation("search", "tomo") == strings.Join(want, "\n") })
	}
	onRow(1, "click 1")
	onRow(3, "keydown shift click 1 keyup shift")
	onRow(2, "keydown ctrl click 1 keyup ctrl")
	onRow(3, "click 3")
	d.press("Down", "Down", "Down", "Down", "Down", "Down", "Down", "Return") // Delete.
	d.pause()
	d.press("Return")
	has("1\tTomo A", "3\tTomo C")
	d.pause()
	d.press("ctrl+z")
	has("1\tTomo A", "2\tTomo B", "3\tTomo C", "4\tTomo D")

	onRow(2, "click --repeat 2 --delay 80 1")
	d.write("h palabra")
	d.press("ctrl+z")
	has("1\tTomo A", "2\tTomo B", "3\tTomo Ch", "4\tTomo D")

	d.quit()
	d.start()
	if got := d.onWindow("getwindowgeometry"); !strings.Contains(got, "1014x600") {
		t.Errorf("after a restart: %s", got)
	}
	d.quit()
}
