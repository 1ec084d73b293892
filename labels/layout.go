package labels

import (
	"cmp"
	"context"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"fasciculo/labels/internal/ink"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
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
	// Styles has those of the first lines, or of none.
	Styles []Style
}

// Job is a run of labels on one kind of sheet.
type Job struct {
	Sheet stationery.Sheet
	// Used lists the stickers that are gone from the first page.
	Used        []int
	Symbology   Symbology
	Calibration stationery.Calibration
	Labels      []Label
	// Edge, unless nil, is what the printer cannot reach. Otherwise that is stationery.UsualEdge.
	Edge  *stationery.Edge
	Align model.Alignment
	// Logo, unless nil, stands beside the lines of each barcode label.
	Logo                 *image.Gray
	SpineSize            model.LineSize
	SpineBold, SpineLeft bool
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
	free       []int
	text, bold ink.Typesetter
	// Each size serves the whole job. The code is typed in when a label is torn, so it shrinks rather than lose its end.
	textSize, codeSize, spineSize float64
	// shortened is set where Code39 fell back on the inventory number, and dropped names the lines that had to be left out.
	shortened bool
	dropped   []string
	finest    float64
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
	l := &Layout{job: job, room: roomOf(job.Sheet, edgeOr(job.Edge)), bold: ink.Typesetter{Bold: true}, textSize: maxTextSize, spineSize: math.Inf(1)}
	for sticker := 1; sticker <= job.Sheet.Stickers(); sticker++ {
		if !slices.Contains(job.Used, sticker) {
			l.free = append(l.free, sticker)
		}
	}
	if len(l.free) == 0 {
		return nil, finding.Refuse("label.all_used")
	}
	// Codes of one length give Code 39 symbols of one length, so those are tried once.
	tried, designs := map[[2]int]*design{}, make([]*design, len(job.Labels))
	for i, label := range job.Labels {
		for at, line := range label.Lines {
			l.text.Printable(line)
			if label.style(at).Bold {
				l.bold.Printable(line)
			}
		}
		key := [2]int{len(label.Code), len(label.Short)}
		if tried[key] == nil || label.Code == "" || job.Symbology == Code128 || job.Symbology == DataMatrix || !inCode39(label.Code+label.Short) {
			d, err := l.try(label)
			if err = cmp.Or(ctx.Err(), err); err != nil {
				return nil, err
			}
			tried[key] = &d
		}
		if designs[i] = tried[key]; label.Code != "" {
			l.textSize = min(l.textSize, l.room.textSize(*designs[i], label))
		}
	}
	l.settle(designs)
	return l, nil
}

// settle finds, once the job has its type size, that of its codes and which lines are left out.
func (l *Layout) settle(designs []*design) {
	const mostNamed = 6
	l.codeSize = l.textSize
	for i, label := range l.job.Labels {
		if label.Code == "" {
			continue
		}
		d := l.room.withLines(*designs[i], label, l.textSize)
		for _, code := range l.codeLines(d, label) {
			l.codeSize = min(l.codeSize, l.textWidth(d)/l.text.Width(code, 1))
		}
		for at, line := range label.Lines {
			if d.keeps(at) {
				continue
			} else if name := cmp.Or(label.style(at).Name, plain.Shorten(line, 24)); !slices.Contains(l.dropped, name) && len(l.dropped) < mostNamed {
				l.dropped = append(l.dropped, name)
			}
		}
	}
}

func inCode39(text string) bool {
	return strings.Trim(text, code39Alphabet) == ""
}

func (l *Layout) try(label Label) (design, error) {
	if label.Code == "" {
		size, err := l.fitSpine(label.Lines)
		l.spineSize = min(l.spineSize, size)
		return design{}, err
	}
	d, fits, err := l.room.design(l.job.Symbology, label)
	if err != nil {
		return d, err
	} else if !fits {
		return d, l.refusal(label)
	}
	l.shortened = l.shortened || d.short && l.job.Symbology != ShortCode39
	l.finest = min(cmp.Or(l.finest, d.finest), d.finest)
	d.symbol = ink.WithoutBars(d.symbol) // A large job has no room for them all.
	return d, nil
}

func (l *Layout) refusal(label Label) error {
	var symbologies, sheets []string
	for _, other := range Symbologies() {
		if _, fits, _ := l.room.design(other, label); fits && other != Code39 {
			symbologies = append(symbologies, string(other))
		}
	}
	for _, other := range builtInSheets() {
		if _, fits, _ := roomOf(other, edgeOr(l.job.Edge)).design(l.job.Symbology, label); fits {
			sheets = append(sheets, other.Name)
		}
	}
	list := func(names []string) string { return cmp.Or(strings.Join(names, ", "), "—") }
	return finding.Refuse("label.unreadable", label.Code, l.job.Sheet.Name, list(symbologies), list(sheets))
}

// FitsFullCode reports whether any issue code is readable on a sheet in Code 39.
func FitsFullCode(sheet stationery.Sheet) bool {
	const longestCode = 31
	_, fits, _ := roomOf(sheet, edgeOr(nil)).design(Code39, Label{Code: strings.Repeat("0", longestCode)})
	return fits
}

// Sheet returns the job's sheet.
func (l *Layout) Sheet() stationery.Sheet { return l.job.Sheet }

// HasLogo reports whether the job has one.
func (l *Layout) HasLogo() bool { return l.job.Logo != nil }

// Finest returns the width of the job's narrowest bar or cell, or 0 if it has no symbols.
func (l *Layout) Finest() float64 { return l.finest }

// Warnings returns what the user should know before printing.
func (l *Layout) Warnings() []finding.Finding {
	warnings := l.text.Warnings()
	if warnings == nil {
		warnings = l.bold.Warnings()
	}
	if l.shortened {
		warnings = append(warnings, finding.New(finding.Tip, "label.shortened"))
	}
	if len(l.dropped) > 0 {
		warnings = append(warnings, finding.New(finding.Tip, "label.lines_dropped", strings.Join(l.dropped, ", ")))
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
	return l.pages(progress).PDF(ctx)
}

func (l *Layout) pages(progress func(float64)) ink.Job {
	return ink.Job{Paper: l.job.Sheet.Paper, Calibration: l.job.Calibration, Pages: l.Pages(), LayOut: l.Page, Progress: progress, Uncompressed: true}
}

// PlaceOf returns the page, from 0, and the sticker of a label.
func (l *Layout) PlaceOf(label int) (page, sticker int) {
	if label < len(l.free) {
		return 0, l.free[label]
	}
	label -= len(l.free)
	return 1 + label/l.job.Sheet.Stickers(), 1 + label%l.job.Sheet.Stickers()
}
