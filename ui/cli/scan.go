package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

type scanAnswer struct {
	Code   string       `json:"code"`
	Title  string       `json:"title"`
	Issue  string       `json:"issue"`
	Status model.Status `json:"status"`
	Due    model.Day    `json:"due,omitempty"`
	// Holds is what a bound volume holds, and Through the code of the issue in it that was scanned.
	Holds   string    `json:"holds,omitempty"`
	Through string    `json:"through,omitempty"`
	Binder  string    `json:"binder,omitempty"`
	Sent    model.Day `json:"sent,omitempty"`
}

func (s *invocation) scanCommand() *cobra.Command {
	command := s.command("scan "+s.words.T("cli.code_word"), "cli.about.scan", func(command *cobra.Command, args []string) error {
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			scanned, err := catalogue.Scan(command.Context(), strings.Join(args, " "))
			switch {
			case err != nil:
				return err
			case scanned.Status == model.StatusUnknown:
				return scanned.Notes[0]
			case scanned.Status == model.StatusNotReceived:
				return finding.Refuse("store.no_code", scanned.Code.String())
			}
			for _, note := range scanned.Notes {
				s.warn(note)
			}
			answer := scanAnswer{Code: scanned.Copy.Barcode(), Title: scanned.Copy.Title, Status: scanned.Status, Due: scanned.Loan.Due}
			answer.Binder, answer.Sent, answer.Through = scanned.Binder, scanned.Sent, scanned.Through.Code.String()
			if c := scanned.Copy; c.IssueID != 0 {
				answer.Issue = phrase.Issue(s.words, c.Captioned())
			} else if c.IsVolume() {
				answer.Issue, answer.Holds = phrase.Extent(s.words, c.Volume, c.Captions), c.Volume.Holds
			}
			s.warnUnnoted(catalogue.Publish(command.Context(), scanned.Copy, scanned.Through))
			return printJSON(s, answer)
		})
	})
	command.Args = needsArgument
	return command
}
