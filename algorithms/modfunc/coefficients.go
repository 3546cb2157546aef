package modfunc

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
)

// MaxCoefficients is the greatest length of a list of coefficients.
const MaxCoefficients = 500_000

// coefficients is a list of numbers, held as integers if they all are.
type coefficients struct {
	whole   []*big.Int
	numbers []computable.Number
}

// roughCoefficient is (value ± err)·e^scale.
type roughCoefficient struct {
	value      complex128
	err, scale float64
}

func (c roughCoefficient) logSize() float64 { return math.Log(cmplx.Abs(c.value)+c.err) + c.scale }

// newCoefficients works out each number once. It also returns the real parts that are rational, with nil for the rest.
func newCoefficients(ctx context.Context, numbers []computable.Number) (coefficients, []*big.Rat, error) {
	if len(numbers) > MaxCoefficients {
		return coefficients{}, nil, fmt.Errorf("%d coefficients are beyond the limit of 500,000", len(numbers))
	}

	rationals := make([]*big.Rat, len(numbers))
	whole := make([]*big.Int, 0, len(numbers))
	for n, number := range numbers {
		z, err := number.Evaluate(ctx, 2*roughPrec)
		if err != nil {
			return coefficients{}, nil, err
		}

		re, im := rationalPart(z.Re), rationalPart(z.Im)
		rationals[n] = re
		if re != nil && re.IsInt() && im != nil && im.Sign() == 0 {
			whole = append(whole, re.Num())
		}
	}

	if len(whole) == len(numbers) {
		return coefficients{whole: whole}, rationals, ctx.Err()
	}
	return coefficients{numbers: append([]computable.Number(nil), numbers...)}, rationals, ctx.Err()
}

// rationalPart returns nil unless x is known to be rational.
func rationalPart(x computable.Real) *big.Rat {
	surd, isExact := x.Surd()
	if !isExact {
		return nil
	}
	return asRational(surd)
}

func (c coefficients) count() int { return len(c.whole) + len(c.numbers) }

// slice returns the coefficients from one index up to another.
func (c coefficients) slice(from, to int) coefficients {
	if c.numbers == nil {
		return coefficients{whole: c.whole[from:to]}
	}
	return coefficients{numbers: c.numbers[from:to]}
}

func (c coefficients) number(n int) computable.Number {
	if c.numbers == nil {
		return computable.FromExact(exact.Rationals().BigInt(c.whole[n]))
	}
	return c.numbers[n]
}

// rough returns the coefficients in floats.
func (c coefficients) rough(ctx context.Context) ([]roughCoefficient, error) {
	rough := make([]roughCoefficient, c.count())
	for n, whole := range c.whole {
		shift := max(0, whole.BitLen()-roughPrec)
		if shift > 0 {
			whole = new(big.Int).Rsh(whole, uint(shift))
		}

		value, _ := whole.Float64()
		rough[n] = roughCoefficient{value: complex(value, 0), scale: float64(shift) * math.Ln2}
	}

	for n, number := range c.numbers {
		z, err := number.Approximate(ctx, roughPrec)
		if err != nil {
			return nil, err
		}
		if z.IsZero() {
			continue
		}

		rough[n].value = z.Float()
		if shift := z.Exponent(); max(shift, -shift) > roughPrec {
			rough[n] = roughCoefficient{value: z.Shift(-shift).Float(), scale: float64(shift) * math.Ln2}
		}
	}
	return rough, ctx.Err()
}

// fixed returns the coefficients in fixed point, to prec bits of the first one.
func (c coefficients) fixed(ctx context.Context, prec uint) (fixedSeries, error) {
	if c.numbers == nil {
		series := fixedSeries{terms: make([]fixedComplex, len(c.whole))}
		zero := new(big.Int)
		for n, whole := range c.whole {
			series.terms[n] = fixedComplex{re: whole, im: zero, radius: noRadius}
		}
		return series, nil
	}

	balls := make([]ball.Complex, len(c.numbers))
	for n, number := range c.numbers {
		z, _, err := number.Ball(ctx, prec)
		if err != nil {
			return fixedSeries{}, err
		}
		if !z.IsFinite() {
			return fixedSeries{}, computable.ErrUnsettled
		}
		balls[n] = z
	}
	return newFixedSeries(balls, prec), nil
}
