package abbreviation

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fasciculo/assets"
	"fasciculo/model/plain"
)

var qualifiers = regexp.MustCompile(`\([^)]*\)?`)

// TestCataloguersAbbreviations ignores case, accents, punctuation and qualifiers. With -v it lists those that differ.
func TestCataloguersAbbreviations(t *testing.T) {
	folder := filepath.Join(os.Getenv("FASCICULO_SAMPLES"), "abbreviations")
	pairs, err := os.ReadFile(filepath.Join(folder, "pairs.tsv"))
	words, missing := os.ReadFile(filepath.Join(folder, "ltwa-2021.csv"))
	if err != nil || missing != nil {
		t.Skip("FASCICULO_SAMPLES does not name the samples")
	}
	ltwa, err := Parse(string(words), "")
	if err != nil {
		t.Fatal(err)
	}
	bare := func(text string) string { return strings.Join(plain.Words(qualifiers.ReplaceAllString(text, "")), " ") }
	for _, c := range []struct {
		name, language string
		list           *List
		least          int
	}{{"LTWA", "", ltwa, 82}, {"built in", "es", ParseBrief(assets.Abbreviations), 65}} {
		right, all := 0, 0
		for _, line := range strings.Split(strings.TrimSpace(string(pairs)), "\n")[1:] {
			cells := strings.Split(line, "\t")
			if c.language != "" && cells[1] != c.language {
				continue
			}
			got := c.list.Abbreviate(cells[2])
			if all++; bare(got) == bare(cells[3]) {
				right++
			} else {
				t.Logf("%s: %s | %s | %s", c.name, cells[2], got, cells[3])
			}
		}
		if t.Logf("%s: %d of %d", c.name, right, all); 100*right < c.least*all {
			t.Errorf("%s: fewer than %d%% are right", c.name, c.least)
		}
	}
}
