// Package topograph walks on the topograph of a binary quadratic form over Z, as in the first lecture of Conway's
// The Sensual (Quadratic) Form. The tree has a region for each primitive vector up to sign, which bears the form's
// value there, and an edge for each basis. Every form but 0 has one landmark: a well, a river, a lake, two lakes
// or a weir.
package topograph

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
)

// Kind is the landmark of a topograph.
type Kind string

// The landmarks, with the discriminants that have them.
const (
	SimpleWell Kind = "simple well" // negative: a vertex, away from which the values grow in size
	DoubleWell Kind = "double well" // negative: an edge with no arrow, away from which they do
	River      Kind = "river"       // positive and no square: an endless periodic path between the two signs
	Lake       Kind = "lake"        // 0: a region with the value 0, and one value all round it
	TwoLakes   Kind = "two lakes"   // a square: a river joins them
	Weir       Kind = "weir"        // a square: the two lakes share an edge
)

// ErrZeroForm is the error for the one form that has no landmark.
var ErrZeroForm = errors.New("the form 0 has the value 0 in every region, so its topograph has no well, river or shore")

// Topograph is a form's values on the tree.
type Topograph struct {
	Kind Kind

	// Base is an edge at the landmark. It ends at a simple well, is a double well or a weir, or has the one lake on
	// its right. On a river it has the positive side on its left, and is the reduced form's edge or leaves a lake.
	Base Edge

	// Reduction is the way down. Its matrix is that of an edge at the well, on the river or on a shore.
	Reduction quadform.Reduction

	a, b, c *big.Int
	root    *big.Int // ⌊√|D|⌋
}

// New finds the landmark of a form over Z.
func New(ctx context.Context, f quadform.Form) (Topograph, error) {
	reduction, err := quadform.Gauss(ctx, f)
	if err != nil {
		return Topograph{}, err
	}
	if f.A.IsZero() && f.B.IsZero() && f.C.IsZero() {
		return Topograph{}, ErrZeroForm
	}

	disc := whole(f.Disc())
	t := Topograph{Reduction: reduction, a: whole(f.A), b: whole(f.B), c: whole(f.C)}
	t.root = new(big.Int).Sqrt(new(big.Int).Abs(disc))
	t.Kind, t.Base = landmark(t.EdgeOf(reduction.Matrix), disc.Sign())
	return t, nil
}

// landmark tells the kind and the base from the edge of the reduced form, and the sign of the discriminant.
func landmark(e Edge, discSign int) (Kind, Edge) {
	switch {
	case e.IsDoubleWell():
		return DoubleWell, e
	case discSign < 0 && e.B.Sign() == e.A.Sign():
		return SimpleWell, e.Reversed()
	case discSign < 0:
		return SimpleWell, e
	case e.IsRiver():
		return River, e.Downstream()
	case e.IsWeir():
		return Weir, e
	case discSign == 0 && e.A.Sign() == 0:
		return Lake, e.Reversed()
	case discSign == 0:
		return Lake, e
	}

	// The form is (0, n, C) with 0 < C < n, so the value before C on the shore is negative.
	return TwoLakes, e.RoundLeft(neg(one)).RoundRight(one)
}

func whole(x exact.Number) *big.Int {
	n, _ := x.BigInt()
	return n
}

// Value returns the form's value at a vector.
func (t Topograph) Value(v Vector) *big.Int {
	return add(mul(add(mul(t.a, v.X), mul(t.b, v.Y)), v.X), mul(t.c, mul(v.Y, v.Y)))
}

// Edge returns the edge between two neighbouring regions, as it is walked with the first on the left.
func (t Topograph) Edge(left, right Vector) Edge {
	if det(left, right).Sign() < 0 {
		right = right.neg()
	}

	a, c := t.Value(left), t.Value(right)
	return Edge{left, right, a, sub(t.Value(left.plus(one, right)), add(a, c)), c}
}

// EdgeOf returns the edge between the columns of a member of the modular group.
func (t Topograph) EdgeOf(m exact.Matrix) Edge {
	return t.Edge(Vector{whole(m.A), whole(m.C)}, Vector{whole(m.B), whole(m.D)})
}
