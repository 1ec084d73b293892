package model

import (
	"net/url"
	"slices"
	"strings"
)

// Letter is a letter in words, for paper or for mail. Any of its texts but Subject may have several lines.
type Letter struct {
	// From starts with the sender's name.
	From, Date       string
	To               Supplier
	Subject, Opening string
	Items            []LetterItem
	Closing          string
}

// LetterItem is one thing that a letter asks for.
type LetterItem struct {
	Heading string
	Lines   []string
}

// Body returns the letter as the text of a message, which ends with its sender.
func (l Letter) Body() string {
	parts := []string{l.Opening}
	for _, item := range l.Items {
		parts = append(parts, strings.Join(append([]string{item.Heading}, item.Lines...), "\n- "))
	}
	parts = append(parts, l.Closing, l.From)
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "\n\n")
}

// longestMailto is what Windows, and the mail programs that take the least, pass on uncut.
const longestMailto = 2000

// Mailto returns the letter as an address that opens the mail program (RFC 6068). If that would be too long, it has no body and is not whole.
func (l Letter) Mailto() (address *url.URL, whole bool) {
	escape := func(text string) string { return strings.ReplaceAll(url.QueryEscape(text), "+", "%20") }
	to := strings.NewReplacer("%40", "@", "%2C%20", ",").Replace(escape(l.To.Email))
	short := url.URL{Scheme: "mailto", Opaque: to, RawQuery: "subject=" + escape(l.Subject)}
	full := short
	if full.RawQuery += "&body=" + escape(strings.ReplaceAll(l.Body(), "\n", "\r\n")); len(full.String()) > longestMailto {
		return &short, false
	}
	return &full, true
}
