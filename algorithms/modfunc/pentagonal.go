package modfunc

import (
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// qSeries is the modular group's basic forms at one q.
type qSeries struct {
	product    ball.Complex // Π(1 − qⁿ)
	e2, e4, e6 ball.Complex
}

// sumPentagonal finds them all from the one lacunary series. With
//
//	Sₖ = Σ (−1)ⁿ·(6n−1)ᵏ·q^(n(3n−1)/2) over all integers n,
//
// S₀ is the product by Euler, and Ramanujan's equations give S₂/S₀ = E₂, S₄/S₀ = 3E₂² − 2E₄
// and S₆/S₀ = 15E₂³ − 30E₂E₄ + 16E₆.
//
// The term qᵐ has (6n−1)² = 24m + 1, and no m comes twice. For m ≥ 1 and |q| ≤ 1/16, each
// (24m+1)³·|q|ᵐ is less than half the one before. So a tail is at most twice that bound on its first term.
func sumPentagonal(q ball.Complex, prec uint) qSeries {
	if q.Exponent() > -4 {
		whole := ball.WholePlane()
		return qSeries{product: whole, e2: whole, e4: whole, e6: whole}
	}

	first := one.WithPrec(prec)
	sums := [4]ball.Complex{first, first, first, first}
	add := func(term ball.Complex, root int64) {
		for k := range sums {
			sums[k] = sums[k].Add(term)
			term = term.Scale(ball.Int(root * root))
		}
	}

	// From one term to the next the exponent grows by 2n − 1 and by n in turn.
	term, qToN, qToOdd, qSquared := one, q, q, q.Mul(q)
	for n := int64(1); ; n++ {
		term = term.Mul(qToOdd).Neg()

		square := ball.Int((6*n - 1) * (6*n - 1))
		tail := term.Size().Mul(square).Mul(square).Mul(square).Shift(1)
		if tail.Exponent() < -int(prec) {
			return formsFromSums(sums, tail, q.IsReal())
		}

		add(term, 6*n-1)
		term = term.Mul(qToN)
		add(term, 6*n+1)
		qToN, qToOdd = qToN.Mul(q), qToOdd.Mul(qSquared)
	}
}

func formsFromSums(sums [4]ball.Complex, tail ball.Real, isReal bool) qSeries {
	for k := range sums {
		sums[k].Re = sums[k].Re.Widened(tail)
		if !isReal {
			sums[k].Im = sums[k].Im.Widened(tail)
		}
	}

	times := func(n int64, z ball.Complex) ball.Complex { return z.Scale(ball.Int(n)) }
	inverse := one.Quo(sums[0])

	e2 := sums[1].Mul(inverse)
	square := e2.Mul(e2)
	e4 := times(3, square).Sub(sums[2].Mul(inverse)).Shift(-1)
	e6 := sums[3].Mul(inverse).Add(e2.Mul(times(30, e4).Sub(times(15, square)))).Shift(-4)
	return qSeries{product: sums[0], e2: e2, e4: e4, e6: e6}
}

// etaTwelfths returns the k in η(γz) = e^(πik/12)·√(−i(cz+d))·η(z), by Petersson's formula. The
// matrix has c > 0; or else it is a translation with d = 1, and the root is left out.
func etaTwelfths(m exact.Matrix) int64 {
	r := modulo(m, 24)
	a, b, c, d := int64(r.a), int64(r.b), int64(r.c), int64(r.d)
	if m.C.IsZero() {
		return b
	}

	k := (a+d)*c - b*d*(c*c-1)
	var sign int
	if c%2 == 1 {
		k += 3 - 3*c
		sign = big.Jacobi(wholeEntry(m.D), wholeEntry(m.C))
	} else {
		k += 3*d - 3*c*d
		sign = big.Jacobi(wholeEntry(m.C), wholeEntry(m.D.Abs()))
	}

	if sign < 0 {
		k += 12
	}
	return arith.Mod(k, 24)
}
