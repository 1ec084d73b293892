package exchange

import (
	"cmp"
	"context"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/tabular"
	"fasciculo/store"
)

// Rows is what each row of a spreadsheet is. The empty Rows is Records.
type Rows string

// The kinds of row.
const (
	Records Rows = "records"
	Issues  Rows = "issues"
	Copies  Rows = "copies"
)

// writeSheet ends each row with the cells that are kept with its record or its copy, under their headings.
func (e Export) writeSheet(ctx context.Context, catalogue *store.Catalogue, records iter.Seq2[store.Whole, error], out io.Writer) error {
	kept, ofCopies, err := catalogue.KeptHeadings(ctx, e.Query)
	if err != nil {
		return err
	}
	columns, write := slices.Concat(recordColumns, pointColumns), tabular.WriteCSV
	switch e.Rows {
	case Issues:
		columns, kept = issueColumns, ofCopies
	case Copies:
		columns, kept = copyColumns, ofCopies
	default:
	}
	if e.Format == XLSX {
		write = tabular.WriteXLSX
	}
	header := make([]tabular.Column, len(columns))
	for i, column := range columns {
		header[i] = tabular.Column{
			Name:  column.Name(e.Words),
			Share: max(1, map[Column]float32{Title: 5, Description: 8, Code: 3.5, Responsibility: 3, Publisher: 3, BoundIssues: 3}[column]),
			Count: column == CopyCount,
		}
	}
	for _, heading := range kept {
		header = append(header, tabular.Column{Name: heading, Share: 2})
	}
	var failed error
	err = write(out, header, func(yield func([]string) bool) {
		for w, err := range records {
			failed = err
			if err != nil {
				return
			}
			for _, c := range e.rowsOf(w) {
				cells := make([]string, len(columns))
				for i, column := range columns {
					cells[i] = cmp.Or(e.copyCell(c, column), e.recordCell(w, column))
				}
				for _, heading := range kept {
					cells = append(cells, strings.Join(c.Kept.Texts(heading), " | "))
				}
				if !yield(cells) {
					return
				}
			}
		}
	})
	return cmp.Or(failed, err)
}

// rowsOf returns a copy for each of a record's rows. In the row of an issue, its Number counts those held.
func (e Export) rowsOf(w store.Whole) []model.Copy {
	if e.Rows == Copies {
		return w.Copies
	} else if e.Rows != Issues {
		return []model.Copy{{Kept: w.Kept}}
	}
	var issues []model.Copy
	places := map[model.IssueID]int{}
	for _, c := range w.Copies {
		if at, seen := places[c.IssueID]; seen && !c.Withdrawn {
			issues[at].Number, issues[at].Kept = issues[at].Number+1, issues[at].Kept.And(c.Kept)
		} else if c.IssueID != 0 && !c.Withdrawn {
			c.Number, places[c.IssueID] = 1, len(issues)
			issues = append(issues, c)
		}
	}
	return issues
}

func (e Export) copyCell(c model.Copy, column Column) string {
	switch {
	case column == Kind && c.Issue.Kind != issuecode.Ordinary:
		return e.Words.T("issue.kind_" + string(c.Issue.Kind))
	case column == CopyNumber || column == CopyCount:
		return strconv.Itoa(c.Number)
	case column == Withdrawn && c.Withdrawn:
		return "x"
	case e.Rows != Issues && e.Rows != Copies:
		return ""
	}
	cells := [...]string{
		c.Issue.Year, c.Issue.Volume, c.Issue.Number, c.Issue.Part, c.Code.String(), c.Inventory, c.CallNumber, c.Location, c.Note,
		c.Issue.When, c.Issue.Series, c.BoundIn, c.Volume.Holds,
	}
	columns := []Column{Year, Volume, Number, Part, Code, Inventory, CallNumber, Location, CopyNote, When, IssueSeries, BoundIn, BoundIssues}
	if at := slices.Index(columns, column); at >= 0 {
		return cells[at]
	}
	return ""
}

func (e Export) recordCell(w store.Whole, column Column) string {
	texts := func(kind isbd.Kind, keep func(string) (string, bool)) (all []string) {
		for _, element := range w.Elements {
			if text, kept := keep(element.Text); element.Kind == kind && kept {
				all = append(all, text)
			}
		}
		return all
	}
	switch column {
	case RecordNumber:
		return strconv.FormatInt(int64(w.ID), 10)
	case Material:
		return e.Words.T("material." + string(w.Material))
	case Title:
		return w.Title()
	case Frequency:
		return isbd.Frequency(w.Elements)
	case Notes:
		frequency := isbd.Frequency(w.Elements)
		return strings.Join(texts(isbd.Note, func(text string) (string, bool) { return text, text != frequency }), " | ")
	case ISSN, ISBN:
		return strings.Join(texts(isbd.Number, func(text string) (string, bool) {
			return strings.CutPrefix(text, strings.ToUpper(string(column))+" ")
		}), "; ")
	case Holdings:
		return Statement(w)
	case Names, Subjects, Class:
		var all []string
		for _, p := range w.Access {
			if column == Names && p.Kind.IsName() || column == Subjects && p.Kind == access.Subject || column == Class && p.Kind == access.Class {
				all = append(all, p.Text)
			}
		}
		return strings.Join(all, " | ")
	case Language:
		return w.Language
	case Country:
		return w.Country
	case URL:
		return strings.Join(w.URLs, " | ")
	case Year:
		return ""
	case Description:
		return isbd.General.Text(w.Elements)
	default:
		for _, c := range columnKinds {
			if c.column == column {
				return isbd.First(w.Elements, c.kind)
			}
		}
		return ""
	}
}
