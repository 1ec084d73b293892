package exchange

import (
	"cmp"
	"context"
	"io"
	"strconv"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
	"fasciculo/store"
)

// Exported lists the formats that Export writes.
func Exported() []Format {
	return []Format{Format(marc.ISO2709), Format(marc.XML), Format(marc.Mnemonic), ISBD, JSON, CSV, XLSX}
}

// Extension returns how the name of a format's file ends.
func (f Format) Extension() string {
	return "." + cmp.Or(map[Format]string{Format(marc.ISO2709): "mrc", Format(marc.XML): "xml", ISBD: "txt", JSON: "jsonl"}[f], string(f))
}

// Export says what is exported, and how.
type Export struct {
	Query     store.Query
	Format    Format
	Rows      Rows
	CopyField model.CopyField
	Words     *words.Translator
	// Cite names an issue for people.
	Cite     func(issuecode.Issue) string
	Progress func(float64)
	// Warn, unless nil, is told if the catalogue could not note that the exported codes are for life.
	Warn func(error)
	// Mapped, unless nil, is used in place of the Format.
	Mapped *Mapped
}

// Write writes the records in the order in which they were added.
func (e Export) Write(ctx context.Context, catalogue *store.Catalogue, out io.Writer) error {
	if e.Format == ISBD || (e.Format == CSV || e.Format == XLSX) && e.Rows != Copies { // These have no codes.
		return e.write(ctx, catalogue, out)
	}
	// Before, since an export may be cut short, and after, for what was received meanwhile.
	// A catalogue that cannot be written to can still be exported.
	unnoted := catalogue.PublishAll(ctx, e.Query)
	err := e.write(ctx, catalogue, out)
	if unnoted == nil && err == nil {
		unnoted = catalogue.PublishAll(ctx, e.Query)
	}
	if unnoted != nil && err == nil && e.Warn != nil {
		e.Warn(unnoted)
	}
	return err
}

func (e Export) write(ctx context.Context, catalogue *store.Catalogue, out io.Writer) error {
	records := catalogue.Each(ctx, e.Query, e.Progress)
	if e.Mapped != nil {
		return e.writeMapped(records, out)
	} else if e.Format == CSV || e.Format == XLSX {
		return e.writeSheet(ctx, catalogue, records, out)
	}
	var start, end string
	if e.Format == Format(marc.XML) {
		start, end = marc.XMLStart, marc.XMLEnd
	}
	if _, err := io.WriteString(out, start); err != nil {
		return err
	}
	for record, err := range records {
		if err == nil {
			err = e.writeRecord(record, out)
		}
		if err != nil {
			return err
		}
	}
	_, err := io.WriteString(out, end)
	return err
}

func (e Export) writeRecord(w store.Whole, out io.Writer) error {
	switch e.Format {
	case ISBD:
		_, err := io.WriteString(out, w.Plain(isbd.RunOn)+"\n")
		return err
	case JSON:
		return WriteJSON(out, w)
	case Format(marc.XML):
		return ToMARC(w, e.CopyField, e.Cite).WriteXML(out)
	case Format(marc.Mnemonic):
		return ToMARC(w, e.CopyField, e.Cite).WriteMnemonic(out)
	default:
		return ToMARC(w, e.CopyField, e.Cite).WriteISO2709(out)
	}
}

// ToMARC returns a record as it is exported. cite names an issue for people.
func ToMARC(w store.Whole, copies model.CopyField, cite func(issuecode.Issue) string) marc.Record {
	return withHoldings(described(w).WithCopyFields(w.Copies, copies, cite), w).WithKept(w.Kept, w.Copies)
}

// described returns a record as it stands, without what the catalogue knows of its copies.
func described(w store.Whole) marc.Record {
	switch {
	case w.Original == "":
		return marc.MakeOf(w.Record, marc.Origin{
			Agency: w.Agency, Number: strconv.FormatInt(int64(w.ID), 10), Created: w.Created,
			Updated: w.Updated, Draft: !w.Final, Pattern: w.Run.Pattern,
		})
	case w.Revision == 1:
		return marc.Unpack(w.Original).WithoutSources()
	}
	return marc.Unpack(w.Original).WithoutSources().Edited(w.Record, w.Updated)
}
