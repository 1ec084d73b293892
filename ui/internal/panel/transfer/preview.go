package transfer

import (
	"cmp"
	"context"
	"math"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/charset"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// view is one of the lists of a preview. Its name is translated under "import.view_".
type view string

const (
	firstRecords view = "first"
	problems     view = "problems"
	duplicates   view = "known"
)

// entry is a row of such a list, with all that is said of it when it is selected.
type entry struct {
	widgets.ListRow
	detail func() []widgets.Run
}

// preview shows what an import would store.
type preview struct {
	frame  *frame.Frame
	source exchange.Source
	// result is that of the source while ready is set.
	result outcome
	ready  bool
	trials work.Latest
	// onMend answers the offer to read dates as the numbers that they were.
	onMend func(bool)

	totals, detail *widgets.Text
	reader         *widgets.Reader
	view           *widgets.Choice[view]
	list           *widgets.List[entry]
	duplicates     *widgets.Choice[store.Duplicates]
	duplicatesBox  fyne.CanvasObject
	mend           *widgets.Check
	save           *widgets.Button
	box            *fyne.Container
}

func newPreview(f *frame.Frame, source exchange.Source) *preview {
	p := &preview{frame: f, source: source, totals: widgets.NewParagraph(theme.SizeNameText), detail: widgets.NewParagraph(look.Small)}
	p.reader = widgets.NewReader(p.detail)
	p.list = widgets.NewList(func(e entry) widgets.ListRow { return e.ListRow })
	p.list.OnSelected = func(e entry) { p.showDetail(e.detail()...) }
	p.view = widgets.NewChoice(widgets.Translated(f.Words, "import.view_", []view{firstRecords, problems, duplicates}), firstRecords, func(view) { p.showList() })
	p.duplicates = widgets.NewDropdown(widgets.Translated(f.Words, "import.duplicates.", []store.Duplicates{store.Skip, store.Replace, store.Keep}),
		store.Skip, func(store.Duplicates) {
			if p.source.Sheet != nil {
				p.try(p.source)
			}
		})
	p.duplicatesBox = widgets.Row(widgets.Middle(widgets.NewLabel(theme.SizeNameText, widgets.Run{Text: f.T("import.with_known")})), p.duplicates)
	p.mend = widgets.NewCheck(f.T("import.mend_dates"), false, func(on bool) { p.onMend(on) })
	p.save = widgets.Tipped(widgets.NewButton(f.T("import.save_problems"), theme.DocumentSaveIcon(), p.saveProblems), f.T("import.save_problems_tip"))
	for _, object := range []fyne.CanvasObject{p.duplicatesBox, p.mend, p.save} {
		object.Hide()
	}
	return p
}

func (p *preview) content(beside ...fyne.CanvasObject) fyne.CanvasObject {
	head := widgets.Column(6, p.totals, widgets.Border(nil, nil, widgets.Middle(p.view), widgets.Row(append([]fyne.CanvasObject{widgets.Middle(p.save)}, beside...)...), nil),
		p.duplicatesBox, p.mend)
	p.box = widgets.Border(head, nil, nil, nil, widgets.Above(330, p.list, widgets.Tall(96, widgets.NewPanel(look.Tint, widgets.Inset(5, 8, p.reader)))))
	return p.box
}

func (p *preview) focus() { widgets.Focus(p.view) }

func (p *preview) isReady() bool { return p.ready }

func (p *preview) stop() { p.trials.Cancel() }

// try works out what a file would store, in place of any trial that is running.
func (p *preview) try(source exchange.Source) {
	var (
		f, ctx = p.frame, p.trials.Next()
		o      = phrase.Import(f.Words, f.Settings)
		share  atomic.Uint64
		follow func()
		ended  bool
	)
	p.source, p.ready = source, false
	o.Trial, o.Duplicates, o.Progress = true, p.duplicates.Value(), func(done float64) { share.Store(math.Float64bits(done)) }
	follow = func() {
		if ctx.Err() == nil && !ended {
			p.say(widgets.Muted(f.T("import.working", strconv.Itoa(int(100*math.Float64frombits(share.Load()))))))
			f.Work.Later(200*time.Millisecond, follow)
		}
	}
	f.Work.Later(200*time.Millisecond, follow)
	work.DoUnless(ctx, f.Work, func(ctx context.Context) (outcome, error) { return run(ctx, f.Catalogue, source, o) }, func(result outcome, err error) {
		ended = true
		p.conclude(result, err)
	})
}

func (p *preview) conclude(result outcome, err error) {
	if p.show(result); err != nil {
		p.ready = false
		p.say(widgets.Run{Text: p.frame.Explain(err), Color: theme.ColorNameError})
	}
}

func (p *preview) say(runs ...widgets.Run) {
	if p.totals.Set(runs...); p.box != nil {
		p.box.Refresh()
	}
}

func (p *preview) show(result outcome) {
	p.result, p.ready = result, true
	widgets.Show(p.duplicatesBox, result.Duplicates > 0 || p.duplicates.Value() != store.Skip)
	widgets.Show(p.mend, result.has(exchange.NumberAsDate) || p.mend.Checked)
	p.showList()
	p.say(p.summary()...)
}

func (p *preview) showList() {
	var entries []entry
	switch p.view.Value() {
	case firstRecords:
		for _, in := range p.result.first {
			entries = append(entries, recordEntry(p.frame.Words, in))
		}
	case problems:
		for _, kind := range p.result.problems {
			entries = append(entries, problemEntry(p.frame.Words, kind))
		}
	case duplicates:
		for _, known := range p.result.known {
			entries = append(entries, knownEntry(p.frame.Words, known))
		}
	}
	widgets.Show(p.save, p.view.Value() == problems && len(entries) > 0)
	p.showDetail()
	p.list.Load(widgets.Items(func() []entry { return entries }), p.frame.T("import.nothing_here"))
}

func (p *preview) showDetail(runs ...widgets.Run) {
	p.detail.Set(runs...)
	p.reader.Refresh()
	p.reader.RevealRange(0, 0)
}

// summary is the totals of the whole file, and under them what needs attention.
func (p *preview) summary() []widgets.Run {
	tr, o := p.frame.Words, p.result
	rows, copies := 0, "import.copies"
	for _, sheet := range p.source.Chosen() {
		if rows += len(sheet.Rows); sheet.Kind() == exchange.Issues {
			copies = "import.issues"
		}
	}
	type count struct {
		key string
		n   int
	}
	said := func(sign string, counts ...count) string {
		var texts []string
		for _, c := range counts {
			if c.n > 0 {
				texts = append(texts, tr.N(c.key, c.n))
			}
		}
		return strings.Join(texts, sign)
	}
	totals := cmp.Or(said("  ·  ", count{"import.new", o.Added}, count{"import.known", o.Duplicates}, count{"import.joined", o.Joined},
		count{"import.copies", o.Copies}), tr.N("import.new", 0))
	if p.source.Sheet != nil {
		totals = tr.N("import.rows", rows) + ": " + cmp.Or(said(", ", count{"import.titles", o.Added}, count{copies, o.Copies + o.Waiting},
			count{"import.known_titles", o.Duplicates}, count{"import.held", o.Held}), tr.N("import.titles", 0))
	}
	runs := []widgets.Run{widgets.Bold(totals)}
	if text := said("  ·  ", count{"import.damaged_count", o.Damaged}, count{"import.warnings", o.problemCount() - o.Damaged}); text != "" {
		runs = append(runs, widgets.Run{Text: "\n" + tr.T("import.see_problems", text), Color: theme.ColorNameWarning})
	}
	if o.Waiting > 0 {
		runs = append(runs, widgets.Muted("\n"+tr.N("import.waiting", o.Waiting)))
	}
	return runs
}

// chooseEncoding returns nothing to see for a workbook, which says its own.
func chooseEncoding(f *frame.Frame, source exchange.Source, chosen func(charset.Encoding)) fyne.CanvasObject {
	options := widgets.Options(append([]charset.Encoding{""}, charset.Usual()...), func(e charset.Encoding) string {
		return cmp.Or(string(e), f.T("import.detect"))
	})
	box := widgets.Captioned(f.T("import.encoding"), widgets.NewDropdown(options, source.Encoding, chosen))
	widgets.Show(box, !source.IsWorkbook())
	return box
}
