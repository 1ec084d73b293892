package exchange

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
)

// Statement returns a record's holdings, stated and received. Those of its 866 stay in their own words until there is more to say.
func Statement(w store.Whole) string {
	if original := marc.Unpack(w.Original); isAsImported(w) && original.First("863").Tag == "" && len(original.Holdings()) > 0 {
		return strings.Join(original.Holdings(), "; ")
	}
	return w.Run.Statement()
}

func isAsImported(w store.Whole) bool { return !w.Run.HasReceipts() && len(w.Stated.Own) == 0 }

// withHoldings leaves alone a record whose holdings are only those that it came with.
func withHoldings(r marc.Record, w store.Whole) marc.Record {
	if isAsImported(w) && !slices.ContainsFunc(w.Copies, func(c model.Copy) bool { return c.IssueID != 0 }) {
		return r
	}
	return r.WithHoldings(marc.Held{Summary: w.Run.Statement(), Runs: w.Run.Runs(), Restated: w.Stated.Own})
}

// doubtsOfStated returns a warning for each statement that was not wholly understood.
func doubtsOfStated(statements []holdings.Statement) (doubts []error) {
	const longest = 80
	for _, s := range statements {
		if reading, err := s.Read(); err != nil {
			doubts = append(doubts, err)
		} else if len(reading.Unread) > 0 {
			doubts = append(doubts, finding.New(finding.Warning, "holdings.unread", plain.Shorten(strings.Join(reading.Unread, "; "), longest)))
		}
	}
	return doubts
}

var isoDate = regexp.MustCompile(`^([0-9]{4})(?:-([0-9]{2}))?`)

// coverageOf writes KBART's first and last issues as a range of Z39.71. With no last, the title goes on.
func coverageOf(r facts) string {
	end := func(date, volume, issue Column, wholeMonth int) (enumeration, chronology string) {
		chronology = r.get(date)
		if m := isoDate.FindStringSubmatch(chronology); m != nil {
			month, _ := strconv.Atoi(m[2]) // 0 where there is none.
			if chronology = m[1]; month >= 1 && month <= 12 && month != wholeMonth && r.get(volume) == "" {
				chronology += ":" + issuecode.Number{Form: issuecode.Month, First: month, Last: month, Language: "en"}.PeriodAbbreviation()
			}
		}
		if enumeration = r.get(volume); enumeration != "" {
			enumeration = "v." + enumeration
			if number := r.get(issue); number != "" && (number != "1" || issue == LastIssue) {
				enumeration += ":no." + number
			}
		}
		return enumeration, chronology
	}
	from, since := end(FirstDate, FirstVolume, FirstIssue, 1)
	to, until := end(LastDate, LastVolume, LastIssue, 12)
	switch {
	case from+since == "":
		return ""
	case from == "" || to == "" && until != "":
		return since + "-" + until
	case since == "":
		return from + "-" + to
	}
	return from + "-" + to + " (" + since + "-" + until + ")"
}

// restate adds the lines of further statements to those that a title has.
func restate(in *store.Incoming, more []holdings.Statement) {
	for _, s := range more {
		if len(in.Stated) == 0 {
			in.Stated = more
		} else if !slices.Contains(strings.Split(in.Stated[0].Text, "\n"), s.Text) {
			in.Stated[0].Text += "\n" + s.Text
		}
	}
}

// stated returns the record's statements. An export from before they were data has them in its holdings, with the years of its copies.
func (r jsonRecord) stated() []holdings.Statement {
	if r.Stated != nil {
		return r.Stated
	}
	years := map[int]bool{}
	for _, c := range r.Copies {
		if c.Issue != (issuecode.Issue{}) {
			years[c.Issue.FirstYear()] = true
		}
	}
	text := strings.Join(slices.DeleteFunc(strings.Split(r.Holdings, "; "), func(piece string) bool {
		reading, _ := holdings.Statement{Text: piece}.Read() // One that is refused has no runs.
		return len(reading.Runs) == 1 && years[reading.Runs[0].Years.From.First] && years[reading.Runs[0].Years.To.First]
	}), "; ")
	if text == "" {
		return nil
	}
	return []holdings.Statement{{Text: text}}
}

// UnionList returns the list of titles that a library sends to its union catalogue.
func UnionList(tr *words.Translator, settings model.Settings, titles []store.HeldTitle, today model.Day) tabular.Table {
	table := tabular.Table{
		Title: tr.T("holdings.list_title"),
		Note:  strings.Join(slices.DeleteFunc([]string{settings.LibraryName, settings.LibraryCode, today.Shown()}, func(s string) bool { return s == "" }), " · "),
		Columns: []tabular.Column{
			{Name: Title.Name(tr), Share: 3.4}, {Name: ISSN.Name(tr), Share: 1.5}, {Name: CallNumber.Name(tr), Share: 1.5}, {Name: Holdings.Name(tr), Share: 6.4},
		},
	}
	for _, t := range titles {
		issn, _ := isbd.ISSN(t.Record.Elements)
		table.Rows = append(table.Rows, []string{cmp.Or(t.Record.Name(), "—"), string(issn), t.CallNumber, t.Holdings})
	}
	return table
}
