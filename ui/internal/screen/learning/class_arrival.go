package learning

import (
	"context"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"

	"fasciculo/model/finding"
	"fasciculo/model/learn"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// filesIn returns some files, and those in some folders and theirs, but for hidden ones.
func filesIn(paths []string) (files []string, err error) {
	const mostFiles = 1000
	for _, root := range paths {
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, failed error) error { // What cannot be read is named when it is opened.
			switch hidden := path != root && strings.HasPrefix(filepath.Base(path), "."); {
			case len(files) > mostFiles:
				return fs.SkipAll
			case failed == nil && entry.IsDir() && hidden:
				return fs.SkipDir
			case !hidden && (failed != nil || !entry.IsDir()):
				files = append(files, path)
			}
			return nil
		})
	}
	if len(files) > mostFiles {
		return nil, finding.Refuse("class.too_many", strconv.Itoa(mostFiles))
	}
	return files, nil
}

// arrival is what came of some files that were handed in.
type arrival struct {
	read, kept int
	refused    []string
	reasons    []error
}

func (a *arrival) take(ctx context.Context, catalogue *store.Catalogue, path string) error {
	var attempts []learn.Attempt
	var err error = finding.Refuse("class.foreign")
	if strings.EqualFold(filepath.Ext(path), ".json") {
		var file []byte
		if file, err = frame.ReadFile(path, learn.MaxHandInBytes); err == nil {
			attempts, err = learn.ReadHandIn(file)
		}
	}
	if err != nil {
		a.refused, a.reasons = append(a.refused, path), append(a.reasons, err)
		return ctx.Err()
	}
	kept, err := catalogue.KeepAttempts(ctx, attempts...)
	a.read, a.kept = a.read+1, a.kept+kept
	return err
}

// takeIn keeps the results in some files and folders, and names the files that have none. One set alone is opened for the student.
func (s *Screen) takeIn(paths []string, then func()) {
	f := s.frame
	if s.isTesting() {
		return
	}
	frame.Wait(f, f.T("class.title"), func(ctx context.Context, progress func(float64)) (a arrival, err error) {
		files, err := filesIn(paths)
		for i := 0; i < len(files) && err == nil; i++ {
			progress(float64(i) / float64(len(files)))
			err = a.take(ctx, f.Catalogue, files[i])
		}
		return a, err
	}, func(a arrival) {
		if len(paths) == 1 && len(a.refused) == 1 && a.refused[0] == paths[0] && finding.Is(a.reasons[0], "class.is_set") && !f.Covered() {
			frame.Load(f, func(context.Context) (learn.Set, error) { return readSet(paths[0]) }, s.takeSet)
			return
		}
		then()
		notice := f.Words.N("class.read", a.read) + " " + f.Words.N("class.kept", a.kept)
		if len(a.refused) == 0 {
			f.Status.Say(notice)
			return
		}
		for i, path := range a.refused {
			notice += "\n\n" + filepath.Base(path) + ": " + f.Words.Error(a.reasons[i])
		}
		f.Notify(f.Words.N("class.refused", len(a.refused)), notice)
	})
}
