package binform

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// General is a form with any complex coefficients, on which SL₂ of a ring acts. It is exact if they lie in the ring's
// field, or for Z in Q(i). Otherwise it is known within balls, and is worked with through a rounded multiple.
type General struct {
	ring    bianchi.Ring
	numbers []computable.Number

	multiple    Form     // over the ring, or over Z[i] for a complex form under SL₂(Z)
	denominator *big.Int // the least that makes an exact form integral; nil for an inexact one

	balls []ball.Complex
	unit  int // the form is the multiple times 2^unit, but for rounding

	constant *ball.Complex // if there is one, an inexact form is just that times the multiple, with no rounding
}

// Value is a number that belongs to a [General] form: a fraction in lowest terms, or without a denominator a ball.
type Value struct {
	Numerator   bianchi.Element // for the ring Z, its w is i
	Denominator *big.Int
	Ball        ball.Complex
}

const gaussian bianchi.Ring = -4

// NewGeneral returns the form with some coefficients, from Xⁿ down.
func NewGeneral(ctx context.Context, ring bianchi.Ring, coefficients []computable.Number) (General, error) {
	if _, err := (Form{Ring: ring}).checked(); err != nil {
		return General{}, err
	}
	if len(coefficients) == 0 {
		return General{}, ErrDegree
	}

	g := General{ring: ring, numbers: slices.Clone(coefficients)}
	isExact, err := g.clearDenominators(ctx)
	if err != nil || isExact {
		return g, err
	}

	if _, err := g.enclose(ctx, firstPrec); err != nil {
		return g, err
	}

	for k, z := range g.balls {
		if z.MayBeZero() && !z.IsZero() && isProvedZero(ctx, g.numbers[k]) {
			g.numbers[k], g.balls[k] = computable.FromExact(exact.Rationals().Int(0)), ball.Complex{}
		}
	}
	return g, ctx.Err()
}

// IsExact reports whether the form's values are fractions.
func (g General) IsExact() bool { return g.denominator != nil }

// isRounded reports whether the multiple is only near to one of the form.
func (g General) isRounded() bool { return !g.IsExact() && g.constant == nil }

// IsReal reports whether all coefficients are known to be real.
func (g General) IsReal() bool {
	if g.IsExact() {
		return !slices.ContainsFunc(g.multiple.Coefficients, hasW)
	}
	return !slices.ContainsFunc(g.balls, func(z ball.Complex) bool { return !z.IsReal() })
}

// coefficientRing returns the ring of the multiple.
func (g General) coefficientRing(isReal bool) bianchi.Ring {
	if g.ring == bianchi.Integers && !isReal {
		return gaussian
	}
	return g.ring
}

// clearDenominators finds the multiple of an exact form, and reports false if the form is not one.
func (g *General) clearDenominators(ctx context.Context) (bool, error) {
	var parts [][2]exact.Surd
	common, isReal := big.NewInt(1), true
	for _, x := range g.numbers {
		re, im, known, err := x.Parts(ctx)
		if err != nil || !known || x.Field() != exact.Rationals() {
			return false, err
		}

		parts = append(parts, [2]exact.Surd{re, im})
		isReal = isReal && im.Sign() == 0

		ofRoot := new(big.Int).Mul(im.B.Denominator(), im.R.Denominator())
		for _, d := range []*big.Int{re.A.Denominator(), im.A.Denominator(), ofRoot} {
			common = arith.LCM(common, d)
		}
		if common.BitLen() > 2*computable.MaxBits {
			return false, errors.New("the coefficients' common denominator is too long")
		}
	}

	// The coordinate of w is Im/(√|D|/2), which may bring in the divisor D.
	ring := g.coefficientRing(isReal)
	common.Mul(common, big.NewInt(max(1, int64(-ring))))

	elements := make([]bianchi.Element, len(parts))
	scale := exact.Rationals().BigInt(common)
	for k, part := range parts {
		var inField bool
		elements[k], inField = ring.FromParts(part[0].Scale(scale), part[1].Scale(scale))
		if !inField {
			return false, nil
		}
	}

	elements, g.denominator = lowestTerms(elements, common)
	g.multiple = Form{Ring: ring, Coefficients: elements}
	return true, nil
}

func lowestTerms(numerators []bianchi.Element, denominator *big.Int) ([]bianchi.Element, *big.Int) {
	common := new(big.Int).Set(denominator)
	for _, x := range numerators {
		common.GCD(nil, nil, common, x.A)
		common.GCD(nil, nil, common, x.B)
	}

	lowest := make([]bianchi.Element, len(numerators))
	for k, x := range numerators {
		lowest[k] = bianchi.Element{A: new(big.Int).Quo(x.A, common), B: new(big.Int).Quo(x.B, common)}
	}
	return lowest, new(big.Int).Quo(denominator, common)
}

func fraction(numerator bianchi.Element, denominator *big.Int) Value {
	lowest, denominator := lowestTerms([]bianchi.Element{numerator}, denominator)
	return Value{Numerator: lowest[0], Denominator: denominator}
}

// Coefficients returns those of the form after a matrix.
func (g General) Coefficients(ctx context.Context, m bianchi.Matrix) []Value {
	var values []Value
	if g.IsExact() {
		for _, a := range g.multiple.After(m).Coefficients {
			values = append(values, fraction(a, g.denominator))
		}
		return values
	}

	for k, z := range g.ballsAfter(m) {
		if z.MayBeZero() && !z.IsZero() && isProvedZero(ctx, g.numberAfter(m, k)) {
			z = ball.Complex{}
		}
		values = append(values, Value{Ball: z})
	}
	return values
}

// isProvedZero takes a failure for the lack of a proof.
func isProvedZero(ctx context.Context, x computable.Number) bool {
	isZero, err := x.IsZero(ctx)
	return err == nil && isZero
}

// isProvedNonzero reports whether a ball, at some precision within the limit, holds x and not 0.
func isProvedNonzero(ctx context.Context, x computable.Number) bool {
	var limit uint
	found, err := ball.Refine(ctx, firstPrec, func() uint { return limit }, func(prec uint) (bool, error) {
		z, longest, err := x.Ball(ctx, prec)
		if limit == 0 {
			limit = uint(min(greatestPrec, sparePrec+4*longest))
		}
		return !z.MayBeZero(), err
	})
	return err == nil && found
}

// Size returns the sum of the |aₖ|² of the form after a matrix.
func (g General) Size(m bianchi.Matrix) Value {
	if g.IsExact() {
		return g.overSquare(g.multiple.After(m).Size())
	}

	var size ball.Real
	for _, z := range g.ballsAfter(m) {
		size = size.Add(z.Norm())
	}
	return Value{Ball: ball.Complex{Re: size}}
}

// HeightSquared returns the greatest |aₖ|² of the form after a matrix.
func (g General) HeightSquared(m bianchi.Matrix) Value {
	if g.IsExact() {
		return g.overSquare(g.multiple.After(m).HeightSquared())
	}

	// The greatest is no farther from the greatest centre than all the radii together.
	var greatest, radii ball.Real
	for _, z := range g.ballsAfter(m) {
		norm := z.Norm()
		radii = radii.Add(norm.Sub(norm.Center()))
		if norm.Mid().Cmp(greatest.Mid()) > 0 {
			greatest = norm.Center()
		}
	}
	return Value{Ball: ball.Complex{Re: greatest.Add(radii)}}
}

func (g General) overSquare(n *big.Int) Value {
	return fraction(bianchi.Element{A: n, B: new(big.Int)}, new(big.Int).Mul(g.denominator, g.denominator))
}

func inBall(r bianchi.Ring, x bianchi.Element, prec uint) ball.Complex {
	twiceReal, height := x.Add(r.Conj(x)).A, ball.Int(int64(-r)).WithPrec(prec).Sqrt()
	return ball.Complex{Re: ball.FromInt(twiceReal, prec), Im: ball.FromInt(x.B, prec).Mul(height)}.Shift(-1)
}

// ballsAfter is [Form.After] in balls.
func (g General) ballsAfter(m bianchi.Matrix) []ball.Complex {
	if g.constant != nil {
		var balls []ball.Complex
		for _, a := range g.multiple.After(m).Coefficients {
			balls = append(balls, g.constant.Mul(inBall(g.multiple.Ring, a, firstPrec)))
		}
		return balls
	}

	prec := uint(firstPrec)
	for _, z := range g.balls {
		prec = max(prec, z.Prec())
	}

	entry := func(x bianchi.Element) ball.Complex { return inBall(g.ring, x, prec) }
	times := func(p []ball.Complex, x, z ball.Complex) []ball.Complex {
		product := make([]ball.Complex, len(p)+1)
		for k, a := range p {
			product[k] = product[k].Add(a.Mul(x))
			product[k+1] = a.Mul(z)
		}
		return product
	}

	a, b, c, d := entry(m.A), entry(m.B), entry(m.C), entry(m.D)
	sum, power := slices.Clone(g.balls[:1]), []ball.Complex{entry(bianchi.Int(1, 0))}
	for _, coefficient := range g.balls[1:] {
		sum, power = times(sum, a, b), times(power, c, d)
		for k := range sum {
			sum[k] = sum[k].Add(coefficient.Mul(power[k]))
		}
	}
	return sum
}

// numberAfter returns the k'th coefficient of the form after a matrix, as an expression.
func (g General) numberAfter(m bianchi.Matrix, k int) computable.Number {
	field := exact.Rationals()
	w := computable.FromParts(field.Int(g.ring.Trace()).Half().Surd(),
		field.Int(int64(-g.ring)).Sqrt().Scale(field.Int(1).Half()))

	sum := computable.FromExact(field.Int(0))
	for n, x := range g.numbers {
		monomial := Form{Ring: g.ring, Coefficients: make([]bianchi.Element, len(g.numbers))}
		monomial.Coefficients[n] = bianchi.Int(1, 0)

		share := monomial.After(m).Coefficients[k]
		sum = sum.Add(x.Mul(computable.FromExact(field.BigInt(share.A))))
		sum = sum.Add(x.Mul(computable.FromExact(field.BigInt(share.B))).Mul(w))
	}
	return sum
}
