package modfunc

import (
	"context"
	"math"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/geometry/plane"
)

// partialSum is a newform's value, as well as its coefficients give it.
type partialSum struct {
	value   wide
	limited bool    // by the coefficients, and not by the precision
	tooDear bool    // more coefficients would be too much work to use
	decay   float64 // the least at which the expansion at ∞ was summed
	loss    float64 // the logarithm of the factor by which those sums cancel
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
	f, tau, factor := f.slash(r.matrix.Adjugate()).climb(r.tau)
	sum, err := p.reducedNewform(ctx, f, tau)
	if err != nil {
		return extended{}, err
	}

	p.assumes = p.assumes || f.curve == nil
	p.terms += sum.terms
	p.limited = p.limited || sum.limited
	switch {
	case sum.limited && (sum.tooDear || f.curve != nil):
		p.tooDear = true
	case sum.limited:
		// A value below the typical takes more terms for as many digits.
		const allowance = 5
		p.lacks(f.ownTerms(sum.decay, p.wantedAccuracy()+sum.loss+allowance), f.available())
	}
	return extended{wide: sum.value.mul(factor).mul(wide{m: r.inverseFactor()}.power(f.weight))}, nil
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

// reducedNewform returns (f|γ)(τ) for a τ in the fundamental domain.
func (p *pass) reducedNewform(ctx context.Context, f slashed, tau ball.Complex) (partialSum, error) {
	to := f.table.of(f.row)
	if to.cusp == 0 {
		return f.byDetour(ctx, tau)
	}

	sum, err := p.atMissedCusp(ctx, f.Newform, to.cusp, f.argumentAt(to, tau))
	sum.value = sum.value.mul(f.factorAt(to, tau.Prec()))
	return sum, err
}

// atMissedCusp returns F(w), for the expansion F at a cusp that no involution takes to ∞. It uses the expansion at ∞,
// whose errors are proved, unless w is so far into the cusp that this would take too many terms.
func (p *pass) atMissedCusp(ctx context.Context, f *Newform, cusp int, w ball.Complex) (partialSum, error) {
	const (
		quickTerms     = 1_200_000
		cancellingBits = 320 // that a sum is allowed beyond those wanted
	)

	decay := 2 * math.Pi * imag(roughPoint(w))
	if !w.IsFinite() || !(decay > 1/float64(f.level)) { // the precision is too low to place the point
		return partialSum{value: unknown}, nil
	}

	cancelling := decay * float64(f.cusps[cusp].first)
	isTooDear := f.affordableBits(cusp) < min(uint(p.wanted), f.usefulBits())

	var direct partialSum
	isNear := cancelling < cancellingBits*math.Ln2
	if isNear {
		m, height := f.table.bestDetour(cusp, roughPoint(w))
		terms := f.ownTerms(2*math.Pi*height, float64(p.precisionAfter(cancelling))*math.Ln2)

		_, horocycleDecay := f.horocycle(cusp)
		isBest := terms <= f.available() && (terms <= quickTerms || isTooDear) ||
			f.curve != nil && decay < 2*horocycleDecay

		if isBest || f.curve == nil {
			var err error
			direct, err = slashed{Newform: f, row: f.table.cuspRow(cusp)}.through(ctx, m, w)
			direct.loss = cancelling
			if isBest || err != nil {
				return direct, err
			}
		}
	}

	sum, err := f.byTransform(ctx, cusp, w, uint(p.wanted+cancellingBits))
	if isNear && f.curve == nil && direct.value.accuracy() >= min(sum.value.accuracy(), p.wanted) &&
		!direct.value.m.MayBeZero() {
		return direct, err
	}

	p.transformed = true
	sum.tooDear = isTooDear
	return sum, err
}

// precisionAfter returns the precision that the passes will reach, if a sum cancels by the factor e^loss.
func (p *pass) precisionAfter(loss float64) uint {
	const roundingBits = 48 // with the margin that an evaluation keeps

	prec := p.prec
	for float64(prec) < float64(p.wanted+roundingBits)+loss/math.Ln2 {
		prec *= 2
	}
	return prec
}

// byDetour returns (f|γ)(τ) from the expansion at ∞.
func (f slashed) byDetour(ctx context.Context, tau ball.Complex) (partialSum, error) {
	m, _, _ := f.table.detour(f.row, roughPoint(tau))
	return f.through(ctx, m, tau)
}

// through returns (f|γ)(τ) from (f|γm⁻¹)(mτ), whose coset must have the expansion at ∞.
func (f slashed) through(ctx context.Context, m matrix, tau ball.Complex) (partialSum, error) {
	to := f.table.of(f.table.times(f.row, m.inverse()))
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
