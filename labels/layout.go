package labels

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

// MaxLabels is the size of the largest job.
const MaxLabels = 100000

// Label is what one sticker says.
type Label struct {
	// Code is printed as a symbol and as text. A spine label has none.
	Code string
	// Short, if there is one, is what ShortCode39 puts in the symbol instead.
	Short string
	// Lines are printed above the symbol, or beside a Data Matrix, as many as
	// there is room for, each shortened to fit. Those of a spine label are never cut.
	Lines []string
}

// Job is a run of labels on one kind of sheet.
type Job struct {
	Sheet stationery.Sheet
	// Used lists the stickers that are gone from the first page.
	Used        []int
	Symbology   Symbology
	Calibration stationery.Calibration
	Labels      []Label
}

// StartAt returns the Used of a job that starts at a sticker.
func StartAt(sheet stationery.Sheet, typed string) ([]int, error) {
	start, err := strconv.Atoi(strings.TrimSpace(typed))
	if err != nil || start < 1 || start > sheet.Stickers() {
		return nil, finding.Refuse("label.start", typed, strconv.Itoa(sheet.Stickers()))
	}
	var used []int
	for sticker := 1; sticker < start; sticker++ {
		used = append(used, sticker)
	}
	return used, nil
}

// Layout is a job that can be printed. Its pages are computed on demand, by one
// goroutine at a time.
type Layout struct {
	job  Job
	room room
	// free lists the stickers of the first page that can be printed on.
	free []int
	text ink.Typesetter
	// shortened is set where Code39 fell back on the inventory number, and
	// dropped where lines had to be left out.
	shortened, dropped bool
	finest             float64
}

// Plan checks that every label of a job will be readable, and refuses the job
// otherwise, naming the sheets and symbologies that would do.
func Plan(ctx context.Context, job Job) (*Layout, error) {
	if err := job.Sheet.Check(); err != nil {
		return nil, err
	}
	if len(job.Labels) > MaxLabels {
		return nil, finding.Refuse("label.too_many", strconv.Itoa(MaxLabels))
	}
	l := &Layout{job: job, room: roomOf(job.Sheet)}
	for sticker := 1; sticker <= job.Sheet.Stickers(); sticker++ {
		if !slices.Contains(job.Used, sticker) {
			l.free = append(l.free, sticker)
		}
	}
	if len(l.free) == 0 {
		return nil, finding.Refuse("label.all_used")
	}
	// Codes of one length give Code 39 symbols of one length, so those are tried once.
	tried := map[[3]int]bool{}
	for _, label := range job.Labels {
		for _, line := range label.Lines {
			l.text.Printable(line)
		}
		key := [3]int{len(label.Code), len(label.Short), len(label.Lines)}
		if tried[key] && label.Code != "" && job.Symbology != Code128 && job.Symbology != DataMatrix && inCode39(label.Code+label.Short) {
			continue
		}
		tried[key] = true
		if err := cmp.Or(ctx.Err(), l.try(label)); err != nil {
			return nil, err
		}
	}
	return l, nil
}

func inCode39(text string) bool {
	return strings.Trim(text, code39Alphabet) == ""
}

func (l *Layout) try(label Label) error {
	if label.Code == "" {
		_, _, err := l.fitSpine(label.Lines)
		return err
	}
	d, fits, err := l.room.design(l.job.Symbology, label)
	if err != nil {
		return err
	}
	if !fits {
		return l.refusal(label)
	}
	l.shortened = l.shortened || d.short && l.job.Symbology != ShortCode39
	l.dropped = l.dropped || d.lines < len(label.Lines)
	l.finest = min(cmp.Or(l.finest, d.finest), d.finest)
	return nil
}

func (l *Layout) refusal(label Label) error {
	var symbologies, sheets []string
	for _, other := range Symbologies() {
		if _, fits, _ := l.room.design(other, label); fits && other != Code39 {
			symbologies = append(symbologies, string(other))
		}
	}
	for _, other := range builtInSheets() {
		if _, fits, _ := roomOf(other).design(l.job.Symbology, label); fits {
			sheets = append(sheets, other.Name)
		}
	}
	list := func(names []string) string { return cmp.Or(strings.Join(names, ", "), "—") }
	return finding.Refuse("label.unreadable", label.Code, l.job.Sheet.Name, list(symbologies), list(sheets))
}

// FitsFullCode reports whether any issue code is readable on a sheet in Code 39.
func FitsFullCode(sheet stationery.Sheet) bool {
	const longestCode = 31
	_, fits, _ := roomOf(sheet).design(Code39, Label{Code: strings.Repeat("0", longestCode)})
	return fits
}

// Sheet returns the job's sheet.
func (l *Layout) Sheet() stationery.Sheet { return l.job.Sheet }

// Finest returns the width of the job's narrowest bar or cell, or 0 if it has no symbols.
func (l *Layout) Finest() float64 { return l.finest }

// Warnings returns what the user should know before printing.
func (l *Layout) Warnings() []finding.Finding {
	warnings := l.text.Warnings()
	if l.shortened {
		warnings = append(warnings, finding.New(finding.Tip, "label.shortened"))
	}
	if l.dropped {
		warnings = append(warnings, finding.New(finding.Tip, "label.lines_dropped"))
	}
	return warnings
}

// Labels returns the number of labels in the job.
func (l *Layout) Labels() int { return len(l.job.Labels) }

// Pages returns the number of pages, which is at least 1.
func (l *Layout) Pages() int {
	stickers := l.job.Sheet.Stickers()
	return 1 + (max(0, len(l.job.Labels)-len(l.free))+stickers-1)/stickers
}

// LabelAt returns the index of the label that falls on a sticker of a page. It
// is negative for a sticker that is gone, and Labels or more after the job's end.
func (l *Layout) LabelAt(page, sticker int) int {
	if page == 0 {
		return slices.Index(l.free, sticker)
	}
	return len(l.free) + (page-1)*l.job.Sheet.Stickers() + sticker - 1
}

// LeavesUsed returns the stickers that will be gone from the job's last sheet,
// or none if it uses that sheet up.
func (l *Layout) LeavesUsed() []int {
	var used []int
	for sticker := 1; sticker <= l.job.Sheet.Stickers(); sticker++ {
		if l.LabelAt(l.Pages()-1, sticker) < l.Labels() {
			used = append(used, sticker)
		}
	}
	if len(used) == l.job.Sheet.Stickers() {
		return nil
	}
	return used
}

// Page lays out one page, counting from 0.
func (l *Layout) Page(number int) Page {
	var page Page
	for sticker := 1; sticker <= l.job.Sheet.Stickers(); sticker++ {
		if at := l.LabelAt(number, sticker); at >= 0 && at < len(l.job.Labels) {
			l.draw(&page, l.job.Labels[at], l.job.Sheet.Sticker(sticker))
		}
	}
	return page
}

// PDF returns the job as a PDF, corrected for the printer and marked to be
// printed at actual size. progress, unless nil, is told the share that is done.
func (l *Layout) PDF(ctx context.Context, progress func(float64)) ([]byte, error) {
	if len(l.job.Labels) == 0 {
		return nil, finding.Refuse("label.none")
	}
	return ink.Job{
		Paper: l.job.Sheet.Paper, Calibration: l.job.Calibration, Pages: l.Pages(), LayOut: l.Page, Progress: progress, Uncompressed: true,
	}.PDF(ctx)
}
