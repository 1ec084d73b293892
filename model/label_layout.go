package model

import "slices"

// LineSize is that of a line beside the others. The empty LineSize is the usual.
type LineSize string

// The sizes.
const (
	SmallText LineSize = "small"
	LargeText LineSize = "large"
)

// Alignment is that of a barcode label's text. The empty Alignment is centred.
type Alignment string

// The alignments.
const (
	AlignLeft  Alignment = "left"
	AlignRight Alignment = "right"
)

// SpineSplit is where a call number is split into lines. The empty SpineSplit is at each space, and within a Library of Congress class.
type SpineSplit string

// The other ways.
const (
	// SplitAtPoint also splits a class before its decimal point.
	SplitAtPoint SpineSplit = "point"
	// SplitAtSlash also splits at each slash.
	SplitAtSlash SpineSplit = "slash"
	// SplitOnce gives the class a line, and all the rest another.
	SplitOnce SpineSplit = "once"
	SplitNone SpineSplit = "none"
)

// SpineSplits lists them all.
func SpineSplits() []SpineSplit {
	return []SpineSplit{"", SplitAtPoint, SplitAtSlash, SplitOnce, SplitNone}
}

// LayoutLine is a line of a barcode label.
type LayoutLine struct {
	Line LabelLine `json:"line"`
	// Text is that of a FreeLine.
	Text string   `json:"text,omitempty"`
	Size LineSize `json:"size,omitempty"`
	Bold bool     `json:"bold,omitempty"`
}

// LabelLayout is how the labels of a job look.
type LabelLayout struct {
	Name      string       `json:"name"`
	Lines     []LayoutLine `json:"lines"`
	Align     Alignment    `json:"align,omitempty"`
	Logo      bool         `json:"logo,omitempty"`
	Split     SpineSplit   `json:"split,omitempty"`
	SpineSize LineSize     `json:"spine_size,omitempty"`
	SpineBold bool         `json:"spine_bold,omitempty"`
	SpineLeft bool         `json:"spine_left,omitempty"`
	// SpineCopy adds the number of each copy but the first.
	SpineCopy bool `json:"spine_copy,omitempty"`
}

// ChosenLayout returns the user's own of that name, or else one of some built-in ones, or else one of the ChosenLines.
func (l Labelling) ChosenLayout(builtIn []LabelLayout) LabelLayout {
	all := slices.Concat(l.Layouts, builtIn)
	if at := slices.IndexFunc(all, func(layout LabelLayout) bool { return layout.Name == l.Layout }); at >= 0 {
		return all[at]
	}
	var plain LabelLayout
	for _, line := range l.ChosenLines() {
		plain.Lines = append(plain.Lines, LayoutLine{Line: line})
	}
	return plain
}

// KeepLayout adds one to the user's own, in place of any of its name, and chooses it.
func (l *Labelling) KeepLayout(layout LabelLayout) {
	l.RemoveLayout(layout.Name)
	l.Layouts, l.Layout = append(l.Layouts, layout), layout.Name
}

// RemoveLayout forgets one of the user's own.
func (l *Labelling) RemoveLayout(name string) {
	l.Layouts = slices.DeleteFunc(slices.Clone(l.Layouts), func(layout LabelLayout) bool { return layout.Name == name })
	if l.Layout == name {
		l.Layout = ""
	}
}
