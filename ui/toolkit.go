package ui

import (
	"encoding/json"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"fasciculo/assets/words"
)

// toolkitWords pairs each of Fyne's own messages that the window shows with its key in ours.
var toolkitWords = []struct{ fynes, ours string }{
	{"Quit", "shell.quit"}, {"Cancel", "common.cancel"}, {"Copy", "common.copy"}, {"Cut", "toolkit.cut"}, {"Paste", "toolkit.paste"},
	{"Select all", "toolkit.select_all"}, {"Undo", "toolkit.undo"}, {"Redo", "toolkit.redo"},
	{"Open", "toolkit.open"}, {"File", "shell.file"}, {"Folder", "toolkit.folder"}, {"Favourites", "toolkit.favourites"},
	{"New Folder", "toolkit.new_folder"}, {"Create Folder", "toolkit.create_folder"},
	{"Show Hidden Files", "toolkit.show_hidden"}, {"file.name", "toolkit.name"}, {"file.parent", "toolkit.parent"},
}

// translateToolkit makes Fyne's menus and file dialog speak the window's
// language. Fyne always uses the system's, so these replace its words for that.
func translateToolkit(tr *words.Translator) {
	messages := map[string]string{}
	for _, pair := range toolkitWords {
		messages[pair.fynes] = tr.T(pair.ours)
	}
	data, err := json.Marshal(messages)
	for _, locale := range []fyne.Locale{"en", fyne.Locale(lang.SystemLocale().LanguageString())} {
		if err == nil {
			err = lang.AddTranslationsForLocale(data, locale)
		}
	}
	if err != nil {
		fyne.LogError("translating Fyne's own words", err)
	}
}

// keyName returns a key, and any Shift before it, as the keyboards of a language name them.
func keyName(tr *words.Translator, key fyne.KeyName, shift bool) string {
	name := string(key)
	for _, translated := range tr.List("help.key." + name) {
		name = translated
	}
	if shift {
		return tr.T("help.key.Shift") + "+" + name
	}
	return name
}
