package computable

import (
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// maxDenominator is the greatest denominator, of an exponent or of a multiple of π, that is treated as algebraic.
const maxDenominator = 360

func hasSmallDenominator(r *big.Rat) bool { return r.Denom().Cmp(big.NewInt(maxDenominator)) <= 0 }

// isSimpleExponent reports whether a power is better found from a root than from a logarithm.
func isSimpleExponent(r *big.Rat) bool {
	const longest = 16 // bits
	return hasSmallDenominator(r) && r.Num().BitLen() <= longest
}

// radicalKey is the same for two algebraic numbers only if they are equal.
func radicalKey(x Real) string {
	if element, ok := x.element(); ok {
		return exact.Key(element)
	}
	return x.written().key()
}

// sqrt returns √x, for x ≥ 0.
func (a arithmetic) sqrt(x Real) Real {
	if element, ok := x.element(); ok {
		return exactly(element.Sqrt())
	}

	bounds := a.ball(x).Sqrt()
	switch {
	case x.isAlgebraic():
		return a.separated(bounds, x.algebraic().root(2, radicalKey(x), 2))
	case x.sign() <= 0:
		return within(bounds)
	}
	return a.formally(bounds, func(g *algebra) formula { return g.rootOf(x.written(), 2) }, x)
}

// root returns the n'th root of an algebraic x > 0.
func (a arithmetic) root(x Real, n int64) Real {
	if r, ok := x.rational(); ok {
		r, n = simplestRoot(r, n)
		x = a.ratio(r)
	}

	switch n {
	case 1:
		return x
	case 2:
		return a.sqrt(x)
	}
	return a.separated(rootOfBall(a.ball(x), n), x.algebraic().root(n, radicalKey(x), n))
}

// rootOfBall returns the n'th root of x > 0. A long one takes a step of Newton's method from one of half the length.
func rootOfBall(x ball.Real, n int64) ball.Real {
	const shortBits, guardBits = 256, 32

	prec := x.Prec()
	if prec <= shortBits || x.Sign() <= 0 {
		return x.Log().Quo(ball.Int(n)).Exp()
	}

	// For any s > 0, the root is within |x − sⁿ|/sⁿ⁻¹ of s.
	defect := func(s ball.Real) ball.Real {
		return x.Quo(arith.Power(s, int(n-1), ball.Int(1), ball.Real.Mul)).Sub(s)
	}

	rough := rootOfBall(x.WithPrec(prec/2+guardBits).Center(), n).Center().WithPrec(prec)
	root := rough.Add(defect(rough).Quo(ball.Int(n))).Center()
	return root.Widened(defect(root))
}

// simplestRoot writes the n'th root of r > 0 as a root of the least index, by trying each prime p that divides n.
func simplestRoot(r *big.Rat, n int64) (*big.Rat, int64) {
	for _, p := range arith.PrimesOf(n) {
		for n%p == 0 {
			top, isPower := arith.Root(r.Num(), int(p))
			if !isPower {
				break
			}

			bottom, isPower := arith.Root(r.Denom(), int(p))
			if !isPower {
				break
			}
			r, n = new(big.Rat).SetFrac(top, bottom), n/p
		}
	}
	return r, n
}

// complexRoot returns the principal n'th root of an algebraic z that is clear of the branch cut.
func (a arithmetic) complexRoot(z Complex, n int64) Complex {
	turn, rest := a.splitAngle(a.argument(z))
	turn.Quo(turn, big.NewRat(n, 1))

	if rest.is(0) && hasSmallDenominator(turn) {
		modulus, index := z.Re.abs(), n
		if !z.Im.is(0) {
			modulus, index = a.norm(z), 2*n
		}
		return a.product(a.fromReal(a.root(modulus, index)), a.cisPi(turn))
	}

	// The parts are (w + w̄)/2 and (w − w̄)/2i. Adjoining i, w and w̄ multiplies the degree by at most 2n².
	w := z.Re.algebraic().plus(z.Im.algebraic()).root(n, uniqueKey(), 2*n*n)
	part := w.plus(w).times(algebraicElement(a.field.Int(1).Half()))

	bounds := a.complexBall(z).Log().Over(ball.Int(n)).Exp()
	return Complex{Re: a.separated(bounds.Re, part), Im: a.separated(bounds.Im, part)}
}
