package isis

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"fasciculo/model/plain"
)

// Names are what a library calls its tags, by the tag.
type Names map[string]string

var (
	// A line of WinISIS has a name in 30 columns, a pattern in 20, the tag, a length, a type and whether it repeats.
	classicLine = regexp.MustCompile(`^(.{30}).{0,20}?\s*([0-9]{1,5}) [0-9]+ [0-9] [0-9]\s*$`)
	// One of ABCD has a type, the tag and the name. Type S is a subfield.
	abcdLine = regexp.MustCompile(`^(?:[^S|][^|]*)?\|([0-9]{1,5})\|([^|]+)\|`)
	ownTag   = regexp.MustCompile(`^([0-9]+) ?[-.:] ?`)
)

// ReadNames returns those in the text of a field definition table, an .fdt.
func ReadNames(table string) Names {
	names := Names{}
	for line := range strings.Lines(table) {
		var tag, name string
		if m := abcdLine.FindStringSubmatch(line); m != nil {
			tag, name = m[1], m[2]
		} else if m := classicLine.FindStringSubmatch(line); m != nil {
			tag, name = m[2], m[1]
		}
		number, _ := strconv.Atoi(tag) // Any other line gives 0.
		if m := ownTag.FindStringSubmatch(name); m != nil && strings.TrimLeft(m[1], "0") == strconv.Itoa(number) {
			name = name[len(m[0]):]
		}
		if tag, name = fmt.Sprintf("%03d", number), plain.Clean(name); number > 0 && name != "" && names[tag] == "" {
			names[tag] = name
		}
	}
	return names
}
