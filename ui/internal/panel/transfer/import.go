// Package transfer holds the dialogs that import and export files.
package transfer

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/marc"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/panel/lookup"
	"fasciculo/ui/internal/phrase"
)

// AskImport asks for a file, and goes on as Import.
func AskImport(f *frame.Frame, changed func()) {
	var closeDialog func()
	folder := widgets.NewChip(f.T("import.folder"), nil)
	templates := widgets.NewChip(f.T("template.command"), nil)
	folder.OnTapped = func() { closeDialog(); AskFolder(f, changed) }
	templates.OnTapped = func() { widgets.Menu(templates, TemplateCommands(f)) }
	closeDialog = f.AskFiles(f.T("import.title"), f.T("import.help"), widgets.Row(folder, templates), func(paths []string) { Import(f, paths, changed) })
}

// AskFolder asks for a folder, and imports its files in turn.
func AskFolder(f *frame.Frame, changed func()) {
	f.BrowseFolder(f.T("import.title"), func(path string) { Import(f, []string{path}, changed) })
}

// TemplateCommands each save a blank sheet, and open it.
func TemplateCommands(f *frame.Frame) (commands []widgets.Command) {
	for _, template := range exchange.Templates() {
		key := "template." + template.Name
		commands = append(commands, widgets.Command{Label: f.T(key), Run: func() {
			tr, output := f.Words, f.NewOutput(key+"_file", ".xlsx")
			frame.Load(f, func(context.Context) (string, error) {
				return output.Write(func(out io.Writer) error { return template.Write(tr, out) })
			}, func(path string) { f.ShowFile(path) })
		}})
	}
	return commands
}

// Import shows what importing each of some files would do, and does it if the user agrees. A folder stands for its files.
// changed is called after each, and after an undo.
func Import(f *frame.Frame, paths []string, changed func()) {
	im := &importing{frame: f, changed: changed}
	for _, path := range paths {
		entries, notFolder := os.ReadDir(path)
		if notFolder != nil {
			im.paths = append(im.paths, path)
		}
		for _, entry := range entries {
			if inside := filepath.Join(path, entry.Name()); !entry.IsDir() && !strings.ContainsAny(entry.Name()[:1], ".~") && f.RefuseOwn(inside) == nil {
				im.paths = append(im.paths, inside)
			}
		}
	}
	if len(im.paths) == 0 {
		f.Fail(finding.Refuse("import.empty", paths[0]))
		return
	}
	frame.Load(f, func(context.Context) ([]string, error) { return exchange.InTurn(im.paths, f.Catalogue.Owns), nil }, func(paths []string) {
		im.paths = paths
		im.open(choices{})
	})
}

// importing goes through some files.
type importing struct {
	frame   *frame.Frame
	changed func()
	paths   []string
	// at is the place of the file in hand, and done has what came of those before.
	at   int
	done []store.Imported
}

func (im *importing) next() {
	if im.at++; im.at < len(im.paths) {
		im.open(choices{})
	} else {
		im.offerNextSteps()
	}
}

func (im *importing) title(about string) string {
	title := filepath.Base(im.paths[im.at]) + " · " + about
	if len(im.paths) > 1 {
		title = im.frame.T("import.file_of", strconv.Itoa(im.at+1), strconv.Itoa(len(im.paths))) + " · " + title
	}
	return title
}

func formatName(f *frame.Frame, s exchange.Source) string {
	if s.Map != nil && (s.Format == exchange.Format(marc.ISO2709) || s.Format == exchange.Format(marc.XML)) {
		return map[bool]string{false: "ISO 2709", true: "XML"}[s.Format == exchange.Format(marc.XML)]
	}
	return f.T("import.format." + string(s.Format))
}

// ask shows what would be stored, and beside that the questions about a spreadsheet's columns or a database's fields.
func (im *importing) ask(o opened) {
	var (
		f           = im.frame
		closeDialog func()
		p           = newPreview(f, o.source)
		q           *questions
	)
	reopen := func(encoding charset.Encoding, fields *fieldmap.Map) {
		p.stop()
		closeDialog()
		im.open(choices{encoding, o.source.IsTagged(), fields})
	}
	encoding := chooseEncoding(f, o.source, func(e charset.Encoding) { reopen(e, o.source.Map) })
	byMap := func(m *fieldmap.Map) { reopen(o.source.Encoding, m) }
	format, formatBox := chooseFormat(f, o, byMap)
	d := frame.Dialog{
		Title: im.title(formatName(f, o.source)), Confirm: f.T("import.do"), Valid: p.isReady,
		OnConfirm: func() { im.store(p.source, p.duplicates.Value(), q.answered()) },
		OnDismiss: func() { p.stop(); im.next() },
	}
	switch widgets.Show(formatBox, o.source.IsTagged()); {
	case o.source.Map != nil:
		d.Size, d.Content = fyne.NewSize(1180, 640), newFieldQuestions(f, o, p.try, byMap).beside(p.content(), formatBox, encoding)
		d.Focus = func() { widgets.Focus(format) }
	case o.source.Sheet == nil:
		p.conclude(o.trial, o.refusal)
		d.Size, d.Content, d.Focus = fyne.NewSize(900, 500), p.content(formatBox, encoding), p.focus
	default:
		q = newQuestions(f, o, p.try)
		p.onMend = q.mendDates
		d.Size, d.Content, d.Focus = fyne.NewSize(1180, 640), q.beside(p.content(), encoding), q.focus
	}
	if len(im.paths) > 1 {
		d.Other, d.OnOther, d.OnDismiss = f.T("import.skip_file"), d.OnDismiss, func() { p.stop(); im.offerNextSteps() }
	}
	closeDialog = f.Ask(d)
}

// store imports a file, and remembers the sheets about which the user has corrected a guess.
func (im *importing) store(source exchange.Source, duplicates store.Duplicates, answered []*exchange.Sheet) {
	f, options := im.frame, phrase.Import(im.frame.Words, im.frame.Settings)
	frame.Wait(f, f.T("import.importing"), func(ctx context.Context, progress func(float64)) (store.Imported, error) {
		for _, sheet := range answered {
			if err := sheet.Remember(ctx, f.Catalogue); err != nil {
				return store.Imported{}, err
			}
		}
		options.Duplicates, options.Progress, options.Report = duplicates, progress, func(store.Problem) {}
		return exchange.Import(ctx, f.Catalogue, source, options)
	}, func(result store.Imported) {
		im.done = append(im.done, result)
		im.changed()
		f.Status.SayWithUndo(f.T("import.done", strconv.Itoa(result.Added), strconv.Itoa(result.Replaced), strconv.Itoa(result.Copies)),
			func() { undo(f, result.ID, im.changed) })
		im.next()
	})
}

// offerNextSteps offers the labels of what came in, and the records that need a look.
func (im *importing) offerNextSteps() {
	var (
		f, all      = im.frame, store.Imported{}
		closeDialog func()
		steps       = widgets.Column(widgets.Gap)
	)
	for _, one := range im.done {
		all.Added, all.Replaced, all.Copies, all.ToReview = all.Added+one.Added, all.Replaced+one.Replaced, all.Copies+one.Copies, all.ToReview+one.ToReview
	}
	if all.Copies > 0 {
		steps.Add(widgets.Row(widgets.NewButton(f.Words.N("import.make_labels", all.Copies), theme.DocumentPrintIcon(), func() {
			closeDialog()
			var added store.CopyChoice
			for _, one := range im.done {
				added.Imports = append(added.Imports, one.ID)
			}
			frame.Load(f, f.BatchOf(filepath.Base(im.paths[0]), added), f.ShowBatch)
		})))
	}
	if slices.ContainsFunc(im.done, func(one store.Imported) bool { return one.Untitled > 0 }) {
		steps.Add(widgets.Row(widgets.NewButton(f.T("complete.untitled"), theme.SearchIcon(), func() { closeDialog(); lookup.AskUntitled(f) })))
	}
	if all.ToReview > 0 {
		steps.Add(widgets.Row(widgets.NewButton(f.Words.N("import.review", all.ToReview), theme.WarningIcon(), func() { closeDialog(); f.Review() })))
	}
	if len(steps.Objects) > 0 {
		closeDialog = f.Ask(frame.Dialog{
			Title: f.T("import.finished"), Content: widgets.Inset(6, 0, steps),
			Message: f.T("import.done", strconv.Itoa(all.Added), strconv.Itoa(all.Replaced), strconv.Itoa(all.Copies)),
		})
	}
}
