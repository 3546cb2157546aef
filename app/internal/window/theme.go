//go:build !nogui

package window

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"horocycle/app/internal/editor"
)

// look is the window's theme. Fyne's own font lacks most mathematical signs.
type look struct{ dark, large bool }

func (look) Font(style fyne.TextStyle) fyne.Resource {
	if style.Monospace {
		return fieldFont
	}
	return textFont
}

func (look) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

var lookColors = map[fyne.ThemeColorName][2]color.NRGBA{
	theme.ColorNameBackground:      {{0xf4, 0xf6, 0xf8, 255}, {0x1c, 0x22, 0x2b, 255}},
	theme.ColorNameForeground:      {{0x1d, 0x26, 0x33, 255}, {0xe4, 0xe9, 0xf0, 255}},
	theme.ColorNameDisabled:        {{0x62, 0x6e, 0x7d, 255}, {0x96, 0xa2, 0xb1, 255}},
	theme.ColorNamePrimary:         {{0x2f, 0x6f, 0xb7, 255}, {0x3f, 0x7f, 0xc7, 255}},
	theme.ColorNameHyperlink:       {{0x24, 0x5f, 0xa5, 255}, {0x86, 0xb8, 0xf0, 255}},
	theme.ColorNameButton:          {{0xe4, 0xe9, 0xef, 255}, {0x2b, 0x34, 0x41, 255}},
	theme.ColorNameDisabledButton:  {{0xee, 0xf1, 0xf4, 255}, {0x21, 0x28, 0x32, 255}},
	theme.ColorNameInputBackground: {{0xff, 0xff, 0xff, 255}, {0x14, 0x19, 0x20, 255}},
	theme.ColorNameInputBorder:     {{0xc3, 0xcb, 0xd5, 255}, {0x46, 0x51, 0x60, 255}},
	theme.ColorNameSeparator:       {{0xd9, 0xdf, 0xe6, 255}, {0x32, 0x3b, 0x48, 255}},
	theme.ColorNameError:           {{0xb3, 0x26, 0x1e, 255}, {0xff, 0x8f, 0x80, 255}},
}

func (l look) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	variant, side := theme.VariantLight, 0
	if l.dark {
		variant, side = theme.VariantDark, 1
	}
	if name == theme.ColorNameOverlayBackground { // on white a slider's track is lost
		name = theme.ColorNameBackground
	}

	pair, ours := lookColors[name]
	if !ours {
		return theme.DefaultTheme().Color(name, variant)
	}

	c := pair[side]
	if name == theme.ColorNameForeground {
		// A menu's shortcuts get the low byte of 0.95 of this alpha as theirs: 50 if it is opaque, and 200 here.
		return color.RGBA64{R: 257 * uint16(c.R), G: 257 * uint16(c.G), B: 257 * uint16(c.B), A: 65424}
	}
	return c
}

var lookSizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:           12.5,
	theme.SizeNameSubHeadingText: 17,
	theme.SizeNameCaptionText:    11,
	theme.SizeNameInnerPadding:   5,
	theme.SizeNameInlineIcon:     18,
}

func (l look) Size(name fyne.ThemeSizeName) float32 {
	size, ours := lookSizes[name]
	if !ours {
		return theme.DefaultTheme().Size(name)
	}
	if l.large {
		return size * editor.PresentedScale
	}
	return size
}
