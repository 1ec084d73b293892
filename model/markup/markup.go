// Package markup reads XML in whatever encoding it was saved.
package markup

import (
	"encoding/xml"
	"io"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// NewDecoder returns a decoder that follows a byte-order mark, or else the
// encoding that the text declares. It expands no entity but XML's own five.
func NewDecoder(text io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(transform.NewReader(text, unicode.BOMOverride(transform.Nop)))
	decoder.CharsetReader = func(label string, input io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToLower(label), "utf-16") {
			return input, nil // Its byte-order mark has had it converted.
		}
		encoding, err := htmlindex.Get(label)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(input), nil
	}
	return decoder
}
