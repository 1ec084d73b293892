package model

import (
	"slices"

	"fasciculo/model/charset"
)

// Server is another library's catalogue, from which records can be copied. Its Address, which has no login, tells it from any other.
type Server struct {
	Name    string `json:"name" toml:"name"`
	Address string `json:"address" toml:"address"`
	// Encoding, unless empty, is that of its records and its searches, whatever it says.
	Encoding charset.Encoding `json:"encoding,omitempty" toml:"encoding"`
	// The rest is known only of built-in ones. Version, Schema, Indexes and Relation, which is that for numbers, are SRU's.
	Usual       bool    `json:"-" toml:"usual"`
	SerialsOnly bool    `json:"-" toml:"serials_only"`
	Version     string  `json:"-" toml:"version"`
	Schema      string  `json:"-" toml:"schema"`
	Relation    string  `json:"-" toml:"relation"`
	Indexes     Indexes `json:"-" toml:"indexes"`
}

// Indexes are the names by which a server is searched.
type Indexes struct{ ISSN, ISBN, Title, Author string }

// Servers are the library's own, and its choice among all.
type Servers struct {
	Own []Server `json:"own,omitempty"`
	// Chosen has addresses. It is nil until the user chooses.
	Chosen []string `json:"chosen,omitzero"`
}

// All returns the library's own, and then some built-in ones.
func (s Servers) All(builtIn []Server) []Server { return slices.Concat(s.Own, builtIn) }

// Asked returns those of All that a search goes to.
func (s Servers) Asked(builtIn []Server) []Server {
	return slices.DeleteFunc(s.All(builtIn), func(server Server) bool {
		return !slices.Contains(s.Chosen, server.Address) && (s.Chosen != nil || !server.Usual)
	})
}

// Choosing returns the same servers, with one of them asked or not.
func (s Servers) Choosing(builtIn []Server, address string, isAsked bool) Servers {
	chosen := []string{}
	for _, server := range s.Asked(builtIn) {
		if server.Address != address {
			chosen = append(chosen, server.Address)
		}
	}
	if s.Chosen = chosen; isAsked {
		s.Chosen = append(s.Chosen, address)
	}
	return s
}
