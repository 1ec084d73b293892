package labels

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/finding"
	"fasciculo/model/markup"
	"fasciculo/model/stationery"
)

// MaxTemplateFile is the size in bytes, unpacked, of the largest gLabels file that is read.
const MaxTemplateFile = 8 << 20

// glabelsTemplate is a Template element. Its lengths are numbers with a unit, points by default.
type glabelsTemplate struct {
	Brand     string        `xml:"brand,attr"`
	Part      string        `xml:"part,attr"`
	Name      string        `xml:"name,attr"`
	Equiv     string        `xml:"equiv,attr"`
	Size      string        `xml:"size,attr"`
	Width     string        `xml:"width,attr"`
	Height    string        `xml:"height,attr"`
	Rectangle *glabelsLabel `xml:"Label-rectangle"`
	Round     *glabelsLabel `xml:"Label-round"`
	Ellipse   *glabelsLabel `xml:"Label-ellipse"`
}

type glabelsLabel struct {
	Width   string `xml:"width,attr"`
	Height  string `xml:"height,attr"`
	Radius  string `xml:"radius,attr"`
	Layouts []struct {
		NX int    `xml:"nx,attr"`
		NY int    `xml:"ny,attr"`
		X0 string `xml:"x0,attr"`
		Y0 string `xml:"y0,attr"`
		DX string `xml:"dx,attr"`
		DY string `xml:"dy,attr"`
	} `xml:"Layout"`
}

var glabelsPapers = map[string]stationery.Paper{
	"a4": stationery.A4, "us-letter": stationery.Letter, "us-legal": {Width: 215.9, Height: 355.6},
	"us-executive": {Width: 184.15, Height: 266.7},
	"a3":           {Width: 297, Height: 420}, "a5": {Width: 148, Height: 210}, "a6": {Width: 105, Height: 148},
	"b4": {Width: 250, Height: 353}, "b5": {Width: 176, Height: 250}, "sra3": {Width: 320, Height: 450},
}

// ReadGLabels returns the sheets of a gLabels template file or document, and the
// names of its templates that cannot be used: discs, those whose measurements
// do not add up, and those that stand for one in another file.
func ReadGLabels(data []byte) (sheets []stationery.Sheet, skipped []string, err error) {
	if unpacked, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
		data, _ = io.ReadAll(io.LimitReader(unpacked, MaxTemplateFile+1)) // What is cut short fails as XML.
	}
	if len(data) > MaxTemplateFile {
		return nil, nil, finding.Refuse("sheet.glabels_large", strconv.Itoa(MaxTemplateFile>>20))
	}
	var file struct {
		Templates []glabelsTemplate `xml:"Template"`
	}
	err = markup.NewDecoder(bytes.NewReader(data)).Decode(&file)
	if syntax := (*xml.SyntaxError)(nil); errors.As(err, &syntax) && bytes.Contains(data, []byte("<Template")) {
		return nil, nil, finding.Refuse("sheet.glabels_damaged", strconv.Itoa(syntax.Line))
	}
	if err != nil || len(file.Templates) == 0 {
		return nil, nil, finding.Refuse("sheet.glabels_foreign")
	}
	parts := map[string]glabelsTemplate{}
	for _, t := range file.Templates {
		parts[t.Brand+" "+t.Part] = t
	}
	for _, t := range file.Templates {
		product := cmp.Or(strings.TrimSpace(t.Brand+" "+t.Part), t.Name)
		for hops := 0; t.Equiv != "" && hops < 8; hops++ {
			t = parts[t.Brand+" "+t.Equiv]
		}
		if sheet := t.sheet(); sheet.Check() == nil {
			sheet.Name, sheet.Product = OwnName(product), product
			sheets = append(sheets, sheet)
		} else {
			skipped = append(skipped, product)
		}
	}
	return sheets, skipped, nil
}

func glabelsLength(text string) float64 {
	text = strings.TrimSpace(text)
	number := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz ")
	unit := map[string]float64{
		"": 1 / ink.PointsPerMM, "pt": 1 / ink.PointsPerMM, "pc": 12 / ink.PointsPerMM, "in": 25.4, "mm": 1, "cm": 10,
	}[strings.TrimSpace(text[len(number):])]
	value, _ := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64) // A length that is missing or unreadable is 0.
	return math.Round(value*unit*1000) / 1000
}

// sheet converts a template, to one that fails its Check where that cannot be done.
func (t glabelsTemplate) sheet() stationery.Sheet {
	label := cmp.Or(t.Rectangle, t.Round, t.Ellipse)
	if label == nil || len(label.Layouts) == 0 {
		return stationery.Sheet{}
	}
	paper, named := glabelsPapers[strings.ToLower(t.Size)]
	if !named {
		paper = stationery.Paper{Width: glabelsLength(t.Width), Height: glabelsLength(t.Height)}
	}
	width, height := glabelsLength(label.Width), glabelsLength(label.Height)
	if label == t.Round {
		width, height = 2*glabelsLength(label.Radius), 2*glabelsLength(label.Radius)
	}
	// Of a round sticker, the largest rectangle inside it is used.
	share := 1.0
	if label != t.Rectangle {
		share = 1 / math.Sqrt2
	}
	var grids []stationery.Sheet
	for _, l := range label.Layouts {
		grids = append(grids, stationery.Sheet{
			Paper: paper, Columns: l.NX, Rows: l.NY, StickerWidth: width * share, StickerHeight: height * share,
			Left: glabelsLength(l.X0) + width*(1-share)/2, Top: glabelsLength(l.Y0) + height*(1-share)/2,
			PitchX: glabelsLength(l.DX), PitchY: glabelsLength(l.DY),
		})
	}
	s := grids[0]
	switch {
	case len(grids) > 1:
		return merged(grids)
	case s.Stickers() == 1 && s.StickerHeight > s.StickerWidth:
		// A roll's sticker is fed end first. Its page is turned, and CUPS turns it back.
		s.Width, s.Height, s.StickerWidth, s.StickerHeight, s.Left, s.Top = s.Height, s.Width, s.StickerHeight, s.StickerWidth, s.Top, s.Left
	}
	return s
}

// merged returns one sheet with the stickers of several grids, in reading order.
func merged(grids []stationery.Sheet) stationery.Sheet {
	s := grids[0]
	for _, grid := range grids {
		if grid.Check() != nil {
			return stationery.Sheet{}
		}
		for number := 1; number <= grid.Stickers(); number++ {
			s.Places = append(s.Places, stationery.Point{X: grid.Sticker(number).X, Y: grid.Sticker(number).Y})
		}
	}
	slices.SortFunc(s.Places, func(a, b stationery.Point) int {
		return cmp.Or(cmp.Compare(math.Round(a.Y), math.Round(b.Y)), cmp.Compare(a.X, b.X))
	})
	return s
}
