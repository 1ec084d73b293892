package remote

import (
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/finding"
)

// diagnostics gives each message the numbers that mean it, in SRU's list and in Bib-1's.
var diagnostics = []struct {
	message   string
	sru, bib1 []int
}{
	{"lookup.said_failed", []int{1, 63}, []int{1, 14}},
	{"lookup.said_busy", []int{2, 64}, []int{2, 29, 31, 32, 33}},
	{"lookup.said_login", []int{3, 68, 69}, []int{101, 102, 103, 104, 105, 106, 236, 1010, 1011, 1012, 1013, 1014, 1015}},
	{"lookup.said_version", []int{4, 5, 6, 7, 8, 71}, nil},
	{"lookup.said_query", []int{10, 12, 13, 14, 23, 26, 27, 28, 29, 36, 37, 38}, []int{3, 5, 6, 7, 8, 9, 11, 107, 108, 110, 125, 126}},
	{"lookup.said_common", []int{35, 60}, []int{4, 12}},
	{"lookup.said_index", []int{15, 16, 18}, []int{113, 114, 115, 116, 121, 123}},
	{"lookup.said_relation", []int{19, 20, 22, 24}, []int{117, 118, 119, 120, 122}},
	{"lookup.withheld", []int{61, 65, 70}, []int{13, 15, 16, 17, 1028}},
	{"lookup.not_marc", []int{66, 67}, []int{24, 25, 26, 227, 238, 239, 1069, 1070}},
	{"lookup.said_database", []int{235}, []int{23, 109, 235}},
}

// diagnostic returns a server's refusal in plain words, with its number and its own.
func diagnostic(isSRU bool, number int, said ...string) finding.Finding {
	own := strings.Join(append([]string{strconv.Itoa(number)}, slices.DeleteFunc(said, func(s string) bool { return strings.TrimSpace(s) == "" })...), ": ")
	for _, d := range diagnostics {
		if isSRU && slices.Contains(d.sru, number) || !isSRU && slices.Contains(d.bib1, number) {
			return finding.Refuse(d.message, own)
		}
	}
	return finding.Refuse("lookup.said_other", own)
}
