package cli

import (
	"cmp"
	"context"
	"runtime/debug"
	"slices"

	"github.com/spf13/cobra"

	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/phrase"
)

type importCounts struct {
	Imported int `json:"imported"`
	Skipped  int `json:"skipped"`
	Warnings int `json:"warnings"`
	Copies   int `json:"copies"`
	Joined   int `json:"joined,omitempty"`
	// Format and Rows are those of the first file that has them.
	Format   exchange.Format `json:"format"`
	Rows     exchange.Rows   `json:"rows,omitempty"`
	RowCount int             `json:"row_count,omitempty"`
	Unused   []string        `json:"unused_columns"`
	Kept     []string        `json:"kept_columns,omitempty"`
}

func (c *importCounts) add(source exchange.Source, result store.Imported) {
	c.Imported, c.Skipped = c.Imported+result.Added+result.Replaced, c.Skipped+result.Skipped+result.Damaged
	c.Warnings, c.Copies, c.Joined = c.Warnings+result.Warnings, c.Copies+result.Copies, c.Joined+result.Joined
	c.Format = cmp.Or(c.Format, source.Named())
	addTo := func(all *[]string, headings []string) {
		*all = append(*all, slices.DeleteFunc(headings, func(heading string) bool { return slices.Contains(*all, heading) })...)
	}
	for _, sheet := range source.Chosen() {
		c.Rows, c.RowCount = cmp.Or(c.Rows, sheet.Kind()), c.RowCount+len(sheet.Rows)
		addTo(&c.Unused, sheet.Headings(exchange.Ignored))
		addTo(&c.Kept, sheet.Headings(exchange.Kept, exchange.KeptCopy))
	}
}

type importFlags struct {
	duplicates                 store.Duplicates
	encoding, library, mapFile string
	format                     exchange.Format
	sheetFlags
	trial bool
}

func (s *invocation) importCommand() *cobra.Command {
	var flags importFlags
	command := s.command("import "+s.words.T("cli.files_word"), "cli.about.import", func(command *cobra.Command, paths []string) error {
		encoding, unknown := charset.Named(flags.encoding)
		err := cmp.Or(oneOf("duplicates", flags.duplicates, store.Skip, store.Replace, store.Keep),
			oneOf("format", flags.format, exchange.Imported()...), flags.check())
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
	command.Flags().StringVar((*string)(&flags.format), "format", "", t("cli.flag.import_format"))
	command.Flags().StringVar(&flags.mapFile, "map", "", t("cli.flag.map"))
	command.Flags().StringSliceVar(&flags.columns, "columns", nil, t("cli.flag.columns"))
	command.Flags().StringVar((*string)(&flags.rows), "rows", "", t("cli.flag.rows"))
	command.Flags().StringVar((*string)(&flags.material), "material", "", t("cli.flag.import_material"))
	command.Flags().StringArrayVar(&flags.worksheets, "worksheet", nil, t("cli.flag.worksheet"))
	command.Flags().BoolVar(&flags.trial, "dry-run", false, t("cli.flag.dry_run"))
	return command
}

// importFiles imports each file all or none, and goes on after one that is refused.
func (s *invocation) importFiles(
	ctx context.Context, catalogue *store.Catalogue, paths []string, encoding charset.Encoding, flags importFlags,
) error {
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	settings, err := catalogue.Settings(ctx)
	var own *fieldmap.Map
	if err == nil && flags.mapFile != "" {
		own, err = loadMap(catalogue, flags.mapFile)
	}
	if err != nil {
		return err
	}
	var (
		counts = importCounts{Unused: []string{}}
		status error
		o      = phrase.Import(s.words, settings)
	)
	o.Duplicates, o.Library, o.Trial = flags.duplicates, cmp.Or(flags.library, o.Library), flags.trial
	for _, path := range exchange.InTurn(paths, catalogue.Owns) {
		o.Report = func(p store.Problem) { s.say(path + ": " + phrase.Problem(s.words, p)) }
		o.Skipped = o.Report
		var result store.Imported
		source, err := openSource(catalogue, path, encoding, flags.format)
		if err == nil && own != nil {
			source, err = source.By(own)
		} else if err == nil && source.Map != nil && source.Map.HasTitle() && flags.format == "" {
			s.say(path + ": " + s.words.T("field.recognised", source.Map.Name))
		}
		if err == nil {
			source, err = s.answer(ctx, catalogue, source, flags.sheetFlags)
		}
		if err == nil {
			debug.SetGCPercent(garbageAllowed(source))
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
		counts.add(source, result)
	}
	if !flags.trial {
		err = s.codeWaitingIssues(ctx, catalogue, o.Library, o.NoCheck)
	}
	return cmp.Or(err, printJSON(s, counts), status)
}

// garbageAllowed is a percentage. An import discards much, and holds little but a sheet's rows.
func garbageAllowed(source exchange.Source) int {
	const manyRows = 100_000
	rows := 0
	for _, sheet := range source.Sheets() {
		rows += len(sheet.Rows)
	}
	return max(50, 400*manyRows/(manyRows+2*rows))
}

func (s *invocation) codeWaitingIssues(ctx context.Context, catalogue *store.Catalogue, library string, noCheck bool) error {
	_, refused, err := catalogue.CodeWaitingIssues(ctx, library, noCheck)
	for _, reason := range refused {
		s.warn(reason)
	}
	return err
}

// openSource refuses the catalogue's own files unopened: closing one drops SQLite's lock.
func openSource(catalogue *store.Catalogue, path string, encoding charset.Encoding, format exchange.Format) (exchange.Source, error) {
	if catalogue.Owns(path) {
		return exchange.Source{}, finding.Refuse("files.own_catalogue", path)
	}
	return exchange.OpenAs(path, encoding, format)
}

func loadMap(catalogue *store.Catalogue, path string) (*fieldmap.Map, error) {
	if catalogue.Owns(path) {
		return nil, finding.Refuse("files.own_catalogue", path)
	}
	return fieldmap.Load(path)
}
