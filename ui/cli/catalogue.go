package cli

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/model"
	"fasciculo/model/identifier"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

// recordChoice is a record named by --issn or --record.
type recordChoice struct {
	issn string
	id   int64
}

func (s *session) recordFlags(command *cobra.Command, choice *recordChoice) {
	command.Flags().StringVar(&choice.issn, "issn", "", s.words.T("cli.flag.issn"))
	command.Flags().Int64Var(&choice.id, "record", 0, s.words.T("cli.flag.record"))
}

func (c recordChoice) find(ctx context.Context, catalogue *store.Catalogue) (model.Record, error) {
	if c.issn == "" {
		return catalogue.Record(ctx, model.RecordID(c.id))
	}
	issn, err := identifier.ParseISSN(c.issn)
	if err != nil {
		return model.Record{}, err
	}
	return catalogue.RecordByISSN(ctx, issn)
}

func (s *session) receiveCommand() *cobra.Command {
	var (
		request issuecode.Request
		choice  recordChoice
	)
	command := s.command("receive", "cli.about.receive", func(command *cobra.Command, _ []string) error {
		if err := exactlyOne(command, "issn", "record"); err != nil {
			return err
		}
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			return s.receive(command.Context(), catalogue, choice, request)
		})
	})
	s.issueFlags(command, &request)
	s.recordFlags(command, &choice)
	command.Flags().StringVar(&request.Title, "key", "", s.words.T("cli.flag.key"))
	return command
}

func (s *session) receive(ctx context.Context, catalogue *store.Catalogue, choice recordChoice, r issuecode.Request) error {
	record, err := choice.find(ctx, catalogue)
	if err != nil {
		return err
	}
	settings, err := catalogue.Settings(ctx)
	if err != nil {
		return err
	}
	r.Library = cmp.Or(r.Library, settings.LibraryCode)
	if _, err := issuecode.ParseLibrary(r.Library); err == nil {
		if err := s.codeWaitingIssues(ctx, catalogue, r.Library, settings.NoCheckDigit); err != nil {
			return err
		}
	}
	title, err := catalogue.CodeTitle(ctx, record.ID)
	if err != nil {
		return err
	}
	received, err := catalogue.Receive(ctx, store.Receipt{
		Record: record.ID, Library: r.Library, Key: r.Title, Issue: r.Issue, Copy: r.Copy, NoCheck: r.NoCheck || settings.NoCheckDigit,
	})
	if err != nil {
		return err
	}
	if title.Notice != nil && r.Title == "" {
		s.warn(*title.Notice)
	}
	r.Title = received.Code[issuecode.FieldTitle]
	if _, err := s.makeCode(r); err != nil { // For its warnings.
		return err
	}
	return s.print(received.Code.String())
}

func (s *session) searchCommand() *cobra.Command {
	command := s.command("search "+s.words.T("cli.words_word"), "cli.about.search", func(command *cobra.Command, args []string) error {
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			return s.search(command.Context(), catalogue, store.Query{Text: strings.Join(args, " ")})
		})
	})
	command.Args = needsArgument
	return command
}

func (s *session) search(ctx context.Context, catalogue *store.Catalogue, query store.Query) error {
	out := bufio.NewWriter(s.Stdout)
	for page := (store.Page{Limit: 5000}); ; page.Offset += page.Limit {
		records, err := catalogue.Search(ctx, query, page)
		if err != nil {
			return err
		}
		for _, record := range records {
			_, _ = fmt.Fprintf(out, "%d\t%s\n", record.ID, record.Text()) // Flush reports any failure.
		}
		if len(records) < page.Limit {
			return out.Flush()
		}
	}
}
