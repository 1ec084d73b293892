package stated

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// itemiser is the dialog that proposes the issues of a title's stated years, as a list that the user may correct.
type itemiser struct {
	frame   *frame.Frame
	record  model.Record
	serial  store.Serial
	receipt store.Receipt
	fields  *frame.Fields
	years   *widgets.Entry
	pattern *forms.Pattern
	list    *widgets.Entry
	preview *widgets.Text
	// guessed is set while the list has issues that the statement does not name, or does not place.
	guessed            bool
	planning, checking work.Latest
}

// Itemise offers to give copies and labels to the stated issues of some of a title's years, or with none of
// all. The receipt has the library, and any key. changed follows the answer, and its undoing.
func Itemise(f *frame.Frame, record model.Record, receipt store.Receipt, years string, changed func()) {
	frame.Load(f, func(ctx context.Context) (store.Serial, error) { return f.Catalogue.Serial(ctx, record.ID) }, func(s store.Serial) {
		title := f.T("holdings.itemise_title", plain.Shorten(phrase.Title(f.Words, record.Name()), 50))
		all := s.Run.Itemising(issuecode.Span{}, nil, time.Now().Year())
		if len(all.Named)+len(all.Estimated)+len(all.Left) == 0 {
			f.Notify(title, f.T("holdings.nothing_stated"))
			return
		}
		receipt.Record, receipt.Issue, receipt.Copy = record.ID, issuecode.Issue{}, ""
		it := &itemiser{frame: f, record: record, serial: s, receipt: receipt, fields: f.NewFields()}
		hasBulk := len(all.Estimated) > 0 || slices.ContainsFunc(all.Left, func(run holdings.Run) bool { return !run.NamesIssues() && !run.Incomplete })
		var closeDialog func()
		closeDialog = it.fields.Ask(frame.Dialog{
			Title: title, Confirm: f.T("holdings.make_labels"), Content: it.build(years, hasBulk), Size: fyne.NewSize(900, 400),
			Valid: func() bool {
				it.confirm(closeDialog, changed)
				return false // What was typed stays until it has been stored.
			},
		})
		it.plan()
	})
}

func (it *itemiser) build(years string, withPattern bool) fyne.CanvasObject {
	f := it.frame
	var yearsBox fyne.CanvasObject
	it.years, yearsBox = it.fields.Add("holdings.years", years)
	it.pattern = forms.NewPattern(f.Words, false)
	it.pattern.Load(it.serial.Run.UsualPattern())
	it.fields.OnChanged, it.pattern.OnChanged = it.plan, it.plan
	widgets.Show(it.pattern.Content, withPattern)
	it.list, it.preview = widgets.NewWrappingEntry(4), widgets.NewParagraph(look.Small)
	it.list.OnChanged = func(string) { it.check() }
	it.list.OnKey = func(key *fyne.KeyEvent) bool {
		if key.Name == fyne.KeyReturn {
			it.list.Insert("\n", 0)
		}
		return key.Name == fyne.KeyReturn
	}
	caption, summary := widgets.NewLine(look.Small, widgets.Muted(f.T("holdings.list_caption"))), widgets.NewCard(8, widgets.NewReader(it.preview))
	if !withPattern {
		return widgets.Halves(widgets.Border(yearsBox, nil, nil, nil, summary), widgets.Border(caption, nil, nil, nil, it.list))
	}
	return widgets.Border(nil, nil, widgets.Wide(440, widgets.Column(6, yearsBox, it.pattern.Content)), nil,
		widgets.Border(caption, widgets.Tall(190, summary), nil, nil, it.list))
}

var listSign = regexp.MustCompile(`[,;] *| (?:y|and) `)

// parseSpans reads a list of years and ranges. An empty one is all years.
func parseSpans(text string) (spans []issuecode.Span, err error) {
	for _, piece := range listSign.Split(strings.Trim(text, " ,;"), -1) {
		span, wrong := issuecode.ParseSpan(piece)
		spans, err = append(spans, span), cmp.Or(err, wrong)
	}
	return spans, err
}

// plan writes the list anew.
func (it *itemiser) plan() {
	spans, err := parseSpans(it.years.Text)
	pattern, wrong := it.pattern.Value()
	if it.fields.Hints.Set(); !it.fields.Accept(cmp.Or(err, wrong)) {
		return
	}
	type planned struct {
		text    string
		guessed bool
	}
	run, language := it.serial.Run, issuecode.Language(it.frame.Words.Language())
	work.DoUnless(it.planning.Next(), it.frame.Work, func(context.Context) (p planned, _ error) {
		for _, span := range spans {
			plan := run.In(language).Itemising(span, &pattern, time.Now().Year())
			p.text = strings.TrimSpace(p.text + "\n" + plan.Text())
			p.guessed = p.guessed || len(plan.Estimated) > 0 || slices.ContainsFunc(plan.Left, holdings.Run.NamesIssues)
		}
		return p, nil
	}, func(p planned, _ error) {
		it.guessed = p.guessed
		it.list.LoadAtTop(p.text)
		it.check()
	})
}

// checked is the list, understood, with the code that its first issue would get.
type checked struct {
	serial.Itemising
	unread []string
	code   issuecode.Code
	notice *finding.Finding
}

func (it *itemiser) read() func(context.Context) (checked, error) {
	text, run, receipt, catalogue := it.list.Text, it.serial.Run, it.receipt, it.frame.Catalogue
	return func(ctx context.Context) (c checked, err error) {
		if c.Itemising, c.unread, err = run.ReadItemising(text); err != nil || len(c.Named) == 0 {
			return c, err
		}
		title, err := catalogue.CodeTitle(ctx, receipt.Record)
		if receipt.Issue = c.Named[0]; receipt.Key == "" || receipt.Key == title.Value {
			c.notice = title.Notice
		}
		c.code, _ = catalogue.Preview(ctx, receipt, 0) // Storing says what is wrong, or takes the next copy number.
		return c, err
	}
}

func (it *itemiser) check() {
	work.DoUnless(it.checking.Next(), it.frame.Work, it.read(), func(c checked, err error) {
		it.fields.Hints.Set()
		it.fields.Accept(err)
		it.preview.Set(it.describe(c)...)
	})
}

func (it *itemiser) describe(c checked) []widgets.Run {
	f := it.frame
	runs := []widgets.Run{widgets.Bold(f.Words.N("holdings.label_count", len(c.Named)))}
	warn := func(text string) { runs = append(runs, widgets.Run{Text: "\n" + text, Color: theme.ColorNameWarning}) }
	if n := len(c.Named); n > 1 {
		cite := func(issue issuecode.Issue) string {
			return phrase.Issue(f.Words, issue.WithCaptions(it.serial.Captions))
		}
		runs = append(runs, widgets.Run{Text: "\n" + f.T("serial.run_ends", cite(c.Named[0]), cite(c.Named[n-1]))})
	}
	if c.code != (issuecode.Code{}) {
		runs = append(runs, widgets.Muted("\n"+f.T("holdings.first_code", c.code.String())))
	}
	if unread := Unread(f, c.unread); unread != nil {
		runs = append(append(runs, widgets.Run{Text: "\n"}), unread...)
	}
	if c.notice != nil {
		warn(f.Words.Error(*c.notice))
	}
	if it.guessed && len(c.Named) > 0 {
		warn(f.T("holdings.guessed"))
	}
	if len(c.Left) > 0 {
		warn(f.T("holdings.left_help", plain.Shorten(holdings.Write(holdings.Merged(c.Left, 1), ""), longestShown/3)))
	}
	return runs
}

// confirm waits for the list to follow what was typed last.
func (it *itemiser) confirm(closeDialog, changed func()) {
	it.frame.WhenStored(func() {
		_, err := parseSpans(it.years.Text)
		if !it.fields.Accept(err) {
			return
		}
		work.DoUnless(it.checking.Next(), it.frame.Work, it.read(), func(c checked, err error) {
			if len(c.unread) > 0 {
				err = cmp.Or[error](err, finding.Refuse("holdings.mend_list", plain.Shorten(c.unread[0], 60)))
			} else if len(c.Named) == 0 {
				err = cmp.Or[error](err, finding.Refuse("serial.run_empty"))
			}
			if it.fields.Accept(err) {
				itemise(it.frame, it.receipt, []store.Itemising{{Record: it.record, Itemising: c.Itemising, Key: it.receipt.Key}}, closeDialog, changed)
			}
		})
	})
}

func itemise(f *frame.Frame, receipt store.Receipt, titles []store.Itemising, stored, changed func()) {
	if receipt.Library == "" {
		f.Notify(f.T("holdings.itemise_many"), f.T("holdings.no_library"))
		return
	}
	frame.Wait(f, f.T("holdings.itemise_many"), func(ctx context.Context, progress func(float64)) (store.Itemised, error) {
		return f.Catalogue.Itemise(ctx, receipt, titles, progress)
	}, func(done store.Itemised) {
		stored()
		changed()
		f.Status.SayWithUndo(f.Words.N("holdings.itemised", len(done.Copies)), func() {
			f.WaitFor(f.T("holdings.itemise_many"), func(ctx context.Context) error { return f.Catalogue.UndoItemising(ctx, done) }, changed)
		})
	})
}

// Receipt returns one with the library's code, and its choice of a check digit.
func Receipt(f *frame.Frame) store.Receipt {
	return store.Receipt{Library: f.Settings.LibraryCode, NoCheck: f.Settings.NoCheckDigit}
}
