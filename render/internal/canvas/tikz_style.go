package canvas

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"unicode"
)

// styleSheet names the colours and the styles of a TikZ picture after the layers that first use them.
type styleSheet struct {
	layer  string
	styles []*namedStyle
	byLook map[look]*namedStyle
	colors []namedColor
}

// look is a kind of thing, such as "edges line", with its options.
type look struct{ kind, options string }

type namedStyle struct {
	look
	name string
	uses int
}

type namedColor struct {
	rgb        color.NRGBA
	stem, name string
}

var (
	black = color.NRGBA{A: 255}
	white = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
)

func newStyleSheet() styleSheet {
	return styleSheet{layer: "picture", byLook: map[look]*namedStyle{}}
}

// style returns the name of a style in one ink. Any further options start with a comma.
func (s *styleSheet) style(kind string, ink color.NRGBA, options string) string {
	return s.use(kind, s.inkOptions(ink, options)).name
}

func (s *styleSheet) inkOptions(ink color.NRGBA, further string) string {
	return "color=" + s.color(ink) + further + opacity("opacity", ink)
}

// use returns the layer's style with certain options, such as "edges line 2", and counts the use.
func (s *styleSheet) use(kind, options string) *namedStyle {
	wanted := look{s.stem() + " " + kind, options}
	if s.stem() == kind+"s" { // not "labels label"
		wanted.kind = s.stem()
	}

	style, known := s.byLook[wanted]
	if !known {
		style = &namedStyle{look: wanted, name: wanted.kind}
		for n := 2; slices.ContainsFunc(s.styles, func(o *namedStyle) bool { return o.name == style.name }); n++ {
			style.name = fmt.Sprint(wanted.kind, " ", n)
		}
		s.byLook[wanted] = style
		s.styles = append(s.styles, style)
	}

	style.uses++
	return style
}

// release takes back one use of a style, and forgets a style that has none left.
func (s *styleSheet) release(style *namedStyle) {
	style.uses--
	if style.uses == 0 {
		delete(s.byLook, style.look)
		s.styles = slices.DeleteFunc(s.styles, func(o *namedStyle) bool { return o == style })
	}
}

// stem returns those letters of the layer's name that are safe in the name of a key or a colour.
func (s *styleSheet) stem() string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || !unicode.IsLetter(r) {
			return -1
		}
		return r
	}, s.layer)
}

// color returns the name of an ink's colour, whatever its opacity.
func (s *styleSheet) color(ink color.NRGBA) string {
	ink.A = 255
	switch ink {
	case black:
		return "black"
	case white:
		return "white"
	}

	stem := s.stem()
	namesakes := 0
	for _, known := range s.colors {
		if known.rgb == ink {
			return known.name
		}
		if known.stem == stem {
			namesakes++
		}
	}

	name := stem + "Color"
	if namesakes > 0 {
		name += fmt.Sprint(namesakes + 1)
	}
	s.colors = append(s.colors, namedColor{ink, stem, name})
	return name
}

// opacity returns an option with its comma, or nothing for an opaque ink.
func opacity(key string, ink color.NRGBA) string {
	if ink.A == 255 {
		return ""
	}
	return ", " + key + "=" + shortest(float64(ink.A)/255, 0.5/255)
}

func (s *styleSheet) styleDefinitions() string {
	var out strings.Builder
	for _, style := range s.styles {
		fmt.Fprintf(&out, "  %s/.style={%s},\n", style.name, style.options)
	}
	return out.String()
}

func (s *styleSheet) colorDefinitions() string {
	var out strings.Builder
	for _, c := range s.colors {
		fmt.Fprintf(&out, "\\definecolor{%s}{RGB}{%d,%d,%d}\n", c.name, c.rgb.R, c.rgb.G, c.rgb.B)
	}
	return out.String()
}
