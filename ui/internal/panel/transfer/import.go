// Package transfer holds the dialogs that import and export files.
package transfer

import (
	"cmp"
	"context"
	"path/filepath"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/plain"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// AskImport asks for a file, and goes on as Import.
func AskImport(f *frame.Frame, changed func()) {
	f.AskFile(f.T("import.title"), f.T("import.help"), func(path string) { Import(f, path, changed) })
}

// Import shows what importing a file would do, and does it if the user agrees. changed is called after that, and after an undo.
func Import(f *frame.Frame, path string, changed func()) {
	if err := f.RefuseOwn(path); err != nil {
		f.Fail(err)
		return
	}
	(&importing{frame: f, changed: changed}).open(path, "")
}

type importing struct {
	frame   *frame.Frame
	source  exchange.Source
	changed func()
}

func (im *importing) open(path string, encoding charset.Encoding) {
	frame.Wait(im.frame, im.frame.T("import.reading"), func(context.Context, func(float64)) (exchange.Source, error) {
		return exchange.Open(path, encoding)
	}, func(s exchange.Source) {
		im.source = s
		if s.Sheet != nil {
			im.askColumns()
		} else {
			im.try()
		}
	})
}

// outcome is what an import did, or would do.
type outcome struct {
	store.Imported
	first, problems, known [][]string
}

func (im *importing) run(title string, trial bool, duplicates store.Duplicates, done func(outcome)) {
	const shownRecords, shownProblems = 100, 10000
	f := im.frame
	tr, o := f.Words, phrase.Import(f.Words, f.Settings)
	frame.Wait(f, title, func(ctx context.Context, progress func(float64)) (out outcome, err error) {
		o.Trial, o.Duplicates, o.Progress = trial, duplicates, progress
		o.Seen = func(r model.Record) {
			if len(out.first) < shownRecords {
				out.first = append(out.first, []string{r.Text()})
			}
		}
		o.Report = func(p store.Problem) {
			if len(out.problems) < shownProblems {
				out.problems = append(out.problems, []string{phrase.Problem(tr, p)})
			}
		}
		o.Skipped = func(p store.Problem) {
			if len(out.known) < shownProblems {
				out.known = append(out.known, []string{phrase.Problem(tr, p)})
			}
		}
		out.Imported, err = exchange.Import(ctx, f.Catalogue, im.source, o)
		return out, err
	}, done)
}

func (im *importing) try() {
	im.run(im.frame.T("import.reading"), true, store.Skip, im.confirm)
}

// chooseEncoding returns a choice that closes a dialog and reads the file again.
func (im *importing) chooseEncoding(closeDialog *func()) fyne.CanvasObject {
	f := im.frame
	options := widgets.Options(append([]charset.Encoding{""}, charset.Usual()...), func(e charset.Encoding) string {
		return cmp.Or(string(e), f.T("import.detect"))
	})
	return widgets.Captioned(f.T("import.encoding"), widgets.NewDropdown(options, im.source.Encoding, func(e charset.Encoding) {
		(*closeDialog)()
		im.open(im.source.Path, e)
	}))
}

func (im *importing) summary(o outcome) string {
	tr := im.frame.Words
	text := tr.N("import.new", o.Added)
	for _, count := range []struct {
		key string
		n   int
	}{
		{"import.known", o.Duplicates}, {"import.joined", o.Joined}, {"import.copies", o.Copies},
		{"import.damaged_count", o.Damaged}, {"import.warnings", o.Warnings},
	} {
		if count.n > 0 {
			text += "  ·  " + tr.N(count.key, count.n)
		}
	}
	if o.Waiting > 0 {
		text += "\n" + tr.N("import.waiting", o.Waiting)
	}
	return text
}

func (im *importing) confirm(o outcome) {
	f, table, detail := im.frame, widgets.NewTable(), widgets.NewParagraph(theme.SizeNameText)
	tables := []tabular.Table{
		{Columns: []tabular.Column{f.Column("import.first", 1)}, Rows: o.first},
		{Columns: []tabular.Column{f.Column("import.problems", 1)}, Rows: o.problems},
		{Columns: []tabular.Column{f.Column("import.with_known", 1)}, Rows: o.known},
	}
	table.OnSelected = func(row []string) { detail.Set(widgets.Run{Text: plain.Shorten(row[0], 330)}) }
	show := func(i int) {
		detail.Set()
		table.Show(tables[i], f.T("import.nothing_here"))
	}
	show(0)
	views := []widgets.Option[int]{
		{Value: 0, Label: f.T("import.first")}, {Value: 1, Label: f.T("import.problems") + " (" + strconv.Itoa(o.Damaged+o.Warnings) + ")"},
	}
	if o.Skipped > 0 {
		views = append(views, widgets.Option[int]{Value: 2, Label: f.T("import.duplicates_view") + " (" + strconv.Itoa(o.Skipped) + ")"})
	}
	view := widgets.NewChoice(views, 0, show)
	duplicates := widgets.NewChoice(widgets.Translated(f.Words, "import.duplicates.",
		[]store.Duplicates{store.Skip, store.Replace, store.Keep}), store.Skip, nil)
	duplicatesBox := widgets.Captioned(f.T("import.with_known"), duplicates)
	widgets.Show(duplicatesBox, o.Duplicates > 0)
	var closeDialog func()
	closeDialog = f.Ask(frame.Dialog{
		Title:   filepath.Base(im.source.Path) + " · " + f.T("import.format."+string(im.source.Format)),
		Message: im.summary(o), Size: fyne.NewSize(900, 500),
		Content: widgets.Border(widgets.Row(widgets.Captioned(f.T("import.view"), view), duplicatesBox, im.chooseEncoding(&closeDialog)),
			widgets.Tall(62, detail), nil, nil, table.Content),
		Confirm: f.T("import.do"), Focus: func() { widgets.Focus(view) },
		OnConfirm: func() {
			im.run(f.T("import.importing"), false, duplicates.Value(), func(o outcome) {
				im.changed()
				f.Status.SayWithUndo(f.T("import.done", strconv.Itoa(o.Added), strconv.Itoa(o.Replaced), strconv.Itoa(o.Copies)),
					func() { undo(f, o.ID, im.changed) })
			})
		},
	})
}
