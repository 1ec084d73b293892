package store

import (
	"context"
	"os"

	"fasciculo/model/finding"
	"fasciculo/store/internal/sqlite"
)

// checks each list what is wrong, in the terms of the schema, for whoever is asked to help.
var checks = []string{
	`SELECT 'records ' || id || ': content' FROM records WHERE NOT json_valid(content) LIMIT 20`,
	`SELECT 'records ' || id || ' → record_words ?' FROM records WHERE NOT EXISTS (SELECT 1 FROM record_words WHERE docid = id) LIMIT 20`,
	`SELECT 'copies ' || id || ' → codes ?' FROM copies WHERE code != ''
		AND NOT EXISTS (SELECT 1 FROM codes WHERE body = substr(code, 1, 29) AND copy_id = copies.id) LIMIT 20`,
	`SELECT 'issues ' || id || ' → copies ?' FROM issues WHERE NOT EXISTS (SELECT 1 FROM copies WHERE issue_id = issues.id) LIMIT 20`,
	`SELECT 'settings: json' FROM settings WHERE NOT json_valid(json)`,
}

// bindingFormat is the first that has bound volumes, and bindingChecks are theirs.
const bindingFormat = 6

var bindingChecks = []string{
	`SELECT 'bound_volumes ' || copy_id || ': extent' FROM bound_volumes WHERE NOT json_valid(extent) LIMIT 20`,
	`SELECT 'bound_volumes ' || copy_id || ' → bound_issues ?' FROM bound_volumes AS v
		WHERE CAST(json_extract(extent, '$.issues') AS BIGINT) != (SELECT count(*) FROM bound_issues WHERE volume_id = v.copy_id) LIMIT 20`,
	`SELECT 'bound_issues ' || copy_id || ' ≠ copies ' || volume_id FROM bound_issues
		JOIN copies AS issue ON issue.id = copy_id JOIN copies AS volume ON volume.id = volume_id
		WHERE issue.record_id != volume.record_id OR (issue.withdrawn_at IS NULL) != (volume.withdrawn_at IS NULL) LIMIT 20`,
}

// Check reads the whole of the catalogue or backup at a path, or with "" of the usual catalogue,
// and returns its faults. It writes nothing.
func Check(ctx context.Context, path string) ([]string, error) {
	c, err := openToRead(ctx, path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = c.Close() }() // It was only read.
	return c.check(ctx)
}

// Check is the function of that name for an open catalogue.
func (c *Catalogue) Check(ctx context.Context) ([]string, error) {
	if c.file != nil {
		return Check(ctx, c.path) // What is on the disk, and not what is remembered of it.
	}
	return c.check(ctx)
}

func (c *Catalogue) check(ctx context.Context) (_ []string, err error) {
	var (
		version       int
		due, problems []string
	)
	if c.file != nil {
		due = sqlite.Checks()
		version, err = c.file.Format(ctx, c.db, len(migrationFiles))
	} else {
		version, err = c.server.Format(ctx)
	}
	if err == nil && version == 0 {
		err = finding.Refuse("store.not_catalogue", c.Name())
	}
	if due = append(due, checks...); version >= bindingFormat {
		due = append(due, bindingChecks...)
	}
	for i := 0; i < len(due) && err == nil && len(problems) == 0; i++ {
		problems, err = list(ctx, c.db, scanValue[string], due[i])
	}
	return problems, c.explain(err)
}

// openToRead neither creates nor migrates.
func openToRead(ctx context.Context, path string) (*Catalogue, error) {
	path, link, err := find(path)
	if err != nil {
		return nil, err
	} else if link != nil {
		return connect(ctx, path, *link)
	}
	if info, err := os.Stat(path); err != nil {
		return nil, finding.Unreadable(path, err)
	} else if !info.Mode().IsRegular() {
		return nil, finding.Refuse("store.not_catalogue", path)
	}
	file, err := sqlite.OpenReadOnly(path)
	return inFile(path, file), err
}
