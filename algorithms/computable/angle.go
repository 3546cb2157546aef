package computable

import (
	"math"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/internal/arith"
)

var piAtom = &atom{key: "π", positive: true}

func (a arithmetic) pi() Real { return Real{bounds: ball.Pi(a.prec), formula: new(a.ofAtom(piAtom))} }

// timesPi returns rπ.
func (a arithmetic) timesPi(r *big.Rat) Real { return a.mul(a.ratio(r), a.pi()) }

// splitAngle writes x as rπ + rest, where r has a small denominator.
func (a arithmetic) splitAngle(x Real) (r *big.Rat, rest Real) {
	if x.formula != nil && len(x.formula.bottom) == 0 {
		for _, t := range x.formula.top {
			if atom, r := t.multiple(); atom == piAtom && hasSmallDenominator(r) {
				return r, a.sub(x, a.timesPi(r))
			}
		}
	}
	return new(big.Rat), x
}

func (a arithmetic) cosSin(x Real) (cos, sin Real) {
	r, rest := a.splitAngle(x)

	unit := a.cis(rest)
	if r.Sign() != 0 {
		unit = a.product(a.cisPi(r), unit)
	}
	return unit.Re, unit.Im
}

// cisPi returns the root of unity cos rπ + i·sin rπ.
func (a arithmetic) cisPi(r *big.Rat) Complex {
	n := r.Denom().Int64()
	k := new(big.Int).Mod(r.Num(), big.NewInt(2*n)).Int64()
	return Complex{Re: a.cosPi(k, n), Im: a.cosPi(3*n+2*k, 2*n)}
}

// cosPi returns cos(kπ/n), for k ≥ 0.
func (a arithmetic) cosPi(k, n int64) Real {
	if cos, ok := a.exactCosPi(k, n); ok {
		return cos
	}

	// Twice the cosine is an algebraic integer, and so are its conjugates, which are at most 2.
	origin := &algebraic{top: 1, bottom: 1, conductor: 2 * n / arith.GCD(k, 2*n)}
	return a.separated(ball.FromRat(big.NewRat(k, n), a.prec).CisPi().Re, origin)
}

// exactCosPi returns cos(kπ/n) as a surd, if the field or a half-angle formula gives it so.
func (a arithmetic) exactCosPi(k, n int64) (Real, bool) {
	k %= 2 * n
	k = min(k, 2*n-k)
	if 2*k > n {
		cos, ok := a.exactCosPi(n-k, n)
		return cos.neg(), ok
	}

	common := arith.GCD(k, n)
	k, n = k/common, n/common

	q := int64(a.field.Q())
	switch {
	case q%n == 0:
		current, next := a.field.Int(2), a.field.Lambda() // 2cos(jπ/q), for j and j + 1
		for range k * q / n {
			current, next = next, next.TimesLambda().Sub(current)
		}
		return exactly(current.Half().Surd()), true
	case n == 3:
		return a.ratio(big.NewRat(1, 2)), true
	case n == 5: // (√5 ± 1)/4
		return a.half(a.half(a.add(a.sqrt(a.integer(5)), a.integer(3-2*k)))), true
	case n%2 == 0:
		double, _ := a.exactCosPi(k, n/2)
		if _, ok := double.element(); ok {
			return a.sqrt(a.half(a.add(a.integer(1), double))), true
		}
	}
	return Real{}, false
}

// cis returns cos x + i·sin x, as two atoms whose squares add up to 1.
func (a arithmetic) cis(x Real) Complex {
	if x.is(0) {
		return a.fromReal(a.integer(1))
	}

	if x.hasFormula() && x.written().top[0].coefficient.sign() < 0 {
		return a.cis(x.neg()).conj()
	}

	if unit, ok := a.cisOfArgument(x); ok {
		return unit
	}

	bounds := a.ball(x).Cis()
	if !x.hasFormula() {
		return Complex{Re: within(bounds.Re), Im: within(bounds.Im)}
	}

	key := x.written().key()
	cos := &atom{key: "cos(" + key + ")", positive: bounds.Re.Sign() > 0}
	sin := &atom{key: "sin(" + key + ")", positive: bounds.Im.Sign() > 0, arcsine: &x, degree: 2}
	sin.power = terms{newTerm(a.integer(1)), newTerm(a.integer(-1), factor{atom: cos, exponent: big.NewRat(2, 1)})}

	return Complex{
		Re: Real{bounds: bounds.Re, formula: new(a.ofAtom(cos))},
		Im: Real{bounds: bounds.Im, formula: new(a.ofAtom(sin))},
	}
}

// cisOfArgument returns (z/|z|)ⁿ, if x is n·arg z for a small whole n.
func (a arithmetic) cisOfArgument(x Real) (Complex, bool) {
	const longestMultiple = 5 // bits

	t, ok := x.written().single()
	if !ok {
		return Complex{}, false
	}

	atom, n := t.multiple()
	if atom == nil || atom.argument == nil || !n.IsInt() || ratBits(n) > longestMultiple {
		return Complex{}, false
	}

	z := *atom.argument
	unit, err := a.quotient(z, a.fromReal(a.sqrt(a.norm(z))))
	if err != nil {
		return Complex{}, false
	}

	power, err := a.integerPower(unit, n.Num())
	return power, err == nil
}

// argument returns the principal argument of a z that is clear of the branch cut.
func (a arithmetic) argument(z Complex) Real {
	switch {
	case z.Im.is(0) && z.Re.sign() > 0:
		return z.Im
	case z.Im.is(0):
		return a.pi()
	case z.Re.is(0):
		return a.timesPi(big.NewRat(int64(z.Im.sign()), 2))
	}

	bounds := a.complexBall(z).Log().Im
	if angle, ok := a.knownArgument(z, bounds); ok {
		return angle
	}

	return a.formally(bounds, func(g *algebra) formula {
		key := "arg(" + z.Re.written().key() + "," + z.Im.written().key() + ")"
		return g.ofAtom(&atom{key: key, positive: bounds.Sign() > 0, argument: &z})
	}, z.Re, z.Im)
}

// knownArgument guesses that the argument is a rational multiple of π, give or take an angle whose sine occurs in z.
// If z lies exactly on the line in that direction, the guess is out by a multiple of π, which the bounds show to be 0.
func (a arithmetic) knownArgument(z Complex, bounds ball.Real) (Real, bool) {
	if !z.Re.hasFormula() || !z.Im.hasFormula() {
		return Real{}, false
	}

	offsets := []Real{a.integer(0)}
	if angle := z.Im.written().firstAngle(); angle != nil {
		offsets = append(offsets, *angle, angle.neg())
	}

	for _, offset := range offsets {
		r, ok := nearbyFraction(bounds.Sub(a.ball(offset)).Quo(ball.Pi(a.prec)))
		if !ok {
			continue
		}

		angle := a.add(offset, a.timesPi(r))
		cos, sin := a.cosSin(angle)
		if a.sub(a.mul(z.Im, cos), a.mul(z.Re, sin)).is(0) {
			return angle, true
		}
	}
	return Real{}, false
}

// firstAngle returns an angle whose sine occurs in f, or nil.
func (f formula) firstAngle() *Real {
	for _, t := range f.top {
		for _, factor := range t.factors {
			if factor.atom.arcsine != nil {
				return factor.atom.arcsine
			}
		}
	}
	return nil
}

// nearbyFraction returns a fraction with a small denominator that lies in x, if x is narrow.
func nearbyFraction(x ball.Real) (*big.Rat, bool) {
	const (
		narrowBits, sizeBits = 24, 16
		tolerance            = 1e-6 // it only picks the fractions that are then tried in x
	)

	if x.RadiusExponent() > -narrowBits || x.Exponent() > sizeBits {
		return nil, false
	}

	near := x.Mid().Float()
	for n := 1.0; n <= maxDenominator; n++ {
		k := math.Round(near * n)
		if math.Abs(near*n-k) < tolerance && x.Mul(ball.Int(int64(n))).Sub(ball.Int(int64(k))).Sign() == 0 {
			return big.NewRat(int64(k), int64(n)), true
		}
	}
	return nil, false
}
