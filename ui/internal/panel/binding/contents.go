package binding

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// contents is the dialog of the issues in a volume or a sending.
type contents struct {
	Tasks
	read  func(context.Context) (model.Gathering, error)
	shown model.Gathering
	about *widgets.Text
	table *widgets.Table
	close func()
}

// ShowVolume lists the issues that are bound in a volume.
func (t Tasks) ShowVolume(volume model.Copy) {
	f := t.frame
	t.showContents(f.T("binding.volume_title", volume.Inventory), true, func(ctx context.Context) (model.Gathering, error) {
		return f.Catalogue.VolumeIssues(ctx, volume)
	})
}

func (t Tasks) showSending(s model.Sending) {
	f := t.frame
	t.showContents(phrase.SlipHeading(f.Words, s), false, func(ctx context.Context) (model.Gathering, error) {
		now, err := f.Catalogue.Sending(ctx, s.ID)
		return now.Gathering, err
	})
}

// showContents offers, with leads, what leads to another screen. A dialog that lies over another cannot.
func (t Tasks) showContents(title string, leads bool, read func(context.Context) (model.Gathering, error)) {
	f := t.frame
	frame.Load(f, read, func(g model.Gathering) {
		c := &contents{read: read, about: widgets.NewParagraph(theme.SizeNameText), table: widgets.NewTable()}
		c.Tasks = t.then(c.reload)
		commands := []widgets.Command{{Label: f.T("binding.take_out"), Run: c.onTakeOut}}
		if leads {
			commands = append(commands,
				widgets.Command{Label: f.T("binding.correct"), Run: c.leaving(func(issue model.Copy) { f.Correct(issue, true) })},
				widgets.Command{Label: f.T("binding.article"), Run: c.leaving(f.CatalogueArticle)})
		}
		buttons := widgets.Row()
		for _, command := range commands {
			buttons.Add(widgets.NewButton(command.Label, nil, command.Run))
		}
		c.table.Actions = func(rows [][]string) []widgets.Command {
			if len(rows) > 1 {
				return nil
			}
			return commands
		}
		c.about.Resize(fyne.NewSize(640, 0)) // Its height follows from its width.
		c.show(g)
		closeDialog := f.Ask(frame.Dialog{
			Title: title, Content: widgets.Border(widgets.Tall(60, c.about), buttons, nil, nil, c.table.Content), Size: fyne.NewSize(640, 440),
			Focus: c.table.Focus, OnDismiss: func() { c.close = nil },
		})
		c.close = func() {
			c.close = nil
			closeDialog()
		}
	})
}

func (c *contents) show(g model.Gathering) {
	tr, at := c.frame.Words, c.table.Index()
	c.shown = g
	c.about.Set(widgets.Bold(phrase.Gathering(tr, g)), widgets.Muted(" · "+tr.N("binding.issues", len(g.Copies))+"\n"+
		plain.Abridge(strings.Join(phrase.Lacking(tr, g), " "), 160)))
	c.table.Show(phrase.Gathered(tr, g), "")
	c.table.Select(at)
}

// reload does nothing once the dialog is closed, when an undo may still come.
func (c *contents) reload() {
	if c.close != nil {
		frame.Load(c.frame, c.read, c.show)
	}
}

func (c *contents) leaving(open func(model.Copy)) func() {
	return func() {
		c.close()
		open(c.shown.Copies[c.table.Index()])
	}
}

func (c *contents) onTakeOut() {
	f, issue := c.frame, c.shown.Copies[c.table.Index()]
	frame.Load(f, func(ctx context.Context) (store.TakenOut, error) { return f.Catalogue.TakeOut(ctx, issue.ID) }, func(taken store.TakenOut) {
		c.done(f.T("binding.taken_out", phrase.Copy(f.Words, issue)), model.Copy{},
			func(ctx context.Context) error { return f.Catalogue.UndoTakeOut(ctx, taken) })
	})
}
