package cli

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/model/stationery"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/wholefile"
)

type labelOptions struct {
	output, printer, sheet  string
	symbology               labels.Symbology
	kind                    string
	lines                   []string
	start, each             int
	queue, testPage         bool
	record                  recordChoice
	years, volumes, numbers string
}

func (s *session) labelsCommand() *cobra.Command {
	var o labelOptions
	command := s.command("labels", "cli.about.labels", func(command *cobra.Command, _ []string) error {
		err := errors.Join(oneOf("symbology", o.symbology, labels.Symbologies()...), oneOf("kind", o.kind, "issue", "inventory", "spine"))
		for _, line := range o.lines {
			err = errors.Join(err, oneOf("lines", model.LabelLine(line), model.LabelLines()...))
		}
		switch sources := []string{"queue", "issn", "record", "test-page"}; {
		case err != nil:
			return err
		case given(command, "output", "printer") == 0:
			return required(command, "output")
		case given(command, sources...) > 1:
			return exactlyOne(command, sources...)
		case o.each < 1:
			return misuse("cli.bad_value", "--each", strconv.Itoa(o.each))
		}
		return s.printLabels(command.Context(), o, given(command, "issn", "record") > 0 || o.queue)
	})
	flags, t := command.Flags(), s.words.T
	flags.StringVar(&o.output, "output", "", t("cli.flag.output"))
	flags.StringVar(&o.printer, "printer", "", t("cli.flag.printer"))
	flags.StringVar(&o.sheet, "sheet", "", t("cli.flag.sheet"))
	flags.StringVar((*string)(&o.symbology), "symbology", "", t("cli.flag.symbology"))
	flags.StringVar(&o.kind, "kind", "", t("cli.flag.label_kind"))
	flags.StringSliceVar(&o.lines, "lines", nil, t("cli.flag.lines"))
	flags.IntVar(&o.start, "start", 1, t("cli.flag.start"))
	flags.IntVar(&o.each, "each", 1, t("cli.flag.each"))
	flags.BoolVar(&o.queue, "queue", false, t("cli.flag.queue"))
	flags.BoolVar(&o.testPage, "test-page", false, t("cli.flag.test_page"))
	flags.StringVar(&o.years, "years", "", t("cli.flag.years"))
	flags.StringVar(&o.volumes, "volumes", "", t("cli.flag.volumes"))
	flags.StringVar(&o.numbers, "numbers", "", t("cli.flag.numbers"))
	s.recordFlags(command, &o.record)
	return command
}

// existingSettings returns the catalogue's settings, or the defaults if there is no catalogue.
func (s *session) existingSettings(ctx context.Context) (model.Settings, error) {
	catalogue, err := store.OpenExisting(ctx, s.catalogue)
	if catalogue == nil {
		return model.Settings{}, err
	}
	settings, err := catalogue.Settings(ctx)
	return settings, errors.Join(err, catalogue.Close())
}

// printLabels takes from the settings only what a flag names: a sheet of the
// user's own, a printer's calibration and the library's name.
func (s *session) printLabels(ctx context.Context, o labelOptions, fromCatalogue bool) error {
	var settings model.Settings
	_, notBuiltIn := labels.SheetNamed(o.sheet)
	if notBuiltIn != nil || o.printer != "" || fromCatalogue {
		var err error
		if settings, err = s.existingSettings(ctx); err != nil {
			return err
		}
	}
	sheet, err := labels.SheetNamed(o.sheet, settings.Labelling.OwnSheets...)
	if err != nil {
		return err
	}
	job := labels.Job{Sheet: sheet, Symbology: o.symbology}
	if o.printer != "" {
		job.Calibration = settings.Labelling.Calibrations[o.printer]
	}
	if o.testPage {
		return s.output(ctx, o, labels.TestPage(sheet, job.Calibration, sheet.Product), sheet)
	}
	if job.Used, err = labels.StartAt(sheet, strconv.Itoa(o.start)); err != nil {
		return err
	}
	if fromCatalogue {
		job.Labels, err = s.catalogueLabels(ctx, o, settings)
	} else {
		job.Labels, err = s.readLabels(o)
	}
	if err != nil {
		return err
	}
	layout, err := labels.Plan(ctx, job)
	if err != nil {
		return err
	}
	return s.output(ctx, o, layout, sheet)
}

func (s *session) output(ctx context.Context, o labelOptions, document labels.Printable, sheet stationery.Sheet) error {
	for _, warning := range document.Warnings() {
		s.warn(warning)
	}
	pdf, err := document.PDF(ctx, nil)
	if err == nil && o.output != "" {
		err = wholefile.SavePDF(o.output, pdf)
	}
	if err == nil && o.printer != "" {
		err = labels.Print(ctx, o.printer, sheet.Paper, pdf)
	}
	return err
}

func (o labelOptions) labelKind() model.LabelKind {
	return model.LabelKind(strings.TrimPrefix(o.kind, "issue"))
}

func (s *session) catalogueLabels(ctx context.Context, o labelOptions, settings model.Settings) ([]labels.Label, error) {
	within, err := issuecode.ParseRange(o.years, o.volumes, o.numbers)
	if err != nil {
		return nil, err
	}
	var copies []model.Copy
	err = s.withCatalogue(ctx, func(catalogue *store.Catalogue) error {
		if o.queue {
			copies, _, err = catalogue.LabelQueue(ctx, store.Page{Limit: labels.MaxLabels + 1})
			copies = slices.DeleteFunc(copies, func(c model.Copy) bool { return !within.Contains(c.Issue) })
			return err
		}
		record, err := o.record.find(ctx, catalogue)
		if err == nil {
			copies, err = catalogue.HeldCopies(ctx, record.ID, within)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	items := phrase.OneEach(copies)
	for i := range items {
		items[i].Count = o.each
	}
	settings.Labelling = model.Labelling{Kind: o.labelKind()}
	for _, line := range o.lines {
		settings.Labelling.Lines = append(settings.Labelling.Lines, model.LabelLine(line))
	}
	return phrase.Labels(s.words, settings, items)
}

// readLabels reads lines of a code and, after tabs, its lines of caption. One
// bad line refuses the job: a sheet with a label missing would be wasted.
func (s *session) readLabels(o labelOptions) ([]labels.Label, error) {
	var list []labels.Label
	err := s.eachLine(func(line string) error {
		if strings.TrimSpace(line) == "" {
			return nil
		}
		label, err := labelFrom(line, o.labelKind())
		list = append(list, slices.Repeat([]labels.Label{label}, min(o.each, labels.MaxLabels+1-len(list)))...)
		return err
	}, func() error { return nil })
	return list, err
}

func labelFrom(line string, kind model.LabelKind) (label labels.Label, err error) {
	if kind == model.SpineLabel {
		return labels.Label{Lines: labels.SpineLines(line)}, nil
	}
	const longestInventory = 20
	fields := strings.Split(line, "\t")
	code := strings.TrimSpace(fields[0])
	label.Lines = slices.DeleteFunc(fields[1:], func(caption string) bool { return strings.TrimSpace(caption) == "" })
	if kind == model.InventoryLabel || len(code) <= longestInventory && strings.Trim(code, "0123456789") == "" {
		label.Code, err = model.ParseInventory(code)
		label.Short = label.Code
		return label, err
	}
	parsed, _, err := issuecode.ReadScan(code)
	label.Code = parsed.String()
	return label, err
}

func (s *session) sheetsCommand() *cobra.Command {
	return s.command("sheets", "cli.about.sheets", func(command *cobra.Command, _ []string) error {
		settings, err := s.existingSettings(command.Context())
		for _, sheet := range labels.Sheets(settings.Labelling.OwnSheets...) {
			if err == nil {
				err = s.print(sheet.Name + "\t" + phrase.Sheet(s.words, sheet) + "\t" + phrase.Fit(s.words, sheet))
			}
		}
		return err
	})
}
