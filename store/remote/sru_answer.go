package remote

import (
	"encoding/xml"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/lazy"
)

// sruResponse goes by local names, which the three versions share.
type sruResponse struct {
	XMLName xml.Name
	Count   string `xml:"numberOfRecords"`
	Records []struct {
		Data struct {
			XML        string          `xml:",innerxml"`
			Text       string          `xml:",chardata"`
			Diagnostic []sruDiagnostic `xml:"diagnostic"`
		} `xml:"recordData"`
	} `xml:"records>record"`
	Diagnostics []sruDiagnostic `xml:"diagnostics>diagnostic"`
	// Alone is for an answer that is nothing but diagnostics.
	Alone []sruDiagnostic `xml:"diagnostic"`
}

type sruDiagnostic struct {
	URI     string `xml:"uri"`
	Message string `xml:"message"`
	Details string `xml:"details"`
}

func (d sruDiagnostic) refusal() error {
	number, _ := strconv.Atoi(path.Base(strings.TrimSpace(d.URI))) // No message is for 0.
	return diagnostic(true, number, d.Message, d.Details)
}

type sruAnswer struct {
	hits    int
	records []delivered
}

var declaredEncoding = lazy.Regexp(`^\s*<\?xml[^>]*encoding=["']([^"']+)`)

// decodedXML returns an answer in UTF-8, without the characters that XML forbids. One that declares UTF-8 may not be in it.
func decodedXML(body []byte, forced charset.Encoding) string {
	if m := declaredEncoding().FindSubmatch(body); m != nil && forced == "" {
		if declared, _ := charset.Named(string(m[1])); declared != charset.UTF8 {
			forced = declared
		}
	}
	text := charset.DecodeFile(body)
	if forced != "" && forced != charset.MARC8 {
		text = forced.Decode(string(body))
	}
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' || r == '\ufffe' || r == '\uffff' {
			return ' '
		}
		return r
	}, text)
}

func decodeXML(text string, into any) error {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder.Decode(into)
}

// readSRU returns an answer's records, or its diagnostic if it has none that can be had.
func readSRU(body []byte, forced charset.Encoding) (answer sruAnswer, err error) {
	var response sruResponse
	if decodeXML(decodedXML(body, forced), &response) != nil {
		return answer, errNonsense
	}
	for _, r := range response.Records {
		d := delivered{data: []byte(r.Data.XML), isUTF8: true}
		if text := strings.TrimSpace(r.Data.Text); strings.HasPrefix(text, "<") { // It was packed as a string.
			var packed sruDiagnostic
			if d.data = []byte(text); decodeXML(text, &packed) == nil && packed.URI != "" {
				d.refusal = packed.refusal()
			}
		} else if len(r.Data.Diagnostic) > 0 {
			d.refusal = r.Data.Diagnostic[0].refusal()
		} else if strings.TrimSpace(r.Data.XML) == "" {
			d.refusal = finding.Refuse("lookup.withheld")
		}
		answer.records = append(answer.records, d)
	}
	diagnostics := slices.Concat(response.Diagnostics, response.Alone)
	hits, uncounted := strconv.Atoi(strings.TrimSpace(response.Count))
	isNone := func(d sruDiagnostic) bool { return hits == 0 && finding.Is(d.refusal(), "lookup.withheld") }
	switch {
	case len(answer.records) > 0 && !slices.ContainsFunc(answer.records, func(d delivered) bool { return !finding.Is(d.refusal, "lookup.not_marc") }):
		return sruAnswer{}, answer.records[0].refusal
	case len(answer.records) == 0 && len(diagnostics) > 0 && !isNone(diagnostics[0]):
		return answer, diagnostics[0].refusal()
	case response.XMLName.Local != "searchRetrieveResponse", hits < 0, uncounted != nil && len(answer.records)+len(diagnostics) == 0:
		return sruAnswer{}, errNonsense
	}
	answer.hits = max(hits, len(answer.records))
	return answer, nil
}
