// Package lens is the camera at work. It splits a view into an exact group
// element, the anchor, and a float Möbius map that is well conditioned at any
// depth, and it clips shapes to the image.
package lens

import (
	"context"
	"math"
	"math/cmplx"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Lens maps to offsets from the image's centre, in pixels with y upward.
type Lens struct {
	Group  hecke.Group
	Size   camera.Size
	Anchor exact.Matrix // a tile in or beside the view
	Local  plane.Mobius // the view's map times Anchor, with determinant 1
	Radius float64      // of the circle to which shapes are clipped

	whole   precise.Mobius
	plain   plane.Mobius
	shallow bool // plain resolves a pixel
}

// highestLocal caps the height of the view in the anchor's cusp, as a power of
// two. Far below it the tiles are already thinner than a pixel throughout.
const highestLocal = 60

// Round returns a lens without an anchor, which clips to a circle about 0.
func Round(g hecke.Group, m precise.Mobius, size camera.Size, radius float64) *Lens {
	l := &Lens{Group: g, Size: size, Anchor: g.Identity(), Radius: radius, whole: m}
	unit, ok := m.Unimodular()
	l.plain, l.shallow = unit.Float(), ok && size2(unit) <= floatRange
	l.Local = l.plain
	return l
}

// New returns the lens for a map from the half-plane to offsets. Lines up to margin pixels wide may end just
// outside the image. If previous is for a view nearby, its anchor saves the
// descent.
func New(ctx context.Context, g hecke.Group, whole precise.Mobius, size camera.Size, margin float64, previous *Lens) (*Lens, error) {
	l := Round(g, whole, size, math.Hypot(float64(size.W), float64(size.H))/2+margin)
	prec := max(whole.A.Prec(), whole.B.Prec(), whole.C.Prec(), whole.D.Prec())
	// Scaled so that the image is about the unit disk, and with determinant 1.
	back := l.whole.Inverse().Mul(precise.Affine(precise.FromComplex(complex(l.Radius, 0), prec), precise.Complex{}))
	back, _ = back.Unimodular()
	if previous != nil && previous.Group == g {
		if moved := previous.Anchor.Approx(prec).Inverse().Mul(back); size2(moved) < size2(back) {
			l.Anchor, back = previous.Anchor, moved
		}
	}
	back, err := l.descend(ctx, back, prec)
	if err != nil {
		return nil, err
	}
	height := max(back.A.Exponent(), back.B.Exponent()) - max(back.C.Exponent(), back.D.Exponent())
	if excess := (height - highestLocal) / 2; excess > 0 {
		back = precise.Mobius{A: back.A.Shift(-excess), B: back.B.Shift(-excess), C: back.C.Shift(excess), D: back.D.Shift(excess)}
	}
	root := complex(math.Sqrt(l.Radius), 0)
	l.Local = plane.Mobius{A: root, D: 1 / root}.Mul(back.Float().Inverse())
	return l, nil
}

// Plain returns the view's map without the anchor, with determinant 1. In a deep
// view floats do not resolve it.
func (l *Lens) Plain() plane.Mobius { return l.plain }

// Whole returns the view's map at full precision.
func (l *Lens) Whole() precise.Mobius { return l.whole }

// Onto returns a lens for the same image, without an anchor, that has another map with determinant 1.
func (l *Lens) Onto(m plane.Mobius) *Lens {
	return &Lens{
		Group: l.Group, Size: l.Size, Anchor: l.Group.Identity(), Local: m, Radius: l.Radius,
		whole: precise.FromMobius(m, 64), plain: m, shallow: true,
	}
}

// Offset returns the offset of a place. It reports false if that is infinitely
// or absurdly far away.
func (l *Lens) Offset(p scene.Place) (complex128, bool) {
	if p.Frame == nil && l.shallow {
		offset := l.plain.Apply(p.Z)
		return offset, plane.Norm(offset) < 1e36
	}
	offset, finite := p.Under(l.whole)
	if !finite || offset.Exponent() > 60 {
		return 0, false
	}
	return offset.Float(), true
}

// floatRange is the binary exponent of the greatest entry that floats will do for.
const floatRange = 16

// size2 returns the binary exponent of the greatest entry.
func size2(m precise.Mobius) int {
	return max(m.A.Exponent(), m.B.Exponent(), m.C.Exponent(), m.D.Exponent())
}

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
