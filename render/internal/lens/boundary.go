package lens

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
)

// Boundary describes the image of the real axis near the image's centre.
type Boundary struct {
	Nearest   complex128 // its point nearest to the centre
	Inward    complex128 // the unit normal there
	Curvature float64    // positive if the plane is inside a circle
}

// Boundary returns the image of the real axis.
func (l *Lens) Boundary() Boundary {
	// Im((Ap+B)·conj(Cp+D)) is positive just where p is in the plane.
	m := l.Local.Inverse()
	gradient := 1i * (cmplx.Conj(m.A)*m.D - m.B*cmplx.Conj(m.C))
	b := Boundary{Inward: 1i, Curvature: -2 * imag(m.A*cmplx.Conj(m.C))}

	slope := cmplx.Abs(gradient)
	if slope > 1e-9 {
		b.Inward = gradient / complex(slope, 0)
	}
	b.Nearest = -b.Inward * complex(2*imag(m.B*cmplx.Conj(m.D))/(slope+1), 0)
	return b
}

// Form is a quicker [Boundary.Depth] that is right to first order at the boundary.
func (b Boundary) Form(offset complex128) float64 {
	p := offset - b.Nearest
	return real(p)*real(b.Inward) + imag(p)*imag(b.Inward) - b.Curvature*plane.Norm(p)/2
}

// Depth returns the distance in pixels from an offset to the boundary, negative
// outside the plane.
func (b Boundary) Depth(offset complex128) float64 {
	form := b.Form(offset)
	return 2 * form / (1 + math.Sqrt(max(0, 1-2*b.Curvature*form)))
}

// Inner returns the map that takes the half-plane to the offsets deeper than
// depth. It reports false if there are none.
func (b Boundary) Inner(depth float64) (plane.Mobius, bool) {
	const reach = 1000 // pixels for each unit along the axis

	left := 1 - b.Curvature*depth
	bend := plane.Mobius{A: -1i * b.Inward * reach, C: complex(0, -reach*b.Curvature/left/2), D: 1}.Unimodular()
	return plane.Mobius{A: 1, B: b.Nearest + b.Inward*complex(depth, 0), D: 1}.Mul(bend), left > 0
}
