package transfer

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/charset"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// outFormat is a format, or a map. The zero value stands for a map that is still to be opened.
type outFormat struct {
	exchange.Format
	fields *fieldmap.Map
}

// AskExport asks for a format, under a choice of records, and saves a file in the output folder.
func AskExport(f *frame.Frame, scope widgets.Focusable, query func() store.Query) {
	frame.Load(f, func(ctx context.Context) ([]*fieldmap.Map, error) { return savedMaps(ctx, f.Catalogue) }, func(saved []*fieldmap.Map) {
		x := &exporting{frame: f, query: query, fields: f.NewFields(), about: widgets.NewParagraph(look.Small)}
		for _, format := range exchange.Exported() {
			x.options = append(x.options, widgets.Option[outFormat]{Value: outFormat{Format: format}, Label: f.T("import.format." + string(format))})
		}
		for _, id := range fieldmap.Written() {
			x.offer(fieldmap.BuiltIn(id))
		}
		for _, m := range saved {
			x.offer(m)
		}
		x.ask(scope)
	})
}

type exporting struct {
	frame   *frame.Frame
	query   func() store.Query
	fields  *frame.Fields
	options []widgets.Option[outFormat]
	// last is the format that was chosen before any search for a map's file.
	last outFormat

	format           *widgets.Choice[outFormat]
	rows             *widgets.Choice[exchange.Rows]
	encoding         *widgets.Choice[charset.Encoding]
	codeTag          *widgets.Entry
	rowsBox, isisBox fyne.CanvasObject
	about            *widgets.Text
	box              *fyne.Container
}

func (x *exporting) offer(m *fieldmap.Map) {
	x.options = append(x.options, widgets.Option[outFormat]{Value: outFormat{fields: m}, Label: plain.Shorten(m.Name, 32) + " (CDS/ISIS)"})
}

func (x *exporting) offered() []widgets.Option[outFormat] {
	return append(slices.Clip(x.options), widgets.Option[outFormat]{Label: x.frame.T("field.open_map") + "…"})
}

func (x *exporting) ask(scope widgets.Focusable) {
	f := x.frame
	x.rows = widgets.NewChoice(widgets.Translated(f.Words, "export.rows.", []exchange.Rows{exchange.Records, exchange.Issues, exchange.Copies}), exchange.Records, nil)
	x.encoding = widgets.NewDropdown(widgets.Options(charset.Written(), func(e charset.Encoding) string { return f.T("field.encoding." + strings.ToLower(string(e))) }),
		charset.Written()[0], nil)
	x.format = widgets.NewDropdown(x.offered(), x.options[0].Value, x.choose)
	var tagBox fyne.CanvasObject
	x.codeTag, tagBox = x.fields.Add("field.code_tag", "")
	x.rowsBox, x.isisBox = widgets.Captioned(f.T("export.each_row"), x.rows), widgets.Row(widgets.Captioned(f.T("field.code_page"), x.encoding), tagBox)
	x.box = widgets.Column(widgets.Gap, widgets.Row(widgets.Captioned(f.T("catalogue.scope"), scope)),
		widgets.Row(widgets.Captioned(f.T("export.format"), x.format), x.rowsBox), x.about, x.isisBox)
	x.choose(x.format.Value())
	x.fields.Ask(frame.Dialog{
		Title: f.T("export.title"), Size: fyne.NewSize(640, 270), Confirm: f.T("export.do"), Focus: func() { widgets.Focus(scope) }, Content: x.box,
		Valid: func() bool { return x.last.fields == nil || x.fields.Accept(x.mapped().Check()) }, OnConfirm: x.export,
	})
}

func (x *exporting) choose(chosen outFormat) {
	f := x.frame
	if chosen == (outFormat{}) {
		x.format.Load(x.last)
		askMapFile(f, func(m *fieldmap.Map) {
			x.offer(m)
			x.format.SetOptions(x.offered(), outFormat{fields: m})
			x.choose(outFormat{fields: m})
		})
		return
	}
	x.last = chosen
	widgets.Show(x.rowsBox, chosen.Format == exchange.CSV || chosen.Format == exchange.XLSX)
	if widgets.Show(x.isisBox, chosen.fields != nil); chosen.fields != nil {
		x.codeTag.Load(chosen.fields.CodeTag())
		x.about.Set(widgets.Muted(f.T("field.about_export")))
	} else {
		x.about.Set(widgets.Muted(f.T("export.about."+string(chosen.Format), f.Settings.MARCCopies().Tag)))
	}
	x.box.Refresh()
}

func (x *exporting) mapped() *exchange.Mapped {
	return &exchange.Mapped{Map: x.last.fields, CodeTag: x.codeTag.Text, Encoding: x.encoding.Value()}
}

func (x *exporting) export() {
	var (
		f, e      = x.frame, phrase.Export(x.frame.Words, x.frame.Settings)
		extension = x.last.Extension()
		losses    []widgets.ListRow
	)
	if e.Query, e.Format, e.Rows = x.query(), x.last.Format, x.rows.Value(); x.last.fields != nil {
		e.Mapped, extension = x.mapped(), ".iso"
		e.Mapped.Lost = func(record string, reason error) {
			losses = append(losses, widgets.ListRow{
				First: []widgets.Run{{Text: cmp.Or(record, e.Words.T("field.many_records"))}}, Second: []widgets.Run{widgets.Muted(e.Words.Error(reason))},
			})
		}
	}
	output := f.NewOutput("export.file", extension)
	frame.Wait(f, f.T("export.title"), func(ctx context.Context, progress func(float64)) (string, error) {
		e.Progress = progress
		return output.Write(func(out io.Writer) error { return e.Write(ctx, f.Catalogue, out) })
	}, func(path string) { offerExported(f, path, losses) })
}

// offerExported lists under the file's name what could not be written as it is.
func offerExported(f *frame.Frame, path string, losses []widgets.ListRow) {
	if len(losses) == 0 {
		f.OfferFolder(path)
		return
	}
	list := widgets.NewList(func(row widgets.ListRow) widgets.ListRow { return row })
	list.Load(widgets.Items(func() []widgets.ListRow { return losses }), "")
	f.Ask(frame.Dialog{
		Title: f.T("common.saved"), Message: f.T("common.saved_as", path) + "\n\n" + f.Words.N("field.losses", len(losses)), Content: widgets.Tall(240, list),
		Size: fyne.NewSize(860, 340), Confirm: f.T("common.open_folder"), Dismiss: f.T("common.close"),
		OnConfirm: func() {
			if err := f.OpenFile(filepath.Dir(path)); err != nil {
				f.Fail(err)
			}
		},
	})
}
