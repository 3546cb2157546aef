package conjugacy

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// Continuants returns the running products of [0,1;1,a] over any whole numbers a₁, …, aₙ. By Karpenkov's
// Proposition 1 the entries of the k'th are continuants, and its last column is the denominator and the
// numerator of the continued fraction [a₁; a₂, …, aₖ].
func Continuants(ctx context.Context, terms []*big.Int) (*exact.Products, error) {
	if slices.Contains(terms, nil) {
		return nil, errors.New("a term of the sequence is nil")
	}

	return hecke.Modular().LazyProducts(len(terms), func(m exact.Matrix, k int) exact.Matrix {
		return exact.Matrix{A: m.B, B: m.A.Add(m.B.Times(terms[k])), C: m.D, D: m.C.Add(m.D.Times(terms[k]))}
	}), ctx.Err()
}

// Difference returns the stretch long[from:to] whose removal leaves short, as late as it can lie
// (Karpenkov's Definition 9). It reports false if there is none, or if long is not the longer.
func Difference(long, short []*big.Int) (from, to int, ok bool) {
	if len(long) <= len(short) {
		return 0, 0, false
	}

	for from < len(short) && equal(long[from], short[from]) {
		from++
	}
	to = from + len(long) - len(short)

	if !slices.EqualFunc(long[to:], short[from:], equal) {
		return 0, 0, false
	}
	return from, to, true
}

func equal(a, b *big.Int) bool { return a.Cmp(b) == 0 }

// TwoAngles is the working of Karpenkov's Proposition 2 for a matrix M and a point P.
type TwoAngles struct {
	Near, Far   Vector     // M⁴P and M⁶P
	Short, Long []*big.Int // the LLS sequences of the angles from P to those
	From, To    int        // Long[From:To] is their difference, which is the period twice
}

// NewTwoAngles works out the two angles of a matrix of GL₂(Z) with an irrational spectrum, from any point but 0.
func NewTwoAngles(ctx context.Context, m exact.Matrix, point Vector) (TwoAngles, error) {
	m, err := invertible(hecke.Modular(), m)
	if err != nil {
		return TwoAngles{}, err
	}

	switch {
	case spectrumOf(m) != Irrational:
		return TwoAngles{}, errors.New("the eigenvalues are not real and irrational, so there is no period")
	case point.X == nil || point.Y == nil:
		return TwoAngles{}, errors.New("a coordinate of the point is nil")
	case point.X.Sign() == 0 && point.Y.Sign() == 0:
		return TwoAngles{}, errors.New("the point must not be the origin")
	}

	square := m.Mul(m)
	var w TwoAngles
	w.Near = point.under(square).under(square)
	w.Far = w.Near.under(square)

	short, err := NewAngle(ctx, point, w.Near)
	if err != nil {
		return TwoAngles{}, err
	}

	long, err := NewAngle(ctx, point, w.Far)
	if err != nil {
		return TwoAngles{}, err
	}

	from, to, ok := Difference(long.Sequence, short.Sequence)
	if !ok {
		return TwoAngles{}, errors.New("internal error: the two angles' sequences have no difference")
	}

	w.Short, w.Long = short.Sequence, long.Sequence
	w.From, w.To = from, to
	return w, nil
}

// Period returns the first half of the difference. Another point may give a rotation of it.
func (w TwoAngles) Period() []*big.Int { return w.Long[w.From : (w.From+w.To)/2] }

// under returns the image of the vector under an integer matrix.
func (v Vector) under(m exact.Matrix) Vector {
	x, _ := m.A.Times(v.X).Add(m.B.Times(v.Y)).BigInt()
	y, _ := m.C.Times(v.X).Add(m.D.Times(v.Y)).BigInt()
	return Vector{x, y}
}
