package cli

import (
	"context"

	"github.com/spf13/cobra"

	"fasciculo/model"
	"fasciculo/model/identifier"
	"fasciculo/store"
)

// recordChoice is a record named by --issn or --record.
type recordChoice struct {
	issn string
	id   int64
}

func (s *invocation) recordFlags(command *cobra.Command, choice *recordChoice) {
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
