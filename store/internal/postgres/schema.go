package postgres

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fasciculo/store/internal/engine"
)

// The schema is SQLite's, with PostgreSQL's types. These add what is its own, before the rows are loaded and after.
var (
	//go:embed before.sql
	beforeRows string
	//go:embed after.sql
	afterRows string
)

// retyped turns the definition of one of SQLite's tables into PostgreSQL's. Text sorts by its bytes, as it does there. References come after the rows.
var retyped = []struct {
	from *regexp.Regexp
	to   string
}{
	{regexp.MustCompile(`--.*| AUTOINCREMENT| REFERENCES \w+(?: ON DELETE (?:CASCADE|SET NULL))?`), ""},
	{regexp.MustCompile(`\)[ ,A-Z]*$`), ")"},
	{regexp.MustCompile(`\bfinal +INTEGER NOT NULL(?: CHECK \(.*\))?`), "final BOOLEAN NOT NULL"},
	{regexp.MustCompile(`\bINTEGER\b`), "BIGINT"},
	{regexp.MustCompile(`\bTEXT\b`), `TEXT COLLATE "C"`},
	{regexp.MustCompile(`\bBLOB\b`), "BYTEA"},
}

// These are copied as tables are, but are made in other ways.
var (
	wordsTable = engine.Table{Name: "record_words", Columns: []string{"docid", "words", "titles", "names", "subjects", "shelves"}}
	// inOrderOfWriting have their rows read by SQLite's rowid.
	inOrderOfWriting = []string{"files", "attempts"}
)

func createTables(tables []engine.Table) string {
	var script strings.Builder
	for _, t := range tables {
		definition := t.Definition
		for _, r := range retyped {
			definition = r.from.ReplaceAllString(definition, r.to)
		}
		if script.WriteString(definition + ";\n"); slices.Contains(inOrderOfWriting, t.Name) {
			fmt.Fprintf(&script, "ALTER TABLE %s ADD COLUMN rowid BIGINT GENERATED ALWAYS AS IDENTITY;\n", t.Name)
		}
	}
	return script.String()
}

// numbering gives a row that has no key the one after the highest, as SQLite does. A sequence would go on
// from numbers that were rolled back, such as those of an import's preview. Only one writer of a table runs at a time.
const numbering = `
	CREATE FUNCTION number_%[1]s() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
		NEW.%[2]s := greatest((SELECT max(%[2]s) FROM %[1]s), (SELECT seq FROM deleted_keys WHERE name = '%[1]s'), 0) + 1;
		RETURN NEW;
	END $$;
	CREATE TRIGGER numbering BEFORE INSERT ON %[1]s FOR EACH ROW WHEN (NEW.%[2]s IS NULL) EXECUTE FUNCTION number_%[1]s();`

// counting keeps the highest key that was deleted, where none may be given twice.
const counting = `
	INSERT INTO deleted_keys VALUES ('%[1]s', 0) ON CONFLICT DO NOTHING;
	CREATE TRIGGER counting BEFORE DELETE ON %[1]s FOR EACH STATEMENT EXECUTE FUNCTION keep_highest();`

func createRules(tables []engine.Table) string {
	var (
		script  strings.Builder
		counted []string
	)
	for _, t := range tables {
		for _, index := range t.Indexes {
			if !strings.Contains(afterRows, strings.Join(strings.Fields(index)[:3], " ")+" ") { // Some are made in another way.
				script.WriteString(index + ";\n")
			}
		}
		for _, r := range t.References {
			fmt.Fprintf(&script, "ALTER TABLE %s ADD FOREIGN KEY (%s) REFERENCES %s ON DELETE %s;\n", t.Name, r.Column, r.Table, r.OnDelete)
		}
		if t.Key != "" {
			fmt.Fprintf(&script, numbering, t.Name, t.Key)
		}
		if t.IsCounted {
			fmt.Fprintf(&script, counting, t.Name)
			counted = append(counted, fmt.Sprintf(`SELECT '%[1]s' AS name, greatest(seq, (SELECT max(id) FROM %[1]s)) AS seq FROM deleted_keys WHERE name = '%[1]s'`, t.Name))
		}
	}
	return script.String() + "\nCREATE VIEW sqlite_sequence AS " + strings.Join(counted, " UNION ALL ") + ";\n" + afterRows
}
