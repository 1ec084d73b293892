package exchange

import (
	"cmp"
	"errors"
	"io"
	"iter"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/marc"
	"fasciculo/store"
)

// joined yields a file's records, each with any that continue it and with its number in the file.
func joined(reader *marc.Reader, yield func(marc.Read, int) bool) error {
	var (
		held       marc.Read
		heldNumber int
	)
	for number := 1; ; number++ {
		read, err := reader.Next()
		if err == nil && read.Damage == nil && heldNumber > 0 && held.Damage == nil {
			if fields, continues := read.Continues(held.Record); continues {
				held.Fields = append(held.Fields, fields...)
				continue
			}
		}
		if heldNumber > 0 && !yield(held, heldNumber) || errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		held, heldNumber = read, number
	}
}

// marcRecords refuses the whole file if it starts with nothing but records of another format.
func marcRecords(t textFile, s Source, o Options) iter.Seq2[store.Incoming, error] {
	const enough, progressEvery = 200, 256
	return func(yield func(store.Incoming, error) bool) {
		var (
			// refused holds back the first records until one proves that the file is MARC 21.
			refused         []store.Incoming
			foreign         error
			proved, stopped bool
		)
		err := joined(marc.NewReader(t, marc.Format(s.Format), s.Encoding), func(read marc.Read, number int) bool {
			if number%progressEvery == 0 {
				o.Progress(t.share())
			}
			in := incoming(read, number, o)
			proved = proved || in.Refusal == nil
			if !proved {
				refused = append(refused, in)
				if read.Damage == nil {
					foreign = cmp.Or(foreign, in.Refusal)
				}
				return len(refused) < enough
			}
			for _, in := range append(refused, in) {
				stopped = stopped || !yield(in, nil)
			}
			refused = nil
			return !stopped
		})
		if err == nil && len(refused) > 0 {
			err = cmp.Or(foreign, refused[0].Refusal)
		}
		if err != nil && !stopped {
			yield(store.Incoming{}, err)
		}
	}
}

func incoming(read marc.Read, number int, o Options) store.Incoming {
	in := store.Incoming{
		Place: finding.New(finding.Tip, "import.at_byte", strconv.Itoa(number), strconv.FormatInt(read.Offset, 10)), Refusal: read.Damage,
	}
	if read.Line > 0 {
		in.Place = finding.New(finding.Tip, "import.at_record", strconv.Itoa(number), strconv.Itoa(read.Line))
	}
	if in.Refusal == nil {
		in.Refusal = read.Foreign()
	}
	if in.Refusal != nil {
		return in
	}
	for _, warning := range read.Warnings {
		in.Warnings = append(in.Warnings, warning)
	}
	in.Record = model.Record{Description: read.Describe(o.Language), Final: true}
	in.Control, in.Original, in.Copies = read.Control(), read.Pack(), read.Copies(o.CopyField)
	return in
}
