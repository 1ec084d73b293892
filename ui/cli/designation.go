package cli

import (
	"time"

	"github.com/spf13/cobra"

	"fasciculo/model/issuecode"
	"fasciculo/model/serial"
	"fasciculo/store"
)

func (s *invocation) designationCommand() *cobra.Command {
	var language issuecode.Language
	command := s.command("designation", "cli.about.designation", func(*cobra.Command, []string) error {
		if err := oneOf("issue-language", language, issuecode.Languages()...); err != nil {
			return err
		}
		return s.answerLines(func(line string) (string, error) {
			d := issuecode.ParseIssue(line, language).Read()
			return toJSON(d.Normal())
		})
	})
	command.Flags().StringVar((*string)(&language), "issue-language", "", s.words.T("cli.flag.issue_language"))
	return command
}

// issueLine is what `issues` prints.
type issueLine struct {
	issuecode.Normal
	Status serial.State `json:"status"`
}

func (s *invocation) issuesCommand() *cobra.Command {
	var (
		choice recordChoice
		day    string
	)
	command := s.command("issues", "cli.about.issues", func(command *cobra.Command, _ []string) error {
		if err := exactlyOne(command, "issn", "record"); err != nil {
			return err
		}
		today, err := time.Parse(time.DateOnly, day)
		if err != nil {
			return misuse("cli.not_a_day", "--today", day)
		}
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			record, err := choice.find(command.Context(), catalogue)
			if err != nil {
				return err
			}
			title, err := catalogue.Serial(command.Context(), record.ID)
			if err != nil {
				return err
			}
			return s.printIssues(title.Run.Cells(today))
		})
	})
	s.recordFlags(command, &choice)
	command.Flags().StringVar(&day, "today", time.Now().Format(time.DateOnly), s.words.T("cli.flag.today"))
	return command
}

// printIssues ends with the first expected issue, even if a supplement that is held files after it.
func (s *invocation) printIssues(cells []serial.Cell) error {
	var expected []serial.Cell
	shown := make([]serial.Cell, 0, len(cells))
	for _, cell := range cells {
		switch {
		case cell.Bulk != nil:
		case cell.State != serial.Expected:
			shown = append(shown, cell)
		case expected == nil:
			expected = append(expected, cell)
		}
	}
	for _, cell := range append(shown, expected...) {
		if err := printJSON(s, issueLine{Normal: cell.Designation.Normal(), Status: cell.State}); err != nil {
			return err
		}
	}
	return nil
}
