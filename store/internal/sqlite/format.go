package sqlite

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

// applicationID marks a SQLite file as a catalogue. It spells "Fasc".
const applicationID = 0x46617363

// Querier is a transaction or the whole database.
type Querier interface {
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// Format returns the file's, which is 0 if it is empty. It refuses one that is not a catalogue, or is past the newest.
func (f *File) Format(ctx context.Context, q Querier, newest int) (int, error) {
	var id, version, tables int
	err := q.QueryRowContext(ctx, `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &tables)
	switch {
	case err != nil:
		return 0, f.Explain(err)
	case id == 0 && version == 0 && tables == 0:
		return 0, nil
	case id != applicationID || version < 1:
		return 0, finding.Refuse("store.not_catalogue", f.path)
	case version > newest:
		return 0, finding.Refuse("store.newer", f.path, strconv.Itoa(version), strconv.Itoa(newest))
	}
	return version, nil
}

// Stamp returns the statements that mark a file as a catalogue of a format.
func Stamp(format int) string {
	return fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, format)
}

const inMemory = ":memory:"

// Build gives an empty file the format of some migrations, for a job that fills it. It is not safe from a crash until it has been synced.
func Build(ctx context.Context, path string, migrations []string, fill func(*sql.Tx) error) error {
	if path != inMemory {
		path = dataSource(path, nil)
	}
	db, err := sql.Open("sqlite3", path)
	if err != nil {
		return err
	}
	db.SetMaxOpenConns(1)
	_, err = db.ExecContext(ctx, `PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32000`)
	var t *sql.Tx
	if err == nil {
		t, err = db.BeginTx(ctx, nil)
	}
	if err != nil {
		return errors.Join(err, db.Close())
	}
	for _, script := range append(migrations[:len(migrations):len(migrations)], Stamp(len(migrations))) {
		if err == nil {
			_, err = t.ExecContext(ctx, script)
		}
	}
	if err == nil {
		err = fill(t)
	}
	return cmp.Or(err, t.Commit(), db.Close())
}

// Tables returns those that some migrations make, but for the index of words.
func Tables(ctx context.Context, migrations []string) (tables []engine.Table, err error) {
	const query = `SELECT json_group_array(json_object('Name', name, 'Definition', sql,
			'IsCounted', json(iif(sql LIKE '%AUTOINCREMENT%', 'true', 'false')),
			'Key', (SELECT iif(count(*) = 1 AND type = 'INTEGER', name, '') FROM pragma_table_info(t.name) WHERE pk),
			'Columns', json((SELECT json_group_array(name) FROM pragma_table_info(t.name))),
			'Indexes', json((SELECT json_group_array(sql) FROM sqlite_schema WHERE type = 'index' AND tbl_name = t.name AND sql IS NOT NULL)),
			'References', json((SELECT json_group_array(json_object('Column', "from", 'Table', "table", 'OnDelete', on_delete))
				FROM pragma_foreign_key_list(t.name)))))
		FROM sqlite_schema AS t WHERE type = 'table' AND name NOT GLOB 'sqlite_*' AND name NOT GLOB 'record_words*'`
	err = Build(ctx, inMemory, migrations, func(t *sql.Tx) error {
		var text []byte
		if err := t.QueryRowContext(ctx, query).Scan(&text); err != nil {
			return err
		}
		return json.Unmarshal(text, &tables)
	})
	return tables, err
}
