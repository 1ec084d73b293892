package serial

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model/issuecode"
)

func TestAwaitedIssuesStopAtTodayAndAtTheEnd(t *testing.T) {
	numbered := func(year string, numbers ...string) (held []issuecode.Issue) {
		for _, number := range numbers {
			held = append(held, issuecode.Issue{Year: year, Number: number})
		}
		return held
	}
	for name, c := range map[string]struct {
		held                  []issuecode.Issue
		frequency, today, end string
		want                  []string
	}{
		"a month that has begun is due": {
			held: numbered("2026", "1", "3"), frequency: "Mensual", today: "2026-06-10",
			want: []string{"2 missing", "4 late", "5 expected", "6 expected"},
		},
		"the last month of the subscription is owed": {
			held: numbered("2026", "4"), frequency: "Mensual", today: "2026-12-10", end: "2026-06-30", want: []string{"5 late", "6 late"},
		},
		"January is not owed after a leap year": {
			held: numbered("2024", "11"), frequency: "Mensual", today: "2025-06-01", end: "2024-12-31", want: []string{"12 late"},
		},
		"February is not owed after January": {
			held: numbered("2025", "12"), frequency: "Mensual", today: "2026-06-01", end: "2026-01-31", want: []string{"1 late"},
		},
		"an end that is still to come": {
			held: numbered("2026", "1"), frequency: "Trimestral", today: "2026-08-15", end: "2026-12-31", want: []string{"2 late", "3 expected"},
		},
		"months": {
			held: numbered("2026", "marzo"), frequency: "Mensual", today: "2026-12-01", end: "2026-05-01", want: []string{"abril late", "mayo late"},
		},
		"days": {
			held: numbered("2026", "1 de marzo", "2 de marzo"), frequency: "Diaria", today: "2026-12-01", end: "2026-03-04",
			want: []string{"3 de marzo late", "4 de marzo late"},
		},
		"an irregular title is never due": {held: numbered("2020", "1", "2"), today: "2026-12-01"},
	} {
		today, _ := time.Parse(time.DateOnly, c.today)
		end, _ := time.Parse(time.DateOnly, c.end)
		var got []string
		for _, cell := range NewRun(c.held, c.frequency, nil).Awaited(today, end) {
			_, number, _ := cell.Issue.Shown()
			got = append(got, number+" "+string(cell.State))
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got)\n%s", name, diff)
		}
	}
}
