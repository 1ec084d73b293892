package model

import (
	"cmp"

	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/stationery"
)

// Theme is the choice between light and dark. The empty Theme follows the system.
type Theme string

// The themes.
const (
	SystemTheme Theme = ""
	LightTheme  Theme = "light"
	DarkTheme   Theme = "dark"
)

// Settings are the choices kept with a catalogue. The zero value is the default.
type Settings struct {
	// Welcomed is set once the first-start page has been completed or skipped.
	Welcomed bool `json:"welcomed,omitempty"`
	// Language is "es" or "en", or empty to follow the system.
	Language string `json:"language,omitempty"`
	Theme    Theme  `json:"theme,omitempty"`
	// TextSize is a percentage of the usual size. 0 is 100.
	TextSize int `json:"text_size,omitempty"`
	// Window is the size at which the window was left.
	Window      WindowSize `json:"window,omitzero"`
	LibraryName string     `json:"library_name,omitempty"`
	LibraryCode string     `json:"library_code,omitempty"`
	// NoCheckDigit leaves the check digit off new codes.
	NoCheckDigit bool `json:"no_check_digit,omitempty"`
	// Profile is that of new records, and Paragraphs the layout in which descriptions are shown.
	Profile    isbd.Profile `json:"profile,omitempty"`
	Paragraphs bool         `json:"paragraphs,omitempty"`
	// OpenRecord is the record that Describe last had open, or 0.
	OpenRecord RecordID `json:"open_record,omitempty"`

	// OpenReceipt is what has been typed in Receive and not yet received.
	OpenReceipt OpenReceipt `json:"open_receipt,omitzero"`
	// CopyField is where copies go in MARC records. Its zero value is CatalisField.
	CopyField CopyField `json:"copy_field,omitzero"`
	// Student is who last used Learn, or "" for the guest, and StudyProfile the profile that they chose.
	Student      string       `json:"student,omitempty"`
	StudyProfile isbd.Profile `json:"study_profile,omitempty"`
	// LoanDays is the usual length of a loan. 0 is a week.
	LoanDays int `json:"loan_days,omitempty"`
	// ClaimWording is that of the letters to suppliers.
	ClaimWording Wording `json:"claim_wording,omitzero"`
	// ListNotation is that of the list of titles and holdings.
	ListNotation holdings.Notation `json:"list_notation,omitempty"`

	// Servers are the catalogues that records are copied from.
	Servers Servers `json:"servers,omitzero"`

	Labelling Labelling `json:"labelling,omitzero"`
	// OutputFolder is where the files that the window makes are saved.
	OutputFolder string `json:"output_folder,omitempty"`
	// LetterPaper chooses Letter in place of A4 for lists and cards.
	LetterPaper bool `json:"letter_paper,omitempty"`
}

// AtDesk returns the library's settings with those that belong to one desk: how its window looks, what it has in hand, its printers and its folder.
func (s Settings) AtDesk(desk Settings) Settings {
	s.Welcomed, s.Language, s.Theme, s.TextSize, s.Window = desk.Welcomed, desk.Language, desk.Theme, desk.TextSize, desk.Window
	s.OpenRecord, s.OpenReceipt, s.Student, s.StudyProfile = desk.OpenRecord, desk.OpenReceipt, desk.Student, desk.StudyProfile
	s.OutputFolder, s.LetterPaper, s.Paragraphs = desk.OutputFolder, desk.LetterPaper, desk.Paragraphs
	l, own := &s.Labelling, desk.Labelling
	l.Printer, l.Calibrations, l.Edges, l.Sheet, l.Used = own.Printer, own.Calibrations, own.Edges, own.Sheet, own.Used
	l.Batch, l.Kind, l.Order = own.Batch, own.Kind, own.Order
	return s
}

// Wording is what the library has written for its letters. An empty Subject, Opening or Closing is the usual one.
type Wording struct {
	// Address is the library's, with whatever else goes under its name.
	Address string `json:"address,omitempty"`
	Subject string `json:"subject,omitempty"`
	Opening string `json:"opening,omitempty"`
	Closing string `json:"closing,omitempty"`
}

// WindowSize is in the units of the usual text size.
type WindowSize struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

// OpenReceipt is the Receive form as it was left. Its zero value is none.
type OpenReceipt struct {
	Record  RecordID        `json:"record"`
	Library string          `json:"library,omitempty"`
	Key     string          `json:"key,omitempty"`
	Issue   issuecode.Issue `json:"issue,omitzero"`
	Copy    string          `json:"copy,omitempty"`
	NoCheck bool            `json:"no_check,omitempty"`
	// Correcting, unless 0, is the copy that the form corrects, alone or with the rest of its issue.
	Correcting CopyID `json:"correcting,omitempty"`
	WholeIssue bool   `json:"whole_issue,omitempty"`
	// FoundCode and FoundIssue are that copy's when the correction was begun, to tell whether it has changed since.
	FoundCode  string          `json:"found_code,omitempty"`
	FoundIssue issuecode.Issue `json:"found_issue,omitzero"`
	// InFront is set until the user goes to another screen or closes the window.
	InFront bool `json:"in_front,omitempty"`
}

// Layout returns the layout in which descriptions are shown and copied.
func (s Settings) Layout() isbd.Layout {
	if s.Paragraphs {
		return isbd.Paragraphs
	}
	return isbd.RunOn
}

// LoanLength returns the usual days of a loan.
func (s Settings) LoanLength() int { return cmp.Or(s.LoanDays, 7) }

// MARCCopies returns where copies go in MARC records.
func (s Settings) MARCCopies() CopyField { return cmp.Or(s.CopyField.current(), CatalisField) }

// Paper returns the paper for lists and cards.
func (s Settings) Paper() stationery.Paper {
	if s.LetterPaper {
		return stationery.Letter
	}
	return stationery.A4
}
