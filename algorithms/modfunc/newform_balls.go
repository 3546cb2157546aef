package modfunc

import (
	"context"
	"math"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/geometry/plane"
)

// partialSum is a newform's value, as well as its coefficients give it.
type partialSum struct {
	value   wide
	limited bool    // by the coefficients, and not by the precision
	tooDear bool    // more coefficients would be too much work to use
	decay   float64 // the least at which the expansion at ∞ was summed
	terms   int     // that it took
}

// ownTerms returns how many terms of the expansion at ∞ surely give an accuracy, beside a typical value.
func (f *Newform) ownTerms(decay, accuracy float64) int {
	return f.deligne().reach(1, decay, f.logTypicalValue(decay)-accuracy) - 1
}

// ownSeries sums the expansion at ∞, with Deligne's bound on its tail.
func (f *Newform) ownSeries(ctx context.Context, q nomeBall) (partialSum, error) {
	decay := q.decay()
	accuracy := float64(q.prec) * math.Ln2
	needed := f.ownTerms(decay, accuracy)
	terms := min(needed, f.available())

	known, err := f.coefficients(ctx, terms)
	if err != nil {
		return partialSum{}, err
	}

	logRounding := math.Inf(-1)
	for n, logErr := range f.rounding[:min(terms, len(f.rounding))] {
		logRounding = logAdd(logRounding, logErr-decay*float64(n))
	}

	sum, err := q.sum(ctx, known, logAdd(f.deligne().logTail(1, terms+1, decay), logRounding))
	return partialSum{
		value:   q.power(1).mul(wide{m: sum}),
		limited: terms < needed || logRounding > f.logTypicalValue(decay)-accuracy,
		decay:   decay,
		terms:   terms,
	}, err
}

// newform returns (f|γ)(z), given z's image in the fundamental domain.
func (p *pass) newform(ctx context.Context, f slashed, r *image) (extended, error) {
	f, tau, factor := f.undoing(r.matrix).climb(r.tau)
	sum, err := p.reducedNewform(ctx, f, tau)
	if err != nil {
		return extended{}, err
	}

	p.assumes = p.assumes || f.curve == nil
	p.terms += sum.terms
	p.limited = p.limited || sum.limited
	if sum.limited && !sum.tooDear {
		// A value below the typical takes more terms for as many digits.
		const allowance = 5
		p.lacks(f.ownTerms(sum.decay, p.wantedAccuracy()+allowance), f.available())
	}
	return extended{wide: sum.value.mul(factor).mul(wide{m: r.inverseFactor()}.power(f.weight))}, nil
}

// undoing returns f|m⁻¹, for a member of the modular group.
func (f slashed) undoing(m exact.Matrix) slashed {
	whole := func(x exact.Number) *big.Int {
		n, _ := x.BigInt()
		return n
	}
	return f.slash(whole(m.D), whole(m.B.Neg()), whole(m.C.Neg()), whole(m.A))
}

// roughPoint returns a point of the fundamental domain in floats, lowered into their range.
func roughPoint(tau ball.Complex) complex128 {
	z := tau.Mid().Float()
	return complex(real(z), min(imag(z), 1e100))
}

// moved returns mτ, and the factor with f(τ) = factor·(f|m⁻¹)(mτ).
func (f *Newform) moved(m matrix, tau ball.Complex) (ball.Complex, wide) {
	whole := func(n int) ball.Complex { return ball.Complex{Re: ball.Int(int64(n))} }
	if m.c == 0 {
		return tau.Add(whole(m.b * m.d)), wide{m: one}
	}

	inverse := one.Quo(tau.Mul(whole(m.c)).Add(whole(m.d)))
	return whole(m.a).Sub(inverse).Quo(whole(m.c)), wide{m: inverse}.power(f.weight)
}

// climb goes on from a τ of the fundamental domain as [estimate.newform] does: f(τ) is factor·g(end).
func (f slashed) climb(tau ball.Complex) (g slashed, end ball.Complex, factor wide) {
	factor = wide{m: one}
	for {
		from, rough := f.table.of(f.row), roughPoint(tau)
		m, height := reducing(f.table.argument(from, rough))
		next := f.table.times(f.table.cuspRow(from.cusp), m.inverse())
		if !climbs(from, imag(rough), f.table.of(next), height) {
			return f, tau, factor
		}

		image, step := f.moved(m, f.argumentAt(from, tau))
		factor = factor.mul(step).mul(f.factorAt(from, tau.Prec()))
		f.row, tau = next, image
	}
}

// reducing returns the matrix that takes a point of moderate height into the fundamental domain, and the height there.
func reducing(z complex128) (m matrix, height float64) {
	m = matrix{a: 1, d: 1}
	for step := range plane.ReductionSteps(real(z), imag(z), 1) {
		n := int(step.Widths)
		m.a, m.b, height = m.a-n*m.c, m.b-n*m.d, step.Y
		if step.Stretch != 0 {
			m = matrix{a: -m.c, b: -m.d, c: m.a, d: m.b}
		}
	}
	return m, height
}

// reducedNewform returns (f|γ)(τ) for a τ in the fundamental domain. It uses the expansion at ∞, whose errors are
// proved, unless τ is so far into a cusp that no involution reaches that this would take too many terms.
func (p *pass) reducedNewform(ctx context.Context, f slashed, tau ball.Complex) (partialSum, error) {
	const (
		quickTerms     = 300_000
		cancellingBits = 256 // that a transform is allowed beyond those wanted
		shallow        = 4   // a height up to which a detour may be the better way even with few coefficients
	)

	to, rough := f.table.of(f.row), roughPoint(tau)
	if to.cusp == 0 {
		return f.byDetour(ctx, tau)
	}

	_, _, height := f.table.detour(f.row, rough)
	cancelling := 2 * math.Pi * imag(rough) / float64(to.width)
	terms := f.ownTerms(2*math.Pi*height, float64(p.prec)*math.Ln2+2*cancelling)
	if terms <= min(f.available(), quickTerms) || f.curve != nil && imag(rough) < shallow {
		return f.byDetour(ctx, tau)
	}

	p.transformed = true
	sum, err := f.byTransform(ctx, to, tau, uint(p.wanted+cancellingBits))
	sum.tooDear = int(f.affordableBits(to.cusp)) < p.wanted
	if err != nil || !sum.limited || imag(rough) >= shallow {
		return sum, err
	}

	other, err := f.byDetour(ctx, tau)
	if other.value.accuracy() > sum.value.accuracy() {
		return other, err
	}
	return sum, err
}

// byDetour returns (f|γ)(τ) from the expansion at ∞.
func (f slashed) byDetour(ctx context.Context, tau ball.Complex) (partialSum, error) {
	m, to, _ := f.table.detour(f.row, roughPoint(tau))
	image, factor := f.moved(m, tau)

	sum, err := f.ownSeries(ctx, newNomeBall(f.argumentAt(to, image), tau.Prec()))
	sum.value = sum.value.mul(f.factorAt(to, tau.Prec())).mul(factor)
	return sum, err
}

// argumentAt is [cosetTable.argument] in balls.
func (f *Newform) argumentAt(to coset, tau ball.Complex) ball.Complex {
	w := tau.Over(ball.Int(int64(to.width)))
	w.Re = w.Re.Add(ball.FromRat(big.NewRat(int64(to.shift), int64(f.level)), tau.Prec()))
	return w
}

// factorAt returns the constant before a coset's expansion.
func (f *Newform) factorAt(to coset, prec uint) wide {
	return wide{m: ball.Complex{Re: ball.FromRat(f.exactFactorAt(to), prec)}}
}

func (f *Newform) exactFactorAt(to coset) *big.Rat {
	return new(big.Rat).SetFrac(big.NewInt(int64(to.sign)), wholePower(to.width, f.weight/2))
}
