package euclid

import (
	"context"
	"math/big"
)

// Matrix is (A B; C D).
type Matrix struct{ A, B, C, D *big.Int }

// Identity returns a new identity matrix.
func Identity() Matrix { return Matrix{big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)} }

// Mul returns m·n.
func (m Matrix) Mul(n Matrix) Matrix {
	product := Matrix{new(big.Int).Set(m.A), new(big.Int).Set(m.B), new(big.Int).Set(m.C), new(big.Int).Set(m.D)}
	product.times(n, new(scratch))
	return product
}

// Product returns the product of the matrices (q 1; 1 0), for quotients of any sign. Its columns are the last two
// convergents, and its determinant is −1 for an odd number of quotients.
func Product(ctx context.Context, quotients []*big.Int) (Matrix, error) {
	leaf := func(from, to int) Matrix {
		m, room := Identity(), new(scratch)
		for _, q := range quotients[from:to] {
			m.push(q, room)
		}
		return m
	}
	return Tree(ctx, len(quotients), leaf, Matrix.Mul)
}

// Tree multiplies n factors in order, by halves, so that long numbers meet only numbers as long. It calls leaf for the
// product of a few factors, those numbered from up to the one before to; for n = 0 that is the empty product.
func Tree[T any](ctx context.Context, n int, leaf func(from, to int) T, mul func(T, T) T) (T, error) {
	const leafSize = 32

	var product func(from, to int) T
	product = func(from, to int) (none T) {
		if to-from <= leafSize {
			return leaf(from, to)
		}
		if ctx.Err() != nil {
			return none
		}

		middle := (from + to) / 2
		left, right := product(from, middle), product(middle, to)
		if ctx.Err() != nil {
			return none
		}
		return mul(left, right)
	}

	whole := product(0, n)
	return whole, ctx.Err()
}

// scratch is room for products on their way, so that a long run allocates little.
type scratch struct {
	s, t, u    big.Int
	smallInts  [4]big.Int
	smallWords [4]big.Word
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

// small is a matrix of words.
type small struct{ a, b, c, d uint }

func (m small) pushed(q uint) small { return small{m.a*q + m.b, m.a, m.c*q + m.d, m.c} }

// widen returns m in numbers that last until the next call.
func (room *scratch) widen(m small) Matrix {
	entry := func(k int, n uint) *big.Int {
		room.smallWords[k] = big.Word(n)
		return room.smallInts[k].SetBits(room.smallWords[k : k+1 : k+1])
	}
	return Matrix{entry(0, m.a), entry(1, m.b), entry(2, m.c), entry(3, m.d)}
}
