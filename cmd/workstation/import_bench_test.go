//go:build linux

package main

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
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
			var seconds, ratios []float64
			for b.Loop() {
				for range max(1, 70/times) {
					ours, peak := timed(b, program(b, "import", "--duplicates", "keep", file.Name()))
					b.ReportMetric(peak, "peak-MB")
					start := time.Now()
					must(0, exec.Command("yaz-marcdump", "-o", "marcxml", file.Name()).Run())
					seconds, ratios = append(seconds, ours.Seconds()), append(ratios, ours.Seconds()/time.Since(start).Seconds())
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(slices.Sorted(slices.Values(seconds))[len(seconds)/2], "median-s")
			b.ReportMetric(slices.Sorted(slices.Values(ratios))[len(ratios)/2], "times-yaz")
		})
	}
}

// BenchmarkSheetOfIssues imports monthlies of 200 issues each, with their codes.
func BenchmarkSheetOfIssues(b *testing.B) {
	for _, issues := range []int{50_000, 500_000} {
		b.Run(fmt.Sprint(issues), func(b *testing.B) {
			file := must(os.Create(filepath.Join(b.TempDir(), "issues.csv")))
			out := bufio.NewWriter(file)
			must(out.WriteString("Título;Año;Vol.;Nº;Estante\n"))
			for i := range issues {
				title, issue := i/200, i%200
				must(fmt.Fprintf(out, "Revista %d de estudios;%d;%d;%d;A%d\n", title, 1990+issue/12, 1+issue/12, 1+issue%12, title%40))
			}
			must(0, out.Flush())
			must(0, file.Close())
			for b.Loop() {
				took, peak := timed(b, program(b, "import", "--library", "IIG", file.Name()))
				b.ReportMetric(float64(issues)/took.Seconds(), "issues/s")
				b.ReportMetric(peak, "peak-MB")
			}
		})
	}
}
