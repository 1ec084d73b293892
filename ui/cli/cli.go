// Package cli is the command line: the window's jobs, for scripts.
//
// Results go to standard output and messages to standard error. The names, flags
// and JSON keys are a public interface, described in docs/commands.md.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/assets/words"
	"fasciculo/model/finding"
	"fasciculo/store"
)

// The exit statuses.
const (
	statusDone    = 0
	statusRefused = 1
	statusUsage   = 2
)

// Program is one run of the program.
type Program struct {
	Version        string
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Window is what runs when no command is given. Its arguments are those of
	// --catalogue and --language, which may be empty.
	Window func(catalogue, language string) error
}

// invocation is a Program with its common flags.
type invocation struct {
	Program
	words               *words.Translator
	catalogue, language string
}

// errReported ends a command that has already said which of its lines it refused.
var errReported = errors.New("reported")

// Run runs the command in args, and returns the exit status.
func (p Program) Run(ctx context.Context, args []string) int {
	s := &invocation{Program: p, words: words.For(languageIn(args))}
	root := s.rootCommand()
	root.SetArgs(append([]string{}, args...)) // Cobra takes nil for os.Args.
	command, err := root.ExecuteContextC(ctx)
	var usage usageError
	switch {
	case err == nil:
		return statusDone
	case errors.Is(err, errReported):
		return statusRefused
	case errors.As(err, &usage):
		s.say(s.words.Error(err))
		s.say(s.words.T("cli.see_help", command.CommandPath()))
		return statusUsage
	}
	s.say(s.words.Error(err))
	return statusRefused
}

// languageIn finds --language ahead of the parser, whose own help needs it.
func languageIn(args []string) string {
	language := ""
	for i, arg := range args {
		if value, found := strings.CutPrefix(arg, "--language="); found {
			language = value
		} else if i > 0 && args[i-1] == "--language" {
			language = arg
		}
	}
	return language
}

func (s *invocation) rootCommand() *cobra.Command {
	root := s.command("workstation", "cli.about.workstation", func(*cobra.Command, []string) error {
		return s.Window(s.catalogue, s.language)
	})
	root.Version = s.Version
	root.SetVersionTemplate("Fascículo {{.Version}}\n")
	root.Flags().Bool("version", false, s.words.T("cli.flag.version"))
	root.PersistentFlags().StringVar(&s.catalogue, "catalogue", "", s.words.T("cli.flag.catalogue"))
	root.PersistentFlags().StringVar(&s.language, "language", "", s.words.T("cli.flag.language"))
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		return oneOf("language", s.language, words.Spanish, words.English)
	}
	root.SetOut(s.Stdout)
	root.SetErr(s.Stderr)
	root.AddCommand(
		s.group("code", "cli.about.code", s.codeMakeCommand(), s.codeReadCommand()),
		s.group("isbd", "cli.about.isbd", s.isbdRenderCommand(), s.isbdParseCommand(), s.isbdMarkCommand()),
		s.idCommand(), s.biblidCommand(), s.designationCommand(), s.abbreviateCommand(),
		s.labelsCommand(), s.sheetsCommand(), s.receiveCommand(), s.holdingsCommand(), s.issuesCommand(), s.scanCommand(),
		s.importCommand(), s.exportCommand(), s.backupCommand(), s.restoreCommand(), s.checkCommand(),
		s.searchCommand(), s.lookupCommand())
	s.translateUsage(root)
	return root
}

// command returns a command that takes no arguments unless its Args is replaced.
func (s *invocation) command(use, aboutKey string, run func(*cobra.Command, []string) error) *cobra.Command {
	return &cobra.Command{Use: use, Short: s.words.T(aboutKey), RunE: run, Args: func(_ *cobra.Command, args []string) error {
		if len(args) > 0 {
			return misuse("cli.unknown_word", args[0])
		}
		return nil
	}}
}

func (s *invocation) group(name, aboutKey string, commands ...*cobra.Command) *cobra.Command {
	group := s.command(name, aboutKey, func(*cobra.Command, []string) error { return misuse("cli.needs_command", name) })
	group.AddCommand(commands...)
	return group
}

// say writes a message. There is nowhere to report a failure to do so.
func (s *invocation) say(message string) {
	_, _ = fmt.Fprintln(s.Stderr, message)
}

func (s *invocation) warn(warning error) {
	s.say(s.words.T("cli.warning", s.words.Error(warning)))
}

// warnUnnoted says, if there is a cause, that the catalogue could not note that some codes have left it. They are given out all the same.
func (s *invocation) warnUnnoted(cause error) {
	if cause != nil {
		s.warn(finding.Refuse("cli.unnoted", s.words.Error(cause)))
	}
}

func (s *invocation) print(line string) error {
	_, err := fmt.Fprintln(s.Stdout, line)
	return err
}

// withCatalogue opens the catalogue for the length of a job. One that is named must exist: its name may be mistyped.
func (s *invocation) withCatalogue(ctx context.Context, job func(*store.Catalogue) error) error {
	if s.catalogue == "" {
		return s.withAnyCatalogue(ctx, job)
	}
	catalogue, err := store.OpenExisting(ctx, s.catalogue)
	if catalogue == nil {
		return cmp.Or[error](err, finding.Refuse("backup.no_catalogue", store.Named(s.catalogue)))
	}
	return s.with(ctx, catalogue, job)
}

// withAnyCatalogue makes the catalogue if there is none.
func (s *invocation) withAnyCatalogue(ctx context.Context, job func(*store.Catalogue) error) error {
	catalogue, err := store.Open(ctx, s.catalogue)
	if err != nil {
		return err
	}
	return s.with(ctx, catalogue, job)
}

func (s *invocation) with(ctx context.Context, catalogue *store.Catalogue, job func(*store.Catalogue) error) error {
	if vanished := catalogue.Vanished(ctx); vanished != nil {
		s.warn(vanished)
	}
	return errors.Join(job(catalogue), catalogue.Close())
}
