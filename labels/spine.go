package labels

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// spineForms yields a call number's lines, and then fewer and fewer of them as neighbours are run together, each with the largest size that fits.
func (l *Layout) spineForms(lines []string) iter.Seq2[[]string, float64] {
	return func(yield func([]string, float64) bool) {
		width, height := l.room.inner()
		setter, current := l.setter(l.job.SpineBold), make([]string, len(lines))
		for i, line := range lines {
			current[i] = setter.Printable(line)
		}
		for len(current) > 0 {
			size, narrowest := min(maxSpineSize*scaleOf(l.job.SpineSize)*scaleOf(l.job.SpineSize), height/float64(len(current))/lineHeight), 0
			for i, line := range current {
				size = min(size, width/setter.Width(line, 1))
				if i+1 < len(current) && len(line+current[i+1]) < len(current[narrowest]+current[narrowest+1]) {
					narrowest = i
				}
			}
			if !yield(current, size) || len(current) == 1 {
				return
			}
			current = slices.Replace(slices.Clone(current), narrowest, narrowest+2, current[narrowest]+" "+current[narrowest+1])
		}
	}
}

// fitSpine returns the largest size at which a call number fits. Its lines are run together only while that is too small for comfort.
func (l *Layout) fitSpine(lines []string) (best float64, err error) {
	const comfortable = 3.0
	for _, size := range l.spineForms(lines) {
		if best = max(best, size); size >= comfortable {
			break
		}
	}
	if best < minSpineSize {
		return 0, finding.Refuse("label.spine_too_long", strings.Join(lines, " "), l.job.Sheet.Name)
	}
	return best, nil
}

// spineAt returns as many lines as fit at the size of the job.
func (l *Layout) spineAt(lines []string, size float64) []string {
	for form, fitting := range l.spineForms(lines) {
		if fitting >= size {
			return form
		}
	}
	return nil
}

// congressClass is the start of a Library of Congress call number: QA76.73.G63.
var congressClass = regexp.MustCompile(`^([A-Z]{1,3})([0-9]{1,4}(?:\.[0-9]+)?)(\.[A-Z][0-9]+)?( |$)`)

// SpineLines splits a call number at its spaces, and a Library of Congress one
// also after its letters and its class number.
func SpineLines(callNumber string) []string {
	if strings.ContainsAny(callNumber, ". ") {
		callNumber = congressClass.ReplaceAllString(plain.Clean(callNumber), "$1 $2 $3 ")
	}
	return strings.Fields(callNumber)
}

var classPoint = regexp.MustCompile(`(^| )([0-9]{1,3})(\.[0-9])`)

// SplitSpine returns a call number's lines, split in some way.
func SplitSpine(callNumber string, split model.SpineSplit) []string {
	callNumber = plain.Clean(callNumber)
	switch split {
	case model.SplitAtPoint:
		return SpineLines(classPoint.ReplaceAllString(callNumber, "$1$2 $3"))
	case model.SplitAtSlash:
		return SpineLines(strings.ReplaceAll(callNumber, "/", " "))
	case model.SplitOnce, model.SplitNone:
		words := strings.Fields(callNumber)
		at := 1 + slices.IndexFunc(words, func(word string) bool { return strings.ContainsAny(word, "0123456789") })
		if split == model.SplitNone || at == 0 {
			at = len(words)
		}
		return slices.DeleteFunc([]string{strings.Join(words[:at], " "), strings.Join(words[at:], " ")}, func(line string) bool { return line == "" })
	}
	return SpineLines(callNumber)
}
