// Package frame is what every screen is given: the catalogue, the words, and the
// window's dialogs and status bar. All of it belongs to the UI thread.
package frame

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/abbreviation"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/chooser"
	"fasciculo/ui/internal/work"
)

const (
	// SaveDelay gathers a burst of typing into one save, well within a second.
	SaveDelay = 400 * time.Millisecond
	// SlowSave is how long a save may go unanswered before the window says that it is waiting.
	SlowSave = time.Second
	// RetryDelay is how long after a failed save the next is tried.
	RetryDelay = 5 * time.Second
)

// Screen is one page of the window.
type Screen interface {
	Content() fyne.CanvasObject
	// Enter is called each time the screen is shown. It takes the keyboard.
	Enter()
	// Commands fill the screen's menu.
	Commands() []widgets.Command
}

// Leaver is a Screen with something to save when it is left or the window closes.
type Leaver interface {
	Leave()
}

// Follower is a Screen that shows what other desks change. Follow takes neither the keyboard nor the selection.
type Follower interface {
	Follow()
}

// KeyTaker is a Screen that uses keys which its focused widget does not.
type KeyTaker interface {
	TypedKey(*fyne.KeyEvent)
}

// DropTaker is a Screen that takes the files that are dropped on it, which are otherwise imported.
type DropTaker interface {
	Dropped(paths []string)
}

// Routes lead from one screen to another, so that none imports another.
type Routes struct {
	// NewRecord opens Describe on an empty record of a material, or with "" of the last one used.
	NewRecord func(isbd.Material)
	// Describe opens a record, stored or new, for editing.
	Describe func(model.Record)
	// DescribeToReceive opens a stored serial for editing, and Receive on it once it is finished.
	DescribeToReceive func(model.Record)
	// LookUp asks other libraries for a number or a title, or with "" lets one be typed.
	LookUp func(text string)
	// Refresh has the screen read again what it shows.
	Refresh func()
	// Receive opens Receive on a title.
	Receive func(model.Record)
	// ReceiveCode opens Receive on the issue that a code stands for.
	ReceiveCode func(model.Record, issuecode.Code)
	// ReceiveLike opens Receive on a copy's issue: for a further copy, or with another kind for its supplement.
	ReceiveLike func(c model.Copy, kind issuecode.Kind)
	// ShowCopy opens Catalogue on a copy.
	ShowCopy func(model.Copy)
	// Correct opens Receive to correct one copy, or all those of its issue.
	Correct func(c model.Copy, wholeIssue bool)
	// Lesson opens Learn on the lesson that teaches a rule about a kind of element.
	Lesson func(rule string, kind isbd.Kind)
	// Labels opens the batch of labels that is in hand, and Review Catalogue on the records that imports warned of.
	Labels, Review func()
	// Backups opens the list of backups.
	Backups func()
	// Move runs a job that takes the catalogue to a server or from one, and then gives a notice, which takes its new name.
	Move func(title string, job func(context.Context) error, notice string)
	// Restyle rebuilds the window in the language and theme of the settings.
	Restyle func()
}

// Receiving is what Receive has in hand: a title, and any copy that is being corrected.
type Receiving struct {
	Record     model.Record
	Correcting model.Copy
	WholeIssue bool
}

// Frame is the window as the screens see it.
type Frame struct {
	Routes
	Words     *words.Translator
	Catalogue *store.Catalogue
	Window    fyne.Window
	// Receiving outlasts its screen, which a change of language builds anew.
	Receiving Receiving
	Work      *work.Queue
	Status    *Status
	Alerts    Alerts
	// Settings are changed through ChangeSettings.
	Settings model.Settings
	// Ranges are the ISBN ranges that the user has loaded, or nil.
	Ranges *identifier.Ranges
	// titleWords is nil until WithTitleWords has read the catalogue's list, and hasLTWA says whether that had one.
	titleWords *abbreviation.List
	hasLTWA    bool
	// Servers are the built-in ones, and Pause is the time between two of many searches of one.
	Servers []model.Server
	Pause   time.Duration
	// OpenFile shows a file in the system's viewer.
	OpenFile func(path string) error
	// Marked has the records that are marked in Catalogue.
	Marked map[model.RecordID]bool
	// JustFinished is the serial last finished in Describe, until Receive takes it up.
	JustFinished *model.Record
	// Unsaved counts the drafts whose saving has failed, and that closing would lose.
	Unsaved int

	dialogs []*openDialog
	// Choose asks for a file with the desktop's own dialog. Where it is nil or fails, Fyne's is used.
	Choose     func(chooser.Request) (string, error)
	choosing   bool
	storing    settingsStore
	unreceived unreceived
}

// T translates a message.
func (f *Frame) T(key string, args ...string) string { return f.Words.T(key, args...) }

// Load runs a job in the background and passes on its result, or shows its error.
func Load[T any](f *Frame, job func(context.Context) (T, error), done func(T)) {
	LoadUnless(context.Background(), f, job, done)
}

// LoadUnless is Load for a result that is not wanted once ctx is cancelled.
func LoadUnless[T any](ctx context.Context, f *Frame, job func(context.Context) (T, error), done func(T)) {
	work.DoUnless(ctx, f.Work, job, func(result T, err error) {
		if err != nil {
			f.Fail(err)
			return
		}
		done(result)
	})
}

// Change is Load for a job with no result.
// What was done before it is no longer the last action, and so cannot be undone.
func (f *Frame) Change(job func(context.Context) error, done func()) {
	Load(f, func(ctx context.Context) (struct{}, error) { return struct{}{}, job(ctx) }, func(struct{}) {
		f.Status.forget()
		done()
	})
}

// WhenStored runs a function once every job queued so far has been answered.
func (f *Frame) WhenStored(run func()) {
	Load(f, func(context.Context) (struct{}, error) { return struct{}{}, nil }, func(struct{}) { run() })
}

// Pages turns a paged query into the source of a list.
func Pages[T any](ctx context.Context, f *Frame, query func(context.Context, store.Page) ([]T, int, error)) widgets.Source[T] {
	type page struct {
		items []T
		total int
	}
	return func(offset, limit int, loaded func([]T, int)) {
		LoadUnless(ctx, f, func(ctx context.Context) (p page, err error) {
			p.items, p.total, err = query(ctx, store.Page{Offset: offset, Limit: limit})
			return p, err
		}, func(p page) { loaded(p.items, p.total) })
	}
}

// Page lays out a screen: its heading, with any controls beside it, over its body.
func Page(heading string, controls, body fyne.CanvasObject) fyne.CanvasObject {
	title := widgets.Tall(36, widgets.Middle(widgets.NewLine(theme.SizeNameHeadingText, widgets.Bold(heading))))
	return widgets.Inset(8, 14, widgets.Border(widgets.Border(nil, nil, nil, controls, title), nil, nil, nil, body))
}
