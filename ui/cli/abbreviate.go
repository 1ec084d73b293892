package cli

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"fasciculo/assets"
	"fasciculo/model/abbreviation"
	"fasciculo/model/finding"
)

func (s *invocation) abbreviateCommand() *cobra.Command {
	var path string
	command := s.command("abbreviate", "cli.about.abbreviate", func(*cobra.Command, []string) error {
		list, err := titleWords(path)
		if err != nil {
			return err
		}
		return s.answerLines(func(title string) (string, error) { return list.Abbreviate(title), nil })
	})
	command.Flags().StringVar(&path, "list", "", s.words.T("cli.flag.word_list"))
	return command
}

// titleWords returns the list in a file, or with no path the built-in one.
func titleWords(path string) (*abbreviation.List, error) {
	if path == "" {
		return abbreviation.ParseBrief(assets.Abbreviations), nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, finding.Unreadable(path, err)
	}
	defer func() { _ = file.Close() }() // It was only read.
	raw, err := io.ReadAll(io.LimitReader(file, abbreviation.MaxFile+1))
	if err != nil {
		return nil, finding.Unreadable(path, err)
	}
	list, _, err := abbreviation.ParseFile(raw, path)
	return list, err
}
