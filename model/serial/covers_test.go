package serial

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model/issuecode"
)

// covers reads whole designations, with "|" between them.
func covers(text string) []issuecode.Issue {
	var list []issuecode.Issue
	for cover := range strings.SplitSeq(text, "|") {
		list = append(list, issuecode.ParseIssue(cover, ""))
	}
	return list
}

func cite(list ...issuecode.Issue) string {
	var texts []string
	for _, d := range issuecode.ReadAll(list) {
		texts = append(texts, d.String())
	}
	return strings.Join(texts, " | ")
}

func issuesIn(r Run, state State, today time.Time) (list []issuecode.Issue) {
	for _, cell := range r.Cells(today) {
		if cell.State == state {
			list = append(list, cell.Issue)
		}
	}
	return list
}

// daysOf returns the dates from one to another, but for those that are left out.
func daysOf(from, to string, leftOut func(time.Time) bool) string {
	var dates []string
	day, _ := time.Parse(time.DateOnly, from)
	for ; day.Format(time.DateOnly) <= to; day = day.AddDate(0, 0, 1) {
		if leftOut == nil || !leftOut(day) {
			dates = append(dates, day.Format("2/1/2006"))
		}
	}
	return strings.Join(dates, "|")
}

func isSunday(day time.Time) bool { return day.Weekday() == time.Sunday }

func TestRunsAsCoversNumberThem(t *testing.T) {
	type outcome struct{ Statement, Missing, Next string }
	for _, c := range []struct {
		name, note, held string
		want             outcome
	}{
		{"one cover", "", "2.ª época, año 12, n.º 140, mayo de 2024",
			outcome{"2.ª época: 2024, 12 (140)", "", "2.ª época, año 12, no. 141 (junio 2024)"}},
		{"numbers and months", "Mensual", "año 12, n.º 140, mayo 2024|año 12, 141, junio 2024|año 12, 143, agosto 2024|año 12, n.º 139, 2024",
			outcome{"2024, 12 (139-141,143)", "año 12, no. 142 (julio 2024)", "año 12, no. 144 (septiembre 2024)"}},
		{"parts left out", "", "año 12, n.º 140, mayo 2024|141, junio|143, agosto|139",
			outcome{"2024, 12 (139-141,143)", "año 12, no. 142 (julio 2024)", "año 12, no. 144 (septiembre 2024)"}},
		{"a year left out, far from any other", "Mensual", "n.º 140, enero 2024|139|100", outcome{"s.f. (100,139); 2024 (140)", "", "no. 141 (febrero 2024)"}},
		{"low numbers that run on", "Mensual", "año 1, n.º 3, nov. 2002|año 1, n.º 4, dic. 2002|año 2, n.º 5, ene. 2003",
			outcome{"2002, 1 (3-4); 2003, 2 (5)", "", "año 2, no. 6 (febrero 2003)"}},
		{"a daily's low numbers that run on", "Diario", "año 16, n.º 234, 31/12/2002|año 17, n.º 236, 2/1/2003",
			outcome{"2002, 16 (234); 2003, 17 (236)", "año 17, no. 235 (1/1/2003)", "año 17, no. 237 (3/1/2003)"}},
		{"a number too high for its year", "Diario", "año 13, n.º 370, 31/12/2002", outcome{"2002, 13 (370)", "", "año 14, no. 371 (1/1/2003)"}},
		{"December and January, by the second year", "Mensual", "n.º 10, nov. 1999|n.º 11, dic.-ene. 2000|n.º 12, feb. 2000",
			outcome{"1999 (10); 2000 (11-12)", "", "no. 13 (marzo 2000)"}},
		{"the same without numbers", "Bimestral", "oct.-nov. 1999|dic.-ene. 2000|feb.-mar. 2000|oct.-nov. 2000",
			outcome{"1999 (oct.-nov.); 2000 (dic.-ene.,feb.-mar.,oct.-nov.)", "abril-mayo (2000) | junio-julio (2000) | agosto-septiembre (2000)",
				"diciembre-enero (2001)"}},
		{"a new series without a note", "", "n.º 128, 1979|n.º 1, 1980|n.º 2, 1980|n.º 3, 1981", outcome{"1979 (128); 1980 (1-2); 1981 (3)", "", "no. 4 (1981)"}},
		{"a lost biennial", "", "n.º 381, 1992-1993|n.º 383, 1996-1997|n.º 384, 1998-1999",
			outcome{"1992/1993 (381); 1996/1997 (383); 1998/1999 (384)", "no. 382 (1994-1995)", "no. 385 (2000-2001)"}},
		{"a lost unnumbered biennial", "", "2003/2004|2005/2006|2009/2010", outcome{"2003/2004; 2005/2006; 2009/2010", "2007/2008", "2011/2012"}},
		{"a poor collection omits nothing", "Mensual", "n.º 10, oct. 2005|n.º 1, ene. 2007|n.º 11, nov. 2007",
			outcome{"2005 (10); 2007 (1,11)", "many", "no. 12 (diciembre 2007)"}},
		{"the year turns with the month", "Mensual", "v. 3, n.º 47, diciembre 2024",
			outcome{"2024, 3 (47)", "", "v. 4, no. 48 (enero 2025)"}},
		{"eleven a year", "Mensual", "v. 3, n.º 10, nov. 2024|v. 3, n.º 11, dic. 2024|v. 4, n.º 1, ene. 2025",
			outcome{"2024, 3 (10-11); 2025, 4 (1)", "", "v. 4, no. 2 (febrero 2025)"}},
		{"bimonthly", "", "n.º 5, sept.-oct. 2024|n.º 6, nov.-dic. 2024|n.º 2, mar.-abr. 2025",
			outcome{"2024 (5-6); 2025 (2)", "no. 1 (enero-febrero 2025)", "no. 3 (mayo-junio 2025)"}},
		{"numbers and seasons", "", "no. 31, Fall 2023|no. 32, Winter 2024|no. 34, Summer 2024",
			outcome{"2023 (31); 2024 (32,34)", "no. 33 (spring 2024)", "no. 35 (autumn 2024)"}},
		{"a month whose number was not typed", "Mensual", "n.º 140, mayo 2024|junio 2024|n.º 142, julio 2024",
			outcome{"2024 (140,142,jun.)", "", "no. 143 (agosto 2024)"}},
		{"an unnamed new series", "Trimestral", "v. 12, n.º 47, 2024|v. 12, n.º 48, 2024|v. 1, n.º 1, 2025|v. 1, n.º 2, 2025",
			outcome{"2024, 12 (47-48); 2025, 1 (1-2)", "", "v. 1, no. 3 (2025)"}},
		{"a new series in the same year", "Trimestral", "n.º 47, 2024|n.º 48, 2025|n.º 1, 2025|n.º 2, 2025",
			outcome{"2024 (47); 2025 (1-2,48)", "", "no. 3 (2025)"}},
		{"a named new series", "Trimestral", "v. 12, n.º 46, 2024|v. 12, n.º 48, 2024|n.s., v. 1, n.º 1, 2025|n.s., v. 1, n.º 3, 2025",
			outcome{"2024, 12 (46,48); n.s.: 2025, 1 (1,3)", "v. 12, no. 47 (2024) | n.s., v. 1, no. 2 (2025)", "n.s., v. 1, no. 4 (2025)"}},
		{"a slip of the hand", "Mensual", "v. 3, n.º 1, 2024|v. 3, n.º 2, 2024|v. 3, n.º 60, 2024",
			outcome{"2024, 3 (1-2,60)", "", "v. 3, no. 3 (2024)"}},
		{"a double year", "Anual", "n.º 140, 2022|n.º 141, 2023-2024", outcome{"2022 (140); 2023/2024 (141)", "", "no. 142 (2025)"}},
		{"a double year without a note", "", "n.º 140, 2022|n.º 141, 2023-2024", outcome{"2022 (140); 2023/2024 (141)", "", "no. 142 (2025)"}},
		{"unnumbered double year", "Anual", "2021|2022|2023-2024|2025|2027", outcome{"2021-2022; 2023/2024; 2025; 2027", "2026", "2028"}},
		{"school years", "Anual", "1997/98|1998/99|2000/01", outcome{"1997/98-1998/99; 2000/01", "1999/00", "2001/02"}},
		{"a double volume", "Semestral", "v. 2, n.º 2, 2020|v. 3-4, n.º 1, 2021|v. 3-4, n.º 2, 2021",
			outcome{"2020, 2 (2); 2021, 3/4", "", "v. 5, no. 1 (2022)"}},
		{"no frequency", "", "2014|2018|2020", outcome{"2014; 2018; 2020", "", "2021"}},
		{"a biennial", "", "2014|2016|2018|2022", outcome{"2014; 2016; 2018; 2022", "2020", "2024"}},
		{"stray months", "", "marzo 2020|octubre 2020", outcome{"2020 (mar.,oct.)", "", "noviembre (2020)"}},
		{"a length that is only guessed", "", "v. 1, n.º 1, 2020|v. 1, n.º 2, 2020|v. 2, n.º 1, 2021",
			outcome{"2020, 1 (1-2); 2021, 2 (1)", "", "v. 2, no. 2 (2021)"}},
		{"a daily", "Diario", "30/01/2020|31 de enero de 2020|2/2/2020", outcome{"2020 (30-31 ene., 2 feb.)", "1 de febrero (2020)", "3/2/2020"}},
		{"a daily without a note", "", "30/01/2020|31 de enero|2/2/2020", outcome{"2020 (30-31 ene., 2 feb.)", "1 de febrero (2020)", "3/2/2020"}},
		{"never on Sundays", "Diario", daysOf("2020-01-06", "2020-02-15", isSunday), outcome{"2020 (6 ene.-15 feb.)", "", "17/2/2020"}},
		{"twice not on Sunday", "Diario", daysOf("2020-01-06", "2020-01-20", isSunday),
			outcome{"2020 (6-11 ene., 13-18 ene., 20 ene.)", "", "21/1/2020"}},
		{"holidays", "Diario", daysOf("2018-01-01", "2020-04-09", func(day time.Time) bool {
			return slices.Contains([]string{"2018-03-30", "2018-05-01", "2019-04-19", "2019-05-01", "2019-07-09"}, day.Format(time.DateOnly))
		}), outcome{"2018 (1 ene.-29 mar., 31 mar.-30 abr., 2 mayo-31 dic.); 2019 (1 ene.-18 abr., 20-30 abr., 2 mayo-8 jul., 10 jul.-31 dic.); " +
			"2020 (1 ene.-9 abr.)", "9/7/2019", "11/4/2020"}},
		{"a numbered daily", "Diario", "año 9, n.º 3001, 29/12/2020|año 9, n.º 3003, 31/12/2020",
			outcome{"2020, 9 (3001,3003)", "año 9, no. 3002 (30/12/2020)", "año 10, no. 3004 (1/1/2021)"}},
		{"a weekly that came a day early", "Semanal", "5 de marzo de 2020|12 de marzo de 2020|26 de marzo de 2020|1 de abril de 2020",
			outcome{"2020 (5-12 mar., 26 mar.-1 abr.)", "19 de marzo (2020)", "9 de abril (2020)"}},
		{"a fifty-third week", "Weekly", "v. 8, no. 52, Dec. 24, 2020", outcome{"2020, 8 (52)", "", "v. 8, no. 53 (December 31, 2020)"}},
		{"twice a month", "Quincenal", "1/1/2020|15/1/2020|15/2/2020", outcome{"2020 (1-15 ene., 15 feb.)", "1/2/2020", "1/3/2020"}},
		{"fortnights", "Quincenal", "1.ª quincena de enero de 2021|1.ª quincena de febrero de 2021",
			outcome{"2021 (1-15 ene., 1-15 feb.)", "16-31 de enero (2021)", "16-28 de febrero (2021)"}},
		{"a monthly by its day", "", "15/11/2026|15/12/2026", outcome{"2026 (15 nov., 15 dic.)", "", "15/1/2027"}},
		{"once quarterly", "Mensual", "ene. 2019|abr. 2019|jul. 2019|oct. 2019|ene. 2020|feb. 2020|mar. 2020",
			outcome{"2019 (ene.,abr.,jul.,oct.); 2020 (ene.-mar.)", "", "abril (2020)"}},
	} {
		r := NewRun(covers(c.held), c.note, nil)
		got := outcome{r.Statement(), cite(issuesIn(r, Missing, time.Time{})...), cite(r.Expected(1)...)}
		if strings.Count(got.Missing, "|") > 12 {
			got.Missing = "many"
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s%+v", c.name, diff, r.Pattern)
		}
	}
}

func TestLateIssuesGoByTheirDates(t *testing.T) {
	for _, c := range []struct{ note, held, today, want string }{
		{"Mensual", "n.º 140, mayo 2024", "2024-07-30", ""},
		{"Mensual", "n.º 140, mayo 2024", "2024-08-02", "no. 141 (junio 2024)"},
		{"", "n.º 140, mayo 2024", "2026-01-01", ""},
		{"Trimestral", "v. 12, n.º 48, 2024|v. 1, n.º 1, 2025|v. 1, n.º 2, 2025", "2025-12-01", "v. 1, no. 3 (2025)"},
		{"Anual", "n.º 140, 2022|n.º 141, 2023-2024", "2025-12-01", ""},
		{"", "2014|2018|2020", "2026-12-01", ""},
		{"Diario", "1/3/2020", "2020-04-03", "2/3/2020 | 3/3/2020"},
	} {
		today, _ := time.Parse(time.DateOnly, c.today)
		if got := cite(issuesIn(NewRun(covers(c.held), c.note, nil), Late, today)...); got != c.want {
			t.Errorf("%s on %s: %q are late, want %q", c.held, c.today, got, c.want)
		}
	}
}

func TestDoubtsOfACover(t *testing.T) {
	const quarterly, monthly = "v. 12, n.º 47, 2024|v. 12, n.º 48, 2024", "n.º 138, marzo 2024|n.º 140, mayo 2024"
	for _, c := range []struct{ note, held, issue, want string }{
		{"Trimestral", quarterly, "v. 1, n.º 1, 2025", "serial.backwards"},
		{"Trimestral", quarterly, "v. 1, n.º 1, 2024", "serial.backwards"},
		{"Trimestral", quarterly, "2.ª época, v. 1, n.º 1, 2025", ""},
		{"Trimestral", quarterly, "v. 1, n.º 1, 2013", ""},
		{"Trimestral", quarterly, "v. 12, n.º 45, 2024", ""},
		{"Trimestral", quarterly, "v. 13, n.º 49, 2025", ""},
		{"Trimestral", quarterly, "v. 13, n.º 490, 2025", "serial.leap"},
		{"Trimestral", quarterly + "|v. 1, n.º 1, 2025", "v. 1, n.º 2, 2025", ""},
		{"Trimestral", quarterly + "|n.s., v. 1, n.º 1, 2025", "v. 1, n.º 2, 2025", "serial.no_series"},
		{"Trimestral", "n.º 3, 2024|n.º 4, 2024", "n.º 1, 2025", ""},
		{"Mensual", monthly, "n.º 1, junio 2024", "serial.backwards"},
		{"Mensual", monthly, "n.º 141, mayo 2024", "serial.date_held"},
		{"Mensual", monthly, "mayo 2024", "serial.date_held"},
		{"Mensual", monthly, "n.º 140, 2024", ""},
		{"Mensual", monthly, "n.º 141, agosto 2024", "serial.number_due"},
		{"Mensual", monthly, "n.º 143, agosto 2024", ""},
		{"Mensual", monthly, "v. 12, n.º 140, 2024", "serial.held_without_volume"},
		{"Trimestral", quarterly, "n.º 49, 2025", "serial.no_volume"},
		{"Diario", daysOf("2020-01-06", "2020-02-15", isSunday), "16/2/2020", "serial.closed_day"},
		{"Mensual", monthly, "v. 3, 2024", "serial.no_number"},
		{"Mensual", monthly, "n.º 141, junio", "serial.no_year"},
		{"Mensual", monthly, "n.º 141-191, 2024", "serial.wide_range"},
		{"Anual", "2022|2023-2024", "2024", "serial.covered"},
		{"Diario", "15/12/2026", "15/11/2026", ""},
	} {
		got := ""
		for _, doubt := range NewRun(covers(c.held), c.note, nil).Doubts(covers(c.issue)[0]) {
			got += doubt.Code
		}
		if got != c.want {
			t.Errorf("%s after %s: got %q, want %q", c.issue, c.held, got, c.want)
		}
	}
}

func TestADateFollowsItsNumber(t *testing.T) {
	r := NewRun(covers("año 12, n.º 140, mayo 2024|año 12, n.º 143, agosto 2024"), "Mensual", nil)
	for number, want := range map[string]string{
		"141": "año 12, no. 141 (junio 2024)", "140": "año 12, no. 140 (mayo 2024)", "148": "año 13, no. 148 (enero 2025)",
		"100": "año 12, no. 100 (2024)",
	} {
		typed := r.Expected(1)[0]
		typed.Number = number
		if got := cite(r.Adjusted(r.Expected(1)[0], typed)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	for year, want := range map[string]string{"2013": "año 1, no. 3 (2013)", "1990": "no. 3 (1990)", "2025": "año 12, no. 3 (2025)"} {
		if got := cite(r.Adjusted(r.Expected(1)[0], issuecode.Issue{Year: year, Volume: "año 12", Number: "3"})); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestBackRunsOfEveryKind(t *testing.T) {
	monthly, quarterly := Pattern{Naming: Continuous, PerYear: 12}, Pattern{Naming: Restarting, PerYear: 4}
	daily, _ := Pattern{Naming: Days, PerYear: 365}.WithNeverDays("domingos, 1 de mayo y Viernes Santo")
	for _, c := range []struct {
		run  BackRun
		want string
	}{
		{BackRun{Pattern: monthly, Years: "2007-2009", Volumes: "57-59", Numbers: "205-240", Except: "215, 222"},
			"34: v. 57, no. 205 (2007) | v. 59, no. 240 (2009); not v. 57, no. 215 (2007) | v. 58, no. 222 (2008)"},
		{BackRun{Pattern: monthly, Years: "2001-2003", Volumes: "1-3", Except: "el 2 y el 15"},
			"34: v. 1, no. 1 (2001) | v. 3, no. 36 (2003); not v. 1, no. 2 (2001) | v. 2, no. 15 (2002)"},
		{BackRun{Pattern: Pattern{Naming: Restarting, PerYear: 12}, Years: "junio 2004 - mayo 2007", Numbers: "205 al 240", Except: "215"},
			"35: no. 205 (junio 2004) | no. 240 (mayo 2007); not no. 215 (abril 2005)"},
		{BackRun{Pattern: daily, Years: "noviembre de 2026", Except: "10 y 17"},
			"23: 2 de noviembre (2026) | 30 de noviembre (2026); not 10 de noviembre (2026) | 17 de noviembre (2026)"},
		{BackRun{Pattern: monthly, Years: "2007-2009", Numbers: "205-250"}, "serial.run_numbers: 240, 250"},
		{BackRun{Pattern: monthly, Series: "2.ª época", Years: "mayo 2024 - febrero 2025", Volumes: "año 12-13", Numbers: "140", Except: "junio y julio de 2024"},
			"8: 2.ª época, año 12, no. 140 (mayo 2024) | 2.ª época, año 13, no. 149 (febrero 2025); " +
				"not 2.ª época, año 12, no. 141 (junio 2024) | 2.ª época, año 12, no. 142 (julio 2024)"},
		{BackRun{Pattern: quarterly, Years: "2001-2003", Volumes: "1-3", Numbers: "3-2", Except: "v. 2, n.º 1 y 4"},
			"6: v. 1, no. 3 (2001) | v. 3, no. 2 (2003); not v. 2, no. 1 (2002) | v. 2, no. 4 (2002)"},
		{BackRun{Pattern: quarterly, Years: "jul.-sept. 2001 a ene.-mar. 2002", Volumes: "5-6"},
			"3: v. 5, no. 3 (julio-septiembre 2001) | v. 6, no. 1 (enero-marzo 2002); not "},
		{BackRun{Pattern: Pattern{Naming: YearOnly, PerYear: 1}, Years: "1995/96-1999/00", Except: "1997/98"}, "4: 1995/96 | 1999/00; not 1997/98"},
		{BackRun{Pattern: Pattern{Naming: Months, PerYear: 12}, Years: "2005", Except: "2005 (mayo, dic.)"},
			"10: enero (2005) | noviembre (2005); not mayo (2005) | diciembre (2005)"},
		{BackRun{Pattern: daily, Years: "2020", Except: "3 y 10 de marzo, 15/6/2020"},
			"309: 1 de enero (2020) | 31 de diciembre (2020); not 3 de marzo (2020) | 10 de marzo (2020) | 15 de junio (2020)"},
		{BackRun{Pattern: Pattern{Naming: Restarting, PerYear: 52}, Years: "17/12/2020 - 14/1/2021", Volumes: "8-9"},
			"5: v. 8, no. 51 (17/12/2020) | v. 9, no. 2 (14/1/2021); not "},
		{BackRun{Pattern: Pattern{Naming: Days, PerYear: 52}, Years: "2020"}, "serial.run_first_day"},
		{BackRun{Pattern: monthly, Years: "mayo 2024 - febrero 2023"}, "serial.run_years"},
		{BackRun{Pattern: monthly, Years: "2024", Series: "otra"}, "code.series_shape: otra"},
	} {
		list, leftOut, err := c.run.Plan()
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprintf("%d: %s; not %s", len(list), cite(list[0], list[len(list)-1]), cite(leftOut...))
		}
		if got != c.want {
			t.Errorf("%s but for %s:\n got %s\nwant %s", c.run.Years, c.run.Except, got, c.want)
		}
	}
}

func TestNeverDaysAreReadAsTheyAreWritten(t *testing.T) {
	want := Pattern{Naming: Days, Closed: []time.Weekday{time.Saturday, time.Sunday}, Holidays: []Holiday{{12, 25}, {}}, Omitted: []int{8}}
	for _, text := range []string{want.NeverDays("es"), want.NeverDays("en"), "sábados y domingos; Navidad, viernes santo, ago."} {
		if got, err := (Pattern{Naming: Days}).WithNeverDays(text); err != nil || !cmp.Equal(want, got) {
			t.Errorf("%s is read as %+v, %v", text, got, err)
		}
	}
	if _, err := want.WithNeverDays("feriados"); fmt.Sprint(err) != "serial.never_day: feriados" {
		t.Errorf("got %v", err)
	}
	for year, day := range map[int]string{1954: "04-18", 1981: "04-19", 2000: "04-23", 2008: "03-23", 2024: "03-31", 2038: "04-25"} {
		if _, m, d := civil(easter(year)); fmt.Sprintf("%02d-%02d", m, d) != day {
			t.Errorf("Easter of %d is on %d/%d, want %s", year, d, m, day)
		}
	}
}

func BenchmarkDailyOf20000(b *testing.B) {
	for _, naming := range []Naming{Days, Continuous} {
		held, err := BackRun{
			Pattern: Pattern{Naming: naming, PerYear: 365, Closed: []time.Weekday{time.Sunday}},
			Years:   "1/1/1961 - 31/12/2025", Volumes: "1-65", Except: "marzo de 1980; v. 30; 15 de junio",
		}.Issues()
		if err != nil {
			b.Fatal(err)
		}
		b.Run(string(naming), func(b *testing.B) {
			for b.Loop() {
				r := NewRun(held, "Diario", nil)
				if len(r.Cells(time.Now())) < len(held) || r.Statement() == "" {
					b.Fatal("issues are lost")
				}
			}
		})
	}
}
