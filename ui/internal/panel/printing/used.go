package printing

import (
	"cmp"
	"slices"
	"strconv"

	"fasciculo/labels"
	"fasciculo/model"
)

func (p *Panel) used() []int { return p.settings().Used[p.currentSheet().Name] }

func (p *Panel) setUsed(used []int) {
	name := p.currentSheet().Name
	p.change(func(l *model.Labelling) { l.SetUsed(name, used) })
}

func (p *Panel) toggleUsed(sticker int) {
	if p.page > 0 {
		return
	}
	used := slices.DeleteFunc(slices.Clone(p.used()), func(n int) bool { return n == sticker })
	if len(used) == len(p.used()) {
		used = append(used, sticker)
	}
	if len(used) < p.currentSheet().Stickers() {
		p.badStart = nil
		p.setUsed(used)
		p.showOptions()
	}
}

// onUsedTyped takes as used all the stickers before the first free one, and any others that are named.
func (p *Panel) onUsedTyped(string) {
	sheet := p.currentSheet()
	before, badStart := labels.StartAt(sheet, cmp.Or(p.start.Text, "1"))
	others, badOthers := parseNumbers(p.alsoGone.Text, sheet.Stickers(), "printing.no_such_sticker")
	p.badStart = cmp.Or(badStart, badOthers)
	if p.badStart != nil {
		p.plan()
		return
	}
	p.setUsed(slices.Compact(slices.Sorted(slices.Values(append(before, others...)))))
}

// showUsed fills the two fields, unless they hold a mistake that is being pointed out.
func (p *Panel) showUsed() {
	first := 1
	for slices.Contains(p.used(), first) {
		first++
	}
	if p.badStart == nil {
		p.start.Load(strconv.Itoa(first))
		p.alsoGone.Load(formatNumbers(slices.DeleteFunc(slices.Clone(p.used()), func(n int) bool { return n < first })))
	}
	if p.frame.Window.Canvas().Focused() == p.start {
		p.start.SelectAll()
	}
}
