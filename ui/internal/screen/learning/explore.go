package learning

import (
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
)

// explorer takes apart whatever is typed in it.
type explorer struct{ entry *widgets.Entry }

func (e explorer) focus() { widgets.Focus(e.entry) }

func (s *Screen) onExplore() {
	const longest = 5000
	f, entry := s.frame, widgets.NewWrappingEntry(3)
	whole, parts := widgets.NewParagraph(look.Reading), widgets.NewParagraph(theme.SizeNameText)
	entry.SetPlaceHolder(f.T("learn.explore.hint"))
	entry.OnChanged = func(text string) {
		pieces := learn.Pieces(s.profile(), s.profile().Parse(plain.Shorten(text, longest)))
		runs := plainRuns(pieces)
		for i, p := range pieces {
			runs[i].Marked = p.Punctuation
			if !p.Punctuation {
				runs[i].Color = areaColor(p.Area)
			}
		}
		whole.Set(runs...)
		parts.Set(takenApart(f, s.profile(), pieces)...)
	}
	uncut := learn.Lesson{Example: course().Lessons[0].Example}
	entry.SetText(course().Example(uncut, s.profile()).Text())
	entry.Overtype = true
	head := widgets.Border(nil, nil, nil, widgets.NewChip(f.T("learn.back"), s.back),
		widgets.Middle(widgets.NewLine(theme.SizeNameText, widgets.Bold(f.T("learn.explore.hint")))))
	s.begin(explorer{entry},
		widgets.Border(widgets.Column(6, head, entry), nil, nil, nil,
			widgets.NewCard(14, widgets.NewReader(widgets.Column(14, whole, parts)))))
}
