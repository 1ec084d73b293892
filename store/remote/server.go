// Package remote finds records in other libraries' catalogues, over SRU and Z39.50. It sends a server
// the terms of a search and that server's login, and nothing else. Its failures are finding.Finding values.
package remote

import (
	"cmp"
	"net"
	"net/url"
	"os"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"fasciculo/assets"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// serverList is the form of assets/servers.toml.
type serverList struct {
	Servers []model.Server
	Tried   struct {
		Versions, Schemas []string
		Indexes           []model.Indexes
	}
}

var builtIn = sync.OnceValue(func() (list serverList) {
	_, _ = toml.Decode(assets.Servers, &list) // A test reads it.
	return list
})

// Servers returns the built-in ones, or in their place those of the file that FASCICULO_SERVERS names.
func Servers() ([]model.Server, error) {
	path := os.Getenv("FASCICULO_SERVERS")
	if path == "" {
		return builtIn().Servers, nil
	}
	var list serverList
	if _, err := toml.DecodeFile(path, &list); err != nil {
		return nil, finding.Unreadable(path, err)
	}
	return list.Servers, nil
}

const z3950Scheme = "z3950"

// ReadAddress returns an address in its usual form, and apart from it any login that it had. One with a port and no scheme is of Z39.50.
func ReadAddress(text string) (address string, login Login, err error) {
	text = plain.Clean(text)
	hasScheme := strings.Contains(text, "://")
	if !hasScheme {
		text = z3950Scheme + "://" + strings.TrimPrefix(text, "tcp:")
	}
	u, err := url.Parse(text)
	if err != nil || u.Hostname() == "" || !hasScheme && u.Port() == "" {
		return "", login, finding.Refuse("lookup.bad_address") // It is not repeated, since it may hold a password.
	}
	login.User = u.User.Username()
	login.Password, _ = u.User.Password()
	u.User, u.Fragment = nil, ""
	switch u.Scheme {
	case "http", "https":
		u.RawQuery = withoutRequest(u.Query()).Encode()
	case z3950Scheme, "z39.50", "z39.50s", "z39.50r":
		u.Scheme, u.Host = z3950Scheme, net.JoinHostPort(u.Hostname(), cmp.Or(u.Port(), "210"))
		if database(u) == "" {
			return "", login, finding.Refuse("lookup.no_database")
		}
	default:
		return "", login, finding.Refuse("lookup.bad_address")
	}
	return u.String(), login, nil
}

// withoutRequest leaves the parameters that are the server's own, where a whole search was pasted as its address.
func withoutRequest(parameters url.Values) url.Values {
	for _, name := range strings.Fields(`operation version query startRecord maximumRecords recordPacking recordXMLEscaping`) {
		parameters.Del(name)
	}
	return parameters
}

// database returns that of a Z39.50 address, which may have options after a question mark.
func database(u *url.URL) string {
	return strings.TrimSuffix(strings.Trim(u.Path, "/")+"?"+u.RawQuery, "?")
}

// Host returns an address's, which names a server that has no name.
func Host(address string) string {
	if u, err := url.Parse(address); err == nil {
		return u.Host
	}
	return ""
}
