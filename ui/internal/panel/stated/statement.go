// Package stated has the dialogs for what a library says that it holds: the statement, its labels, and the list of all titles.
package stated

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// longestShown bounds a text that a dialog only quotes.
const longestShown = 260

// editor is the dialog in which a title's statements are typed, over a drawing of what is understood.
type editor struct {
	frame  *frame.Frame
	serial store.Serial
	// statements has one of each kind, and kind says which is in the field.
	statements []holdings.Statement
	kind       *widgets.Choice[int]
	notation   *widgets.Choice[holdings.Notation]
	text       *widgets.Entry
	fields     *frame.Fields
	grid       *forms.Grid
	legend     *forms.Legend
	understood *widgets.Text
	reading    work.Latest
}

// Edit asks what the library holds of a title. changed follows the answer, and its undoing.
func Edit(f *frame.Frame, record model.Record, changed func()) {
	frame.Load(f, func(ctx context.Context) (store.Serial, error) { return f.Catalogue.Serial(ctx, record.ID) }, func(s store.Serial) {
		e := &editor{frame: f, serial: s, fields: f.NewFields()}
		dialog := frame.Dialog{
			Title: f.T("holdings.edit_title", plain.Shorten(phrase.Title(f.Words, record.Name()), 60)), Confirm: f.T("common.save"),
			Content: e.build(), Size: fyne.NewSize(900, 400), Focus: func() { widgets.Focus(e.text) },
		}
		frame.Submit(e.fields, dialog, func() func(context.Context) (store.Reversal, error) {
			statements := slices.Clone(e.statements)
			return func(ctx context.Context) (store.Reversal, error) {
				return f.Catalogue.State(ctx, record.ID, statements...)
			}
		}, func(back store.Reversal) {
			changed()
			f.OfferReversal(back, f.T("holdings.saved"), changed)
		})
		e.show(0)
	})
}

func notationOptions(f *frame.Frame, own string) []widgets.Option[holdings.Notation] {
	return widgets.Options(holdings.Notations(), func(n holdings.Notation) string {
		if n == "" {
			return own
		}
		return f.T("holdings.notation." + strings.ReplaceAll(string(n), ".", ""))
	})
}

func (e *editor) build() fyne.CanvasObject {
	f := e.frame
	var kinds []widgets.Option[int]
	for i, kind := range []issuecode.Kind{issuecode.Ordinary, issuecode.Supplement, issuecode.Index} {
		e.statements = append(e.statements, e.serial.Stated.Of(kind))
		kinds = append(kinds, widgets.Option[int]{Value: i, Label: f.T("holdings.kind." + cmp.Or(string(kind), "ordinary"))})
	}
	e.kind = widgets.NewChoice(kinds, 0, e.show)
	e.notation = widgets.NewDropdown(notationOptions(f, f.T("holdings.any_notation")), "", func(holdings.Notation) { e.onTyped() })
	e.text = widgets.NewWrappingEntry(3)
	e.text.SetPlaceHolder(f.T("holdings.example"))
	e.text.OnChanged = func(string) { e.onTyped() }
	e.understood = widgets.NewParagraph(look.Small)
	e.grid, e.legend = forms.NewGrid(), forms.NewLegend(f.Words)
	e.grid.Words, e.grid.OnSelected, e.grid.OnActivated = f.Words, func(serial.Cell) {}, func(serial.Cell) {}
	e.grid.Describe = func(cell serial.Cell) string { return phrase.Cell(f.Words, cell, e.serial.Captions) }
	head := widgets.Border(nil, nil, widgets.Row(e.kind), widgets.Row(widgets.Middle(widgets.NewLabel(look.Small, widgets.Muted(f.T("holdings.notation")))), e.notation), nil)
	drawing := widgets.Border(widgets.Tall(22, widgets.Border(nil, nil, nil, e.legend, nil)), nil, nil, nil, e.grid)
	return widgets.Border(widgets.Column(6, head, e.text), nil, nil, nil,
		widgets.NewCard(8, widgets.Border(nil, nil, widgets.Wide(280, widgets.NewReader(e.understood)), nil, drawing)))
}

func (e *editor) show(kind int) {
	if s := &e.statements[kind]; strings.Contains(s.Text, "^") { // BIREV's codes are not for editing by hand.
		if reading, err := s.Read(); err == nil {
			s.Text, s.Notation = strings.TrimSpace(strings.Join(append([]string{holdings.Write(reading.Runs, "")}, reading.Unread...), "\n")), ""
		}
	}
	e.text.Load(e.statements[kind].Text)
	e.notation.Load(e.statements[kind].Notation)
	e.onTyped()
}

// drawing is what some statements make of a title's run.
type drawing struct {
	holdings.Reading
	cells []serial.Cell
}

func (e *editor) onTyped() {
	current := &e.statements[e.kind.Value()]
	current.Text, current.Notation = e.text.Text, e.notation.Value()
	e.fields.Hints.Set()
	typed, all, run := *current, slices.Clone(e.statements), e.serial.Run
	work.DoUnless(e.reading.Next(), e.frame.Work, func(context.Context) (d drawing, err error) {
		d.Reading, err = typed.Read()
		d.cells = slices.DeleteFunc(run.Restated(all).Cells(time.Now()), func(c serial.Cell) bool { return c.State == serial.Expected })
		return d, err
	}, func(d drawing, err error) {
		e.fields.Accept(err)
		e.grid.Set(d.cells)
		e.grid.PointLast()
		e.legend.Set(d.cells, serial.Stated)
		e.understood.Set(e.describe(d.Reading)...)
	})
}

func (e *editor) describe(r holdings.Reading) (runs []widgets.Run) {
	t := e.frame.T
	if len(r.Runs)+len(r.Unread) == 0 {
		return []widgets.Run{widgets.Muted(t("holdings.help"))}
	}
	if runs = Unread(e.frame, r.Unread); runs != nil {
		runs = append(runs, widgets.Muted("\n"+t("holdings.unread_help")+"\n\n"))
	}
	if len(r.Runs) > 0 {
		runs = append(runs, widgets.Bold(t("holdings.understood")+"\n"), widgets.Run{Text: plain.Abridge(holdings.Write(r.Runs, ""), 4*longestShown)})
	}
	return runs
}

// Unread returns some pieces of a statement, marked as not understood, or nil if there are none.
func Unread(f *frame.Frame, pieces []string) []widgets.Run {
	if len(pieces) == 0 {
		return nil
	}
	return []widgets.Run{
		{Text: f.T("holdings.not_understood") + " ", Color: theme.ColorNameWarning, Style: fyne.TextStyle{Bold: true}},
		{Text: plain.Shorten(plain.Clean(strings.Join(pieces, "; ")), longestShown), Color: theme.ColorNameWarning},
	}
}

// Summary returns a run's statement in at most so many characters, with the unread pieces that end it marked.
func Summary(f *frame.Frame, statement string, unread []string, longest int) (runs []widgets.Run) {
	text := strings.TrimSuffix(strings.TrimSuffix(statement, strings.Join(unread, "; ")), "; ")
	if runs = Unread(f, unread); runs != nil { // First, so that it is never out of sight.
		text = "  " + text
	}
	return append(runs, widgets.Run{Text: plain.Abridge(text, longest)})
}
