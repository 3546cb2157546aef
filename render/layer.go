package render

import "horocycle/render/internal/enum"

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
