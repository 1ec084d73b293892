package settings

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/forms/widgets"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
)

// onCopyField asks where copies go in MARC records.
func (s *screen) onCopyField() {
	f, fields, chosen := s.frame, s.frame.NewFields(), s.frame.Settings.MARCCopies()
	values := []*string{
		&chosen.Tag, &chosen.Code, &chosen.Inventory, &chosen.Copy, &chosen.Issue, &chosen.CallNumber,
		&chosen.Location, &chosen.Note, &chosen.Library, &chosen.Withdrawn, &chosen.Details,
	}
	grid, entries := container.NewGridWithColumns(4), make([]*widgets.Entry, len(values))
	for i, name := range strings.Fields("tag code inventory copy issue call_number location note library withdrawn details") {
		var box fyne.CanvasObject
		entries[i], box = fields.Add("copyfield.part."+name, *values[i])
		grid.Add(box)
	}
	koha := container.NewGridWithColumns(3)
	code := func(key, value, byDefault string) *widgets.Entry {
		entry, box := fields.Add(key, value)
		entry.SetPlaceHolder(byDefault)
		koha.Add(box)
		return entry
	}
	branch := code("copyfield.koha.branch", chosen.Koha.Branch, cmp.Or(f.Settings.LibraryCode, model.DefaultKohaBranch))
	itemType := code("copyfield.koha.item_type", chosen.Koha.ItemType, model.DefaultKohaItemType)
	serialType := code("copyfield.koha.serial_type", chosen.Koha.SerialType, model.DefaultKohaSerialType)
	preset := func(name string, field model.CopyField) fyne.CanvasObject {
		return widgets.NewButton(name, nil, func() {
			chosen = field
			for i, entry := range entries {
				entry.SetText(*values[i])
			}
		})
	}
	fields.Ask(frame.Dialog{
		Title: f.T("copyfield.title"), Message: f.T("copyfield.help"), Size: fyne.NewSize(720, 0), Confirm: f.T("common.save"),
		Content: widgets.Column(widgets.Gap, grid,
			widgets.Row(preset("Catalis (859)", model.CatalisField), preset("Koha (952)", model.KohaField)), koha),
		Valid: func() bool {
			for i, entry := range entries {
				*values[i] = strings.ToLower(strings.Trim(entry.Text, " $^"))
			}
			chosen.Koha = model.KohaCodes{
				Branch: strings.TrimSpace(branch.Text), ItemType: strings.TrimSpace(itemType.Text), SerialType: strings.TrimSpace(serialType.Text),
			}
			return fields.Accept(chosen.Check())
		},
		OnConfirm: func() { set(s, func(settings *model.Settings) *model.CopyField { return &settings.CopyField }, chosen) },
	})
}
