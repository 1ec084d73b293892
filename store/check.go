package store

import (
	"context"
	"os"
	"slices"

	"fasciculo/model/finding"
)

// checks each list what is wrong, in the terms of the schema, for whoever is asked to help.
var checks = []string{
	`SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check != 'ok' LIMIT 20`,
	`SELECT "table" || ' ' || coalesce(rowid, '') || ' → ' || parent || ' ?' FROM pragma_foreign_key_check LIMIT 20`,
	`SELECT 'records ' || id || ': content' FROM records WHERE NOT json_valid(content) LIMIT 20`,
	`SELECT 'records ' || id || ' → record_words ?' FROM records WHERE id NOT IN (SELECT docid FROM record_words) LIMIT 20`,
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
		WHERE json_extract(extent, '$.issues') != (SELECT count(*) FROM bound_issues WHERE volume_id = v.copy_id) LIMIT 20`,
	`SELECT 'bound_issues ' || copy_id || ' ≠ copies ' || volume_id FROM bound_issues
		JOIN copies AS issue ON issue.id = copy_id JOIN copies AS volume ON volume.id = volume_id
		WHERE issue.record_id != volume.record_id OR (issue.withdrawn_at IS NULL) != (volume.withdrawn_at IS NULL) LIMIT 20`,
}

// Check reads the whole of the catalogue or backup at a path, or with "" of the usual catalogue,
// and returns its faults. It writes nothing.
func Check(ctx context.Context, path string) ([]string, error) {
	path, err := Locate(path)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err != nil {
		return nil, finding.Unreadable(path, err)
	} else if !info.Mode().IsRegular() {
		return nil, finding.Refuse("store.not_catalogue", path)
	}
	db, err := openReadOnly(path)
	if err != nil {
		return nil, explain(path, err)
	}
	defer func() { _ = db.Close() }() // It was only read.
	version, err := formatVersion(ctx, db, path)
	if err == nil && version == 0 {
		err = finding.Refuse("store.not_catalogue", path)
	}
	var problems []string
	due := checks
	if version >= bindingFormat {
		due = slices.Concat(checks, bindingChecks)
	}
	for i := 0; i < len(due) && err == nil && len(problems) == 0; i++ {
		problems, err = list(ctx, db, scanValue[string], due[i])
	}
	return problems, explain(path, err)
}
