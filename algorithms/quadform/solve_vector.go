package quadform

import (
	"cmp"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/plain"
)

// Vector is a column of two whole numbers.
type Vector struct{ X, Y exact.Number }

func vectorOf(x, y int64) Vector { return Vector{exact.Rationals().Int(x), exact.Rationals().Int(y)} }

// String writes the entries, as in [3, 2].
func (v Vector) String() string { return plain.List(v.X, v.Y) }

// Under returns m·v.
func (v Vector) Under(m exact.Matrix) Vector {
	return Vector{m.A.Mul(v.X).Add(m.B.Mul(v.Y)), m.C.Mul(v.X).Add(m.D.Mul(v.Y))}
}

// Normal returns whichever of ±v has its first entry other than 0 positive.
func (v Vector) Normal() Vector {
	if cmp.Or(v.X.Sign(), v.Y.Sign()) < 0 {
		return Vector{v.X.Neg(), v.Y.Neg()}
	}
	return v
}

// Compare orders vectors by x² + y². Among equals those with y ≥ 0 come first, and then those with the greater x.
func (v Vector) Compare(w Vector) int {
	return cmp.Or(
		v.dot(v).Cmp(w.dot(w)),
		cmp.Compare(min(w.Y.Sign(), 0), min(v.Y.Sign(), 0)),
		w.X.Cmp(v.X))
}

func (v Vector) dot(w Vector) exact.Number { return v.X.Mul(w.X).Add(v.Y.Mul(w.Y)) }

func (v Vector) plus(k exact.Number, w Vector) Vector {
	return Vector{v.X.Add(k.Mul(w.X)), v.Y.Add(k.Mul(w.Y))}
}

// leastUnder returns the least normal vector among the ±mᵏ·v. If m has infinite order, then x² + y² is convex in k.
// Otherwise there are at most three, each next to the others.
func (v Vector) leastUnder(m exact.Matrix) Vector {
	v = v.Normal()
	for _, step := range []exact.Matrix{m, m.Adjugate()} {
		for next := v.Under(step).Normal(); next.Compare(v) < 0; next = v.Under(step).Normal() {
			v = next
		}
	}
	return v
}
