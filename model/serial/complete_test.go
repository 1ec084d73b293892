package serial

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"fasciculo/model/issuecode"
)

var bindingDay = time.Date(2009, 12, 20, 0, 0, 0, 0, time.UTC)

// everySoManyDays returns issues dated from one day to another, but on Sundays, and numbered from first unless that is 0.
func everySoManyDays(step int, from, to string, first int) (list []issuecode.Issue) {
	day, _ := time.Parse(time.DateOnly, from)
	for ; day.Format(time.DateOnly) <= to; day = day.AddDate(0, 0, step) {
		if issue := (issuecode.Issue{Year: strconv.Itoa(day.Year()), When: day.Format("2/1")}); day.Weekday() != time.Sunday {
			if first > 0 {
				issue.Number = strconv.Itoa(first + len(list))
			}
			list = append(list, issue)
		}
	}
	return list
}

func TestWhichVolumesAreComplete(t *testing.T) {
	const months = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
	ending := func(text string, state State) []Ending { return []Ending{{Issue: issues(text)[0], State: state}} }
	for name, c := range map[string]struct {
		held    []issuecode.Issue
		note    string
		pattern *Pattern
		endings []Ending
		// want has the first issue's year and volume, and the number of issues, of each.
		want string
	}{
		"whole and unfinished":    {held: issues("2008/1: 1..12; 2009/2: 1..11"), note: "Mensual", want: "2008/1:12"},
		"the last has just come":  {held: issues("2009/2: 1..12"), note: "Mensual", want: "2009/2:12"},
		"a gap":                   {held: issues("2007/1: 1..4 6..12; 2008/2: 1..12"), note: "Mensual", want: "2008/2:12"},
		"a late start":            {held: issues("2007/1: 3..12; 2008/2: 1"), note: "Mensual"},
		"a double and supplement": {held: issues("2008/1: 1 2/3 4 4S"), note: "Trimestral", want: "2008/1:4"},
		"an extra issue":          {held: issues("2007/1: 1..4; 2008/2: 1..5; 2009/3: 1"), note: "Trimestral", want: "2007/1:4 2008/2:5"},
		"all its parts":           {held: issues("2008/1: 1 2pt.1 2pt.2 3 4"), note: "Trimestral", want: "2008/1:5"},
		"a part wanting":          {held: issues("2008/1: 1 2pt.2 3 4"), note: "Trimestral"},
		"only a first part":       {held: issues("2008/1: 1 2pt.1 3 4"), note: "Trimestral"},
		"length unknown":          {held: issues("2008/1: 1..3; 2009/2: 1"), note: "Irregular"},
		"an annual":               {held: issues("2007/1: 1; 2008/2: 1"), note: "Anual"},
		"never published":         {held: issues("2008/1: 1 2 4"), note: "Trimestral", endings: ending("2008/1: 3", Unpublished), want: "2008/1:3"},
		"its last never published": {
			held: issues("2008/1: 1..3"), note: "Trimestral", endings: ending("2008/1: 4", Unpublished), want: "2008/1:3",
		},
		"not coming":             {held: issues("2008/1: 1 2 4"), note: "Trimestral", endings: ending("2008/1: 3", NotComing)},
		"only stated":            {held: issues("2008/1: 1 2 4"), note: "Trimestral", endings: ending("2008/1: 3", Stated)},
		"continuous, by count":   {held: issues("2007/5: 51..60; 2008/6: 61..72; 2009/7: 73"), note: "Mensual", want: "2008/6:12"},
		"continuous, neighbours": {held: issues("2007: 20; 2008: 21..23; 2009: 24"), note: "Irregular", want: "2008/:3"},
		"continuous, open end":   {held: issues("2007: 20; 2008: 21..23; 2009: 25"), note: "Irregular"},
		"continuous, from no. 1": {held: issues("2008: 1..3; 2009: 4"), note: "Irregular", want: "2008/:3"},
		"months":                 {held: issues("2008: " + months + "; 2009: enero"), note: "Mensual", want: "2008/:12"},
		"months, from March":     {held: issues("2008: " + months[14:] + "; 2009: enero"), note: "Mensual"},
		"half years of months": {
			held: issues("2008/1: " + months[:36] + "; 2008/2: julio agosto"), pattern: &Pattern{Naming: Months, PerYear: 12, PerVolume: 6}, want: "2008/1:6",
		},
		"seasons":                    {held: issues("2008: primavera verano otoño invierno"), note: "Trimestral", want: "2008/:4"},
		"a daily without Sundays":    {held: everySoManyDays(1, "2006-01-01", "2007-02-01", 0), note: "Diaria", want: "2006/:312"},
		"a daily from the third day": {held: everySoManyDays(1, "2008-01-03", "2009-02-01", 0), note: "Diaria"},
		"a daily with a day missing": {held: slices.Delete(everySoManyDays(1, "2008-01-01", "2009-02-01", 0), 99, 100), note: "Diaria"},
		"a weekly":                   {held: everySoManyDays(7, "2008-01-04", "2008-12-31", 0), note: "Semanal", want: "2008/:52"},
		"53 numbered weeks":          {held: everySoManyDays(7, "2008-01-02", "2008-12-31", 700), note: "Semanal", want: "2008/:53"},
		"52 of 53 numbered weeks":    {held: everySoManyDays(7, "2008-01-02", "2008-12-30", 700), note: "Semanal"},
	} {
		var got []string
		for _, volume := range NewRun(c.held, c.note, c.pattern).WithEndings(c.endings).CompleteVolumes(bindingDay) {
			got = append(got, fmt.Sprintf("%s/%s:%d", volume[0].Year, volume[0].Volume, len(volume)))
		}
		if diff := cmp.Diff(c.want, strings.Join(got, " ")); diff != "" {
			t.Errorf("%s (-want +got)\n%s", name, diff)
		}
	}
}

func TestAVolumeIsCompleteJustWhenNoIssueOfItWasLost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		perYear, continuous := rapid.SampledFrom([]int{2, 4, 6, 12}).Draw(t, "a year"), rapid.Bool().Draw(t, "continuous")
		// The first year is whole, since it shows at which continuous number a year begins.
		lost := rapid.SliceOfN(rapid.IntRange(perYear, 5*perYear-1), 0, 3).Draw(t, "lost")
		pattern := &Pattern{Naming: Restarting, PerYear: perYear}
		var (
			held      []issuecode.Issue
			got, want []string
		)
		for year := range 5 {
			issue, before := issuecode.Issue{Year: strconv.Itoa(2000 + year), Volume: strconv.Itoa(year + 1)}, len(held)
			for n := range perYear {
				if issue.Number = strconv.Itoa(n + 1); continuous {
					issue.Number, pattern.Naming = strconv.Itoa(100+year*perYear+n), Continuous
				}
				if !slices.Contains(lost, year*perYear+n) {
					held = append(held, issue)
				}
			}
			if len(held)-before == perYear {
				want = append(want, issue.Year)
			}
		}
		for _, volume := range NewRun(held, "", pattern).CompleteVolumes(bindingDay) {
			got = append(got, volume[0].Year)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got)\n%s", diff)
		}
	})
}

func TestGatheredIssuesSayWhatTheyAreAndLack(t *testing.T) {
	type extent = issuecode.Extent
	for name, c := range map[string]struct {
		held, chosen string
		want         Gathered
	}{
		"a whole volume": {"2008/1: 1..12", "2008/1: 1..12", Gathered{Extent: extent{Years: "2008", Volumes: "1", Holds: "2008, 1 (1-12)", Issues: 12}}},
		"half of one": {"2008/1: 1..12", "2008/1: 7..12", Gathered{
			Extent: extent{Years: "2008", Volumes: "1", Numbers: "7-12", Holds: "2008, 1 (7-12)", Issues: 6},
		}},
		"gaps": {"2007/1: 12; 2008/2: 2..4 6..11; 2009/3: 1", "2008/2: 2 4 6..11", Gathered{
			Extent:  extent{Years: "2008", Volumes: "2", Numbers: "2-11", Holds: "2008, 2 (2,4,6-11)", Issues: 8},
			Missing: "2008, 2 (1,5,12)", LeftOut: "2008, 2 (3)",
		}},
		"the run starts late": {"2008/1: 3..12", "2008/1: 3..12", Gathered{
			Extent: extent{Years: "2008", Volumes: "1", Numbers: "3-12", Holds: "2008, 1 (3-12)", Issues: 10}, Missing: "2008, 1 (1-2)",
		}},
		"two volumes": {"2007/1: 1..12; 2008/2: 1..12", "2007/1: 1..12; 2008/2: 1..12", Gathered{
			Extent: extent{Years: "2007-2008", Volumes: "1-2", Holds: "2007, 1 (1-12); 2008, 2 (1-12)", Issues: 24},
		}},
		"an earlier series with continuous numbers": {"2005/4: 9..20; 2008/1: 1..12; 2009/2: 1", "2005/4: 9..20", Gathered{
			Extent: extent{Years: "2005", Volumes: "4", Holds: "2005, 4 (9-20)", Issues: 12},
		}},
		"months": {"2008: enero febrero marzo abril", "2008: enero febrero marzo", Gathered{
			Extent: extent{Years: "2008", Dates: "ene.-mar.", Holds: "2008 (ene.-mar.)", Issues: 3},
		}},
	} {
		got := NewRun(issues(c.held), "Mensual", nil).Gatherer(bindingDay).Gather(issues(c.chosen))
		got.Order = nil
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got)\n%s", name, diff)
		}
	}
	shuffled := issues("2008/1: 10 2S 2 1")
	if diff := cmp.Diff([]int{3, 2, 1, 0}, NewRun(shuffled, "Mensual", nil).Gatherer(bindingDay).Gather(shuffled).Order); diff != "" {
		t.Errorf("order (-want +got)\n%s", diff)
	}
}

func TestAnyIssuesCanBeGatheredAndNoCompleteVolumeLacksOne(t *testing.T) {
	anyIssue := rapid.Custom(func(t *rapid.T) issuecode.Issue {
		one := func(texts string) string { return rapid.SampledFrom(strings.Split(texts, "|")).Draw(t, "") }
		return issuecode.Issue{
			Series: one("||||2"), Year: one("2007|2008|2008|2008-2009|"), Volume: one("|1|1|2|2-3"), Number: one("|1|2|3|4|1-2|2b|Especial"),
			When: one("|||enero|junio|dic.-ene.|verano|1/1|31/12"), Part: one("|||1|2"), Kind: issuecode.Kind(one("|||supplement|index|offprint")),
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		held := rapid.SliceOfNDistinct(anyIssue, 1, 12, issuecode.Issue.Identity).Draw(t, "held")
		run := NewRun(held, rapid.SampledFrom([]string{"", "Semestral", "Trimestral", "Diaria"}).Draw(t, "note"), nil)
		gatherer, chosen := run.Gatherer(bindingDay), held[:rapid.IntRange(1, len(held)).Draw(t, "chosen")]
		if got := gatherer.Gather(chosen); got.Extent.Holds == "" || len(got.Order) != len(chosen) {
			t.Errorf("got %+v", got)
		}
		if !slices.Contains(run.VolumeOf(held[0], bindingDay), held[0]) {
			t.Errorf("%+v is not in its own volume", held[0])
		}
		for _, volume := range run.CompleteVolumes(bindingDay) {
			if got := gatherer.Gather(volume); got.Missing != "" {
				t.Errorf("the complete %s lacks %s", got.Extent.Holds, got.Missing)
			}
		}
	})
}
