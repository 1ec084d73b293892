package cli

import (
	"bufio"
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/store"
)

func (s *invocation) searchCommand() *cobra.Command {
	command := s.command("search "+s.words.T("cli.words_word"), "cli.about.search", func(command *cobra.Command, args []string) error {
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			return s.search(command.Context(), catalogue, store.Query{Text: strings.Join(args, " ")})
		})
	})
	command.Args = needsArgument
	return command
}

func (s *invocation) search(ctx context.Context, catalogue *store.Catalogue, query store.Query) error {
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
