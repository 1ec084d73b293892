//go:build linux

package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fasciculo/assets"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/learn"
	"fasciculo/store"
)

// madeUpWord returns one of 50,000 words, a few of which are very common, as in any language.
func madeUpWord(random *rand.Rand) string {
	const consonants, vowels = "cpmtrsdlbgfnvh", "aeiou"
	word := ""
	for n := int(rand.NewZipf(random, 1.1, 20, 50000).Uint64()) + 70; n > 0; n /= 70 {
		word += string(consonants[n%14]) + string(vowels[n/14%5])
	}
	return word
}

// madeUpPoints returns two names, three subjects and a class number.
func madeUpPoints(random *rand.Rand) access.Points {
	word := func() string { return isbd.Capitalise(madeUpWord(random)) }
	p := access.Points{Language: "spa", Country: "ag", Access: []access.Point{
		{Kind: access.Person, Text: word() + ", " + word(), Main: true}, {Kind: access.Body, Text: word() + " de " + word()},
		{Kind: access.Class, Text: fmt.Sprintf("%03d.%d", random.IntN(1000), random.IntN(100)), Source: access.Dewey},
	}}
	for range 3 {
		p.Access = append(p.Access, access.Point{Kind: access.Subject, Text: word() + access.Subdivision + word()})
	}
	return p
}

func benchCode(record, number int) issuecode.Code {
	code, _ := issuecode.Make(issuecode.Request{Library: "IIG", Title: fmt.Sprint("T", record), Issue: benchIssue(number)})
	return code
}

func benchIssue(number int) issuecode.Issue {
	return issuecode.Issue{Year: strconv.Itoa(2010 + number/12), Volume: strconv.Itoa(1 + number/12), Number: strconv.Itoa(1 + number%12)}
}

// largeCatalogue returns a catalogue in bin/, which it builds unless it is there. Its records are the course's
// with other titles, access points and no numbers, and every twentieth has 100 issues.
func largeCatalogue(b *testing.B, size int) string {
	path := must(filepath.Abs(fmt.Sprintf("%s/bin/bench-%d.db", root, size)))
	catalogue := must(store.Open(b.Context(), path))
	defer func() { must(0, catalogue.Close()) }()
	if must(catalogue.Count(b.Context(), store.Query{})) >= size {
		return path
	}
	sources, random := must(learn.ReadCourse(nil, assets.Sources)).Sources, rand.New(rand.NewPCG(1, 1))
	must(0, catalogue.ChangeSettings(b.Context(), func(s *model.Settings) { s.Welcomed, s.LibraryCode = true, "IIG" }))
	must(catalogue.Import(b.Context(), func(yield func(store.Incoming, error) bool) {
		for i := range size {
			in := store.Incoming{Record: model.Record{Description: sources[i%len(sources)], Final: true}}
			in.Record.Elements = slices.DeleteFunc(slices.Clone(in.Record.Elements), func(e isbd.Element) bool {
				return e.Kind == isbd.Number || e.Kind == isbd.KeyTitle
			})
			in.Record.Elements[0].Text = isbd.Capitalise(madeUpWord(random) + " de " + madeUpWord(random) + " y " + madeUpWord(random))
			in.Record.Points = madeUpPoints(random)
			for n := 0; n < 100 && i%20 == 0; n++ {
				in.Record.Material = isbd.Serial
				in.Copies = append(in.Copies, model.Copy{
					Issue: benchIssue(n), Code: benchCode(i, n), Shelving: model.Shelving{Inventory: fmt.Sprint("I", i*5+n)},
				})
			}
			if !yield(in, nil) {
				return
			}
		}
	}, store.ImportOptions{Duplicates: store.Keep, Report: func(p store.Problem) { b.Fatal(p.Reason) }}))
	return path
}

// percentile runs a job 300 times, and reports the time within which 95% ended.
func percentile(b *testing.B, job func()) {
	var times []time.Duration
	for b.Loop() {
		for range 300 {
			start := time.Now()
			job()
			times = append(times, time.Since(start))
		}
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)*95/100].Seconds()*1000, "p95-ms")
}

// BenchmarkScale measures a catalogue of 100,000 records and 500,000 copies, and one a tenth its size.
func BenchmarkScale(b *testing.B) {
	for _, size := range []int{10000, 100000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			path := largeCatalogue(b, size)
			benchmarkStore(b, path, size)
			b.Run("window", func(b *testing.B) { benchmarkWindow(b, path) })
		})
	}
}

// typedSoFar returns the start of two words of some record.
func typedSoFar(b *testing.B, c *store.Catalogue, random *rand.Rand, size int) string {
	words := strings.Fields(must(c.Record(b.Context(), model.RecordID(1+random.IntN(size)))).Text())
	text := []rune(words[0] + " " + words[random.IntN(len(words))])
	return string(text[:1+random.IntN(len(text))])
}

func scanHeld(b *testing.B, c *store.Catalogue, random *rand.Rand, size int) {
	if scanned := must(c.Scan(b.Context(), benchCode(20*random.IntN(size/20), random.IntN(100)).String())); scanned.Status != model.StatusHeld {
		b.Error(scanned)
	}
}

func benchmarkStore(b *testing.B, path string, size int) {
	ctx, random := b.Context(), rand.New(rand.NewPCG(2, 2))
	c := must(store.Open(ctx, path))
	defer func() { must(0, c.Close()) }()
	// A search is what the window runs on a keystroke: the first page and the count.
	for name, order := range map[string]store.Order{"search": "", "search-by-author": store.ByAuthor} {
		b.Run(name, func(b *testing.B) {
			percentile(b, func() {
				query := store.Query{Text: typedSoFar(b, c, random, size), Order: order}
				_, _, err := c.Find(ctx, query, store.Page{Limit: 100})
				must(0, err)
			})
		})
	}
	b.Run("completion", func(b *testing.B) {
		percentile(b, func() { must(c.Completions(ctx, false, madeUpWord(random)[:2+random.IntN(3)])) })
	})
	b.Run("names", func(b *testing.B) {
		for b.Loop() {
			must(c.Headings(ctx, false, ""))
		}
	})
	b.Run("scan", func(b *testing.B) {
		percentile(b, func() { scanHeld(b, c, random, size) })
	})
	b.Run("receipt", func(b *testing.B) {
		var received []model.CopyID
		percentile(b, func() {
			r := store.Receipt{
				Record: model.RecordID(1 + 20*random.IntN(size/20)), Library: "IIG",
				Issue: benchIssue(100 + len(received)%1000), Copy: fmt.Sprint(1 + len(received)/1000),
			}
			received = append(received, must(c.Receive(ctx, r)).ID)
		})
		must(0, c.UndoReceipts(ctx, received...))
	})
}

// benchmarkWindow takes the window for ready when it has listed the catalogue and obeyed Ctrl+Q, so the figure includes closing.
func benchmarkWindow(b *testing.B, path string) {
	d := newDesktop(b, "es_AR.UTF-8")
	var ready []time.Duration
	for b.Loop() {
		for range 5 {
			start := time.Now()
			d.launch("--catalogue", path)
			d.quit()
			ready = append(ready, time.Since(start))
		}
	}
	slices.Sort(ready)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ready[len(ready)/2].Seconds(), "ready-s")
	d.start("--catalogue", path)
	for range 500 {
		d.output("xdotool", "key", "--delay", "40", "Down", "Return", "ctrl+1")
	}
	d.pause()
	status := string(must(os.ReadFile(fmt.Sprintf("/proc/%d/status", d.program.Process.Pid))))
	for name, unit := range map[string]string{"VmHWM:": "peak-MB", "RssAnon:": "private-MB"} {
		_, rest, _ := strings.Cut(status, name)
		b.ReportMetric(must(strconv.ParseFloat(strings.Fields(rest)[0], 64))/1024, unit)
	}
	d.quit()
	must(0, os.RemoveAll(store.BackupFolder(path)))
}
