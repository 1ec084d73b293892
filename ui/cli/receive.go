package cli

import (
	"cmp"
	"context"
	"time"

	"github.com/spf13/cobra"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/holdings"
	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/store"
)

func (s *invocation) receiveCommand() *cobra.Command {
	var (
		request issuecode.Request
		choice  recordChoice
		stated  bool
		years   string
	)
	command := s.command("receive", "cli.about.receive", func(command *cobra.Command, _ []string) error {
		if err := exactlyOne(command, "issn", "record"); err != nil {
			return err
		}
		span, err := issuecode.ParseSpan(years)
		if stated && (request.Issue != issuecode.Issue{} || request.Copy != "") || !stated && years != "" {
			return misuse("cli.stated_alone")
		} else if err != nil {
			return err
		}
		ctx := command.Context()
		return s.withCatalogue(ctx, func(catalogue *store.Catalogue) error {
			record, receipt, err := s.prepareReceipt(ctx, catalogue, choice, request)
			if err != nil {
				return err
			} else if stated {
				return s.receiveStated(ctx, catalogue, record, receipt, span)
			}
			request.Library = receipt.Library
			return s.receive(ctx, catalogue, receipt, request)
		})
	})
	s.issueFlags(command, &request)
	s.recordFlags(command, &choice)
	command.Flags().StringVar(&request.Title, "key", "", s.words.T("cli.flag.key"))
	command.Flags().BoolVar(&stated, "stated", false, s.words.T("cli.flag.stated"))
	command.Flags().StringVar(&years, "years", "", s.words.T("cli.flag.stated_years"))
	return command
}

// prepareReceipt also gives their codes to any issues that waited for the library's.
func (s *invocation) prepareReceipt(
	ctx context.Context, catalogue *store.Catalogue, choice recordChoice, r issuecode.Request,
) (model.Record, store.Receipt, error) {
	record, err := choice.find(ctx, catalogue)
	settings, failed := catalogue.Settings(ctx)
	if err := cmp.Or(err, failed); err != nil {
		return record, store.Receipt{}, err
	}
	r.Library = cmp.Or(r.Library, settings.LibraryCode)
	if _, notOne := issuecode.ParseLibrary(r.Library); notOne == nil {
		err = s.codeWaitingIssues(ctx, catalogue, r.Library, settings.NoCheckDigit)
	}
	return record, store.Receipt{
		Record: record.ID, Library: r.Library, Key: r.Title, Issue: r.Issue, Copy: r.Copy, NoCheck: r.NoCheck || settings.NoCheckDigit,
		Published: true,
	}, err
}

func (s *invocation) receive(ctx context.Context, catalogue *store.Catalogue, receipt store.Receipt, r issuecode.Request) error {
	title, err := catalogue.CodeTitle(ctx, receipt.Record)
	before, failed := catalogue.Serial(ctx, receipt.Record)
	if err := cmp.Or(err, failed); err != nil {
		return err
	}
	received, err := catalogue.Receive(ctx, receipt)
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
	for _, doubt := range before.Run.Doubts(r.Issue) {
		s.warn(doubt)
	}
	return s.print(received.Code.String())
}

// receiveStated itemises the runs that say all that a code needs, and names those that it leaves.
func (s *invocation) receiveStated(ctx context.Context, catalogue *store.Catalogue, record model.Record, r store.Receipt, years issuecode.Span) error {
	title, err := catalogue.Serial(ctx, record.ID)
	if err != nil {
		return err
	}
	all, named := title.Run.Itemising(years, &serial.Pattern{}, time.Now().Year()), store.Itemising{Record: record, Key: r.Key}
	named.Named = all.Named
	done, err := catalogue.Itemise(ctx, r, []store.Itemising{named}, func(float64) {})
	if err != nil {
		return err
	}
	if len(all.Left) > 0 {
		s.warn(finding.New(finding.Warning, "holdings.left_stated", holdings.Write(holdings.Merged(all.Left, 1), "")))
	} else if len(done.Copies) == 0 {
		s.warn(finding.New(finding.Warning, "holdings.nothing_stated"))
	}
	for _, id := range done.Copies {
		c, err := catalogue.Copy(ctx, id)
		if err == nil {
			err = s.print(c.Code.String())
		}
		if err != nil {
			return err
		}
	}
	return nil
}
