package cli

import (
	"cmp"
	"context"
	"runtime/debug"

	"github.com/spf13/cobra"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/phrase"
)

type importCounts struct {
	Imported int `json:"imported"`
	Skipped  int `json:"skipped"`
	Warnings int `json:"warnings"`
	Copies   int `json:"copies"`
	Joined   int `json:"joined,omitempty"`
}

type importFlags struct {
	duplicates        store.Duplicates
	encoding, library string
	columns           []string
	trial             bool
}

func (s *invocation) importCommand() *cobra.Command {
	var flags importFlags
	command := s.command("import "+s.words.T("cli.files_word"), "cli.about.import", func(command *cobra.Command, paths []string) error {
		encoding, unknown := charset.Named(flags.encoding)
		err := oneOf("duplicates", flags.duplicates, store.Skip, store.Replace, store.Keep)
		for _, column := range flags.columns {
			err = cmp.Or(err, oneOf("columns", exchange.Column(column), exchange.Columns()...))
		}
		if unknown != nil {
			err = misuse("cli.bad_value", "--encoding", flags.encoding)
		}
		if _, wrong := issuecode.ParseLibrary(cmp.Or(flags.library, "XXX")); err != nil || wrong != nil {
			return cmp.Or(err, wrong)
		}
		return s.withAnyCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			return s.importFiles(command.Context(), catalogue, paths, encoding, flags)
		})
	})
	command.Args = needsArgument
	t := s.words.T
	command.Flags().StringVar((*string)(&flags.duplicates), "duplicates", "", t("cli.flag.duplicates"))
	command.Flags().StringVar(&flags.encoding, "encoding", "", t("cli.flag.encoding"))
	command.Flags().StringVar(&flags.library, "library", "", t("cli.flag.library"))
	command.Flags().StringSliceVar(&flags.columns, "columns", nil, t("cli.flag.columns"))
	command.Flags().BoolVar(&flags.trial, "dry-run", false, t("cli.flag.dry_run"))
	return command
}

// importFiles imports each file all or none, and goes on after one that is refused.
func (s *invocation) importFiles(
	ctx context.Context, catalogue *store.Catalogue, paths []string, encoding charset.Encoding, flags importFlags,
) error {
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // An import holds little and discards much.
	settings, err := catalogue.Settings(ctx)
	if err != nil {
		return err
	}
	var (
		counts importCounts
		status error
		o      = phrase.Import(s.words, settings)
	)
	o.Duplicates, o.Library, o.Trial = flags.duplicates, cmp.Or(flags.library, o.Library), flags.trial
	for _, path := range paths {
		o.Report = func(p store.Problem) { s.say(path + ": " + phrase.Problem(s.words, p)) }
		o.Skipped = o.Report
		var result store.Imported
		source, err := openSource(catalogue, path, encoding)
		if err == nil {
			for i := 0; source.Sheet != nil && i < min(len(flags.columns), len(source.Sheet.Columns)); i++ {
				source.Sheet.Columns[i] = cmp.Or(exchange.Column(flags.columns[i]), source.Sheet.Columns[i])
			}
			result, err = exchange.Import(ctx, catalogue, source, o)
		}
		if err != nil {
			s.say(s.words.T("import.refused", path, s.words.Error(err)))
			status = errReported
			continue
		}
		if result.Damaged > 0 {
			status = errReported
		}
		if result.Waiting > 0 {
			result.Warnings++
			s.say(s.words.N("import.waiting", result.Waiting))
		}
		counts = importCounts{
			counts.Imported + result.Added + result.Replaced, counts.Skipped + result.Skipped + result.Damaged,
			counts.Warnings + result.Warnings, counts.Copies + result.Copies, counts.Joined + result.Joined,
		}
	}
	if !flags.trial {
		err = s.codeWaitingIssues(ctx, catalogue, o.Library, o.NoCheck)
	}
	return cmp.Or(err, printJSON(s, counts), status)
}

func (s *invocation) codeWaitingIssues(ctx context.Context, catalogue *store.Catalogue, library string, noCheck bool) error {
	_, refused, err := catalogue.CodeWaitingIssues(ctx, library, noCheck)
	for _, reason := range refused {
		s.warn(reason)
	}
	return err
}

// openSource refuses the catalogue's own files unopened: closing one drops SQLite's lock.
func openSource(catalogue *store.Catalogue, path string, encoding charset.Encoding) (exchange.Source, error) {
	if catalogue.Owns(path) {
		return exchange.Source{}, finding.Refuse("files.own_catalogue", path)
	}
	return exchange.Open(path, encoding)
}
