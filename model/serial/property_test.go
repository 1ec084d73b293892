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

// printed is an issue of a made-up title. The titles are worked out here, and owe nothing to the code that is tested.
type printed struct {
	series, volume, number, year, lastYear int
	// month and lastMonth, or the season, and the day are 0 where the cover has none.
	month, lastMonth, season, day int
}

var (
	monthNames  = strings.Fields("- enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre")
	seasonNames = strings.Fields("- primavera verano otoño invierno")
)

func (p printed) issue() issuecode.Issue {
	issue := issuecode.Issue{Series: unlessZero(p.series), Year: strconv.Itoa(p.year), Volume: unlessZero(p.volume), Number: unlessZero(p.number)}
	switch {
	case p.lastYear != 0:
		issue.Year += "-" + strconv.Itoa(p.lastYear)
	case p.season != 0:
		issue.When = seasonNames[p.season]
	case p.day != 0:
		issue.When = fmt.Sprintf("%d/%d", p.day, p.month)
	case p.lastMonth != p.month:
		issue.When = monthNames[p.month] + "-" + monthNames[p.lastMonth]
	case p.month != 0:
		issue.When = monthNames[p.month]
	}
	return issue
}

// anyDates draws a frequency note and the dates of some years of a title.
func anyDates(t *rapid.T) (note string, dates []printed, shown bool) {
	year := rapid.IntRange(1950, 2015).Draw(t, "year")
	switch note = rapid.SampledFrom(strings.Fields("Diario Semanal Mensual Bimestral Trimestral Semestral Anual")).Draw(t, "note"); note {
	case "Diario", "Semanal":
		step, sundays := map[string]int{"Diario": 1, "Semanal": 7}[note], rapid.Bool().Draw(t, "Sundays")
		for day := time.Date(year, 1, rapid.IntRange(1, step).Draw(t, "day"), 0, 0, 0, 0, time.UTC); day.Year() < year+2; day = day.AddDate(0, 0, step) {
			if step > 1 || sundays || !isSunday(day) {
				dates = append(dates, printed{year: day.Year(), month: int(day.Month()), lastMonth: int(day.Month()), day: day.Day()})
			}
		}
		return note, dates, true
	case "Anual":
		for double := rapid.IntRange(2, 20).Draw(t, "double"); len(dates) < 16; year++ {
			if dates = append(dates, printed{year: year}); len(dates) == double {
				year++
				dates[double-1].lastYear = year
			}
		}
		return note, dates, true
	}
	step := map[string]int{"Mensual": 1, "Bimestral": 2, "Trimestral": 3, "Semestral": 6}[note]
	style := rapid.SampledFrom([]string{"none", "month", "range", "season"}).Draw(t, "dates")
	phase := rapid.IntRange(0, step-1).Draw(t, "phase")
	for month := 0; month < 12*8; month += step {
		date := printed{year: year + month/12, month: month%12 + 1 + phase, lastMonth: month%12 + 1 + phase}
		switch {
		case style == "none":
			date = printed{year: date.year}
		case style == "range":
			date.month, date.lastMonth = month%12+1, month%12+step
		case style == "season" && step == 3:
			date = printed{year: date.year, season: (month%12/3+phase)%4 + 1}
		}
		dates = append(dates, date)
	}
	return note, dates, style != "none"
}

// anyTitle draws a frequency note and all the issues of a title, which may open a second series.
func anyTitle(t *rapid.T) (string, []printed) {
	note, all, dated := anyDates(t)
	numberings := []string{"continuous", "restarting", "none"}
	if !dated {
		numberings = numberings[:2]
	}
	numbering := rapid.SampledFrom(numberings).Draw(t, "numbering")
	volume, number, series := rapid.SampledFrom([]int{0, 0, 7, 31}).Draw(t, "volume"), rapid.IntRange(400, 900).Draw(t, "number"), 0
	newSeries := all[0].year + rapid.IntRange(1, 12).Draw(t, "years of the first series")
	named := numbering != "continuous" && volume == 0 || rapid.Bool().Draw(t, "named")
	for i := range all {
		p := &all[i]
		turns := i == 0 || p.year != all[i-1].year
		if number++; turns && volume > 0 {
			volume++
		}
		if turns && p.year == newSeries {
			if volume, number = min(volume, 1), 1; named {
				series = 2
			}
		} else if turns && numbering == "restarting" && note != "Anual" {
			number = 1
		}
		if p.series, p.volume = series, volume; numbering != "none" {
			p.number = number
		}
	}
	from := rapid.IntRange(0, len(all)/3).Draw(t, "first held")
	return note, all[from : len(all)-rapid.IntRange(0, len(all)/3).Draw(t, "still to come")]
}

// anyGaps leaves out some issues, but none that nothing could tell from a habit or from the end of a series.
func anyGaps(t *rapid.T, all []printed) (held, lost []printed) {
	out := map[int]bool{}
	for range rapid.IntRange(0, 4).Draw(t, "gaps") {
		at := rapid.IntRange(1, len(all)-2).Draw(t, "gap")
		before, p, next := all[at-1], all[at], all[at+1]
		atTheEdge := before.series != next.series || next.volume < before.volume || next.number < before.number && before.number > 399
		again := slices.ContainsFunc(lost, func(l printed) bool {
			return l.month+l.season == p.month+p.season && l.day == p.day && (p.month+p.season != 0 || l.number == p.number && p.number != 0)
		})
		if !atTheEdge && !again && p.lastYear == 0 && !out[at] && len(out) < len(all)/4 {
			out[at], lost = true, append(lost, p)
		}
	}
	for i, p := range all {
		if !out[i] {
			held = append(held, p)
		}
	}
	return held, lost
}

func issuesPrinted(list []printed) (issues []issuecode.Issue) {
	for _, p := range list {
		issues = append(issues, p.issue())
	}
	return issues
}

func normals(issues []issuecode.Issue) (list []string) {
	for _, d := range issuecode.ReadAll(issues) {
		list = append(list, fmt.Sprint(d.Normal()))
	}
	slices.Sort(list)
	return list
}

func TestMissingIssuesAreExactlyThoseLeftOut(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		note, all := anyTitle(t)
		held, lost := anyGaps(t, all)
		// Which season opens a year shows only in the order of the issues.
		if all[0].season == 0 || all[0].number != 0 {
			held = rapid.Permutation(held).Draw(t, "order")
		}
		r := NewRun(issuesPrinted(held), note, nil)
		got, want := issuesIn(r, Missing, time.Time{}), issuesPrinted(lost)
		for i := range min(len(got), len(want)) { // Numbers that run on do not say in which year or volume a lost one came.
			if all[0].number > 399 && all[0].month+all[0].season == 0 {
				got[i].Year, got[i].Volume, want[i].Year, want[i].Volume = "", "", "", ""
			}
		}
		if diff := cmp.Diff(normals(want), normals(got)); diff != "" {
			t.Fatalf("%s\n%+v\n(-want +got):\n%s", r.Statement(), r.Pattern, diff)
		}
	})
}

// names reads a statement as a librarian would, and reports whether it covers an issue.
func names(statement string, p printed) bool {
	within := func(text string, n int) bool {
		first, last, _ := strings.Cut(text, "-")
		from, _ := strconv.Atoi(strings.Split(first, "/")[0])
		to, _ := strconv.Atoi(last)
		return n >= from && n <= max(from, to)
	}
	lists := func(item string) bool {
		c := issuecode.Issue{When: item}.Read().When
		switch {
		case p.number != 0:
			return within(item, p.number)
		case p.season != 0:
			return mod(p.season-c.Period.First, 4) <= mod(c.Period.Last-c.Period.First, 4)
		}
		return 32*c.Period.First+c.Day <= 32*p.month+p.day && 32*p.lastMonth+p.day <= 32*c.Period.Last+c.LastDay
	}
	series := 0
	for clause := range strings.SplitSeq(statement, "; ") {
		if rest, found := strings.CutPrefix(clause, "ser. 2: "); found {
			series, clause = 2, rest
		}
		head, items, _ := strings.Cut(strings.TrimSuffix(clause, ")"), " (")
		years, volumes, _ := strings.Cut(head, ", ")
		if series == p.series && within(years, p.year) && within(volumes, p.volume) &&
			(items == "" || slices.ContainsFunc(strings.Split(items, ","), lists)) {
			return true
		}
	}
	return false
}

func TestStatementCoversExactlyWhatIsHeld(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		note, all := anyTitle(t)
		all = all[:min(len(all), 150)]
		held := slices.Clone(all)
		for range rapid.IntRange(0, min(6, len(all)/2)).Draw(t, "gaps") {
			at := rapid.IntRange(0, len(held)-1).Draw(t, "gap")
			held = slices.Delete(held, at, at+1)
		}
		if rapid.Bool().Draw(t, "no note") && all[0].month+all[0].season != 0 {
			note = ""
		}
		statement := NewRun(issuesPrinted(rapid.Permutation(held).Draw(t, "order")), note, nil).Statement()
		for _, p := range all {
			if names(statement, p) != slices.Contains(held, p) {
				t.Fatalf("%s is wrong about %+v", statement, p)
			}
		}
	})
}

func TestNumberAndDateAreForeseenTogether(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		note, all := anyTitle(t)
		n := len(all) - 2
		first := slices.IndexFunc(all, func(p printed) bool { return p.series == all[n].series && p.volume <= all[n].volume })
		for i := first + 1; i < len(all); i++ {
			if all[i].series != all[i-1].series || all[i].volume < all[i-1].volume || all[i].number < all[i-1].number && all[i-1].number > 399 {
				first = i
			}
		}
		// Two years show the habits of a series, and a double year is not one.
		if (all[n].year-all[first].year < 2 || n-first < 2) && all[0].day == 0 || n-first < 30 && all[0].day != 0 || all[n].lastYear+all[n+1].lastYear != 0 {
			return
		}
		r := NewRun(issuesPrinted(all[:n]), note, nil)
		if diff := cmp.Diff(normals(issuesPrinted(all[n:])), normals(r.Expected(2))); diff != "" {
			t.Fatalf("%s\n%+v\n(-want +got):\n%s", r.Statement(), r.Pattern, diff)
		}
	})
}

func FuzzRun(f *testing.F) {
	f.Add("año 12, n.º 140, mayo 2024|141, junio|n.s., v. 1, n.º 1, 2025|30/1/2020|2023-24|supl. 2|verano 2008", "Diario", "215, 222")
	f.Add("1/1/2020|15/1/2020|n.º 0, 29/2/2020", "Quincenal", "v. 3 (2,4); mayo de 2005")
	f.Fuzz(func(t *testing.T, held, note, except string) {
		issues := covers(held)
		r := NewRun(issues, note, nil)
		if got := len(issuesIn(r, Held, time.Time{})); got != len(issues) || r.Statement() == "" {
			t.Errorf("%d of %d issues are held", got, len(issues))
		}
		for _, issue := range issues[:min(3, len(issues))] {
			r.Doubts(r.Adjusted(issue, r.After(issue)))
			_, _ = BackRun{Pattern: r.Pattern, Years: issue.When + " " + issue.Year, Volumes: issue.Volume, Numbers: issue.Number, Except: except}.Issues()
		}
	})
}
