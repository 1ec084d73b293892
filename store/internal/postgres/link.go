package postgres

import (
	"cmp"
	"net"
	"net/url"
	"regexp"
	"strings"

	"fasciculo/model/finding"
)

// Link is all that a desk needs to reach a shared catalogue.
type Link struct {
	// Host may be the folder of a Unix socket.
	Host     string `json:"host"`
	Port     string `json:"port"`
	Database string `json:"database"`
	User     string `json:"user"`
	Password string `json:"password,omitempty"`
	// Fingerprint, unless empty, is the SHA-256 of the one certificate that the server may show, in hexadecimal.
	Fingerprint string `json:"fingerprint,omitempty"`
	// Authority, unless empty, is the file of those who may sign it, in place of the system's.
	Authority string `json:"authority,omitempty"`
}

// IsAddress reports whether a text is meant for ReadLink, and is no path.
func IsAddress(text string) bool {
	scheme, _, found := strings.Cut(strings.ToLower(strings.TrimSpace(text)), "://")
	return found && (scheme == "postgres" || scheme == "postgresql")
}

// usualName is that of the role and the database that the setup command makes.
const usualName = "fasciculo"

var fingerprintShape = regexp.MustCompile(`^(?:[0-9a-f]{64})?$`)

// ReadLink reads postgres://user:password@host:port/database?fingerprint=…, of which only the host is needed. It never repeats the text.
func ReadLink(text string) (Link, error) {
	if text = strings.TrimSpace(text); !strings.Contains(text, "://") {
		text = "postgres://" + text
	}
	u, err := url.Parse(text)
	if err != nil || !IsAddress(text) || strings.Contains(u.Path+u.Fragment, "@") { // There it ends a password that should have been escaped.
		return Link{}, finding.Refuse("share.bad_address")
	}
	option := u.Query().Get
	password, _ := u.User.Password()
	l := Link{
		Host: cmp.Or(option("host"), u.Hostname()), Port: cmp.Or(option("port"), u.Port(), "5432"), Database: cmp.Or(strings.Trim(u.Path, "/"), usualName),
		User: cmp.Or(option("user"), u.User.Username(), usualName), Password: cmp.Or(option("password"), password),
		Fingerprint: strings.ToLower(strings.ReplaceAll(option("fingerprint"), ":", "")), Authority: option("sslrootcert"),
	}
	if l.Host == "" || !fingerprintShape.MatchString(l.Fingerprint) {
		return Link{}, finding.Refuse("share.bad_address")
	}
	return l, nil
}

// String returns the address, with no password.
func (l Link) String() string {
	return "postgres://" + l.User + "@" + net.JoinHostPort(l.Host, l.Port) + "/" + l.Database
}

// FileName returns one that is the same for each link to a catalogue.
func (l Link) FileName() string {
	return regexp.MustCompile(`[^\pL\pN.]+`).ReplaceAllString(l.Host+"-"+l.Port+"-"+l.Database, "-")
}

// isLocal reports whether a connection would stay on this computer.
func (l Link) isLocal() bool {
	return l.Host == "localhost" || strings.HasPrefix(l.Host, "/") || net.ParseIP(l.Host).IsLoopback()
}
