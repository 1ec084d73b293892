package remote

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
	"fasciculo/model/plain"
)

// The limits of one search of one server.
const (
	usualPatience  = 20 * time.Second
	usualMost      = 50
	pageSize       = 25
	maxAnswerBytes = 4 << 20
)

// Options say how servers are asked. Only Words must be set.
type Options struct {
	// Words and Language are those of the captions that a record gains as it is read.
	Words    *words.Translator
	Language isbd.Language
	Logins   Logins
	// Ranges, unless nil, tell where the hyphens of an ISBN go.
	Ranges *identifier.Ranges
	// Patience is how long a search may take, and Most how many records it fetches.
	Patience time.Duration
	Most     int
	// Pause is the least time between two searches of a server.
	Pause time.Duration
	// proxy, unless nil, stands in for the system's.
	proxy func(*url.URL) (*url.URL, error)
}

// Result is one server's answer.
type Result struct {
	// Found has the best first.
	Found []Found
	// Unfetched counts the records past the limit, Others those that lack the number asked for, and Unread those that could not be had or read.
	Unfetched, Others, Unread int
}

// A session is one protocol's way of asking. After search, fetch returns some of its records, from 1, and none at their end.
type session interface {
	search(ctx context.Context, q Query) (hits int, err error)
	fetch(ctx context.Context, from, count int) ([]delivered, error)
	close()
}

// Client asks one server, one search at a time. It remembers how that server wants to be asked.
type Client struct {
	Server  model.Server
	options Options
	session session
	// refusal is what is wrong with the address.
	refusal error
	asked   time.Time
}

// NewClient returns one that has sent nothing yet.
func NewClient(server model.Server, o Options) *Client {
	o.Patience, o.Most = cmp.Or(o.Patience, usualPatience), cmp.Or(o.Most, usualMost)
	if o.proxy == nil {
		o.proxy = systemProxy
	}
	address, _, err := ReadAddress(server.Address)
	c := &Client{Server: server, options: o, refusal: err}
	if u, _ := url.Parse(address); u.Scheme == z3950Scheme {
		c.session = &z3950{address: u, login: o.Logins[server.Address], encoding: server.Encoding, proxy: o.proxy}
	} else {
		c.session = newSRU(u, server, o)
	}
	return c
}

// Search returns what the server has. With an error it returns the records that came before that.
func (c *Client) Search(ctx context.Context, q Query) (Result, error) {
	if c.refusal != nil || q.ISBN != "" && c.Server.SerialsOnly {
		return Result{}, c.refusal
	}
	limited, cancel := context.WithTimeout(ctx, c.options.Patience+3*c.options.Pause)
	defer cancel()
	defer c.session.close()
	g := gathering{Client: c, query: q}
	var err error
	for _, spellings := range q.spellings(c.options.Ranges) {
		for i := 0; i < len(spellings) && err == nil; i++ {
			err = g.ask(limited, spellings[i])
		}
		if len(g.Found) > 0 {
			break
		}
	}
	slices.SortStableFunc(g.Found, Better)
	switch {
	case err != nil && ctx.Err() != nil:
		err = ctx.Err()
	case err != nil && limited.Err() != nil:
		err = finding.Refuse("lookup.slow", strconv.Itoa(int(c.options.Patience.Seconds())))
	case err == nil && len(g.Found) == 0:
		err = g.unread
	}
	return g.Result, c.worded(err)
}

// worded returns a failure as a finding in which nothing that the server said can show the login, or fill the window.
func (c *Client) worded(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	f := networkFailure(err)
	f.Args = slices.Clone(f.Args)
	for i, arg := range f.Args {
		login := c.options.Logins[c.Server.Address]
		for _, secret := range []string{login.Password, login.User} {
			if secret != "" && strings.Trim(arg, "0123456789") != "" {
				arg = strings.ReplaceAll(arg, secret, "…")
			}
		}
		f.Args[i] = plain.Shorten(plain.Clean(arg), 120)
	}
	return f
}

// gathering is a search under way.
type gathering struct {
	*Client
	Result
	query Query
	// seen has each record so far, which another spelling or a server that repeats its page would bring again.
	seen []string
	// unread is why the first record that could not be read could not.
	unread error
}

func (g *gathering) ask(ctx context.Context, spelling Query) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(time.Until(g.asked.Add(g.options.Pause))):
	}
	defer func() { g.asked = time.Now() }()
	hits, err := g.session.search(ctx, spelling)
	wanted, had := min(hits, g.options.Most), 0
	for err == nil && had < wanted {
		var page []delivered
		if page, err = g.session.fetch(ctx, had+1, min(pageSize, wanted-had)); len(page) == 0 {
			break
		}
		for _, d := range page[:min(len(page), wanted-had)] {
			had++
			g.take(d)
		}
	}
	g.Unfetched += max(0, hits-wanted)
	if had < wanted {
		g.Unread, g.unread = g.Unread+wanted-had, cmp.Or[error](g.unread, finding.Refuse("lookup.withheld"))
	}
	return err
}

func (g *gathering) take(d delivered) {
	found, err := d.read(g.Server, g.options)
	switch {
	case err != nil:
		g.Unread, g.unread = g.Unread+1, cmp.Or(g.unread, err)
	case slices.Contains(g.seen, string(d.data)):
	case found.isDeleted || !g.query.isMetBy(found.Record):
		g.Others++
	default:
		found.rank(g.query)
		g.Found = append(g.Found, found)
	}
	g.seen = append(g.seen, string(d.data))
}
