package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/marc"
)

// Holdings is a MARC holdings record that does not stand straight after a record that it names. It must come after all the file's records.
type Holdings struct {
	marc.Link
	// Follows is the Position of the record that it comes after in its file, or 0.
	Follows int
	Fields  []marc.Field
	// Orphan, unless nil, is said if it fits no record. It then fits only one of its own agency.
	Orphan error
}

// numbered is a record with the parts of its control number.
type numbered struct {
	id     model.RecordID
	agency string
}

// links are what an import knows of the records that holdings may name.
type links struct {
	// positions has the record that each of the file's became, or was found to be.
	positions map[int]numbered
	// inFile and inCatalogue go by 001. The second is nil until it is needed.
	inFile, inCatalogue map[string][]numbered
	// rewritten marks the earlier records that this import has kept a version of.
	rewritten map[model.RecordID]bool
	// joined counts the fields that this import has added to each record.
	joined map[model.RecordID]int
}

func newLinks() links {
	return links{
		positions: map[int]numbered{}, inFile: map[string][]numbered{},
		rewritten: map[model.RecordID]bool{}, joined: map[model.RecordID]int{},
	}
}

func (l links) add(in Incoming, id model.RecordID) {
	if in.Position == 0 {
		return
	}
	agency, number := marc.SplitControl(in.Control)
	record := numbered{id: id, agency: agency}
	if l.positions[in.Position] = record; number != "" && !slices.Contains(l.inFile[number], record) {
		l.inFile[number] = append(l.inFile[number], record)
	}
}

// owners returns the records that holdings may be of: by number in the file, by place if they have no 004, or by number in the catalogue.
func (im *importer) owners(ctx context.Context, h *Holdings) ([]numbered, error) {
	ofAgency := func(records []numbered) []numbered {
		return slices.DeleteFunc(slices.Clone(records), func(r numbered) bool {
			return (h.Orphan != nil || r.agency != "" && h.Agency != "") && r.agency != h.Agency
		})
	}
	if found := im.links.inFile[h.Number]; len(found) > 1 && len(ofAgency(found)) > 0 {
		return ofAgency(found), nil
	} else if len(found) > 0 {
		return found, nil
	}
	if before, stored := im.links.positions[h.Follows]; stored && !h.Stated {
		return []numbered{before}, nil
	} else if h.Number == "" || !h.Stated && h.Follows != 0 {
		return nil, nil
	}
	if im.links.inCatalogue == nil {
		im.links.inCatalogue = map[string][]numbered{}
		if _, err := list(ctx, im.tx, func(row sqlRow) (r numbered, err error) {
			var control, number string
			err = row.Scan(&r.id, &control)
			r.agency, number = marc.SplitControl(control)
			im.links.inCatalogue[number] = append(im.links.inCatalogue[number], r)
			return r, err
		}, `SELECT record_id, control FROM originals JOIN records ON id = record_id WHERE deleted_at IS NULL AND control != ''`); err != nil {
			return nil, err
		}
	}
	return ofAgency(im.links.inCatalogue[h.Number]), nil
}

// join gives a record the fields and copies of its holdings.
func (im *importer) join(ctx context.Context, in arrival) error {
	h := in.Holdings
	owners, err := im.owners(ctx, h)
	if err != nil {
		return err
	} else if len(owners) != 1 {
		reason := cmp.Or[error](h.Orphan, finding.Refuse("import.holdings_record", cmp.Or(h.Number, "004")))
		if len(owners) > 1 {
			reason = finding.Refuse("import.holdings_ambiguous", h.Number, strconv.Itoa(len(owners)))
		}
		im.refuse(in.Place, reason)
		return nil
	}
	record, err := readRecord(ctx, im.tx, owners[0].id)
	packed, failed := readOriginal(ctx, im.tx, record.ID)
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	in.derived = derived{Record: record, title: record.Name()}
	original, fields := marc.Unpack(packed), h.Fields
	if record.ID < im.firstRecord {
		had := original.Fields[:max(0, len(original.Fields)-im.links.joined[record.ID])]
		fields = slices.DeleteFunc(slices.Clone(fields), func(f marc.Field) bool { return slices.Contains(had, f) })
	}
	if len(fields) == 0 && len(h.Fields) > 0 || packed == "" {
		im.result.Duplicates++
		im.skip(in, finding.Refuse("import.holdings_known"))
		return nil
	}
	if record.ID < im.firstRecord && !im.links.rewritten[record.ID] {
		if _, err = im.keepVersion(ctx, record.ID); err == nil {
			_, err = rewrite(ctx, im.tx, record)
		}
	}
	original.Fields = append(original.Fields, fields...)
	im.links.joined[record.ID] += len(fields)
	if err := cmp.Or(err, im.tx.exec(ctx, `UPDATE originals SET marc = ? WHERE record_id = ?`, original.Pack(), record.ID)); err != nil {
		return err
	}
	if im.result.Joined++; !h.Stated {
		im.warn(in, finding.Refuse("import.holdings_guessed"))
	}
	for _, warning := range in.Warnings {
		im.warn(in, warning)
	}
	return cmp.Or(im.state(ctx, record.ID, in), im.addCopies(ctx, record.ID, in))
}
