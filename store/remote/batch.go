package remote

import (
	"context"
	"slices"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// Answer is what was found for one record of many.
type Answer struct {
	// Found has the matches of the first server that has any, the best first. Those of a search by words have just the title that was asked for.
	Found []Found
	// Failures are those of the servers that were asked before that, or that had been given up.
	Failures []Failure
}

// Failure is why a server did not answer.
type Failure struct {
	Server string
	Reason error
}

// Batch looks up many records politely: one search at a time, with Options.Pause between those of a server,
// and a further server only where the earlier ones have nothing. One that fails three times running is not asked again.
type Batch struct {
	clients []*Client
	// failing has each client's latest failures.
	failing map[*Client][]error
}

// NewBatch returns one that asks some servers in order.
func NewBatch(servers []model.Server, o Options) *Batch {
	b := &Batch{failing: map[*Client][]error{}}
	for _, server := range servers {
		b.clients = append(b.clients, NewClient(server, o))
	}
	return b
}

// Find fails only if ctx is cancelled.
func (b *Batch) Find(ctx context.Context, q Query) (answer Answer, err error) {
	const givenUp = 3
	for _, c := range b.clients {
		if failures := b.failing[c]; len(failures) == givenUp {
			answer.Failures = append(answer.Failures, Failure{c.Server.Name, failures[givenUp-1]})
			continue
		}
		result, err := c.Search(ctx, q)
		switch {
		case ctx.Err() != nil:
			return Answer{}, ctx.Err()
		case err != nil && !isOfTheSearch(err):
			b.failing[c] = append(b.failing[c], err)
		default:
			delete(b.failing, c)
		}
		if answer.Found = slices.DeleteFunc(result.Found, func(f Found) bool { return q.Number() == "" && !f.HasTitle(q.Title) }); len(answer.Found) > 0 {
			break
		} else if err != nil {
			answer.Failures = append(answer.Failures, Failure{c.Server.Name, err})
		}
	}
	return answer, nil
}

// isOfTheSearch reports whether a failure says nothing of how the next search will go.
func isOfTheSearch(err error) bool {
	return finding.Is(err, "lookup.said_query", "lookup.said_common", "lookup.said_index", "lookup.withheld")
}
