// Package look is the program's theme: its colours, light and dark, and sizes.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// Colours beyond Fyne's own.
const (
	// Muted is for captions and secondary text.
	Muted fyne.ThemeColorName = "muted"
	// Card is the background of a panel.
	Card fyne.ThemeColorName = "card"
	// Tint is the background of help, and of what is chosen or current.
	Tint fyne.ThemeColorName = "tint"
	// Punctuation is for prescribed punctuation.
	Punctuation fyne.ThemeColorName = "punctuation"
	// Highlight is behind the element being typed.
	Highlight fyne.ThemeColorName = "highlight"
	// Rail, RailCurrent and RailText are for the rail of screens.
	Rail        fyne.ThemeColorName = "rail"
	RailCurrent fyne.ThemeColorName = "railCurrent"
	RailText    fyne.ThemeColorName = "railText"
)

// Text sizes beyond Fyne's own.
const (
	// Reading is the size of a description.
	Reading fyne.ThemeSizeName = "reading"
	// Small is the size of help, hints and the second line of a list.
	Small fyne.ThemeSizeName = "small"
)

// Segment returns the colour that a field of the issue code shares with its segment.
func Segment(field issuecode.Field) fyne.ThemeColorName {
	return fyne.ThemeColorName("segment." + field.String())
}

// shades is a colour in the light and in the dark theme, as 0xRRGGBBAA.
type shades struct{ light, dark uint32 }

var palette = map[fyne.ThemeColorName]shades{
	theme.ColorNameBackground:          {0xf5f3eeff, 0x191e21ff},
	theme.ColorNameForeground:          {0x20292cff, 0xe6e9e8ff},
	theme.ColorNamePrimary:             {0x1b6573ff, 0x6fc1ccff},
	theme.ColorNameHyperlink:           {0x1b6573ff, 0x6fc1ccff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x0e2327ff},
	theme.ColorNameButton:              {0xe4e1d8ff, 0x323b40ff},
	theme.ColorNameDisabledButton:      {0xedebe4ff, 0x23292dff},
	theme.ColorNameDisabled:            {0x7a8385ff, 0x7f8a8eff},
	theme.ColorNamePlaceHolder:         {0x8a9294ff, 0x7f8a8eff},
	theme.ColorNameInputBackground:     {0xffffffff, 0x12171aff},
	theme.ColorNameInputBorder:         {0xb4b8b3ff, 0x4c585eff},
	theme.ColorNameSeparator:           {0xdedbd2ff, 0x333c41ff},
	theme.ColorNameFocus:               {0x1b657340, 0x6fc1cc48},
	theme.ColorNameSelection:           {0x1b657330, 0x6fc1cc38},
	theme.ColorNameHover:               {0x20292c12, 0xffffff14},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x283035ff},
	theme.ColorNameOverlayBackground:   {0xfbfaf7ff, 0x232a2eff},
	theme.ColorNameHeaderBackground:    {0xedebe4ff, 0x232a2eff},
	theme.ColorNameScrollBar:           {0x20292c60, 0xffffff60},
	theme.ColorNameShadow:              {0x20292c30, 0x00000070},
	theme.ColorNameError:               {0xb3261eff, 0xff9a90ff},
	theme.ColorNameWarning:             {0x8a5300ff, 0xf0bd62ff},
	theme.ColorNameSuccess:             {0x276b3aff, 0x86cf98ff},

	Muted:       {0x566164ff, 0xa3aeb1ff},
	Card:        {0xffffffff, 0x21282cff},
	Tint:        {0xe3edecff, 0x223539ff},
	Punctuation: {0xb4460cff, 0xffab6bff},
	Highlight:   {0xfdf0c2ff, 0x45402aff},
	Rail:        {0x17444dff, 0x10282dff},
	RailCurrent: {0x2a6c79ff, 0x235059ff},
	RailText:    {0xf1f6f5ff, 0xe1ecebff},

	Segment(issuecode.FieldLibrary): {0x55606bff, 0xb5c0caff},
	Segment(issuecode.FieldTitle):   {0x1a5fb4ff, 0x8dbcf7ff},
	Segment(issuecode.FieldYear):    {0x25702fff, 0x8ed596ff},
	Segment(issuecode.FieldVolume):  {0xa84a00ff, 0xffb271ff},
	Segment(issuecode.FieldNumber):  {0x7a3bb0ff, 0xd0a6f5ff},
	Segment(issuecode.FieldKind):    {0x006f78ff, 0x6ad3dbff},
	Segment(issuecode.FieldPart):    {0xb0245fff, 0xf99bc1ff},
	Segment(issuecode.FieldCopy):    {0x735f00ff, 0xdccb69ff},
	Segment(issuecode.FieldCheck):   {0x55606bff, 0xb5c0caff},
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            14,
	theme.SizeNameCaptionText:     12,
	theme.SizeNameSubHeadingText:  16,
	theme.SizeNameHeadingText:     21,
	theme.SizeNameInnerPadding:    7,
	theme.SizeNameInputRadius:     6,
	theme.SizeNameSelectionRadius: 6,
	theme.SizeNameScrollBarSmall:  5,
	Reading:                       16,
	Small:                         13,
}

type appTheme struct {
	fyne.Theme
	choice model.Theme
}

// Theme returns the program's theme in the chosen variant.
func Theme(choice model.Theme) fyne.Theme {
	return appTheme{Theme: theme.DefaultTheme(), choice: choice}
}

func (t appTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.choice {
	case model.LightTheme:
		variant = theme.VariantLight
	case model.DarkTheme:
		variant = theme.VariantDark
	case model.SystemTheme:
	}
	s, own := palette[name]
	if !own {
		return t.Theme.Color(name, variant)
	}
	rgba := s.light
	if variant == theme.VariantDark {
		rgba = s.dark
	}
	shade := color.NRGBA{R: uint8(rgba >> 24), G: uint8(rgba >> 16), B: uint8(rgba >> 8), A: uint8(rgba)}
	if name == theme.ColorNameForeground {
		return forMenus(shade)
	}
	return shade
}

// forMenus returns an opaque colour with the alpha that makes a menu's shortcuts legible. Fyne
// draws them with the low byte of 95% of the foreground's 16-bit alpha, which for 0xFFFF is a faint 0x32.
func forMenus(shade color.Color) color.Color {
	const alpha = 0xFF78 // It gives 0xB2.
	r, g, b, _ := shade.RGBA()
	return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: alpha}
}

func (t appTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, own := sizes[name]; own {
		return size
	}
	return t.Theme.Size(name)
}

// Large returns the current theme with text half as large again, for a field that is read from afar.
func Large() fyne.Theme { return largeTheme{Theme(model.SystemTheme)} }

type largeTheme struct{ fyne.Theme }

func (largeTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	return fyne.CurrentApp().Settings().Theme().Color(name, variant)
}

func (t largeTheme) Size(name fyne.ThemeSizeName) float32 {
	if name == theme.SizeNameText {
		return 1.5 * t.Theme.Size(name)
	}
	return t.Theme.Size(name)
}
