package postgres

import (
	"bufio"
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fasciculo/store/internal/engine"
	"fasciculo/store/internal/sqlite"
)

// Snapshot implements engine.Engine. The file is of the format that the server's catalogue is.
func (s *Server) Snapshot(ctx context.Context, path string) error {
	t, err := s.Begin(ctx, engine.Reading)
	if err != nil {
		return s.Explain(err)
	}
	defer func() { _ = t.Rollback() }()
	var format int
	if err := t.QueryRowContext(ctx, `SELECT version FROM format`).Scan(&format); err != nil {
		return s.Explain(err)
	} else if format > s.newest {
		_, err = s.Format(ctx)
		return err
	}
	tables, err := sqlite.Tables(ctx, s.migrations[:format])
	if err != nil {
		return err
	}
	return sqlite.Build(ctx, path, s.migrations[:format], func(file *sql.Tx) error {
		for _, table := range append(tables, wordsTable, engine.Table{Name: "sqlite_sequence", Columns: []string{"name", "seq"}}) {
			if err := s.dump(ctx, t, table, file); err != nil {
				return err
			}
		}
		return nil
	})
}

// eachRow calls a function with each row, and returns their number.
func eachRow(rows *sql.Rows, columns int, use func(values []any) error) (count int, err error) {
	defer func() { _ = rows.Close() }() // rows.Err reports any failure.
	values, places := make([]any, columns), make([]any, columns)
	for i := range values {
		places[i] = &values[i]
	}
	for ; err == nil && rows.Next(); count++ {
		if err = rows.Scan(places...); err == nil {
			err = use(values)
		}
	}
	return count, cmp.Or(err, rows.Err())
}

func orderOf(table engine.Table) string {
	if slices.Contains(inOrderOfWriting, table.Name) {
		return ` ORDER BY rowid`
	}
	return ` ORDER BY 1`
}

// dump copies a table to a file, a thousand rows at a time.
func (s *Server) dump(ctx context.Context, from engine.Tx, table engine.Table, file *sql.Tx) error {
	columns := strings.Join(table.Columns, ", ")
	if _, err := file.ExecContext(ctx, `DELETE FROM `+table.Name); err != nil {
		return err
	}
	insert, err := file.PrepareContext(ctx, `INSERT INTO `+table.Name+` (`+columns+`) VALUES (?`+strings.Repeat(`, ?`, len(table.Columns)-1)+`)`)
	if err != nil {
		return err
	}
	cursor := "of_" + table.Name
	_, _ = from.ExecContext(ctx, `DECLARE `+cursor+` CURSOR FOR SELECT `+columns+` FROM `+table.Name+orderOf(table)) // Its failure comes with the rows.
	for count := 1; count > 0 && err == nil; {
		rows, failed := from.QueryContext(ctx, `FETCH 1000 FROM `+cursor)
		if failed != nil {
			return s.Explain(failed)
		}
		count, err = eachRow(rows, len(table.Columns), func(values []any) error {
			_, err := insert.Exec(values...)
			return err
		})
	}
	return err
}

// Alone runs a job while no desk can write, waiting for any other that is doing so. The job may read the catalogue as usual.
// If it returns a file of the newest format, that takes the catalogue's place, whole or not at all.
func (s *Server) Alone(ctx context.Context, job func() (*sqlite.File, error)) error {
	pg, err := s.connect(ctx, nil)
	if err != nil {
		return s.Explain(err)
	}
	alone := &conn{server: s, session: &session{pg: pg, prepared: map[string]string{}}}
	defer func() { _ = alone.Close() }() // That rolls back what has not been committed.
	run := func(script string) error { return pg.Exec(ctx, script).Close() }
	err = run(`BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '30min'; SET LOCAL enable_seqscan = on;` + lockCatalogue + `;` + lockDesk)
	var file *sqlite.File
	if err == nil {
		file, err = job()
	}
	if err == nil && file != nil {
		err = s.replace(ctx, alone.session, file)
	}
	if err != nil && pg.IsClosed() && !engine.IsRefusal(err) {
		err = lostError{err}
	}
	if err = cmp.Or(ctx.Err(), err); err != nil || file == nil {
		return s.Explain(err)
	}
	// It commits as any write does: past cancelling, and asking for the outcome if the answer is lost.
	last := &transaction{conn: alone, ctx: context.WithoutCancel(ctx), mode: engine.Writing, hasBegun: true}
	return s.Explain(last.Commit())
}

// replace builds the catalogue in a schema of its own, so that desks read the old one until the last moment. It does not commit.
func (s *Server) replace(ctx context.Context, on *session, file *sqlite.File) error {
	run := func(script string) error { return on.pg.Exec(ctx, script).Close() }
	tables, err := sqlite.Tables(ctx, s.migrations)
	if err == nil {
		err = run(`CREATE SCHEMA fasciculo_next; SET LOCAL search_path = fasciculo_next;` + createTables(tables) + beforeRows +
			fmt.Sprintf(`INSERT INTO format VALUES (%d)`, s.newest))
	}
	analyse := ""
	for _, table := range append(tables, wordsTable, engine.Table{Name: "deleted_keys", Columns: []string{"name", "seq"}}) {
		if analyse += "ANALYZE " + table.Name + ";"; err == nil {
			err = load(ctx, on, table, file.DB())
		}
	}
	if err != nil {
		return err
	}
	return run(createRules(tables) + analyse + `
		DO $$ BEGIN IF to_regclass('fasciculo.format') IS NOT NULL THEN LOCK TABLE fasciculo.format; DROP SCHEMA fasciculo CASCADE; END IF; END $$;
		ALTER SCHEMA fasciculo_next RENAME TO fasciculo; SET LOCAL search_path = fasciculo; NOTIFY ` + channel)
}

var escapedInCopy = strings.NewReplacer(`\`, `\\`, "\n", `\n`, "\r", `\r`, "\t", `\t`)

func load(ctx context.Context, on *session, table engine.Table, file *sql.DB) error {
	columns, from := strings.Join(table.Columns, ", "), table.Name
	if from == "deleted_keys" {
		from = "sqlite_sequence"
	}
	reader, writer := io.Pipe()
	read := make(chan error)
	go func() {
		out := bufio.NewWriterSize(writer, 1<<16)
		rows, err := file.QueryContext(ctx, `SELECT `+columns+` FROM `+from+orderOf(table))
		if err == nil {
			_, err = eachRow(rows, len(table.Columns), func(values []any) error { return writeRow(out, values) })
			err = cmp.Or(err, rows.Err())
		}
		err = cmp.Or(err, out.Flush())
		writer.CloseWithError(err)
		read <- err
	}()
	_, err := on.pg.CopyFrom(ctx, reader, `COPY `+table.Name+` (`+columns+`) FROM STDIN (FREEZE)`)
	reader.CloseWithError(err)
	if failed := <-read; failed != nil && !errors.Is(failed, err) {
		return failed
	}
	return err
}

func writeRow(out *bufio.Writer, values []any) error {
	for i, value := range values {
		if i > 0 {
			_ = out.WriteByte('\t') // The writer keeps its first failure.
		}
		if text, _ := encode(driver.Value(value)); text == nil {
			_, _ = out.WriteString(`\N`)
		} else {
			_, _ = escapedInCopy.WriteString(out, string(text))
		}
	}
	return out.WriteByte('\n')
}
