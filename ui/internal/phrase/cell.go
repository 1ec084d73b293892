package phrase

import (
	"fasciculo/assets/words"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
)

// CellName names what a cell of the grid stands for: an issue, or a stated year.
func CellName(tr *words.Translator, cell serial.Cell, captions issuecode.Captions) string {
	if cell.Bulk != nil {
		return cell.Bulk.String()
	}
	return Issue(tr, cell.Issue.WithCaptions(captions))
}

// Cell names a cell, and says what has become of it.
func Cell(tr *words.Translator, cell serial.Cell, captions issuecode.Captions) string {
	return CellName(tr, cell, captions) + " · " + tr.T("serial.state."+string(cell.State))
}
