package widgets

import "unicode/utf8"

// Where a word fills a row, Fyne shows the space after it on no row. If that space ends a paragraph its cursor cannot stand past it,
// and jumps to where the next letter would join the word, or to another row.

// keepingCursor runs an edit of a wrapping field so that it happens where the user is, and leaves the cursor after it.
func (e *Entry) keepingCursor(change func()) {
	if !e.MultiLine || e.SelectedText() != "" {
		change()
		return
	}
	e.passHiddenSpace()
	before, after := e.Text, utf8.RuneCountInString(e.Text)-e.CursorTextOffset()
	if change(); e.Text != before {
		e.placeCursor(utf8.RuneCountInString(e.Text) - after)
	}
}

// passHiddenSpace leaves the cursor past such a space until the field is next drawn.
func (e *Entry) passHiddenSpace() {
	text, at, column := []rune(e.Text+"\n"), e.CursorTextOffset(), e.CursorColumn
	if at+1 >= len(text) || text[at] != ' ' || text[at+1] != '\n' {
		return
	}
	e.CursorColumn++
	if e.Refresh(); e.CursorColumn == column {
		e.CursorColumn++
	} else {
		e.CursorColumn = column
	}
}

func (e *Entry) placeCursor(offset int) {
	if e.CursorTextOffset() == offset {
		return
	}
	row, start := 0, 0
	for e.CursorRow, e.CursorColumn = 1, 0; e.CursorTextOffset() > 0 && e.CursorTextOffset() <= offset; e.CursorRow++ { // A row past the last starts at 0.
		row, start = e.CursorRow, e.CursorTextOffset()
	}
	e.CursorRow, e.CursorColumn = row, offset-start
	e.Refresh()
}
