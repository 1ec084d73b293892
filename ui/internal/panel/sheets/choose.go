// Package sheets holds the dialogs that choose, edit and import sticker sheets,
// and that calibrate a printer.
package sheets

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/model/stationery"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// searchable is a list of sheets under a field that filters it.
type searchable struct {
	entry *widgets.Entry
	list  *widgets.List[stationery.Sheet]
}

func newSearchable(f *frame.Frame, all func() []stationery.Sheet, offersMore bool) searchable {
	s := searchable{entry: widgets.NewEntry(), list: widgets.NewList(func(sheet stationery.Sheet) widgets.ListRow {
		badge := widgets.Muted(f.T("sheet.for_inventory"))
		if labels.FitsFullCode(sheet) {
			badge = widgets.Run{Text: phrase.Fit(f.Words, sheet), Color: theme.ColorNameSuccess}
		}
		if sheet.Name == "" {
			badge = widgets.Run{Text: f.T("sheet.to_check"), Color: theme.ColorNamePrimary}
		}
		return widgets.ListRow{
			First:  []widgets.Run{widgets.Bold(sheet.Product)},
			Second: []widgets.Run{widgets.Muted(phrase.Sheet(f.Words, sheet))}, Badge: badge,
		}
	})}
	s.entry.SetPlaceHolder(f.T("sheet.search_hint"))
	s.entry.OnKey = s.list.HandleKey
	s.entry.OnChanged = func(text string) {
		s.list.Load(widgets.Items(func() []stationery.Sheet { return found(f, all(), text, offersMore) }), f.T("sheet.no_match"))
	}
	s.entry.OnChanged("")
	return s
}

// found returns the sheets that have some words and measure, those on the usual paper first. With offersMore, a measure
// gives one more, which has no Name.
func found(f *frame.Frame, all []stationery.Sheet, text string, offersMore bool) []stationery.Sheet {
	measure, rest, hasMeasure := stationery.FindMeasure(text)
	words, paper := plain.Words(rest), f.Settings.Paper()
	sheets := slices.DeleteFunc(slices.Clone(all), func(sheet stationery.Sheet) bool {
		about := plain.Fold(sheet.Product + " " + phrase.Sheet(f.Words, sheet))
		return hasMeasure && !measure.Fits(sheet) || slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(about, word) })
	})
	isOther := func(sheet stationery.Sheet) bool { return sheet.Paper.Name() != paper.Name() }
	others := slices.DeleteFunc(slices.Clone(sheets), func(sheet stationery.Sheet) bool { return !isOther(sheet) })
	sheets = slices.DeleteFunc(sheets, isOther)
	if grid, fits := measure.Grid(paper); hasMeasure && fits && offersMore {
		grid.Product = f.T("sheet.no_brand", phrase.Length(f.Words, grid.StickerWidth), phrase.Length(f.Words, grid.StickerHeight))
		if len(sheets) == 0 || len(words) == 0 && !slices.ContainsFunc(sheets, func(s stationery.Sheet) bool { return s.Product == grid.Product }) {
			others = append(others, grid)
		}
	}
	return append(sheets, others...)
}

func (s searchable) dialog(title string, under fyne.CanvasObject) frame.Dialog {
	return frame.Dialog{
		Title: title, Content: widgets.Border(s.entry, under, nil, nil, s.list),
		Size: fyne.NewSize(620, 470), Focus: func() { widgets.Focus(s.entry) },
	}
}

// Choose asks for a sheet among the built-in ones and the user's own, and leads to making more.
func Choose(f *frame.Frame, current stationery.Sheet, chosen func(stationery.Sheet)) {
	all := func() []stationery.Sheet { return labels.Sheets(f.Settings.Labelling.OwnSheets...) }
	s := newSearchable(f, all, true)
	reveal := func(sheet stationery.Sheet) {
		s.entry.SetText("")
		s.list.Reload()
		s.list.Select(slices.IndexFunc(found(f, all(), "", false), func(other stationery.Sheet) bool { return other.Name == sheet.Name }))
		widgets.Focus(s.entry)
	}
	keep := func(sheet stationery.Sheet) {
		f.ChangeSettings(func(settings *model.Settings) { settings.Labelling.KeepSheet(sheet) })
		reveal(sheet)
	}
	remove := widgets.NewButton(f.T("catalogue.delete"), nil, func() {
		if sheet, ok := s.list.Selected(); ok {
			f.ChangeSettings(func(settings *model.Settings) { settings.Labelling.DeleteSheet(sheet.Name) })
			reveal(current)
			f.Status.SayWithUndo(f.Words.N("catalogue.deleted", 1, sheet.Product), func() { keep(sheet) })
		}
	})
	s.list.OnSelected = func(sheet stationery.Sheet) {
		_, notBuiltIn := labels.SheetNamed(sheet.Name)
		remove.SetEnabled(notBuiltIn != nil && sheet.Name != current.Name)
	}
	selected := func() stationery.Sheet {
		if sheet, ok := s.list.Selected(); ok {
			return sheet
		}
		return current
	}
	buttons := widgets.Row(
		widgets.NewButton(f.T("sheet.new"), theme.ContentAddIcon(), func() { edit(f, selected(), "", keep) }),
		widgets.NewButton(f.T("sheet.edit"), theme.DocumentCreateIcon(), func() { edit(f, selected(), selected().Product, keep) }),
		widgets.NewButton(f.T("sheet.import"), theme.FolderOpenIcon(), func() { importTemplates(f, keep) }),
		remove)
	frame.Pick(f, s.dialog(f.T("printing.sheet"), buttons), s.list, func(sheet stationery.Sheet) {
		if sheet.Name != "" {
			chosen(sheet)
			return
		}
		edit(f, sheet, sheet.Product, func(measured stationery.Sheet) { // Its margins are a guess until the user has seen them.
			f.ChangeSettings(func(settings *model.Settings) { settings.Labelling.KeepSheet(measured) })
			chosen(measured)
		})
	})
	reveal(current)
}

// importTemplates asks for a gLabels file, and then for one of its sheets.
func importTemplates(f *frame.Frame, keep func(stationery.Sheet)) {
	f.AskFile(f.T("sheet.import_title"), f.T("sheet.import_help"), func(path string) {
		var skipped []string
		frame.Load(f, func(context.Context) (sheets []stationery.Sheet, err error) {
			data, err := frame.ReadFile(path, labels.MaxTemplateFile)
			if err == nil {
				sheets, skipped, err = labels.ReadGLabels(data)
			}
			return sheets, err
		}, func(sheets []stationery.Sheet) {
			s := newSearchable(f, func() []stationery.Sheet { return sheets }, false)
			d := s.dialog(f.T("sheet.import_title"), nil)
			d.Message = f.Words.N("sheet.found", len(sheets))
			if len(skipped) > 0 {
				d.Message += " " + f.Words.N("sheet.skipped", len(skipped))
			}
			d.Size.Height -= 30
			frame.Pick(f, d, s.list, keep)
		})
	})
}
