package topograph

import (
	"context"
	"fmt"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/euclid"
)

// Vector is a pair of coprime integers. With its negative it names a region, that of the cusp X/Y.
type Vector struct{ X, Y *big.Int }

// Lax returns whichever of ±v has Y > 0, or else (1, 0).
func (v Vector) Lax() Vector {
	if v.Y.Sign() < 0 || v.Y.Sign() == 0 && v.X.Sign() < 0 {
		return v.neg()
	}
	return v
}

// SameRegion reports whether v = ±w.
func (v Vector) SameRegion(w Vector) bool {
	return v.X.CmpAbs(w.X) == 0 && v.Y.CmpAbs(w.Y) == 0 && v.X.Sign()*v.Y.Sign() == w.X.Sign()*w.Y.Sign()
}

// String writes the vector, as in (3, -2).
func (v Vector) String() string { return fmt.Sprintf("(%v, %v)", v.X, v.Y) }

func (v Vector) neg() Vector { return Vector{neg(v.X), neg(v.Y)} }

// plus returns v + nw.
func (v Vector) plus(n *big.Int, w Vector) Vector {
	return Vector{add(v.X, mul(n, w.X)), add(v.Y, mul(n, w.Y))}
}

func det(v, w Vector) *big.Int { return sub(mul(v.X, w.Y), mul(v.Y, w.X)) }

// Edge is an edge of the tree as one sees it who walks along it. The regions to the left and right are a basis of
// determinant 1, in which the form is Ax² + Bxy + Cy². So their values are A and C, that of the region ahead is
// A + C + B, and that of the region behind is A + C − B. The edge bears the number |B|, and its arrow points ahead
// if B > 0.
type Edge struct {
	Left, Right Vector
	A, B, C     *big.Int
}

// Ahead returns the region at which the edge ends, and its value.
func (e Edge) Ahead() (Vector, *big.Int) { return e.Left.plus(one, e.Right), add(add(e.A, e.C), e.B) }

// Reversed returns the edge as it is seen after turning round, which is the substitution S.
func (e Edge) Reversed() Edge { return Edge{e.Right, e.Left.neg(), e.C, neg(e.B), e.A} }

// RoundLeft returns the edge n further along the region on the left, which is the substitution Tⁿ.
func (e Edge) RoundLeft(n *big.Int) Edge {
	an := mul(e.A, n)
	half := add(e.B, an)
	return Edge{e.Left, e.Right.plus(n, e.Left), e.A, add(half, an), add(e.C, mul(half, n))}
}

// RoundRight returns the edge n further along the region on the right.
func (e Edge) RoundRight(n *big.Int) Edge {
	cn := mul(e.C, n)
	half := add(e.B, cn)
	return Edge{e.Left.plus(n, e.Right), e.Right, add(e.A, mul(half, n)), add(half, cn), e.C}
}

// Branches returns the two edges into which this one forks.
func (e Edge) Branches() (left, right Edge) { return e.RoundLeft(one), e.RoundRight(one) }

// Same reports whether two edges are one, in whichever direction they are walked.
func (e Edge) Same(o Edge) bool {
	return e.Left.SameRegion(o.Left) && e.Right.SameRegion(o.Right) ||
		e.Left.SameRegion(o.Right) && e.Right.SameRegion(o.Left)
}

// LeadsTo reports whether another edge is this one, or lies somewhere ahead of it.
func (e Edge) LeadsTo(o Edge) bool {
	ahead := func(v Vector) bool { return det(e.Left, v).Sign()*det(v, e.Right).Sign() >= 0 }
	return ahead(o.Left) && ahead(o.Right)
}

// Distance returns how many steps it takes from this edge to another, each to an edge that meets the last.
// It is a sum of partial quotients, so long runs cost nothing.
func (e Edge) Distance(o Edge) *big.Int {
	steps := new(big.Int)
	if e.Same(o) {
		return steps
	}
	if !e.LeadsTo(o) {
		e = e.Reversed()
	}
	if o.LeadsTo(e) {
		o = o.Reversed()
	}

	// The region at the far end of o is p·Left + q·Right, and each step takes the lesser of p and q from the greater.
	far, _ := o.Ahead()
	p, q := det(far, e.Right), det(e.Left, far)
	p.Abs(p)
	q.Abs(q)

	runs, _ := euclid.Expand(context.Background(), euclid.Ratio{P: p, Q: q}, euclid.All) // it fails only if cancelled
	for _, run := range runs.Quotients {
		steps.Add(steps, run)
	}
	return steps.Sub(steps, one)
}

// IsRiver reports whether the edge parts a positive value from a negative one.
func (e Edge) IsRiver() bool { return e.A.Sign()*e.C.Sign() < 0 }

// IsShore reports whether the edge borders a lake, which is a region with the value 0.
func (e Edge) IsShore() bool { return e.A.Sign() == 0 || e.C.Sign() == 0 }

// IsWeir reports whether the edge lies between two lakes.
func (e Edge) IsWeir() bool { return e.A.Sign() == 0 && e.C.Sign() == 0 }

// IsDoubleWell reports whether the edge has no arrow, and values of one sign beside it.
func (e Edge) IsDoubleWell() bool { return e.B.Sign() == 0 && e.A.Sign()*e.C.Sign() > 0 }

// Matrix returns the substitution whose columns are Left and Right. It takes the edge through i to this one.
func (e Edge) Matrix() exact.Matrix {
	return euclid.Matrix{A: e.Left.X, B: e.Right.X, C: e.Left.Y, D: e.Right.Y}.Exact()
}

var one = big.NewInt(1)

func add(x, y *big.Int) *big.Int { return new(big.Int).Add(x, y) }
func sub(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) }
func mul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }
func neg(x *big.Int) *big.Int    { return new(big.Int).Neg(x) }
