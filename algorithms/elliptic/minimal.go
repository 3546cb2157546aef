package elliptic

import (
	"context"
	"fmt"
	"math/big"

	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/factor"
)

// MaxConductor is the greatest conductor that is found. Beyond it the discriminant would have to be factored.
const MaxConductor = 10_000

// Minimal returns the equation of least discriminant, with a₁ and a₃ in {0, 1} and a₂ in {−1, 0, 1}.
// It fails if the conductor is over [MaxConductor].
func (c Curve) Minimal(ctx context.Context) (Curve, error) {
	minimal, _, err := c.minimalWithConductor(ctx)
	return minimal, err
}

// Conductor returns the conductor, which is the level of the curve's newform. It fails above [MaxConductor].
func (c Curve) Conductor(ctx context.Context) (int, error) {
	_, conductor, err := c.minimalWithConductor(ctx)
	return conductor, err
}

func (c Curve) minimalWithConductor(ctx context.Context) (Curve, int, error) {
	if c.a1 == nil {
		return Curve{}, 0, errNoCurve
	}

	c4, c6, discriminant := c.c4(), c.c6(), c.Discriminant()
	primes, rest, err := trialDivision(ctx, discriminant)
	if err != nil {
		return Curve{}, 0, err
	}

	// Primes beyond the limit must scale away altogether, or else they divide the conductor.
	scale, isPower := arith.Root(rest, 12)
	if !isPower || !divides(power(scale, 4), c4) {
		return Curve{}, 0, fmt.Errorf("the curve's level has a prime factor over the limit of %d", MaxConductor)
	}

	for _, p := range primes {
		if err := ctx.Err(); err != nil {
			return Curve{}, 0, err
		}
		scale = product(scale, power(p, excessAt(p, c4, c6, discriminant)))
	}

	minimal := fromInvariants(quotient(c4, power(scale, 4)), quotient(c6, power(scale, 6)))
	conductor := minimal.conductor(primes)
	if conductor.Cmp(big.NewInt(MaxConductor)) > 0 {
		return Curve{}, 0, fmt.Errorf("the curve's level is %v, which is over the limit of %d", conductor, MaxConductor)
	}
	return minimal, int(conductor.Int64()), nil
}

// trialDivision returns the primes of n up to the limit, and the part of |n| that is free of them.
// A single prime beyond the limit is listed too if it is short, so that a refusal can name the level.
func trialDivision(ctx context.Context, n *big.Int) (primes []*big.Int, rest *big.Int, err error) {
	rest = new(big.Int).Abs(n)
	for k, least := range factor.Least(MaxConductor) {
		if k < 2 || int(least) != k {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}

		p := big.NewInt(int64(k))
		if v, others := factor.Remove(rest, p); v > 0 {
			primes, rest = append(primes, p), others
		}
	}

	if rest.IsInt64() && rest.ProbablyPrime(0) { // which is a proof below 2⁶⁴
		return append(primes, rest), big.NewInt(1), nil
	}
	return primes, rest, nil
}

// excessAt returns the greatest d for which c₄/p⁴ᵈ and c₆/p⁶ᵈ still belong to an equation in integers.
// The conditions at 2 and 3 are Kraus's.
func excessAt(p, c4, c6, discriminant *big.Int) int {
	d := min(valuation(c4, p)/4, valuation(c6, p)/6, valuation(discriminant, p)/12)
	if d == 0 {
		return 0
	}

	c4, c6 = quotient(c4, power(p, 4*d)), quotient(c6, power(p, 6*d))
	switch p.Int64() {
	case 2:
		isEvenCase := arith.Residue(c4, 16) == 0 && (arith.Residue(c6, 32) == 0 || arith.Residue(c6, 32) == 8)
		if arith.Residue(c6, 4) != 3 && !isEvenCase {
			return d - 1
		}
	case 3:
		if valuation(c6, p) == 2 {
			return d - 1
		}
	}
	return d
}

// fromInvariants returns the reduced equation with the given c₄ and c₆. There b₂ ≡ −c₆ mod 12.
func fromInvariants(c4, c6 *big.Int) Curve {
	b2 := big.NewInt((arith.Residue[int64](times(-1, c6), 12)+5)%12 - 5)
	b4 := quotient(sum(power(b2, 2), times(-1, c4)), big.NewInt(24))
	b6 := quotient(sum(times(-1, power(b2, 3)), times(36, b2, b4), times(-1, c6)), big.NewInt(216))

	a1, a3 := big.NewInt(int64(b2.Bit(0))), big.NewInt(int64(b6.Bit(0)))
	return Curve{
		a1: a1,
		a2: quotient(sum(b2, times(-1, a1)), big.NewInt(4)),
		a3: a3,
		a4: quotient(sum(b4, times(-1, a1, a3)), big.NewInt(2)),
		a6: quotient(sum(b6, times(-1, a3)), big.NewInt(4)),
	}
}
