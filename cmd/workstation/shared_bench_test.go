//go:build linux

package main

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/store/storetest"
)

// timings are those of one desk or of all, by job.
type timings map[string][]time.Duration

func (t timings) of(name string, job func()) {
	start := time.Now()
	job()
	t[name] = append(t[name], time.Since(start))
}

// BenchmarkShared has eight desks on the largest catalogue, over TLS, with 2 ms added to each round trip. Each does a scan,
// a search or a receipt after a pause of 250 ms on average, which is several times as quick as a person.
func BenchmarkShared(b *testing.B) {
	const size, desks, rounds = 100000, 8, 100
	ctx, address := b.Context(), storetest.NewPostgres(b).Database(b)
	b.Setenv("XDG_DATA_HOME", b.TempDir())
	file, start := largeCatalogue(b, size), time.Now()
	must(store.Restore(ctx, address, file))
	moved := time.Since(start)
	relay := storetest.NewRelay(b, address, true)
	relay.Delay.Store(int64(2 * time.Millisecond))
	var (
		working sync.WaitGroup
		each    [desks]timings
	)
	for b.Loop() {
		for desk := range each {
			c, random := must(store.Open(ctx, relay.Address)), rand.New(rand.NewPCG(uint64(desk), 3))
			each[desk] = timings{}
			working.Go(func() {
				defer func() { must(0, c.Close()) }()
				for round := range rounds {
					atDesk(b, c, random, each[desk], size, 100+desk*rounds+round)
				}
			})
		}
		working.Wait()
	}
	for name := range each[0] {
		var all []time.Duration
		for _, t := range each {
			all = append(all, t[name]...)
		}
		slices.Sort(all)
		b.ReportMetric(all[len(all)*95/100].Seconds()*1000, name+"-p95-ms")
		b.ReportMetric(all[len(all)/2].Seconds()*1000, name+"-median-ms")
	}
	start = time.Now()
	must(0, store.BackUpFile(ctx, address, filepath.Join(b.TempDir(), "backup.db")))
	b.ReportMetric(time.Since(start).Seconds(), "backup-s")
	b.ReportMetric(moved.Seconds(), "move-s")
	b.ReportMetric(0, "ns/op")
}

func atDesk(b *testing.B, c *store.Catalogue, random *rand.Rand, t timings, size, issue int) {
	ctx, query := b.Context(), typedSoFar(b, c, random, size)
	pause := func() { time.Sleep(time.Duration(random.IntN(500)) * time.Millisecond) }
	pause()
	t.of("scan", func() { scanHeld(b, c, random, size) })
	pause()
	t.of("search", func() {
		_, _, err := c.Find(ctx, store.Query{Text: query}, store.Page{Limit: 100})
		must(0, err)
	})
	pause()
	receipt := store.Receipt{Record: model.RecordID(1 + 20*random.IntN(size/20)), Library: "IIG", Issue: benchIssue(issue)}
	t.of("receipt", func() { must(c.Receive(ctx, receipt)) })
}
