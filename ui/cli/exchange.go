package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/wholefile"
)

type importCounts struct {
	Imported int `json:"imported"`
	Skipped  int `json:"skipped"`
	Warnings int `json:"warnings"`
	Copies   int `json:"copies"`
}

type importFlags struct {
	duplicates        store.Duplicates
	encoding, library string
	columns           []string
	trial             bool
}

func (s *session) importCommand() *cobra.Command {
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
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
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
func (s *session) importFiles(ctx context.Context, catalogue *store.Catalogue, paths []string, encoding charset.Encoding, flags importFlags) error {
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
		var result store.Imported
		source, err := exchange.Open(path, encoding)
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
		counts = importCounts{counts.Imported + result.Added + result.Replaced, counts.Skipped + result.Skipped + result.Damaged, counts.Warnings + result.Warnings, counts.Copies + result.Copies}
	}
	if !flags.trial {
		err = s.codeWaitingIssues(ctx, catalogue, o.Library, o.NoCheck)
	}
	return cmp.Or(err, printJSON(s, counts), status)
}

func (s *session) codeWaitingIssues(ctx context.Context, catalogue *store.Catalogue, library string, noCheck bool) error {
	_, refused, err := catalogue.CodeWaitingIssues(ctx, library, noCheck)
	for _, reason := range refused {
		s.warn(reason)
	}
	return err
}

func (s *session) exportCommand() *cobra.Command {
	var (
		format                 exchange.Format
		rows                   exchange.Rows
		output, search, preset string
	)
	command := s.command("export", "cli.about.export", func(command *cobra.Command, _ []string) error {
		err := cmp.Or(required(command, "format"), oneOf("format", cmp.Or(format, "?"), append(exchange.Exported(), exchange.PDF)...),
			oneOf("rows", rows, exchange.Records, exchange.Issues, exchange.Copies), oneOf("copies", preset, "catalis", "koha"))
		if err != nil {
			return err
		}
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			settings, err := catalogue.Settings(command.Context())
			if err != nil {
				return err
			}
			settings.CopyField = cmp.Or(map[string]model.CopyField{"catalis": model.CatalisField, "koha": model.KohaField}[preset], settings.CopyField)
			e := phrase.Export(s.words, settings)
			e.Format, e.Rows, e.Query.Text = format, rows, search
			return s.writeOut(catalogue, output, func(out io.Writer) error {
				if format == exchange.PDF {
					return s.writeBibliography(command.Context(), catalogue, e.Query, settings, out)
				}
				return e.Write(command.Context(), catalogue, out)
			})
		})
	})
	t := s.words.T
	command.Flags().StringVar((*string)(&format), "format", "", t("cli.flag.format"))
	command.Flags().StringVar(&output, "output", "", t("cli.flag.export_output"))
	command.Flags().StringVar((*string)(&rows), "rows", "", t("cli.flag.rows"))
	command.Flags().StringVar(&search, "search", "", t("cli.flag.search"))
	command.Flags().StringVar(&preset, "copies", "", t("cli.flag.copies"))
	return command
}

// writeOut writes to a file, whole or not at all, or with no path to standard output. A catalogue is never overwritten.
func (s *session) writeOut(catalogue *store.Catalogue, path string, write func(io.Writer) error) error {
	if path == "" {
		out := bufio.NewWriter(s.Stdout)
		return errors.Join(write(out), out.Flush())
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() || catalogue.Owns(path) || store.IsDatabase(path) {
		return finding.Refuse("export.not_over", path)
	}
	return wholefile.Write(path, write)
}

func (s *session) writeBibliography(ctx context.Context, catalogue *store.Catalogue, query store.Query, settings model.Settings, out io.Writer) error {
	records, err := catalogue.Search(ctx, query, store.Page{Limit: labels.MaxDescriptions + 1})
	if err != nil {
		return err
	}
	slices.SortFunc(records, func(a, b model.Record) int { return cmp.Compare(a.ID, b.ID) })
	descriptions := make([]isbd.Description, len(records))
	for i, r := range records {
		descriptions[i] = r.Description
	}
	document, err := labels.Bibliography(strings.TrimSuffix(s.words.T("catalogue.bibliography")+" — "+settings.LibraryName, " — "), descriptions, settings.Paper())
	if err != nil {
		return err
	}
	for _, warning := range document.Warnings() {
		s.warn(warning)
	}
	pdf, err := document.PDF(ctx, nil)
	if err == nil {
		_, err = out.Write(pdf)
	}
	return err
}
