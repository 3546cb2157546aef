// Package scene describes shapes in the hyperbolic plane, free of any output.
//
// A shape is float geometry inside a frame of high precision, so that it is as
// exact at a width of 1e-300 as in the first view.
package scene

import (
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// Scene is what a topic draws over the layers, in order.
type Scene struct {
	Shapes []Shape
	Dots   []Dot
}

// Role says what something is for; the colour scheme gives each role a colour.
type Role uint8

// The roles.
const (
	Trail Role = iota
	Accent
	Highlight
	Guide
)

// Shape is a chain of arcs, stroked, filled or both. A filled chain is closed,
// and its region is all that lies to the left of every arc's circle.
type Shape struct {
	Frame  *precise.Mobius // from the arcs' plane to the half-plane; nil is the identity
	Arcs   []plane.Arc
	Role   Role
	Fill   float64 // opacity; 0 for none
	Width  float64 // in points; 0 for none
	Dashed bool
	Arrow  bool
}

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

// Dot is a marked point.
type Dot struct {
	Place  Place
	Role   Role
	Radius float64 // in points
	Hollow bool
	Label  string // TeX
	Handle string // the input that dragging the dot edits, if any
}
