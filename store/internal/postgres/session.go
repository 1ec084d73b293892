package postgres

import (
	"cmp"
	"context"
	"database/sql/driver"
	"io"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

// statement is one with its arguments, and once it has been sent its answer.
type statement struct {
	sql    string
	values [][]byte
	types  []uint32
	answer rows
}

func newStatement(query string, args ...driver.Value) *statement {
	s := &statement{sql: query, values: make([][]byte, len(args)), types: make([]uint32, len(args))}
	for i, arg := range args {
		s.values[i], s.types[i] = encode(arg)
	}
	return s
}

// rows are read whole, so that another statement can be run while they are gone through.
type rows struct {
	columns []string
	all     [][]driver.Value
}

func (r *rows) Columns() []string { return r.columns }
func (r *rows) Close() error      { return nil }

func (r *rows) Next(into []driver.Value) error {
	if len(r.all) == 0 {
		return io.EOF
	}
	copy(into, r.all[0])
	r.all[0], r.all = nil, r.all[1:]
	return nil
}

// session is one connection, with the statements that it has prepared.
type session struct {
	pg       *pgconn.PgConn
	prepared map[string]string
	named    int
}

// send runs some statements in one round trip, as far as the first that fails. Nothing but the end of the connection interrupts it.
func (s *session) send(batch []*statement) error {
	pipeline := s.pg.StartPipeline(context.Background())
	// preparing has the key under which each statement is being prepared, or "".
	preparing, fresh := make([]string, len(batch)), map[string]string{}
	for i, st := range batch {
		if strings.Contains(st.sql, " @@ ") { // The best plan for a search depends on its words.
			pipeline.SendQueryParams(translate(st.sql), st.values, st.types, nil, nil)
			continue
		}
		key := st.sql + "\x00"
		for _, oid := range st.types {
			key += string(rune(oid))
		}
		if s.prepared[key] == "" && fresh[key] == "" {
			s.named++
			preparing[i], fresh[key] = key, "s"+strconv.Itoa(s.named)
			pipeline.SendPrepare(fresh[key], translate(st.sql), st.types)
		}
		pipeline.SendQueryPrepared(cmp.Or(s.prepared[key], fresh[key]), st.values, nil, nil)
	}
	err := pipeline.Sync()
	for i := 0; i < len(batch) && err == nil; i++ {
		if key := preparing[i]; key != "" {
			if _, err = pipeline.GetResults(); err != nil {
				break
			}
			s.prepared[key] = fresh[key]
		}
		batch[i].answer, err = nextRows(pipeline)
	}
	if err = cmp.Or(err, pipeline.Close()); s.pg.IsClosed() {
		return lostError{cmp.Or(err, io.ErrUnexpectedEOF)}
	}
	return err
}

func nextRows(pipeline *pgconn.Pipeline) (r rows, err error) {
	result, err := pipeline.GetResults()
	reader, isRows := result.(*pgconn.ResultReader)
	if !isRows {
		return r, cmp.Or(err, io.ErrUnexpectedEOF)
	}
	for reader.NextRow() {
		row := make([]driver.Value, len(reader.Values()))
		for i, text := range reader.Values() {
			var failed error
			row[i], failed = decode(text, reader.FieldDescriptions()[i].DataTypeOID)
			err = cmp.Or(err, failed)
		}
		r.all = append(r.all, row)
	}
	r.columns = make([]string, len(reader.FieldDescriptions()))
	_, failed := reader.Close()
	return r, cmp.Or(failed, err)
}

func (s *session) close() error {
	ctx, cancel := context.WithTimeout(context.Background(), connectTime)
	defer cancel()
	return s.pg.Close(ctx)
}
