package labels

import (
	"strconv"
	"strings"

	"fasciculo/model/finding"
)

// MaxLabels is the size of the largest job.
const MaxLabels = 100000

// Label is what one sticker says.
type Label struct {
	// Code is printed as bars and as text.
	Code string
	// Title and Issue are the lines above the bars. Either may be empty.
	Title, Issue string
}

// Job is a run of labels on one kind of sheet.
type Job struct {
	Sheet Sheet
	// Start is the first sticker to use on the first page. Zero means 1.
	Start  int
	Labels []Label
}

// Text is one line of text. X and Y are the start of its baseline, and Size is
// the font's em, all in millimetres.
type Text struct {
	X, Y, Size float64
	Text       string
}

// Page is all the ink on one page.
type Page struct {
	Bars  []Rect
	Texts []Text
}

// Layout is a job that can be printed. Its pages are computed on demand, by one
// goroutine at a time.
type Layout struct {
	job  Job
	text typesetter
}

// Plan checks that every barcode of a job will be readable, and refuses the job
// otherwise, naming the sheets that would do.
func Plan(job Job) (*Layout, error) {
	if job.Start == 0 {
		job.Start = 1
	}
	if stickers := job.Sheet.Stickers(); job.Start < 1 || job.Start > stickers {
		return nil, finding.Refuse("label.start", strconv.Itoa(job.Start), strconv.Itoa(stickers))
	}
	if len(job.Labels) > MaxLabels {
		return nil, finding.Refuse("label.too_many", strconv.Itoa(MaxLabels))
	}
	l := &Layout{job: job}
	for _, label := range job.Labels {
		if err := job.Sheet.Check(label.Code); err != nil {
			return nil, err
		}
		l.text.printable(label.Title + label.Issue)
	}
	return l, nil
}

// Check refuses a code whose barcode would not be readable on the sheet.
func (s Sheet) Check(code string) error {
	symbol, err := encodeCode39(code)
	if err != nil || s.takes(symbol) {
		return err
	}
	var others []string
	for _, other := range builtInSheets() {
		if other.takes(symbol) {
			others = append(others, other.Name)
		}
	}
	if len(others) == 0 {
		return finding.Refuse("label.too_long", code)
	}
	return finding.Refuse("label.too_narrow", code, s.Name, strings.Join(others, ", "))
}

func (s Sheet) takes(symbol code39Symbol) bool {
	narrow, _ := symbol.fit(s)
	return narrow >= minNarrowBar && s.design(2).barHeight >= minBarHeight
}

// Sheet returns the job's sheet.
func (l *Layout) Sheet() Sheet { return l.job.Sheet }

// Warnings returns what the user should know before printing.
func (l *Layout) Warnings() []finding.Finding { return l.text.warnings() }

// Pages returns the number of pages, which is at least 1.
func (l *Layout) Pages() int {
	return max(0, l.used()-1)/l.job.Sheet.Stickers() + 1
}

// UsedOnLastPage returns the number of stickers that the job leaves used at the
// start of a sheet. It is 0 where the job ends with the sheet.
func (l *Layout) UsedOnLastPage() int { return l.used() % l.job.Sheet.Stickers() }

func (l *Layout) used() int { return l.job.Start - 1 + len(l.job.Labels) }

// Labels returns the number of labels in the job.
func (l *Layout) Labels() int { return len(l.job.Labels) }

// LabelAt returns the index of the label that falls on a sticker of a page. It
// is negative before the job's start, and Labels or more after its end.
func (l *Layout) LabelAt(page, sticker int) int {
	return page*l.job.Sheet.Stickers() + sticker - l.job.Start
}

// Page lays out one page, counting from 0.
func (l *Layout) Page(number int) Page {
	var page Page
	sheet := l.job.Sheet
	for sticker := 1; sticker <= sheet.Stickers(); sticker++ {
		if at := l.LabelAt(number, sticker); at >= 0 && at < len(l.job.Labels) {
			l.draw(&page, l.job.Labels[at], sheet.Sticker(sticker))
		}
	}
	return page
}
