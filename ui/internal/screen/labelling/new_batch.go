package labelling

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// origin is a way to choose a batch's copies. Its name is translated under "batch.by_".
type origin struct {
	key    string
	fields fyne.CanvasObject
	// choice returns what its fields select, and a name for that.
	choice func() (store.CopyChoice, string)
}

// shelves is what the catalogue has to choose from.
type shelves struct {
	locations []string
	imports   []store.PastImport
}

func (s *screen) onNewBatch() {
	catalogue := s.frame.Catalogue
	frame.Load(s.frame, func(ctx context.Context) (shelves, error) {
		locations, failed := catalogue.CopyLocations(ctx)
		imports, err := catalogue.Imports(ctx)
		return shelves{locations, imports}, cmp.Or(failed, err)
	}, s.askBatch)
}

func (s *screen) origins(fields *frame.Fields, held shelves) []origin {
	f := s.frame
	between := func(key string, choice func(store.Bounds) store.CopyChoice) origin {
		from, fromField := fields.Add("batch."+key+"_from", "")
		to, toField := fields.Add("batch."+key+"_to", "")
		return origin{key, widgets.Halves(fromField, toField), func() (store.CopyChoice, string) {
			b := store.Bounds{From: plain.Clean(from.Text), To: plain.Clean(to.Text)}
			return choice(b), strings.Trim(b.From+" – "+b.To, " ")
		}}
	}
	all := []origin{
		between("call_numbers", func(b store.Bounds) store.CopyChoice { return store.CopyChoice{CallNumbers: b} }),
		between("inventories", func(b store.Bounds) store.CopyChoice { return store.CopyChoice{Inventories: b} }),
	}
	if len(held.locations) > 0 {
		where := widgets.NewDropdown(widgets.Options(held.locations, func(name string) string { return plain.Shorten(name, 50) }), held.locations[0], nil)
		all = append(all, origin{"location", widgets.Captioned(f.T("column.location"), where), func() (store.CopyChoice, string) {
			return store.CopyChoice{Location: where.Value()}, where.Value()
		}})
	}
	words, wordsField := fields.Add("batch.words", "")
	all = append(all, origin{"search", wordsField, func() (store.CopyChoice, string) {
		return store.CopyChoice{Records: store.Query{Text: words.Text}}, plain.Clean(words.Text)
	}})
	if len(held.imports) > 0 {
		which := widgets.NewDropdown(widgets.Options(held.imports, func(i store.PastImport) string {
			return plain.Shorten(filepath.Base(i.File), 40) + " · " + i.Day.Shown()
		}), held.imports[0], nil)
		all = append(all, origin{"import", widgets.Captioned(f.T("batch.import"), which), func() (store.CopyChoice, string) {
			return store.CopyChoice{Imports: []store.ImportID{which.Value().ID}}, filepath.Base(which.Value().File)
		}})
	}
	return all
}

func (s *screen) askBatch(held shelves) {
	var (
		f       = s.frame
		fields  = f.NewFields()
		origins = s.origins(fields, held)
		column  = widgets.Column(widgets.Gap)
		options []widgets.Option[int]
	)
	showOnly := func(chosen int) {
		for i, o := range origins {
			widgets.Show(o.fields, i == chosen)
		}
		column.Refresh()
	}
	for i, o := range origins {
		options = append(options, widgets.Option[int]{Value: i, Label: f.T("batch.by_" + o.key)})
	}
	by := widgets.NewChoice(options, 0, showOnly)
	column.Add(widgets.Row(widgets.Captioned(f.T("batch.by"), by)))
	for _, o := range origins {
		column.Add(o.fields)
	}
	name, nameField := fields.Add("batch.name", "")
	column.Add(nameField)
	showOnly(0)
	frame.Submit(fields, frame.Dialog{
		Title: f.T("batch.title"), Message: f.T("batch.help"), Confirm: f.T("batch.make"), Size: fyne.NewSize(620, 0), Content: column,
	}, func() func(context.Context) ([]string, error) {
		choice, about := origins[by.Value()].choice()
		if strings.Trim(about, "–") == "" {
			about = f.T("batch.of_all")
		}
		return f.BatchOf(cmp.Or(plain.Clean(name.Text), about), choice)
	}, f.ShowBatch)
}
