package modfunc

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"horocycle/algorithms/ball"
)

// fixedComplex is re + i·im, give or take 2^radius, in units that its user knows.
type fixedComplex struct {
	re, im *big.Int
	radius int
}

// noRadius is the exponent of an error of 0. Sums of a few of them do not overflow.
const noRadius = -1 << 28

func toFixed(z ball.Complex, shift int) fixedComplex {
	if z.IsZero() {
		return fixedComplex{re: new(big.Int), im: new(big.Int), radius: noRadius}
	}
	if z.Exponent() < -shift {
		return fixedComplex{re: new(big.Int), im: new(big.Int)}
	}

	z = z.Shift(shift)
	radius := max(z.Re.RadiusExponent(), z.Im.RadiusExponent(), 0) + 2
	return fixedComplex{re: z.Re.Mid().Round(), im: z.Im.Mid().Round(), radius: radius}
}

// length returns an exponent that bounds the modulus, with its error.
func (z fixedComplex) length() int {
	if z.re.Sign() == 0 && z.im.Sign() == 0 {
		return z.radius
	}
	return max(z.re.BitLen(), z.im.BitLen(), z.radius) + 2
}

// fixedSeries is a polynomial whose coefficients are in units of 2^−shift.
type fixedSeries struct {
	terms []fixedComplex
	shift int
}

// newFixedSeries keeps prec bits of the first coefficient. The balls must be finite.
func newFixedSeries(balls []ball.Complex, prec uint) fixedSeries {
	series := fixedSeries{terms: make([]fixedComplex, len(balls)), shift: int(prec)}
	if len(balls) > 0 && !balls[0].IsZero() {
		series.shift -= min(0, balls[0].Exponent())
	}

	for n, z := range balls {
		series.terms[n] = toFixed(z, series.shift)
	}
	return series
}

// powers returns 1, q, … q^last. Each is a product of two halves, as a chain widens a rectangle at every step.
func powers(q ball.Complex, last int) []ball.Complex {
	list := []ball.Complex{one, q}
	for n := 2; n <= last; n++ {
		list = append(list, list[n/2].Mul(list[n-n/2]))
	}
	return list[:last+1]
}

// at sums the polynomial at a finite q of moderate size, by the rectangular splitting of Paterson and Stockmeyer.
// Within a block all is done in integers, so that n terms take only about 3√n products of balls.
func (s fixedSeries) at(ctx context.Context, q ball.Complex) (ball.Complex, error) {
	if len(s.terms) == 0 {
		return ball.Complex{}, nil
	}

	longest := 0
	for _, c := range s.terms {
		longest = max(longest, c.length())
	}
	shift := int(q.Prec()) + longest - max(0, s.terms[0].length())

	size := int(math.Sqrt(float64(len(s.terms)))) + 1
	steps := powers(q, size)
	strides := powers(steps[size], (len(s.terms)-1)/size)

	fixedSteps := make([]fixedComplex, size)
	for n := range fixedSteps {
		fixedSteps[n] = toFixed(steps[n], shift)
	}

	var sum ball.Complex
	for k, stride := range strides {
		if err := ctx.Err(); err != nil {
			return sum, err
		}

		block := s.terms[k*size : min((k+1)*size, len(s.terms))]
		sum = sum.Add(dot(block, fixedSteps, q.Prec()).Mul(stride))
	}
	return sum.Shift(-shift - s.shift), nil
}

// dot returns Σ xₙ·yₙ.
func dot(x, y []fixedComplex, prec uint) ball.Complex {
	var re, im, product big.Int

	radius := noRadius
	for n, c := range x {
		radius = max(radius, c.length()+y[n].radius, c.radius+y[n].length())
		if c.re.Sign() != 0 {
			re.Add(&re, product.Mul(c.re, y[n].re))
			im.Add(&im, product.Mul(c.re, y[n].im))
		}
		if c.im.Sign() != 0 {
			re.Sub(&re, product.Mul(c.im, y[n].im))
			im.Add(&im, product.Mul(c.im, y[n].re))
		}
	}

	sum := ball.Complex{Re: ball.FromInt(&re, prec), Im: ball.FromInt(&im, prec)}
	if radius < noRadius/2 {
		return sum
	}
	return sum.Widened(ball.Int(1).Shift(radius + 1 + bits.Len(uint(len(x)))))
}

// boundOf returns a number a little above e^log, with room for the rounding of the floats that gave log.
func boundOf(log float64) ball.Real {
	if !(log < -noRadius) {
		return ball.Whole()
	}

	exponent, fraction := math.Modf(max(log, noRadius) / math.Ln2)
	return ball.Int(int64(260*math.Exp2(fraction)) + 1).Shift(int(exponent) - 8)
}
