package cli

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"fasciculo/labels/report"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/tabular"
	"fasciculo/store"
	"fasciculo/store/exchange"
)

func (s *invocation) holdingsCommand() *cobra.Command {
	var (
		choice    recordChoice
		statement holdings.Statement
		list      bool
		output    string
	)
	command := s.command("holdings", "cli.about.holdings", func(command *cobra.Command, _ []string) error {
		ctx, stating := command.Context(), command.Flags().Changed("state")
		err := exactlyOne(command, "issn", "record")
		if list {
			err = cmp.Or(exactlyOne(command, "issn", "record", "state", "list"), required(command, "output"),
				oneOf("output", cmp.Or(strings.ToLower(filepath.Ext(output)), "?"), ".pdf", ".xlsx", ".csv"))
		}
		err = cmp.Or(err, oneOf("notation", statement.Notation, holdings.Notations()...))
		if err != nil {
			return err
		}
		return s.withCatalogue(ctx, func(catalogue *store.Catalogue) error {
			if list {
				return s.listHoldings(ctx, catalogue, statement.Notation, output)
			}
			record, err := choice.find(ctx, catalogue)
			if err == nil && stating {
				_, err = catalogue.State(ctx, record.ID, statement)
				statement.Notation = ""
			}
			if err != nil {
				return err
			}
			return s.printHoldings(ctx, catalogue, record.ID, statement.Notation, stating)
		})
	})
	s.recordFlags(command, &choice)
	flags, t := command.Flags(), s.words.T
	flags.StringVar(&statement.Text, "state", "", t("cli.flag.state"))
	flags.StringVar((*string)(&statement.Notation), "notation", "", t("cli.flag.notation"))
	flags.BoolVar(&list, "list", false, t("cli.flag.list"))
	flags.StringVar(&output, "output", "", t("cli.flag.list_output"))
	return command
}

func (s *invocation) printHoldings(ctx context.Context, catalogue *store.Catalogue, id model.RecordID, notation holdings.Notation, warn bool) error {
	whole, err := catalogue.Whole(ctx, id)
	if err != nil {
		return err
	}
	if unread := whole.Run.Unread(); len(unread) > 0 && (warn || notation != "") {
		s.warn(finding.New(finding.Warning, "holdings.unread", strings.Join(unread, "; ")))
	}
	if notation != "" {
		return s.print(whole.Run.StatementIn(notation))
	}
	return s.print(exchange.Statement(whole))
}

func (s *invocation) listHoldings(ctx context.Context, catalogue *store.Catalogue, notation holdings.Notation, path string) error {
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // It holds little and discards much.
	settings, err := catalogue.Settings(ctx)
	titles, failed := catalogue.HeldTitles(ctx, store.Query{}, notation, func(float64) {})
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	table := exchange.UnionList(s.words, settings, titles, model.DayOf(time.Now()))
	if unread := len(slices.DeleteFunc(titles, func(t store.HeldTitle) bool { return t.Unread == 0 })); unread > 0 {
		s.say(s.words.N("holdings.list_unread", unread))
	}
	return s.writeOut(catalogue, path, func(out io.Writer) error {
		switch strings.ToLower(filepath.Ext(path)) {
		case ".csv":
			return tabular.WriteCSV(out, table.Columns, slices.Values(table.Rows))
		case ".xlsx":
			return tabular.WriteXLSX(out, table.Columns, slices.Values(table.Rows))
		}
		return s.writePDF(ctx, report.Table(table, settings.Paper()), out)
	})
}
