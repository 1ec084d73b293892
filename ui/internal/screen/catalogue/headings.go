package catalogue

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model/access"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// headingList is the dialog of the catalogue's names or subjects.
type headingList struct {
	screen   *Screen
	subjects *widgets.Choice[bool]
	filter   *widgets.Entry
	list     *widgets.List[store.HeadingCount]
	undo     *widgets.Button
	reading  work.Latest
	close    func()
}

func (s *Screen) onHeadings() {
	f, h := s.frame, &headingList{screen: s, filter: widgets.NewEntry()}
	h.subjects = widgets.NewChoice([]widgets.Option[bool]{
		{Value: false, Label: f.T("headings.names")}, {Value: true, Label: f.T("headings.subjects")},
	}, s.scope.Value() == store.InSubjects, func(bool) { h.read() })
	h.list = widgets.NewList(func(c store.HeadingCount) widgets.ListRow {
		return widgets.ListRow{First: []widgets.Run{{Text: c.Text}}, Second: []widgets.Run{widgets.Muted(f.Words.N("catalogue.count", c.Records))}}
	})
	h.list.OnActivated, h.list.Actions = h.show, h.actions
	h.filter.SetPlaceHolder(f.T("headings.filter"))
	h.filter.OnKey, h.filter.OnChanged = h.list.HandleKey, func(string) { h.read() }
	rename := widgets.NewButton(f.Words.N("headings.rename", 1), nil, func() { h.list.WithSelected(h.askRename) })
	h.list.OnSelected = func(store.HeadingCount) { rename.SetText(f.Words.N("headings.rename", h.list.Count())) }
	show := widgets.NewButton(f.T("headings.show"), nil, func() { h.list.WithSelected(func(all []store.HeadingCount) { h.show(all[0]) }) })
	h.undo = widgets.NewButton(f.T("shell.undo_chip"), theme.ContentUndoIcon(), f.Status.Undo)
	h.undo.Hide()
	h.read()
	h.close = f.Ask(frame.Dialog{
		Title: f.T("headings.title"), Message: f.T("headings.help"), Size: fyne.NewSize(720, 520), Focus: func() { widgets.Focus(h.filter) },
		Content: widgets.Border(widgets.Border(nil, nil, h.subjects, nil, h.filter), widgets.Row(show, rename, h.undo), nil, nil, h.list),
	})
}

func (h *headingList) read() {
	f, subjects, text := h.screen.frame, h.subjects.Value(), h.filter.Text
	frame.LoadUnless(h.reading.Next(), f, func(ctx context.Context) ([]store.HeadingCount, error) {
		return f.Catalogue.Headings(ctx, subjects, text)
	}, func(all []store.HeadingCount) {
		h.list.Load(widgets.Items(func() []store.HeadingCount { return all }), f.T("headings.none"))
	})
}

func (h *headingList) show(c store.HeadingCount) {
	h.close()
	h.screen.showHeading(c.Heading)
}

func (h *headingList) actions(selected []store.HeadingCount) []widgets.Command {
	f := h.screen.frame
	commands := []widgets.Command{{Label: f.Words.N("headings.rename", len(selected)), Run: func() { h.askRename(selected) }}}
	if len(selected) == 1 {
		commands = slices.Insert(commands, 0, widgets.Command{Label: f.T("headings.show"), Run: func() { h.show(selected[0]) }})
	}
	return commands
}

// askRename first finds the subjects that are subdivisions of those selected.
func (h *headingList) askRename(selected []store.HeadingCount) {
	f := h.screen.frame
	frame.Load(f, func(ctx context.Context) (access.Forms, error) {
		subdivisions := access.Forms{}
		for i := 0; i < len(selected) && selected[i].IsSubject; i++ {
			like, err := f.Catalogue.Headings(ctx, true, selected[i].Text)
			if err != nil {
				return nil, err
			}
			for _, c := range like {
				if rest, found := strings.CutPrefix(c.Text, selected[i].Text+access.Subdivision); found && !slices.Contains(selected, c) {
					subdivisions[c.Heading] = access.Subdivision + rest
				}
			}
		}
		return subdivisions, nil
	}, func(subdivisions access.Forms) { h.askForm(selected, subdivisions) })
}

// askForm starts from the form that most records have. Each subdivided heading comes with what follows its first part.
func (h *headingList) askForm(selected []store.HeadingCount, subdivisions access.Forms) {
	const mostNamed = 6
	f, usual := h.screen.frame, slices.MaxFunc(selected, func(a, b store.HeadingCount) int { return a.Records - b.Records })
	var (
		headings []access.Heading
		named    []string
	)
	for i, c := range selected {
		if headings = append(headings, c.Heading); i < mostNamed {
			named = append(named, "•  "+c.Text+"  ("+f.Words.N("catalogue.count", c.Records)+")")
		} else if i == mostNamed {
			named = append(named, "…")
		}
	}
	fields := f.NewFields()
	text, box := fields.Add("headings.new_form", usual.Text)
	text.Overtype = false
	fields.OnChanged = func() { h.sayIfJoins(fields, headings, text) }
	deeper := widgets.NewCheck(f.Words.N("headings.subdivided", len(subdivisions)), true, nil)
	widgets.Show(deeper, len(subdivisions) > 0)
	frame.Submit(fields, frame.Dialog{
		Title: f.Words.N("headings.rename_title", len(selected)), Message: strings.Join(named, "\n"), Size: fyne.NewSize(600, 0),
		Content: widgets.Column(6, box, deeper), Confirm: f.T("headings.apply"),
	}, func() func(context.Context) (store.Renaming, error) {
		forms := access.Forms{}
		for _, heading := range headings {
			forms[heading] = text.Text
		}
		for heading, rest := range subdivisions {
			if deeper.Checked {
				forms[heading] = text.Text + rest
			}
		}
		return func(ctx context.Context) (store.Renaming, error) { return f.Catalogue.RenameHeadings(ctx, forms) }
	}, func(was store.Renaming) {
		h.changed()
		h.undo.Show()
		f.Status.SayWithUndo(f.Words.N("headings.renamed", was.Records()), func() {
			h.undo.Hide()
			f.Change(func(ctx context.Context) error { return f.Catalogue.UndoRenaming(ctx, was) }, h.changed)
		})
	})
}

// sayIfJoins tells that the new form is one that other records have already.
func (h *headingList) sayIfJoins(fields *frame.Fields, headings []access.Heading, entry *widgets.Entry) {
	f, typed := h.screen.frame, entry.Text
	form := access.Heading{IsSubject: headings[0].IsSubject, Text: plain.Clean(typed)}
	if form.Text == "" || slices.Contains(headings, form) {
		return
	}
	frame.Load(f, func(ctx context.Context) (int, error) { return f.Catalogue.Count(ctx, store.Query{Heading: form}) }, func(n int) {
		if n > 0 && entry.Text == typed {
			fields.Hints.Set(widgets.Hint{Text: f.Words.N("headings.joins", n)})
		}
	})
}

func (h *headingList) changed() {
	h.read()
	h.screen.list.Reload()
}
