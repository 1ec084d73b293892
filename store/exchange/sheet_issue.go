package exchange

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/model/issuecode"
	"fasciculo/store/exchange/internal/cell"
)

// issueCell is what a cell gives an issue.
type issueCell struct {
	issuecode.Issue
	// doubt, unless empty, is the warning about a cell of which something was not understood, and isPartial is set where nothing is amiss in that.
	doubt     string
	isPartial bool
	// isDay is set where its date is a day in figures, which may be a spreadsheet's filling for a month, or the day of arrival.
	isDay bool
	// run is set where it has several years.
	isRun bool
}

// issueReader reads each different cell once.
type issueReader map[fact]issueCell

func (known issueReader) read(f fact) issueCell {
	const most = 1 << 16
	if f.text = cell.Whole(f.text); cell.IsInteger(f.text) && len(f.text) < len("12345") && f.column == Number {
		return issueCell{Issue: issuecode.Issue{Number: f.text}}
	}
	c, isKnown := known[f]
	if !isKnown {
		if c = readIssueCell(f.column, oneLine(f.text)); len(known) < most {
			known[f] = c
		}
	}
	return c
}

func isSound(issue issuecode.Issue) bool {
	_, findings := issuecode.Make(issuecode.Request{Library: "XXX", Title: "X", Issue: issue})
	return findings.Err() == nil
}

func readIssueCell(column Column, text string) (c issueCell) {
	switch column {
	case Year, Date:
		return readDateCell(cell.Ungrouped(text), column == Year)
	case When:
		if month, err := strconv.Atoi(text); err == nil && month >= 1 && month <= 12 { // Under "Mes", 5 is May.
			text = issuecode.Number{Form: issuecode.Month, First: month, Last: month}.PeriodName()
		}
		c.When = text
	case Volume:
		c.Volume = text
	case Number:
		c.Number = text
	case Part:
		c.Part = text
	case IssueSeries:
		c.Series = text
	default:
		c.Kind = kindOfIssue(text)
		c.isPartial = c.Kind == issuecode.Ordinary
	}
	if d := c.Read(); !isSound(c.Issue) || column != Number && d.Unread != "" {
		return issueCell{doubt: "import.issue_cell"}
	}
	return c
}

// readDateCell takes the year from a cell, and the month or the date if it is wholly understood.
func readDateCell(text string, ofYears bool) (c issueCell) {
	issue := issuecode.Issue{When: text}
	if ofYears {
		issue = issuecode.Issue{Year: text}
	}
	switch d := issue.Read(); {
	case cell.IsYear(text):
		c.Year = text
	case ofYears && isRun(text):
		c.isRun = true
	case d.Unread == "" && d.Number.Form == issuecode.Unnumbered && d.Volume+d.Series == 0 && isSound(issue) && (d.Year != 0 || !d.When.IsZero()):
		c.Year, c.When, c.isDay = d.Text.Year, d.Text.When, d.When.Day > 0 && cell.IsDate(text)
	case cell.Words().NoDate.Has(text):
		c.doubt = "import.no_year"
	case cell.Year(text) != "":
		c.Year, c.doubt = cell.Year(text), "import.year_in_text"
	default:
		c.doubt = "import.no_year"
	}
	return c
}

func kindOfIssue(text string) issuecode.Kind {
	bare := cell.Bare(text)
	for _, kind := range issuecode.Kinds() {
		for _, language := range []string{words.Spanish, words.English} {
			if len(bare) >= 3 && strings.HasPrefix(cell.Bare(words.For(language).T("issue.kind_"+string(kind))), bare) {
				return kind
			}
		}
	}
	return issuecode.Ordinary
}

// runOf returns the statement that a row of issues makes if it is of several years, and otherwise "".
func (b *builder) runOf(r row, all facts) string {
	years := all.get(Year)
	if !b.ofIssues || len(years) <= len("2009") || r.own != "" || !r.issues.read(fact{column: Year, text: years}).isRun {
		return ""
	}
	return oneLine(strings.TrimSuffix(years+", "+all.get(Volume), ", "))
}

// takeIssues returns those that a row stands for: one, which is empty if it names none, or those that it lists.
func (c *copyDraft) takeIssues(all facts) []issuecode.Issue {
	var (
		issue   issuecode.Issue
		numbers []string
	)
	for _, column := range [...]Column{Number, Volume, When, IssueSeries, Kind, Part, Year, Date} {
		at := slices.IndexFunc(all, func(f fact) bool { return f.column == column })
		if at < 0 {
			continue
		}
		f := all[at]
		if column == Number && c.row.own == "" {
			var isDoubtful bool
			if f.text, isDoubtful = c.numberMeant(f, all); isDoubtful {
				return c.withoutIssue(all)
			} else if numbers = cell.IssueNumbers(f.text); numbers != nil {
				c.doubt(f, "import.several_issues", strconv.Itoa(len(numbers)))
				f.text = numbers[0]
			}
		}
		issue = c.takePart(issue, f)
	}
	issues := []issuecode.Issue{issue}
	for i := 1; i < len(numbers); i++ {
		issue.Number = numbers[i]
		issues = append(issues, issue)
	}
	return issues
}

// takePart adds a cell to an issue. One that says more than the issue takes of it is kept.
func (c *copyDraft) takePart(issue issuecode.Issue, f fact) issuecode.Issue {
	if c.row.own != "" && f.column != Kind {
		part := issueCell{}
		*map[Column]*string{
			Number: &part.Number, Volume: &part.Volume, When: &part.When, IssueSeries: &part.Series, Part: &part.Part, Year: &part.Year, Date: &part.When,
		}[f.column] = f.text
		return issue.Over(part.Issue)
	}
	part := c.row.issues.read(fact{column: f.column, text: f.text})
	if f.column.is(Year, Date) {
		isOther := issue.Year != "" && part.Year != issue.Year
		if part.isPartial = isOther; part.When != "" && (isOther || issue.When != "" || part.isDay && issue.Number != "") {
			part.When, part.isPartial = "", true
		}
		if f.column == Date && issue.Year != "" && part.doubt != "" {
			part.doubt, part.isPartial = "", true
		}
	}
	if part.doubt != "" {
		c.doubt(f, part.doubt, part.Year)
	} else if part.isPartial {
		c.keep(f)
	}
	return issuecode.Issue{
		Year: cmp.Or(issue.Year, part.Year), Volume: cmp.Or(issue.Volume, part.Volume), Number: cmp.Or(issue.Number, part.Number), Kind: cmp.Or(issue.Kind, part.Kind),
		Part: cmp.Or(issue.Part, part.Part), Series: cmp.Or(issue.Series, part.Series), When: cmp.Or(issue.When, part.When),
	}
}

// numberMeant returns the number of a cell, and whether that is a date that a spreadsheet probably made of a double number.
func (c *copyDraft) numberMeant(f fact, all facts) (number string, isDoubtful bool) {
	if cell.IsInteger(f.text) {
		return f.text, false
	}
	double := cell.DoubleNumber(f.text)
	switch year := cell.Year(f.text); {
	case double == "" || cell.IsDate(f.text) && year != "" && (!c.row.hasPlainNumbers || year == cell.Year(all.get(Year))):
		return f.text, false
	case c.row.MendDates:
		c.keep(f)
		return double, false
	case !c.row.hasPlainNumbers:
		return strings.Replace(f.text, "-", " ", 1), false
	}
	c.doubt(f, NumberAsDate, double)
	return "", true
}

// NumberAsDate is the code of the warning that Sheet.MendDates answers.
const NumberAsDate = "import.number_as_date"

// withoutIssue keeps a row's designation as text, so that no code is given on a guess.
func (c *copyDraft) withoutIssue(all facts) []issuecode.Issue {
	for _, f := range all {
		if f.column.designates() {
			c.keep(f)
		}
	}
	return []issuecode.Issue{{}}
}
