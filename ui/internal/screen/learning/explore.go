package learning

import (
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/phrase"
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
		var runs, apart []widgets.Run
		reading := s.profile().Read(string([]rune(text)[:min(longest, utf8.RuneCountInString(text))]))
		if mends := phrase.Mends(reading.Mends); len(mends) > 0 {
			apart = []widgets.Run{{Text: f.Words.N("learn.mended", len(mends)) + "\n" + strings.Join(mends, "\n") + "\n\n", Color: theme.ColorNameWarning}}
		}
		for _, level := range reading.Tree() {
			pieces := learn.Pieces(s.profile(), level.Elements)
			own := plainRuns(pieces)
			for i, p := range pieces {
				if own[i].Marked = p.Punctuation; !p.Punctuation {
					own[i].Color = areaColor(p.Area)
				}
			}
			if level.Depth > 0 {
				runs, apart = append(runs, widgets.Run{Text: "\n" + strings.Repeat("      ", level.Depth)}), append(apart, widgets.Run{Text: "\n\n"})
			}
			runs, apart = append(runs, own...), append(apart, takenApart(f, s.profile(), pieces)...)
		}
		whole.Set(runs...)
		parts.Set(apart...)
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
