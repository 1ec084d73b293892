package holdings

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fasciculo/model/issuecode"
)

func sample(t *testing.T, name string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(os.Getenv("FASCICULO_SAMPLES"), "legacy", name))
	if err != nil {
		t.Skip("FASCICULO_SAMPLES does not name the samples")
	}
	return string(content)
}

func isUnderstood(s Statement) bool {
	reading, err := s.Read()
	return err == nil && len(reading.Unread) == 0 && len(reading.Runs) > 0
}

func TestNearlyAllOfARealBIREVFileIsUnderstood(t *testing.T) {
	const leader, entry = 24, 12
	all, understood := 0, 0
	for record := range strings.SplitSeq(sample(t, "birev-fiuba.mrc"), "\x1d") {
		fields := strings.Split(record, "\x1e")
		for i := 0; leader+entry*(i+1) <= len(fields[0]); i++ {
			if fields[0][leader+entry*i:][:3] != "080" {
				continue
			} else if all++; isUnderstood(Statement{Text: strings.ReplaceAll(fields[i+1][2:], "\x1f", "^"), Notation: BIREV}) {
				understood++
			}
		}
	}
	if t.Logf("%d of %d occurrences", understood, all); all < 8000 || 100*understood < 97*all {
		t.Error("fewer than 97% are understood")
	}
}

// TestRealStatementsAreReadAgainAsWritten also reports, with -v, the share of each source that is understood whole.
func TestRealStatementsAreReadAgainAsWritten(t *testing.T) {
	all, understood := map[string]int{}, map[string]int{}
	for _, line := range strings.Split(strings.TrimSpace(sample(t, "holdings.tsv")), "\n")[1:] {
		source, text, _ := strings.Cut(line, "\t")
		s := Statement{Text: text}
		switch tag, _ := strconv.Atoi(source[len(source)-3:]); {
		case strings.HasPrefix(source, "ccn"):
			source = "ccn"
		case tag == 867 || tag == 82:
			s.Kind = issuecode.Supplement
		case tag == 868 || tag == 81:
			s.Kind = issuecode.Index
		}
		if all[source]++; isUnderstood(s) {
			understood[source]++
		}
		reading, _ := s.Read()
		for _, notation := range []Notation{"", BIREV, SeCS} {
			written := Statement{Text: Write(reading.Runs, notation), Notation: notation}
			if again := understand(t, written); again.Runs != Write(reading.Runs, "") || again.Unread != nil {
				t.Errorf("%s is written %s, and read as %+v", text, written.Text, again)
			}
		}
	}
	for _, source := range slices.Sorted(maps.Keys(all)) {
		t.Logf("%s: %d of %d", source, understood[source], all[source])
	}
}
