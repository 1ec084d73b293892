package receive

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// picker finds a serial by its words or ISSN. Its list takes the place of the
// form, because a pop-up would take the keyboard from the field.
type picker struct {
	frame *frame.Frame
	entry *widgets.Entry
	list  *frame.RecordList
	show  func(picking bool)
	// lookUp is shown while nothing matches.
	lookUp *widgets.Button
	// due is what the list shows while nothing is typed.
	due dueTitles
}

func newPicker(f *frame.Frame, chosen func(model.Record), show func(picking bool)) *picker {
	p := &picker{frame: f, entry: widgets.NewEntry(), list: f.NewRecordList(), show: show}
	p.list.OnActivated, p.list.OneClick = chosen, true
	p.due = dueTitles{frame: f, list: p.list}
	p.list.Annotate = p.due.annotate
	p.lookUp = f.NewLookUpButton(p.onLookUp)
	p.list.OnLoaded = func(total int) { widgets.Show(p.lookUp, total == 0 && p.entry.Text != "" && p.list.Visible()) }
	p.entry.Overtype = true
	p.entry.SetPlaceHolder(f.T("receive.title_hint"))
	p.entry.SetIcon(theme.SearchIcon())
	p.entry.OnChanged = p.search
	p.entry.OnKey = func(key *fyne.KeyEvent) bool {
		if p.list.Visible() {
			return p.list.HandleKey(key)
		}
		if key.Name == fyne.KeyDown || key.Name == fyne.KeyReturn {
			p.begin()
			return true
		}
		return false
	}
	return p
}

func (p *picker) onLookUp() {
	if p.lookUp.Visible() {
		p.frame.LookUp(p.entry.Text)
	} else {
		p.frame.LookUp("")
	}
}

// begin lists all the serials, those with issues due first, ready for typing.
func (p *picker) begin() {
	p.entry.Load("")
	widgets.Focus(p.entry)
	p.search("")
}

func (p *picker) search(text string) {
	p.show(true)
	if text == "" {
		p.due.begin()
		return
	}
	p.due.stop()
	p.list.Search(store.Query{Text: text, Material: isbd.Serial}, p.frame.T("receive.no_match"))
}
