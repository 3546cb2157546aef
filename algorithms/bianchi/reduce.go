package bianchi

import (
	"cmp"
	"context"
	"math"
	"math/cmplx"

	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
)

// Point is the point Z + Hj of upper half-space.
type Point struct {
	Z precise.Complex
	H precise.Real
}

// Float returns p in floats.
func (p Point) Float() space.Point { return space.Point{Z: p.Z.Float(), H: p.H.Float()} }

// WithPrec returns p rounded, or padded, to prec bits.
func (p Point) WithPrec(prec uint) Point { return Point{p.Z.WithPrec(prec), p.H.WithPrec(prec)} }

// Under returns the image of p under a map of determinant 1.
func (p Point) Under(m precise.Mobius) Point {
	below, squared := m.C.Mul(p.Z).Add(m.D), p.H.Mul(p.H)
	scale := precise.FromFloat(1, 53).Quo(below.Norm().Add(m.C.Norm().Mul(squared)))

	above := m.A.Mul(p.Z).Add(m.B).Mul(below.Conj()).Add(m.A.Mul(m.C.Conj()).Scale(squared))
	return Point{above.Scale(scale), p.H.Mul(scale)}
}

// Cosh returns the cosh of the distance from j.
func (p Point) Cosh() precise.Real {
	validate.Must(p.check())
	return p.Z.Norm().Add(p.H.Mul(p.H)).Plus(1).Quo(p.H).Shift(-1)
}

// Need returns a precision at which p stays sharp on its way into the domain. From a height h it may rise to 1/h,
// which magnifies an error in Z by 1/h².
func (p Point) Need() uint {
	validate.Must(p.check())
	return uint(max(0, p.Z.Exponent())+2*max(0, -p.H.Exponent())) + 128
}

// Reduction is the way of a point into the fundamental domain.
type Reduction struct {
	Steps  []Matrix // in the order in which they act
	Matrix Matrix   // their product
	Image  Point

	// AssumesTie says that an inexact point could not be told from one on a face of the domain or over an axis.
	AssumesTie bool
}

// take adds a step, and moves the image by it.
func (reduced *Reduction) take(r Ring, step Matrix) {
	const guardBits = 64

	reduced.Steps = append(reduced.Steps, step)
	reduced.Matrix = r.Product(step, reduced.Matrix)

	image := reduced.Image.Under(r.Mobius(step, reduced.Image.H.Prec()))
	reduced.Image = image.WithPrec(min(image.H.Prec(), image.Need()+guardBits))
}

// tolerance is the least gain for which floats move a point. It is far above their rounding, which keeps a point on the
// boundary from going to and fro.
const tolerance = 1e-12

// Reduce takes a point to the first of its orbit, in this order: the highest; the least |z|; for D = −4 the greatest
// Re z, and for D = −3 the greatest Re(z/(1+w)); the least Im z; the least Re z.
//
// The point is taken to be approximate, so numbers within about 1e-12 count as equal. [ExactPoint.Reduce] has no such
// tolerance.
func (r Ring) Reduce(ctx context.Context, p Point) (Reduction, error) {
	reduced, err := r.climb(ctx, p)
	if err != nil {
		return reduced, err
	}

	if step, moves := r.settle(reduced.Image); moves {
		reduced.take(r, step)
	}
	return reduced, nil
}

// climb is Kalker's Algorithms 5.5, 6.18 and 6.41: translate by the nearest element,
// and lift the point over a hemisphere that it lies beneath, until there is none.
func (r Ring) climb(ctx context.Context, p Point) (Reduction, error) {
	if err := cmp.Or(r.checkPrincipal(), p.check()); err != nil {
		return Reduction{}, err
	}

	reduced := Reduction{Matrix: Identity(), Image: p.WithPrec(p.Need())}
	for ctx.Err() == nil {
		if z := reduced.Image.Z; !r.nearCell(z.Float()) {
			reduced.take(r, Translation(r.Nearest(z).Neg()))
		}

		lift, ok := r.lift(reduced.Image.Float())
		if !ok {
			break
		}
		reduced.take(r, lift)
	}
	return reduced, ctx.Err()
}

// nearCell reports whether z is in the cell, or within the tolerance of it.
func (r Ring) nearCell(z complex128) bool {
	for _, x := range r.neighbours() {
		if !(math.Abs(real(z*cmplx.Conj(x))) <= plane.Norm(x)/2+tolerance) {
			return false
		}
	}
	return true
}

// leastHeight returns a height that all of the domain lies above, by Hermite's constant.
func (r Ring) leastHeight() float64 { return math.Sqrt(2 / max(3, float64(-r))) }

// lift returns a matrix that raises a point, if there is one. It divides the height by
// |cτ + d|² + |c|²h², so the best (c, d) is a shortest vector of a lattice of rank 4,
// and is coprime because the ring is principal.
func (r Ring) lift(p space.Point) (Matrix, bool) {
	if r.IsEuclidean() {
		return inversion(), p.Dot(p) < 1-tolerance
	}
	// A lower point is lifted as one at this height would be, which keeps the search small.
	h, least := max(p.H, r.leastHeight()/2), 1-tolerance
	var best [2]Small
	r.Within(0, 1/h, nil, func(c Small) bool {
		along, up := r.Float(c)*p.Z, plane.Norm(r.Float(c))*h*h
		if c == (Small{}) || up > least {
			return true
		}
		return r.Within(-along, math.Sqrt(least-up), nil, func(d Small) bool {
			if length := plane.Norm(along+r.Float(d)) + up; length < least {
				least, best = length, [2]Small{c, d}
			}
			return true
		})
	})
	return r.Complete(best[0].Element(), best[1].Element())
}
