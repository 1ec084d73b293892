package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fasciculo/forms/look"
	"fasciculo/model/finding"
)

// Hint is a finding in words, with the action that answers it, if there is one.
type Hint struct {
	Severity finding.Severity
	Text     string
	// Rule is cited after the text.
	Rule string
	// OnRule, unless nil, makes the rule a link.
	OnRule   func()
	FixLabel string
	Fix      func()
}

// Hints shows the hints of a field or form, and takes no room when there are none.
type Hints struct {
	widget.BaseWidget
	column *fyne.Container
	hints  []Hint
}

// NewHints returns an empty list of hints.
func NewHints() *Hints {
	h := &Hints{column: Column(2)}
	h.ExtendBaseWidget(h)
	h.Hide()
	return h
}

// CreateRenderer implements fyne.Widget.
func (h *Hints) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(h.column) }

// Set replaces the hints.
func (h *Hints) Set(hints ...Hint) {
	unchanged := slices.EqualFunc(hints, h.hints, func(a, b Hint) bool {
		return a.Severity == b.Severity && a.Text == b.Text && a.Rule == b.Rule && a.FixLabel == b.FixLabel
	})
	h.hints = hints
	if unchanged {
		return
	}
	h.column.Objects = nil
	for i, hint := range hints {
		icon, ink := SeverityMark(hint.Severity)
		runs := []Run{{Text: hint.Text, Color: ink}}
		actions := Row()
		if hint.Rule != "" && hint.OnRule != nil {
			actions.Add(NewChip(hint.Rule, func() { h.hints[i].OnRule() }))
		} else if hint.Rule != "" {
			runs = append(runs, Muted("  "+hint.Rule))
		}
		if hint.Fix != nil {
			chip := NewChip(hint.FixLabel, func() { h.hints[i].Fix() })
			chip.SetFill(look.Tint)
			actions.Add(chip)
		}
		mark := container.New(layout.NewGridWrapLayout(fyne.NewSquareSize(18)), widget.NewIcon(icon))
		h.column.Add(Border(nil, nil, Middle(mark), Middle(actions), Middle(NewParagraph(look.Small, runs...))))
	}
	Show(h, len(hints) > 0)
	h.Refresh()
	if host.Reveal != nil && slices.ContainsFunc(hints, func(hint Hint) bool { return hint.Severity == finding.Error }) {
		host.Later(0, func() { host.Reveal(h) }) // Once it has been laid out.
	}
}

// Fix runs the first fix on offer, and reports whether there was one.
func (h *Hints) Fix() bool {
	at := slices.IndexFunc(h.hints, func(hint Hint) bool { return hint.Fix != nil })
	if at >= 0 {
		h.hints[at].Fix()
	}
	return at >= 0
}

// SeverityMark returns the icon and colour of a severity. The icons differ in
// shape, so that colour is never the only signal.
func SeverityMark(severity finding.Severity) (fyne.Resource, fyne.ThemeColorName) {
	switch severity {
	case finding.Error:
		return theme.NewErrorThemedResource(theme.ErrorIcon()), theme.ColorNameError
	case finding.Warning:
		return theme.NewWarningThemedResource(theme.WarningIcon()), theme.ColorNameWarning
	default:
		return theme.NewPrimaryThemedResource(theme.InfoIcon()), look.Muted
	}
}
