package render

import (
	"image/color"

	"horocycle/render/internal/enum"
	"horocycle/render/palette"
	"horocycle/render/scene"
)

// Layer is something that a picture shows throughout the plane.
type Layer uint8

// The layers. Function lies under all others, which follow from the bottom up.
const (
	Tiles Layer = iota
	Ford
	Indisks
	Farey
	Edges
	Domain
	Axes
	Labels
	Function
	Key // to the colours of Function
	Inset
	Plane // beneath the sphere, with the rays of projection
	Cusps // their names, outside the boundary
	Rim   // the boundary, without a scale
	Tree  // dual to the Farey tessellation
)

type caption struct{ name, title string }

var layerCaptions = [...]caption{
	{"tiles", "Tiles"}, {"ford", "Ford disks"}, {"indisks", "Indisks"}, {"farey", "Farey tessellation"},
	{"edges", "Edges"}, {"domain", "Fundamental domain"}, {"axes", "Axes"}, {"labels", "Words on tiles"},
	{"function", "Function"}, {"key", "Colour key"}, {"inset", "Lattice inset"}, {"plane", "Plane and rays"},
	{"cusps", "Names of cusps"}, {"rim", "Boundary"}, {"tree", "Farey tree"},
}

// Layers lists all layers, the most used first.
func Layers() []Layer {
	return []Layer{
		Tiles, Edges, Domain, Indisks, Ford, Farey, Tree, Labels, Cusps, Axes, Rim, Function, Key, Inset, Plane,
	}
}

func (l Layer) caption() caption {
	if int(l) >= len(layerCaptions) {
		return caption{enum.Unnamed(l), enum.Unnamed(l)}
	}
	return layerCaptions[l]
}

// String returns the layer's name in a figure file.
func (l Layer) String() string { return l.caption().name }

// Title returns the layer's name for people.
func (l Layer) Title() string { return l.caption().title }

// LayerSet is a set of layers.
type LayerSet uint32

// NewLayerSet returns the set of the given layers.
func NewLayerSet(layers ...Layer) LayerSet {
	var s LayerSet
	for _, l := range layers {
		s = s.With(l, true)
	}
	return s
}

// Has reports whether l is in the set.
func (s LayerSet) Has(l Layer) bool { return s&(1<<l) != 0 }

// With returns the set with l put in or taken out.
func (s LayerSet) With(l Layer, on bool) LayerSet {
	if int(l) >= len(layerCaptions) {
		panic(enum.Check(l, Layers()))
	}

	if on {
		return s | 1<<l
	}
	return s &^ (1 << l)
}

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

func (p Part) caption() caption {
	if p >= partCount {
		return caption{enum.Unnamed(p), enum.Unnamed(p)}
	}
	if p == TreePart {
		return Tree.caption()
	}
	if p < BackgroundPart {
		return layerCaptions[p]
	}
	return [...]caption{{"background", "Background"}, {"trail", "Trail"}, {"accent", "Moving point"}, {"highlight", "Lit tiles"}}[p-BackgroundPart]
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

	rgb := [partCount][3]uint32{
		TilesPart:      {0xe3eaf1, 0x212b38, 0xe9e9e9},
		FordPart:       {0x2a8576, 0x55c2ae, 0x303030},
		IndisksPart:    {0x8563a8, 0xb49ae0, 0x555555},
		FareyPart:      {0xb0603a, 0xa08670, 0x000000},
		EdgesPart:      {0x35506e, 0x94adc9, 0x000000},
		DomainPart:     {0x2f6fb7, 0x62a4ee, 0x000000},
		AxesPart:       {0x3a414b, 0xb9c2cd, 0x000000},
		LabelsPart:     {0x1d2633, 0xe8edf3, 0x000000},
		BackgroundPart: {0xffffff, 0x141920, 0xffffff},
		TrailPart:      {0xc2452d, 0xff8f70, 0x000000},
		AccentPart:     {0xa81f2d, 0xffd166, 0x000000},
		HighlightPart:  {0xffb62e, 0xe8b04a, 0x707070},
		TreePart:       {0x3d5a45, 0xa5c4a8, 0x000000},
	}[p][s]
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

// UsualFontSize is the size of a picture's type on paper, in printer's points: that of a footnote.
const UsualFontSize = 8

// Style is a scheme with a user's changes. The zero value is the light scheme.
type Style struct {
	Scheme      Scheme
	Colors      map[Part]color.NRGBA // in place of the scheme's
	LineWidth   float64              // a factor for all lines; 0 means 1
	Widths      map[Part]float64     // a further factor for a part's lines
	Transparent bool                 // no background
	FontSize    float64              // in printer's points on paper, and in proportion elsewhere; 0 means UsualFontSize
	Pairings    Pairings
}

// Color returns the colour of a part.
func (s Style) Color(p Part) color.NRGBA {
	if c, ok := s.Colors[p]; ok {
		return c
	}
	return s.Scheme.Color(p)
}

// weight returns the factor for a part's line widths.
func (s Style) weight(p Part) float64 {
	weight := s.LineWidth
	if weight == 0 {
		weight = 1
	}
	if factor, ok := s.Widths[p]; ok {
		weight *= factor
	}
	return weight
}
