package forms

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
)

// levelTree shows the levels of a multi-level description, and offers to add one.
type levelTree struct {
	words    *words.Translator
	open     func(level int)
	items    []levelItem
	column   *fyne.Container
	scroller *widgets.Scroller
	content  fyne.CanvasObject
}

type levelItem struct {
	tile *widgets.Tile
	name *widgets.Text
}

func newLevelTree(tr *words.Translator, open func(level int), add func()) *levelTree {
	t := &levelTree{words: tr, open: open, column: widgets.Column(0)}
	t.scroller = widgets.NewScroller(widgets.Column(2, t.column, widgets.Row(widgets.NewChip("+ "+tr.T("form.add_part_chip"), add))))
	t.content = t.scroller
	return t
}

func (t *levelTree) show(description isbd.Description, current int, findings isbd.Findings) {
	tree := description.Tree()
	if len(tree) == 1 {
		tree = nil
	}
	for level, part := range tree {
		if level == len(t.items) {
			name := widgets.NewLine(look.Small)
			t.items = append(t.items, levelItem{name: name, tile: widgets.NewTile(widgets.Inset(3, 10, name), func() { t.open(level) })})
		}
		branch := ""
		if part.Depth > 0 {
			branch = strings.Repeat("   ", min(part.Depth-1, 8)) + "↳ "
		}
		title := strings.TrimSpace(isbd.First(part.Elements, isbd.Designation) + " " + isbd.TitleProper(part.Elements))
		name := widgets.Run{Text: cmp.Or(title, t.words.T("common.untitled")), Style: fyne.TextStyle{Bold: level == current}}
		if slices.ContainsFunc(findings, func(f isbd.Finding) bool { return f.Level == level && f.Severity == finding.Error }) {
			_, name.Color = widgets.SeverityMark(finding.Error)
			name.Text = "! " + name.Text
		}
		t.items[level].name.Set(widgets.Muted(branch), name)
		t.items[level].tile.SetCurrent(level == current)
	}
	if len(tree) != len(t.column.Objects) {
		t.column.Objects = nil
		for _, item := range t.items[:len(tree)] {
			t.column.Objects = append(t.column.Objects, item.tile)
		}
		t.scroller.Refresh()
	}
	if tree != nil {
		t.scroller.Reveal(t.items[current].tile)
	}
}

func (d *Description) levelCommands() []widgets.Command {
	t := d.words.T
	return []widgets.Command{
		{Label: t("form.add_part"), Key: fyne.KeyB, Run: func() { d.addLevel(1) }},
		{Label: t("form.add_sibling"), Key: fyne.KeyB, Shift: true, Run: func() { d.addLevel(0) }},
		{Label: t("form.previous_level"), Key: fyne.KeyPageUp, Run: func() { d.goToLevel(d.level - 1) }},
		{Label: t("form.next_level"), Key: fyne.KeyPageDown, Run: func() { d.goToLevel(d.level + 1) }},
		{Label: t("form.level_up"), Key: fyne.KeyPageUp, Shift: true, Run: func() { d.moveLevel(-1) }},
		{Label: t("form.level_down"), Key: fyne.KeyPageDown, Shift: true, Run: func() { d.moveLevel(1) }},
		{Label: t("form.level_in"), Run: func() { d.indentLevel(1) }},
		{Label: t("form.level_out"), Run: func() { d.indentLevel(-1) }},
		{Label: t("form.remove_level"), Run: d.removeLevel},
	}
}

func (d *Description) goToLevel(level int) {
	d.level = max(0, min(level, len(d.levels)-1))
	d.goTo(isbd.AreaTitle, 0)
}

// branchEnd returns the index after a level and all its parts.
func (d *Description) branchEnd(level int) int {
	end := level + 1
	for end < len(d.levels) && d.levels[end].depth > d.levels[level].depth {
		end++
	}
	return end
}

// addLevel adds a last part to the current level, or with 0 a level beside it.
func (d *Description) addLevel(deeper int) {
	at, depth := d.branchEnd(d.level), max(1, d.levels[d.level].depth+deeper)
	d.levels = slices.Insert(d.levels, at, d.newLevel(isbd.Part{Depth: depth}, at))
	d.goToLevel(at)
}

// moveLevel swaps the current level, with its parts, and the one before or after it at the same depth.
func (d *Description) moveLevel(by int) {
	current := d.levels[d.level]
	first, second := d.level, d.branchEnd(d.level)
	if by < 0 {
		for first, second = d.level-1, d.level; first > 0 && d.levels[first].depth > current.depth; {
			first--
		}
	}
	if first < 1 || second == len(d.levels) || d.levels[first].depth != d.levels[second].depth {
		return
	}
	end := d.branchEnd(second)
	copy(d.levels[first:end], slices.Concat(d.levels[second:end], d.levels[first:second]))
	d.goToLevel(slices.Index(d.levels, current))
	d.OnChanged()
}

// indentLevel makes the current level a part of the one before it, or with -1 takes it out of its own.
func (d *Description) indentLevel(by int) {
	if depth := d.levels[d.level].depth + by; d.level == 0 || depth < 1 || depth > d.levels[d.level-1].depth+1 {
		return
	}
	for _, l := range d.levels[d.level:d.branchEnd(d.level)] {
		l.depth += by
	}
	d.changed()
}

// removeLevel removes the current level. Its parts move up.
func (d *Description) removeLevel() {
	if d.level == 0 {
		return
	}
	for _, l := range d.levels[d.level+1 : d.branchEnd(d.level)] {
		l.depth--
	}
	d.levels = slices.Delete(d.levels, d.level, d.level+1)
	d.goToLevel(d.level - 1)
	d.OnChanged()
}
