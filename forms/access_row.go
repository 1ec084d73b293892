package forms

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"fasciculo/assets/words"
	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/model/access"
)

const pointLabelWidth = 96

// accessRow is one access point, with the forms that the catalogue has for it underneath.
type accessRow struct {
	entry          *widgets.Entry
	main           *widgets.Chip
	known          *widgets.Hints
	under, content fyne.CanvasObject
}

func (s *accessStep) newRow(at int) *accessRow {
	t, p := s.words.T, s.points[at]
	r := &accessRow{entry: widgets.NewEntry(), known: widgets.NewHints()}
	r.main = widgets.Tipped(widgets.NewChip(t("access.main"), func() { s.toggleMain(at) }), t("tip.main_entry"))
	r.entry.Load(p.Text)
	r.entry.OnKey = s.onKey
	r.entry.OnChanged = func(text string) {
		s.points[at].Text = text
		s.form.changed()
		s.complete()
	}
	r.entry.OnFocus = func(gained bool) {
		// The window gives the focus back to a row even after it has been replaced.
		if gained && at < len(s.rows) && s.rows[at] == r {
			s.current = at
			s.form.refresh()
			s.scroller.Reveal(r.content)
		}
	}
	tools := widgets.Row(s.details(at)...)
	if canBeMain(p) {
		tools.Add(widgets.Middle(r.main))
	}
	remove := widgets.Tipped(widgets.NewChip("✕", func() { s.remove(at) }), t("access.remove"))
	remove.SetOn(false)
	tools.Add(widgets.Middle(remove))
	var name *widgets.Chip
	name = widgets.NewChip(t(pointKey(p.Kind)+".label"), func() { s.chooseKind(at, name) })
	label := widgets.Wide(pointLabelWidth, widgets.Middle(widgets.Row(widgets.Tipped(name, t("access.change_kind")))))
	if !p.Kind.IsName() {
		text := widgets.NewParagraph(look.Small, widgets.Run{Text: t(pointKey(p.Kind) + ".label")})
		label = widgets.Wide(pointLabelWidth, widgets.Middle(container.New(layout.NewCustomPaddedLayout(0, 0, 7, 0), text)))
	}
	r.under = container.New(layout.NewCustomPaddedLayout(3, 0, pointLabelWidth+widgets.Gap, 0), r.known)
	r.under.Hide()
	r.content = widgets.Column(0, widgets.Border(nil, nil, label, tools, widgets.Middle(r.entry)), r.under)
	return r
}

// details returns the controls that a point's kind has beside its text.
func (s *accessStep) details(at int) []fyne.CanvasObject {
	const width = 142
	t, p := s.words.T, s.points[at]
	dropdown := func(options []widgets.Option[string], value, label string, set func(*access.Point, string)) fyne.CanvasObject {
		if !slices.ContainsFunc(options, func(o widgets.Option[string]) bool { return o.Value == value }) {
			options = append(options, widgets.Option[string]{Value: value, Label: label})
		}
		return widgets.Wide(width, widgets.NewDropdown(options, value, func(value string) {
			set(&s.points[at], value)
			s.form.changed()
		}))
	}
	var options []widgets.Option[string]
	switch {
	case p.Kind.IsName():
		options = append(options, widgets.Option[string]{Label: t("access.no_role")})
		for _, role := range access.Roles() {
			options = append(options, widgets.Option[string]{Value: RoleName(s.words, string(role)), Label: RoleName(s.words, string(role))})
		}
		role := RoleName(s.words, p.Role)
		return []fyne.CanvasObject{dropdown(options, role, shortLabel(role), func(p *access.Point, role string) { p.Role = role })}
	case p.Kind == access.Class:
		for _, scheme := range []string{access.Dewey, access.UDC, access.LC, ""} {
			options = append(options, widgets.Option[string]{Value: scheme, Label: SchemeName(s.words, scheme)})
		}
		return []fyne.CanvasObject{dropdown(options, p.Source, p.Source, func(p *access.Point, scheme string) { p.Source = scheme })}
	case p.Kind == access.Subject:
		for _, about := range access.Abouts() {
			options = append(options, widgets.Option[string]{Value: string(about), Label: t("about.is_" + string(about))})
		}
		source := widgets.NewEntry()
		source.Load(p.Source)
		source.SetPlaceHolder(t("access.source"))
		source.OnKey = s.onKey
		source.OnChanged = func(text string) {
			s.points[at].Source = text
			s.form.changed()
		}
		return []fyne.CanvasObject{
			dropdown(options, string(p.About), "", func(p *access.Point, about string) { p.About = access.About(about) }), widgets.Wide(72, source),
		}
	}
	return nil
}

// RoleName returns a role in the words of a language, if it is one of MARC's codes or is named as that code is in either language.
func RoleName(tr *words.Translator, role string) string {
	for _, code := range access.Roles() {
		key := "role." + string(code)
		if role == string(code) || role == words.For(words.Spanish).T(key) || role == words.For(words.English).T(key) {
			return tr.T(key)
		}
	}
	return role
}

// SchemeName returns the name of a class number's source.
func SchemeName(tr *words.Translator, scheme string) string {
	for _, name := range tr.List("scheme.of_" + scheme) {
		return name
	}
	return scheme
}

func (s *accessStep) onKey(key *fyne.KeyEvent) bool {
	to := s.current + 1
	switch key.Name {
	case fyne.KeyUp:
		to = s.current - 1
	case fyne.KeyDown, fyne.KeyReturn:
	default:
		return false
	}
	switch {
	case to < 0:
		s.form.StepArea(-1)
	case to < len(s.rows):
		widgets.Focus(s.rows[to].entry)
	case key.Name == fyne.KeyReturn:
		s.form.OnEnd()
	}
	return true
}
