package labels

import (
	"fasciculo/labels/report"
	"fasciculo/model/isbd"
	"fasciculo/model/stationery"
	"fasciculo/model/tabular"
)

// MaxDescriptions is the most descriptions that one document takes.
//
// Deprecated: use report.MaxDescriptions.
const MaxDescriptions = report.MaxDescriptions

// Item is one numbered entry of a handout.
//
// Deprecated: use report.Item.
type Item = report.Item

// Section is a part of a handout.
//
// Deprecated: use report.Section.
type Section = report.Section

// Bibliography lays descriptions out as a list.
//
// Deprecated: use report.Bibliography.
func Bibliography(title string, descriptions []isbd.Description, paper stationery.Paper) (*Document, error) {
	return report.Bibliography(title, descriptions, paper)
}

// Cards lays descriptions out on catalogue cards.
//
// Deprecated: use report.Cards.
func Cards(descriptions []isbd.Description, paper stationery.Paper) (*Document, error) {
	return report.Cards(descriptions, paper)
}

// Handout lays out one section or more.
//
// Deprecated: use report.Handout.
func Handout(paper stationery.Paper, sections ...Section) *Document {
	return report.Handout(paper, sections...)
}

// Table lays a table out.
//
// Deprecated: use report.Table.
func Table(table tabular.Table, paper stationery.Paper) *Document { return report.Table(table, paper) }
