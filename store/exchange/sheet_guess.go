package exchange

import (
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/numeral"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// Guess says anew what each column holds, by its heading and by its cells. One that fits no field is kept, and none is left out.
func (s *Sheet) Guess() {
	s.Columns = make([]Column, len(s.Header))
	if s.recogniseOwn() {
		return
	}
	e, exact := s.evidence(), make([]bool, len(s.Header))
	for i, heading := range s.Header {
		if s.isRIS {
			s.Columns[i], exact[i] = columnOfTag(heading)
		} else {
			s.Columns[i], exact[i] = columnOf(heading)
		}
		s.Columns[i] = e.checked(s.Columns[i], e.profiles[i])
	}
	e.recogniseSLiMS()
	e.findHost()
	e.guessUnheaded()
	e.dropCounters()
	e.keepBest(exact)
	e.settleNumbering()
	e.settleCopies()
}

// recogniseOwn takes the columns of one of this program's exports, of any release, as they are.
func (s *Sheet) recogniseOwn() bool {
	const releasedIssues, releasedCopies = 9, 16
	s.own = ""
	for kind, columns := range map[Rows][]Column{Records: slices.Concat(recordColumns, pointColumns), Issues: issueColumns, Copies: copyColumns} {
		same := 0
		for same < min(len(columns), len(s.Header)) && slices.Contains(namesOf(columns[same]), s.Header[same]) {
			same++
		}
		if same >= map[Rows]int{Records: len(recordColumns), Issues: releasedIssues, Copies: releasedCopies}[kind] {
			s.own = kind
			for i := copy(s.Columns, columns[:same]); i < len(s.Columns); i++ {
				if s.Columns[i] = KeptCopy; kind == Records {
					s.Columns[i] = Kept
				}
			}
		}
	}
	return s.own != ""
}

func isSmall(text string) bool {
	const most = 300
	n, ok := numeral.Integer(strings.ToLower(text))
	return ok && n <= most
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

func isHoldings(text string) bool {
	reading, _ := holdings.Statement{Text: text}.Read() // One that is refused has no runs.
	return len(reading.Runs) > 0
}

func isRun(text string) bool {
	reading, _ := holdings.Statement{Text: text}.Read() // One that is refused has no runs.
	return len(reading.Unread) == 0 && !cell.IsDate(text) && (len(reading.Runs) > 1 ||
		len(reading.Runs) == 1 && (reading.Runs[0].Years.Open || reading.Runs[0].Years.To.First > reading.Runs[0].Years.From.First+1))
}

func isAddress(text string) bool {
	return strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://") || strings.HasPrefix(text, "www.")
}

// checked returns what a column holds where its cells belie its heading.
func (e evidence) checked(column Column, p cell.Profile) Column {
	if len(p.Filled) == 0 {
		return column
	}
	switch {
	case column == Material && p.Share(func(text string) bool { return kindOfIssue(text) != issuecode.Ordinary }) > 0.3:
		return Kind
	case column == Material && p.Share(func(text string) bool { return materialOf(text) != "" }) == 0,
		column == URL && !p.Mostly(isAddress),
		column == Title && p.Distinct()*float64(len(p.Filled)) > 2.5 && p.Share(cell.IsInteger) > 0.9, // One or two may be titles such as 1984.
		column.is(Responsibility, Names, Publisher, Place, Subjects) && len(p.Filled) > 2 && p.Share(cell.IsInteger) > 0.9,
		column == Host && p.Mostly(isAddress), column == Date && !p.Mostly(hasDigit):
		return Kept
	case column == Holdings && p.Mostly(isSmall):
		return CopyCount
	case column == Holdings && p.Share(isHoldings) == 0, column == Extent && !p.Mostly(hasDigit):
		return Kept
	case column == Class && p.Share(hasDigit) < 0.3 && p.Mostly(func(text string) bool { return len(text) > len("ABCD") }):
		return Subjects
	case column.is(Code, Inventory) && p.Mostly(hasNumber(false)):
		return ISBN
	case column == Code && !p.Mostly(isOurCode) && p.Mostly(cell.IsCallNumber) && (!p.IsUnique() || p.Mostly(func(text string) bool { return cell.ClassOf(text) != "" })):
		return CallNumber
	case column.is(Code, Inventory) && len(p.Filled) > 4 && p.Distinct() < 0.3, column.is(Code, Inventory) && !p.Mostly(hasDigit):
		return KeptCopy
	case column == CopyCount && !p.Mostly(hasDigit), column == CopyNumber && !p.Mostly(isSmall):
		return KeptCopy
	case column == Description && p.Share(func(text string) bool { return strings.Contains(text, " — ") }) == 0 && e.hasHeading(Title):
		return Notes
	}
	return column
}

func (e evidence) hasHeading(column Column) bool {
	return slices.ContainsFunc(e.Header, func(heading string) bool {
		headed, _ := columnOf(heading)
		return headed == column
	})
}

// recogniseSLiMS knows that program's export, which has no headings, by the lists between < and > in its last columns.
func (e evidence) recogniseSLiMS() {
	const lists = 3
	layout := cell.Words().SLiMS.Items
	isList := func(p cell.Profile) bool {
		return p.Mostly(func(text string) bool { return strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") })
	}
	if first := len(layout) - lists; !e.HasHeader() && len(e.Columns) > first && len(e.Columns) <= len(layout) && slices.ContainsFunc(e.profiles[first:], isList) {
		for i := range e.Columns {
			e.Columns[i] = Column(layout[i])
		}
	}
}

// findInventory takes for inventory numbers those that tell apart the rows of one record, never repeat, and do not count from the start.
func (e evidence) findInventory(keys []string) {
	isNumber := func(text string) bool {
		return hasDigit(text) && isPrintable(text) && !isSmall(text) && !strings.ContainsAny(text, " .$") && !cell.IsDate(text) && !cell.IsYear(text)
	}
	for i, p := range e.profiles {
		varied, _ := p.VariesWithin(keys)
		if column, _ := columnOf(e.Header[i]); e.Columns[i].is("", KeptCopy) && !e.has(Inventory, Code) && !column.designates() &&
			varied == 1 && p.Fill() > 0.9 && p.IsUnique() && p.Share(isNumber) > 0.9 {
			e.Columns[i] = Inventory
		}
	}
}

func isPrintable(number string) bool {
	_, err := model.ParseInventory(number)
	return err == nil
}

// findHost tells, where a column of serials stands beside another of titles, a list of articles from one of issues that have themes.
func (e evidence) findHost() {
	var own, serials []int
	for i, column := range e.Columns {
		if column == Title && cell.Words().Serial.IsIn(e.Header[i]) {
			serials = append(serials, i)
		} else if column == Title && len(e.profiles[i].Filled) > 0 {
			own = append(own, i)
		}
	}
	switch {
	case len(own) == 0 || len(serials) == 0:
	case e.hasAuthors() || e.materialShare(store.Articles) > 0 || e.profiles[serials[0]].Fill() < 0.3:
		e.Columns[serials[0]] = Host
	default:
		e.Columns[own[0]] = KeptCopy
	}
}

// guessUnheaded knows a column by its cells alone. Under a heading that is not known, only what cannot be mistaken counts.
func (e evidence) guessUnheaded() {
	blind := !e.has(Title, Description)
	give := func(column Column, isSure bool, is func(cell.Profile) bool) bool {
		for i, p := range e.profiles {
			if e.Columns[i] == "" && !e.has(column) && len(p.Filled) > 0 && (isSure || blind || e.Header[i] == "" && p.Fill() > 0.5) && is(p) {
				e.Columns[i] = column
				return true
			}
		}
		return false
	}
	mostly := func(is func(string) bool) func(cell.Profile) bool {
		return func(p cell.Profile) bool { return p.Mostly(is) }
	}
	found := slices.Contains([]bool{
		give(Code, true, mostly(isOurCode)),
		give(ISSN, false, mostly(func(text string) bool { return !cell.IsInteger(text) && hasNumber(true)(text) && !isRun(text) })),
		give(ISBN, true, mostly(func(text string) bool { return len(text) >= len("0306406152") && hasNumber(false)(text) })),
		give(URL, false, mostly(isAddress)),
		give(KeptCopy, false, func(p cell.Profile) bool { return p.Counts(cell.Profile{}) && isSmall(p.Filled[0]) }),
		!e.has(Date) && give(Year, false, mostly(cell.IsYear)),
		give(Holdings, false, func(p cell.Profile) bool { return p.Mostly(isHoldings) && p.Share(isRun) > 0.3 }),
		give(CallNumber, false, mostly(cell.IsCallNumber)),
		blind && give(Responsibility, false, mostly(access.IsPersonal)),
		blind && give(Inventory, false, func(p cell.Profile) bool {
			return len(p.Filled) > 2 && p.IsUnique() && p.Mostly(cell.IsInteger) && !p.Mostly(isSmall)
		}),
	}, true)
	if blind {
		e.guessTitle(found || slices.ContainsFunc(e.Columns, func(c Column) bool { return c != "" }))
	}
}

// guessTitle takes a heading that has the word, or else, in what is plainly a table, the first column of varied phrases.
func (e evidence) guessTitle(isTable bool) {
	best, bestScore := -1, 0.0
	for i, p := range e.profiles {
		score := p.Fill() * min(p.Words(), 4) * (1 + p.Distinct()) / (1 + float64(i)/20)
		if slices.ContainsFunc(plain.Words(e.Header[i]), func(word string) bool { return strings.HasPrefix(word, "titul") || word == "title" }) {
			score += 100
		} else if !isTable || p.Words() < 1.3 || p.Fill() < 0.5 || p.Mostly(isAddress) || p.Mostly(cell.IsDate) {
			continue
		}
		if e.Columns[i] == "" && score > bestScore {
			best, bestScore = i, score
		}
	}
	if best >= 0 {
		e.Columns[best] = Title
	}
}

// dropCounters keeps a column of numbers that only counts the rows from being taken for the issues' own.
func (e evidence) dropCounters() {
	for i, column := range e.Columns {
		p := e.profiles[i]
		if column.is(Number, CopyNumber, Volume) && p.Counts(e.of(Title, Description)) && (len(p.Filled) > 2 || e.speaksOfBooks()) && e.Each != Issues {
			e.Columns[i] = KeptCopy
		} else if other := slices.Index(e.Columns[i+1:], Number); column == Number && other >= 0 && p.Counts(cell.Profile{}) {
			e.Columns[i] = KeptCopy
		}
	}
}

// keepBest leaves one column of each kind that cannot repeat: the best known and filled. The others are kept.
func (e evidence) keepBest(exact []bool) {
	score := func(i int) float64 {
		if exact[i] {
			return 1.5 * e.profiles[i].Fill()
		}
		return e.profiles[i].Fill()
	}
	for i, column := range e.Columns {
		first := slices.Index(e.Columns, column)
		if column == "" || column.repeats() || first == i {
			continue
		} else if score(i) > score(first)+0.2 {
			i = first
		}
		if e.Columns[i] = ""; column.isOfCopy() {
			e.Columns[i] = KeptCopy
		}
	}
}
