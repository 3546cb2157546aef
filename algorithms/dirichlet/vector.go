package dirichlet

import (
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

// vector is the ratios |z|² : Re z : 1 of a point, or a difference of such.
type vector [3]exact.Number

func vectorOf(p exact.Point) vector {
	n, x, w := p.Ratios()
	return vector{n, x, w}
}

// dot is the form that the group keeps. For two points it is a multiple of the cosh of their distance.
func (v vector) dot(o vector) exact.Number {
	return minor(v[0], v[1], o[1], o[2]).Add(minor(v[2], v[1], o[1], o[0]))
}

func (v vector) cross(o vector) vector {
	return vector{minor(v[1], v[2], o[1], o[2]), minor(v[2], v[0], o[2], o[0]), minor(v[0], v[1], o[0], o[1])}
}

// minor returns ad − bc.
func minor(a, b, c, d exact.Number) exact.Number { return exact.Matrix{A: a, B: b, C: c, D: d}.Det() }

// normalTo returns a member's image of the centre, less the centre. Its product with the points on the centre's side
// of their bisector is not negative.
func normalTo(center exact.Point, member exact.Matrix) vector {
	p, c := vectorOf(member.Apply(center)), vectorOf(center)
	return vector{p[0].Sub(c[0]), p[1].Sub(c[1]), p[2].Sub(c[2])}
}

// ends returns the ends of the bisector with a normal, in the order that has the
// centre on the left; nil for ∞. They are the zeros of wt² − 2xt + n.
func (v vector) ends(prec uint) (from, to *precise.Real) {
	n, x, w := v[0].Approx(prec), v[1].Approx(prec), v[2].Approx(prec)
	far := x.Abs().Add(v.dot(v).Neg().Approx(prec).Shift(-1).Sqrt())
	if x.Sign() < 0 {
		far = far.Neg()
	}

	from = new(n.Quo(far))
	if w.Sign() != 0 {
		to = new(far.Quo(w))
	}
	if x.Sign() < 0 {
		return to, from
	}
	return from, to
}

// roughEnds is [vector.ends] in floats. The ends are NaN if the numbers are beyond their range.
func (v vector) roughEnds() (from, to float64) {
	n, x, w := v[0].Float(), v[1].Float(), v[2].Float()
	if !isModerate(n) || !isModerate(x) || !isModerate(w) {
		return math.NaN(), math.NaN()
	}

	root := math.Sqrt(-v.dot(v).Float() / 2)
	if x < 0 {
		return (x - root) / w, n / (x - root)
	}
	return n / (x + root), (x + root) / w
}
