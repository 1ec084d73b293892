package frame

import (
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/ui/internal/phrase"
)

// Arrival is an issue of a title.
type Arrival struct {
	Record model.RecordID
	Issue  issuecode.Issue
}

func (a Arrival) is(b Arrival) bool {
	return a.Record == b.Record && a.Issue.Identity() == b.Issue.Identity()
}

// unreceived is what the UnstoredReceipts alert tells of. It outlasts the screens, which may be built again.
type unreceived struct {
	arrivals []Arrival
	cause    error
}

// NotReceived names issues in an alert, until each has been received or the alert is dismissed.
func (f *Frame) NotReceived(cause error, arrivals ...Arrival) {
	if f.Alerts.Message(UnstoredReceipts) == "" {
		f.unreceived.arrivals = nil
	}
	f.unreceived.cause = cause
	for _, arrival := range arrivals {
		if !slices.ContainsFunc(f.unreceived.arrivals, arrival.is) {
			f.unreceived.arrivals = append(f.unreceived.arrivals, arrival)
		}
	}
	f.showUnreceived()
}

// Received takes an issue out of that alert.
func (f *Frame) Received(arrival Arrival) {
	if f.Alerts.Message(UnstoredReceipts) != "" {
		f.unreceived.arrivals = slices.DeleteFunc(f.unreceived.arrivals, arrival.is)
		f.showUnreceived()
	}
}

func (f *Frame) showUnreceived() {
	var issues []string
	for _, arrival := range f.unreceived.arrivals {
		issues = append(issues, phrase.Issue(f.Words, arrival.Issue))
	}
	if len(issues) == 0 {
		f.Alerts.Resolve(UnstoredReceipts)
		return
	}
	f.Alerts.Raise(UnstoredReceipts,
		f.Words.N("receive.not_received", len(issues), strings.Join(issues, "; "), f.Explain(f.unreceived.cause)))
}
