// Package halfplane measures the upper half-plane, with the curvature −1: distances, midpoints and bisectors,
// the maps to its other models, and inversion in a circle. It also holds the geometry of the whole plane behind
// these: generalized disks and their images, the cross ratio, and the bases of lattices.
//
// Results are balls. Each part of each is exactly 0, or has the significant digits that were asked for, unless the
// limit on precision comes first. Where that limit leaves a case undecided, the result lists what it has assumed.
package halfplane

import (
	"cmp"
	"context"
	"errors"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/internal/certain"
)

// Segment is the piece of a geodesic between two points.
type Segment struct {
	Distance ball.Real
	Midpoint ball.Complex
	Geodesic [2]Point // the ends of the whole geodesic, the one beyond the first point first
	Bisector [2]Point // the ends of the perpendicular bisector, from left to right as seen from the first point
	Assumed  []string // clauses such as "the geodesic is vertical"

	// CrossRatio is that of the first point, the end beyond the second, the other end and the second point.
	// Its logarithm is the distance.
	CrossRatio Quantity
}

// Point is a point of the plane, or ∞.
type Point struct {
	Z        ball.Complex
	Infinite bool
}

// The reasons for which [Between] refuses.
var (
	ErrOutside   = errors.New("the point must lie above the real axis")
	ErrSamePoint = errors.New("the two points are the same, or nearer than the limit on precision tells apart")
)

// Between returns the segment from one point above the real axis to another.
func Between(ctx context.Context, from, to computable.Number, digits int) (Segment, error) {
	sheet := certain.NewSheet(ctx, from.Field())
	z, w := sheet.Input(from), sheet.Input(to)

	for _, point := range []*certain.Value{z, w} {
		if sign, _ := point.Im().TrySign(); sign <= 0 {
			return Segment{}, cmp.Or(sheet.Err(), ErrOutside)
		}
	}

	p := pair{z: z, w: w, gap: w.Sub(z).Settled()}
	if mayVanish(p.gap) {
		return Segment{}, cmp.Or(sheet.Err(), ErrSamePoint)
	}

	// sinh(d/2) = |w − z|/(2√(Im z·Im w))
	sinh := p.gap.Norm().Quo(p.heightProduct()).Sqrt().Half()
	cosh := sinh.Square().Add(sheet.Int(1)).Sqrt()

	segment := Segment{
		Distance: sinh.Add(cosh).Log().Times(2).Digits(digits).Re,
		Midpoint: p.midpoint().Digits(digits),
		Geodesic: p.geodesic().ends("the geodesic is vertical", digits),
		Bisector: p.bisector().ends("the bisector is vertical", digits),
	}

	// e^d = cosh d + sinh d, with cosh d = 1 + excess
	excess := p.gap.Norm().Quo(p.heightProduct()).Half()
	segment.CrossRatio = quantity(excess.Plus(1).Add(excess.Mul(excess.Plus(2)).Sqrt()), digits)

	segment.Assumed = sheet.Assumed()
	return segment, sheet.Err()
}

// pair is two points, and the second less the first.
type pair struct{ z, w, gap *certain.Value }

func (p pair) heightSum() *certain.Value     { return p.z.Im().Add(p.w.Im()) }
func (p pair) heightProduct() *certain.Value { return p.z.Im().Mul(p.w.Im()) }

// mirrorNorm returns the square of the distance from z to the conjugate of w.
func (p pair) mirrorNorm() *certain.Value { return p.gap.Re().Square().Add(p.heightSum().Square()) }

func (p pair) midpoint() *certain.Value {
	re := p.z.Re().Mul(p.w.Im()).Add(p.w.Re().Mul(p.z.Im())).Settled()
	im := p.heightProduct().Mul(p.mirrorNorm()).Sqrt()
	return re.PlusI(im).Quo(p.heightSum())
}

// line is the geodesic a|u|² − 2b·Re u + c = 0, with root = √(b² − ac) from a formula that cannot cancel.
type line struct{ a, b, c, root *certain.Value }

func (p pair) geodesic() line {
	return line{
		a:    p.gap.Re(),
		b:    p.gap.Dot(p.z.Add(p.w).Settled()).Half().Settled(),
		c:    p.z.Re().Mul(p.w.Norm()).Sub(p.w.Re().Mul(p.z.Norm())).Settled(),
		root: p.gap.Norm().Mul(p.mirrorNorm()).Sqrt().Half(),
	}
}

// bisector returns the line on which |u − z|²·Im w = |u − w|²·Im z.
func (p pair) bisector() line {
	return line{
		a:    p.gap.Im(),
		b:    p.z.Re().Mul(p.w.Im()).Sub(p.w.Re().Mul(p.z.Im())).Settled(),
		c:    p.w.Im().Mul(p.z.Norm()).Sub(p.z.Im().Mul(p.w.Norm())).Settled(),
		root: p.gap.Norm().Mul(p.heightProduct()).Sqrt(),
	}
}

// ends returns (b − root)/a and (b + root)/a. The assumption is that a is 0.
func (l line) ends(assumption string, digits int) [2]Point {
	finite := func(x *certain.Value) Point { return Point{Z: x.Digits(digits)} }

	if l.a.Vanishes(assumption) {
		foot := finite(l.c.Quo(l.b).Half())
		if l.b.Sign(assumption) > 0 {
			return [2]Point{foot, {Infinite: true}}
		}
		return [2]Point{{Infinite: true}, foot}
	}

	minus, plus := l.b.Sub(l.root), l.b.Add(l.root)
	return [2]Point{
		finite(minus.Quo(l.a).Or(l.c.Quo(plus))),
		finite(plus.Quo(l.a).Or(l.c.Quo(minus))),
	}
}
