// Package scene describes shapes in the hyperbolic plane, free of any output.
//
// A shape is float geometry inside a frame of high precision, so that it is as
// exact at a width of 1e-300 as in the first view.
package scene

import (
	"fmt"
	"image/color"
	"math/cmplx"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/internal/enum"
)

// Scene is what a topic draws over the layers, in order.
type Scene struct {
	Shapes []Shape
	Dots   []Dot
	Labels []Label

	Caption string // TeX, at the top of the picture
	Adrift  bool   // a member of the group has moved the scene, so the plane's scale and names are left out
	Motion  Motion // how it changes with time

	// PairName returns, as TeX, the member that takes a side with a [Shape.Pair] to its partner. It may be nil.
	PairName func(pair int) string

	// PairLabel returns, as TeX, what a pair with a number from 1 has in place of its letter. It may be nil.
	PairLabel func(number int) string

	Unnumbered []Place // where a [Label.Counted] would stand, if it were not far too small

	Flow     *precise.Mobius      // moves the layers, but not the scene; nil for none
	Inset    *Scene               // what lies in its unit disk is shown in a corner
	Coloring Coloring             // of the tiles, beneath the layers; nil for none
	Colors   map[Role]color.NRGBA // in place of the scheme's
	Tree     *Tree                // decorates the tree dual to the Farey tessellation; nil for none
}

// Motion says how much of a picture changes as it plays. On the screen labels dodge only what stays, so that they
// do not jump about.
type Motion uint8

// The kinds of motion.
const (
	Still    Motion = iota
	Stepping        // shapes, dots and labels that have no name move over the layers
	Sweeping        // the layers move too, or the camera does
)

// Coloring gives a role to each tile, as anchor·T^n₀·S·T^n₁·…. What it returns is safe for concurrent use.
type Coloring func(anchor exact.Matrix) func(n []float64) Role

// Moving returns the flow, which may be the identity.
func (s Scene) Moving() precise.Mobius {
	if s.Flow == nil {
		return precise.FromMobius(plane.Identity(), 64)
	}
	return *s.Flow
}

// Role says what something is for; the colour scheme gives each role a colour.
type Role uint32

// The roles.
const (
	Trail Role = iota
	Accent
	Highlight
	Guide
	Structure // what belongs to the fundamental domain
	Text
	Paper // hides what lies behind
	firstOfSeries
)

// Series returns the role of the k'th of several like things, from 0, which
// their colours tell apart.
func Series(k int) Role {
	if k < 0 {
		panic(fmt.Sprintf("scene: the place in a series is %d, and must not be negative", k))
	}

	return firstOfSeries + Role(k)
}

// InSeries is the inverse of [Series].
func (r Role) InSeries() (k int, ok bool) { return int(r) - int(firstOfSeries), r >= firstOfSeries }

// Shape is a chain of arcs, stroked, filled or both. A filled chain is closed,
// and its region lies to its left. A view that is wholly inside it is filled only
// if the region is convex.
type Shape struct {
	Frame  *precise.Mobius // from the arcs' plane to the half-plane; nil is the identity
	Arcs   []plane.Arc
	Role   Role
	Fill   float64 // opacity; 0 for none
	Width  float64 // in points; 0 for none
	Dashed bool
	Faint  bool
	Arrow  bool
	Handle string // what dragging its outline edits, if anything

	Watched bool // the overview shows it, as it does a trail

	Name     string // in plain text, for a file that people edit; given to what a user has drawn
	Dash     Dash   // if it is not Dashed
	Backward bool   // the arrow points against the arcs
	Tight    bool   // the arrow is small, and is drawn however little of the line it leaves
	Normals  Side   // on which short strokes stand, to show the direction of the arcs
	Pair     int    // n from 1 for a side of a domain, and −n for the side that it is paired with; otherwise 0
}

// Dash is the pattern of a line.
type Dash uint8

// The patterns.
const (
	Solid Dash = iota
	Dashed
	Dotted
	LongDashed
)

// String returns the pattern's name in a figure file.
func (d Dash) String() string { return enum.Name(d, "solid", "dashed", "dotted", "long") }

// Side is a side of a curve, for one who walks along it.
type Side uint8

// The sides.
const (
	Neither Side = iota
	Left
	Right
)

// String returns the side's name in a figure file.
func (s Side) String() string { return enum.Name(s, "none", "left", "right") }

// Place is the image of Z under Frame.
type Place struct {
	Frame *precise.Mobius // nil is the identity
	Z     complex128
}

// At returns the place of z, with all its precision.
func At(z precise.Complex) Place {
	frame := precise.Affine(precise.FromComplex(1, 53), z)
	return Place{Frame: &frame}
}

// Under returns the image of the place under m, or false if that is ∞.
func (p Place) Under(m precise.Mobius) (precise.Complex, bool) {
	if p.Frame != nil {
		m = m.Mul(*p.Frame)
	}
	if cmplx.IsInf(p.Z) {
		m.B, m.D = m.A, m.C
		return m.Apply(precise.Complex{})
	}
	return m.Apply(precise.FromComplex(p.Z, 53))
}

// Float returns the place in floats, as ∞ if it is beyond their range.
func (p Place) Float() complex128 {
	if p.Frame == nil {
		return p.Z
	}
	if z, finite := p.Under(precise.FromMobius(plane.Identity(), 53)); finite && z.Exponent() < 500 {
		return z.Float()
	}
	return plane.Infinity()
}

// Label is text that is written only where it has room.
type Label struct {
	Place   Place
	Text    string // TeX
	Literal bool   // Text is not TeX, and is written as it is
	Role    Role
	Within  float64    // if above 0, the text fits the circle of this radius about the place, in its frame
	Toward  complex128 // the direction, with y upward, in which it stands off the place or that circle's rim; or 0
	Outside bool       // or else it stands outside the boundary, on which the place lies
	Size    float64    // in points; 0 for the usual
	Fixed   bool       // it is written even over another label
	Backed  bool       // it is written on a patch of the background
	Boxed   bool       // a line of its own colour runs round it
	Counted bool       // it is a number, and the reader is told how many such have no room
	Handle  string     // what dragging it edits, if anything

	Name     string  // as for a shape
	Along    *Shape  // if not nil, it stands beside what is seen of this, and not at the place
	Inside   *Shape  // if not nil, it stands within this if there is room
	Anchored bool    // it keeps to Toward, though another direction be clearer
	Clear    float64 // the radius in points of a dot at the place
	FontSize float64 // in printer's points on paper, in place of Size and the style's; 0 for none
}

// Dot is a marked point.
type Dot struct {
	Place  Place
	Role   Role
	Radius float64 // in points; 0 for a handle, or a watch on a shape, that is not drawn
	Hollow bool
	Label  string // TeX
	Handle string // the input that dragging the dot edits, if any
	Name   string // as for a shape

	Watch  Watch
	Marker string // TeX for when it is out of sight, if its label and its place do not give its name and value
}

// Watch says whether a dot is to be kept in sight.
type Watch uint8

// The kinds of watch.
const (
	Unwatched Watch = iota
	Standing        // a start or a goal
	Moving          // what the steps carry along, and a camera may follow
)

// Watched returns the dot with a watch on it.
func (d Dot) Watched(w Watch) Dot {
	d.Watch = w
	return d
}
