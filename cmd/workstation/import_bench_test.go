//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// BenchmarkImport imports 2,000 real serial records 10 and 100 times over, and
// for the smaller file times yaz-marcdump's conversion to MARCXML beside it.
func BenchmarkImport(b *testing.B) {
	records, err := os.ReadFile(filepath.Join(os.Getenv("FASCICULO_SAMPLES"), "marc", "gpo-serials.mrc"))
	if err != nil {
		b.Skip("FASCICULO_SAMPLES does not name the samples")
	}
	for _, times := range []int{10, 100} {
		b.Run(fmt.Sprint(2000*times), func(b *testing.B) {
			file := must(os.Create(filepath.Join(b.TempDir(), "records.mrc")))
			for range times {
				must(file.Write(records))
			}
			must(0, file.Sync())
			must(0, file.Close())
			var (
				ours time.Duration
				peak float64
			)
			for b.Loop() {
				ours, peak = timed(b, program(b, "import", "--duplicates", "keep", file.Name()))
			}
			b.ReportMetric(peak, "peak-MB")
			if times == 10 {
				start := time.Now()
				must(0, exec.Command("yaz-marcdump", "-o", "marcxml", file.Name()).Run())
				b.ReportMetric(time.Since(start).Seconds(), "yaz-s")
				b.ReportMetric(ours.Seconds()/time.Since(start).Seconds(), "times-yaz")
			}
		})
	}
}
