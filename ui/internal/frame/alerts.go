package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/plain"
)

// Topic is what an alert is about. There is at most one alert of each.
type Topic int

// The topics, from the most pressing.
const (
	LostServer Topic = iota
	UnsavedDraft
	UnstoredReceipts
	ChangedElsewhere
	UnsavedSettings
	FailedBackup
)

// Alerts is a banner for what goes wrong while the user may be typing. A dialog
// would take those keys, and the next space would close it unread.
type Alerts struct {
	raised []alert
	text   *widgets.Text
	banner *widgets.Panel
	// around holds the banner, and is laid out again as that comes and goes.
	around fyne.CanvasObject
}

type alert struct {
	topic   Topic
	message string
}

// Over returns some content with the banner at its foot, in place of any earlier banner.
func (a *Alerts) Over(content fyne.CanvasObject, closeLabel string) fyne.CanvasObject {
	a.text = widgets.NewParagraph(look.Small)
	row := widgets.Border(nil, nil, nil, widgets.Middle(widgets.NewChip(closeLabel, a.Dismiss)), widgets.Middle(a.text))
	a.banner = widgets.NewPanel(look.Highlight, widgets.Inset(5, 14, row))
	a.banner.Square = true
	a.around = widgets.Flush(nil, content, a.banner)
	a.show()
	return a.around
}

// Raise shows a message until it is dismissed or resolved.
func (a *Alerts) Raise(topic Topic, message string) {
	a.raised = append(a.without(topic), alert{topic: topic, message: message})
	slices.SortFunc(a.raised, func(x, y alert) int { return int(x.topic - y.topic) })
	a.show()
}

// Resolve takes away a topic's alert, if there is one.
func (a *Alerts) Resolve(topic Topic) {
	if rest := a.without(topic); len(rest) < len(a.raised) {
		a.raised = rest
		a.show()
	}
}

// Message returns what a topic's alert says, or "" if there is none.
func (a *Alerts) Message(topic Topic) string {
	for _, raised := range a.raised {
		if raised.topic == topic {
			return raised.message
		}
	}
	return ""
}

// Dismiss takes away the alert that is shown.
func (a *Alerts) Dismiss() {
	if len(a.raised) > 0 {
		a.Resolve(a.raised[0].topic)
	}
}

func (a *Alerts) without(topic Topic) []alert {
	return slices.DeleteFunc(slices.Clone(a.raised), func(raised alert) bool { return raised.topic == topic })
}

func (a *Alerts) show() {
	const longest = 420
	if a.banner == nil {
		return
	}
	if len(a.raised) > 0 {
		a.text.Set(widgets.Run{
			Text: plain.Shorten(a.raised[0].message, longest), Color: theme.ColorNameError, Style: fyne.TextStyle{Bold: true},
		})
	}
	widgets.Show(a.banner, len(a.raised) > 0)
	a.around.Refresh()
}
