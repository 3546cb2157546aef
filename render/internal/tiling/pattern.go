// Package tiling draws the layers that repeat under the group, in two ways that
// give the same picture: per pixel for images, and as arcs for vector outputs.
//
// Lines thin as the tiles shrink, so that they cover a bounded share of the
// page. Where tiles are too small to see, each layer is an even tone of that
// share.
package tiling

import (
	"image/color"
	"math"

	"horocycle/algorithms/hecke"
)

// Ink is how one layer is drawn. A layer that is not shown has the zero Ink.
type Ink struct {
	Fill, Line color.NRGBA
	Width      float64 // in pixels, of the lines between large tiles
	Share      float64 // of the room between small tiles that the lines take
}

func (i Ink) shown() bool { return i != Ink{} }

// width returns the line width where the lines are room pixels apart.
func (i Ink) width(room float64) float64 {
	return i.Width * i.Share / (i.Share + i.Width/room)
}

// Pattern is the inks of all repeating layers, from the bottom up.
type Pattern struct{ Tiles, Ford, Indisks, Farey, Edges Ink }

// measures are the sizes of a group's fundamental domain that drawing needs.
type measures struct {
	lambda     float64
	wedge, tip float64 // see room
	indiskY    float64
	indiskR    float64

	fordShare, indiskShare float64 // of the domain's area
}

func measure(g hecke.Group) measures {
	center, r := g.Indisk()
	y, corner := imag(center), imag(g.Rho())
	return measures{
		lambda: g.LambdaFloat(), indiskY: y, indiskR: r,
		wedge: 0.55 + 1.1*corner*corner, tip: 0.5 * corner * corner * (1 - 1.2*corner*corner),
		fordShare:   g.LambdaFloat() / g.Area(),
		indiskShare: 2 * math.Pi * (y/math.Sqrt(y*y-r*r) - 1) / g.Area(),
	}
}

// room returns the distance between the domain's sides at height y. It is λ,
// except near the corners, which for large q are almost cusps: there it is about
// (y² − Im² ρ)/2, eased so that no line ends in a point.
func (m measures) room(y float64) float64 {
	if near := m.wedge*y*y - m.tip; near < m.lambda {
		return near
	}
	return m.lambda
}

// The tones that layers fade to, as multiples of their ink's share.
const (
	edgeTone  = 1.15
	fareyTone = 0.9
	diskTone  = 0.8
)

// diskRoom is the room of a disk's outline, as a multiple of its radius.
const diskRoom = 1.2
