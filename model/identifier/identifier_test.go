package identifier

import (
	"fmt"
	"testing"
)

// outcome is the value, or the finding's code and arguments.
func outcome[T ~string](value T, err error) string {
	if err != nil {
		return err.Error()
	}
	return string(value)
}

func ExampleParseISSN() {
	fmt.Println(ParseISSN("issn 0031899x"))
	// Output: 0031-899X <nil>
}

func TestISSNIsReadInAnyOrdinarySpelling(t *testing.T) {
	for input, want := range map[string]string{
		"0096-8250":              "0096-8250",
		"ISSN: 0018 9294":        "0018-9294",
		"e-ISSN 0018–9294":       "0018-9294",
		"ISSN-L 0031-899X":       "0031-899X",
		"ISSN 1045-9227":         "1045-9227",
		"ISSN 0018-9294 (print)": "0018-9294",
		"0018-9295":              "identifier.issn_check: 0018-9295, 4",
		"0031-8990":              "identifier.issn_check: 0031-8990, X",
		"0018-929":               "identifier.issn_shape: 0018-929",
		"0018-9294b":             "identifier.issn_shape: 0018-9294b",
		"":                       "identifier.issn_shape: ",
	} {
		if got := outcome(ParseISSN(input)); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}

func TestISBNIsReadInAnyOrdinarySpelling(t *testing.T) {
	for input, want := range map[string]string{
		"ISBN 0-571-08989-5":         "0571089895",
		"90 70002 34 5":              "9070002345",
		"91-970326-2-x":              "919703262X",
		"0521281490 (pbk.)":          "0521281490",
		"ISBN-13: 978-0-571-08989-5": "9780571089895",
		"ISBN-10 0571089895":         "0571089895",
		"979-10-90636-07-1":          "9791090636071",
		"978-0-571-08989-4":          "identifier.isbn_check: 978-0-571-08989-4, 5",
		"ISBN 0-330-23501-9":         "identifier.isbn_check: 0-330-23501-9, X",
		"9772434561006":              "identifier.isbn_prefix: 9772434561006",
		"0-571":                      "identifier.isbn_shape: 0-571",
	} {
		if got := outcome(ParseISBN(input)); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}
