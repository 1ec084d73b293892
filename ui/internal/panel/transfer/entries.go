package transfer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

func joined(sign string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), sign)
}

// copiesOf says what tells each of a record's first copies, and with whole all that they have.
func copiesOf(tr *words.Translator, copies []model.Copy, whole bool) string {
	var (
		texts []string
		last  string
		same  int
	)
	for i, c := range copies {
		text := joined(" · ", c.Inventory, c.CallNumber, c.Location)
		if c.Issue != (issuecode.Issue{}) {
			text = joined(" · ", phrase.Issue(tr, c.Issue), text)
		}
		if text = cmp.Or(text, tr.T("import.numbered_here")); i == shownCopies {
			text = "…"
		} else if whole {
			text = joined(" · ", text, c.Note, phrase.Kept(c.Kept))
		}
		if same++; i == 0 || text != last {
			texts, last, same = append(texts, text), text, 1
		} else {
			texts[len(texts)-1] = strconv.Itoa(same) + " × " + text
		}
	}
	if whole {
		return strings.Join(texts, "\n")
	}
	return strings.Join(texts, "  |  ")
}

func recordEntry(tr *words.Translator, in store.Incoming) entry {
	r, material := in.Record, "material."+string(in.Record.Material)
	if r.Level == isbd.Analytic {
		material = "material.article"
	}
	var stated []string
	for _, s := range in.Stated {
		reading, _ := s.Read() // One that is refused is shown as it is.
		if len(reading.Unread) == 0 && strings.Contains(s.Text, "^") {
			s.Text = cmp.Or(holdings.Write(reading.Runs, ""), s.Text)
		}
		stated = append(stated, s.Text)
	}
	points := func(is func(access.Kind) bool) string {
		var texts []string
		for _, p := range r.Access {
			if is(p.Kind) {
				texts = append(texts, p.Text)
			}
		}
		return strings.Join(texts, "  ·  ")
	}
	return entry{
		ListRow: widgets.ListRow{
			First: []widgets.Run{{Text: plain.Shorten(r.Text(), 300)}}, Badge: widgets.Run{Text: tr.T(material), Color: theme.ColorNamePrimary},
			Second: []widgets.Run{widgets.Muted(plain.Shorten(cmp.Or(joined("  |  ", append(stated, copiesOf(tr, in.Copies, false))...), tr.T("import.no_copies")), 300))},
		},
		detail: func() []widgets.Run {
			runs := []widgets.Run{{Text: plain.Shorten(r.Text(), 600)}}
			for _, line := range [][2]string{
				{"headings.names", points(access.Kind.IsName)}, {"headings.subjects", points(func(k access.Kind) bool { return k == access.Subject })},
				{"point.class.label", points(func(k access.Kind) bool { return k == access.Class })}, {"column.holdings", strings.Join(stated, "; ")},
				{"field.to.abbreviated_title", r.Abbreviated}, {"column.call_number", in.Shelf.CallNumber},
				{"kept.title", phrase.Kept(r.Kept)}, {"column.copies", copiesOf(tr, in.Copies, true)},
			} {
				if line[1] != "" {
					runs = append(runs, widgets.Bold("\n"+tr.T(line[0])+": "), widgets.Run{Text: plain.Shorten(line[1], 1500)})
				}
			}
			return runs
		},
	}
}

func problemEntry(tr *words.Translator, kind *kindOfProblem) entry {
	const shown = 30
	some := kind.some[:min(len(kind.some), shown)]
	badge := widgets.Run{Text: tr.N("import.warnings", kind.count), Color: theme.ColorNameWarning}
	if kind.leftOut {
		badge = widgets.Run{Text: tr.N("import.damaged_count", kind.count), Color: theme.ColorNameError}
	}
	places, whole := make([]string, len(some)), make([]string, len(some))
	for i, p := range some {
		places[i], whole[i] = tr.Error(p.Place), phrase.Problem(tr, p)
	}
	if kind.count > len(some) {
		whole = append(whole, tr.N("import.more_problems", kind.count-len(some)))
	}
	return entry{
		ListRow: widgets.ListRow{First: []widgets.Run{{Text: tr.Error(some[0].Reason)}}, Badge: badge, Second: []widgets.Run{widgets.Muted(strings.Join(places, " · "))}},
		detail:  func() []widgets.Run { return []widgets.Run{{Text: strings.Join(whole, "\n")}} },
	}
}

func knownEntry(tr *words.Translator, p store.Problem) entry {
	return entry{
		ListRow: widgets.ListRow{First: []widgets.Run{{Text: p.Title}}, Second: []widgets.Run{widgets.Muted(tr.Error(p.Reason))}},
		detail:  func() []widgets.Run { return []widgets.Run{{Text: phrase.Problem(tr, p)}} },
	}
}
