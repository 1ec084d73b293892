package forms

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"fasciculo/assets/words"
	"fasciculo/forms/widgets"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/model/plain"
	"fasciculo/model/serial"
)

// Pattern is the form of a serial's pattern.
type Pattern struct {
	// OnChanged is called after each change that the user makes.
	OnChanged func()
	Content   fyne.CanvasObject

	language                              issuecode.Language
	frequency                             *widgets.Choice[serial.Frequency]
	naming                                *widgets.Choice[serial.Naming]
	opens                                 *widgets.Choice[int]
	perYear, perVolume, combined, omitted *widgets.Entry
	neverDays                             *widgets.Entry
	opensBox, placesBox, neverDaysBox     fyne.CanvasObject
}

// NewPattern returns the form. A back run, whose volumes give their own length, has no field for it.
func NewPattern(tr *words.Translator, withVolume bool) *Pattern {
	p := &Pattern{OnChanged: func() {}, language: issuecode.Language(tr.Language())}
	entry := func(hint string) *widgets.Entry {
		e := widgets.NewEntry()
		e.Overtype, e.OnChanged = true, func(string) { p.OnChanged() }
		e.SetPlaceHolder(hint)
		return e
	}
	p.perYear, p.perVolume = entry(""), entry(tr.T("serial.per_volume_hint"))
	p.combined, p.omitted = entry(tr.T("serial.combined_hint")), entry(tr.T("serial.omitted_hint"))
	p.neverDays = entry(tr.T("serial.never_days_hint"))
	p.perYear.OnChanged = func(text string) {
		n, _ := strconv.Atoi(plain.Clean(text)) // Value reports a bad one.
		p.loadFrequency(serial.Pattern{PerYear: n})
		p.showFields(serial.Pattern{Naming: p.naming.Value(), PerYear: n})
		p.OnChanged()
	}
	p.frequency = widgets.NewDropdown(widgets.Options(append(serial.Frequencies(), serial.Frequency{Name: "other"}),
		func(f serial.Frequency) string { return tr.T("serial.frequency." + f.Name) }), serial.Frequency{}, func(f serial.Frequency) {
		if f.Name != "other" {
			p.perYear.Load(count(f.PerYear))
		}
		p.respread()
	})
	p.naming = widgets.NewDropdown(widgets.Translated(tr, "serial.naming.", serial.Namings()),
		serial.Restarting, func(serial.Naming) { p.respread() })
	p.opens = widgets.NewDropdown(widgets.Options([]int{1, 2, 3, 4}, func(season int) string {
		return serial.Pattern{Naming: serial.Seasons}.PlaceName(issuecode.Span{From: season, To: season}, p.language)
	}), 1, func(int) { p.respread() })
	p.opensBox = widgets.Captioned(tr.T("serial.opens"), p.opens)
	counts := widgets.Captioned(tr.T("serial.per_year"), p.perYear)
	if withVolume {
		counts = widgets.Halves(counts, widgets.Captioned(tr.T("serial.per_volume"), p.perVolume))
	}
	p.placesBox = widgets.Halves(widgets.Captioned(tr.T("serial.combined"), p.combined), widgets.Captioned(tr.T("serial.omitted"), p.omitted))
	p.neverDaysBox = widgets.Captioned(tr.T("serial.never_days"), p.neverDays)
	p.Content = widgets.Column(6,
		widgets.Halves(widgets.Captioned(tr.T("serial.how_often"), p.frequency), counts),
		widgets.Halves(widgets.Captioned(tr.T("serial.how_named"), p.naming), widgets.Row(p.opensBox)),
		p.placesBox, p.neverDaysBox)
	return p
}

func count(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

// Focus gives the keyboard to the first field.
func (p *Pattern) Focus() { widgets.Focus(p.frequency) }

// Load fills the form.
func (p *Pattern) Load(pattern serial.Pattern) {
	p.loadFrequency(pattern)
	p.naming.Load(pattern.Naming)
	p.opens.Load(pattern.Opens)
	p.perYear.Load(count(pattern.PerYear))
	p.perVolume.Load(count(pattern.PerVolume))
	p.neverDays.Load(pattern.NeverDays(p.language))
	p.loadPlaces(pattern)
}

func (p *Pattern) loadFrequency(pattern serial.Pattern) {
	frequency, all := serial.Frequency{Name: "other"}, serial.Frequencies()
	at := slices.IndexFunc(all, func(f serial.Frequency) bool {
		return f.PerYear == pattern.PerYear && f.Years == pattern.Years
	})
	if at >= 0 {
		frequency = all[at]
	}
	p.frequency.Load(frequency)
}

func (p *Pattern) loadPlaces(pattern serial.Pattern) {
	var combined, omitted []string
	for _, span := range pattern.Combined {
		combined = append(combined, pattern.PlaceName(span, p.language))
	}
	for _, place := range pattern.Omitted {
		omitted = append(omitted, pattern.PlaceName(issuecode.Span{From: place, To: place}, p.language))
	}
	if pattern.Naming == serial.Days { // Its months are among its days.
		omitted = nil
	}
	p.combined.Load(strings.Join(combined, ", "))
	p.omitted.Load(strings.Join(omitted, ", "))
	p.showFields(pattern)
}

// showFields leaves out those that mean nothing in a pattern. A daily has days on which it never appears, in place of numbers.
func (p *Pattern) showFields(pattern serial.Pattern) {
	numbered := pattern.Naming == serial.Restarting || pattern.Naming == serial.Continuous
	hasDays := pattern.Naming == serial.Days || numbered && pattern.PerYear > 12
	widgets.Show(p.opensBox, pattern.Naming == serial.Seasons)
	widgets.Show(p.neverDaysBox, hasDays)
	widgets.Show(p.placesBox, !hasDays || numbered && (pattern.PerYear < 90 || p.combined.Text+p.omitted.Text != ""))
	p.Content.Refresh()
}

// respread starts the volume's length and the combined and omitted issues afresh, as a new frequency or naming needs.
func (p *Pattern) respread() {
	p.perVolume.Load("")
	pattern, _ := p.Value() // The places, right or wrong, are about to be replaced.
	p.loadPlaces(pattern.Spread(max(1, pattern.Opens), serial.MaxPerYear))
	p.OnChanged()
}

// Value returns the pattern, or what is wrong with it.
func (p *Pattern) Value() (serial.Pattern, error) {
	pattern := serial.Pattern{Naming: p.naming.Value(), Years: p.frequency.Value().Years}
	if pattern.Naming == serial.Seasons {
		pattern.Opens = p.opens.Value()
	}
	var badYear, badVolume, badCombined error
	pattern.PerYear, badYear = strconv.Atoi(cmp.Or(plain.Clean(p.perYear.Text), "0"))
	pattern.PerVolume, badVolume = strconv.Atoi(cmp.Or(plain.Clean(p.perVolume.Text), "0"))
	if badYear != nil || badVolume != nil {
		return pattern, finding.Refuse("serial.count", strconv.Itoa(serial.MaxPerYear))
	}
	pattern.Combined, badCombined = serial.ParsePlaces(p.combined.Text)
	omitted, badOmitted := serial.ParsePlaces(p.omitted.Text)
	for _, span := range omitted {
		for place := span.From; place <= min(max(span.From, span.To), span.From+serial.MaxPerYear); place++ {
			pattern.Omitted = append(pattern.Omitted, place)
		}
	}
	var badDays error
	if p.neverDaysBox.Visible() {
		pattern, badDays = pattern.WithNeverDays(p.neverDays.Text)
	}
	return pattern, cmp.Or(badCombined, badOmitted, badDays, pattern.Check())
}
