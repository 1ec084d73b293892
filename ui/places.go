package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/screen/catalogue"
	"fasciculo/ui/internal/screen/describe"
	"fasciculo/ui/internal/screen/desk"
	"fasciculo/ui/internal/screen/labelling"
	"fasciculo/ui/internal/screen/learning"
	"fasciculo/ui/internal/screen/receive"
	"fasciculo/ui/internal/screen/settings"
)

// place is a screen of the rail. Its texts are translated under "screen.<name>".
type place struct {
	name  string
	key   fyne.KeyName
	icon  func() fyne.Resource
	build func(*frame.Frame) frame.Screen
}

var (
	cataloguePlace = &place{"catalogue", fyne.Key1, theme.SearchIcon, func(f *frame.Frame) frame.Screen { return catalogue.New(f) }}
	describePlace  = &place{"describe", fyne.Key2, theme.DocumentCreateIcon, func(f *frame.Frame) frame.Screen { return describe.New(f) }}
	receivePlace   = &place{"receive", fyne.Key3, theme.DownloadIcon, func(f *frame.Frame) frame.Screen { return receive.New(f) }}
	labelsPlace    = &place{"labels", fyne.Key4, theme.DocumentPrintIcon, labelling.New}
	deskPlace      = &place{"desk", fyne.Key5, theme.AccountIcon, desk.New}
	learnPlace     = &place{"learn", fyne.Key6, theme.QuestionIcon, func(f *frame.Frame) frame.Screen { return learning.New(f) }}
	settingsPlace  = &place{"settings", fyne.Key7, theme.SettingsIcon, settings.New}

	places = []*place{cataloguePlace, describePlace, receivePlace, labelsPlace, deskPlace, learnPlace, settingsPlace}
)
