package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"fasciculo/labels/report"
	"fasciculo/model"
	"fasciculo/model/charset"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/store/exchange"
	"fasciculo/store/exchange/fieldmap"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/wholefile"
)

func (s *invocation) exportCommand() *cobra.Command {
	var (
		format                 exchange.Format
		rows                   exchange.Rows
		output, search, preset string
		mapped                 mappedFlags
	)
	command := s.command("export", "cli.about.export", func(command *cobra.Command, _ []string) error {
		formats := append(exchange.Exported(), exchange.PDF)
		for _, id := range fieldmap.Written() {
			formats = append(formats, exchange.Format(id))
		}
		err := cmp.Or(oneOf("rows", rows, exchange.Records, exchange.Issues, exchange.Copies), oneOf("copies", preset, "catalis", "koha"))
		if mapped.file == "" {
			err = cmp.Or(required(command, "format"), oneOf("format", cmp.Or(format, "?"), formats...), err)
		} else if format != "" && fieldmap.BuiltIn(string(format)) == nil && format != "isis" {
			err = misuse("cli.bad_value", "--format", string(format))
		}
		if err != nil {
			return err
		}
		return s.withCatalogue(command.Context(), func(catalogue *store.Catalogue) error {
			settings, err := catalogue.Settings(command.Context())
			if err != nil {
				return err
			}
			if field, chosen := map[string]model.CopyField{"catalis": model.CatalisField, "koha": model.KohaField}[preset]; chosen {
				settings.CopyField = field.WithKoha(settings.CopyField.Koha)
			}
			e := phrase.Export(s.words, settings)
			e.Format, e.Rows, e.Query.Text, e.Warn = format, rows, search, s.warnUnnoted
			if e.Mapped, err = s.mapped(catalogue, format, mapped); err != nil {
				return err
			}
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
	command.Flags().StringVar(&mapped.file, "map", "", t("cli.flag.map"))
	command.Flags().StringVar(&mapped.codeTag, "code-tag", "", t("cli.flag.code_tag"))
	command.Flags().StringVar(&mapped.encoding, "encoding", "", t("cli.flag.export_encoding"))
	return command
}

// mappedFlags are those of a CDS/ISIS file.
type mappedFlags struct{ file, codeTag, encoding string }

// mapped returns nil for a format that is written by no map.
func (s *invocation) mapped(catalogue *store.Catalogue, format exchange.Format, flags mappedFlags) (_ *exchange.Mapped, err error) {
	m := &exchange.Mapped{Map: fieldmap.BuiltIn(string(format)), CodeTag: flags.codeTag, Lost: func(record string, reason error) {
		if record == "" {
			s.say(s.words.Error(reason))
		} else {
			s.say(s.words.T("field.of_record", record, s.words.Error(reason)))
		}
	}}
	if flags.file != "" {
		if m.Map, err = loadMap(catalogue, flags.file); err != nil {
			return nil, err
		}
	}
	if m.Map == nil && flags != (mappedFlags{}) {
		return nil, misuse("cli.only_for_isis")
	} else if m.Map == nil {
		return nil, nil
	} else if m.Encoding, err = charset.Named(flags.encoding); err != nil {
		return nil, misuse("cli.bad_value", "--encoding", flags.encoding)
	}
	if err = m.Check(); finding.Is(err, "field.bad_code_tag") {
		return nil, misuse("cli.bad_value", "--code-tag", flags.codeTag)
	}
	return m, err
}

// writeOut writes to a file, whole or not at all, or with no path to standard output. A catalogue is never overwritten.
func (s *invocation) writeOut(catalogue *store.Catalogue, path string, write func(io.Writer) error) error {
	if path == "" {
		out := bufio.NewWriter(s.Stdout)
		return errors.Join(write(out), out.Flush())
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() || catalogue.Owns(path) || store.IsDatabase(path) {
		return finding.Refuse("export.not_over", path)
	}
	return wholefile.Write(path, write)
}

func (s *invocation) writeBibliography(
	ctx context.Context, catalogue *store.Catalogue, query store.Query, settings model.Settings, out io.Writer,
) error {
	records, err := catalogue.Search(ctx, query, store.Page{Limit: report.MaxDescriptions + 1})
	if err != nil {
		return err
	}
	slices.SortFunc(records, func(a, b model.Record) int { return cmp.Compare(a.ID, b.ID) })
	descriptions := make([]isbd.Description, len(records))
	for i, r := range records {
		descriptions[i] = r.Description
	}
	document, err := report.Bibliography(phrase.Bibliography(s.words, settings), descriptions, settings.Paper())
	if err != nil {
		return err
	}
	return s.writePDF(ctx, document, out)
}

func (s *invocation) writePDF(ctx context.Context, document *report.Document, out io.Writer) error {
	for _, warning := range document.Warnings() {
		s.warn(warning)
	}
	pdf, err := document.PDF(ctx, nil)
	if err == nil {
		_, err = out.Write(pdf)
	}
	return err
}
