package render

import (
	"image/color"

	"horocycle/render/internal/enum"
	"horocycle/render/palette"
	"horocycle/render/scene"
)

// Part is something with a colour and a line width of its own.
type Part uint8

// The parts. The first are the layers up to Labels, in their order.
const (
	TilesPart Part = iota
	FordPart
	IndisksPart
	FareyPart
	EdgesPart
	DomainPart
	AxesPart
	LabelsPart
	BackgroundPart
	TrailPart
	AccentPart
	HighlightPart
	TreePart
	partCount
)

// Parts lists all parts.
func Parts() []Part {
	parts := []Part{BackgroundPart}
	for _, l := range Layers() {
		if l <= Labels {
			parts = append(parts, Part(l))
		} else if l == Tree {
			parts = append(parts, TreePart)
		}
	}
	return append(parts, TrailPart, AccentPart, HighlightPart)
}

// byScheme is a colour as 0xRRGGBB in the light, the dark and the print scheme.
type byScheme [Print + 1]uint32

// partLooks gives each part its names, and its colour in each scheme.
var partLooks = [partCount]struct {
	caption
	colors byScheme
}{
	TilesPart:      {Tiles.caption(), byScheme{0xe3eaf1, 0x212b38, 0xe9e9e9}},
	FordPart:       {Ford.caption(), byScheme{0x2a8576, 0x55c2ae, 0x303030}},
	IndisksPart:    {Indisks.caption(), byScheme{0x8563a8, 0xb49ae0, 0x555555}},
	FareyPart:      {Farey.caption(), byScheme{0xb0603a, 0xa08670, 0x000000}},
	EdgesPart:      {Edges.caption(), byScheme{0x35506e, 0x94adc9, 0x000000}},
	DomainPart:     {Domain.caption(), byScheme{0x2f6fb7, 0x62a4ee, 0x000000}},
	AxesPart:       {Axes.caption(), byScheme{0x3a414b, 0xb9c2cd, 0x000000}},
	LabelsPart:     {Labels.caption(), byScheme{0x1d2633, 0xe8edf3, 0x000000}},
	TreePart:       {Tree.caption(), byScheme{0x3d5a45, 0xa5c4a8, 0x000000}},
	BackgroundPart: {caption{"background", "Background"}, byScheme{0xffffff, 0x141920, 0xffffff}},
	TrailPart:      {caption{"trail", "Trail"}, byScheme{0xc2452d, 0xff8f70, 0x000000}},
	AccentPart:     {caption{"accent", "Moving point"}, byScheme{0xa81f2d, 0xffd166, 0x000000}},
	HighlightPart:  {caption{"highlight", "Lit tiles"}, byScheme{0xffb62e, 0xe8b04a, 0x707070}},
}

func (p Part) caption() caption {
	if p >= partCount {
		return caption{enum.Unnamed(p), enum.Unnamed(p)}
	}
	return partLooks[p].caption
}

// String returns the part's name in a figure file.
func (p Part) String() string { return p.caption().name }

// Title returns the part's name for people.
func (p Part) Title() string { return p.caption().title }

// Scheme is a colour for each part.
type Scheme uint8

// The schemes. Print has greys only.
const (
	Light Scheme = iota
	Dark
	Print
)

// Schemes lists all schemes.
func Schemes() []Scheme { return []Scheme{Light, Dark, Print} }

// String returns the scheme's name in a figure file.
func (s Scheme) String() string { return enum.Name(s, "light", "dark", "print") }

func (s Scheme) mustBeKnown() {
	if s > Print {
		panic(enum.Check(s, Schemes()))
	}
}

// Color returns the scheme's colour for a part. Disks and the domain are
// outlined in it and filled with a tint of it.
func (s Scheme) Color(p Part) color.NRGBA {
	s.mustBeKnown()
	if p >= partCount {
		panic(enum.Check(p, Parts()))
	}

	rgb := partLooks[p].colors[s]
	return color.NRGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 255}
}

// series returns the colour of the k'th of several like things. Hues a golden
// angle apart keep any few neighbours distinct.
func (s Scheme) series(k int) color.NRGBA {
	s.mustBeKnown()

	lightness, chroma := [...]float64{0.56, 0.76, 0.3}[s]+0.06*float64(k%3-1), 0.14
	if s == Print {
		lightness, chroma = 0.15+0.1*float64(k%5), 0
	}
	return palette.Oklch(lightness, chroma, 0.55+2.399963*float64(k))
}

// fill returns the opacity at which a role's fill is laid on. Lit tiles must stay far from the lines that cross them,
// which in the dark scheme are as bright as gold.
func (s Scheme) fill(r scene.Role, opacity float64) float64 {
	const strongest, printedDomain = 0.26, 0.11

	if r == scene.Structure && s == Print && opacity < strongest {
		return printedDomain
	}
	if r == scene.Highlight && s == Dark && opacity < 1 {
		return min(opacity*0.75, strongest)
	}
	return opacity
}

// faintness returns the opacity of a faint line. On a dark ground a thin line needs more.
func (s Scheme) faintness() float64 {
	if s == Dark {
		return 0.6
	}
	return 0.45
}
