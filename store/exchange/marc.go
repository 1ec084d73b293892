package exchange

import (
	"cmp"
	"errors"
	"io"
	"iter"
	"slices"
	"strconv"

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

// marcRecords refuses the whole file if it starts with nothing but records of another format. Holdings
// records that stand apart come after all the others, and then what is said of the file as a whole.
func marcRecords(file taggedFile, s Source, o Options) iter.Seq2[store.Incoming, error] {
	const enough, progressEvery = 200, 256
	return func(yield func(store.Incoming, error) bool) {
		var (
			// refused holds back the first records until one proves that the file is MARC 21.
			refused         []store.Incoming
			foreign         error
			proved, stopped bool
			holdings        []store.Incoming
			said            notices
			lastDescribed   int
		)
		err := joined(file.Reader, func(read marc.Read, number int) bool {
			if number%progressEvery == 0 {
				o.Progress(file.share())
			}
			in := incoming(read, number, s, o)
			said.take(read, &in, o)
			if in.Holdings != nil {
				in.Holdings.Follows, holdings = lastDescribed, append(holdings, in)
				return true
			} else if _, isHoldings := linkOf(read); !isHoldings {
				lastDescribed = number
			}
			if in.Omitted {
				stopped = !yield(in, nil)
				return !stopped
			}
			proved = proved || in.Refusal == nil
			if !proved {
				refused = append(refused, in)
				if read.Damage == nil {
					foreign = cmp.Or(foreign, in.Refusal)
				}
				return len(refused) < enough
			}
			stopped, refused = !yieldAll(yield, append(refused, in)), nil
			return !stopped
		})
		if err == nil && len(refused) > 0 && (foreign != nil || len(holdings) == 0) {
			err = cmp.Or(foreign, refused[0].Refusal)
		}
		if err != nil && !stopped {
			yield(store.Incoming{}, err)
		} else if !stopped {
			yieldAll(yield, slices.Concat(refused, holdings, said.incoming()))
		}
	}
}

func yieldAll(yield func(store.Incoming, error) bool, all []store.Incoming) bool {
	return !slices.ContainsFunc(all, func(in store.Incoming) bool { return !yield(in, nil) })
}

func linkOf(read marc.Read) (marc.Link, bool) {
	if read.Damage != nil {
		return marc.Link{}, false
	}
	return read.HoldingsLink()
}

func (s Source) placeOf(read marc.Read, number int) finding.Finding {
	switch {
	case s.Format == Format(marc.ISISMaster):
		return finding.New(finding.Tip, "import.at_mfn", strconv.Itoa(read.Line))
	case read.Line > 0:
		return finding.New(finding.Tip, "import.at_record", strconv.Itoa(number), strconv.Itoa(read.Line))
	}
	return finding.New(finding.Tip, "import.at_byte", strconv.Itoa(number), strconv.FormatInt(read.Offset, 10))
}

func incoming(read marc.Read, number int, s Source, o Options) store.Incoming {
	in := store.Incoming{Place: s.placeOf(read, number), Refusal: read.Damage}
	link, isHoldings := linkOf(read)
	if in.Refusal == nil && read.IsDeleted() {
		in.Record.Description, in.Omitted = read.Describe(o.Language), true
		in.Warnings = []error{finding.Refuse("import.deleted", cmp.Or(read.First("001").Data, "—"))}
		return in
	} else if in.Refusal == nil && !isHoldings {
		in.Refusal = read.Foreign()
	}
	if in.Refusal != nil {
		return in
	}
	copies, doubts := read.ReadCopies(o.CopyField)
	for _, warning := range append(read.Warnings, doubts...) {
		in.Warnings = append(in.Warnings, warning)
	}
	if in.Copies, in.Position = copies, number; isHoldings {
		in.Holdings = &store.Holdings{Link: link, Fields: read.HoldingsFields()}
		return in
	}
	in.Record = read.Catalogued(o.Language)
	in.Record.Final = true
	in.Control, in.Original = read.Control(), read.Pack()
	return in
}
