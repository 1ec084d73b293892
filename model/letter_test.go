package model

import (
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestMailtoKeepsTheTextAsText(t *testing.T) {
	letter := Letter{
		From: "Biblioteca Ñ", To: Supplier{Email: "a+b?c@example.org, d@example.org"}, Subject: "100% & más?cc=x@example.org",
		Opening: "Hola:\n\n1 + 1 #2", Items: []LetterItem{{Heading: "Sur &bcc=y", Lines: []string{"n.º 1", "n.º 2"}}},
	}
	address, whole := letter.Mailto()
	read, err := url.Parse(address.String())
	if err != nil || !whole || strings.ContainsAny(address.String(), " +\n") || read.Opaque != "a%2Bb%3Fc@example.org,d@example.org" {
		t.Fatalf("got %s, %v, %v", address, whole, err)
	}
	want := url.Values{"subject": {letter.Subject}, "body": {"Hola:\r\n\r\n1 + 1 #2\r\n\r\nSur &bcc=y\r\n- n.º 1\r\n- n.º 2\r\n\r\nBiblioteca Ñ"}}
	if diff := cmp.Diff(want, read.Query()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}

	letter.Closing = strings.Repeat("ñ", longestMailto/6)
	if address, whole = letter.Mailto(); whole || address.Query().Has("body") || address.Query().Get("subject") != letter.Subject {
		t.Errorf("a long letter gives %s, %v", address, whole)
	}
}
