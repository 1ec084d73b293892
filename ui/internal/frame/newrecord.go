package frame

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

// NewRecordCommands start a record of each kind of material, or as a copy of another.
func (f *Frame) NewRecordCommands() []widgets.Command {
	var commands []widgets.Command
	for _, option := range f.MaterialOptions() {
		commands = append(commands, widgets.Command{Label: option.Label, Run: func() { f.NewRecord(option.Value) }})
	}
	return append(commands, widgets.Command{Label: f.T("material.article"), Run: func() { f.Describe(f.blankArticle(isbd.Serial)) }}, widgets.Command{},
		widgets.Command{Label: f.T("lookup.new"), Run: func() { f.LookUp("") }},
		widgets.Command{Label: f.T("describe.copy_of"), Run: func() { f.PickRecord(f.T("describe.copy_of_title"), store.Query{}, f.Duplicate) }})
}

// ChooseMaterial opens a menu under an object, to start a new record.
func (f *Frame) ChooseMaterial(under fyne.CanvasObject) { widgets.Menu(under, f.NewRecordCommands()) }

func (f *Frame) blankArticle(material isbd.Material) model.Record {
	return model.Record{Description: isbd.Description{Material: material, Level: isbd.Analytic, Profile: cmp.Or(f.Settings.Profile, isbd.General)}}
}

// CatalogueArticle starts the record of an article in a copy's issue, or of a chapter in its book.
func (f *Frame) CatalogueArticle(in model.Copy) {
	f.LoadRecord(in.Record, func(host model.Record) {
		r := f.blankArticle(host.Material)
		r.Host, host.Profile = model.Host{Record: host.ID, Issue: in.Issue}, r.Profile
		r.Points = access.Points{Language: host.Language, Country: host.Country}
		r.Elements = []isbd.Element{{Kind: isbd.Host, Text: host.AsHost()}}
		if in.IssueID != 0 {
			r.Elements = append(r.Elements, isbd.Element{Kind: isbd.HostIssue, Text: phrase.Issue(f.Words, in.Captioned())})
		}
		f.Describe(r)
	})
}

// Duplicate starts a record as a copy of another.
func (f *Frame) Duplicate(r model.Record) {
	r.ID, r.Final, r.Kept, r.Access = 0, false, "", slices.Clone(r.Access)
	for i := range r.Access {
		r.Access[i].Field = 0
	}
	f.Describe(r)
}
