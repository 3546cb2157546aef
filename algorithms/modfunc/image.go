package modfunc

import (
	"context"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// image is an argument z taken to τ = γz in or beside the fundamental domain, at one precision.
type image struct {
	group  hecke.Group
	matrix exact.Matrix // γ, with c > 0, or else d = 1
	tau    ball.Complex
	realJ  bool // τ is exactly on the domain's boundary or its axis

	logQ   ball.Real    // of the modulus of q = exp(2πiτ/λ)
	phaseQ ball.Complex // q/|q|
	series *qSeries     // of the modular group, once it is needed
}

func numberBall(x exact.Number, prec uint) ball.Real {
	if rational, ok := x.Rat(); ok {
		return ball.FromRat(rational, prec)
	}
	return ball.Around(x.Approx(prec))
}

// exactImage returns the image of an exact point, to prec bits however deep the point lies.
func exactImage(g hecke.Group, r hecke.Reduction, prec uint) *image {
	norm, re, unit := r.Image.Ratios()
	scale := numberBall(unit, prec)
	imSquared := norm.Mul(unit).Sub(re.Mul(re))
	tau := ball.Complex{Re: numberBall(re, prec), Im: numberBall(imSquared, prec).Sqrt()}.Over(scale)

	onSide := re.Add(re).Add(unit.TimesLambda()).IsZero()
	if onSide {
		tau.Re = numberBall(g.Lambda(), prec).Shift(-1).Neg()
	}

	result := newImage(g, r.Matrix, tau)
	result.realJ = onSide || re.IsZero() || norm.Equal(unit)
	return result
}

// reduceBall carries a ball above the real axis by the matrix that reduces its midpoint. The image has prec bits.
func reduceBall(ctx context.Context, g hecke.Group, z ball.Complex, prec uint) (*image, error) {
	r, err := g.Reduce(ctx, g.Point(z.Mid()))
	if err != nil {
		return nil, err
	}

	entry := func(x exact.Number) ball.Complex { return ball.Complex{Re: numberBall(x, z.Prec())} }
	m := r.Matrix.Normal()
	a, b, c, d := entry(m.A), entry(m.B), entry(m.C), entry(m.D)
	if m.C.IsZero() {
		return newImage(g, m, z.Add(b).WithPrec(prec)), nil
	}

	// As a/c − 1/c(cz+d), z occurs only once, and so widens the result least.
	return newImage(g, m, a.Sub(one.Quo(c.Mul(z).Add(d))).Quo(c).WithPrec(prec)), nil
}

func newImage(g hecke.Group, m exact.Matrix, tau ball.Complex) *image {
	tau = tau.WithPrec(tau.Prec())
	halfTurns := tau.Shift(1).Over(numberBall(g.Lambda(), tau.Prec()))
	return &image{
		group:  g,
		matrix: m.Normal(),
		tau:    tau,
		logQ:   halfTurns.Im.Mul(ball.Pi(tau.Prec())).Neg(),
		phaseQ: halfTurns.Re.CisPi(),
	}
}

func (r *image) q() ball.Complex { return r.phaseQ.Scale(r.logQ.Exp()) }

func (r *image) overQ() wide { return exponentialOf(r.phaseQ.Conj(), r.logQ.Neg()) }

func (r *image) forms() *qSeries {
	if r.series == nil {
		r.series = new(sumPentagonal(r.q(), r.tau.Prec()))
	}
	return r.series
}

// inverseFactor returns 1/(cz+d), as a − cτ, in which nothing cancels.
func (r *image) inverseFactor() ball.Complex {
	prec := r.tau.Prec()
	return ball.Complex{Re: numberBall(r.matrix.A, prec)}.Sub(r.tau.Scale(numberBall(r.matrix.C, prec)))
}

// eta returns η(z), from η(τ) = q^(1/24)·Π(1 − qⁿ).
func (r *image) eta() wide {
	phase := r.tau.Re.Sub(ball.Int(etaTwelfths(r.matrix))).Quo(ball.Int(12)).CisPi()
	m := r.forms().product.Mul(phase)
	if !r.matrix.C.IsZero() {
		i := ball.Complex{Im: ball.Int(1)}
		m = m.Mul(r.inverseFactor().Mul(i).Sqrt())
	}
	return exponentialOf(m, r.logQ.Quo(ball.Int(24)))
}

// eisenstein returns Eₖ(z), by Eₖ(τ) = (cz+d)ᵏ·Eₖ(z), with 6c(cz+d)/πi added for k = 2.
func (r *image) eisenstein(weight int) wide {
	inverse, forms := r.inverseFactor(), r.forms()
	switch weight {
	case 4:
		return wide{m: forms.e4.Mul(inverse.Pow(4))}
	case 6:
		return wide{m: forms.e6.Mul(inverse.Pow(6))}
	}

	prec := r.tau.Prec()
	correction := ball.Complex{Im: numberBall(r.matrix.C, prec).Mul(ball.Int(6)).Quo(ball.Pi(prec))}
	return wide{m: forms.e2.Mul(inverse).Add(correction).Mul(inverse)}
}

// modularJ returns the modular group's J(z).
func (r *image) modularJ() wide {
	forms := r.forms()
	m := forms.e4.Pow(3).Quo(forms.product.Pow(24)).Over(ball.Int(1728))
	return r.realIfKnown(r.overQ().mul(wide{m: m}))
}

func (r *image) realIfKnown(j wide) wide {
	if r.realJ && j.isFinite() {
		j.m.Im = ball.Real{}
	}
	return j
}

// mostHeckeBits is the greatest precision of a Hecke group's series, whose cost is the cube of it.
const mostHeckeBits = 768

// knownBits returns to how many bits q is known.
func (r *image) knownBits() int {
	return min(int(r.tau.Prec())-r.tau.Exponent(), -r.logQ.RadiusExponent())
}

// heckeJ returns lead·f^q/(t·exp(logCusp)), from series of at most so many bits. Its radius is an estimate:
// neither their tails nor the rounding of their recurrence have a proved bound.
func (r *image) heckeJ(mostBits int) wide {
	const leastBits = 64

	if r.knownBits() < leastBits/2 {
		return unknown
	}

	bits := max(leastBits, min(r.knownBits(), mostBits, mostHeckeBits))
	s, t := seriesFor(r.group.Q(), uint(bits)), r.q().WithPrec(uint(bits+leastBits))
	estimated := ball.Int(1).Shift(-bits)

	sum := func(coefficients []precise.Real) ball.Complex {
		terms := min(len(coefficients), 3+(bits+128)/max(1, -t.Exponent()-1))
		if t.Exponent() > -3 {
			terms = len(coefficients)
		}

		var value ball.Complex
		for _, c := range slices.Backward(coefficients[:terms]) {
			value = value.Mul(t).Add(ball.Complex{Re: ball.Exactly(c)})
		}
		return value.Widened(estimated)
	}

	unit := sum(s.logCusp).Neg().Exp().Scale(ball.Exactly(s.lead))
	return r.realIfKnown(wide{m: sum(s.rho)}.power(r.group.Q()).mul(wide{m: unit}).mul(r.overQ()))
}
