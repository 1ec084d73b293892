package store

import (
	"iter"
)

type arrival struct {
	Incoming
	derived derived
	issues  []plannedIssue
	err     error
}

// deriveAhead reads and prepares records on another goroutine while those before are stored.
func deriveAhead(records iter.Seq2[Incoming, error], o ImportOptions) iter.Seq[arrival] {
	const batchBytes, batchesAhead, copyBytes = 1 << 18, 12, 1 << 10
	return func(yield func(arrival) bool) {
		batches, stop := make(chan []arrival, batchesAhead), make(chan struct{})
		go func() {
			defer close(batches)
			var batch []arrival
			size := 0
			for in, err := range records {
				a := arrival{Incoming: in, err: err}
				if in.Rows == nil || !in.Rows.Continues {
					a.derived = derive(in.Record, in.Original, in.shelves())
				}
				if in.Rows != nil {
					a.issues = planIssues(in.Copies, o)
				}
				batch, size = append(batch, a), size+len(in.Original)+len(a.derived.content)+copyBytes*len(in.Copies)
				if size < batchBytes {
					continue
				}
				select {
				case batches <- batch:
					batch, size = make([]arrival, 0, len(batch)*5/4), 0
				case <-stop:
					return
				}
			}
			batches <- batch
		}()
		stopped := false
		for batch := range batches { // To the end, so that the file is no longer being read on return.
			for _, a := range batch {
				if !stopped && !yield(a) {
					stopped = true
					close(stop)
				}
			}
		}
	}
}
