package cli

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"fasciculo/model/issuecode"
	"fasciculo/store"
)

func (s *invocation) receiveCommand() *cobra.Command {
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

func (s *invocation) receive(ctx context.Context, catalogue *store.Catalogue, choice recordChoice, r issuecode.Request) error {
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
	before, err := catalogue.Serial(ctx, record.ID)
	if err != nil {
		return err
	}
	received, err := catalogue.Receive(ctx, store.Receipt{
		Record: record.ID, Library: r.Library, Key: r.Title, Issue: r.Issue, Copy: r.Copy, NoCheck: r.NoCheck || settings.NoCheckDigit,
		Published: true,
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
	for _, doubt := range before.Run.Doubts(r.Issue) {
		s.warn(doubt)
	}
	return s.print(received.Code.String())
}
