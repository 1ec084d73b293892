package model

import (
	"net/mail"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// Supplier is whoever sends a serial, and is written to when an issue does not come.
type Supplier struct {
	Name string
	// Address has a line break between its lines.
	Address string
	// Email has ", " between its addresses.
	Email string
}

// ParseSupplier returns a supplier as it is stored, from what was typed.
func ParseSupplier(typed Supplier) (Supplier, error) {
	s := Supplier{Name: plain.Clean(typed.Name), Address: CleanLines(typed.Address)}
	if s.Name == "" {
		return s, finding.Refuse("suppliers.no_name")
	}
	var addresses []string
	for _, text := range strings.FieldsFunc(typed.Email, func(r rune) bool { return r == ',' || r == ';' }) {
		if text = strings.TrimPrefix(plain.Clean(text), "mailto:"); text == "" {
			continue
		}
		address, err := mail.ParseAddress(text)
		if err != nil || strings.Contains(text, `"@`) || !strings.Contains(address.Address[strings.LastIndex(address.Address, "@"):], ".") {
			return s, finding.Refuse("suppliers.bad_email", plain.Shorten(text, 60))
		}
		addresses = append(addresses, address.Address)
	}
	s.Email = strings.Join(addresses, ", ")
	return s, nil
}

// CleanLines is plain.Clean for each line of a text. Empty lines are kept, but for those at its ends.
func CleanLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = plain.Clean(line)
	}
	return strings.Trim(strings.Join(lines, "\n"), "\n")
}
