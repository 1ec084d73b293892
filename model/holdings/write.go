package holdings

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Write returns some runs, which are in order, as a statement. CEPAL's notation has only years: one that is not whole is incomplete.
func Write(runs []Run, notation Notation) string {
	if notation == CEPAL {
		return writeYears(runs)
	}
	style := styles[notation]
	var out strings.Builder
	for i, run := range runs {
		series := ""
		if i > 0 && run.Series != runs[i-1].Series || i == 0 && run.Series != 0 {
			series = cmp.Or(run.SeriesText, "ser. 1") + ": "
		}
		switch {
		case i == 0:
		case series != "" && notation != BIREV:
			out.WriteString("; ")
		default:
			out.WriteString(style.between)
		}
		if notation != BIREV {
			out.WriteString(series)
		}
		out.WriteString(style.write(run))
	}
	return out.String()
}

var styles = map[Notation]struct {
	between string
	write   func(Run) string
}{
	"": {"; ", Run.String}, SeCS: {"; ", Run.inSeCS}, BIREV: {"%", Run.inBIREV}, Z3971: {", ", Run.inZ3971},
}

const incompleteMark = " (incompleto)"

// String writes the mark, with a slash in a double one.
func (m Mark) String() string {
	first := strconv.Itoa(m.First)
	if second := strconv.Itoa(m.Second); m.Second != 0 && m.Short && m.First >= firstYear {
		return first + "/" + second[len(second)-2:]
	} else if m.Second != 0 {
		return first + "/" + second
	}
	return first
}

// String writes the range, with a hyphen between its ends.
func (r Range) String() string {
	switch {
	case r.Open:
		return r.From.String() + "-"
	case r.From.First == r.To.First && r.From.Second == r.To.Second:
		return r.From.String()
	}
	return r.From.String() + "-" + r.To.String()
}

// after writes the range after a sign, or nothing if there is none.
func (r Range) after(sign string) string {
	if r.IsZero() {
		return ""
	}
	return sign + r.String()
}

// shortYears drops the century of the last year where it is that of the first.
func (r Range) shortYears() string {
	if text := r.after(""); r.IsSingle() || r.Open || r.From.First/100 != r.To.First/100 {
		return text
	}
	return r.From.String() + "-" + r.To.String()[2:]
}

func (item Item) String() string {
	var text string
	switch item.Form {
	case Numbered:
		text = item.Numbers.String()
	case Dated:
		text = item.When.Short()
	case Named:
		d := item.Issue.Read()
		text = d.ShortName()
	}
	switch {
	case item.Joined:
		return strings.Replace(text, "-", "/", 1)
	case item.Onwards:
		return text + "-"
	case item.UpTo:
		return "-" + text
	}
	return text
}

func list(items []Item) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	if len(items) > 0 && items[0].When.Day > 0 {
		return strings.Join(texts, ", ")
	}
	return strings.Join(texts, ",")
}

// volumes writes the run's after a sign, or nothing if it has none.
func (r Run) volumes(sign string) string { return r.Volumes.after(sign) + r.VolumeSuffix }

// detail writes what follows a run's volumes.
func (r Run) detail(space string) string {
	if r.Incomplete {
		return incompleteMark
	} else if len(r.Items) > 0 {
		return space + "(" + list(r.Items) + ")"
	}
	return ""
}

// String writes the run in the program's own notation, without its series.
func (r Run) String() string {
	return cmp.Or(r.Years.after(""), "s.f.") + r.volumes(", ") + r.detail(" ")
}

func (r Run) inSeCS() string {
	return cmp.Or(r.Years.shortYears(), "s.f.") + r.volumes(" ") + r.detail("")
}

func (r Run) inBIREV() string {
	text := "^d" + cmp.Or(r.Years.shortYears(), "s.f.")
	if volumes := r.volumes("") + strings.TrimSpace(r.detail("")); volumes != "" {
		text += "^v" + volumes
	}
	if r.Series != 0 {
		text += ", " + r.SeriesText
	}
	return text
}

// inZ3971 writes a unit for the issues that go by numbers, and one for those that go by dates.
func (r Run) inZ3971() string {
	volumes, years := r.volumes("v."), r.Years.after("")
	dated := func(enumeration string) string {
		if enumeration == "" || years == "" {
			return enumeration + years
		}
		return enumeration + " (" + years + ")"
	}
	if len(r.Items) == 0 {
		return dated(volumes) + r.detail("")
	}
	if item, outer := r.Items[0], cmp.Or(volumes, years); !r.NamesIssues() {
		end := outer + ":" + map[Form]string{Numbered: "no."}[item.Form] + strings.Trim(item.String(), "-")
		text := map[bool]string{true: end + "-" + outer, false: outer + "-" + end}[item.Onwards]
		if volumes == "" {
			return text
		}
		return dated(text)
	}
	isDated := func(item Item) bool { return item.Form == Dated }
	numbers := list(slices.DeleteFunc(slices.Clone(r.Items), isDated))
	dates := list(slices.DeleteFunc(slices.Clone(r.Items), func(item Item) bool { return !isDated(item) }))
	if _, err := strconv.Atoi(numbers); err == nil && !r.Volumes.IsSingle() {
		numbers += "-" + numbers // One number after a range would be its end.
	}
	var units []string
	if numbers != "" {
		units = append(units, dated(strings.TrimPrefix(volumes+":no.", ":")+numbers))
	}
	switch {
	case dates == "":
	case volumes == "":
		units = append(units, years+":"+dates)
	case r.Years.IsSingle() && years != "":
		units = append(units, volumes+" ("+years+":"+dates+")")
	default:
		units = append(units, dated(volumes+":"+dates))
	}
	return strings.Join(units, ", ")
}

// writeYears marks a year as incomplete if any run of it is less than whole.
func writeYears(runs []Run) string {
	whole, open := map[int]bool{}, 0
	for _, run := range runs {
		if run.Years.Open && run.IsWhole() {
			open = run.Years.From.First
		}
		for year := run.Years.From.First; year != 0 && year <= run.Years.To.End(); year++ {
			wasWhole, seen := whole[year]
			whole[year] = (wasWhole || !seen) && run.IsWhole()
		}
	}
	var pieces []string
	for year := firstYear; year <= lastYear; year++ {
		if isWhole, held := whole[year]; held && !isWhole {
			pieces = append(pieces, "("+strconv.Itoa(year)+")")
		} else if held {
			years := between(year, year)
			for ; whole[year+1]; year++ {
				years.To.First++
			}
			years.Open = years.Has(open)
			pieces = append(pieces, years.String())
		}
	}
	return strings.Join(pieces, ", ")
}
