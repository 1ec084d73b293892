package settings

import (
	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/ui/internal/frame"
)

// libraryFields are the library's name and code, on Settings and the first-start page.
type libraryFields struct {
	frame      *frame.Frame
	name, code *widgets.Entry
	hints      *widgets.Hints
	content    fyne.CanvasObject
	// onRefused, unless nil, brings the hints into view.
	onRefused func()
}

// newLibraryFields stores each new name and valid code.
func newLibraryFields(f *frame.Frame) *libraryFields {
	l := &libraryFields{frame: f, name: widgets.NewEntry(), code: widgets.NewEntry(), hints: widgets.NewHints()}
	l.code.Overtype = true
	l.name.OnChanged = func(name string) {
		f.ChangeSettings(func(settings *model.Settings) { settings.LibraryName = plain.Clean(name) })
	}
	l.code.OnChanged = func(string) {
		// An unfinished code is only pointed out, and the last valid one stands.
		if code, ok := l.check(finding.Tip); ok {
			f.ChangeSettings(func(settings *model.Settings) { settings.LibraryCode = code })
		}
	}
	l.code.OnFocus = func(gained bool) {
		if !gained {
			l.check(finding.Error)
		}
	}
	l.content = widgets.Column(6,
		widgets.Border(nil, nil, nil, widgets.Captioned(f.T("settings.library_code"), widgets.Wide(130, l.code)),
			widgets.Captioned(f.T("settings.library_name"), l.name)),
		l.hints,
		note(f.T("settings.library_code_help")))
	l.load()
	return l
}

func (l *libraryFields) load() {
	l.name.Load(l.frame.Settings.LibraryName)
	l.code.Load(l.frame.Settings.LibraryCode)
	l.hints.Set()
}

// check returns the typed code, which may be empty, or shows what is wrong with it.
func (l *libraryFields) check(severity finding.Severity) (string, bool) {
	code, err := issuecode.ParseLibrary(l.code.Text)
	if err == nil || plain.Clean(l.code.Text) == "" {
		l.hints.Set()
		return code, true
	}
	l.hints.Set(widgets.Hint{Severity: severity, Text: l.frame.Words.Error(err)})
	if l.onRefused != nil {
		l.onRefused()
	}
	return "", false
}

func note(text string) fyne.CanvasObject {
	return widgets.NewParagraph(look.Small, widgets.Muted(text))
}

// languages are each named in their own words, for whoever cannot read the other.
var languages = []widgets.Option[string]{{Value: words.Spanish, Label: "Español"}, {Value: words.English, Label: "English"}}
