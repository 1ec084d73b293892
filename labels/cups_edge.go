//go:build !windows

package labels

import (
	"bytes"
	"context"
	"io"
	"math"
	"net"
	"net/http"
	"net/url"
	"strings"

	"github.com/OpenPrinting/goipp"

	"fasciculo/model/stationery"
)

// printerAttributes asks the CUPS that its own commands use. It returns none if that does not answer.
func printerAttributes(ctx context.Context, printer string, names ...goipp.Value) goipp.Attributes {
	const mostBytes = 8 << 20
	ctx, cancel := context.WithTimeout(ctx, cupsPatience)
	defer cancel()
	server, err := cups(ctx, nil, "lpstat", "-H")
	if err != nil {
		return nil
	}
	network := "tcp"
	if strings.HasPrefix(server, "/") {
		network, server = "unix", strings.TrimSuffix(server, ":631")
	}
	path := "localhost/printers/" + url.PathEscape(printer)
	question := goipp.NewRequest(goipp.DefaultVersion, goipp.OpGetPrinterAttributes, 1)
	question.Operation.Add(goipp.MakeAttribute("attributes-charset", goipp.TagCharset, goipp.String("utf-8")))
	question.Operation.Add(goipp.MakeAttribute("attributes-natural-language", goipp.TagLanguage, goipp.String("en")))
	question.Operation.Add(goipp.MakeAttribute("printer-uri", goipp.TagURI, goipp.String("ipp://"+path)))
	wanted := goipp.Attribute{Name: "requested-attributes"}
	for _, name := range names {
		wanted.Values.Add(goipp.TagKeyword, name)
	}
	question.Operation.Add(wanted)
	body, _ := question.EncodeBytes() // A name that is too long gives a question that is refused.
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, "http://"+path, bytes.NewReader(body))
	if err != nil {
		return nil
	}
	request.Header.Set("Content-Type", goipp.ContentType)
	transport := &http.Transport{DisableKeepAlives: true, DialContext: func(ctx context.Context, _, _ string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, network, server)
	}}
	response, err := transport.RoundTrip(request)
	if err != nil {
		return nil
	}
	defer func() { _ = response.Body.Close() }() // It was only read.
	var answer goipp.Message
	if answer.Decode(io.LimitReader(response.Body, mostBytes)) != nil {
		return nil
	}
	return answer.Printer
}

func valuesOf(attributes goipp.Attributes, name string) goipp.Values {
	for _, a := range attributes {
		if a.Name == name {
			return a.Values
		}
	}
	return nil
}

// lengthOf returns in millimetres the largest of an attribute's lengths, or -1.
func lengthOf(attributes goipp.Attributes, name string) float64 {
	length := -1.0
	for _, v := range valuesOf(attributes, name) {
		if hundredths, is := v.V.(goipp.Integer); is {
			length = max(length, float64(hundredths)/100)
		}
	}
	return length
}

func edgeOf(attributes goipp.Attributes, suffix string) stationery.Edge {
	margin := func(side string) float64 { return lengthOf(attributes, "media-"+side+"-margin"+suffix) }
	return stationery.Edge{Side: max(margin("left"), margin("right")), End: max(margin("top"), margin("bottom"))}
}

// systemEdge takes the margins of the printer's paper of that size, and failing that the widest of any. Printing without borders is never assumed.
func systemEdge(ctx context.Context, printer string, sheet stationery.Sheet) stationery.Edge {
	const near = 1.5
	attributes := printerAttributes(ctx, printer, goipp.String("media-col-database"), goipp.String("media-left-margin-supported"),
		goipp.String("media-right-margin-supported"), goipp.String("media-top-margin-supported"), goipp.String("media-bottom-margin-supported"))
	media, turned := sheet.Media()
	edge := stationery.Edge{Side: -1, End: -1}
	for _, v := range valuesOf(attributes, "media-col-database") {
		paper, _ := v.V.(goipp.Collection)
		for _, size := range valuesOf(goipp.Attributes(paper), "media-size") {
			sides, _ := size.V.(goipp.Collection)
			if own := edgeOf(goipp.Attributes(paper), ""); math.Abs(lengthOf(goipp.Attributes(sides), "x-dimension")-media.Width) < near &&
				math.Abs(lengthOf(goipp.Attributes(sides), "y-dimension")-media.Height) < near {
				edge = stationery.Edge{Side: max(edge.Side, own.Side), End: max(edge.End, own.End)}
			}
		}
	}
	if edge.Side < 0 {
		edge = edgeOf(attributes, "-supported")
	}
	if turned {
		edge.Side, edge.End = edge.End, edge.Side
	}
	return edge
}
