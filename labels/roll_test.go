package labels

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"fasciculo/model/stationery"
)

// printedInEPL waits for a job, and returns its label as the print head makes it.
func printedInEPL(t *testing.T, output string) raster {
	t.Helper()
	var job []byte
	for attempt := 0; !bytes.HasSuffix(job, []byte("P1\n")); attempt++ {
		if job, _ = os.ReadFile(output); attempt == 600 {
			log, _ := os.ReadFile(filepath.Join(filepath.Dir(output), "log"))
			t.Fatalf("nothing was printed:\n%s", log)
		}
		time.Sleep(50 * time.Millisecond)
	}
	must(0, os.Remove(output))
	r := raster{dpi: 203}
	for rest := job[max(0, bytes.Index(job, []byte("GW0,"))):]; bytes.HasPrefix(rest, []byte("GW0,")); {
		var row, size int
		command, data, _ := bytes.Cut(rest, []byte("\n"))
		must(fmt.Sscanf(string(command), "GW0,%d,%d,1", &row, &size))
		r.width, r.height, r.bits = 8*size, row+1, append(r.bits, make([]byte, row*size-len(r.bits))...)
		for _, dots := range data[:size] {
			r.bits = append(r.bits, ^dots)
		}
		rest = data[size+1:]
	}
	return r
}

func TestRollsGoThroughALabelPrintersDriverTheRightWayRound(t *testing.T) {
	output := filepath.Join(filepath.Dir(startCUPS(t)), "zebraep2.out")
	for _, name := range []string{"roll-102x51", "roll-57x32"} {
		sheet := sheetNamed(name)
		layout := plan(t, Job{Sheet: sheet, Symbology: ShortCode39, Edge: PrinterEdge(t.Context(), "zebraep2", sheet), Labels: variedLabels(2)[1:]})
		must(0, PrintSheet(t.Context(), "zebraep2", sheet, layout, nil))
		label, symbol := printedInEPL(t, output), layout.Page(0).Symbols[0]
		line := stationery.Rect{Y: symbol.Y + symbol.CellHeight/2, Width: sheet.Width, Height: 0.2}
		if got, width := label.scan(Code39, line), float64(label.width)/label.dpi*25.4; got != "007919" || math.Abs(width-sheet.Width) > 1.5 ||
			math.Abs(label.ink(line).X-symbol.X) > 0.5 {
			t.Errorf("%s is %.1f mm wide, with %q at %+v", name, width, got, label.ink(line))
		}
	}
}

func TestCUPSSaysWhatAPrinterCannotReach(t *testing.T) {
	startCUPS(t)
	if got := PrinterEdge(t.Context(), "laserjet", sheetNamed("")); got == nil || *got != (stationery.Edge{Side: 6.35, End: 12.7}) {
		t.Errorf("got %+v", got)
	}
	if got := PrinterEdge(t.Context(), "desk", sheetNamed("")); got != nil {
		t.Errorf("a printer with no driver has %+v", got)
	}
}
