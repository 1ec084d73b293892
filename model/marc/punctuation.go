package marc

import (
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// subfieldKind is the kind of element that a subfield starts.
type subfieldKind struct {
	code byte
	kind isbd.Kind
}

var (
	publication = []subfieldKind{
		{'a', isbd.Place}, {'b', isbd.Publisher}, {'c', isbd.Date}, {'e', isbd.ManufacturePlace},
		{'f', isbd.Manufacturer}, {'g', isbd.ManufactureDate},
	}
	series = []subfieldKind{
		{'a', isbd.SeriesTitle}, {'n', isbd.SubseriesNumber}, {'p', isbd.SubseriesTitle}, {'x', isbd.SeriesISSN}, {'v', isbd.SeriesNumber},
	}

	// subfieldKinds says which element each subfield starts. The tag of 264 has any second indicator added.
	subfieldKinds = map[string][]subfieldKind{
		"245": {
			{'a', isbd.Title}, {'n', isbd.PartNumber}, {'p', isbd.PartTitle}, {'h', isbd.GMD},
			{'b', isbd.OtherTitle}, {'c', isbd.Responsibility},
			{'k', isbd.OtherTitle}, {'f', isbd.OtherTitle}, {'g', isbd.OtherTitle}, {'s', isbd.OtherTitle},
		},
		"250": {{'a', isbd.Edition}, {'b', isbd.EditionResponsibility}},
		"254": {{'a', isbd.MusicFormat}},
		"255": {{'a', isbd.Scale}, {'b', isbd.Projection}, {'c', isbd.Coordinates}, {'d', isbd.Coordinates}, {'e', isbd.Equinox}},
		"256": {{'a', isbd.FileType}},
		"260": publication, "264": publication, "2640": publication, "2641": publication, "2642": publication,
		"2643": {{'a', isbd.ManufacturePlace}, {'b', isbd.Manufacturer}, {'c', isbd.ManufactureDate}},
		"300":  {{'a', isbd.Extent}, {'b', isbd.OtherDetails}, {'c', isbd.Dimensions}, {'e', isbd.Accompanying}},
		"440":  series, "490": series,
	}
)

// trimMark drops the ISBD mark that ends a subfield. A point is one only at the end of a field or before a section.
func trimMark(text string, point bool) string {
	if n := len(text); n > 0 && strings.IndexByte(":;/=+,", text[n-1]) >= 0 &&
		(n == 1 || text[n-2] == ' ' || strings.IndexByte(":;,", text[n-1]) >= 0) {
		return strings.TrimRight(text[:n-1], " ")
	}
	if point && strings.HasSuffix(text, ".") {
		return isbd.WithoutFinalPoint(text)
	}
	return text
}

// elementAfter returns the element that a spaced mark starts after one of a kind, and whether the mark starts any.
func elementAfter(kind isbd.Kind, mark byte) (isbd.Element, bool) {
	var kinds [4]isbd.Kind // After "=", ":", "/" and ";".
	switch kind {
	case isbd.Title, isbd.PartNumber, isbd.PartTitle, isbd.GMD, isbd.ParallelTitle, isbd.NextTitle:
		kinds = [4]isbd.Kind{isbd.ParallelTitle, isbd.OtherTitle, isbd.Responsibility, isbd.NextTitle}
	case isbd.OtherTitle:
		kinds = [4]isbd.Kind{isbd.ParallelTitle, isbd.OtherTitle, isbd.Responsibility, ""}
	case isbd.Responsibility, isbd.EditionResponsibility, isbd.SeriesResponsibility:
		kinds = [4]isbd.Kind{kind, "", "", kind}
	case isbd.Edition:
		kinds = [4]isbd.Kind{kind, "", isbd.EditionResponsibility, ""}
	case isbd.Place, isbd.Publisher:
		kinds = [4]isbd.Kind{kind, isbd.Publisher, "", isbd.Place}
	case isbd.SeriesTitle, isbd.SeriesParallelTitle, isbd.SeriesOtherTitle, isbd.SubseriesTitle:
		kinds = [4]isbd.Kind{isbd.SeriesParallelTitle, isbd.SeriesOtherTitle, isbd.SeriesResponsibility, isbd.SeriesNumber}
	default:
	}
	at := strings.IndexByte("=:/;", mark)
	if at < 0 || kinds[at] == "" {
		return isbd.Element{}, false
	}
	return isbd.Element{
		Kind: kinds[at], Parallel: at == 0 && kinds[at] != isbd.ParallelTitle && kinds[at] != isbd.SeriesParallelTitle,
	}, true
}

// cutField takes a field apart by its subfields, and by any ISBD marks between and inside them.
func cutField(f Field, kinds []subfieldKind) []isbd.Element {
	var (
		elements []isbd.Element
		mark     byte
	)
	for code, value := range f.subfields() {
		var e isbd.Element
		for _, c := range kinds {
			if c.code == code {
				e.Kind = c.kind
			}
		}
		value = plain.Clean(value)
		if e.Kind == "" || value == "" {
			continue
		}
		if len(value) > 2 && value[1] == ' ' && strings.IndexByte("=:/;", value[0]) >= 0 {
			mark, value = value[0], value[2:] // Some put the mark after the subfield's code.
		}
		if last := len(elements) - 1; last >= 0 {
			previous := &elements[last]
			previous.Text = trimMark(previous.Text, code == 'n' || code == 'p' || e.Kind == isbd.SeriesTitle || e.Kind == isbd.GMD)
			if next, starts := elementAfter(previous.Kind, mark); starts &&
				(mark == '=' && e.Kind != isbd.Date || mark == ';' && e.Kind == isbd.OtherTitle) {
				e = next
			} else if e.Kind == isbd.SeriesTitle {
				e.Kind = isbd.SubseriesTitle
			}
		} else if f.Tag == "245" {
			e.Kind = isbd.Title
		}
		elements, mark = appendCut(elements, e, value), value[len(value)-1]
	}
	if len(elements) == 0 {
		return nil
	}
	elements[len(elements)-1].Text = trimMark(elements[len(elements)-1].Text, true)
	return unbracketed(elements)
}

// appendCut adds an element, and any others that spaced marks start inside its text.
func appendCut(elements []isbd.Element, e isbd.Element, text string) []isbd.Element {
	depth := 0
	for i := 1; i+2 < len(text); i++ {
		switch c := text[i]; {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth <= 0 && text[i-1] == ' ' && text[i+1] == ' ':
			if next, starts := elementAfter(e.Kind, c); starts {
				e.Text = text[:i-1]
				elements, e, text, i = append(elements, e), next, text[i+2:], 0
			}
		}
	}
	e.Text = text
	return append(elements, e)
}

// unbracketed takes away the brackets and parentheses that the renderer writes, marking what is supplied.
func unbracketed(elements []isbd.Element) []isbd.Element {
	for i := range elements {
		switch e := &elements[i]; {
		case e.Kind == isbd.GMD:
			e.Text = strings.Trim(e.Text, "[].")
		case isManufacture(*e) || e.Kind == isbd.Coordinates || e.Kind == isbd.Equinox:
			e.Text = strings.TrimPrefix(e.Text, "(")
			if strings.Count(e.Text, ")") > strings.Count(e.Text, "(") {
				e.Text = strings.TrimSuffix(e.Text, ")")
			}
		case e.Kind == isbd.SeriesISSN && !strings.HasPrefix(e.Text, "ISSN"):
			e.Text = "ISSN " + e.Text
		}
	}
	for i := 0; i < len(elements); i++ {
		if !strings.HasPrefix(elements[i].Text, "[") {
			continue
		}
		end, text := i, elements[i].Text[1:]
		for ; !strings.ContainsAny(text, "[]") && end+1 < len(elements); end++ {
			text = elements[end+1].Text
		}
		if text == "" || strings.IndexAny(text, "[]") != len(text)-1 || !strings.HasSuffix(text, "]") {
			continue
		}
		elements[i].Text = elements[i].Text[1:]
		elements[end].Text = strings.TrimSuffix(elements[end].Text, "]")
		for ; i <= end; i++ {
			elements[i].Supplied = true
		}
		i--
	}
	return elements
}
