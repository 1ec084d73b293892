package printing

import (
	"fmt"
	"testing"
)

func TestNumbersAreReadAsPeopleListThem(t *testing.T) {
	for text, want := range map[string]string{
		"": "[]", "2": "[2]", "1,3": "[1 3]", " 1, 3 - 4.": "[1 3 4]", "2 y 4": "[2 4]",
		"2 a 4": "[2 3 4]", "1; 2 and 4": "[1 2 4]", "3–4": "[3 4]",
		"0": "refused", "5": "refused", "2-": "refused", "-2": "refused", "sí": "refused", "1-999999999": "refused",
	} {
		sheets, err := parseNumbers(text, 4, "refused")
		got := fmt.Sprint(sheets)
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestNumbersAreWrittenInRanges(t *testing.T) {
	if got := formatNumbers([]int{9, 4, 8, 12, 10}); got != "4, 8-10, 12" {
		t.Errorf("got %q", got)
	}
}
