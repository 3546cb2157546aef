package elliptic

import (
	"context"

	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/factor"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// MaxCoefficients is the most coefficients that are worked out.
const MaxCoefficients = 10_000_000

// Coefficients returns a₁, …, aₙ of the curve's L-series, which are those of its newform.
// They are multiplicative, and a(pᵏ⁺¹) = a(p)·a(pᵏ) − p·a(pᵏ⁻¹), without the last term if p divides the conductor.
func (c Curve) Coefficients(ctx context.Context, n int) ([]int64, error) {
	if err := validate.Range("the number of coefficients", n, 1, MaxCoefficients); err != nil {
		return nil, err
	}

	minimal, conductor, err := c.minimalWithConductor(ctx)
	if err != nil {
		return nil, err
	}

	c4, c6, least := minimal.c4(), minimal.c6(), factor.Least(n)
	a := make([]int64, n+1)
	a[1] = 1
	for k := 2; k <= n; k++ {
		p := int(least[k])
		isGood := conductor%p != 0

		switch {
		case k > p && isGood && k/p%p == 0:
			a[k] = a[p]*a[k/p] - int64(p)*a[k/p/p]
		case k > p:
			a[k] = a[p] * a[k/p]
		case p <= 3:
			a[k] = minimal.traceByPairs(int64(p))
		default:
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			progress.Report(ctx, float64(k)/float64(n))

			a[k] = reduce(c4, c6, int64(p)).trace(isGood)
		}
	}
	return a[1:], nil
}

// traceByPairs returns p less the number of solutions of the equation mod p, for a small p.
func (c Curve) traceByPairs(p int64) int64 {
	a1, a2, a3 := arith.Residue(c.a1, p), arith.Residue(c.a2, p), arith.Residue(c.a3, p)
	a4, a6 := arith.Residue(c.a4, p), arith.Residue(c.a6, p)

	trace := p
	for x := range p {
		for y := range p {
			if (y*(y+a1*x+a3)-(((x+a2)*x+a4)*x+a6))%p == 0 {
				trace--
			}
		}
	}
	return trace
}
