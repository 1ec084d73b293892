package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"fasciculo/store"
	"fasciculo/store/exchange"
)

func (s *invocation) holdingsCommand() *cobra.Command {
	var choice recordChoice
	command := s.command("holdings", "cli.about.holdings", func(command *cobra.Command, _ []string) error {
		if err := exactlyOne(command, "issn", "record"); err != nil {
			return err
		}
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			record, err := choice.find(command.Context(), catalogue)
			if err != nil {
				return err
			}
			whole, err := catalogue.Whole(command.Context(), record.ID)
			if err != nil {
				return err
			}
			return s.print(cmp.Or(whole.Run.Statement(), exchange.Statement(whole)))
		})
	})
	s.recordFlags(command, &choice)
	return command
}
