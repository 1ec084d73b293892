package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver"
	"fyne.io/fyne/v2/widget"

	"fasciculo/ui/internal/chooser"
)

// BrowseFolder asks for a folder with the desktop's own dialog, or failing that with Fyne's.
func (f *Frame) BrowseFolder(title string, chosen func(path string)) {
	f.browse(chooser.Request{Title: title, Accept: f.T("common.choose"), Folder: true}, chosen, func() *dialog.FileDialog {
		return dialog.NewFolderOpen(func(folder fyne.ListableURI, _ error) {
			if folder != nil {
				chosen(folder.Path())
			}
		}, f.Window)
	})
}

func (f *Frame) browseFile(title string, chosen func(path string)) {
	f.browse(chooser.Request{Title: title, Accept: f.T("toolkit.open")}, chosen, func() *dialog.FileDialog {
		fallback := dialog.NewFileOpen(func(file fyne.URIReadCloser, _ error) {
			if file != nil {
				_ = file.Close() // Only its name was wanted.
				chosen(file.URI().Path())
			}
		}, f.Window)
		fallback.SetFilter(notOwn{f})
		return fallback
	})
}

// notOwn hides the catalogue's files from Fyne's dialog, which opens what it lists. Closing one would drop SQLite's lock.
type notOwn struct{ *Frame }

func (f notOwn) Matches(file fyne.URI) bool { return f.RefuseOwn(file.Path()) == nil }

func (f *Frame) browse(request chooser.Request, chosen func(path string), fallback func() *dialog.FileDialog) {
	fallBack := func() {
		fynes := fallback()
		fynes.SetTitleText(request.Title)
		fynes.SetView(dialog.ListView) // Its grid cuts names short.
		fynes.Show()
		f.translatePlaces(f.Window.Canvas().Overlays().Top())
		fynes.Resize(f.fitted(fyne.NewSize(800, 560), fyne.NewSquareSize(20)))
	}
	if f.Choose == nil {
		fallBack()
		return
	} else if f.choosing {
		return
	}
	if native, ok := f.Window.(driver.NativeWindow); ok {
		native.RunNative(func(context any) {
			if x11, ok := context.(driver.X11WindowContext); ok {
				request.Parent = x11.WindowHandle
			}
		})
	}
	f.choosing = true
	go func() { // Not on the work queue, which must go on, and is waited for when the window closes.
		path, err := f.Choose(request)
		f.Work.Later(0, func() {
			if f.choosing = false; err != nil {
				fallBack()
			} else if path != "" {
				chosen(path)
			}
		})
	}()
}

// translatePlaces finds the list of usual folders in Fyne's dialog, which names them in English whatever the language.
func (f *Frame) translatePlaces(object fyne.CanvasObject) {
	switch o := object.(type) {
	case *widget.PopUp:
		f.translatePlaces(o.Content)
	case *container.Split:
		f.translatePlaces(o.Leading)
	case *fyne.Container:
		for _, child := range o.Objects {
			f.translatePlaces(child)
		}
	case *widget.List:
		update := o.UpdateItem
		o.UpdateItem = func(at widget.ListItemID, row fyne.CanvasObject) {
			update(at, row)
			f.translatePlaces(row)
		}
		o.Refresh()
	case *widget.Label:
		for _, name := range f.Words.List("toolkit.place." + o.Text) {
			o.SetText(name)
		}
	}
}
