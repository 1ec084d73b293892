package transfer

import (
	"context"
	"errors"
	"slices"

	"fasciculo/model"
	"fasciculo/store"
	"fasciculo/store/exchange"
)

// outcome is what an import would do.
type outcome struct {
	store.Imported
	first    []store.Incoming
	problems []*kindOfProblem
	known    []store.Problem
}

// kindOfProblem is those that have one message.
type kindOfProblem struct {
	code    string
	leftOut bool
	count   int
	// some are the first of them.
	some []store.Problem
}

const (
	shownRecords = 100
	shownCopies  = 12
	// keptProblems bounds those of each kind that are listed and saved.
	keptProblems = 100_000
)

func run(ctx context.Context, catalogue *store.Catalogue, source exchange.Source, o exchange.Options) (out outcome, err error) {
	var first []store.Incoming // It is written on another goroutine, which has ended when the import has.
	o.SeenWhole = func(in store.Incoming) {
		if len(first) < shownRecords {
			copies := append([]model.Copy(nil), in.Copies[:min(len(in.Copies), shownCopies+1)]...)
			first = append(first, store.Incoming{Record: in.Record, Copies: copies, Stated: in.Stated, Shelf: in.Shelf})
		}
	}
	o.Report = out.add
	o.Skipped = func(p store.Problem) {
		if len(out.known) < keptProblems {
			out.known = append(out.known, p)
		}
	}
	if out.Imported, err = exchange.Import(ctx, catalogue, source, o); err != nil {
		return outcome{}, err
	}
	out.first = first
	slices.SortStableFunc(out.problems, func(a, b *kindOfProblem) int {
		if a.leftOut == b.leftOut {
			return b.count - a.count
		} else if a.leftOut {
			return -1
		}
		return 1
	})
	return out, nil
}

func (o *outcome) add(p store.Problem) {
	var (
		code   string
		worded interface {
			error
			Message() (string, []string)
		}
	)
	if errors.As(p.Reason, &worded) {
		code, _ = worded.Message()
	}
	at := slices.IndexFunc(o.problems, func(k *kindOfProblem) bool { return k.code == code && k.leftOut == p.LeftOut })
	if at < 0 {
		at, o.problems = len(o.problems), append(o.problems, &kindOfProblem{code: code, leftOut: p.LeftOut})
	}
	kind := o.problems[at]
	if kind.count++; len(kind.some) < keptProblems {
		kind.some = append(kind.some, p)
	}
}

func (o *outcome) problemCount() (n int) {
	for _, kind := range o.problems {
		n += kind.count
	}
	return n
}

func (o *outcome) has(code string) bool {
	return slices.ContainsFunc(o.problems, func(k *kindOfProblem) bool { return k.code == code })
}
