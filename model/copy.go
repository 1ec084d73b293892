package model

import "fasciculo/model/issuecode"

// IssueID identifies an issue of a serial.
type IssueID int64

// CopyID identifies a physical copy.
type CopyID int64

// Copy is one physical copy of an issue, with what a list or a label shows of it.
type Copy struct {
	ID      CopyID
	Record  RecordID
	Title   string
	IssueID IssueID
	Issue   issuecode.Issue
	// Number counts the copies of one issue, from 1.
	Number int
	// Code is the current code. It never changes unless the copy is corrected.
	Code      issuecode.Code
	Withdrawn bool
	// Queued is set while the copy's label waits to be printed.
	Queued bool
}
