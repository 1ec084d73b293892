package issuecode_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
)

var (
	// noted finds the issue that a note names, up to the next statement.
	noted = regexp.MustCompile(`(?i)(?:description based on|(?:began|ceased) (?:with|in))\b:? ?([^;]+)`)
	// between is the hyphen between the first issue and the last: after a parenthesis, a full year or nothing, and before no short year.
	between = regexp.MustCompile(`(\)|[0-9]{4}(?:/[0-9]{2})?[\]?]*|^)-(\s*$|\s*[^0-9]|[0-9]{4}|[0-9]+[a-z])|-\s*$`)
	// notAnIssue is the wording of the notes that describe a whole resource.
	notAnIssue = regexp.MustCompile(`(?i)^(online|print|electronic|microfiche|paper)\b.*(resource|version|record)`)
)

// namedIssues returns the designations in a field.
func namedIssues(f marc.Field) []string {
	text := f.Text("a")
	var found []string
	if f.Tag == "362" && !noted.MatchString(text) && !strings.HasPrefix(strings.ToLower(text), "ceased") {
		depth, start := 0, 0
		for at, char := range text { // A hyphen in parentheses is inside one issue's date.
			depth += strings.Count(string(char), "(") - strings.Count(string(char), ")")
			if depth == 0 && (char == ';' || char == '-' && between.MatchString(text[max(start, at-7):min(len(text), at+5)])) {
				found, start = append(found, text[start:at]), at+1
			}
		}
		found = append(found, text[start:])
	} else if f.Tag == "362" || (f.Tag == "500" || f.Tag == "588") && strings.HasPrefix(text, "Description based on") {
		for _, m := range noted.FindAllStringSubmatch(text, -1) {
			found = append(found, m[1])
		}
	}
	return found
}

// With -v, this lists what is not read.
func TestRealDesignations(t *testing.T) {
	folder := os.Getenv("FASCICULO_SAMPLES")
	if folder == "" {
		t.Skip("FASCICULO_SAMPLES is not set")
	}
	file, err := os.Open(filepath.Join(folder, "marc", "gpo-serials.mrc"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	total, whole := 0, 0
	for reader := marc.NewReader(file, marc.ISO2709, ""); ; {
		record, err := reader.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		for _, f := range record.Fields {
			for _, text := range namedIssues(f) {
				if strings.Trim(text, " .") == "" || notAnIssue.MatchString(text) {
					continue
				}
				total++
				if d := issuecode.ParseIssue(text, "").Read(); d.Normal().Unread == "" {
					whole++
				} else {
					t.Logf("%s: «%s» is not read", text, d.Normal().Unread)
				}
			}
		}
	}
	t.Logf("%d of %d are read with nothing left over", whole, total)
	if whole*100 < total*80 {
		t.Errorf("only %d of %d are read with nothing left over", whole, total)
	}
}
