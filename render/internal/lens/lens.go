// Package lens is the camera at work. It splits a view into an exact group
// element, the anchor, and a float Möbius map that is well conditioned at any
// depth, and it clips shapes to the image.
package lens

import (
	"context"
	"math"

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
	l.plain, l.shallow = unit.Float(), ok && greatestExponent(unit) <= floatRange
	l.Local = l.plain
	return l
}

// New returns the lens for a map from the half-plane to offsets. Lines up to margin pixels wide may end just
// outside the image. If previous is for a view nearby, its anchor saves the descent.
func New(
	ctx context.Context, g hecke.Group, whole precise.Mobius, size camera.Size, margin float64, previous *Lens,
) (*Lens, error) {
	l := Round(g, whole, size, reachOf(size, margin))
	prec := max(whole.A.Prec(), whole.B.Prec(), whole.C.Prec(), whole.D.Prec())

	// Scaled so that the image is about the unit disk, and with determinant 1.
	back := whole.Inverse().Mul(precise.Affine(precise.FromComplex(complex(l.Radius, 0), prec), precise.Complex{}))
	back, _ = back.Unimodular()

	if previous != nil && previous.Group == g {
		moved := previous.Anchor.Approx(prec).Inverse().Mul(back)
		if greatestExponent(moved) < greatestExponent(back) {
			l.Anchor, back = previous.Anchor, moved
		}
	}

	back, err := l.descend(ctx, back, prec)
	if err != nil {
		return nil, err
	}

	root := complex(math.Sqrt(l.Radius), 0)
	l.Local = plane.Mobius{A: root, D: 1 / root}.Mul(lowered(back).Float().Inverse())
	return l, nil
}

// reachOf returns the radius of a circle that passes round an image at a margin.
func reachOf(size camera.Size, margin float64) float64 {
	return math.Hypot(float64(size.W), float64(size.H))/2 + margin
}

// lowered scales a map into the half-plane so that it reaches no higher than [highestLocal].
func lowered(m precise.Mobius) precise.Mobius {
	height := max(m.A.Exponent(), m.B.Exponent()) - max(m.C.Exponent(), m.D.Exponent())
	excess := (height - highestLocal) / 2
	if excess <= 0 {
		return m
	}
	return precise.Mobius{A: m.A.Shift(-excess), B: m.B.Shift(-excess), C: m.C.Shift(excess), D: m.D.Shift(excess)}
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

// greatestExponent returns the binary exponent of the greatest entry.
func greatestExponent(m precise.Mobius) int {
	return max(m.A.Exponent(), m.B.Exponent(), m.C.Exponent(), m.D.Exponent())
}
