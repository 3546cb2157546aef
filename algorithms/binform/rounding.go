package binform

import (
	"context"
	"errors"
	"math"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
)

const (
	// The limit on precision is the spare bits and a multiple of the numbers' length, but at most the greatest.
	firstPrec, sparePrec, greatestPrec = 384, 4 * 384, 1 << 15

	// Rounding an inexact form may move its zeros and covariants by 2^−roundedBits, as seen from those.
	roundedBits = 200
)

var errVanishes = errors.New("no precision within the limit tells the form from 0")

// enclose works out the balls at a precision, and returns the length of the longest number met.
func (g *General) enclose(ctx context.Context, prec uint) (int, error) {
	longest := 0
	g.balls = make([]ball.Complex, len(g.numbers))
	for k, x := range g.numbers {
		z, length, err := x.Ball(ctx, prec)
		if err != nil {
			return 0, err
		}
		g.balls[k], longest = z, max(longest, length)
	}
	return longest, nil
}

// round makes the multiple from the balls, and reports false if they say nothing. Each of its coefficients is out by
// less than 8: by under 2 within the ball, and by the ring's covering radius.
func (g *General) round(prec uint) bool {
	isUnbounded := func(z ball.Complex) bool { return !z.IsFinite() }
	isKnown := func(z ball.Complex) bool { return !z.MayBeZero() }
	if slices.ContainsFunc(g.balls, isUnbounded) || !slices.ContainsFunc(g.balls, isKnown) {
		return false
	}

	g.unit = math.MinInt
	for _, z := range g.balls {
		g.unit = max(g.unit, z.Exponent()-int(prec), z.Re.RadiusExponent(), z.Im.RadiusExponent())
	}

	g.multiple = Form{Ring: g.coefficientRing(g.IsReal())}
	for _, z := range g.balls {
		nearest := g.multiple.Ring.Nearest(z.Mid().WithPrec(prec + 64).Shift(-g.unit))
		g.multiple.Coefficients = append(g.multiple.Coefficients, nearest)
	}
	return true
}

// analyseRounded rounds an inexact form so finely that its multiple's covariants are its own, and returns them.
func (g *General) analyseRounded(ctx context.Context) (Covariants, error) {
	if len(g.numbers) < 4 {
		return Covariants{}, ErrDegree
	}
	if err := g.checkEnds(); err != nil {
		return Covariants{}, err
	}

	var c Covariants
	var limit uint
	var obstacle error // at the latest precision
	found, err := ball.Refine(ctx, firstPrec, func() uint { return limit }, func(prec uint) (bool, error) {
		longest, err := g.enclose(ctx, prec)
		if err != nil {
			return false, err
		}
		if limit == 0 {
			limit = uint(min(greatestPrec, sparePrec+len(g.numbers)*max(longest, g.spread())))
		}
		if !g.round(prec) {
			obstacle = errVanishes
			return false, nil
		}

		obstacle = ErrRepeated
		if g.mayRepeatZero() {
			if !g.splitConstant(ctx) {
				return false, nil
			}

			c, err = analyse(ctx, g.multiple)
			return true, err
		}

		c, err = analyse(ctx, g.multiple)
		if err != nil || len(c.Zeros) != g.distinctZeros() { // finer rounding may part the zeros
			return false, nil
		}

		obstacle = ErrPrecision
		return g.vouchFor(&c, prec >= limit), nil
	})
	if err == nil && !found {
		err = obstacle
	}
	return c, err
}

// spread returns the greatest binary exponent of a coefficient or of its inverse.
func (g General) spread() int {
	spread := 0
	for _, z := range g.balls {
		if z.IsFinite() && !z.MayBeZero() {
			spread = max(spread, z.Exponent(), -z.Exponent())
		}
	}
	return spread
}

// vouchFor reports whether the multiple's covariants are the form's, to the bits that [Covariants] promises. At the
// last try a coordinate that is lost in the rounding is cleared, and counted in the doubt.
func (g General) vouchFor(c *Covariants, isLast bool) bool {
	// Only the form's own symmetries count, and not those that rounding has made.
	var pattern Form
	for _, z := range g.balls {
		one := bianchi.Int(1, 0)
		if z.IsZero() {
			one = bianchi.Int(0, 0)
		}
		pattern.Coefficients = append(pattern.Coefficients, one)
	}
	turns := pattern.turnsIntoItself()

	for _, p := range []*bianchi.Point{&c.Z, c.Z0} {
		if p == nil {
			continue
		}

		drift := c.drift(*p, g.multiple.Degree())
		if !(drift < -roundedBits) {
			return false
		}

		noise := p.H.Shift(int(drift) + knownBits + guardBits)
		for _, part := range []struct {
			x      *precise.Real
			isZero bool
		}{{&p.Z.Re, turns}, {&p.Z.Im, turns || g.IsReal()}} {
			switch {
			case part.isZero || part.x.Abs().Cmp(noise) > 0:
			case !isLast:
				return false
			default:
				*part.x = precise.FromFloat(0, p.H.Prec())
				if noise.Shift(1).Cmp(c.Doubt) > 0 {
					c.Doubt = noise.Shift(1)
				}
			}
		}
	}
	return true
}

// drift bounds, as a binary exponent, how far the covariant p moves if each coefficient changes by less than 8.
//
// Seen from p the zeros lie on a sphere, where the change is at most 8(n+1)·(2 cosh d(p, j))^(n/2). The form's slope
// at a zero is √R(p) times the product of the chords to the others, so by Rouché's theorem the zero moves by at most
// twice their quotient. The covariant moves by that over the square of the least chord, times a power of n.
//
// A repeated zero at 0 or ∞ stays. Its factor divides both the change and the slope, so its chord need not be repeated.
func (c Covariants) drift(p bianchi.Point, degree int) float64 {
	const degreeBits = 24 // for the powers of n and the constants

	log2 := func(x precise.Real) float64 { return x.LogAbs() / math.Ln2 }

	lengths := make([]float64, len(c.Zeros))
	for k, z := range c.Zeros {
		lengths[k] = log2(z.sizeAt(p)) / 2
	}

	leastSlope, leastChord := 0.0, 0.0
	for k, z := range c.Zeros {
		slope := 0.0
		for j, o := range c.Zeros {
			if j != k {
				chord := log2(z.X.Mul(o.Z).Sub(o.X.Mul(z.Z)).Norm())/2 - lengths[k] - lengths[j]
				slope, leastChord = slope+chord, min(leastChord, chord)
			}
		}
		leastSlope = min(leastSlope, slope)
	}

	change := float64(degree) / 2 * (1 + log2(p.Cosh()))
	return change - log2(c.product(p))/2 - leastSlope - 2*leastChord + degreeBits
}
