package remote

import (
	"bufio"
	"context"
	"net"
	"net/url"
	"slices"
	"strings"
	"unicode"

	ber "github.com/go-asn1-ber/asn1-ber"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/plain"
)

// programName is what a server is told of who asks.
const programName = "Fasciculo"

// z3950 asks over one connection for each Client.Search.
type z3950 struct {
	address  *url.URL
	login    Login
	encoding charset.Encoding
	proxy    func(*url.URL) (*url.URL, error)
	// isOpenLogin is set for a server that takes a login as one text, and syntax is the first of recordSyntaxes that it has not refused.
	isOpenLogin bool
	syntax      int

	connection net.Conn
	in         *bufio.Reader
	unwatch    func() bool
}

func (z *z3950) exchange(request *ber.Packet, answer ber.Tag) (*ber.Packet, error) {
	if _, err := z.connection.Write(request.Bytes()); err != nil {
		return nil, err
	}
	return readMessage(z.in, answer)
}

func (z *z3950) open(ctx context.Context) error {
	connection, err := dial(ctx, z.address.Host, z.proxy)
	if err != nil {
		return err
	}
	z.connection, z.in = connection, bufio.NewReader(connection)
	z.unwatch = context.AfterFunc(ctx, func() { _ = connection.Close() })
	answer, err := z.exchange(initRequest(z.login, z.isOpenLogin), initAnswerTag)
	if err == nil && number(child(answer, 12)) == 0 {
		err = finding.Refuse("lookup.said_login", "Init")
	}
	return err
}

func (z *z3950) close() {
	if z.connection != nil {
		_, _ = z.connection.Write(closeRequest().Bytes()) // The search is over, however this goes.
		_, _ = z.unwatch(), z.connection.Close()
		z.connection = nil
	}
}

// connect tries both ways of sending a login.
func (z *z3950) connect(ctx context.Context) error {
	err := z.open(ctx)
	if finding.Is(err, "lookup.said_login") && z.login != (Login{}) {
		z.close()
		z.isOpenLogin = !z.isOpenLogin
		err = z.open(ctx)
	}
	return err
}

func (z *z3950) search(ctx context.Context, q Query) (int, error) {
	if z.connection == nil {
		if err := z.connect(ctx); err != nil {
			return 0, err
		}
	}
	answer, err := z.exchange(searchRequest(database(z.address), z.terms(q)), searchAnswerTag)
	if err != nil {
		return 0, err
	}
	return readSearch(answer)
}

// terms has each word apart, since servers differ on what several in one term mean. Short ones, which some refuse, go only if there are no others.
func (z *z3950) terms(q Query) (terms []term) {
	const isbn, issn, title, author = 7, 8, 4, 1003
	for _, t := range []term{{issn, string(q.ISSN)}, {isbn, q.ISBN}, {title, q.Title}, {author, q.Author}} {
		words := strings.Fields(t.text)
		for i, word := range words {
			words[i] = strings.TrimFunc(word, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) })
		}
		if long := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return len(word) < 3 && strings.Trim(word, "0123456789") != "" }); len(long) > 0 {
			words = long
		}
		for _, word := range words {
			if z.encoding.CanWrite() {
				word, _ = z.encoding.Encode(plain.Clean(word))
			}
			terms = append(terms, term{t.use, word})
		}
	}
	return terms
}

func (z *z3950) fetch(_ context.Context, from, count int) ([]delivered, error) {
	for syntax := z.syntax; ; syntax++ {
		answer, err := z.exchange(presentRequest(from, count, recordSyntaxes[syntax]), presentAnswerTag)
		if err != nil {
			return nil, err
		}
		records, err := readPresent(answer)
		if isRefused := finding.Is(err, "lookup.not_marc") || len(records) > 0 && finding.Is(records[0].refusal, "lookup.not_marc"); !isRefused {
			z.syntax = syntax
		} else if syntax+1 < len(recordSyntaxes) {
			continue
		}
		if finding.Is(err, "lookup.withheld") {
			err = nil
		}
		return records, err
	}
}
