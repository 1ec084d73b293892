package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"fasciculo/model/finding"
)

// usageError is a command line that is wrong in itself, whatever its input.
type usageError struct{ finding.Finding }

func misuse(key string, args ...string) error {
	return usageError{finding.Refuse(key, args...)}
}

// exactlyOne refuses a command line that gives none or several of some flags.
func exactlyOne(command *cobra.Command, flags ...string) error {
	if given(command, flags...) != 1 {
		return misuse("cli.exactly_one", "--"+strings.Join(flags, ", --"))
	}
	return nil
}

func required(command *cobra.Command, flag string) error {
	if given(command, flag) == 0 {
		return misuse("cli.required", "--"+flag)
	}
	return nil
}

func given(command *cobra.Command, flags ...string) int {
	n := 0
	for _, flag := range flags {
		if command.Flags().Changed(flag) {
			n++
		}
	}
	return n
}

// translateUsage replaces all that Cobra would say in English.
func (s *invocation) translateUsage(root *cobra.Command) {
	root.SilenceErrors, root.SilenceUsage, root.CompletionOptions.DisableDefaultCmd = true, true, true
	root.PersistentFlags().BoolP("help", "h", false, s.words.T("cli.flag.help"))
	root.SetHelpFunc(func(command *cobra.Command, _ []string) { _ = s.print(s.help(command)) })
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error {
		var (
			unknown *pflag.NotExistError
			bare    *pflag.ValueRequiredError
			invalid *pflag.InvalidValueError
		)
		switch {
		case errors.As(err, &unknown):
			return misuse("cli.unknown_flag", unknown.GetSpecifiedName())
		case errors.As(err, &bare):
			return misuse("cli.needs_value", "--"+bare.GetSpecifiedName())
		case errors.As(err, &invalid):
			return misuse("cli.bad_value", "--"+invalid.GetFlag().Name, invalid.GetValue())
		}
		return misuse("common.unexpected", err.Error())
	})
}

func (s *invocation) help(command *cobra.Command) string {
	var text strings.Builder
	_, arguments, _ := strings.Cut(command.Use, " ")
	fmt.Fprintf(&text, "%s\n\n%s\n  %s\n", command.Short, s.words.T("cli.usage"),
		strings.TrimSpace(command.CommandPath()+" "+s.words.T("cli.options_word")+" "+arguments))
	if command.HasAvailableSubCommands() {
		fmt.Fprintf(&text, "\n%s\n", s.words.T("cli.commands"))
		for _, sub := range command.Commands() {
			if sub.IsAvailableCommand() {
				fmt.Fprintf(&text, "  %-11s %s\n", sub.Name(), sub.Short)
			}
		}
	}
	fmt.Fprintf(&text, "\n%s", s.words.T("cli.options"))
	list := func(flag *pflag.Flag) { fmt.Fprintf(&text, "\n  --%-16s %s", flag.Name, flag.Usage) }
	command.LocalFlags().VisitAll(list)
	command.InheritedFlags().VisitAll(list)
	return text.String()
}

// needsArgument accepts one word or more, and names the missing one as the usage line does.
func needsArgument(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		_, name, _ := strings.Cut(command.Use, " ")
		return misuse("cli.required", name)
	}
	return nil
}

// oneOf refuses a flag's value unless it is empty or one of those allowed.
func oneOf[T ~string](flag string, value T, allowed ...T) error {
	if value == "" || slices.Contains(allowed, value) {
		return nil
	}
	var names []string
	for _, name := range allowed {
		if name != "" {
			names = append(names, string(name))
		}
	}
	return misuse("cli.not_one_of", "--"+flag, string(value), strings.Join(names, ", "))
}
