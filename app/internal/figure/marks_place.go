package figure

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/geometry/plane"
)

// halfTurn is z ↦ −z. It takes the lower half-plane to the upper one and back, and keeps the sense of a curve.
var halfTurn = plane.Mobius{A: 1i, D: -1i}

// locate returns the mark's points in a frame, a real affine map in which floats resolve them.
func (m Mark) locate(ctx context.Context, g hecke.Group, prec uint) (precise.Mobius, []complex128, error) {
	wanted := m.Kind.Points()
	if len(m.Points) < wanted || len(m.Points) > wanted && m.Kind != PolygonMark {
		return precise.Mobius{}, nil, fmt.Errorf("it needs %d in its list of points, and has %d", wanted, len(m.Points))
	}

	typed, err := m.approximate(ctx, g, prec)
	if err != nil {
		return precise.Mobius{}, nil, err
	}
	frame := frameAround(typed, prec)

	points := make([]complex128, len(typed))
	for k, z := range typed {
		points[k] = plane.Infinity()
		if z != nil {
			points[k] = z.Sub(frame.B).Quo(frame.A).Float()
		}

		if k > 0 && (points[k] == points[k-1] || points[k] == points[0]) {
			return frame, nil, errors.New("two of its points are the same")
		}
	}
	return frame, points, nil
}

// approximate works out the mark's points, with nil for ∞.
func (m Mark) approximate(ctx context.Context, g hecke.Group, prec uint) ([]*precise.Complex, error) {
	points := make([]*precise.Complex, len(m.Points))
	for k, text := range m.Points {
		number, err := read.Number(g, text)
		if err != nil {
			return nil, err
		}
		if number.IsInfinity() {
			continue
		}

		z, err := number.Approximate(ctx, prec)
		if err != nil {
			return nil, err
		}
		points[k] = &z
	}
	return points, nil
}

// frameAround returns the real affine map that takes 0 beneath the first finite point, and whose unit reaches all.
func frameAround(points []*precise.Complex, prec uint) precise.Mobius {
	finite := slices.DeleteFunc(slices.Clone(points), func(z *precise.Complex) bool { return z == nil })

	var origin, scale precise.Real
	for _, z := range finite {
		origin = finite[0].Re
		scale = slices.MaxFunc([]precise.Real{scale, z.Re.Sub(origin).Abs(), z.Im.Abs()}, precise.Real.Cmp)
	}
	if scale.Sign() == 0 {
		scale = precise.FromFloat(1, prec)
	}
	return precise.Affine(precise.Complex{Re: scale}, precise.Complex{Re: origin})
}

// curve returns the arcs of a geodesic, a horocycle, a polygon or a disk.
func (k MarkKind) curve(points []complex128) ([]plane.Arc, error) {
	first, second := points[0], points[1]

	switch k {
	case DiskMark:
		if cmplx.IsInf(first) || cmplx.IsInf(second) {
			return nil, errors.New("its points must be finite")
		}
		return plane.Circle(first, cmplx.Abs(second-first)), nil

	case HorocycleMark:
		return horocycleThrough(first, second)

	case GeodesicMark:
		arcs, err := polygonThrough(points)
		if err != nil {
			return nil, err
		}
		return arcs[:1], nil
	}
	return polygonThrough(anticlockwise(points))
}

func horocycleThrough(center, z complex128) ([]plane.Arc, error) {
	if !(imag(z) > 0) || cmplx.IsInf(z) || imag(center) != 0 && !cmplx.IsInf(center) {
		return nil, errors.New("its first point must be real or oo, and its second above the real axis")
	}
	if cmplx.IsInf(center) {
		return plane.Horizontal(imag(z)), nil
	}

	radius := plane.Norm(z-center) / (2 * imag(z))
	return plane.Circle(center+complex(0, radius), radius), nil
}

func isAnyBelow(points []complex128) bool {
	return slices.ContainsFunc(points, func(z complex128) bool { return imag(z) < 0 })
}

// polygonThrough returns the sides of a hyperbolic polygon. Geodesics below the real axis are the mirror images of
// those above.
func polygonThrough(corners []complex128) ([]plane.Arc, error) {
	if !isAnyBelow(corners) {
		return plane.Polygon(corners...), nil
	}

	turned := make([]complex128, len(corners))
	for k, z := range corners {
		if imag(z) > 0 && !cmplx.IsInf(z) {
			return nil, errors.New("its points lie on both sides of the real axis")
		}
		turned[k] = -z
	}

	sides := plane.Polygon(turned...)
	for k, side := range sides {
		sides[k] = side.Under(halfTurn)
	}
	return sides, nil
}

// anticlockwise returns the corners of a hyperbolic polygon in that order. Its sides are straight in Klein's model, so
// there the shoelace formula gives the sense.
func anticlockwise(corners []complex128) []complex128 {
	klein := func(z complex128) complex128 {
		w := plane.Cayley().Apply(complex(real(z), math.Abs(imag(z))))
		return 2 * w / complex(1+plane.Norm(w), 0)
	}

	area := 0.0
	for k, z := range corners {
		area += imag(cmplx.Conj(klein(z)) * klein(corners[(k+1)%len(corners)]))
	}

	ordered := slices.Clone(corners)
	if (area < 0) != isAnyBelow(corners) {
		slices.Reverse(ordered)
	}
	return ordered
}

// endsOfGeodesic returns the ends on the boundary of the geodesic through two points, in their order.
func endsOfGeodesic(z, w complex128) (behind, ahead complex128) {
	switch {
	case cmplx.IsInf(z):
		return z, complex(real(w), 0)
	case cmplx.IsInf(w):
		return complex(real(z), 0), w
	case real(z) == real(w) && math.Abs(imag(z)) < math.Abs(imag(w)):
		return complex(real(z), 0), plane.Infinity()
	case real(z) == real(w):
		return plane.Infinity(), complex(real(z), 0)
	}

	// Measured from Re z, the ends multiply to −(Im z)², which gives the nearer one without cancellation.
	run := real(w) - real(z)
	center := (run*run + imag(w)*imag(w) - imag(z)*imag(z)) / (2 * run)
	far := center + math.Copysign(math.Hypot(center, imag(z)), center)
	near := -imag(z) * imag(z) / far

	if far > near == (run > 0) {
		return complex(real(z)+near, 0), complex(real(z)+far, 0)
	}
	return complex(real(z)+far, 0), complex(real(z)+near, 0)
}

// wholeGeodesic returns the geodesic through two points from end to end, on their side of the real axis.
func wholeGeodesic(z, w complex128) []plane.Arc {
	behind, ahead := endsOfGeodesic(z, w)
	if imag(z) < 0 || imag(w) < 0 {
		return []plane.Arc{plane.Geodesic(-behind, -ahead).Under(halfTurn)}
	}
	return []plane.Arc{plane.Geodesic(behind, ahead)}
}
