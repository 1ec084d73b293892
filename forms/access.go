package forms

import (
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
)

// webAddress stands among the kinds of the step's rows for one of the record's URLs.
const webAddress access.Kind = "url"

// rowKinds are in the order of their rows.
var rowKinds = append(access.Kinds(), webAddress)

// accessStep is the page of a Description that follows its areas.
type accessStep struct {
	form  *Description
	words *words.Translator
	// points has one for each row, empty ones too. rest has what is in no row.
	points []access.Point
	rest   access.Points

	rows    []*accessRow
	current int
	// asked counts the requests for completions, so that a late answer is dropped.
	asked int

	column            *fyne.Container
	proposals         *widgets.Hints
	language, country *widgets.Choice[string]
	filing            *widgets.Check
	abbreviated       abbreviated
	scroller          *widgets.Scroller
}

func newAccessStep(form *Description) *accessStep {
	tr := form.words
	s := &accessStep{form: form, words: tr, column: widgets.Column(6), proposals: widgets.NewHints()}
	adders := widgets.Flow(0)
	for _, command := range s.addCommands() {
		adders.Add(widgets.NewChip("+ "+command.Label, command.Run))
	}
	code := func(field *string) *widgets.Choice[string] {
		return widgets.NewDropdown([]widgets.Option[string]{{}}, "", func(code string) {
			*field = code
			form.changed()
		})
	}
	s.language, s.country = code(&s.rest.Language), code(&s.rest.Country)
	s.filing = widgets.NewCheck("", false, s.onFiling)
	more := widgets.Flow(widgets.Gap, widgets.Captioned(tr.T("access.language"), widgets.Wide(170, s.language)),
		widgets.Captioned(tr.T("access.country"), widgets.Wide(190, s.country)), widgets.Captioned("", s.filing))
	s.abbreviated = s.newAbbreviated()
	s.scroller = widgets.NewScroller(widgets.Column(6, s.proposals, s.column, adders, more, s.abbreviated.box))
	s.language.OnFocus = func() { s.scroller.Reveal(more) }
	return s
}

func (s *accessStep) load(p access.Points) {
	s.points, s.rest = slices.Clone(p.Access), p
	for _, url := range p.URLs {
		s.points = append(s.points, access.Point{Kind: webAddress, Text: url})
	}
}

// value returns the points as they are stored. Their list is never nil, so that an empty one is known to be meant.
func (s *accessStep) value() access.Points {
	p := s.rest
	p.Access, p.URLs = nil, nil
	for _, point := range s.points {
		if point.Kind == webAddress {
			p.URLs = append(p.URLs, point.Text)
		} else {
			p.Access = append(p.Access, point)
		}
	}
	p = p.Tidied()
	p.Access = append([]access.Point{}, p.Access...)
	return p
}

// open builds the rows, with an empty one for each usual kind that has none.
func (s *accessStep) open(current int) {
	s.load(s.value())
	for _, kind := range []access.Kind{access.Person, access.Subject, access.Class} {
		if !slices.ContainsFunc(s.points, func(p access.Point) bool { return rank(p.Kind) == rank(kind) }) {
			s.insert(kind)
		}
	}
	s.language.SetOptions(s.codeOptions(access.Languages, s.rest.Language), s.rest.Language)
	s.country.SetOptions(s.codeOptions(access.Countries, s.rest.Country), s.rest.Country)
	s.abbreviated.entry.Load(s.rest.Abbreviated)
	widgets.Show(s.abbreviated.box, s.form.record.IsSerial() || s.rest.Abbreviated != "")
	s.build(current)
}

func (s *accessStep) codeOptions(codes access.Codes, current string) []widgets.Option[string] {
	options := []widgets.Option[string]{{Label: s.words.T("access.unstated")}}
	if current != "" && !slices.ContainsFunc(codes, func(c access.Code) bool { return c.Code == current }) {
		options = append(options, widgets.Option[string]{Value: current, Label: codes.Of(access.Nation(current)).Name(s.words.Language())})
	}
	for _, c := range codes {
		options = append(options, widgets.Option[string]{Value: c.Code, Label: c.Name(s.words.Language())})
	}
	return options
}

// rank keeps the names together, in the order in which they were given.
func rank(kind access.Kind) int {
	return max(slices.Index(rowKinds, kind), slices.Index(rowKinds, access.Meeting))
}

// insert adds an empty point after the others of its kind, a class number in the scheme of the last, and returns its place.
func (s *accessStep) insert(kind access.Kind) int {
	p, at := access.Point{Kind: kind, Main: kind.IsName()}, 0
	if kind == access.Class {
		p.Source = access.Dewey
	}
	for i, other := range s.points {
		if p.Main = p.Main && !other.Main && !other.Kind.IsName(); rank(other.Kind) <= rank(kind) {
			at = i + 1
		}
		if other.Kind == kind && kind == access.Class {
			p.Source = other.Source
		}
	}
	s.points = slices.Insert(s.points, at, p)
	return at
}

func (s *accessStep) build(current int) {
	s.current, s.rows, s.column.Objects = max(0, min(current, len(s.points)-1)), nil, nil
	for at := range s.points {
		row := s.newRow(at)
		s.rows, s.column.Objects = append(s.rows, row), append(s.column.Objects, row.content)
	}
	s.form.refresh()
	s.scroller.Refresh()
	s.scroller.Refresh() // The first gives wrapped text its width, and so its height.
}

func (s *accessStep) focus() {
	if s.current < len(s.rows) {
		widgets.Focus(s.rows[s.current].entry)
	}
}

func (s *accessStep) goTo(row int) {
	s.build(row)
	s.focus()
}

func (s *accessStep) addCommands() (commands []widgets.Command) {
	for _, kind := range rowKinds {
		commands = append(commands, widgets.Command{Label: s.words.T(pointKey(kind) + ".label"), Run: func() { s.add(kind) }})
	}
	return commands
}

func pointKey(kind access.Kind) string { return "point." + string(kind) }

// add moves to an empty row of a kind, which it makes if there is none.
func (s *accessStep) add(kind access.Kind) { s.goTo(s.emptyRow(kind)) }

func (s *accessStep) emptyRow(kind access.Kind) int {
	at := slices.IndexFunc(s.points, func(p access.Point) bool { return p.Text == "" && rank(p.Kind) == rank(kind) })
	if at < 0 {
		return s.insert(kind)
	}
	s.points[at].Kind = kind
	return at
}

func (s *accessStep) remove(at int) {
	s.points = slices.Delete(s.points, at, at+1)
	s.goTo(at)
	s.form.OnChanged()
}

// canBeMain allows a name, and a title that was imported, which may be a uniform one.
func canBeMain(p access.Point) bool {
	return p.Kind.IsName() || p.Kind == access.Title && (p.Main || p.Field != 0)
}

// chooseKind offers a name the other kinds of name.
func (s *accessStep) chooseKind(at int, under fyne.CanvasObject) {
	var commands []widgets.Command
	for _, kind := range []access.Kind{access.Person, access.Body, access.Meeting} {
		commands = append(commands, widgets.Command{Label: s.words.T(pointKey(kind) + ".label"), Run: func() {
			s.points[at].Kind = kind
			s.goTo(at)
			s.form.OnChanged()
		}})
	}
	widgets.Menu(under, commands)
}

func (s *accessStep) toggleMain(at int) {
	main := !s.points[at].Main
	if main && !canBeMain(s.points[at]) {
		return
	}
	for i := range s.points {
		s.points[i].Main = main && i == at
	}
	s.form.changed()
}

func (s *accessStep) title() string {
	return isbd.First(s.form.levels[0].fields[isbd.AreaTitle], isbd.Title)
}

func (s *accessStep) onFiling(withoutArticle bool) {
	title := s.title()
	if withoutArticle {
		s.rest.FileAs(title, access.AfterArticle(title))
	} else {
		s.rest.FileAs(title, title)
	}
	s.form.changed()
}

// refresh brings up to date all that follows from the record.
func (s *accessStep) refresh() {
	for at, row := range s.rows {
		row.main.SetOn(s.points[at].Main)
	}
	hints := s.proposalHints()
	s.proposals.Set(append(hints, s.abbreviationHints(len(hints))...)...)
	title := s.title()
	rest := access.AfterArticle(title)
	widgets.Show(s.filing, rest != "")
	s.filing.SetText(s.words.T("access.filing", articleOf(title, rest)))
	s.filing.Load(s.rest.Filed(title) != title)
	if s.current < len(s.points) {
		s.form.help.show(pointKey(s.points[s.current].Kind), "")
	}
}

func (s *accessStep) heading() []widgets.Run {
	return []widgets.Run{widgets.Bold(s.words.T("access.name")), {Text: "   " + s.words.T("access.optional"), Color: look.Muted}}
}
