package plane

import (
	"math"
	"math/cmplx"
)

// Arc is a directed piece of a circle or a line: the image of the interval
// [0, 1] under a Möbius map of determinant 1. It may reach or pass through ∞,
// and its image under any Möbius map is again an Arc.
type Arc struct{ Map Mobius }

// ArcThrough returns the arc that runs from one point through a second to a third.
func ArcThrough(from, via, to complex128) Arc {
	// t/(1−t) takes 0, ½, 1 to 0, 1, ∞.
	return Arc{Through(from, via, to).Mul(Mobius{1, 0, -1, 1}).Unimodular()}
}

// Segment returns the straight arc between two distinct finite points.
func Segment(from, to complex128) Arc {
	return Arc{Mobius{to - from, from, 0, 1}.Unimodular()}
}

// Circle returns the circle as two arcs, counter-clockwise, so that its disk
// lies to their left.
func Circle(center complex128, radius float64) []Arc {
	r := complex(radius, 0)
	return []Arc{
		ArcThrough(center+r, center+1i*r, center-r),
		ArcThrough(center-r, center-1i*r, center+r),
	}
}

// Horizontal returns the line Im z = height as two arcs, left to right, so that
// the half-plane above lies to their left.
func Horizontal(height float64) []Arc {
	z := complex(0, height)
	return []Arc{ArcThrough(Infinity(), z-1, z), ArcThrough(z, z+1, Infinity())}
}

// At returns the point with parameter t.
func (a Arc) At(t float64) complex128 { return a.Map.Apply(complex(t, 0)) }

// Part returns the piece between the distinct parameters s and t.
func (a Arc) Part(s, t float64) Arc {
	return Arc{a.Map.Mul(Segment(complex(s, 0), complex(t, 0)).Map)}
}

// Under returns the image of the arc under m, whose determinant must be 1.
func (a Arc) Under(m Mobius) Arc { return Arc{m.Mul(a.Map)} }

// Turn returns the angle through which the tangent turns between the parameters
// s and t, counter-clockwise if positive. The piece must not meet ∞.
func (a Arc) Turn(s, t float64) float64 {
	m := a.Map
	return 2 * cmplx.Phase((m.C*complex(s, 0)+m.D)/(m.C*complex(t, 0)+m.D))
}

// Geodesic returns the hyperbolic segment between two distinct points of the
// upper half-plane or its boundary.
func Geodesic(from, to complex128) Arc {
	switch {
	case cmplx.IsInf(from):
		return ArcThrough(from, to+complex(0, math.Max(1, imag(to))), to)
	case cmplx.IsInf(to):
		return ArcThrough(from, from+complex(0, math.Max(1, imag(from))), to)
	}
	// Halfway across, the circle's height y has y² = (y₁² + y₂²)/2 + (Δx/2)².
	half := (real(to) - real(from)) / 2
	y := math.Sqrt((imag(from)*imag(from)+imag(to)*imag(to))/2 + half*half)
	return ArcThrough(from, complex(real(from)+half, y), to)
}

// Polygon returns the sides of the hyperbolic polygon with the given vertices.
func Polygon(vertices ...complex128) []Arc {
	sides := make([]Arc, len(vertices))
	for k, v := range vertices {
		sides[k] = Geodesic(v, vertices[(k+1)%len(vertices)])
	}
	return sides
}

// Distance returns the hyperbolic distance, for curvature −1, between two
// points of the upper half-plane.
func Distance(z, w complex128) float64 {
	return 2 * math.Asinh(cmplx.Abs(z-w)/(2*math.Sqrt(imag(z))*math.Sqrt(imag(w))))
}

// Outline returns the straight sides of the polygon with the given corners.
func Outline(corners ...complex128) []Arc {
	sides := make([]Arc, len(corners))
	for k, c := range corners {
		sides[k] = Segment(c, corners[(k+1)%len(corners)])
	}
	return sides
}

// HalfPlane returns the edge of the part of the upper half-plane that lies to the
// left of the geodesic between two points of its boundary.
func HalfPlane(from, to complex128) []Arc {
	via := (from + to) / 2
	switch {
	case cmplx.IsInf(from):
		via = to + 1
	case cmplx.IsInf(to):
		via = from - 1
	case real(from) < real(to):
		via = Infinity()
	}
	return []Arc{Geodesic(from, to), ArcThrough(to, via, from)}
}
