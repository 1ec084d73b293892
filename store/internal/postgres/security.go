package postgres

import (
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"encoding/hex"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"fasciculo/model/finding"
)

const connectTime = 5 * time.Second

// config takes from the environment only a password that the link lacks, as PostgreSQL's own programs do: PGPASSWORD or ~/.pgpass.
// Only a connection that stays on this computer, to a server whose certificate is not known, may go unencrypted.
func (l Link) config(isLocal bool) (*pgconn.Config, error) {
	options := url.Values{"host": {l.Host}, "port": {l.Port}, "user": {l.User}, "dbname": {l.Database}, "sslmode": {"prefer"}}
	config, err := pgconn.ParseConfig("postgres://?" + strings.ReplaceAll(options.Encode(), "+", "%20"))
	if err != nil {
		return nil, finding.Refuse("share.bad_address")
	}
	if config.ConnectTimeout = connectTime; l.Password != "" {
		config.Password = l.Password
	}
	if isLocal && l.Fingerprint == "" && l.Authority == "" {
		return config, nil
	}
	var authorities *x509.CertPool
	if l.Authority != "" {
		text, err := os.ReadFile(l.Authority)
		if err != nil {
			return nil, finding.Unreadable(l.Authority, err)
		}
		authorities = x509.NewCertPool()
		authorities.AppendCertsFromPEM(text) // With none, nothing is trusted.
	}
	config.Fallbacks, config.TLSConfig = nil, &tls.Config{
		ServerName: l.Host, MinVersion: tls.VersionTLS12,
		InsecureSkipVerify: true, // VerifyConnection does it, before any password is sent.
		VerifyConnection:   func(state tls.ConnectionState) error { return l.verify(state.PeerCertificates, authorities) },
	}
	return config, nil
}

// verify refuses an unknown certificate with its fingerprint, which the user may then accept.
func (l Link) verify(chain []*x509.Certificate, authorities *x509.CertPool) error {
	sum := sha256.Sum256(chain[0].Raw)
	shown := hex.EncodeToString(sum[:])
	if l.Fingerprint == shown {
		return nil
	} else if l.Fingerprint != "" {
		return finding.Refuse("share.other_certificate", l.Host, shown)
	}
	options := x509.VerifyOptions{DNSName: l.Host, Roots: authorities, Intermediates: x509.NewCertPool()}
	for _, certificate := range chain[1:] {
		options.Intermediates.AddCert(certificate)
	}
	if _, err := chain[0].Verify(options); err != nil {
		return finding.Refuse("share.unknown_certificate", l.Host, shown)
	}
	return nil
}
