package forms

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/identifier"
	"fasciculo/model/isbd"
)

// helperBar shows the first few things that can be inserted in the current field.
type helperBar struct {
	commands []widgets.Command
	more     *widgets.Chip
	content  *fyne.Container
}

func newHelperBar(tr *words.Translator, showAll func()) *helperBar {
	return &helperBar{more: widgets.Tipped(widgets.NewChip(tr.T("form.insert_chip"), showAll), tr.T("form.insert")), content: widgets.Flow(4)}
}

func (b *helperBar) show(commands []widgets.Command) {
	same := slices.EqualFunc(commands, b.commands, func(a, b widgets.Command) bool { return a.Label == b.Label })
	b.commands = commands
	if same {
		return
	}
	b.content.Objects = nil
	room := 62 // Characters, to keep the bar to one line.
	for i, command := range commands {
		room -= len([]rune(command.Label)) + 3
		if room < 0 {
			break
		}
		chip := widgets.NewChip(command.Label, func() { b.commands[i].Run() })
		chip.SetFill(look.Card)
		b.content.Objects = append(b.content.Objects, chip)
	}
	if len(commands) > 0 {
		b.content.Objects = append(b.content.Objects, b.more)
	}
	b.content.Refresh()
}

func (d *Description) chooseHelper() {
	const longestMenu = 13
	commands := d.helperCommands()
	// A long menu would run off a small screen, so the rest goes in submenus.
	for start := (len(commands) - 1) / longestMenu * longestMenu; start > 0; start -= longestMenu {
		commands = append(commands[:start:start], widgets.Command{Label: d.words.T("form.more"), Children: commands[start:]})
	}
	d.menu(commands)
}

// helperCommands returns what can be inserted in, or done to, the current field.
func (d *Description) helperCommands() []widgets.Command {
	if d.current >= len(d.rows) {
		return nil
	}
	element, profile, t := d.fields()[d.current], d.record.Profile, d.words.T
	commands := slices.Concat(d.guideCommands(element), d.termCommands(element.Kind))
	if unknown, has := profile.Unknown(element.Kind); has {
		commands = append(commands, d.supplying("["+unknown.Text+"]", unknown.Text))
	}
	switch element.Kind {
	case isbd.Responsibility, isbd.EditionResponsibility, isbd.SeriesResponsibility:
		commands = append(commands, d.inserting(isbd.EtAl, 0))
	case isbd.Date, isbd.ManufactureDate:
		commands = append(commands, d.dateCommands(element.Text)...)
	}
	if d.area == isbd.AreaTitle || d.area == isbd.AreaEdition || d.area == isbd.AreaPublication || d.area == isbd.AreaSeries {
		commands = append(commands, d.inserting(" [sic]", 0), d.inserting(" ["+profile.Correction()+" ]", 1), d.inserting(" ...", 0),
			widgets.Command{
				Label: t("form.sentence_case"), Run: func() { d.edit(func(e *isbd.Element) { e.Text = isbd.SentenceCase(e.Text) }) },
			})
	}
	return commands
}

// edit changes the current element, and leaves the keyboard in its field.
func (d *Description) edit(change func(*isbd.Element)) {
	element := &d.fields()[d.current]
	change(element)
	d.rows[d.current].entry.Load(element.Text)
	d.Focus()
	d.changed()
}

// inserting types text at the cursor, and leaves the cursor some characters before its end.
func (d *Description) inserting(text string, back int) widgets.Command {
	return widgets.Command{Label: strings.TrimSpace(strings.Replace(text, " ]", " …]", 1)), Run: func() {
		d.Focus()
		d.rows[d.current].entry.Insert(text, back)
	}}
}

func (d *Description) supplying(label, text string) widgets.Command {
	return widgets.Command{Label: label, Run: func() { d.edit(func(e *isbd.Element) { e.Text, e.Supplied = text, true }) }}
}

// dateCommands offers the forms of an uncertain date, once a year has been typed.
func (d *Description) dateCommands(text string) []widgets.Command {
	year := strings.Trim(text, "ca.?[] ")
	if len(year) != 4 || strings.Trim(year, "0123456789") != "" {
		return nil
	}
	var commands []widgets.Command
	for _, form := range []string{year + "?", "ca. " + year, year[:3] + "-", year[:3] + "-?", year[:2] + "--"} {
		commands = append(commands, d.supplying("["+form+"]", form))
	}
	return commands
}

// termCommands offers the usual terms for a field, in the language of cataloguing.
func (d *Description) termCommands(kind isbd.Kind) []widgets.Command {
	language := words.For(string(d.language()))
	terms := language.List("terms."+string(kind)+"."+string(d.record.Material), "terms."+string(kind))
	if kind == isbd.GMD && d.record.Profile == isbd.NOM {
		terms = isbd.NOMDesignations(d.record.Material)
	}
	var commands []widgets.Command
	for _, term := range terms {
		commands = append(commands, widgets.Command{Label: term, Run: func() {
			d.edit(func(e *isbd.Element) {
				switch typed := strings.TrimSpace(e.Text); {
				case kind == isbd.OtherDetails && typed != "":
					e.Text = typed + ", " + term
				case kind == isbd.Extent && typed != "" && strings.Trim(typed, "0123456789ivxl, ") == "":
					e.Text = typed + " " + strings.TrimPrefix(term, "1 ")
				default:
					e.Text = term
				}
			})
		}})
	}
	if kind == isbd.Note {
		for _, note := range isbd.NoteKinds()[1:] {
			commands = append(commands, widgets.Command{Label: d.words.T("note." + note.Name + ".label"), Run: func() {
				d.addNote(note, language.T("note."+note.Name+".opening"))
			}})
		}
	}
	return commands
}

// addNote starts a note of a kind, in its place among the others.
func (d *Description) addNote(kind isbd.NoteKind, opening string) {
	notes := slices.DeleteFunc(d.fields(), func(e isbd.Element) bool { return e.Text == "" })
	d.setFields(notes)
	d.insert(isbd.NotePosition(notes, kind), isbd.Element{Kind: isbd.Note, Text: strings.TrimSuffix(opening, "…")})
	d.OnChanged()
}

// guideCommands offers the guides and conversions that suit an element.
func (d *Description) guideCommands(element isbd.Element) []widgets.Command {
	t, profile, language := d.words.T, d.record.Profile, d.language()
	guided := func(label string, build func() *Guide) []widgets.Command {
		return []widgets.Command{{Label: t(label), Run: func() {
			guide := build()
			d.OnGuide(guide, func() { d.edit(func(e *isbd.Element) { e.Text = guide.Answer() }) })
		}}}
	}
	switch element.Kind {
	case isbd.Scale:
		return guided("guide.scale.open", func() *Guide { return newScaleGuide(d.words, profile, language) })
	case isbd.Coordinates:
		return guided("guide.coordinates.open", func() *Guide { return newCoordinatesGuide(d.words, profile, language) })
	case isbd.FileSize:
		return guided("guide.file.open", func() *Guide { return newFileGuide(d.words, language) })
	case isbd.Host, isbd.HostIssue:
		commands := []widgets.Command{{Label: t("form.choose_host"), Run: d.OnChooseHost}}
		if element.Kind == isbd.Host && element.Text != "" && d.OnAbbreviateHost != nil {
			commands = append(commands, widgets.Command{Label: t("abbreviation.of_host"), Run: d.OnAbbreviateHost})
		}
		return commands
	case isbd.KeyTitle:
		if element.Text != "" {
			return d.abbreviationCommands()
		}
	case isbd.HostPages:
		return []widgets.Command{{Label: t("form.cite"), Run: d.OnCite}}
	case isbd.Number:
		parts, _, err := identifier.SplitISBN(element.Text, d.ranges)
		if other, has := parts.Converted(); err == nil && has {
			text := "ISBN " + other.String()
			return []widgets.Command{{Label: t("form.convert", text), Run: func() { d.edit(func(e *isbd.Element) { e.Text = text }) }}}
		}
		if d.record.Level == isbd.Analytic {
			return []widgets.Command{{Label: t("form.cite"), Run: d.OnCite}}
		}
	}
	return nil
}

// OpenLesson opens the lesson on the current field.
func (d *Description) OpenLesson() {
	if d.current < len(d.rows) {
		d.OnLesson("", d.fields()[d.current].Kind)
	}
}
