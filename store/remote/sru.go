package remote

import (
	"cmp"
	"context"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/finding"
)

// sru asks by HTTP. Each of its lists starts with the way of asking that has not been refused yet.
type sru struct {
	address *url.URL
	server  model.Server
	login   Login
	client  *http.Client
	most    int

	versions, schemas, relations []string
	indexes                      []model.Indexes
	query                        Query
	// first is the page that came with the search.
	first []delivered
}

func newSRU(address *url.URL, server model.Server, o Options) *sru {
	tried := builtIn().Tried
	return &sru{
		address: address, server: server, login: o.Logins[server.Address], most: o.Most,
		versions: startingWith(server.Version, tried.Versions), indexes: startingWith(server.Indexes, tried.Indexes), relations: []string{"all", "="},
		schemas: startingWith(cmp.Or(address.Query().Get("recordSchema"), server.Schema), tried.Schemas),
		client: &http.Client{CheckRedirect: followAtHome, Transport: &http.Transport{
			Proxy: func(r *http.Request) (*url.URL, error) { return o.proxy(r.URL) }, MaxResponseHeaderBytes: 1 << 16,
		}},
	}
}

func startingWith[T comparable](first T, rest []T) []T {
	var none T
	return slices.DeleteFunc(append([]T{first}, slices.DeleteFunc(slices.Clone(rest), func(t T) bool { return t == first })...), func(t T) bool { return t == none })
}

// followAtHome lets a search, and its login, go to no host that the user did not choose, and never from HTTPS to HTTP.
func followAtHome(next *http.Request, earlier []*http.Request) error {
	const most = 5
	if from := earlier[len(earlier)-1].URL; len(earlier) > most || next.URL.Hostname() != from.Hostname() || from.Scheme == "https" && next.URL.Scheme != "https" {
		return finding.Refuse("lookup.moved", next.URL.Scheme+"://"+next.URL.Host+next.URL.Path)
	}
	return nil
}

// escapedInCQL makes text of the characters that would end a term, or be masks in it.
var escapedInCQL = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `*`, `\*`, `?`, `\?`, `^`, `\^`)

func (s *sru) cql() string {
	var clauses []string
	add := func(index, relation, text string) {
		if text != "" {
			clauses = append(clauses, index+" "+relation+` "`+escapedInCQL.Replace(text)+`"`)
		}
	}
	q, indexes := s.query, s.indexes[0]
	add(indexes.ISSN, cmp.Or(s.server.Relation, "="), string(q.ISSN))
	add(indexes.ISBN, cmp.Or(s.server.Relation, "="), q.ISBN)
	add(indexes.Title, s.relations[0], q.Title)
	add(indexes.Author, s.relations[0], q.Author)
	return strings.Join(clauses, " and ")
}

// search asks in other ways for as long as the server says that it does not know one. If it knows none, the next search starts as this one did.
func (s *sru) search(ctx context.Context, q Query) (int, error) {
	before := *s
	s.query = q
	var first error
	for {
		answer, err := s.request(ctx, 1, min(pageSize, s.most))
		if err == nil {
			s.first = answer.records
			return answer.hits, nil
		}
		if worded := networkFailure(err); !finding.Is(first, worded.Code) {
			first = err
		}
		if !s.askOtherwise(err) {
			*s = before
			return 0, first
		}
	}
}

func (s *sru) askOtherwise(refusal error) bool {
	switch {
	case finding.Is(refusal, "lookup.said_version"):
		return drop(&s.versions)
	case finding.Is(refusal, "lookup.not_marc"):
		return drop(&s.schemas)
	case finding.Is(refusal, "lookup.said_relation"):
		return drop(&s.relations)
	case finding.Is(refusal, "lookup.said_index"):
		for refused := s.cql(); drop(&s.indexes); {
			if s.cql() != refused {
				return true
			}
		}
	}
	return false
}

// drop takes away the first of a list, and reports whether there is another.
func drop[T any](list *[]T) bool {
	if len(*list) < 2 {
		return false
	}
	*list = (*list)[1:]
	return true
}

func (s *sru) fetch(ctx context.Context, from, count int) ([]delivered, error) {
	if from == 1 && len(s.first) > 0 {
		return s.first, nil
	}
	answer, err := s.request(ctx, from, count)
	if finding.Is(err, "lookup.withheld") {
		err = nil
	}
	return answer.records, err
}

func (s *sru) close() { s.client.CloseIdleConnections() }

func (s *sru) request(ctx context.Context, from, count int) (sruAnswer, error) {
	address, parameters := *s.address, s.address.Query()
	set := parameters.Set
	set("version", s.versions[0])
	set("query", s.cql())
	set("startRecord", strconv.Itoa(from))
	set("maximumRecords", strconv.Itoa(count))
	set("recordSchema", s.schemas[0])
	if s.versions[0] != "2.0" {
		set("operation", "searchRetrieve")
		set("recordPacking", "xml")
	}
	address.RawQuery = strings.ReplaceAll(parameters.Encode(), "+", "%20")
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address.String(), nil)
	if err != nil {
		return sruAnswer{}, err
	}
	request.Header.Set("User-Agent", programName)
	if s.login != (Login{}) {
		request.SetBasicAuth(s.login.User, s.login.Password)
	}
	response, err := s.client.Do(request)
	if err != nil {
		return sruAnswer{}, err
	}
	defer func() { _ = response.Body.Close() }() // It was only read.
	body, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes+1))
	if err != nil {
		return sruAnswer{}, err
	} else if len(body) > maxAnswerBytes {
		return sruAnswer{}, errTooLong
	}
	answer, err := readSRU(body, s.server.Encoding)
	if response.StatusCode != http.StatusOK && (err == nil || finding.Is(err, errNonsense.Code)) {
		return sruAnswer{}, httpFailure(response.StatusCode)
	}
	return answer, err
}

func httpFailure(status int) error {
	message := "lookup.said_failed"
	switch status {
	case http.StatusUnauthorized, http.StatusForbidden:
		message = "lookup.said_login"
	case http.StatusNotFound, http.StatusGone:
		message = "lookup.said_database"
	case http.StatusTooManyRequests, http.StatusServiceUnavailable:
		message = "lookup.said_busy"
	case http.StatusProxyAuthRequired:
		message = "lookup.proxy"
	}
	return finding.Refuse(message, "HTTP "+strconv.Itoa(status))
}
