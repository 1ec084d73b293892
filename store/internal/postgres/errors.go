package postgres

import (
	"errors"
	"fmt"
	"net"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"

	"fasciculo/model/finding"
	"fasciculo/store/internal/engine"
)

// newerFormat is the code with which the schema's require_format refuses.
const newerFormat = "FA001"

// messages gives PostgreSQL's codes, or their classes, the messages that say what to do. Each takes the address and the server's own words.
var messages = []struct{ code, message string }{
	{"28P01", "share.wrong_password"}, {"28000", "share.not_admitted"}, {"3D000", "share.no_database"}, {"42501", "share.no_rights"},
	{"53100", "share.disk_full"}, {"53300", "share.too_many"}, {"55P03", "share.locked"}, {"25006", "share.read_only"},
	{"57", "share.down"}, {"XX", "share.damaged"},
}

// lostError is that of a connection that has ended, or could not be made.
type lostError struct{ cause error }

func (e lostError) Error() string { return e.cause.Error() }
func (e lostError) Unwrap() error { return e.cause }

func isLost(err error) bool { return errors.As(err, new(lostError)) }

func codeOf(err error) string {
	if refusal := (*pgconn.PgError)(nil); errors.As(err, &refusal) {
		return refusal.Code
	}
	return ""
}

// Explain implements engine.Engine.
func (s *Server) Explain(err error) error {
	var (
		name    = s.link.String()
		said    *pgconn.PgError
		refusal finding.Finding
	)
	switch {
	case errors.As(err, new(*pgconn.ConnectError)) && errors.As(err, &refusal):
		return refusal
	case engine.NeedsNoWords(err):
		return err
	case errors.Is(err, engine.ErrInterrupted):
		return fmt.Errorf("%w: %w", finding.Refuse("share.interrupted", name), err)
	case codeOf(err) == newerFormat && errors.As(err, &said):
		return finding.Refuse("store.newer", name, said.Message, strconv.Itoa(s.newest))
	case errors.As(err, &said):
		for _, m := range messages {
			if strings.HasPrefix(said.Code, m.code) {
				return finding.Refuse(m.message, name, said.Message)
			}
		}
	case errors.As(err, new(*net.DNSError)):
		return finding.Refuse("share.no_host", s.link.Host)
	case strings.Contains(err.Error(), "server refused TLS") && s.config.Fallbacks == nil: // pgconn has no type for it.
		return finding.Refuse("share.no_tls", name)
	case isLost(err):
		return finding.Refuse("share.down", name)
	}
	return engine.Failure("store.failed", err, name)
}
