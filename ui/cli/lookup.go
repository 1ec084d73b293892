package cli

import (
	"cmp"
	"context"
	"os"

	"github.com/spf13/cobra"

	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/identifier"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/store/remote"
	"fasciculo/ui/internal/phrase"
)

type lookupFlags struct {
	server, encoding, issn, isbn, title, author string
	add                                         bool
	most                                        int
}

func (s *invocation) lookupCommand() *cobra.Command {
	var flags lookupFlags
	command := s.command("lookup", "cli.about.lookup", func(command *cobra.Command, _ []string) error {
		query, err := flags.query()
		if err = cmp.Or(required(command, "server"), err); err != nil {
			return err
		}
		return s.lookUp(command.Context(), flags, query)
	})
	for name, value := range map[string]*string{"server": &flags.server, "issn": &flags.issn, "isbn": &flags.isbn, "title": &flags.title, "author": &flags.author, "encoding": &flags.encoding} {
		command.Flags().StringVar(value, name, "", s.words.T("cli.flag.lookup_"+name))
	}
	command.Flags().BoolVar(&flags.add, "add", false, s.words.T("cli.flag.lookup_add"))
	command.Flags().IntVar(&flags.most, "limit", 200, s.words.T("cli.flag.lookup_limit"))
	return command
}

func (f lookupFlags) query() (remote.Query, error) {
	switch words := f.title + f.author; {
	case f.most < 1:
		return remote.Query{}, misuse("cli.bad_value", "--limit", "0")
	case f.issn != "" && f.isbn+words == "":
		issn, err := identifier.ParseISSN(f.issn)
		return remote.Query{ISSN: issn}, err
	case f.isbn != "" && f.issn+words == "":
		_, err := identifier.ParseISBN(f.isbn)
		return remote.Query{ISBN: identifier.AsTyped(f.isbn)}, err
	case words != "" && f.issn+f.isbn == "":
		return remote.Words(f.title, f.author)
	}
	return remote.Query{}, misuse("cli.lookup_one")
}

// lookUp prints what was found even if the server then failed.
func (s *invocation) lookUp(ctx context.Context, flags lookupFlags, query remote.Query) error {
	address, login, err := remote.ReadAddress(flags.server)
	server := model.Server{Address: address, Name: remote.Host(address)}
	known, _ := remote.Servers() // They only spare some requests.
	for _, other := range known {
		if other.Address == address {
			server = other
		}
	}
	if err == nil && flags.encoding != "" {
		server.Encoding, err = charset.Named(flags.encoding)
	}
	if err != nil {
		return err
	}
	o := phrase.Lookup(s.words, model.Settings{})
	login.Password = cmp.Or(login.Password, os.Getenv("FASCICULO_LOOKUP_PASSWORD"))
	if o.Most = flags.most; login.User != "" {
		o.Logins = remote.Logins{address: login}
	}
	result, failure := remote.NewClient(server, o).Search(ctx, query)
	if failure != nil {
		s.say(server.Name + ": " + s.words.Error(failure))
		failure = errReported
	}
	for _, remark := range phrase.Remarks(s.words, result) {
		s.say(server.Name + ": " + remark)
	}
	if flags.add && len(result.Found) > 0 {
		err = s.withAnyCatalogue(ctx, func(catalogue *store.Catalogue) error { return s.addFound(ctx, catalogue, query, result.Found) })
	}
	for _, found := range result.Found {
		err = cmp.Or(err, exchange.WriteJSON(s.Stdout, store.Whole{Record: found.Record}))
	}
	return cmp.Or(err, failure)
}

// addFound stores the best record, and gives it its id. It stores none that the catalogue has, and none of several that words have found.
func (s *invocation) addFound(ctx context.Context, catalogue *store.Catalogue, query remote.Query, found []remote.Found) error {
	best := store.Copied{Record: found[0].Record, MARC: found[0].MARC}
	held, err := catalogue.AlreadyHeld(ctx, []store.Copied{best})
	switch {
	case err != nil:
	case held[0].ID != 0:
		s.say(s.words.T("lookup.held_as", phrase.Title(s.words, held[0].Title())))
	case len(found) > 1 && query.Number() == "" && (!found[0].HasTitle(query.Title) || found[1].HasTitle(query.Title)):
		s.say(s.words.T("cli.lookup_several"))
	default:
		if found[0].Record, err = catalogue.AddCopied(ctx, best); err == nil && len(found) > 1 {
			s.say(s.words.T("cli.lookup_first"))
		}
	}
	return err
}
