package catalogue

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/finding"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// longestKept bounds what is shown of a cell. An export has all of it.
const longestKept = 2000

// link is a text that a click follows, unless follow is nil, with a remark after it.
type link struct {
	text, remark string
	follow       func()
}

// pointsView shows a record's access points, a line for each kind.
type pointsView struct {
	text    *widgets.Text
	runs    []widgets.Run
	links   map[int]link
	content *widgets.Reader
}

func newPointsView() *pointsView {
	v := &pointsView{text: widgets.NewParagraph(look.Small)}
	v.content = widgets.NewReader(widgets.NewTapArea(v.text, func(at fyne.Position) {
		if l := v.links[v.text.RunAt(at)]; l.follow != nil {
			l.follow()
		}
	}))
	return v
}

func (v *pointsView) line(caption string, links ...link) { v.add("\n", caption, links...) }

// add writes some links after their caption, and before that a gap if they are not the first.
func (v *pointsView) add(gap, caption string, links ...link) {
	for i, l := range links {
		if i > 0 {
			v.runs = append(v.runs, widgets.Muted("  ·  "))
		} else if v.runs = append(v.runs, widgets.Bold(gap+caption+": ")); len(v.runs) == 1 {
			v.runs[0].Text = caption + ": "
		}
		run := widgets.Run{Text: l.text}
		if l.follow != nil {
			run.Color, v.links[len(v.runs)] = theme.ColorNamePrimary, l
		}
		if v.runs = append(v.runs, run); l.remark != "" {
			v.runs = append(v.runs, widgets.Muted(" ("+l.remark+")"))
		}
	}
}

// commands offers the links to the keyboard.
func (v *pointsView) commands() (commands []widgets.Command) {
	const most = 14
	for at := range v.runs {
		if l, is := v.links[at]; is && len(commands) < most {
			commands = append(commands, widgets.Command{Label: plain.Shorten(l.text, 70), Run: l.follow})
		}
	}
	return commands
}

func (s *Screen) showPoints(r model.Record, related []marc.Related, doubts []finding.Finding) {
	f, v := s.frame, s.points
	v.runs, v.links = nil, map[int]link{}
	for _, doubt := range doubts {
		v.runs = append(v.runs, widgets.Run{Text: f.Words.Error(doubt) + "\n", Color: theme.ColorNameWarning})
	}
	if len(doubts) > 0 {
		v.add("", f.T("review.title"), link{text: f.T("review.mark"), follow: func() { s.markReviewed([]model.Record{r}) }})
	}
	byKind := map[access.Kind][]link{}
	for _, p := range r.Access {
		l, kind := link{text: p.Text, remark: forms.RoleName(f.Words, p.Role)}, p.Kind
		if h := p.Heading(); h.Text != "" {
			l.follow = func() { s.showHeading(h) }
		}
		if kind.IsName() {
			kind = access.Person
		} else if kind == access.Class {
			l.remark = forms.SchemeName(f.Words, p.Source)
		}
		if !slices.ContainsFunc(byKind[kind], func(other link) bool { return other.text == l.text && other.remark == l.remark }) {
			byKind[kind] = append(byKind[kind], l)
		}
	}
	v.line(f.T("headings.names"), byKind[access.Person]...)
	v.line(f.T("headings.subjects"), byKind[access.Subject]...)
	for _, title := range related {
		v.line(title.Relation, link{text: title.Title, follow: func() { s.showRelated(r.ID, title) }})
	}
	if host := r.Host.Record; host != 0 {
		v.line(f.T("area.9.short"), link{text: f.T("access.show_host"), follow: func() {
			f.LoadRecord(host, func(r model.Record) { s.follow(r.Title(), store.Query{Only: store.Chosen(r.ID)}) })
		}})
	}
	v.line(f.T("access.titles"), byKind[access.Title]...)
	if r.Abbreviated != "" {
		v.line(f.T("abbreviation.title"), link{text: r.Abbreviated, remark: f.T("abbreviation.copies"), follow: func() { f.Copy(r.Abbreviated) }})
	}
	v.line(f.T("point.class.label"), byKind[access.Class]...)
	if r.Language != "" {
		v.line(f.T("access.language"), link{text: access.Languages.Of(r.Language).Name(f.Words.Language())})
	}
	if r.Country != "" {
		v.add("     ", f.T("access.country"), link{text: access.Countries.Of(access.Nation(r.Country)).Name(f.Words.Language())})
	}
	for _, address := range r.URLs {
		v.line(f.T("point.url.label"), s.webLink(address))
	}
	for _, cell := range r.Kept.All() {
		v.line(cell.Heading, link{text: plain.Shorten(cell.Text, longestKept)})
	}
	v.text.Set(v.runs...)
	widgets.Show(s.pointsBox, len(v.runs) > 0)
	v.content.Refresh()
	v.content.RevealRange(0, 0)
}

// webLink opens only a page of the web: another kind of address could run a program.
func (s *Screen) webLink(address string) link {
	l := link{text: plain.Shorten(address, 70)}
	if strings.HasPrefix(address, "www.") {
		address = "https://" + address
	}
	if page, err := url.Parse(address); err == nil && (page.Scheme == "http" || page.Scheme == "https") {
		l.follow = func() {
			if err := fyne.CurrentApp().OpenURL(page); err != nil {
				s.frame.Fail(err)
			}
		}
	}
	return l
}

func (s *Screen) showHeading(h access.Heading) {
	in := store.InNames
	if h.IsSubject {
		in = store.InSubjects
	}
	s.follow(h.Text, store.Query{Heading: h, In: in})
}

func (s *Screen) showRelated(of model.RecordID, title marc.Related) {
	f, found := s.frame, 0
	frame.Load(f, func(ctx context.Context) (q store.Query, err error) {
		if q, err = f.Catalogue.FindRelated(ctx, of, title); err == nil {
			found, err = f.Catalogue.Count(ctx, q)
		}
		return q, err
	}, func(q store.Query) {
		if found == 0 {
			f.Status.Note(f.T("access.not_held", title.Title))
		} else {
			s.follow(title.Title, q)
		}
	})
}
