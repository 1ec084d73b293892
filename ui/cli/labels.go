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
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

type labelOptions struct {
	output, sheet, symbology string
	start                    int
	queue                    bool
	record                   recordChoice
}

func (s *session) labelsCommand() *cobra.Command {
	var o labelOptions
	command := s.command("labels", "cli.about.labels", func(command *cobra.Command, _ []string) error {
		if err := errors.Join(required(command, "output"), oneOf("symbology", o.symbology, "code39")); err != nil {
			return err
		}
		sources := []string{"queue", "issn", "record"}
		if given(command, sources...) > 1 {
			return exactlyOne(command, sources...)
		}
		return s.printLabels(command.Context(), o, given(command, "issn", "record") > 0 || o.queue)
	})
	flags, t := command.Flags(), s.words.T
	flags.StringVar(&o.output, "output", "", t("cli.flag.output"))
	flags.StringVar(&o.sheet, "sheet", "", t("cli.flag.sheet"))
	flags.StringVar(&o.symbology, "symbology", "", t("cli.flag.symbology"))
	flags.IntVar(&o.start, "start", 1, t("cli.flag.start"))
	flags.BoolVar(&o.queue, "queue", false, t("cli.flag.queue"))
	s.recordFlags(command, &o.record)
	return command
}

func (s *session) printLabels(ctx context.Context, o labelOptions, fromCatalogue bool) error {
	sheet, err := labels.SheetNamed(o.sheet)
	if err != nil {
		return err
	}
	if o.start < 1 {
		return finding.Refuse("label.start", strconv.Itoa(o.start), strconv.Itoa(sheet.Stickers()))
	}
	job := labels.Job{Sheet: sheet, Start: o.start}
	if fromCatalogue {
		err = s.withCatalogue(ctx, func(catalogue *store.Catalogue) error {
			copies, err := o.copies(ctx, catalogue)
			job.Labels = phrase.Labels(s.words, copies)
			return err
		})
	} else {
		job.Labels, err = s.readLabels()
	}
	if err != nil {
		return err
	}
	layout, err := labels.Plan(job)
	if err != nil {
		return err
	}
	for _, warning := range layout.Warnings() {
		s.warn(warning)
	}
	pdf, err := layout.PDF(ctx)
	if err != nil {
		return err
	}
	return labels.Save(o.output, pdf)
}

// copies returns the queue, or a title's held copies from the earliest issue.
func (o labelOptions) copies(ctx context.Context, catalogue *store.Catalogue) ([]model.Copy, error) {
	page := store.Page{Limit: labels.MaxLabels + 1}
	if o.queue {
		copies, _, err := catalogue.LabelQueue(ctx, page)
		return copies, err
	}
	record, err := o.record.find(ctx, catalogue)
	if err != nil {
		return nil, err
	}
	copies, _, err := catalogue.Copies(ctx, record.ID, page)
	slices.SortStableFunc(copies, func(a, b model.Copy) int { return strings.Compare(a.Issue.Identity(), b.Issue.Identity()) })
	return slices.DeleteFunc(copies, func(c model.Copy) bool { return c.Withdrawn }), err
}

// readLabels reads lines of a code and, after tabs, up to two lines of caption.
// One bad line refuses the job: a sheet with a label missing would be wasted.
func (s *session) readLabels() ([]labels.Label, error) {
	var list []labels.Label
	err := s.eachLine(func(line string) error {
		if strings.TrimSpace(line) == "" || len(list) > labels.MaxLabels {
			return nil
		}
		code, caption, _ := strings.Cut(line, "\t")
		title, issue, _ := strings.Cut(caption, "\t")
		parsed, _, err := issuecode.ReadScan(code)
		list = append(list, labels.Label{Code: parsed.String(), Title: title, Issue: issue})
		return err
	}, func() error { return nil })
	return list, err
}
