package cli

import (
	"context"
	"slices"
	"strings"

	"fasciculo/labels"
	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/shelf"
	"fasciculo/store"
	"fasciculo/ui/internal/phrase"
)

func (o labelOptions) labelKind() model.LabelKind {
	return model.LabelKind(strings.TrimPrefix(o.kind, "issue"))
}

func (o labelOptions) copies(ctx context.Context, catalogue *store.Catalogue, within issuecode.Range) ([]model.Copy, error) {
	if o.queue {
		copies, _, err := catalogue.LabelQueue(ctx, store.Page{Limit: labels.MaxLabels + 1})
		return slices.DeleteFunc(copies, func(c model.Copy) bool { return !c.IsWithin(within) }), err
	}
	record, err := o.record.find(ctx, catalogue)
	if err != nil {
		return nil, err
	}
	return catalogue.HeldCopies(ctx, record.ID, within)
}

func (s *invocation) catalogueLabels(ctx context.Context, o labelOptions, job labels.Job, settings model.Settings) (labels.Job, error) {
	within, err := issuecode.ParseRange(o.years, o.volumes, o.numbers)
	if err != nil {
		return job, err
	}
	var copies []model.Copy
	err = s.withCatalogue(ctx, func(catalogue *store.Catalogue) error {
		if copies, err = o.copies(ctx, catalogue, within); err == nil && o.labelKind().HasCode() {
			s.warnUnnoted(catalogue.Publish(ctx, copies...))
		}
		return err
	})
	if err != nil {
		return job, err
	}
	settings.Labelling = model.Labelling{Kind: o.labelKind()}
	for _, line := range o.lines {
		settings.Labelling.Lines = append(settings.Labelling.Lines, model.LabelLine(line))
	}
	items := o.order.Sorted(phrase.LabelsOf(copies, o.each))
	for _, c := range phrase.Spineless(o.labelKind(), items) {
		lacking := finding.New(finding.Warning, "label.no_call_number", c.Title, phrase.Copy(s.words, c))
		if o.labelKind() == model.SpineLabel {
			return job, finding.Refuse(lacking.Code, lacking.Args...)
		}
		s.warn(lacking)
	}
	return phrase.WithLabels(s.words, job, settings, items), nil
}

// readLabels reads lines of a code and, after tabs, its lines of caption. One
// bad line refuses the job: a sheet with a label missing would be wasted.
func (s *invocation) readLabels(o labelOptions) ([]labels.Label, error) {
	var list []labels.Label
	err := s.eachLine(func(line string) error {
		if strings.TrimSpace(line) == "" {
			return nil
		}
		label, err := labelFrom(line, o.labelKind())
		list = append(list, slices.Repeat([]labels.Label{label}, min(o.each, labels.MaxLabels+1-len(list)))...)
		return err
	}, func() error { return nil })
	if o.order == model.ShelfOrder || o.order == model.TitleOrder {
		list = inOrder(list)
	}
	return list, err
}

// inOrder files spine labels by their call numbers, and others by their first captions and their codes.
func inOrder(list []labels.Label) []labels.Label {
	texts, places := make([]string, len(list)), make([]int, len(list))
	for i, label := range list {
		texts[i], places[i] = strings.Join(label.Lines, " "), i
	}
	keyOf := shelf.Keys(texts)
	for i, label := range list {
		if label.Code == "" {
			texts[i] = keyOf(texts[i])
		} else {
			texts[i] = plain.SortKey(strings.Join(label.Lines[:min(1, len(label.Lines))], "")) + "\x00" + shelf.Counting(label.Code)
		}
	}
	slices.SortStableFunc(places, func(a, b int) int { return strings.Compare(texts[a], texts[b]) })
	sorted := make([]labels.Label, len(list))
	for i, at := range places {
		sorted[i] = list[at]
	}
	return sorted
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
