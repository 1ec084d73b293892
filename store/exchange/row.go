package exchange

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
)

// row is a row of a sheet, read by its columns.
type row struct {
	*Sheet
	tabular.Row
}

func (r row) all(column Column) []string {
	var cells []string
	for i, cell := range r.Cells {
		if r.Columns[i] == column && !slices.Contains([]string{"", "-", "—", "n/a", "n/d", "#n/a", "null"}, strings.ToLower(cell)) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// wholeNumber matches a number to which a spreadsheet has added decimals.
var wholeNumber = regexp.MustCompile(`^([0-9]+)[.,]00?$`)

func (r row) get(column Column) string {
	for _, cell := range r.all(column) {
		return wholeNumber.ReplaceAllString(cell, "$1")
	}
	return ""
}

// numbers returns the row's ISSNs and ISBNs with their labels, and with any leading zeros that a spreadsheet dropped.
func (r row) numbers() []string {
	var numbers []string
	for _, column := range []Column{ISSN, ISBN} {
		for cell := range strings.FieldsFuncSeq(strings.Join(r.all(column), ";"),
			func(char rune) bool { return char == ';' || char == '|' }) {
			cell = wholeNumber.ReplaceAllString(strings.TrimSpace(cell), "$1")
			label, width := "ISSN ", 8
			if column == ISBN || identifier.Detect(cell) == identifier.TypeISBN {
				label, width = "ISBN ", 10
			}
			if len(cell) >= 2 && len(cell) < width && strings.Trim(cell[:len(cell)-1], "0123456789") == "" {
				cell = strings.Repeat("0", width-len(cell)) + cell
			}
			if issn, err := identifier.ParseISSN(cell); err == nil {
				label, cell = "ISSN ", string(issn)
			} else if identifier.Labelled(cell) {
				label = ""
			}
			if cell != "" && bareWords(cell) != "sinissn" && !slices.Contains(numbers, label+cell) {
				numbers = append(numbers, label+cell)
			}
		}
	}
	return numbers
}

var columnKinds = []struct {
	column Column
	kind   isbd.Kind
}{
	{Heading, isbd.Heading}, {Title, isbd.Title}, {Subtitle, isbd.OtherTitle},
	{Responsibility, isbd.Responsibility}, {Edition, isbd.Edition}, {Numbering, isbd.Numbering},
	{Place, isbd.Place}, {Publisher, isbd.Publisher}, {Date, isbd.Date}, {Extent, isbd.Extent},
	{Series, isbd.SeriesTitle}, {Frequency, isbd.Note}, {Notes, isbd.Note},
}

func (r row) describe() isbd.Description {
	d := isbd.Description{Material: isbd.Serial, Profile: isbd.General}
	for _, c := range columnKinds {
		cells := r.all(c.column)
		switch {
		case r.OfIssues() && (c.column == Date || c.column == Notes):
			continue // They are the issue's.
		case c.column == Date && len(cells) == 0 && !r.OfIssues():
			cells = r.all(Year)
		case c.column == Notes && len(cells) > 0:
			cells = strings.Split(strings.Join(cells, " | "), " | ")
		}
		for _, cell := range cells {
			d.Elements = append(d.Elements, isbd.Element{Kind: c.kind, Text: cell})
		}
	}
	for _, number := range r.numbers() {
		d.Elements = append(d.Elements, isbd.Element{Kind: isbd.Number, Text: number})
	}
	// A whole description says more than the other cells, unless they have been edited since it was exported.
	whole := r.get(Description)
	if whole != "" && !slices.ContainsFunc(d.Elements, func(e isbd.Element) bool {
		return e.Kind != isbd.Heading && !strings.Contains(bareWords(whole), bareWords(e.Text))
	}) {
		d.Elements = append([]isbd.Element{{Kind: isbd.Heading, Text: r.get(Heading)}}, isbd.General.Parse(whole)...)
	} else if whole != "" && !strings.Contains(whole, ". — ") {
		d.Elements = append(d.Elements, isbd.Element{Kind: isbd.Note, Text: whole})
	}
	if isbd.ISBN(d.Elements) != "" || bareWords(r.get(Material)) == "monograph" ||
		r.OfIssues() && r.get(Year)+r.get(Volume)+r.get(Number)+r.get(When)+r.get(Code)+r.get(BoundIssues) == "" && r.get(Inventory) != "" {
		d.Material = isbd.Book
	}
	for _, material := range isbd.Materials() {
		if cell := r.get(Material); cell != "" &&
			slices.Contains(append(inBothLanguages("material."+string(material)), string(material)), bareWords(cell)) {
			d.Material = material
		}
	}
	return d.Cleaned()
}

var (
	anyYear = regexp.MustCompile(`[0-9]{4}`)
	// grouped is a year that a spreadsheet shows with a thousands separator.
	grouped = regexp.MustCompile(`^([12])[., ]([0-9]{3})$`)
	// aDate is what a spreadsheet makes of a number such as 3-4, or a date given for a year.
	aDate = regexp.MustCompile(`^[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}|^[0-9]{1,2}[/.-][0-9]{1,2}[/.-][0-9]{4}\b`)
)

func (r row) issue() (issuecode.Issue, error) {
	issue := issuecode.Issue{
		Year: grouped.ReplaceAllString(r.get(Year), "$1$2"), Volume: r.get(Volume), Number: r.get(Number), Part: r.get(Part),
		When: r.get(When), Series: r.get(IssueSeries),
	}
	if month, err := strconv.Atoi(issue.When); err == nil && month >= 1 && month <= 12 { // Under "Mes", 5 is May.
		issue.When = issuecode.Number{Form: issuecode.Month, First: month, Last: month}.PeriodName()
	}
	if issue.Year == "" || aDate.MatchString(issue.Year) {
		issue.Year = anyYear.FindString(cmp.Or(issue.Year, r.get(Date)))
	}
	// A date in words is the issue's own. One in figures may be a spreadsheet's filling for a month or a year, or the day of arrival.
	if date := (issuecode.Issue{When: r.get(Date)}).Read(); issue.When == "" && !date.When.IsZero() && date.Unread == "" &&
		strconv.Itoa(date.Year) == anyYear.FindString(issue.Year) && (!date.When.Figures || issue.Number == "") {
		if own := issue.Read(); own.When.IsZero() {
			issue.When = date.Text.When
		}
	}
	for _, kind := range issuecode.Kinds() {
		for _, name := range inBothLanguages("issue.kind_" + string(kind)) {
			if cell := bareWords(r.get(Kind)); len(cell) >= 3 && strings.HasPrefix(name, cell) {
				issue.Kind = kind
			}
		}
	}
	_, findings := issuecode.Make(issuecode.Request{Library: "XXX", Title: "X", Issue: issue, Copy: r.get(CopyNumber)})
	return issue, findings.Err()
}

// asDate is how a spreadsheet shows the date that it has made of a double number such as 3-4.
var asDate = regexp.MustCompile(`^([0-9]{1,2})-(\pL{3,4})\.?$`)

// doubts warns of a number that a spreadsheet has probably made a date of.
func (r row) doubts() []error {
	m := asDate.FindStringSubmatch(r.get(Number))
	if m == nil {
		return nil
	} else if month := (issuecode.Issue{When: m[2]}).Read().When.Period; month.Form == issuecode.Month {
		return []error{finding.New(finding.Warning, "import.number_as_date", strconv.Itoa(r.Line), m[0], m[1]+"-"+strconv.Itoa(month.First))}
	}
	return nil
}

// copies returns those that a row stands for.
func (r row) copies() ([]model.Copy, error) {
	c := model.Copy{
		Shelving: model.Shelving{
			Inventory: r.get(Inventory), CallNumber: r.get(CallNumber), Location: r.get(Location), Note: r.get(CopyNote),
		},
		Withdrawn: !slices.Contains([]string{"", "0", "no", "false", "falso"}, bareWords(r.get(Withdrawn))),
	}
	c.BoundIn, c.Volume.Holds = r.get(BoundIn), r.get(BoundIssues)
	c.Number, _ = strconv.Atoi(r.get(CopyNumber)) // Without one it takes the next.
	if r.OfIssues() {
		var err error
		if c.Issue, err = r.issue(); err != nil {
			return nil, err
		}
		if code, _, notOurs := issuecode.ReadScan(r.get(Code)); notOurs == nil {
			c.Code = code
		} else {
			c.Inventory = cmp.Or(c.Inventory, r.get(Code))
		}
		c.Note = cmp.Or(c.Note, r.get(Notes))
	}
	count, err := strconv.Atoi(cmp.Or(r.get(CopyCount), "1"))
	if err != nil || count < 0 || count > issuecode.MaxCopy {
		return nil, finding.Refuse("import.bad_count", r.get(CopyCount))
	}
	if c == (model.Copy{}) && r.get(CopyCount) == "" {
		return nil, nil
	}
	copies := slices.Repeat([]model.Copy{c}, count)
	for i := 1; i < count; i++ {
		copies[i].Number, copies[i].Inventory, copies[i].Code = max(1, c.Number)+i, "", issuecode.Code{}
	}
	return copies, nil
}

// isFurniture reports whether a row is a total, or a rule drawn with signs.
func (r row) isFurniture() bool {
	words := plain.Words(strings.Join(r.Cells, " "))
	totals := []string{"total", "totales", "totals", "totalgeneral", "grandtotal"}
	return len(words) == 0 || slices.Contains(totals, bareWords(r.Cells[0])) && len(r.all(ISSN)) == 0
}
