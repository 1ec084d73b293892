package labels

import (
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// fitSpine returns a call number's lines at the largest size that fits. On a
// low sticker, neighbouring lines are run together to allow a larger one.
func (l *Layout) fitSpine(lines []string) ([]string, float64, error) {
	across, down := l.room.padding()
	current := make([]string, len(lines))
	for i, line := range lines {
		current[i] = l.text.Printable(line)
	}
	var (
		best     []string
		bestSize float64
	)
	const comfortable = 3.0
	for len(current) > 0 {
		size, narrowest := min(maxSpineSize, (l.room.height-2*down)/float64(len(current))/lineHeight), 0
		for i, line := range current {
			size = min(size, (l.room.width-2*across)/l.text.Width(line, 1))
			if i+1 < len(current) && len(line+current[i+1]) < len(current[narrowest]+current[narrowest+1]) {
				narrowest = i
			}
		}
		if size > bestSize {
			best, bestSize = current, size
		}
		if size >= comfortable || len(current) == 1 {
			break
		}
		current = slices.Replace(slices.Clone(current), narrowest, narrowest+2, current[narrowest]+" "+current[narrowest+1])
	}
	if bestSize < minSpineSize {
		return nil, 0, finding.Refuse("label.spine_too_long", strings.Join(lines, " "), l.job.Sheet.Name)
	}
	return best, bestSize, nil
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
