package store

import (
	"testing"

	"fasciculo/model"
)

func TestTheOldestOfSeveralRecordsIsTheOneNamed(t *testing.T) {
	const issn = "ISSN 0378-1844"
	ctx, c := t.Context(), newCatalogue(t)
	first, second, third := addSerial(t, c, "Sur", issn), addSerial(t, c, "Norte", issn), addSerial(t, c, "Este", issn)
	if got := must(c.CodeTitle(ctx, third.ID)); got.Notice == nil || got.Notice.Args[1] != "Sur" {
		t.Errorf("got %+v", got)
	}
	for _, later := range []model.Record{third, second} {
		check(c.SetSubscription(ctx, later.ID, Subscription{Continues: first.ID}))
	}
	if got := must(c.Serial(ctx, first.ID)).Later; got != "Norte" {
		t.Errorf("it is continued by %q", got)
	}
	must(c.SaveRecord(ctx, first)) // A server now keeps its row after the others.
	must(c.Import(ctx, func(yield func(Incoming, error) bool) {
		yield(Incoming{Record: model.Record{Description: third.Description}}, nil)
	}, ImportOptions{Duplicates: Replace, Report: func(Problem) {}}))
	if got := titles(t, c); got != "Este, Este, Norte" {
		t.Errorf("got %s", got)
	}
}
