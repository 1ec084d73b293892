package cli

import (
	"cmp"
	"context"
	"errors"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/stationery"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
	"fasciculo/ui/internal/wholefile"
)

const smallJob = 2000

type labelOptions struct {
	output, printer, sheet  string
	symbology               labels.Symbology
	kind, margin            string
	order                   model.LabelOrder
	lines                   []string
	start, each             int
	queue, testPage         bool
	record                  recordChoice
	years, volumes, numbers string
}

func (s *invocation) labelsCommand() *cobra.Command {
	var o labelOptions
	command := s.command("labels", "cli.about.labels", func(command *cobra.Command, _ []string) error {
		err := errors.Join(oneOf("symbology", o.symbology, labels.Symbologies()...), oneOf("kind", o.kind, "issue", "inventory", "spine", "both"),
			oneOf("order", o.order, model.LabelOrders()...))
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
		case o.labelKind() == model.BothLabels && given(command, "queue", "issn", "record") == 0:
			return exactlyOne(command, "queue", "issn", "record")
		case o.margin != "" && o.edge() == nil:
			return misuse("cli.bad_value", "--margin", o.margin)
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
	flags.StringVar((*string)(&o.order), "order", "", t("cli.flag.label_order"))
	flags.StringVar(&o.margin, "margin", "", t("cli.flag.margin"))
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

// edge returns that of --margin, or nil.
func (o labelOptions) edge() *stationery.Edge {
	mm, err := strconv.ParseFloat(strings.Replace(o.margin, ",", ".", 1), 64)
	if err != nil || !(mm >= 0 && mm <= stationery.MaxEdge) {
		return nil
	}
	return &stationery.Edge{Side: mm, End: mm}
}

// existingSettings returns the catalogue's settings, or the defaults if there is no catalogue.
func (s *invocation) existingSettings(ctx context.Context) (model.Settings, error) {
	catalogue, err := store.OpenExisting(ctx, s.catalogue)
	if catalogue == nil {
		return model.Settings{}, err
	}
	settings, err := catalogue.Settings(ctx)
	return settings, errors.Join(err, catalogue.Close())
}

// printLabels takes from the settings only what a flag names: a sheet of the
// user's own, a printer's calibration and edge, and the library's name.
func (s *invocation) printLabels(ctx context.Context, o labelOptions, fromCatalogue bool) error {
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // A small job is over before collecting would pay.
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
	job := labels.Job{Sheet: sheet, Symbology: o.symbology, Edge: o.edge()}
	if o.printer != "" {
		job.Calibration = settings.Labelling.Calibrations[o.printer]
		if job.Edge = cmp.Or(job.Edge, settings.Labelling.EdgeOf(o.printer)); job.Edge == nil && !o.testPage {
			job.Edge = labels.PrinterEdge(ctx, o.printer, sheet)
		}
	}
	if o.testPage {
		return s.deliver(ctx, o, labels.TestPage(sheet, job.Calibration, sheet.Product), sheet)
	}
	if job.Used, err = labels.StartAt(sheet, strconv.Itoa(o.start)); err != nil {
		return err
	}
	if fromCatalogue {
		job, err = s.catalogueLabels(ctx, o, job, settings)
	} else {
		job.Labels, err = s.readLabels(o)
	}
	if err != nil {
		return err
	}
	if len(job.Labels) > smallJob {
		debug.SetGCPercent(100)
	}
	layout, err := labels.Plan(ctx, job)
	if err != nil {
		return err
	}
	return s.deliver(ctx, o, layout, sheet)
}

func (s *invocation) deliver(ctx context.Context, o labelOptions, document labels.Printable, sheet stationery.Sheet) error {
	for _, warning := range document.Warnings() {
		s.warn(warning)
	}
	if o.output != "" {
		pdf, err := document.PDF(ctx, nil)
		if err == nil {
			err = wholefile.SavePDF(o.output, pdf)
		}
		if err != nil || o.printer == "" {
			return err
		}
	}
	return labels.PrintSheet(ctx, o.printer, sheet, document, nil)
}

func (s *invocation) sheetsCommand() *cobra.Command {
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
