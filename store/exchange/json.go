package exchange

import (
	"bufio"
	"bytes"
	"encoding/json"
	"iter"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/marc"
	"fasciculo/store"
)

// jsonRecord is one line of the JSON format.
type jsonRecord struct {
	model.Record
	Text     string       `json:"text"`
	Holdings string       `json:"holdings,omitempty"`
	Copies   []model.Copy `json:"copies,omitempty"`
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
				in.Record, in.Copies = model.Record{Description: r.Cleaned(), Final: r.Final}, r.Copies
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
	return slices.Contains(append(isbd.Materials(), ""), r.Material) && slices.Contains(append(isbd.Profiles(), ""), r.Profile) &&
		slices.Contains(append(isbd.Levels(), ""), r.Level) &&
		!slices.ContainsFunc(r.Tree(), func(p isbd.Part) bool { return slices.ContainsFunc(p.Elements, unknown) })
}
