package conjugacy

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/euclid"
	"horocycle/algorithms/internal/validate"
)

// Vector is a point of the integer lattice.
type Vector struct{ X, Y *big.Int }

func (v Vector) plus(n *big.Int, o Vector) Vector {
	x, y := new(big.Int).Mul(n, o.X), new(big.Int).Mul(n, o.Y)
	return Vector{x.Add(x, v.X), y.Add(y, v.Y)}
}

func (v Vector) cross(o Vector) *big.Int {
	product := new(big.Int).Mul(v.X, o.Y)
	return product.Sub(product, new(big.Int).Mul(v.Y, o.X))
}

// Angle is an angle at the origin. Its sail is the boundary of the convex hull of
// the other lattice points in it.
type Angle struct {
	// Sequence is the LLS sequence: the integer lengths of the sail's edges, and
	// between them the integer sines at its vertices.
	Sequence []*big.Int

	first, edge Vector // the sail's first vertex, and the direction of the edge from it
}

// ErrNoAngle says that two vectors have no sail between them.
var ErrNoAngle = errors.New("the two vectors lie on one line, so there is no angle between them")

// NewAngle returns the angle from one vector to another. It takes a basis in which
// the first is along (1, 0) and the second is (x, y) with 0 < x ≤ y, and expands
// y/x to an odd length. Karpenkov's Theorem 4 is meant to do the same, but fails
// on some angles.
func NewAngle(ctx context.Context, from, to Vector) (Angle, error) {
	if slices.Contains([]*big.Int{from.X, from.Y, to.X, to.Y}, nil) {
		return Angle{}, errors.New("a coordinate of a vector is nil")
	}

	side := from.cross(to).Sign()
	if side == 0 {
		return Angle{}, ErrNoAngle
	}

	// By Bézout's identity, first and up are a basis.
	var s, t big.Int
	common := new(big.Int).GCD(&s, &t, from.X, from.Y)
	first := Vector{new(big.Int).Quo(from.X, common), new(big.Int).Quo(from.Y, common)}
	up := Vector{new(big.Int).Neg(&t), &s}

	x, y := to.cross(up), first.cross(to)
	if side < 0 {
		up = Vector{&t, new(big.Int).Neg(&s)}
		y.Neg(y)
	}

	// A shear brings x into the range from 1 to y.
	one := big.NewInt(1)
	shear := new(big.Int).Sub(x, one)
	shear.DivMod(shear, y, x)
	x.Add(x, one)

	sequence, err := expand(ctx, y, x, 1)
	return Angle{Sequence: sequence, first: first, edge: up.plus(shear, first)}, err
}

// expand returns the continued fraction of p/q ≥ 1 whose length has the given parity, 0 or 1.
func expand(ctx context.Context, p, q *big.Int, parity int) ([]*big.Int, error) {
	run, err := euclid.Expand(ctx, euclid.Ratio{P: p, Q: q}, euclid.All)
	if err != nil {
		return nil, err
	}

	terms := run.Quotients
	if n := len(terms); n%2 != parity {
		terms[n-1] = new(big.Int).Sub(terms[n-1], big.NewInt(1))
		terms = append(terms, big.NewInt(1))
	}
	return terms, nil
}

// Sail returns the sail's first vertices, at most so many.
func (a Angle) Sail(most int) []Vector {
	validate.Must(validate.Count("number of vertices", most))
	if a.first.X == nil {
		panic("conjugacy: there is no angle; use NewAngle")
	}
	if most == 0 {
		return nil
	}

	vertices, edge := []Vector{a.first}, a.edge
	for k := 0; k < len(a.Sequence) && len(vertices) < most; k++ {
		last := vertices[len(vertices)-1]
		if k%2 == 0 {
			vertices = append(vertices, last.plus(a.Sequence[k], edge))
		} else {
			edge = edge.plus(a.Sequence[k], last)
		}
	}
	return vertices
}
