package forms

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2/test"

	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

func TestNumbersOfAllYearsLineUpInTheGrid(t *testing.T) {
	var held []issuecode.Issue
	for _, text := range strings.Fields("2008:3 2008:4 2009:1-2 2009:3 2009:4 2010:1 2010:2 2010:3 2010:4") {
		year, number, _ := strings.Cut(text, ":")
		held = append(held, issuecode.Issue{Year: year, Number: number})
	}
	held = append(held, issuecode.Issue{Year: "2010", Number: "1", Kind: issuecode.Supplement})
	test.NewTempApp(t)
	g := NewGrid()
	g.Set(serial.NewRun(held, "", &serial.Pattern{Naming: serial.Restarting, PerYear: 4, Ceased: true}).Cells(time.Time{}))
	for columns, want := range map[float32]string{
		10: "1@0 2@1 3@2 4@3 1S@4 | 1-2@0 3@2 4@3 | 3@2 4@3 | ",
		3:  "1@0 2@1 3@2 | 4@0 1S@1 | 1-2@0 3@2 | 4@0 | 3@2 | 4@0 | ",
	} {
		g.breakLines(g.headWidth + columns*g.cellWidth)
		got := ""
		for _, line := range g.lines {
			for at := line.From; at < line.To; at++ {
				got += fmt.Sprintf("%s@%d ", serial.ShortName(g.cells[at].Issue), g.places[at].From)
			}
			got += "| "
		}
		if got != want {
			t.Errorf("in %v columns: got %s", columns, got)
		}
	}
}
