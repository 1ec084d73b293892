package forms

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fasciculo/assets/words"
	"fasciculo/model/isbd"
)

func newScaleGuide(tr *words.Translator, profile isbd.Profile, language isbd.Language) *Guide {
	g := newGuide(tr, "guide.scale")
	scale, field := g.entry("guide.scale.text", "")
	return g.finish(field, 44, func() guided { return answered(profile.ScaleStatement(scale.Text, language)) })
}

// fourFields sets four fields in two rows, and returns their texts on demand.
func (g *Guide) fourFields(keys ...string) (fyne.CanvasObject, func(i int) string) {
	grid := container.NewGridWithColumns(2)
	for _, key := range keys {
		_, field := g.entry(key, "")
		grid.Add(field)
	}
	return grid, func(i int) string { return g.entries[i].Text }
}

func newCoordinatesGuide(tr *words.Translator, profile isbd.Profile, language isbd.Language) *Guide {
	g := newGuide(tr, "guide.coordinates")
	fields, text := g.fourFields("guide.coordinates.west", "guide.coordinates.east", "guide.coordinates.north", "guide.coordinates.south")
	return g.finish(fields, 44, func() guided {
		return answered(profile.CoordinatesStatement(text(0), text(1), text(2), text(3), language))
	})
}

func newFileGuide(tr *words.Translator, language isbd.Language) *Guide {
	g := newGuide(tr, "guide.file")
	fields, text := g.fourFields("guide.file.files", "guide.file.records", "guide.file.statements", "guide.file.bytes")
	return g.finish(fields, 44, func() guided { return answered(isbd.FileSizeStatement(text(0), text(1), text(2), text(3), language)) })
}
