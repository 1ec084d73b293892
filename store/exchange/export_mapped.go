package exchange

import (
	"cmp"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/isis"
	"fasciculo/model/marc"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/store/exchange/fieldmap"
)

// Mapped says how records leave as a CDS/ISIS file.
type Mapped struct {
	Map *fieldmap.Map
	// CodeTag and Encoding may be empty, for the map's own and Windows-1252.
	CodeTag  string
	Encoding charset.Encoding
	// Lost, unless nil, is told what a record could not keep, and last of what is true of many.
	Lost func(record string, reason error)
}

// Check refuses a tag or an encoding that cannot be written.
func (m Mapped) Check() error {
	if m.Encoding != "" && !m.Encoding.CanWrite() {
		return finding.Refuse("field.bad_encoding", string(m.Encoding))
	} else if !m.Map.HasTitle() {
		return finding.Refuse("field.no_title", m.Map.Name)
	}
	_, err := m.Map.CheckCodeTag(cmp.Or(m.CodeTag, m.Map.CodeTag()))
	return err
}

func (e Export) writeMapped(records iter.Seq2[store.Whole, error], out io.Writer) error {
	m := e.Mapped
	if err := m.Check(); err != nil {
		return err
	}
	var (
		c             = fieldmap.NewConverter(m.Map, e.Words)
		tag, _        = m.Map.CheckCodeTag(cmp.Or(m.CodeTag, m.Map.CodeTag()))
		encoding      = cmp.Or(m.Encoding, charset.Windows1252)
		withOtherData int
	)
	report := func(record, code string, args ...string) {
		if m.Lost != nil {
			m.Lost(record, finding.New(finding.Warning, code, args...))
		}
	}
	for w, err := range records {
		if err != nil {
			return err
		}
		leaving := c.Write(fieldmap.Outgoing{
			ID: w.ID, Now: described(w), Imported: marc.Unpack(w.Original), Copies: w.Copies, CallNumber: w.Shelf.CallNumber, Location: w.Shelf.Location,
			Run: w.Run, Stated: w.Stated.All(), Library: e.CopyField.Koha.Library, Tag: tag, Cite: e.Cite,
		})
		var all isis.Losses
		for _, fields := range leaving.Records {
			lost, err := isis.WriteISO(out, fields, encoding)
			if err != nil {
				return err
			}
			all.Characters, all.Tags = append(all.Characters, lost.Characters...), append(all.Tags, lost.Tags...)
		}
		name := strconv.FormatInt(int64(w.ID), 10) + " (" + plain.Shorten(w.Title(), 40) + ")"
		if slices.Sort(all.Characters); len(all.Characters) > 0 {
			report(name, "field.lacks_characters", string(encoding), plain.Shorten(strings.Join(strings.Split(string(slices.Compact(all.Characters)), ""), " "), 60))
		}
		if len(all.Tags) > 0 {
			report(name, "field.tags_lost", strings.Join(slices.Compact(all.Tags), ", "))
		}
		if leaving.Placeless > 0 {
			report(name, "field.placeless", strconv.Itoa(leaving.Placeless))
		}
		if w.Kept != "" && !leaving.IsOwn {
			withOtherData++
		}
	}
	if withOtherData > 0 {
		report("", "field.other_data_stays", strconv.Itoa(withOtherData), m.Map.Name)
	}
	return nil
}
