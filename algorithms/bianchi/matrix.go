package bianchi

import (
	"fmt"
	"math/big"

	"horocycle/algorithms/flow"
	"horocycle/algorithms/precise"
)

// Matrix is [A, B; C, D], of determinant 1.
type Matrix struct{ A, B, C, D Element }

// Identity returns [1, 0; 0, 1].
func Identity() Matrix { return Translation(Int(0, 0)) }

// Translation returns [1, k; 0, 1].
func Translation(k Element) Matrix { return Matrix{Int(1, 0), k, Int(0, 0), Int(1, 0)} }

// inversion returns [0, −1; 1, 0].
func inversion() Matrix { return Matrix{Int(0, 0), Int(-1, 0), Int(1, 0), Int(0, 0)} }

// Inverse returns the inverse.
func (m Matrix) Inverse() Matrix { return Matrix{m.D, m.B.Neg(), m.C.Neg(), m.A} }

// BitLen returns the length of the longest integer in m.
func (m Matrix) BitLen() int { return max(m.A.bitLen(), m.B.bitLen(), m.C.bitLen(), m.D.bitLen()) }

// Product returns m·n.
func (r Ring) Product(m, n Matrix) Matrix {
	dot := func(a, b, c, d Element) Element { return r.Mul(a, b).Add(r.Mul(c, d)) }
	return Matrix{
		dot(m.A, n.A, m.B, n.C), dot(m.A, n.B, m.B, n.D),
		dot(m.C, n.A, m.D, n.C), dot(m.C, n.B, m.D, n.D),
	}
}

// Det returns AD − BC.
func (r Ring) Det(m Matrix) Element { return r.Mul(m.A, m.D).Add(r.Mul(m.B, m.C).Neg()) }

// Mobius returns m to prec bits.
func (r Ring) Mobius(m Matrix, prec uint) precise.Mobius {
	return precise.Mobius{
		A: r.Approx(m.A, prec), B: r.Approx(m.B, prec),
		C: r.Approx(m.C, prec), D: r.Approx(m.D, prec),
	}
}

// Flow returns the flow that reaches ±m, the short way.
func (r Ring) Flow(m Matrix, prec uint) flow.Flow {
	if det := r.Det(m); !det.Equal(Int(1, 0)) {
		panic(fmt.Sprintf("bianchi: the determinant of %.60v is %.60v, and must be 1", m, det))
	}

	if r.Approx(m.A.Add(m.D), 8).Re.Sign() < 0 {
		m = Matrix{m.A.Neg(), m.B.Neg(), m.C.Neg(), m.D.Neg()}
	}

	trace := m.A.Add(m.D)
	disc := r.Approx(r.Mul(trace, trace).Add(Int(-4, 0)), prec)
	f, _ := flow.New(flow.Matrix{
		Mobius: r.Mobius(m, prec),
		Trace:  r.Approx(trace, prec),
		Gap:    r.Approx(m.A.Add(m.D.Neg()), prec),
		Det:    precise.FromComplex(1, prec),
		Disc:   disc,
		Shape:  disc,
	}, 0)
	return f
}

// Complete returns a matrix with a bottom row, or false if c and d are not coprime.
// Not every ring here has Euclid's algorithm, but Z has: ad − bc = 1 is two equations
// in the four integer coordinates of a and b.
func (r Ring) Complete(c, d Element) (Matrix, bool) {
	c, d = r.mustHold(c), r.mustHold(d)

	zero := Int(0, 0)
	columns := []column{{d, Int(1, 0), zero}, {c.Neg(), zero, Int(1, 0)}}
	if r != Integers {
		w := Int(0, 1)
		columns = append(columns, column{r.Mul(d, w), w, zero}, column{r.Mul(c, w).Neg(), zero, w})

		gather(columns, func(x Element) *big.Int { return x.B })
		columns = columns[1:]
	}
	gather(columns, func(x Element) *big.Int { return x.A })

	found := columns[0]
	common := found.value.A
	return Matrix{found.a.Times(common), found.b.Times(common), c, d}, common.BitLen() == 1
}

// column is a top row (a, b) with the determinant that it gives.
type column struct{ value, a, b Element }

// gather leaves the gcd of one coordinate of the values in the first column, and 0 in the others.
func gather(columns []column, coordinate func(Element) *big.Int) {
	for k := 1; k < len(columns); k++ {
		x, y := &columns[0], &columns[k]
		for coordinate(y.value).Sign() != 0 {
			n := new(big.Int).Quo(coordinate(x.value), coordinate(y.value))
			n.Neg(n)
			*x, *y = *y, column{x.value.Add(y.value.Times(n)), x.a.Add(y.a.Times(n)), x.b.Add(y.b.Times(n))}
		}
	}
}
