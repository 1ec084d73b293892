package exchange

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/isis"
	"fasciculo/model/marc"
	"fasciculo/store/exchange/fieldmap"
)

// IsTagged reports whether the file has records of tagged fields, which MARC 21 or a map gives their meaning.
func (s Source) IsTagged() bool { return s.Sheet == nil && s.Format != JSON }

// Named returns the format that a user would name: that of the tags, where they are not MARC 21's.
func (s Source) Named() Format {
	if s.Map != nil && s.Map.ID != "" {
		return Format(s.Map.ID)
	}
	return s.Format
}

// taggedFile is an open file of such records.
type taggedFile struct {
	*marc.Reader
	share func() float64
	close func()
}

// partner returns the file beside a master file or a cross-reference file that has its name, in any case, and another ending.
func partner(path, ending string) (string, error) {
	want := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) + ending
	entries, _ := os.ReadDir(filepath.Dir(path)) // A folder that cannot be read has none.
	for _, isIt := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		if at := slices.IndexFunc(entries, func(e os.DirEntry) bool { return isIt(e.Name(), want) }); at >= 0 {
			return filepath.Join(filepath.Dir(path), entries[at].Name()), nil
		}
	}
	return "", finding.Refuse("import.no_partner", filepath.Base(path), want)
}

func (s Source) openTagged() (taggedFile, error) {
	t, err := openText(s.Path)
	if err != nil {
		return taggedFile{}, err
	} else if s.Format != Format(marc.ISISMaster) {
		return taggedFile{marc.NewReader(t, marc.Format(s.Format), s.Encoding), t.share, t.close}, nil
	}
	var xrf textFile
	path, err := partner(s.Path, ".xrf")
	if err == nil {
		xrf, err = openText(path)
	}
	if err != nil {
		t.close()
		return taggedFile{}, err
	}
	closeBoth := func() { t.close(); xrf.close() }
	master, err := isis.NewMaster(io.NewSectionReader(t.file, 0, t.size), io.NewSectionReader(xrf.file, 0, xrf.size))
	if err != nil {
		closeBoth()
		return taggedFile{}, err
	}
	return taggedFile{marc.NewISISReader(master.Next, s.Encoding), master.Share, closeBoth}, nil
}

// eachAsWritten yields the file's records, each with its number and the share that has been read.
func (s Source) eachAsWritten(yield func(read marc.Read, number int, share func() float64) bool) error {
	file, err := s.openTagged()
	if err != nil {
		return err
	}
	defer file.close()
	for number, reader := 1, file.AsWritten(); ; number++ {
		read, err := reader.Next()
		if errors.Is(err, io.EOF) || err == nil && !yield(read, number, file.share) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// recognise chooses the map that most of the first records have the signs of. One with no rules is for tags that nothing knows.
func (s *Source) recognise() error {
	const enough, enoughOfMARC = 300, 20
	var (
		others []marc.Record
		isMARC int
	)
	err := s.eachAsWritten(func(read marc.Read, number int, _ func() float64) bool {
		switch {
		case read.Damage != nil:
		case strings.Contains(read.First("245").Data, "\x1f"), len(read.First("008").Data) >= len("yymmddsyyyy____xx_---------------") && read.First("006").Tag == "",
			len(read.Leader) > 6 && strings.IndexByte("uvxyz", read.Leader[6]) >= 0 && read.First("200").Tag == "":
			isMARC++
		default:
			others = append(others, read.Record)
		}
		return number < enough && (isMARC < enoughOfMARC || len(others) > 0)
	})
	if m, votes := fieldmap.Recognise(others); votes > isMARC {
		s.Map = m
	} else if isMARC == 0 && len(others) > 0 {
		s.Map = &fieldmap.Map{}
	}
	if s.Format != Format(marc.ISISMaster) { // The import tells of any other where it meets it.
		return nil
	}
	return err
}

// Census returns every subfield of a file that is read by a map.
func (s Source) Census(ctx context.Context) ([]fieldmap.Found, error) {
	census := fieldmap.Census{Map: s.Map}
	err := s.eachAsWritten(func(read marc.Read, _ int, _ func() float64) bool {
		census.Add(read.Record)
		return ctx.Err() == nil
	})
	return census.All(), cmp.Or(err, ctx.Err())
}

// InTurn returns files in the order in which they are imported: one that only adds copies, issues or holdings to records goes after the others.
// A master file stands for its cross-reference file, and for the rest of its database.
func InTurn(paths []string, isOwn func(path string) bool) []string {
	var first, last []string
	for _, path := range paths {
		ending := strings.ToLower(filepath.Ext(path))
		master, err := partner(path, ".mst")
		if err == nil && slices.Contains(paths, master) && slices.Contains(strings.Fields(".xrf .cnt .ifp .l01 .l02 .n01 .n02 .ly1 .ly2 .iyp .fdt .fst .pft .fmt"), ending) {
			continue
		}
		if len(paths) > 1 && !isOwn(path) && onlyAdds(path) {
			last = append(last, path)
		} else {
			first = append(first, path)
		}
	}
	return append(first, last...)
}

func onlyAdds(path string) (only bool) {
	const enough = 50
	s, err := open(path, "", "", false)
	if err != nil || s.Map == nil {
		return false
	}
	c := fieldmap.NewConverter(s.Map, nil)
	_ = s.eachAsWritten(func(read marc.Read, number int, _ func() float64) bool { // Its import says what is wrong.
		_, only = c.Links(c.Fields(read.Record))
		return only && number < enough
	})
	return only
}
