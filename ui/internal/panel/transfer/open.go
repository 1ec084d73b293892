package transfer

import (
	"context"
	"slices"

	"fasciculo/model/charset"
	"fasciculo/store/exchange"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// opened is a file, with the first of its trials unless there are questions about it.
type opened struct {
	source   exchange.Source
	recalled map[*exchange.Sheet]bool
	// found has the subfields of a file that is read by a map, and saved the user's own maps.
	found   []fieldmap.Found
	saved   []*fieldmap.Map
	trial   outcome
	refusal error
}

// choices overrule what is detected of a file.
type choices struct {
	encoding charset.Encoding
	// fields counts only if hasFormat is set, and is nil for MARC 21.
	hasFormat bool
	fields    *fieldmap.Map
}

func (im *importing) open(chosen choices) {
	f, path := im.frame, im.paths[im.at]
	own, options := f.RefuseOwn(path), phrase.Import(f.Words, f.Settings)
	frame.Wait(f, f.T("import.reading"), func(ctx context.Context, progress func(float64)) (o opened, err error) {
		if o.refusal = own; own == nil {
			o.source, o.refusal = exchange.Open(path, chosen.encoding)
		}
		o.recalled, options.Trial, options.Progress = map[*exchange.Sheet]bool{}, true, progress
		for _, sheet := range o.source.Sheets() {
			if o.recalled[sheet], err = sheet.Recall(ctx, f.Catalogue); err != nil {
				return o, err
			}
		}
		if o.saved, err = savedMaps(ctx, f.Catalogue); err != nil || o.refusal != nil || o.source.Sheet != nil {
			return o, err
		}
		if o.chooseMap(chosen); o.source.Map != nil {
			o.found, o.refusal = o.source.Census(ctx)
		} else {
			o.trial, o.refusal = run(ctx, f.Catalogue, o.source, options)
		}
		return o, ctx.Err()
	}, func(o opened) {
		if o.refusal == nil || chosen.hasFormat && chosen.fields == nil {
			im.ask(o)
		} else {
			f.Ask(frame.Dialog{Title: im.title(f.T("common.failed")), Message: f.Explain(o.refusal), OnDismiss: im.next})
		}
	})
}

// chooseMap takes, unless the user has chosen, the latest of their own maps that is made from the one that was recognised.
func (o *opened) chooseMap(chosen choices) {
	if chosen.hasFormat {
		o.source.Map = chosen.fields
	} else if at := slices.IndexFunc(o.saved, func(m *fieldmap.Map) bool { return o.source.Map != nil && m.ID == o.source.Map.ID }); at >= 0 {
		o.source.Map = o.saved[at]
	}
}
