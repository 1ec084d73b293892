// Package lookup copies records from other libraries' catalogues, and completes ours from them.
package lookup

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/work"
)

// Request says what is looked up, and what for.
type Request struct {
	// Query, unless it is empty, is asked at once.
	Query remote.Query
	// Ours, unless it is the zero value, is a stored record to complete. Changed follows that, and its undoing.
	Ours    model.Record
	Changed func()
	// Receiving takes a serial to Receive at once, for someone who has an issue in hand.
	Receiving bool
}

// offer is a record that was found, and any of ours that has its number.
type offer struct {
	remote.Found
	held model.Record
}

// asking is one server's part in a search.
type asking struct {
	name     string
	answered bool
	result   remote.Result
	failure  error
}

type search struct {
	Request
	frame        *frame.Frame
	fields       *frame.Fields
	text, author *widgets.Entry
	completing   *widgets.Check
	list         *widgets.List[*offer]
	preview      *forms.Preview
	points       *widgets.Text
	progress     *widgets.Text
	closeDialog  func()

	latest work.Latest
	// asked is the query that the offers answer.
	asked   remote.Query
	servers []*asking
	offers  []*offer
	// moved is set once the user has picked a row, which then stays picked as others arrive.
	moved bool
	// copying is set while a draft is being stored.
	copying bool
}

// Show opens the search.
func Show(f *frame.Frame, r Request) {
	s := &search{Request: r, frame: f, fields: f.NewFields(), preview: forms.NewPreview("")}
	s.points, s.progress = widgets.NewParagraph(look.Small), widgets.NewParagraph(look.Small)
	var text, author fyne.CanvasObject
	s.text, text = s.fields.Add("lookup.text", r.Query.Text())
	s.author, author = s.fields.Add("lookup.author", r.Query.Author)
	s.text.OnKey, s.author.OnKey = s.onKey, s.onKey
	s.list = widgets.NewList(s.row)
	s.list.OnSelected, s.list.OnActivated, s.list.OnMoved = s.onSelected, s.choose, func() { s.moved = true }
	s.completing = widgets.NewCheck(f.T("lookup.completing", nameOf(f, r.Ours)), r.Ours.ID != 0, nil)
	widgets.Show(s.completing, r.Ours.ID != 0)

	buttons := widgets.Captioned(" ", widgets.Row(widgets.NewButton(f.T("lookup.search"), theme.SearchIcon(), s.begin),
		widgets.Tipped(widgets.NewButton(f.T("servers.short"), nil, s.onServers), f.T("servers.tip"))))
	top := widgets.Column(4, widgets.Border(nil, nil, nil, buttons, widgets.Shares([]float32{300, 170}, text, author)), s.completing)
	detail := widgets.NewCard(10, widgets.Border(nil, widgets.Tall(130, widgets.NewReader(s.points)), nil, nil, s.preview))
	s.closeDialog = f.Ask(frame.Dialog{
		Title: f.T("lookup.title"), Size: fyne.NewSize(920, 500), Focus: s.fields.Focus, OnDismiss: s.latest.Cancel,
		Content: widgets.Border(top, widgets.Tall(60, widgets.NewReader(widgets.Column(0, s.fields.Hints, s.progress))), nil, nil, widgets.Halves(s.list, detail)),
		Confirm: f.T("lookup.use"), Valid: func() bool {
			s.onEnter()
			return false
		},
	})
	if s.showServers(); r.Query != (remote.Query{}) {
		s.start(r.Query)
	}
}

func (s *search) onServers() {
	ShowServers(s.frame, func() {
		if s.asked == (remote.Query{}) {
			s.showServers()
		} else if !slices.EqualFunc(s.servers, chosen(s.frame), func(a *asking, b model.Server) bool { return a.name == b.Name && a.failure == nil }) {
			s.start(s.asked)
		}
	})
}

// showServers says where a search would go, before anything is sent.
func (s *search) showServers() {
	s.showOffers("lookup.ready")
	s.progress.Set(widgets.Run{Text: whereAsked(s.frame)})
}

func (s *search) onKey(key *fyne.KeyEvent) bool {
	if key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter {
		s.onEnter()
		return true
	}
	return s.list.HandleKey(key)
}

// onEnter searches for what has been typed, or takes the selected record if that has been done.
func (s *search) onEnter() {
	q, _ := remote.ReadQuery(s.text.Text, s.author.Text) // begin says what is wrong.
	if selected, isAny := s.list.Selected(); isAny && q == s.asked {
		s.choose(selected)
	} else if q != s.asked || !s.isWaiting() {
		s.begin()
	}
}

func (s *search) isWaiting() bool {
	return slices.ContainsFunc(s.servers, func(a *asking) bool { return !a.answered })
}

func (s *search) begin() {
	q, err := remote.ReadQuery(s.text.Text, s.author.Text)
	if !s.fields.Accept(err) {
		s.latest.Cancel()
		s.asked, s.servers, s.offers = remote.Query{}, nil, nil
		s.showServers()
		return
	}
	if own := s.Query.Number(); own != "" && q.Number() != "" && q.Number() != own {
		s.completing.Load(false) // It is another item's cover.
	}
	s.start(q)
}

// start asks the servers side by side, each on a queue of its own.
func (s *search) start(q remote.Query) {
	f, ctx := s.frame, s.latest.Next()
	s.asked, s.servers, s.offers, s.moved = q, nil, nil, false
	for _, server := range chosen(f) {
		a, options := &asking{name: server.Name}, optionsOf(f)
		s.servers = append(s.servers, a)
		work.DoUnless(ctx, f.Work.Beside(), func(ctx context.Context) (remote.Result, error) {
			o, err := options()
			if err != nil {
				return remote.Result{}, err
			}
			return remote.NewClient(server, o).Search(ctx, q)
		}, func(result remote.Result, failure error) {
			frame.LoadUnless(ctx, f, func(ctx context.Context) ([]*offer, error) { return offersOf(ctx, f, result.Found) }, func(offers []*offer) {
				a.answered, a.result, a.failure = true, result, failure
				s.onAnswer(offers)
			})
		})
	}
	s.fields.Hints.Set()
	s.fields.Focus()
	if s.text.SelectAll(); len(s.servers) == 0 {
		s.showServers()
	} else {
		s.onAnswer(nil)
	}
}

func (s *search) onAnswer(offers []*offer) {
	picked, _ := s.list.Selected()
	s.offers = append(s.offers, offers...)
	slices.SortStableFunc(s.offers, func(a, b *offer) int { return remote.Better(a.Found, b.Found) })
	switch {
	case s.isWaiting():
		s.showOffers("lookup.searching")
	case !slices.ContainsFunc(s.servers, func(a *asking) bool { return a.failure == nil }):
		s.showOffers("lookup.no_answer")
	case s.asked.Number() != "":
		s.showOffers("lookup.none_by_number")
	default:
		s.showOffers("lookup.none_by_words")
	}
	if s.moved {
		s.list.Select(slices.Index(s.offers, picked))
	}
	var runs []widgets.Run
	for _, a := range s.servers {
		runs = append(runs, widgets.Bold(a.name+": "), s.state(a), widgets.Run{Text: "\n"})
	}
	s.progress.Set(runs[:len(runs)-1]...)
}

func (s *search) state(a *asking) widgets.Run {
	tr := s.frame.Words
	said := []string{tr.N("lookup.found", len(a.result.Found))}
	switch {
	case !a.answered:
		return widgets.Muted(tr.T("lookup.waiting"))
	case a.failure != nil:
		_, ink := widgets.SeverityMark(finding.Error)
		return widgets.Run{Text: tr.Error(a.failure), Color: ink}
	case len(a.result.Found) == 0:
		said[0] = tr.T("lookup.nothing")
	}
	return widgets.Muted(strings.Join(append(said, phrase.Remarks(tr, a.result)...), " "))
}

func (s *search) showOffers(whenEmpty string) {
	s.preview.Set(nil)
	s.points.Set()
	s.list.Load(widgets.Items(func() []*offer { return s.offers }), s.frame.T(whenEmpty))
}

func (s *search) row(o *offer) widgets.ListRow {
	row := widgets.ListRow{
		First:  []widgets.Run{widgets.Bold(o.Name())},
		Second: []widgets.Run{{Text: o.Source + "  ·  "}, widgets.Muted(imprint(o.Record))},
	}
	if o.held.ID != 0 && o.held.ID != s.Ours.ID {
		row.Badge, row.Tip = widgets.Run{Text: s.frame.T("lookup.held"), Color: theme.ColorNameWarning}, s.frame.T("lookup.held_as", nameOf(s.frame, o.held))
	}
	return row
}

func (s *search) onSelected(o *offer) {
	f := s.frame
	s.preview.Set(o.Lines(f.Settings.Layout()))
	material := o.Material
	if o.Level == isbd.Analytic {
		material = store.Articles
	}
	runs := []widgets.Run{widgets.Bold(f.T("material."+string(material)) + "  ·  " + o.Source + "\n")}
	if o.IsGarbled {
		runs = append(runs, widgets.Run{Text: f.T("lookup.garbled") + "\n", Color: theme.ColorNameWarning})
	}
	var points []string
	for _, p := range o.Access {
		points = append(points, p.Text)
	}
	s.points.Set(append(runs, widgets.Muted(strings.Join(append(points, o.URLs...), "  ·  ")))...)
}
