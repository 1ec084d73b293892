package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/model/finding"
	"fasciculo/store"
)

func (s *invocation) backupCommand() *cobra.Command {
	var output string
	command := s.command("backup", "cli.about.backup", func(command *cobra.Command, _ []string) error {
		if err := required(command, "output"); err != nil {
			return err
		}
		return store.BackUpFile(command.Context(), s.catalogue, output)
	})
	command.Flags().StringVar(&output, "output", "", s.words.T("cli.flag.backup_output"))
	return command
}

func (s *invocation) restoreCommand() *cobra.Command {
	command := s.command("restore "+s.words.T("cli.file_word"), "cli.about.restore", func(command *cobra.Command, args []string) error {
		if len(args) > 1 || args[0] == "" {
			return misuse("cli.unknown_word", args[len(args)-1])
		}
		kept, err := store.Restore(command.Context(), s.catalogue, args[0])
		if err == nil && kept != "" {
			s.say(s.words.T("backup.kept", kept))
		}
		return err
	})
	command.Args = needsArgument
	return command
}

func (s *invocation) checkCommand() *cobra.Command {
	return s.command("check", "cli.about.check", func(command *cobra.Command, _ []string) error {
		problems, err := store.Check(command.Context(), s.catalogue)
		if len(problems) > 0 {
			return finding.Refuse("store.damaged", store.Named(s.catalogue), strings.Join(problems, "; "))
		} else if err != nil {
			return err
		}
		return s.print(s.words.T("backup.sound"))
	})
}
