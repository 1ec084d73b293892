package exchange

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"iter"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
	"fasciculo/store"
)

// jsonRecord is one line of the JSON format.
type jsonRecord struct {
	model.Record
	Access   []jsonPoint `json:"access,omitempty"`
	Text     string      `json:"text"`
	Holdings string      `json:"holdings,omitempty"`
	// Stated is nil in a file that does not tell what is stated from what has copies.
	Stated []holdings.Statement `json:"stated,omitzero"`
	Copies []model.Copy         `json:"copies,omitempty"`
}

// WriteJSON writes a record as one line.
func WriteJSON(out io.Writer, w store.Whole) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	line := jsonRecord{Record: w.Record, Access: jsonPoints(w.Access), Text: w.Text(), Holdings: Statement(w), Copies: w.Copies}
	if line.Stated = w.Stated.All(); line.Stated == nil && line.Holdings != "" {
		line.Stated = []holdings.Statement{}
	}
	return encoder.Encode(line)
}

// jsonPoint always says of a name whether it is the main one, so that a file that says it of none can be told.
type jsonPoint struct {
	access.Point
	Main *bool `json:"main,omitempty"`
}

func jsonPoints(points []access.Point) []jsonPoint {
	written := make([]jsonPoint, len(points))
	for i, p := range points {
		if written[i].Point = p; p.Main || p.Kind.IsName() {
			written[i].Main = &p.Main
		}
	}
	return written
}

// points returns the record's. Where none is said to be the main one and there is no heading, that is the first name if it is an author's.
func (r jsonRecord) points() access.Points {
	points, said := r.Points, isbd.First(r.Elements, isbd.Heading) != ""
	if r.Access == nil {
		return points
	}
	for _, p := range r.Access {
		p.Point.Main, said = p.Main != nil && *p.Main, said || p.Main != nil
		points.Access = append(points.Access, p.Point)
	}
	points = points.Tidied()
	if at := slices.IndexFunc(points.Access, func(p access.Point) bool { return p.Kind.IsName() }); at >= 0 && !said {
		points.Access[at].Main = access.MayBeMain(points.Access[at].Role)
	}
	points.Access = append([]access.Point{}, points.Access...) // An empty list is not an absent one.
	return points
}

func jsonRecords(t textFile, encoding charset.Encoding, o Options) iter.Seq2[store.Incoming, error] {
	return func(yield func(store.Incoming, error) bool) {
		lines, detector := bufio.NewScanner(t), charset.Detector{Forced: encoding}
		lines.Buffer(nil, marc.MaxRecordBytes)
		for number := 1; lines.Scan(); number++ {
			o.Progress(t.share())
			if len(bytes.TrimSpace(lines.Bytes())) == 0 {
				continue
			}
			line, _ := detector.Decode(lines.Text(), charset.Never)
			in, r := store.Incoming{Place: atLine(number)}, jsonRecord{Record: model.Record{Final: true}}
			if err := json.Unmarshal([]byte(line), &r); err != nil || r.Empty() || !r.isKnown() {
				in.Refusal = finding.Refuse("import.bad_json")
			} else {
				in.Record, in.Copies = model.Record{Description: r.Cleaned(), Points: r.points(), Kept: r.Kept, Final: r.Final}, r.Copies
				in.Stated = r.stated()
			}
			if !yield(in, nil) {
				return
			}
		}
		if lines.Err() != nil {
			yield(store.Incoming{}, finding.Refuse("import.record_too_long", strconv.Itoa(marc.MaxRecordBytes>>20)))
		}
	}
}

func (r jsonRecord) isKnown() bool {
	unknown := func(e isbd.Element) bool {
		_, known := isbd.General.Row(e.Kind)
		return !known
	}
	strange := func(p jsonPoint) bool {
		return !slices.Contains(access.Kinds(), p.Kind) || !slices.Contains(access.Abouts(), p.About)
	}
	odd := func(s holdings.Statement) bool {
		return !slices.Contains(holdings.Notations(), s.Notation) || !slices.Contains(issuecode.Kinds(), s.Kind)
	}
	return !slices.ContainsFunc(r.Access, strange) && !slices.ContainsFunc(r.Stated, odd) &&
		slices.Contains(append(isbd.Materials(), ""), r.Material) && slices.Contains(append(isbd.Profiles(), ""), r.Profile) &&
		slices.Contains(append(isbd.Levels(), ""), r.Level) &&
		!slices.ContainsFunc(r.Tree(), func(p isbd.Part) bool { return slices.ContainsFunc(p.Elements, unknown) })
}
