package euclid

import (
	"context"
	"math/big"

	"horocycle/algorithms/exact"
)

// Matrix is (A B; C D).
type Matrix struct{ A, B, C, D *big.Int }

func identity() Matrix { return Matrix{big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)} }

// Exact returns m over Q.
func (m Matrix) Exact() exact.Matrix {
	entry := exact.Rationals().BigInt
	return exact.Matrix{A: entry(m.A), B: entry(m.B), C: entry(m.C), D: entry(m.D)}
}

// Product returns the product of the matrices (q 1; 1 0), for quotients of any sign. Its columns are the last two
// convergents, and its determinant is −1 for an odd number of quotients.
func Product(ctx context.Context, quotients []*big.Int) (Matrix, error) {
	return product(ctx, quotients, 1)
}

// MinusProduct returns the product of the matrices (n −1; 1 0), which are TⁿS.
func MinusProduct(ctx context.Context, digits []*big.Int) (Matrix, error) {
	return product(ctx, digits, -1)
}

// product multiplies the matrices (n sign; 1 0), in machine words for as long as those hold them.
func product(ctx context.Context, digits []*big.Int, sign int64) (Matrix, error) {
	const roomBits = 31 // two such numbers have a product that fits

	room := new(scratch)
	leaf := func(from, to int) Matrix {
		m, latest := identity(), small{a: 1, d: 1}
		for _, n := range digits[from:to] {
			isLong := n.BitLen() > roomBits
			if isLong || latest.size()>>roomBits != 0 {
				m.times(room.widen(latest), room)
				latest = small{a: 1, d: 1}
			}

			if isLong {
				m.times(Matrix{n, big.NewInt(sign), big.NewInt(1), new(big.Int)}, room)
			} else {
				latest = latest.pushed(n.Int64(), sign)
			}
		}

		m.times(room.widen(latest), room)
		return m
	}

	mul := func(m, n Matrix) Matrix {
		m.times(n, room)
		return m
	}
	return tree(ctx, len(digits), leaf, mul)
}

// tree multiplies n factors in order, by halves, so that long numbers meet only numbers as long. It calls leaf for the
// product of a few factors, those numbered from up to the one before to; for n = 0 that is the empty product.
func tree(ctx context.Context, n int, leaf func(from, to int) Matrix, mul func(m, n Matrix) Matrix) (Matrix, error) {
	const leafSize = 32

	var span func(from, to int) Matrix
	span = func(from, to int) (none Matrix) {
		if to-from <= leafSize {
			return leaf(from, to)
		}
		if ctx.Err() != nil {
			return none
		}

		middle := (from + to) / 2
		left, right := span(from, middle), span(middle, to)
		if ctx.Err() != nil {
			return none
		}
		return mul(left, right)
	}

	whole := span(0, n)
	return whole, ctx.Err()
}

// scratch is room for products on their way, so that a long run allocates little.
type scratch struct {
	s, t, u big.Int
	entries [4]big.Int
}

// times sets m to m·n.
func (m *Matrix) times(n Matrix, room *scratch) {
	for _, row := range [2][2]*big.Int{{m.A, m.B}, {m.C, m.D}} {
		left, right := row[0], row[1]
		room.s.Mul(right, n.C)
		room.t.Mul(left, n.B)
		left.Add(room.u.Mul(left, n.A), &room.s)
		right.Add(room.u.Mul(right, n.D), &room.t)
	}
}

// push sets m to m·(q 1; 1 0).
func (m *Matrix) push(q *big.Int, room *scratch) {
	m.A, m.B = m.B.Add(m.B, room.s.Mul(m.A, q)), m.A
	m.C, m.D = m.D.Add(m.D, room.s.Mul(m.C, q)), m.C
}

// pop is the inverse of push.
func (m *Matrix) pop(q *big.Int, room *scratch) {
	m.A, m.B = m.B, m.A.Sub(m.A, room.s.Mul(m.B, q))
	m.C, m.D = m.D, m.C.Sub(m.C, room.s.Mul(m.D, q))
}

// small is a matrix of machine words.
type small struct{ a, b, c, d int64 }

// pushed returns m·(q sign; 1 0).
func (m small) pushed(q, sign int64) small {
	return small{m.a*q + m.b, sign * m.a, m.c*q + m.d, sign * m.c}
}

func (m small) size() int64 { return max(m.a, -m.a, m.b, -m.b, m.c, -m.c, m.d, -m.d) }

// widen returns m in numbers that last until the next call.
func (room *scratch) widen(m small) Matrix {
	wide := &room.entries
	return Matrix{wide[0].SetInt64(m.a), wide[1].SetInt64(m.b), wide[2].SetInt64(m.c), wide[3].SetInt64(m.d)}
}
