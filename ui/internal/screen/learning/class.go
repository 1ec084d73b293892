package learning

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// class is the teacher's view of all the results that the catalogue has.
type class struct {
	*Screen
	all, shown []learn.Result
	assignment *widgets.Choice[string]
	byRule     *widgets.Choice[bool]
	table      *widgets.Table
	chart      *forms.Chart
}

func (s *Screen) onClass() {
	if s.isTesting() {
		return
	}
	f, c := s.frame, &class{Screen: s, table: widgets.NewTable(), chart: forms.NewChart([2]string{s.frame.T("class.commonest")})}
	c.assignment = widgets.NewDropdown(c.assignments(), "", func(string) { c.show() })
	c.byRule = widgets.NewChoice([]widgets.Option[bool]{{Label: f.T("class.by_student")}, {Value: true, Label: f.T("class.by_rule")}}, false, func(bool) { c.show() })
	c.table.OnActivated = func([]string) {
		if !c.byRule.Value() {
			s.showResult(c.shown[c.table.Index()], true)
		}
	}
	arrive := func(paths []string) { s.takeIn(paths, c.load) }
	f.Report(frame.Dialog{
		Title: f.T("class.title"), OnDrop: arrive, OnDismiss: s.Enter,
		Content: widgets.Border(widgets.Row(widgets.Wide(380, c.assignment), c.byRule), nil, nil, c.chart, c.table.Content),
	}, c.table, "class.file",
		widgets.NewButton(f.T("class.students"), theme.AccountIcon(), func() { s.manageStudents(c.load) }),
		widgets.NewButton(f.T("class.open"), theme.FolderOpenIcon(), func() { f.BrowseFolder(f.T("class.open"), func(path string) { arrive([]string{path}) }) }))
	c.load()
}

func (c *class) load() {
	catalogue := c.frame.Catalogue
	frame.Load(c.frame, func(ctx context.Context) (results []learn.Result, err error) {
		attempts, err := catalogue.Attempts(ctx)
		for _, a := range attempts {
			results = append(results, a.Marked())
		}
		return results, err
	}, func(results []learn.Result) {
		c.all = results
		options := c.assignments()
		c.assignment.SetOptions(options, options[min(1, len(options)-1)].Value)
		c.show()
	})
}

// assignments lists them, the latest first.
func (c *class) assignments() []widgets.Option[string] {
	options := []widgets.Option[string]{{Label: c.frame.T("class.all")}}
	for _, r := range slices.Backward(c.all) {
		if !slices.ContainsFunc(options, func(o widgets.Option[string]) bool { return o.Value == r.Assignment }) {
			options = append(options, widgets.Option[string]{Value: r.Assignment, Label: plain.Shorten(titleOf(c.frame.Words, r.Attempt), 30) + " · " + model.DayOf(r.At.Local()).Shown()})
		}
	}
	return options
}

func (c *class) show() {
	f, which := c.frame, c.assignment.Value()
	c.shown = slices.DeleteFunc(slices.Clone(c.all), func(r learn.Result) bool { return which != "" && r.Assignment != which })
	slices.SortStableFunc(c.shown, func(a, b learn.Result) int {
		return strings.Compare(plain.SortKey(a.Student), plain.SortKey(b.Student))
	})
	var bars []forms.Bar
	weaknesses := learn.Weaknesses(c.shown)
	for _, w := range weaknesses {
		if w.Missed > 0 {
			bars = append(bars, forms.Bar{Name: plain.Shorten(phrase.Skill(f.Words, w.Skill), 36), Counts: [2]int{w.Missed}})
		}
	}
	c.chart.Set(bars[:min(len(bars), forms.ChartBars)])
	t := c.students(which == "")
	if c.byRule.Value() {
		t = c.rules(weaknesses)
	}
	if t.Title = f.T("class.title"); which != "" {
		t.Title += " · " + titleOf(f.Words, c.shown[0].Attempt)
	}
	c.table.Show(t, f.T("class.empty"))
}

func (c *class) students(withTitles bool) tabular.Table {
	f := c.frame
	t := tabular.Table{Columns: []tabular.Column{
		f.Column("class.student", 3), f.Column("class.day", 1.9), {Name: f.T("class.attempt"), Share: 1.6, Count: true}, f.Column("table.state", 2.9),
		f.Column("learn.points", 1.4), {Name: f.T("class.out_of"), Share: 0.8, Count: true}, {Name: "%", Share: 0.9, Count: true},
	}}
	if withTitles {
		t.Columns = append(t.Columns, f.Column("class.set", 2.5))
	}
	tries := map[[2]string]int{}
	for _, r := range c.shown {
		tries[[2]string{r.Student, r.Assignment}]++
		t.Rows = append(t.Rows, []string{
			cmp.Or(r.Student, f.T("learn.guest")), model.DayOf(r.At.Local()).Shown(), strconv.Itoa(tries[[2]string{r.Student, r.Assignment}]), stateOf(f.Words, r.Attempt),
			points(f.Words, r.Score), strconv.Itoa(len(r.Picks)), strconv.FormatFloat(10*math.Round(10*r.Score)/float64(len(r.Picks)), 'f', 0, 64),
			titleOf(f.Words, r.Attempt),
		}[:len(t.Columns)])
	}
	return t
}

func (c *class) rules(weaknesses []learn.Weakness) tabular.Table {
	f := c.frame
	t := tabular.Table{Columns: []tabular.Column{
		f.Column("learn.rule", 4), {Name: f.T("class.missed"), Share: 1.5, Count: true}, {Name: f.T("class.asked"), Share: 1.6, Count: true}, f.Column("class.who", 3.5),
	}}
	for _, w := range weaknesses {
		t.Rows = append(t.Rows, []string{phrase.Skill(f.Words, w.Skill), strconv.Itoa(w.Missed), strconv.Itoa(w.Asked), strings.Join(w.Students, ", ")})
	}
	return t
}
