// Package postgres is the engine of a catalogue that several desks share.
//
// Writers take turns by advisory locks, so that each sees the catalogue as it would a file. Each commit leaves a token in the
// table writes, by which a desk that has lost the answer learns whether it was stored.
package postgres

import (
	"cmp"
	"context"
	"crypto/rand"
	"database/sql"
	"net"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

const oldestVersion = 15

// Server is a pool of connections to one database.
type Server struct {
	link   Link
	config *pgconn.Config
	db     *sql.DB
	// migrations make the newest format.
	migrations []string
	newest     int
	// desk tells this program's changes from others'.
	desk string

	mutex   sync.Mutex
	sockets map[*socket]bool
	// patience is nil, or ends when the server is no longer to be waited for.
	patience context.Context
	// isAbandoned is set if it ended while the server was gone, after which nothing waits even to be refused.
	isAbandoned atomic.Bool
	// isRefusing is set while the latest attempt to connect has failed, though older connections may still work.
	isRefusing atomic.Bool
}

// sessionSettings make the planner keep to indexes, as it would not for a table that has grown in the transaction
// at hand, and make the server let go of the locks of a desk that has vanished.
const sessionSettings = `SET search_path = fasciculo; SET client_encoding = 'UTF8'; SET bytea_output = hex; SET standard_conforming_strings = on;
	SET synchronous_commit = on; SET jit = off; SET enable_seqscan = off; SET max_parallel_workers_per_gather = 0; SET random_page_cost = 1.1;
	SET work_mem = '32MB'; SET lock_timeout = '10s'; SET idle_in_transaction_session_timeout = '10min'; SET client_min_messages = error;
	SET tcp_keepalives_idle = 3; SET tcp_keepalives_interval = 1; SET tcp_keepalives_count = 4`

// Open connects to a database, whatever it holds. The migrations are SQLite's, from which the schema is made.
func Open(ctx context.Context, link Link, migrations []string) (*Server, error) {
	return open(ctx, link, link.isLocal(), migrations)
}

func open(ctx context.Context, link Link, isLocal bool, migrations []string) (*Server, error) {
	const idle = 4
	config, err := link.config(isLocal)
	if err != nil {
		return nil, err
	}
	s := &Server{link: link, config: config, migrations: migrations, newest: len(migrations), desk: rand.Text(), sockets: map[*socket]bool{}}
	config.DialFunc, config.RuntimeParams = s.dial, map[string]string{"application_name": usualName}
	s.db = sql.OpenDB(connector{s})
	s.db.SetMaxIdleConns(idle)
	var (
		version  int
		encoding string
	)
	err = s.db.QueryRowContext(ctx, `SELECT CAST(current_setting('server_version_num') AS INTEGER) / 10000, current_setting('server_encoding')`).
		Scan(&version, &encoding)
	switch {
	case err != nil:
	case version < oldestVersion:
		err = finding.Refuse("share.old_server", strconv.Itoa(version), strconv.Itoa(oldestVersion))
	case encoding != "UTF8" && encoding != "SQL_ASCII":
		err = finding.Refuse("share.encoding", link.String(), encoding)
	default:
		return s, nil
	}
	_ = s.db.Close() // The first failure is the one to tell.
	return nil, s.Explain(err)
}

// socket is a connection that the Server can cut.
type socket struct {
	net.Conn
	of *Server
}

func (c *socket) Close() error {
	c.of.mutex.Lock()
	delete(c.of.sockets, c)
	c.of.mutex.Unlock()
	return c.Conn.Close()
}

func (s *Server) dial(ctx context.Context, network, address string) (net.Conn, error) {
	dialer := net.Dialer{KeepAliveConfig: net.KeepAliveConfig{Enable: true, Idle: 3 * time.Second, Interval: time.Second, Count: 4}}
	connection, err := dialer.DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	c := &socket{Conn: connection, of: s}
	s.sockets[c] = true
	return c, nil
}

// cut ends every connection, and so frees whatever waits for a server that has gone silent.
func (s *Server) cut() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for c := range s.sockets {
		_ = c.Conn.Close()
	}
}

func (s *Server) connect(ctx context.Context, notified pgconn.NotificationHandler) (*pgconn.PgConn, error) {
	if s.isAbandoned.Load() {
		return nil, lostError{net.ErrClosed}
	}
	s.mutex.Lock()
	config := s.config.Copy()
	s.mutex.Unlock()
	config.OnNotification = notified
	pg, err := pgconn.ConnectConfig(ctx, config)
	if s.isRefusing.Store(err != nil && ctx.Err() == nil); err != nil {
		return nil, lostError{err}
	}
	limited, cancel := context.WithTimeout(ctx, connectTime)
	defer cancel()
	if err := pg.Exec(limited, sessionSettings).Close(); err != nil {
		_ = pg.Close(limited)
		return nil, lostError{err}
	}
	return pg, nil
}

// Link returns the one that it was opened by.
func (s *Server) Link() Link { return s.link }

// SetPassword changes that of the connections to come.
func (s *Server) SetPassword(password string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.config.Password = password
}

// Desk returns what tells this program from the others.
func (s *Server) Desk() string { return s.desk }

// DB implements engine.Engine.
func (s *Server) DB() *sql.DB { return s.db }

// Close implements engine.Engine.
func (s *Server) Close() error { return s.Explain(s.db.Close()) }

type (
	modeKey  struct{}
	aheadKey struct{}
)

// Ahead implements engine.Engine.
func (s *Server) Ahead(ctx context.Context, reads func(context.Context)) {
	reads(context.WithValue(ctx, aheadKey{}, true))
}

// Begin implements engine.Engine. Nothing is sent until the first statement that returns rows.
func (s *Server) Begin(ctx context.Context, mode engine.Mode) (engine.Tx, error) {
	return s.db.BeginTx(context.WithValue(ctx, modeKey{}, mode), nil)
}

// Format returns the catalogue's, which is 0 if there is none. It refuses one that is past the newest.
func (s *Server) Format(ctx context.Context) (format int, err error) {
	var exists bool
	if err = s.db.QueryRowContext(ctx, `SELECT to_regclass('fasciculo.format') IS NOT NULL`).Scan(&exists); exists {
		err = s.db.QueryRowContext(ctx, `SELECT version FROM format`).Scan(&format)
	}
	if format > s.newest {
		return 0, finding.Refuse("store.newer", s.link.String(), strconv.Itoa(format), strconv.Itoa(s.newest))
	}
	return format, s.Explain(err)
}

// Match implements engine.Index. The schema's words_of cuts a long word as this does.
func (s *Server) Match(column string, anyOf [][]engine.Word) (query, argument string) {
	const longest = 200
	lists := make([]string, len(anyOf))
	for i, words := range anyOf {
		quoted := make([]string, len(words))
		for i, word := range words {
			letters := []rune(word.Text)
			if quoted[i] = "'" + string(letters[:min(len(letters), longest)]) + "'"; word.IsPrefix {
				quoted[i] += ":*"
			}
		}
		lists[i] = strings.Join(quoted, " & ")
	}
	const all = `titles || ' ' || names || ' ' || subjects || ' ' || shelves || ' ' || words`
	// The offset keeps the planner from testing the words of each record that meets some other condition.
	return `SELECT docid FROM record_words WHERE words_of(` + cmp.Or(column, all) + `) @@ CAST(? AS tsquery) OFFSET 0`, strings.Join(lists, " | ")
}
