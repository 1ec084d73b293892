package learning

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/learn"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

func working(f *frame.Frame, lines []learn.Line) string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = phrase.Working(f.Words, line)
	}
	return strings.Join(texts, "\n")
}

func markRun(text string) widgets.Run {
	return widgets.Run{Text: text, Color: look.Punctuation, Style: fyne.TextStyle{Bold: true}}
}

// withMarks sets off what a lesson has between backquotes, with its spaces shown.
func withMarks(text string) []widgets.Run {
	var runs []widgets.Run
	for i, piece := range strings.Split(text, "`") {
		run := widgets.Run{Text: piece}
		if i%2 == 1 {
			if piece != "( )" && piece != "[ ]" {
				piece = phrase.Spaces(piece)
			}
			run = markRun(piece)
			run.Marked, run.Style.Monospace = true, true
		}
		runs = append(runs, run)
	}
	return runs
}

func plainRuns(pieces []learn.Piece) []widgets.Run {
	runs := make([]widgets.Run, len(pieces))
	for i, p := range pieces {
		runs[i].Text = p.Text
		if p.Punctuation {
			runs[i] = markRun(p.Text)
		}
	}
	return runs
}

// takenApart gives each element a line: its text, its name, and why it has its marks.
func takenApart(f *frame.Frame, profile isbd.Profile, pieces []learn.Piece) []widgets.Run {
	var runs, reasons []widgets.Run
	for _, p := range pieces {
		switch {
		case !p.Punctuation:
			text := widgets.Bold(p.Text)
			text.Color = areaColor(p.Area)
			if len(reasons) == 0 {
				reasons = append(reasons, widgets.Run{Text: phrase.Element(f.Words, p.Of.Kind) + "."})
			}
			if p.Of.Doubtful {
				reasons = append(reasons, widgets.Run{Text: " " + f.T("learn.doubtful"), Color: theme.ColorNameWarning})
			}
			runs, reasons = slices.Concat(runs, []widgets.Run{text, {Text: "  →  "}}, reasons, []widgets.Run{{Text: "\n"}}), nil
		case strings.Trim(p.Text, " )]") != "":
			reason := phrase.Why(f.Words, p)
			if p.Skill == learn.AreaMark || p.Skill == learn.Parallels {
				reason = phrase.Element(f.Words, p.Of.Kind) + ". " + reason
			}
			reasons = append(reasons, widgets.Run{Text: reason + " "}, widgets.Muted(profile.Cite(p.Rule)+" "))
		}
	}
	return runs[:max(0, len(runs)-1)]
}

// reasons says what becomes of each line of an item.
func reasons(tr *words.Translator, e learn.Exercise) (runs []widgets.Run) {
	for _, page := range e.Pages() {
		for _, fact := range page.Facts {
			if fact.Why != "" {
				runs = append(runs, widgets.Bold(plain.Shorten(plain.Clean(fact.Printed), 72)), widgets.Run{Text: "  →  " + phrase.Reason(tr, fact.Why) + "\n"})
			}
		}
	}
	return runs
}

// areaColor borrows the colours of the issue code, so that neighbouring areas differ.
func areaColor(area isbd.Area) fyne.ThemeColorName {
	return look.Segment(issuecode.Field(area) % issuecode.FieldCheck)
}
